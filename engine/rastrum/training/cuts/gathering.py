"""All the labelled words that a collection has: marked ones, those with true glyphs, and aligned ones."""

import math
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from rastrum.collection import Collection, Labelled
from rastrum.cuts._shared.glyphs import word_strip
from rastrum.errors import FileError
from rastrum.formats.listing import OnError
from rastrum.labels.marked_cuts import CutMarks, marks_path, read_marked
from rastrum.labels.page_strips import page_strips, view_of
from rastrum.labels.words import LabelledWord, Origin, labelled_word
from rastrum.methods import list_methods
from rastrum.page import PERSON, Word
from rastrum.page.edits.cuts import cuts_of
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings
from rastrum.training.cuts.aligned import aligned_words
from rastrum.training.cuts.drawn import drawn_words
from rastrum.training.words.gathering import fingerprint, gather_lines, pages_until
from rastrum.words._shared.network import load_word_network
from rastrum.words._shared.strips import CORE_MIDDLE


class TrainingWords:
    """A collection's words for one training after another. Pages are read again only when they have changed."""

    def __init__(self) -> None:
        self._kept: tuple[object, list[LabelledWord]] = None, []

    def words(
        self, collection: Collection, on_error: OnError, uses_pages: bool, drawn: int, progress: Progress = SILENT
    ) -> list[LabelledWord]:
        pages = Collection(collection.root, collection.entries if uses_pages else [])
        key = collection.root, fingerprint(pages), drawn
        if key != self._kept[0]:
            self._kept = key, page_words(pages, on_error, drawn=drawn, progress=progress)
        return marked_words(collection, on_error) + self._kept[1]


def marked_words(collection: Collection, on_error: OnError) -> list[LabelledWord]:
    words = []
    for entry in collection.entries:
        try:
            marked = read_marked(marks_path(collection, entry))
            words += [each.labelled(entry.name) for each in marked if replace(each.marks, tag="") != CutMarks()]
        except FileError as error:
            on_error(error)
    return words


def page_words(
    collection: Collection,
    on_error: OnError,
    *,
    drawn: int = 0,
    most_lines: int | None = None,
    cache: Path | None = None,
    deadline: float = math.inf,
    progress: Progress = SILENT,
) -> list[LabelledWord]:
    """Return the words that have true glyphs, those of the other pages' transcribed lines, and some drawn ones."""
    began, words, done = time.monotonic(), [], set()
    for labelled in pages_until(collection, began + (deadline - began) / 3, on_error, progress.part(0, 0.15)):
        try:
            own = _glyph_words(labelled)
        except FileError as error:
            on_error(error)
            continue
        words += own
        if 2 * len(own) > len(labelled.page.words):
            done.add(labelled.entry)
    rest = Collection(collection.root, [entry for entry in collection.entries if entry not in done])
    lines = gather_lines(rest, on_error, cache, began + 0.8 * (deadline - began), progress.part(0.15, 0.7))
    if most_lines is not None and most_lines < len(lines):
        lines = [lines[i * len(lines) // most_lines] for i in range(most_lines)]
    for number, line in enumerate(lines):
        progress(0.7 + 0.2 * number / len(lines), "Aligning text with ink")
        words += aligned_words(line, load_word_network())
    return words + drawn_words(drawn, lines, progress.part(0.9, 1))


def describe_words(words: Sequence[LabelledWord]) -> str:
    counts = Counter(word.origin for word in words)
    parts = [f"{counts[each]:,} word{'s' * (counts[each] != 1)} {each}" for each in Origin if counts[each]]
    return "; ".join(parts) or "no labelled words"


def _glyph_words(labelled: Labelled) -> list[LabelledWord]:
    lines = [line for line in labelled.page.lines if any(map(_has_true_glyphs, line.words))]
    if not lines:
        return []
    words = []
    for line, strip in page_strips(view_of(Pipeline(labelled.scan), Settings()), lines):
        for word in filter(_has_true_glyphs, line.words):
            part = word_strip(word, strip)
            strokes = [strip.from_page(stroke) for stroke in cuts_of(word, line)]
            cuts = np.array([np.interp(CORE_MIDDLE, rows, columns) for columns, rows in map(np.transpose, strokes)])
            words.append(labelled_word(part.image, cuts + 0.5 - part.left, Origin.GLYPHS, labelled.entry.name, word.id))
    return words


def _has_true_glyphs(word: Word) -> bool:
    """A method's own cuts teach nothing, even on a page whose lines were approved."""
    makers = {glyph.made_by for glyph in word.glyphs}
    is_true = PERSON in makers or makers.isdisjoint(method.name for method in list_methods("cuts"))
    return is_true and bool(word.glyphs) and all(len(each.outline) > 2 for each in (word, *word.glyphs))
