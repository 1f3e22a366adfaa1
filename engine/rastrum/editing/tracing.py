"""A missed line from one click."""

import shapely

from rastrum.editing.line_at_point import trace_line_at
from rastrum.methods import View
from rastrum.page import Page, Point, Points
from rastrum.page.edits.matching import NEAR
from rastrum.page.edits.shapes import lines_near, path, spacing_near, spine
from rastrum.page.geometry import as_points, direction, invert, length, resample, simplify, transform

PARALLEL = 0.9
DOUBT_REACH = 0.6  # line spacings from a doubtful gap within which a click means it


def missed_baseline(view: View, page: Page, point: Point) -> Points | None:
    """Return the baseline of the writing at a point, as far as no line of the page runs along it already."""
    ((x, y),) = transform(point, invert(view.to_page)).tolist()
    if not (0 <= x < view.width and 0 <= y < view.height):
        return None
    click, spacing = shapely.points(point), spacing_near(page, [point])
    if line := trace_line_at(view, (x, y)):
        baseline = as_points(transform(line.baseline, view.to_page))
    else:
        near = [each.baseline for each in page.doubts if path(each.baseline).distance(click) < DOUBT_REACH * spacing]
        baseline = near[0] if near else ()
    return _free_stretch(page, baseline, click, spacing) if baseline else None


def _free_stretch(page: Page, baseline: Points, click: shapely.Point, spacing: float) -> Points | None:
    others = [spine(line) for line in lines_near(page.lines, baseline, 12)]
    alongside = [path(other) for other in others if abs(direction(other) @ direction(baseline)) > PARALLEL]
    samples = resample(baseline, spacing / 8)
    taken = (
        shapely.dwithin(shapely.points(samples), shapely.multilinestrings(alongside), 0.6 * NEAR * spacing)
        if alongside
        else None
    )
    if taken is None or not taken.any():
        return baseline
    clicked = int(shapely.distance(shapely.points(samples), click).argmin())
    runs = taken.cumsum()
    free = samples[(runs == runs[clicked]) & ~taken]
    return None if taken[clicked] or length(free) < spacing / 3 else as_points(simplify(free, 0.5))
