"""Splitting, joining, resizing and adding words. The line's transcription is never changed by them."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.edits.cuts import stroke_at, word_direction
from rastrum.page.edits.directions import runs_leftwards, usual_direction
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import (
    centre,
    downward,
    halves_along,
    line_area,
    one_polygon,
    reading_direction,
    slab,
    spine,
    stored,
)
from rastrum.page.edits.texts import attached, divide_word, joined, lettered, spelling
from rastrum.page.edits.tree import by_person, find, parent_of, rewrite
from rastrum.page.geometry import as_array, as_polygon, direction
from rastrum.page.model import Glyph, Line, Page, Point, Word, new_id

NARROWEST = 3.0  # pixels


def word_ends(word: Word, line: Line) -> Array:
    """Return the middle of the word's left and right edge, as the line stands."""
    across, middle = _across(line, word), centre(word.outline)
    reach, along = as_array(word.outline) @ across, direction(spine(line))
    return middle + np.outer(([reach.min(), reach.max()] - middle @ across) / (along @ across), along)


@edit
def split_word(page: Page, word_id: str, stroke: ArrayLike) -> Page:
    """Split a word along a straight stroke. Its characters and its text go to the parts that they lie on."""
    word, line = find(page, word_id, Word), parent_of(page, word_id, Line)
    if word is None or line is None or not word.outline:
        return page
    area = as_polygon(word.outline)
    parts = halves_along(area, stroke, word_direction(page, word, line))
    if not parts:
        return page
    count = sum(_side(glyph, parts) == 0 for glyph in word.glyphs)
    share = count / len(word.glyphs) if len(word.glyphs) > 1 else parts[0].area / area.area
    texts = divide_word(spelling(word), share)
    sides = word.glyphs[:count], word.glyphs[count:]
    halves = [
        _reshaped(page, replace(word, id=name, text=text, glyphs=glyphs), part)
        for name, text, glyphs, part in zip((word.id, new_id("w")), texts, sides, parts, strict=True)
    ]
    return _with_words(page, line, [each for old in line.words for each in (halves if old is word else [old])])


@edit
def join_words(page: Page, ids: Collection[str]) -> Page:
    """In each line, make one word of those chosen and of any between them."""
    for line in page.lines:
        run = _spanned(line, [word for word in line.words if word.id in ids])
        if areas := [as_polygon(word.outline) for word in run if word.outline]:
            texts = [spelling(word) for word in run]
            between = " " if line.text and joined(texts, "") not in line.text else ""
            glyphs = tuple(glyph for word in run for glyph in word.glyphs)
            whole = by_person(
                run[0], outline=stored(one_polygon(areas), page), text=joined(texts, between), glyphs=glyphs
            )
            page = _with_words(page, line, [whole if w is run[0] else w for w in line.words if w not in run[1:]])
    return page


@edit
def resize_word(page: Page, word_id: str, end: int, point: Point) -> Page:
    """Move the left (0) or right (1) edge of a word to a point. A neighbour in the way gives way, but never all."""
    word, line = find(page, word_id, Word), parent_of(page, word_id, Line)
    if word is None or line is None or not word.outline:
        return page
    outward = _across(line, word) * (1 if end else -1)
    reach = {each.id: as_array(each.outline) @ outward for each in line.words if each.outline}
    own = reach.pop(word.id)
    beyond = [each for each in reach if reach[each].mean() > own.mean()]
    limit = min((reach[each].max() - NARROWEST for each in beyond), default=np.inf)
    edge = max(min(float(point @ outward), limit), own.min() + NARROWEST)
    if abs(edge - own.max()) < 0.5:
        return page
    area = as_polygon(word.outline)
    if edge > own.max():
        area = one_polygon([area, _stretch(line, outward, own.max() - 1, edge, word)])
    resized = {word.id: area.intersection(slab(outward, -np.inf, edge))}
    for other in line.words:
        if other.id in beyond and reach[other.id].min() < edge and edge > own.max():
            resized[other.id] = as_polygon(other.outline).intersection(slab(outward, edge, np.inf))
    if any(each.area < 2 for each in resized.values()):
        return page
    words = [_reshaped(page, each, resized[each.id]) if each.id in resized else each for each in line.words]
    return _with_words(page, line, words)


@edit
def add_word(page: Page, line_id: str, start: Point, end: Point) -> Page:
    """Add a word on the stretch of a line between two points, as far as no other word is there."""
    line = find(page, line_id, Line)
    if line is None:
        return page
    across = -downward(direction(stroke_at(line, start)))
    first, last = np.sort(as_array([start, end]) @ across)
    for other in line.words:
        if other.outline:
            reach = as_array(other.outline) @ across
            is_before = reach.mean() < (first + last) / 2
            first, last = (max(first, reach.max()), last) if is_before else (first, min(last, reach.min()))
    area = line_area(line).intersection(slab(across, first, last)) if last - first >= NARROWEST else shapely.Polygon()
    if area.area < 2:
        return page
    word = by_person(Word(id=new_id("w"), outline=stored(area, page)))
    along = reading_direction(line, runs_leftwards(page, line))
    at = sum(float((centre(each.outline) - centre(word.outline)) @ along) < 0 for each in line.words if each.outline)
    return _with_words(page, line, [*line.words[:at], word, *line.words[at:]])


def _spanned(line: Line, chosen: Sequence[Word]) -> list[Word]:
    """Return several words with those that lie between them, which where directions mix is not in their order."""
    along = direction(spine(line))
    places = {word.id: float(centre(word.outline) @ along) for word in line.words if word.outline and len(chosen) > 1}
    ends = [places[word.id] for word in chosen if word.id in places]
    between = {name for name, place in places.items() if ends and min(ends) <= place <= max(ends)}
    return [word for word in line.words if word in chosen or word.id in between] if ends else []


def _across(line: Line, word: Word) -> Array:
    """Return the direction to the right that is square to the slant of the writing."""
    return -downward(direction(stroke_at(line, centre(word.outline))))


def _stretch(line: Line, outward: Array, start: float, end: float, word: Word) -> shapely.Geometry:
    """Return the part of the line between two bounds; past the line's end, a band as high as the word."""
    within = slab(outward, start, end)
    if (as_array(line.outline or spine(line)) @ outward).max() >= end:
        return line_area(line).intersection(within)
    down = downward(direction(spine(line)))
    levels = as_array(word.outline) @ down
    return slab(down, levels.min(), levels.max()).intersection(within)


def _side(glyph: Glyph, parts: Sequence[shapely.Polygon]) -> int:
    return int(np.argmin(shapely.distance(parts, shapely.points(centre(glyph.outline))))) if glyph.outline else 0


def _reshaped(page: Page, word: Word, area: shapely.Geometry) -> Word:
    """Return the word in a new area. Its glyphs are trimmed to that, and what it gains goes to the nearest of them."""
    whole = one_polygon([area])
    old = [as_polygon(glyph.outline or word.outline) for glyph in word.glyphs]
    kept = {at: part for at, each in enumerate(old) if (part := each.intersection(whole)).area >= 2}
    if kept and (gained := whole.difference(as_polygon(word.outline).buffer(0.5))).area >= 2:
        nearest = min(kept, key=lambda at: kept[at].distance(gained.centroid))
        kept[nearest] = one_polygon([kept[nearest], gained])
    glyphs = tuple(
        word.glyphs[at] if abs(part.area - old[at].area) < 1 else by_person(word.glyphs[at], outline=stored(part, page))
        for at, part in kept.items()
    )
    return lettered(by_person(word, outline=stored(whole, page), glyphs=glyphs, text=spelling(word)))


def _with_words(page: Page, line: Line, words: Sequence[Word]) -> Page:
    return rewrite(page, {line.id: [attached(by_person(line, words=tuple(words)), usual_direction(page, line.id))]})
