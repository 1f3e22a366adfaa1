"""What all cut methods share: a word's own strip, and glyphs from its cuts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np
import shapely

from rastrum.arrays import Array, Grey
from rastrum.cuts.proposals import VALLEY_DEPTH, Proposals, propose
from rastrum.methods import Polylines, View
from rastrum.page import PERSON, Glyph, Line, Points, Word
from rastrum.page.geometry import as_array, as_points, as_polygon
from rastrum.page.spelling import split_letters
from rastrum.words.strips import CORE_MIDDLE, HEIGHT, Strip, strips_of

CREDIT = "P. Gómez-Gil and J. Navarrete-García (HAWOST)"


@dataclass(frozen=True, eq=False)
class WordStrip:
    """The part of a line's strip that lies inside one word's outline."""

    word: Word
    strip: Strip
    left: int
    image: Grey

    def to_page(self, places: Array, row: float = CORE_MIDDLE) -> Array:
        return self.strip.to_page(np.column_stack([places + self.left - 0.5, np.full(len(places), row)]))

    def from_page(self, points: Array | Points) -> Array:
        return self.strip.from_page(points)[:, 0] - self.left + 0.5


@dataclass(frozen=True, eq=False)
class Cuts:
    places: Array
    scores: Array | None = None


Cutter = Callable[[Grey, Proposals, Sequence[str]], Cuts]  # from a word's image, proposals and letters, left to right


def word_strip(word: Word, strip: Strip) -> WordStrip:
    if len(word.outline) < 3:
        return WordStrip(word, strip, 0, np.zeros((HEIGHT, 1), np.uint8))
    outline = strip.from_page(word.outline).round().astype(np.int32)
    left = int(np.clip(outline[:, 0].min(), 0, strip.width - 1))
    part = strip.image[:, left : max(outline[:, 0].max(), left) + 1]
    return WordStrip(word, strip, left, part & cv2.fillPoly(np.zeros(part.shape, np.uint8), [outline - (left, 0)], 255))


def cut_lines(
    view: View, lines: Sequence[Line], name: str, cutter: Cutter, valley_depth: float = VALLEY_DEPTH
) -> list[Line]:
    """Return the lines with glyphs in their words. Cuts that a person made are kept."""
    done, seen = [], []
    for number, (line, strip) in enumerate(zip(lines, strips_of(view, lines), strict=True)):
        view.progress(number / len(lines), "Cutting words")
        words = []
        for word in line.words:
            if any(glyph.made_by == PERSON for glyph in word.glyphs):
                words.append(word)
                continue
            part = word_strip(word, strip)
            proposals, letters = propose(part.image, valley_depth), split_letters(word.text)
            cuts = cutter(part.image, proposals, letters[::-1] if view.right_to_left else letters)
            words.append(replace(word, glyphs=glyphs_of(part, cuts, name, view.right_to_left)))
            seen.append((part, proposals))
        done.append(replace(line, words=tuple(words)))
    if view.shows_work:
        view.show(*_layers(seen))
    return done


def glyphs_of(part: WordStrip, cuts: Cuts, made_by: str, right_to_left: bool = False) -> tuple[Glyph, ...]:
    """Return the word's outline sliced along the slant. They get its letters if there are as many."""
    if len(part.word.outline) < 3:
        return ()
    outlines = _slice(part.word.outline, part.to_page(cuts.places), part.strip.upward)
    sides = None if cuts.scores is None else np.r_[1, cuts.scores, 1]
    confidences = [None] * len(outlines) if sides is None else np.minimum(sides[:-1], sides[1:]).tolist()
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
    stops = np.maximum.accumulate(np.r_[left - 1, anchors @ axes[0], right + 1])
    slices = shapely.intersection(polygon, shapely.box(stops[:-1], bottom - 1, stops[1:], top + 1))
    whole = np.where(shapely.get_type_id(slices) == shapely.GeometryType.POLYGON, slices, shapely.convex_hull(slices))
    return [as_points(shapely.get_coordinates(each)[:-1] @ axes) if each.area > 0 else () for each in whole]


def _layers(seen: Sequence[tuple[WordStrip, Proposals]]) -> list[Polylines]:
    def strokes(kind: str, top: float, bottom: float) -> list[Array]:
        ends = [[part.to_page(getattr(found, kind), row) for row in (top, bottom)] for part, found in seen]
        return [stroke for pair in ends for stroke in np.stack(pair, axis=1)]

    return [
        Polylines("Proposals from holes", strokes("holes", 15, CORE_MIDDLE)),
        Polylines("Proposals from valleys", strokes("valleys", CORE_MIDDLE, 85)),
    ]
