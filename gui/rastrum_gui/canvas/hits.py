"""What lies under the pointer."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import shapely

from rastrum.facade.browsing import as_polygon
from rastrum.page import Doubt, Glyph, Line, Point, Points, Region, Word
from rastrum_gui.canvas.drawing import overlap
from rastrum_gui.canvas.page_shapes import PageShapes


@dataclass(frozen=True)
class Hit:
    kind: str  # "region", "line", "word" or "glyph"
    element: Region | Line | Word | Glyph
    region: Region
    line: Line | None = None
    word: Word | None = None


def find_hit(shapes: PageShapes, point: Point, reach: float, kinds: Sequence[str]) -> Hit | None:
    """Return the element at a point, of the first of `kinds` that has one within reach."""
    place = shapely.Point(point)
    around = (point[0] - reach, point[1] - reach, point[0] + reach, point[1] + reach)
    near = [group for group in shapes.groups if overlap(group.box, around)]
    regions = [group.region for group in near if overlap(group.own.box, around)]
    lines = [(group.region, each.line) for group in near for each in group.lines if overlap(each.box, around)]
    for kind in kinds:
        ranked = [(rank, hit) for hit in _candidates(kind, regions, lines) if (rank := _rank(hit, place, reach))]
        if ranked:
            return min(ranked, key=lambda pair: pair[0])[1]
    return None


def find_doubt(doubts: Iterable[Doubt], point: Point, reach: float) -> Doubt | None:
    distances = {doubt: _distance(doubt.baseline, shapely.Point(point)) for doubt in doubts}
    return min((doubt for doubt in distances if distances[doubt] <= reach), key=distances.__getitem__, default=None)


def _candidates(kind: str, regions: list[Region], lines: list[tuple[Region, Line]]) -> Iterator[Hit]:
    if kind == "region":
        yield from (Hit(kind, region, region) for region in regions)
    for region, line in lines:
        if kind == "line":
            yield Hit(kind, line, region, line)
        for word in line.words:
            if kind == "word":
                yield Hit(kind, word, region, line, word)
            elif kind == "glyph":
                yield from (Hit(kind, glyph, region, line, word) for glyph in word.glyphs)


def _rank(hit: Hit, place: shapely.Point, reach: float) -> tuple[float, float] | None:
    """Return what to sort by: a baseline or region edge under the pointer wins, then what contains it."""
    element = hit.element
    to_baseline = _distance(element.baseline, place) if isinstance(element, Line) else float("inf")
    if to_baseline <= reach:
        return -1, to_baseline
    if not element.outline:
        return None
    area = as_polygon(element.outline)
    if isinstance(element, Region) and (to_edge := area.exterior.distance(place)) <= reach:
        return -1, to_edge
    outside = area.distance(place)
    return (outside, min(to_baseline, area.area)) if outside <= reach else None


def _distance(polyline: Points, place: shapely.Point) -> float:
    if not polyline:
        return float("inf")
    return place.distance(shapely.LineString(polyline) if len(polyline) > 1 else shapely.Point(polyline[0]))
