"""The cuts that a person has accepted in Teach, as ground truth on their page."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rastrum.cuts._shared.glyphs import Cuts, glyphs_of, word_strip
from rastrum.labels.marked_cuts import MarkedWord
from rastrum.labels.page_strips import page_strips
from rastrum.methods import View
from rastrum.page import PERSON, Line, Page, Word
from rastrum.page.geometry import as_polygon

SAME_WORD = 0.6  # of the larger one's area


def with_marked_cuts(page: Page, marked: Sequence[MarkedWord], view: View) -> Page:
    """Return the page with the accepted words in place of its own. One whose line has since changed is passed over."""
    homes = [(line, word) for word in marked if (line := _line_of(word, page.lines))]
    lines = list(dict.fromkeys(line for line, _ in homes))
    strips, words = dict(page_strips(view, lines)), {line: list(line.words) for line in lines}
    for line, own in homes:
        part = word_strip(Word(outline=own.outline, text=own.text, made_by=PERSON), strips[line])
        if part.image.shape == own.image.shape:  # else the marks count other columns
            glyphs = glyphs_of(part, Cuts(np.array(own.marks.right)), PERSON, page.right_to_left)
            words[line] = [
                *(each for each in words[line] if not _is_same(each, own)),
                replace(part.word, glyphs=glyphs),
            ]
    changed = {line.id: replace(line, words=tuple(own)) for line, own in words.items()}
    regions = [replace(each, lines=tuple(changed.get(line.id, line) for line in each.lines)) for each in page.regions]
    return replace(page, regions=tuple(regions))


def _line_of(word: MarkedWord, lines: Sequence[Line]) -> Line | None:
    shape = as_polygon(word.outline)
    shared = {line: as_polygon(line.outline).intersection(shape).area for line in lines if len(line.outline) >= 3}
    return max((line for line in shared if shared[line]), key=shared.__getitem__, default=None)


def _is_same(word: Word, marked: MarkedWord) -> bool:
    if len(word.outline) < 3:
        return False
    one, other = as_polygon(word.outline), as_polygon(marked.outline)
    return bool(one.intersection(other).area > SAME_WORD * max(one.area, other.area))
