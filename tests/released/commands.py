"""A user's calls of the command line, written against fc76732. They run among the unpacked fixtures.

One process makes them all, which spares each the import of its libraries.
"""

import contextlib
import io
import json
import shlex
import sys
from importlib.metadata import entry_points
from pathlib import Path

MODELS = "collection/.rastrum/models"
STAGES = "--ink otsu --text all --regions from-lines --lines projection --words gaps --cuts hybrid"
CHOICES = f"--preset auto --set cuts.threshold=0.4 --model {MODELS}/cuts-tiny-1.safetensors --right-to-left"
CARD = "--name Mine --credit Ours"

# Each call, and files that it must leave.
RUN = {
    "--version": [],
    "--log-file": [],
    "methods --json": [],
    "methods sauvola": [],
    f"segment collection/plain.jpg -o s {STAGES} {CHOICES} --level glyphs --format alto --overlay --overwrite -j 1": [
        "s/plain.xml",
        "s/plain.overlay.jpg",
    ],
    "binarize collection -o b --ink darker --preset published --set margin=40 --jobs 1 --overwrite": [
        "b/plain.png",
        "b/box 2/lettré.png",
    ],
    f"cut ink/plain.png -o c --cuts hybrid {CHOICES} --format page --overlay --overwrite --jobs 1": ["c/plain.xml"],
    "convert results -o v --format alto --anew --overwrite": ["v/plain.xml", "v/ruled.xml"],
    "export collection/ruled.jpg -o e --as lines,words,glyphs,masks,clean --as overlays,coco,csv,zip --xml collection"
    " --approved --line-height 32 --format alto --overwrite --jobs 1": [
        *("e/lines/ruled/ruled_l0001.png", "e/lines/ruled/ruled_l0001.gt.txt", "e/lines/transcribed.txt"),
        *("e/words/ruled/ruled_l0001_w01.png", "e/glyphs/ruled/ruled_l0001_w01_g01.png", "e/masks/ruled.lines.png"),
        *("e/clean/ruled.png", "e/overlays/ruled.overlay.jpg", "e/coco/annotations.json", "e/elements.csv"),
        "e/alto.zip",
    ],
    f"compare collection {STAGES} {CHOICES} -o c.html --csv c.csv --json c.json --jobs 1": [
        "c.html",
        "c.csv",
        "c.json",
    ],
    "sweep 'collection/box 2' --ink sauvola --lines projection --vary ink.k=0.1..0.5 --steps 2 --measure baseline_f"
    " --adopt --csv s.csv --json s.json --jobs 1": ["s.csv", "s.json", "collection/box 2/.rastrum/settings.json"],
    f"train text collection -o t.safetensors --minutes 1 --pages 1 {CARD} --ink otsu --text knn --preset auto"
    " --set k=3": ["t.safetensors"],
    f"train cuts collection -o k.safetensors --minutes 1 --preset auto --words mixed --rate 0.01 --epochs 1 {CARD}"
    " --layers 8 --fresh --drawn 0 --most-lines 0 --cache k.cache": ["k.safetensors"],
    f"train lines collection -o l.safetensors --minutes 0.005 --base {MODELS}/lines-tiny-1.safetensors --seed 1 {CARD}"
    " --leave-out 'box 2'": ["l.safetensors"],
}

# These need a cluster, a display, fonts, a desktop, more pages or much time, so they are only parsed.
PARSED = [
    "segment a -o b --scheduler ADDRESS",
    "binarize a -o b --scheduler ADDRESS",
    f"sweep collection {STAGES} {CHOICES} --vary threshold -o s.html",
    "train text collection -o t --masks collection",
    "train cuts collection -o k --experiment",
    f"train words collection -o w --minutes 1 --epochs 1 --fresh --drawn 0 --cache w.cache {CARD}",
    "train lines collection -o l --fresh --general",
    "samples -o drawn --random 2 --seed 1 --overwrite",
    "demo there --window",
    "demo --no-window",
    "launcher --remove",
    "gui collection",
]

STATUSES = {"binarize missing.jpg -o m": 1, "segment collection -o m --lines none-such": 2, "segment --none-such": 2}


def call(line):
    """Return the exit status and the standard output."""
    [main] = {entry.load() for entry in entry_points(group="console_scripts", name="rastrum")}
    sys.argv, status = ["rastrum", *shlex.split(line)], 0
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            main()
        except SystemExit as end:
            status = end.code or 0
    return status, output.getvalue()


if __name__ == "__main__":
    Path("outcomes.json").write_text(json.dumps({line: call(line) for line in (*RUN, *STATUSES)}), encoding="utf-8")
