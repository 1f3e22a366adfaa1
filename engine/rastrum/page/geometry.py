"""Polylines and polygons."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, islice

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Affine, Array
from rastrum.page.model import Line, Points

IDENTITY: Affine = np.eye(2, 3)


def as_array(points: ArrayLike) -> Array:
    return np.asarray(points, dtype=float).reshape(-1, 2)


def as_points(points: ArrayLike) -> Points:
    return tuple(zip(*as_array(points).T.tolist(), strict=True))


def transform(points: ArrayLike, matrix: Affine) -> Array:
    return as_array(points) @ matrix[:, :2].T + matrix[:, 2]


def compose(second: Affine, first: Affine) -> Affine:
    """Return the map that applies `first`, then `second`."""
    return second @ np.vstack([first, [0, 0, 1]])


def invert(matrix: Affine) -> Affine:
    return np.linalg.inv(np.vstack([matrix, [0, 0, 1]]))[:2]


def scaling(across: float, down: float) -> Affine:
    return np.array([[across, 0.0, 0.0], [0.0, down, 0.0]])


def turning(degrees: float, width: int, height: int) -> tuple[Affine, tuple[int, int]]:
    """Return the map that levels lines sloping by `degrees` (clockwise), and the size that holds the result."""
    cos, sin = np.round([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))], 12)
    matrix = np.array([[cos, sin, 0.0], [-sin, cos, 0.0]])
    corners = transform(box_outline(0, 0, width - 1, height - 1), matrix)
    matrix[:, 2] = -corners.min(axis=0)
    across, down = np.ceil(np.ptp(corners, axis=0)).astype(int) + 1
    return matrix, (int(across), int(down))


def box_outline(left: float, top: float, right: float, bottom: float) -> Points:
    return as_points([(left, top), (right, top), (right, bottom), (left, bottom)])


def distances_along(polyline: ArrayLike) -> Array:
    """Return the distance from the start to each point."""
    points = as_array(polyline)
    steps = points[1:] - points[:-1]
    return np.concatenate([[0.0], np.hypot(steps[:, 0], steps[:, 1]).cumsum()])


def length(polyline: ArrayLike) -> float:
    return float(distances_along(polyline)[-1])


def resample(polyline: ArrayLike, step: float) -> Array:
    """Return evenly spaced points, about `step` apart, with both ends among them."""
    points = as_array(polyline)
    along = distances_along(points)
    stops = np.linspace(0, along[-1], max(2, int(along[-1] / step) + 1))
    return np.column_stack([np.interp(stops, along, points[:, 0]), np.interp(stops, along, points[:, 1])])


def simplify(polyline: ArrayLike, tolerance: float) -> Array:
    points = as_array(polyline)
    if len(points) < 3:
        return points
    return shapely.get_coordinates(shapely.simplify(shapely.linestrings(points), tolerance, preserve_topology=False))


def direction(polyline: ArrayLike) -> Array:
    """Return the unit vector from the first point to the last; to the right if they coincide."""
    points = as_array(polyline)
    chord = points[-1] - points[0]
    size = np.hypot(*chord)
    return chord / size if size > 1e-9 else np.array([1.0, 0.0])


def band_around(baseline: ArrayLike, above: float, below: float) -> Points:
    """Return an outline of even height along a baseline."""
    points = as_array(baseline)
    across, down = direction(points)
    up = np.array([down, -across])
    return valid_outline(np.vstack([points + above * up, (points - below * up)[::-1]]))


def as_polygon(outline: ArrayLike) -> shapely.Polygon:
    """Return one valid polygon without holes for any points, even a lone one or a ring that crosses itself."""
    points = as_array(outline)
    if len(points) >= 3:
        polygon = shapely.polygons(points)
        if polygon.is_valid:
            return polygon
        parts = [part for part in shapely.get_parts(shapely.make_valid(polygon).buffer(0.75, 1)) if part.area > 0]
        if parts:
            return shapely.Polygon(max(parts, key=lambda part: part.area).exterior)
    return shapely.multipoints(points).convex_hull.buffer(1, cap_style="square")


def valid_outline(outline: ArrayLike) -> Points:
    return as_points(shapely.get_coordinates(as_polygon(outline))[:-1])


def pixel_outline(outline: ArrayLike, width: int, height: int) -> Points:
    """Return a valid outline on whole pixels inside the image, as a file will store it."""
    limit = [max(1, width - 1), max(1, height - 1)]
    points = np.clip(as_array(outline).round(), 0, limit)
    if len(points) == 0:
        return ()
    if len(points) >= 3 and shapely.polygons(points).is_valid:
        return as_points(points)
    inside = as_polygon(outline).intersection(shapely.box(0, 0, *limit))
    parts = [part for part in shapely.get_parts(shapely.set_precision(inside, 1.0)) if part.area > 0]
    largest = max(parts, key=lambda part: part.area, default=None)
    if largest is not None and largest.area > 0.8 * inside.area:
        return as_points(shapely.get_coordinates(largest.exterior)[:-1])
    hull = shapely.multipoints(points).convex_hull
    if hull.area > 0:
        return as_points(shapely.get_coordinates(hull)[:-1])
    low = np.minimum(points.min(axis=0), np.subtract(limit, 1))
    return box_outline(*low, *np.maximum(points.max(axis=0), low + 1))


def pixel_outlines(outlines: Sequence[Points], width: int, height: int) -> list[Points]:
    """Return `pixel_outline` of each. Many small ones, such as a line's glyphs, are several times faster at once."""
    counts = [len(outline) for outline in outlines]
    if min(counts, default=0) < 3:
        return [pixel_outline(outline, width, height) for outline in outlines]
    flat = np.fromiter(chain.from_iterable(chain.from_iterable(outlines)), float, 2 * sum(counts))
    points = np.clip(as_array(flat).round(), 0, [max(1, width - 1), max(1, height - 1)])
    rings = shapely.linearrings(points, indices=np.repeat(np.arange(len(counts)), counts))
    rounded = iter(as_points(points))
    wholes = [tuple(islice(rounded, count)) for count in counts]
    return [
        whole if is_valid else pixel_outline(outline, width, height)
        for outline, whole, is_valid in zip(outlines, wholes, shapely.is_valid(shapely.polygons(rings)), strict=True)
    ]


def transform_line(line: Line, matrix: Affine) -> Line:
    """Return the line with its words and glyphs in other coordinates."""
    if np.array_equal(matrix, IDENTITY):
        return line

    def moved(points: Points) -> Points:
        return as_points(transform(points, matrix))

    words = tuple(
        replace(
            word,
            outline=moved(word.outline),
            glyphs=tuple(replace(glyph, outline=moved(glyph.outline)) for glyph in word.glyphs),
        )
        for word in line.words
    )
    return replace(line, baseline=moved(line.baseline), outline=moved(line.outline), words=words)
