"""Makes the fixtures with the released code, and records what that code read and found in them.

    git worktree add ../released fc76732
    R=../released PYTHONPATH=$R/engine:$R/gui:$R/resources:tests python tests/released/making/make_fixtures.py

Run it only to add a case. A test that fails is never mended by making the fixtures with newer code.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import tiny_models
from PIL import Image
from rastrum.comparing.lineups import Lineups, contender_for, write_lineups
from rastrum.formats.models import read_model
from rastrum.training.cuts.marks import Marks, Specimen, marks_path, write_marked
from rastrum.training.library import Library
from rastrum.training.text.masks import mask_path, write_mask
from rastrum.words.strips import strips_of

import rastrum
from rastrum.collection import Collection
from rastrum.methods import View
from rastrum.page import PERSON, Doubt, Page, ReviewState
from rastrum.settings import Settings
from released import interface, readings

RELEASE = "fc76732"
SOURCE = Path(rastrum.__file__).parents[2]
SAMPLES = SOURCE / "sample_docs"
# Each scan's sample page, the rows that are cut from it, and the format of its labels.
CROPS = {
    "plain.jpg": ("01-plain", 150, 360, "page"),
    "box 2/lettré.jpg": ("03-letter", 60, 385, "alto"),
    "ruled.jpg": ("02-ruled", 195, 385, "page"),
}


def main():
    commit = subprocess.run(["git", "-C", SOURCE, "rev-parse", "HEAD"], capture_output=True, text=True).stdout
    if not commit.startswith(RELEASE):
        sys.exit(f"{SOURCE} is not {RELEASE}; see the top of this script")
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as home:
        os.environ.update({f"XDG_{name}_HOME": home for name in ("CONFIG", "DATA", "STATE", "CACHE")})
        folder = Path(scratch)
        collection = make_collection(folder / "collection")
        correct(collection)
        paint_and_mark(collection)
        choose_models(collection)
        make_results(folder)
        use_window(collection.root, Path(home) / "rastrum/window.ini", folder / "window.ini")
        recorded = {name: read(folder) for name, read in (readings.STORED | readings.RESULTS).items()}
        shutil.rmtree(collection.store / "cache")
        (collection.store / "lock").unlink(missing_ok=True)
        (folder / "recorded.json").write_text(json.dumps(recorded), encoding="utf-8")
        # A zip keeps the bytes from Git's changes to line ends, and packs the models' zeros.
        with zipfile.ZipFile(readings.FIXTURES, "w", zipfile.ZIP_DEFLATED, compresslevel=9) as archive:
            for path in sorted(filter(Path.is_file, folder.rglob("*"))):
                archive.write(path, path.relative_to(folder))
    rows = [f"{json.dumps(name)}: {json.dumps(facts)}" for name, facts in interface.describe().items()]
    interface.RECORDED.write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")


def make_collection(folder):
    for name, (sample, top, bottom, format) in CROPS.items():
        scan = folder / name
        scan.parent.mkdir(parents=True, exist_ok=True)
        Image.open(SAMPLES / f"{sample}.jpg").convert("L").crop((0, top, 1000, bottom)).save(scan, quality=60)
        regions = []
        for region in rastrum.read_page(SAMPLES / f"{sample}.xml").regions:
            if lines := [raised(line, top) for line in region.lines if top + 20 < line.baseline[0][1] < bottom]:
                corners = np.vstack([line.outline for line in lines])
                (left, upper), (right, lower) = corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
                box = (left, upper), (right, upper), (right, lower), (left, lower)
                regions.append(replace(region, outline=box, lines=tuple(lines)))
        page = Page(image_name=scan.name, width=1000, height=bottom - top, regions=tuple(regions))
        rastrum.write_page(replace(page, state=ReviewState.APPROVED), scan.with_suffix(".xml"), format)
    Image.open(SAMPLES / "01-plain.jpg").convert("L").reduce(2).save(folder.parent / "whole.jpg", quality=60)
    return Collection.open(folder)


def raised(element, by):
    changes = {}
    for name, value in vars(element).items():
        if name in ("outline", "baseline"):
            changes[name] = tuple((x, max(0, y - by)) for x, y in value)
        elif name in ("words", "glyphs"):
            changes[name] = tuple(raised(child, by) for child in value)
    return replace(element, **changes)


def correct(collection):
    """Leave every fact that a file can hold, in both formats, and two earlier versions of each page."""
    for name in ("plain.jpg", "box 2/lettré.jpg"):
        file = collection.open_page(collection.entry(name))
        *others, region = file.page.regions
        first, second, *rest = region.lines
        lines = (
            replace(first, made_by=PERSON, outline_shaped=True, kind="HeadingLine"),
            replace(second, made_by="net", confidence=0.25),
            *rest,
        )
        page = replace(file.page, regions=(*others, replace(region, lines=lines, kind="My <own> type")))
        file.save(replace(page, state=ReviewState.CORRECTED))
        facts = {
            "doubts": (Doubt(baseline=((10, 15), (90, 16)), likelihood=0.2),),
            "rejected": (((900, 12), (980, 14)),),
            "notes": {"remark": "a; b {c} é"},
            "ordered_by_person": True,
            "right_to_left": name != "plain.jpg",
        }
        file.save(replace(page, **facts), milestone="Before segmenting again")


def paint_and_mark(collection):
    for name, (sample, top, bottom, _) in CROPS.items():
        ink, text = (
            ~np.array(Image.open(SAMPLES / f"masks/{sample}{tail}.png").convert("1")) for tail in ("", ".text")
        )
        paint = np.where(text, 1, 2 * ink).astype(np.uint8)[top:bottom]
        write_mask(paint, mask_path(collection, collection.entry(name)))
    entry = collection.entry("plain.jpg")
    line = entry.read().lines[0]
    [strip] = strips_of(View(entry.scan().grey()), [line])
    marks = Marks((30.5, 61.0), (45.25,), complete=True, tag="hard"), Marks(wrong=(20.0,)), Marks((25.0,), tag="easy")
    marked = []
    for word, own in zip(line.words, marks, strict=False):
        columns = strip.from_page(word.outline)[:, 0].clip(0).astype(int)
        marked.append(Specimen(word.outline, word.text, strip.image[:, columns.min() : columns.max()], own))
    write_marked(marked, marks_path(collection, entry))


def choose_models(collection):
    trained = collection.root.parent / "text.safetensors"
    run(collection.root.parent, "train", "text", "collection", "-o", trained.name, "--name", "Tiny text")
    models = tiny_models.line_model(), read_model(trained), tiny_models.word_model(), tiny_models.cut_model()
    trained.unlink()
    paths = {model.card.stage: Library(collection.root).add(model).path for model in models}
    values = {"ink.k": 0.3, "text.k": 3, "keeping": 0.4, "lines.sideways": False}
    collection.save_settings(Settings(ink="sauvola", text="knn", level="glyphs", values=values, models=paths))
    rivals = Settings(ink="otsu"), Settings(ink="sauvola", preset="published", values={"ink.k": 0.4})
    write_lineups(collection, Lineups("ink", {"ink": tuple(contender_for("ink", each) for each in rivals)}))


def make_results(folder):
    """Stamped results, one of which a person has changed since."""
    scans = "collection/plain.jpg", "collection/ruled.jpg"
    run(folder, "segment", *scans, "-o", "results", "--lines", "projection", "--jobs", "1")
    run(folder, "binarize", scans[0], "-o", "ink", "--ink", "otsu")
    page = rastrum.read_page(folder / "results/ruled.xml")
    regions = tuple(replace(region, kind="mine", made_by=PERSON) for region in page.regions)
    rastrum.write_page(replace(page, regions=regions), folder / "results/ruled.xml")


def use_window(root, written, kept):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from PySide6.QtWidgets import QApplication
    from rastrum_gui.preferences import store

    from rastrum_gui.app import open_window

    application = QApplication([])
    window = open_window(root)
    desk = window.desk

    def wait(condition):
        while not (condition() and desk.tasks.is_idle):
            application.processEvents()
            time.sleep(0.01)

    wait(lambda: desk.document)
    desk.go_to(desk.collection.entry("ruled.jpg"))
    wait(lambda: desk.document.entry.name == "ruled.jpg")
    desk.set_theme("dark")
    desk.canvas.set_display(shown=frozenset({"baselines", "order"}), opacity=0.5, contrast=0.25, inverted=True)
    store(desk.preferences, "types/region", ["My <own> type"])
    desk.preferences.setValue("teach/topic", "Cuts")
    desk.preferences.setValue("sections/History", True)
    window.close()
    text = written.read_text(encoding="utf-8")
    for placeholder, value in readings.places(root).items():
        text = text.replace(value, placeholder)
    kept.write_text(text, encoding="utf-8")


def run(folder, *arguments):
    subprocess.run([sys.executable, "-m", "rastrum", *arguments], cwd=folder, check=True)


if __name__ == "__main__":
    main()
