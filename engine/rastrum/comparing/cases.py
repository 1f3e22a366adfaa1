"""The pages of a collection that have ground truth for a stage, and that truth."""

import os
import posixpath
from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.collection import Collection, Entry
from rastrum.comparing.marked_truth import with_marked_cuts
from rastrum.errors import FileError, UsageError
from rastrum.evaluation.dont_care import DontCare
from rastrum.evaluation.overlap import fill_outlines
from rastrum.evaluation.scorers.cuts import is_spelled
from rastrum.evaluation.verdicts import Result
from rastrum.formats.images import Scan, open_scan
from rastrum.labels.marked_cuts import MarkedWord, read_marked
from rastrum.labels.masks import read_mask
from rastrum.labels.paint import Label
from rastrum.methods import View
from rastrum.models.provenance import page_digest
from rastrum.page import PERSON, Element, Line, Page, Word
from rastrum.page.states import is_vouched_for, why_not_truth
from rastrum.progress import Progress

MASKS = "masks"
MASK_TAILS = ("_gt", "_GT")  # as in the DIBCO contests
MASK_SUFFIXES = (".png", ".tif", ".tiff", ".bmp")

SHAPE_SLACK = 0.01  # by which a mask's proportions may differ from its page's, as after resizing

_GLANCE = 3000  # pixels along the longer side, enough to see any stroke of a brush
_MISSING = {
    "ink": "there is no mask of its ink",
    "text": "it has no painted text, no text mask and no outlines of lines",
    "regions": "it has no regions",
    "lines": "it has no lines",
    "words": "it has no words",
    "cuts": "it has neither glyphs nor spelled words",
}


@dataclass(frozen=True)
class LeftOut:
    name: str
    reason: str
    is_fault: bool = False  # a file is bad, and the reason names it; otherwise there is just no ground truth
    is_taught: bool = False  # it has ground truth, but a contender was trained on it

    @property
    def message(self) -> str:
        return self.reason if self.is_fault else f"{self.name}: {self.reason}"


@dataclass(frozen=True)
class Case:
    store: Path  # the collection's, which holds its paint
    entry: Entry
    scan: Scan
    has_namesake: bool = False  # in another subfolder, so a result's name alone does not tell whose it is

    @property
    def name(self) -> str:
        return self.entry.name.encode(errors="replace").decode()

    @property
    def group(self) -> str:
        return posixpath.dirname(self.name)

    @property
    def digest(self) -> str:
        return page_digest(self.scan)

    def needs_page(self, stage: str) -> bool:
        return stage != "ink" and not (stage == "text" and (self._mask_path(".text") or self.has_painted_text))

    def lack(self, stage: str, page: Page | None) -> str:
        """Return why there is no ground truth for the stage; nothing if there is."""
        if not self.needs_page(stage):
            return "" if stage == "text" or self._mask_path() else _MISSING[stage]
        elements = _true_elements(stage, page) if page else []
        if page and stage == "cuts" and (_true_elements(stage, _with_true_cuts(page)) or (page.lines and self._marked)):
            return ""
        if page and is_vouched_for(page) and not page.lines and stage in ("regions", "lines"):
            return ""
        if not page or not elements:
            return _MISSING[stage] if os.path.lexists(self.entry.source) else "it has no PAGE or ALTO file"
        return why_not_truth(page, page.lines if stage == "regions" and page.lines else elements)

    def truth(self, stage: str, page: Page | None, view: View) -> Result | None:
        """Return the ground truth, with masks at the size of the scan's view."""
        shape = view.grey.shape
        if self.lack(stage, page):
            return None
        if stage == "ink" and (path := self._mask_path()):
            return Result(mask=read_ink(path, shape))
        if stage == "cuts" and page:
            return Result(with_marked_cuts(_with_true_cuts(page), self._marked, view))
        if stage != "text":
            return Result(page)
        if self.has_painted_text and (paint := self._paint(shape)) is not None:
            return Result(mask=paint == Label.TEXT, among=_is_class(paint))
        if path := self._mask_path(".text"):
            # An ink method may draw a stroke a little fatter than the mask does.
            return Result(mask=cv2.dilate(read_ink(path, shape).view(np.uint8), np.ones((3, 3), np.uint8)) > 0)
        return Result(mask=fill_outlines([line.outline for line in page.lines], page, shape)) if page else None

    def dont_care(self, grey: Grey) -> DontCare:
        paint = self._paint(grey.shape)
        return DontCare(None if paint is None else paint == Label.IGNORE, grey)

    @cached_property
    def has_painted_text(self) -> bool:
        """Whether paint tells text from the rest, which "don't care" alone does not."""
        shrink = min(1.0, _GLANCE / max(self.scan.height, self.scan.width))
        paint = self._paint((max(1, round(self.scan.height * shrink)), max(1, round(self.scan.width * shrink))))
        return paint is not None and bool(_is_class(paint).any())

    @property
    def _marked(self) -> list[MarkedWord]:
        return [word for word in read_marked(self.store / "cuts" / f"{self.entry.key}.json") if word.marks.complete]

    def _mask_path(self, tail: str = "") -> Path | None:
        image = self.entry.image
        stem = (image.stem if self.entry.page_count == 1 else self.entry.xml.stem) + tail
        stems = [image.parent / MASKS / stem, *(image.parent / (stem + each) for each in MASK_TAILS)]
        stems.append(image.parent.parent / MASKS / stem)
        paths = (each.with_name(each.name + suffix) for each in stems for suffix in MASK_SUFFIXES)
        return next(filter(os.path.isfile, paths), None)

    def _paint(self, shape: tuple[int, ...]) -> Array | None:
        path = self.store / MASKS / f"{self.entry.key}.png"
        return read_mask(path, (shape[1], shape[0])) if os.path.isfile(path) else None  # noqa: PTH113 - never raises


def open_truth(folder: str | os.PathLike[str] | Collection) -> Collection:
    if isinstance(folder, Collection):
        return folder
    if not os.path.isdir(folder):  # noqa: PTH112 - never raises
        raise UsageError(f"{folder} is not a folder")
    return Collection.open(folder)


def find_cases(
    collection: Collection, stage: str, progress: Progress, wanted: Container[Entry] | None = None
) -> tuple[list[Case], list[LeftOut]]:
    stems = Counter(entry.xml.stem for entry in collection.entries)
    entries = [entry for entry in collection.entries if not _is_mask(entry, stems)]
    stems = Counter(entry.xml.stem for entry in entries)
    entries = [entry for entry in entries if wanted is None or entry in wanted]
    cases, left_out = [], [LeftOut(error.path.name, str(error), is_fault=True) for error in collection.problems]
    for done, entry in enumerate(entries):
        progress(done / len(entries), "Looking for ground truth")
        try:
            case = Case(collection.store, entry, entry.scan(), stems[entry.xml.stem] > 1)
            if lack := case.lack(stage, entry.read_surely(case.scan) if case.needs_page(stage) else None):
                left_out.append(LeftOut(case.name, lack))
            else:
                cases.append(case)
        except FileError as error:
            left_out.append(LeftOut(entry.title, str(error), is_fault=True))
    return cases, left_out


def pages_with_truth(collection: Collection, stage: str, progress: Progress) -> list[Entry]:
    if stage not in _MISSING:
        raise UsageError(f"there is no stage {stage!r}; choose from {', '.join(_MISSING)}")
    return [case.entry for case in find_cases(collection, stage, progress)[0]]


def read_ink(path: Path, shape: tuple[int, ...]) -> Mask:
    """Return a picture's black pixels, at this size."""
    picture = open_scan(path)
    if abs(picture.width * shape[0] / (picture.height * shape[1]) - 1) > SHAPE_SLACK:
        raise FileError(
            path, f"does not fit its page: its {picture.width} × {picture.height} pixels have another shape"
        )
    return cv2.resize(picture.grey(), shape[::-1], interpolation=cv2.INTER_AREA) < 128


def _is_mask(entry: Entry, stems: Counter[str]) -> bool:
    stem = entry.image.stem
    is_beside = stem.endswith(MASK_TAILS) and stem.rpartition("_")[0].removesuffix(".text") in stems
    return is_beside or posixpath.basename(posixpath.dirname(entry.name)) == MASKS


def _is_class(paint: Array) -> Mask:
    return (paint != Label.NONE) & (paint != Label.IGNORE)


def _with_true_cuts(page: Page) -> Page:
    """Cuts are judged word by word, so a page that nobody vouches for still gives the words that are not a method's."""

    def own(word: Word) -> Word | None:
        if any(glyph.made_by in ("", PERSON) for glyph in word.glyphs):
            return word
        return replace(word, glyphs=()) if word.made_by in ("", PERSON) else None

    def words_of(line: Line) -> Line:
        return replace(line, words=tuple(filter(None, map(own, line.words))))

    if is_vouched_for(page):
        return page
    return replace(page, regions=tuple(replace(each, lines=tuple(map(words_of, each.lines))) for each in page.regions))


def _true_elements(stage: str, page: Page) -> list[Element]:
    if stage == "cuts":
        glyphs: list[Element] = [glyph for word in page.words for glyph in word.glyphs]
        return glyphs + [word for word in page.words if is_spelled(word)]
    if stage == "lines":
        return [line for line in page.lines if line.baseline or line.outline]
    elements: dict[str, tuple[Element, ...]] = {"text": page.lines, "regions": page.regions, "words": page.words}
    return [element for element in elements[stage] if len(element.outline) >= 3]
