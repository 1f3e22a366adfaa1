"""What a box, a lasso or a stroke picks out."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.page.edits.points import Handle, Part, points_of
from rastrum.page.edits.shapes import lines_reaching, path, region_area, spine
from rastrum.page.geometry import as_array, as_polygon, direction
from rastrum.page.model import Element, Line, Page, Point, Word

GRAZED = 0.1  # of its width; a stroke that reaches no further into a word does not mean it


def lines_touched(page: Page, loop: ArrayLike) -> list[str]:
    """Return the ids of the lines whose baselines reach into a loop."""
    area = as_polygon(loop)
    return [line.id for line in lines_reaching(page.lines, loop) if area.intersects(path(spine(line)))]


def regions_touched(page: Page, loop: ArrayLike) -> list[str]:
    """Return the ids of the regions whose edges reach into a loop."""
    area = as_polygon(loop)
    return [region.id for region in page.regions if area.intersects(region_area(region).exterior)]


def points_within(parts: Iterable[tuple[Element, Part]], loop: ArrayLike) -> list[Handle]:
    area = as_polygon(loop)
    return [
        Handle(element.id, part, number)
        for element, part in parts
        for number in np.flatnonzero(shapely.intersects_xy(area, points_of(element, part))).tolist()
    ]


def nearest_point(parts: Iterable[tuple[Element, Part]], point: Point, reach: float) -> Handle | None:
    found = [
        (distances.min(), Handle(element.id, part, int(distances.argmin())))
        for element, part in parts
        if len(distances := np.hypot(*(points_of(element, part) - point).T))
    ]
    return min(found)[1] if found and min(found)[0] <= reach else None


def lines_crossed(page: Page, stroke: ArrayLike) -> list[str]:
    """Return the ids of the lines that a stroke crosses, in the order in which it first meets them."""
    points, lines = as_array(stroke), page.lines
    if len(points) < 2 or not lines:
        return []
    steps = shapely.linestrings(list(pairwise(points)))
    tree = shapely.STRtree([path(spine(line)) for line in lines])
    met = [
        (step, shapely.points(points[step]).distance(steps[step].intersection(tree.geometries[hit])), hit)
        for step, hit in tree.query(steps, "intersects").T.tolist()
    ]
    return list(dict.fromkeys(lines[hit].id for *_, hit in sorted(met)))


def word_crossed(lines: Sequence[Line], stroke: ArrayLike) -> Word | None:
    """Return the word in which the longest part of a stroke lies."""
    knife = path(stroke)
    words = [word for line in lines for word in line.words if word.outline]
    inside = [knife.intersection(as_polygon(word.outline)).length for word in words]
    return words[int(np.argmax(inside))] if any(inside) else None


def words_along(line: Line, stroke: ArrayLike) -> list[Word]:
    """Return the words of a line that a stroke reaches into, judged along the line alone."""
    along = direction(spine(line))
    reach = as_array(stroke) @ along
    spans = [(word, as_array(word.outline) @ along) for word in line.words if word.outline]
    return [
        word
        for word, span in spans
        if min(span.max(), reach.max()) - max(span.min(), reach.min()) > GRAZED * np.ptp(span)
    ]


def nearest_polyline(polylines: Sequence[ArrayLike], point: Point, reach: float) -> int | None:
    distances = [path(each).distance(shapely.points(point)) for each in polylines]
    return int(np.argmin(distances)) if distances and min(distances) <= reach else None
