"""The courses that separators take: new, drawn, moved, tilted and bent. None crosses its neighbours."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.geometry import as_points, simplify
from rastrum.page.grids import line_height
from rastrum.page.mesh import COLUMNS, ROWS, Axis, Mesh
from rastrum.page.model import Line, Point, Points

NARROWEST = 4.0  # pixels between two separators
SMOOTH = 0.75  # pixels, within which a point is no bend
SHORTEST_BEND = 0.1  # of a separator's length, on either side of where it is bent

# In line heights: the letters' bodies around a baseline, and how far a new separator may stray to avoid them.
ABOVE, BELOW, STRAY = 0.6, 0.1, 1.3
OFFSETS = 27
# For each line height of a separator's length, against 1 for running through writing:
STRAY_COST, SLOPE_COST = 0.04, 2.0


def place_between(mesh: Mesh, axis: Axis, point: ArrayLike) -> int:
    """Return the number that a new separator through a point would have."""
    return int((mesh.beyond(axis, point) > 0).sum())


def path_through(mesh: Mesh, axis: Axis, point: Point, lines: Sequence[Line] = ()) -> Points:
    """Return a separator that follows its neighbours' bends. One between rows also keeps clear of the writing."""
    index, height = place_between(mesh, axis, point), line_height(lines)
    along = _stops(mesh, axis, index - 1, index)
    avoids = axis == ROWS and bool(lines) and 0 < index <= mesh.rows
    if avoids:
        along = np.linspace(along[0], along[-1], int(np.clip(np.ptp(along) / height, 2, 300)))
    positions = _blend(mesh, axis, index, mesh.level(point)[0], along)
    if avoids:
        baselines = [mesh.level(line.baseline) for line in lines if line.baseline]
        positions = clear_of_writing(along, positions, baselines, height, mesh.level(point)[0, 0])
    return _between(mesh, axis, index - 1, index, along, positions, max(SMOOTH, avoids * 0.1 * height))


def path_along(mesh: Mesh, stroke: ArrayLike) -> tuple[Axis, Points]:
    """Return the separator that a stroke is part of. Beyond the stroke's ends it follows its neighbours."""
    points = mesh.level(simplify(stroke, 2 * SMOOTH))
    axis = ROWS if np.ptp(points[:, 0]) >= np.ptp(points[:, 1]) else COLUMNS
    points = points[np.argsort(points[:, axis])]
    middle = (points[:, axis].min() + points[:, axis].max()) / 2
    index = place_between(mesh, axis, mesh.path(axis, [middle], [np.interp(middle, *points.T[[axis, 1 - axis]])]))
    stops = _stops(mesh, axis, index - 1, index)
    before, after = stops[stops < points[0, axis]], stops[stops > points[-1, axis]]
    lead_in, lead_out = _blend(mesh, axis, index, points[0], before), _blend(mesh, axis, index, points[-1], after)
    along, positions = np.r_[before, points[:, axis], after], np.r_[lead_in, points[:, 1 - axis], lead_out]
    return axis, _between(mesh, axis, index - 1, index, along, positions)


def moved(mesh: Mesh, axis: Axis, index: int, start: Point, end: Point) -> Points:
    along = _stops(mesh, axis, index - 1, index, index + 1)
    return _shifted(mesh, axis, index, along, np.ones(len(along)), start, end)


def tilted(mesh: Mesh, axis: Axis, index: int, start: Point, end: Point) -> Points:
    """Return a separator whose nearer end has followed a drag, turning about the other."""
    along = _stops(mesh, axis, index - 1, index, index + 1)
    shares = (along - along[0]) / max(1.0, np.ptp(along))
    is_last = mesh.level(start)[0, axis] > along[[0, -1]].mean()
    return _shifted(mesh, axis, index, along, shares if is_last else 1 - shares, start, end)


def bent(mesh: Mesh, axis: Axis, index: int, start: Point, end: Point) -> Points:
    """Return a separator that has followed a drag at one place, as far as its next bends on either side."""
    own = _stops(mesh, axis, index)
    at, least = np.clip(mesh.level(start)[0, axis], own[0], own[-1]), SHORTEST_BEND * np.ptp(own)
    first, last = max(own[own < at - least], default=own[0]), min(own[own > at + least], default=own[-1])
    along = np.union1d(_stops(mesh, axis, index - 1, index, index + 1), [at])
    shares = np.interp(along, [first - 1e-6, at, last + 1e-6], [0, 1, 0])
    return _shifted(mesh, axis, index, along, shares, start, end)


def clear_of_writing(
    along: Array, guide: Array, baselines: Sequence[Array], height: float, held_at: float | None = None
) -> Array:
    """Return the y of the cheapest path near a guide, at evenly spaced x. Baselines are levelled."""
    offsets = np.linspace(-STRAY, STRAY, OFFSETS)
    costs = np.tile(STRAY_COST * np.abs(offsets), (len(along), 1))
    step, low, high = along[1] - along[0], guide.min() - 3 * height, guide.max() + 3 * height
    for points in baselines:
        (left, one), (right, other) = points[0], points[-1]
        if right > left and max(one, other) > low and min(one, other) < high:
            under = slice(*np.searchsorted(along, [left - step / 2, right + step / 2]))
            depths = offsets + ((guide[under] - np.interp(along[under], *points.T)) / height)[:, None]
            costs[under] += np.interp(depths, [-ABOVE - 0.2, -ABOVE + 0.2, 0, BELOW + 0.1], [0, 1, 1, 0])
    if held_at is not None:
        costs[np.abs(along - held_at).argmin()] += 20 * offsets**2
    slopes = np.abs(offsets - offsets[:, None])
    slopes = SLOPE_COST * slopes * (0.25 + slopes)
    total, origins = costs[0], []
    for cost in costs[1:]:
        origins.append((options := total + slopes).argmin(axis=1))
        total = options.min(axis=1) + cost
    chosen = [int(total.argmin())]
    for origin in reversed(origins):
        chosen.append(origin[chosen[-1]])
    path = np.pad(offsets[chosen[::-1]], 1, "edge")
    return guide + height * (path[:-2] + path[1:-1] + path[2:]) / 3


def _stops(mesh: Mesh, axis: Axis, *indices: int) -> Array:
    """Return the places along these separators at which any of them bends or ends."""
    known = [each for each in indices if 0 <= each <= mesh.count(axis)]
    return np.unique(np.concatenate([mesh.level(mesh.whole(axis, each))[:, axis] for each in known]))


def _blend(mesh: Mesh, axis: Axis, index: int, through: Array, along: Array) -> Array:
    """Return the positions of a path that keeps its share of the way from one separator to the next."""
    positions = mesh.positions(axis, np.r_[through[axis], along])
    before, after = positions[max(index - 1, 0)], positions[min(index, mesh.count(axis))]
    share = np.clip((through[1 - axis] - before[0]) / max(after[0] - before[0], 1e-9), 0, 1)
    path = before + share * (after - before)
    return path[1:] + through[1 - axis] - path[0]


def _shifted(mesh: Mesh, axis: Axis, index: int, along: Array, shares: Array, start: Point, end: Point) -> Points:
    shift = np.diff(mesh.level([start, end])[:, 1 - axis])
    return _between(mesh, axis, index - 1, index + 1, along, mesh.positions(axis, along)[index] + shares * shift)


def _between(
    mesh: Mesh, axis: Axis, before: int, after: int, along: Array, positions: Array, tolerance: float = SMOOTH
) -> Points:
    """Return a path that is held between two separators, or nothing if they leave it no room."""
    others = mesh.positions(axis, along)
    low = others[before] + NARROWEST if before >= 0 else np.full(len(along), -np.inf)
    high = others[after] - NARROWEST if after <= mesh.count(axis) else np.full(len(along), np.inf)
    if (low > high).mean() > 0.5:
        return ()
    held = np.where(low > high, others[max(before, 0)] + NARROWEST / 2, positions.clip(low, high))
    is_free = (np.minimum(held - low, high - held) > tolerance).all()
    return as_points(simplify(mesh.path(axis, along, held), tolerance if is_free else SMOOTH))
