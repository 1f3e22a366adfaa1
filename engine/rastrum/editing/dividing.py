"""Finding the words and characters of chosen lines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rastrum.page import Line, Page, Word
from rastrum.page.edits.shapes import spine
from rastrum.page.edits.texts import transcription
from rastrum.page.edits.tree import find_all, swap, with_unique_ids
from rastrum.page.geometry import as_points
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings


def find_words(
    pipeline: Pipeline, page: Page, lines: Sequence[Line], settings: Settings, progress: Progress = SILENT
) -> dict[Line, tuple[Word, ...]]:
    """Divide lines down to the settings' level, going by their transcriptions where they have any."""
    settings = replace(settings, right_to_left=settings.right_to_left or page.right_to_left)
    ready = [replace(line, baseline=as_points(spine(line)), text=transcription(line)) for line in lines]
    return {line: done.words for line, done in zip(lines, pipeline.divide(ready, settings, progress), strict=True)}


def with_words(page: Page, found: Mapping[Line, tuple[Word, ...]]) -> Page:
    """Give the lines their words, unless they were changed meanwhile. Text that only the old words held moves up."""
    known = {line.id: line for line in found}
    lines = [
        replace(line, words=found[old], text=transcription(line))
        for line in find_all(page, known, Line)
        for old in [known[line.id]]
        if found[old] and (line.baseline, line.text, line.words) == (old.baseline, old.text, old.words)
    ]
    return with_unique_ids(swap(page, lines)) if lines else page
