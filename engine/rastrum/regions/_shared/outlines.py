"""Outlines as a person would draw them: a box, with a step or a slant where a neighbour is in the way."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.page import Line, Points, Region
from rastrum.page.geometry import as_array, as_points, as_polygon, direction

PADDING = 0.12  # line sizes around the lines
CLEARANCE = (
    1.5  # pixels between neighbours, and between a line and its region's edge, so that rounding keeps them apart
)
CORE = 0.1  # line sizes around a baseline that no neighbour may take


def with_outlines(
    regions: Sequence[Region], level: Array, size: float, initials: Sequence[Points] = ()
) -> list[Region]:
    """Return regions of lines with outlines that do not overlap. `level` is the unit vector along the page's lines.

    Where two regions' lines touch, the lines' outlines give way. A region that lies wholly within another stays so.
    """
    boxes = [_box(region.lines, level, size) for region in regions]
    taken = [as_polygon(outline) for outline in initials]
    placed = list(regions)
    order = np.argsort(shapely.area(boxes)).tolist()
    for done, index in enumerate(order):
        lines, box = regions[index].lines, boxes[index]
        later = [line for other in order[done + 1 :] if boxes[other].intersects(box) for line in regions[other].lines]
        shape = _fitted(box, lines, [each for each in taken if each.intersects(box)], later, level, size)
        taken.append(shape)
        if shape is not box:
            inner = shape.buffer(-CLEARANCE, join_style="mitre")
            lines = tuple(_within(line, inner) for line in lines)
        placed[index] = replace(
            regions[index], outline=as_points(shapely.get_coordinates(shape.exterior)[:-1]), lines=lines
        )
    return placed


def _points(lines: Sequence[Line]) -> Array:
    return np.vstack([as_array(line.outline + line.baseline) for line in lines])


def _box(lines: Sequence[Line], level: Array, size: float) -> shapely.Polygon:
    """Return the box that lies along the page, or along the lines if they run another way."""
    along = direction(as_array(max(lines, key=lambda line: len(line.outline)).baseline))
    along = level if abs(along @ level) > np.cos(np.radians(12)) else along
    frame = np.array([along, (-along[1], along[0])])
    points, padding = _points(lines) @ frame.T, max(PADDING * size, CLEARANCE)
    (left, top), (right, bottom) = points.min(axis=0) - padding, points.max(axis=0) + padding
    return shapely.Polygon(np.array([(left, top), (right, top), (right, bottom), (left, bottom)]) @ frame)


def _cores(lines: Sequence[Line], size: float) -> Array:
    baselines = [shapely.linestrings(as_array(line.baseline)) for line in lines]
    return shapely.buffer(baselines, max(CORE * size, 2 * CLEARANCE), cap_style="square", join_style="mitre")


def _fitted(
    box: shapely.Polygon,
    lines: Sequence[Line],
    taken: list[shapely.Polygon],
    later: Sequence[Line],
    level: Array,
    size: float,
) -> shapely.Polygon:
    others = [core for core in (_cores(later, size) if later else ()) if core.intersects(box)]
    if not taken and not others:
        return box
    baselines = shapely.multilinestrings([shapely.linestrings(as_array(line.baseline)) for line in lines])
    hull = (
        shapely.multipoints(_points(lines))
        .convex_hull.buffer(PADDING * size, join_style="mitre")
        .simplify(PADDING * size / 2)
    )
    # A neighbour's line keeps the height of its letters, where that takes nothing from ours.
    roomy = [each for each in (_box([line], level, size) for line in later) if each.intersects(box)]
    roomy = [
        each.difference(shapely.union_all(_cores(lines, size))) if each.intersects(baselines) else each
        for each in roomy
    ]
    for obstacles in (
        [*taken, *roomy],
        [*taken, *others],
        [each for each in (*taken, *others) if not each.intersects(baselines)],
    ):
        blocked = (
            shapely.union_all(shapely.buffer(obstacles, CLEARANCE, join_style="mitre"))
            if obstacles
            else shapely.Polygon()
        )
        fits = [
            part
            for whole in (box, hull)
            for part in shapely.get_parts(whole.difference(blocked))
            if isinstance(part, shapely.Polygon) and part.covers(baselines)
        ]
        if fits:
            best = min(fits, key=lambda part: (len(part.interiors), len(part.exterior.coords)))
            return shapely.Polygon(best.exterior).simplify(CLEARANCE / 3)
    return hull


def _within(line: Line, area: shapely.Geometry) -> Line:
    shape = as_polygon(line.outline)
    if area.covers(shape):
        return line
    parts = [
        part for part in shapely.get_parts(shape.intersection(area)) if isinstance(part, shapely.Polygon) and part.area
    ]
    largest = max(parts, key=lambda part: part.area, default=None)
    return replace(line, outline=as_points(shapely.get_coordinates(largest.exterior)[:-1])) if largest else line
