"""What a version of Rastrum reads in the fixtures and finds with their models, as plain data.

The released code ran these functions to make the record, and the tests run them again. So they must work in both.
"""

import hashlib
import importlib
import json
from dataclasses import asdict, replace
from datetime import UTC
from pathlib import Path

import cv2
import numpy as np

import rastrum
from rastrum.collection import Collection
from rastrum.methods import View, find_method

FIXTURES = Path(__file__).with_name("fixtures.zip")


def inner(today, released):
    """Return something that is not public, from where it is now or else from where it was released."""
    for place in (today, released):
        module, _, name = f"rastrum.{place}".rpartition(".")
        try:
            return getattr(importlib.import_module(module), name)
        except (ImportError, AttributeError):
            continue
    raise LookupError(f"rastrum.{today} has moved; name its new place in {__file__}")


def plain(value):
    return json.loads(json.dumps(value, default=lambda each: each.tolist()))


def digest(array):
    return [*array.shape, hashlib.sha256(np.ascontiguousarray(array)).hexdigest()]


def places(root):
    """Return what the window's preferences hold of a collection's place, by its placeholder in the fixture."""
    return {"FOLDER": root.as_posix(), "DIGEST": hashlib.sha256(bytes(root)).hexdigest()[:16]}


def page_facts(page):
    return plain({name: value for name, value in asdict(page).items() if name != "source"})


def pages(folder):
    with Collection.open(folder / "collection") as collection:
        return {entry.name: page_facts(entry.read()) for entry in collection.entries}


def history(folder):
    with Collection.open(folder / "collection") as collection:
        files = {entry.name: collection.open_page(entry) for entry in collection.entries}
        return {
            name: [
                [each.label, each.time.astimezone(UTC).isoformat(), page_facts(file.read_version(each))]
                for each in file.versions()
            ]
            for name, file in files.items()
        }


def settings(folder):
    with Collection.open(folder / "collection") as collection:
        stored = collection.read_settings()
    stored.check()
    models = {stage: Path(path).relative_to(folder).as_posix() for stage, path in stored.models.items()}
    return stored.to_json() | {"models": models}


def contenders(folder):
    read = inner("comparing.chosen.read_chosen_contenders", "comparing.lineups.read_lineups")
    with Collection.open(folder / "collection") as collection:
        chosen = read(collection)
    return [chosen.stage, [[each.name, each.settings.to_json()] for each in chosen.contenders["ink"]]]


def masks(folder):
    path_of, read = (
        inner(f"labels.masks.{name}", f"training.text.masks.{name}") for name in ("mask_path", "read_mask")
    )
    with Collection.open(folder / "collection") as collection:
        return {
            entry.name: digest(read(path_of(collection, entry), (entry.scan().width, entry.scan().height)))
            for entry in collection.entries
        }


def marked_cuts(folder):
    names = "marks_path", "read_marked"
    path_of, read = (inner(f"labels.marked_cuts.{name}", f"training.cuts.marks.{name}") for name in names)
    with Collection.open(folder / "collection") as collection:
        words = read(path_of(collection, collection.entry("plain.jpg")))
    return plain([[word.outline, word.text, asdict(word.marks), digest(word.image)] for word in words])


def model_cards(folder):
    library = inner("models.library.Library", "training.library.Library")(folder / "collection")
    return {each.card.stage: plain(asdict(each.card)) for each in library.models() if not each.is_shipped}


def model(folder, stage):
    [path] = (folder / "collection/.rastrum/models").glob(f"{stage}-*")
    return path


def found_lines(folder):
    page = rastrum.segment(folder / "whole.jpg", models=model(folder, "lines"))
    lines = sorted(page.lines, key=lambda line: line.baseline[0][1])
    return plain([{"baseline": line.baseline, "confidence": line.confidence} for line in lines])


def line_maps(folder):
    """Return the mean of each map that the line method shows, over the page. It tells of the network's deep layers."""
    grey = rastrum.open_scans(folder / "whole.jpg")[0].grey()
    view, method = View(grey, models={"lines": model(folder, "lines")}, layers=[]), find_method("lines", "net")
    method.function(view, method.configure())
    maps = [each for each in view.layers if each.name in ("Baseline heat", "Line ends")]
    return {each.name: float(cv2.warpAffine(each.values, each.to_page, grey.shape[::-1]).mean()) for each in maps}


def found_text(folder):
    """Return the ink that the model keeps in each tile of a page with a stamp, by each method that reads it."""
    grey = rastrum.open_scans(folder / "collection/box 2/lettré.jpg")[0].grey()[:300]
    view = View(grey, models={"text": model(folder, "text")}, get_ink=lambda: grey < 140)
    methods = [find_method("text", name) for name in ("knn", "knn-density", "run-length")]
    kept = {method.name: method.function(view, method.configure()).mask() for method in methods}
    return {name: mask.reshape(3, 100, 10, 100).sum(axis=(1, 3)).tolist() for name, mask in kept.items()}


def found_words(folder):
    """Return the words of lines without a transcription, and then of the same lines with theirs."""
    scan = folder / "collection/plain.jpg"
    choices = {"level": "words", "ink": "otsu", "models": model(folder, "words")}
    pages = (rastrum.divide(scan, _undivided(scan, has_text), **choices) for has_text in (False, True))
    return [[_extent(word) for word in page.words] for page in pages]


def found_cuts(folder):
    scan = folder / "collection/plain.jpg"
    page = rastrum.divide(
        scan, _undivided(scan, False), ink="otsu", models=[model(folder, "words"), model(folder, "cuts")]
    )
    return [_extent(glyph) for word in page.words for glyph in word.glyphs]


def _undivided(scan, has_text):
    page = rastrum.read_page(scan.with_suffix(".xml"))
    regions = [
        replace(region, lines=tuple(replace(line, words=(), text=line.text * has_text) for line in region.lines))
        for region in page.regions
    ]
    return replace(page, regions=tuple(regions))


def _extent(element):
    columns = [x for x, _ in element.outline]
    return {"columns": [min(columns), max(columns)], "text": element.text, "confidence": element.confidence}


STORED = {read.__name__: read for read in (pages, history, settings, contenders, masks, marked_cuts, model_cards)}
RESULTS = {read.__name__: read for read in (found_lines, line_maps, found_text, found_words, found_cuts)}
