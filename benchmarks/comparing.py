"""How closely `rastrum compare` agrees with an independent scorer, and what the cache saves a moved slider."""

import json
import runpy
import tempfile
import time
from pathlib import Path

from common import REFERENCE, corpus, run_rastrum

from rastrum.collection import Collection
from rastrum.comparing import parse_contenders
from rastrum.comparing.single_page import PageComparer
from rastrum.pipeline import Pipeline

METHOD = "overlap-strips"


def agreement(truth: Path, scratch: Path) -> None:
    """Our method runs inside `compare`, while the scorer reads the files that `segment` wrote."""
    score_folders = runpy.run_path(str(REFERENCE / "tools" / "score_lines.py"))["score_folders"]
    kraken = REFERENCE / "peers" / "kraken"
    run_rastrum("segment", truth, "-o", scratch / "found", "--lines", METHOD)
    run_rastrum("compare", truth, "--lines", f"{METHOD},{kraken}", "--json", scratch / "scores.json")
    contenders = json.loads((scratch / "scores.json").read_bytes())["contenders"]
    for contender, folder in zip(contenders, (scratch / "found", kraken), strict=True):
        ours, theirs = contender["by_folder"] | {"all": contender["scores"]}, score_folders(truth, folder)
        for key in ("baseline_f", "line_f1"):
            gap = max(abs(ours[group][key]["value"] - theirs[group][key]) for group in theirs)
            both = f"{ours['all'][key]['value']:.4f} against {theirs['all'][key]:.4f}"
            print(f"{contender['name']}, {key}: {both}; largest gap over the collections {gap:.5f}")


def slider(folder: Path) -> None:
    collection = Collection.open(folder)
    _, (start, moved) = parse_contenders(lines=f"{METHOD},{METHOD}:overlap=0.5")
    times = []
    for entry in collection.entries[:5]:
        began = time.process_time()
        comparer = PageComparer(collection, entry, Pipeline(entry.scan()), entry.read(), "lines")
        comparer.run(start)
        drawn = time.process_time()
        comparer.run(moved)
        times.append((drawn - began, time.process_time() - drawn))
    first, again = (sorted(each)[len(each) // 2] for each in zip(*times, strict=True))
    print(f"a pane with its verdict: {first:.2f} s at first, {again:.2f} s after a parameter moves (processor time)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        agreement(corpus("lines/dev"), Path(scratch))
    slider(corpus("lines/dev/notebooks"))
