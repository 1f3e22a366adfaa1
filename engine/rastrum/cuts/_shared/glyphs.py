"""What all cut methods share: a word's own strip, and glyphs from its cuts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import cv2
import numpy as np
import shapely

from rastrum.arrays import Array, Grey
from rastrum.cuts._shared.proposals import VALLEY_DEPTH, Proposals, propose_all
from rastrum.methods import Polylines, View
from rastrum.page import PERSON, Glyph, Line, Points, Word
from rastrum.page.geometry import as_array, as_points, as_polygon
from rastrum.page.spelling import split_letters
from rastrum.words._shared.strips import CORE_MIDDLE, HEIGHT, UprightStrip, strips_of

CREDIT = "P. Gómez-Gil and J. Navarrete-García (HAWOST)"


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


Cutter = Callable[[Sequence[WordStrip], Sequence[Proposals]], Sequence[Cuts]]  # for the words of one line


def word_strip(word: Word, strip: UprightStrip) -> WordStrip:
    if len(word.outline) < 3:
        return WordStrip(word, strip, 0, np.zeros((HEIGHT, 1), np.uint8))
    outline = strip.from_page(word.outline).round().astype(np.int32)
    left = min(max(int(outline[:, 0].min()), 0), strip.width - 1)
    part = strip.image[:, left : max(outline[:, 0].max(), left) + 1]
    return WordStrip(word, strip, left, part & cv2.fillPoly(np.zeros(part.shape, np.uint8), [outline - (left, 0)], 255))


def cut_lines(
    view: View, lines: Sequence[Line], name: str, cutter: Cutter, valley_depth: float = VALLEY_DEPTH
) -> list[Line]:
    """Return the lines with glyphs in their words. Cuts that a person made are kept."""
    done = []
    seen: list[tuple[WordStrip, Proposals]] = []
    for number, (line, strip) in enumerate(zip(lines, strips_of(view, lines), strict=True)):
        view.progress(number / len(lines), "Cutting words")
        places = [at for at, word in enumerate(line.words) if all(each.made_by != PERSON for each in word.glyphs)]
        parts = [word_strip(line.words[at], strip) for at in places]
        proposals, words = propose_all([part.image for part in parts], valley_depth), list(line.words)
        for at, part, cuts in zip(places, parts, cutter(parts, proposals), strict=True):
            own = Cuts(np.zeros(0)) if len(split_letters(part.word.text)) == 1 else cuts
            words[at] = replace(part.word, glyphs=glyphs_of(part, own, name, view.right_to_left))
        seen += zip(parts, proposals, strict=True)
        done.append(replace(line, words=tuple(words)))
    if view.shows_work:
        view.show(*_layers(seen))
    return done


def glyphs_of(part: WordStrip, cuts: Cuts, made_by: str, right_to_left: bool = False) -> tuple[Glyph, ...]:
    """Return the word's outline sliced along the slant. They get its letters if there are as many."""
    if len(part.word.outline) < 3:
        return ()
    outlines = _slice(part.word.outline, part.to_page(cuts.places), part.strip.upward)
    sides = None if cuts.scores is None else [1.0, *cuts.scores.tolist(), 1.0]
    confidences = [None] * len(outlines) if sides is None else list(map(min, pairwise(sides)))
    pieces = [(outline, sure) for outline, sure in zip(outlines, confidences, strict=True) if outline]
    letters = split_letters(part.word.text)
    texts = letters if len(letters) == len(pieces) else [""] * len(pieces)
    return tuple(
        Glyph(outline=outline, text=text, made_by=made_by, confidence=sure)
        for (outline, sure), text in zip(pieces[::-1] if right_to_left else pieces, texts, strict=True)
    )


def _slice(outline: Points, anchors: Array, upward: Array) -> list[Points]:
    if len(anchors) == 0:
        return [outline]
    axes = np.array([(-upward[1], upward[0]), upward])
    polygon = as_polygon(as_array(outline) @ axes.T)
    left, bottom, right, top = polygon.bounds
    slices: list[Points] = []
    for start, end in pairwise(accumulate([left - 1, *(anchors @ axes[0]).tolist(), right + 1], max)):
        piece = shapely.clip_by_rect(polygon, start, bottom - 1, max(end, start + 1e-6), top + 1)
        corners = shapely.get_coordinates(piece if isinstance(piece, shapely.Polygon) else piece.convex_hull)
        slices.append(as_points(corners[:-1] @ axes) if len(corners) > 3 and end > start else ())
    return slices


def _layers(seen: Sequence[tuple[WordStrip, Proposals]]) -> list[Polylines]:
    def strokes(kind: str, top: float, bottom: float) -> list[Array]:
        ends = [[part.to_page(getattr(found, kind), row) for row in (top, bottom)] for part, found in seen]
        return [stroke for pair in ends for stroke in np.stack(pair, axis=1)]

    return [
        Polylines("Proposals from holes", strokes("holes", 15, CORE_MIDDLE)),
        Polylines("Proposals from valleys", strokes("valleys", CORE_MIDDLE, 85)),
    ]
