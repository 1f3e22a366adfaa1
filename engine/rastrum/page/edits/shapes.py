"""The geometry that edits share."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.geometry import as_array, as_points, as_polygon, band_around, direction, length, pixel_outline
from rastrum.page.model import Line, Page, Points, Region
from rastrum.page.remembering import remembered

FAR = 1e5  # beyond the edge of any page
USUAL_SPACING = 40.0  # for a page that has nothing to measure
ABOVE, BELOW = 0.7, 0.25  # how far letters reach from their baseline, in line spacings


def spine(line: Line) -> Array:
    """Return the baseline, or a stand-in along the outline for a line that another tool left without one."""
    if len(line.baseline) > 1:
        return as_array(line.baseline)
    points = as_array(line.outline or line.baseline or [(0, 0)])
    (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
    if bottom - top > 3 * (right - left):
        return as_array([((left + right) / 2, top), ((left + right) / 2, bottom)])
    level = top + (bottom - top) * ABOVE / (ABOVE + BELOW)
    return as_array([(left, level), (right, level)])


def path(polyline: ArrayLike) -> shapely.LineString:
    points = as_array(polyline)
    return shapely.linestrings(points if len(points) > 1 else points[[0, 0]])


def middle(polyline: ArrayLike) -> Array:
    return shapely.get_coordinates(path(polyline).interpolate(0.5, normalized=True))[0]


def downward(along: Array) -> Array:
    """Return the direction from a line to the next, given the direction of the line."""
    return np.array([-along[1], along[0]])


def reading_direction(line: Line, right_to_left: bool) -> Array:
    return direction(spine(line)) * (-1 if right_to_left else 1)


def stroke_across(line: Line, point: ArrayLike) -> Array:
    """Return a short stroke square to the baseline, where that comes nearest to a point."""
    whole = path(spine(line))
    at = whole.project(shapely.points(point))
    before, place, after = shapely.get_coordinates(shapely.line_interpolate_point(whole, [max(0, at - 1), at, at + 1]))
    return place + np.outer([-2, 2], downward(direction([before, after])))


def line_area(line: Line) -> shapely.Polygon:
    return as_polygon(line.outline or spine(line))


def region_area(region: Region) -> shapely.Polygon:
    """Return the region's polygon, or that of its lines where another tool gave it none."""
    outline = region.outline or outline_around(region.lines)
    return as_polygon(outline) if outline else shapely.Polygon()


def line_height(line: Line) -> float:
    """Return the mean height of a line's outline; 0 if it has none."""
    return line_area(line).area / max(1.0, length(spine(line))) if len(line.outline) > 2 else 0.0


def line_spacing(lines: Sequence[Line]) -> float:
    """Return the usual distance between these lines."""
    lines = [line for line in lines if length(spine(line)) > 0]
    probes = lines[:: max(1, len(lines) // 40)]
    heights = [line_area(line).area / length(spine(line)) for line in probes if len(line.outline) > 2]
    limits = [1.3 * float(np.median(heights))] if heights else []
    if len(lines) > 2:
        paths = [path(spine(line)) for line in lines]
        gaps = [np.sort(shapely.distance(shapely.points(middle(spine(line))), paths))[1] for line in probes]
        limits.append(float(np.median(gaps)))
    return max(4.0, min(limits, default=USUAL_SPACING))


def lines_near(lines: Sequence[Line], baseline: ArrayLike, count: int) -> list[Line]:
    """Return the lines nearest to a baseline, judged by their ends alone so that a crowded page costs little."""
    if len(lines) <= count:
        return list(lines)
    ends = np.array([(*each[0], *each[-1]) for line in lines for each in [line.baseline or line.outline or [(0, 0)]]])
    own = as_array(baseline)
    lows, highs = np.minimum(ends[:, :2], ends[:, 2:]), np.maximum(ends[:, :2], ends[:, 2:])
    gaps = np.maximum(lows - own.max(axis=0), own.min(axis=0) - highs).clip(min=0)
    return [lines[index] for index in np.argsort(np.hypot(*gaps.T), kind="stable")[:count]]


def lines_reaching(lines: Sequence[Line], points: ArrayLike) -> list[Line]:
    """Return the lines that may reach into the box around some points: a quick sieve before exact geometry."""
    (left, top), (right, bottom) = as_array(points).min(axis=0).tolist(), as_array(points).max(axis=0).tolist()

    def is_level_with(baseline: Points) -> bool:
        ys = [y for _, y in baseline]
        return min(ys) <= bottom + 2 and max(ys) >= top - 2

    return [
        line
        for line in lines
        if len(own := line.baseline) < 2
        or (min(own)[0] <= right + 2 and max(own)[0] >= left - 2 and is_level_with(own))
    ]


def lines_of_page_reaching(page: Page, points: ArrayLike) -> list[Line]:
    """As `lines_reaching`, passing over whole regions."""
    corners = np.array([as_array(points).min(axis=0) - 2, as_array(points).max(axis=0) + 2]).tolist()
    near = [region for region in page.regions if region.lines and may_meet(_reach(region), corners)]
    return lines_reaching([line for region in near for line in region.lines], points)


@remembered
def _reach(region: Region) -> Points:
    """Return two corners of the box around a region's baselines, or around the outlines of lines without one."""
    shapes = (line.baseline if len(line.baseline) > 1 else spine(line).tolist() for line in region.lines)
    xs, ys = zip(*chain.from_iterable(shapes), strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def may_meet(one: Sequence[Sequence[float]], other: Sequence[Sequence[float]]) -> bool:
    """Say whether the boxes around two sets of points touch: a quick sieve before exact geometry."""
    (xs, ys), (other_xs, other_ys) = zip(*one, strict=True), zip(*other, strict=True)
    return (
        min(ys) <= max(other_ys) and max(ys) >= min(other_ys) and min(xs) <= max(other_xs) and max(xs) >= min(other_xs)
    )


def spacing_near(page: Page, baseline: ArrayLike) -> float:
    """Return the usual distance between the lines around a baseline."""
    lines = page.lines
    return line_spacing(lines_near(lines, baseline, 7)) if lines else max(4.0, max(page.width, page.height) / 40)


def plain_outline(baseline: ArrayLike, spacing: float) -> Points:
    """Return an outline that serves until one is traced from the image."""
    return band_around(baseline, ABOVE * spacing, BELOW * spacing)


def stored(shape: shapely.Geometry | ArrayLike, page: Page) -> Points:
    """Return a shape as one valid outline on the page's pixels."""
    points = shapely.get_coordinates(one_polygon([shape]))[:-1] if isinstance(shape, shapely.Geometry) else shape
    return pixel_outline(points, page.width, page.height)


def one_polygon(shapes: Iterable[shapely.Geometry]) -> shapely.Polygon:
    """Return one polygon without holes around all the shapes, with the gaps between them bridged."""
    whole = shapely.union_all(list(shapes))
    parts = [part for part in shapely.get_parts(whole) if part.area > 0]
    if not parts:
        return as_polygon(shapely.get_coordinates(whole))
    joined, *rest = parts
    while rest:
        part = rest.pop(int(np.argmin(shapely.distance(joined, rest))))
        reach = joined.distance(part) + max(3.0, 0.3 * min(joined.area, part.area) ** 0.5)
        facing = shapely.union(joined.intersection(part.buffer(reach)), part.intersection(joined.buffer(reach)))
        joined = shapely.union_all([joined, part, facing.convex_hull])
    return shapely.Polygon(joined.exterior) if isinstance(joined, shapely.Polygon) else whole.convex_hull


def outline_around(lines: Sequence[Line]) -> Points:
    """Return the outline of a region that holds these lines."""
    points = [point for line in lines for point in (*line.outline, *line.baseline)]
    return as_points(shapely.get_coordinates(as_polygon(_hull(points)))[:-1]) if points else ()


def share_inside(line: Line, area: shapely.Geometry) -> float:
    """Return how much of the line's length lies in an area."""
    whole = path(spine(line))
    return whole.intersection(area).length / whole.length if whole.length else float(whole.intersects(area))


def slab(along: Array, start: float, end: float) -> shapely.Polygon:
    """Return all the points whose distance in a direction lies between two bounds."""
    start, end, side = max(start, -FAR), min(end, FAR), FAR * downward(along)
    return shapely.Polygon([start * along - side, end * along - side, end * along + side, start * along + side])


def prolonged(stroke: ArrayLike) -> Array:
    """Return a stroke carried on at both ends, in the direction that it has as a whole."""
    points, along = as_array(stroke), direction(stroke)
    return np.vstack([points[0] - 4 * FAR * along, points, points[-1] + 4 * FAR * along])


def halves(area: shapely.Polygon, stroke: ArrayLike) -> list[shapely.Polygon]:
    """Return the parts of an area on either side of a prolonged stroke, or nothing if it does not divide it."""
    edge = prolonged(stroke)
    aside = 4 * FAR * downward(direction(stroke))
    side = shapely.make_valid(shapely.Polygon(np.vstack([edge, edge[-1] + aside, edge[0] + aside])))
    parts = [area.intersection(side), area.difference(side)]
    return [one_polygon([part]) for part in parts] if all(part.area >= 2 for part in parts) else []


def halves_along(area: shapely.Polygon, stroke: ArrayLike, along: Array) -> list[shapely.Polygon]:
    """Return the parts on either side of a stroke from its first point to its last, in the order of a direction."""
    ends = as_array(stroke)[[0, -1]]
    parts = halves(area, ends) if length(ends) > 0 else []
    return parts if downward(direction(ends)) @ along < 0 else parts[::-1]


def largest(shape: shapely.Geometry) -> shapely.Polygon:
    """Return the largest part of a shape, without its holes."""
    parts = [part for part in shapely.get_parts(shape) if isinstance(part, shapely.Polygon)]
    return shapely.Polygon(max(parts, key=lambda part: part.area).exterior) if parts else shapely.Polygon()


def centre(outline: ArrayLike) -> Array:
    return shapely.get_coordinates(as_polygon(outline).centroid)[0]


def _hull(points: ArrayLike) -> Array:
    return shapely.get_coordinates(shapely.multipoints(as_array(points)).convex_hull)


def with_words_inside(area: shapely.Polygon, line: Line) -> shapely.Polygon:
    """Return a line's area grown around those of its words that reach out of it, as PAGE demands."""
    words = [as_polygon(word.outline) for word in line.words if len(word.outline) > 2]
    reaching = [each for each in words if area.intersects(each) and not area.covers(each)]
    return one_polygon([area, *reaching]) if reaching else area
