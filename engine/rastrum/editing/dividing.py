"""Finding the words and characters of chosen lines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rastrum.page import PERSON, Line, Page, Word
from rastrum.page.edits.directions import has_right_to_left, line_runs_leftwards, order_met, usual_direction
from rastrum.page.edits.shapes import spine
from rastrum.page.edits.texts import facing, spelled, spelling, transcription
from rastrum.page.edits.tree import Kind, find_all, swap, with_unique_ids
from rastrum.page.finishing import finish_line
from rastrum.page.geometry import as_points, invert, transform_line
from rastrum.page.spelling import split_words
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

Found = dict[Line, tuple[Word, ...]]


def divide_page(pipeline: Pipeline, page: Page, settings: Settings, progress: Progress = SILENT) -> Page:
    """Take a page's own lines down to the settings' level, going by their transcriptions.

    Words and characters that are there stay, but for a method's words that were found without the text at hand.
    """
    if settings.level == "lines":
        return page
    wordless = [line for line in page.lines if not line.words or (line.text and all(map(_is_guess, line.words)))]
    page = with_words(page, find_words(pipeline, page, wordless, settings, progress.part(0, 0.5)))
    uncut = [line for line in page.lines if line.words and not any(word.glyphs for word in line.words)]
    if settings.level == "words" or not uncut:
        return page
    return with_words(page, find_characters(pipeline, page, uncut, settings, progress.part(0.5, 1)))


def find_words(
    pipeline: Pipeline, page: Page, lines: Sequence[Line], settings: Settings, progress: Progress = SILENT
) -> Found:
    """Divide lines into words, going by their transcriptions. Lines whose words a person changed are left out."""
    lines = [line for line in lines if not any(_is_corrected(word) or word.made_by == PERSON for word in line.words)]
    found: Found = {}
    for leftwards, group in _by_direction(page, lines, settings).items():
        # A method lays the words of a text along the line one after the other, so it gets them as they are met.
        tokens = [split_words(transcription(line)) for line in group]
        orders = [order_met(each, leftwards) for each in tokens]
        bare = [
            replace(_ready(line), words=(), text=" ".join(words[at] for at in order))
            for line, words, order in zip(group, tokens, orders, strict=True)
        ]
        divided = pipeline.divide(bare, replace(settings, level="words", right_to_left=leftwards), progress)
        for line, done, order in zip(group, divided, orders, strict=True):
            places = np.argsort(order) if len(order) == len(done.words) else range(len(done.words))
            found[line] = _unnamed([done.words[at] for at in places])
    return {line: found[line] for line in lines}


def find_characters(
    pipeline: Pipeline, page: Page, lines: Sequence[Line], settings: Settings, progress: Progress = SILENT
) -> Found:
    """Cut the words of lines as they stand, after finding those that are missing. A person's cuts stay."""
    settings = replace(settings, level="glyphs")
    found = find_words(pipeline, page, [line for line in lines if not line.words], settings, progress.part(0, 0.5))
    found |= {line: line.words for line in lines if line.words}
    for leftwards, group in _by_direction(page, list(found), settings).items():
        view = pipeline.view(replace(settings, right_to_left=leftwards), progress.part(0.5, 1))
        bare = [
            transform_line(replace(_ready(line), words=_uncut(found[line])), invert(view.to_page)) for line in group
        ]
        for line, done in zip(
            group, settings.method("cuts").function(view, bare, settings.parameters("cuts")), strict=True
        ):
            cut = finish_line(transform_line(done, view.to_page), page.width, page.height).words
            glyphs = {word.id: _unnamed(_in_own_direction(word, line, leftwards).glyphs) for word in cut}
            found[line] = tuple(
                word
                if _is_corrected(word)
                else replace(word, text=spelling(word), glyphs=glyphs.get(str(at), word.glyphs))
                for at, word in enumerate(found[line])
            )
    return found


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


def _by_direction(page: Page, lines: Sequence[Line], settings: Settings) -> dict[bool, list[Line]]:
    """Return the lines by whether they are read from right to left."""
    groups: dict[bool, list[Line]] = {}
    for line in lines:
        usually = settings.right_to_left or usual_direction(page, line.id)
        groups.setdefault(line_runs_leftwards(line, usually), []).append(line)
    return groups


def _in_own_direction(word: Word, line: Line, right_to_left: bool) -> Word:
    """A method cuts every word in the direction of its line, even a number or a word of another script."""
    if not (word.text and (right_to_left or has_right_to_left(word.text))):
        return word
    return spelled(replace(facing(word, word.text, line, right_to_left), text=""), word.text)


def _ready(line: Line) -> Line:
    return replace(line, baseline=as_points(spine(line)), text=transcription(line))


def _is_guess(word: Word) -> bool:
    return word.made_by not in ("", PERSON) and not spelling(word)


def _is_corrected(word: Word) -> bool:
    return any(glyph.made_by == PERSON for glyph in word.glyphs)


def _uncut(words: Sequence[Word]) -> tuple[Word, ...]:
    """Return the words as a method's own, named by their place."""
    return tuple(
        Word(id=str(at), outline=word.outline, text=spelling(word)) for at, word in enumerate(words) if word.outline
    )


def _unnamed(elements: Sequence[Kind]) -> tuple[Kind, ...]:
    """A method's ids may clash with those of the file; `with_words` gives new ones."""
    return tuple(replace(each, id="") for each in elements)
