"""Slicing a word's outline into its glyphs'. For so few corners, plain Python is several times faster than shapely."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

import shapely

from rastrum.page import Point, Points
from rastrum.page.geometry import as_points


def slice_outline(outline: Points, across: Point, stops: Sequence[float]) -> list[Points]:
    """Return the parts between straight cuts, which lie at `stops` along `across`; () for a part that is empty.

    Where a cut would leave a part in pieces, that part is their hull.
    """
    stops = list(accumulate(stops, max))
    parts: list[list[Point]] = [[] for _ in range(len(stops) + 1)]
    crossings = [0] * len(stops)
    x, y = outline[-1]
    along = x * across[0] + y * across[1]
    part = bisect_left(stops, along)
    for corner in outline:
        ahead = corner[0] * across[0] + corner[1] * across[1]
        goal = bisect_left(stops, ahead)
        while part != goal:
            cut, following = (part, part + 1) if goal > part else (part - 1, part - 1)
            share = (stops[cut] - along) / (ahead - along)
            point = x + share * (corner[0] - x), y + share * (corner[1] - y)
            parts[part].append(point)
            parts[following].append(point)
            crossings[cut] += 1
            part = following
        parts[part].append(corner)
        (x, y), along = corner, ahead
    sides = [0, *crossings, 0]
    return [_outline(points, max(sides[at : at + 2]) > 2) for at, points in enumerate(parts)]


def _outline(points: list[Point], may_be_in_pieces: bool) -> Points:
    if len(set(points)) < 3:
        return ()
    if may_be_in_pieces and not shapely.polygons(points).is_valid:
        hull = shapely.multipoints(points).convex_hull
        return as_points(shapely.get_coordinates(hull)[:-1]) if hull.area > 1e-6 else ()
    return tuple(points)
