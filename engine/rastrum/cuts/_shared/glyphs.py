"""What all cut methods share: a word's own strip, and glyphs from its cuts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.cuts._shared.proposals import VALLEY_DEPTH, Proposals, propose_all
from rastrum.cuts._shared.slicing import slice_outline
from rastrum.methods import Polylines, View, parameter
from rastrum.page import PERSON, Glyph, Line, Points, Word
from rastrum.page.spelling import split_letters
from rastrum.words._shared.straightening import strips_of
from rastrum.words._shared.strips import CORE_MIDDLE, HEIGHT, UprightStrip

CREDIT = "P. Gómez-Gil and J. Navarrete-García (HAWOST)"
AT_ONCE = 64  # words


@dataclass(frozen=True, eq=False)
class WordStrip:
    """The part of a line's strip that lies inside one word's outline."""

    word: Word
    strip: UprightStrip
    left: int
    image: Grey

    def to_page(self, places: Array, row: float = CORE_MIDDLE) -> Array:
        return self.strip.to_page(np.column_stack([places + self.left - 0.5, np.full(len(places), row)]))


@dataclass(frozen=True, eq=False)
class Cuts:
    places: Array
    scores: Array | None = None
    texts: tuple[str, ...] | None = None  # of the glyphs from left to right, where the cutter went by the spelling


Cutter = Callable[[Sequence[WordStrip]], Sequence[Cuts]]
Chooser = Callable[[Sequence[WordStrip], Sequence[Proposals]], Sequence[Cuts]]


def word_strip(word: Word, strip: UprightStrip) -> WordStrip:
    return word_strips([word], strip)[0]


def word_strips(words: Sequence[Word], strip: UprightStrip) -> list[WordStrip]:
    corners = strip.from_page([point for word in words for point in word.outline]).round().astype(np.int32)
    ends = accumulate(len(word.outline) for word in words)
    return [_part(word, strip, corners[end - len(word.outline) : end]) for word, end in zip(words, ends, strict=True)]


def _part(word: Word, strip: UprightStrip, outline: Array) -> WordStrip:
    if len(outline) < 3:
        return WordStrip(word, strip, 0, np.zeros((HEIGHT, 1), np.uint8))
    left = min(max(int(outline[:, 0].min()), 0), strip.width - 1)
    part = strip.image[:, left : max(outline[:, 0].max(), left) + 1]
    return WordStrip(word, strip, left, part & cv2.fillPoly(np.zeros(part.shape, np.uint8), [outline - (left, 0)], 255))


def threshold_parameter() -> Any:
    return parameter(0.5, "Raise it for fewer cuts; a word's transcription overrules it", low=0.01, high=0.99)


def text_parameter() -> Any:
    return parameter(True, "Take a word's number of letters from its transcription, where it has one")


def cut_lines(view: View, lines: Sequence[Line], name: str, cutter: Cutter) -> list[Line]:
    """Return the lines with glyphs in their words. Cuts that a person made are kept."""
    words = [list(line.words) for line in lines]
    waiting = [
        (own, at, part)
        for own, strip in zip(words, strips_of(view, lines), strict=True)
        for at, part in enumerate(word_strips(own, strip))
        if all(each.made_by != PERSON for each in part.word.glyphs)
    ]
    for start in range(0, len(waiting), AT_ONCE):
        view.progress(start / len(waiting), "Cutting words")
        some = waiting[start : start + AT_ONCE]
        for (own, at, part), cuts in zip(some, cutter([part for _, _, part in some]), strict=True):
            is_one_letter = cuts.texts is None and len(split_letters(part.word.text)) == 1
            glyphs = glyphs_of(part, Cuts(np.zeros(0)) if is_one_letter else cuts, name, view.right_to_left)
            own[at] = replace(part.word, glyphs=glyphs)
    return [replace(line, words=tuple(own)) for line, own in zip(lines, words, strict=True)]


def cut_at_proposals(
    view: View, lines: Sequence[Line], name: str, chooser: Chooser, valley_depth: float = VALLEY_DEPTH
) -> list[Line]:
    """Cut as HAWOST does: the heuristics propose, and `chooser` picks."""
    seen: list[tuple[WordStrip, Proposals]] = []

    def cutter(parts: Sequence[WordStrip]) -> Sequence[Cuts]:
        proposals = propose_all([part.image for part in parts], valley_depth)
        seen.extend(zip(parts, proposals, strict=True) if view.shows_work else ())
        return chooser(parts, proposals)

    done = cut_lines(view, lines, name, cutter)
    if view.shows_work:
        view.show(*_layers(seen))
    return done


def glyphs_of(part: WordStrip, cuts: Cuts, made_by: str, right_to_left: bool = False) -> tuple[Glyph, ...]:
    """Return the word's outline sliced along the slant. They get its letters if there are as many."""
    if len(part.word.outline) < 3:
        return ()
    order = -1 if right_to_left else 1
    outlines = _slice(part, cuts.places)
    sides = None if cuts.scores is None else [1.0, *cuts.scores.tolist(), 1.0]
    confidences = [None] * len(outlines) if sides is None else list(map(min, pairwise(sides)))
    pieces = [(outline, sure) for outline, sure in zip(outlines, confidences, strict=True) if outline]
    letters = list(cuts.texts[::order]) if cuts.texts else split_letters(part.word.text)
    texts = letters if len(letters) == len(pieces) else [""] * len(pieces)
    return tuple(
        Glyph(outline=outline, text=text, made_by=made_by, confidence=sure)
        for (outline, sure), text in zip(pieces[::order], texts, strict=True)
    )


def _slice(part: WordStrip, places: Array) -> list[Points]:
    if len(places) == 0:
        return [part.word.outline]
    across, down = part.strip.upward.tolist()
    stops = part.strip.along(places + (part.left - 0.5))
    return slice_outline(part.word.outline, (-down, across), stops.tolist())


def _layers(seen: Sequence[tuple[WordStrip, Proposals]]) -> list[Polylines]:
    def strokes(kind: str, top: float, bottom: float) -> list[Array]:
        ends = [[part.to_page(getattr(found, kind), row) for row in (top, bottom)] for part, found in seen]
        return [stroke for pair in ends for stroke in np.stack(pair, axis=1)]

    return [
        Polylines("Proposals from holes", strokes("holes", 15, CORE_MIDDLE)),
        Polylines("Proposals from valleys", strokes("valleys", CORE_MIDDLE, 85)),
    ]
