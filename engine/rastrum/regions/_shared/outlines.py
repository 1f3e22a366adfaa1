"""Outlines as a person would draw them: a box, with a step where a neighbour is in the way."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.page import Line, Points, Region
from rastrum.page.geometry import as_array, as_points, as_polygon, direction, length, resample
from rastrum.regions._shared.notches import OUTWARDS, Stretches, notches_for, openings, touching

PADDING = 0.12  # line sizes around the lines
CLEARANCE = 1.5  # pixels between neighbours, and from a line to its region's edge, so that rounding keeps them apart
STRETCH = 1.5  # line sizes of a line that one box stands for
ASCENT, DESCENT = 0.65, 0.2  # of a line's height: the letters that a neighbour should leave it
CORE = 0.08  # line sizes above and below a baseline that no neighbour may take
TIP, LONGEST_TIP = 0.03, 0.4  # of a line's length, and in line sizes: its ends give way to a line that they touch
NARROWEST_STRIP = 2.0  # line sizes of bare paper, beside a notch
ALONG_THE_PAGE = np.cos(np.radians(12))


def with_outlines(
    regions: Sequence[Region], level: Array, size: float, initials: Sequence[Points] = ()
) -> list[Region]:
    """Return regions of lines with outlines that do not overlap. `level` is the unit vector along the page's lines.

    Where two regions' lines touch, the lines give way. A region with another's lines on all sides stays within it.
    """
    frames = [_frame(region.lines, level) for region in regions]
    limits = [_limits(region.lines, frame, size) for region, frame in zip(regions, frames, strict=True)]
    boxes = [_turned(shapely.box(*each), frame) for each, frame in zip(limits, frames, strict=True)]
    taken = [as_polygon(outline) for outline in initials]
    placed = list(regions)
    order = np.argsort(shapely.area(boxes)).tolist()
    for done, index in enumerate(order):
        lines, shape, frame = regions[index].lines, boxes[index], frames[index]
        earlier = [_turned(each, frame.T) for each in taken if each.intersects(shape)]
        later = [regions[other].lines for other in order[done + 1 :] if boxes[other].intersects(shape)]
        if earlier or later:
            others = [_stretches(each, frame, size) for each in later]
            shape = _turned(_notched(limits[index], _stretches(lines, frame, size), others, earlier, size), frame)
            inner = shape.buffer(-CLEARANCE, join_style="mitre")
            shapely.prepare(inner)
            lines = tuple(_within(line, inner) for line in lines)
        taken.append(shape)
        placed[index] = replace(regions[index], outline=_ring(shape), lines=lines)
    return placed


def _frame(lines: Sequence[Line], level: Array) -> Array:
    """Return the axes of a region's box, as rows: along the page, or along the lines if they run another way."""
    along = direction(as_array(max(lines, key=lambda line: len(line.outline)).baseline))
    along = level if along @ level > ALONG_THE_PAGE else along
    return np.array([along, (-along[1], along[0])])


def _limits(lines: Sequence[Line], frame: Array, size: float) -> Array:
    points = np.vstack([as_array(line.outline + line.baseline) for line in lines]) @ frame.T
    return np.r_[points.min(axis=0), points.max(axis=0)] + max(PADDING * size, 2 * CLEARANCE) * OUTWARDS


def _turned(shape: shapely.Polygon, matrix: Array) -> shapely.Polygon:
    return shapely.transform(shape, lambda points: points @ matrix)


def _ring(shape: shapely.Polygon) -> Points:
    return as_points(shapely.get_coordinates(shape.exterior)[:-1])


def _stretches(lines: Sequence[Line], frame: Array, size: float) -> Stretches:
    letters, cores = [], []
    for line in lines:
        long, points = length(line.baseline), resample(line.baseline, STRETCH * size) @ frame.T
        across, down = ahead = direction(points)
        points[[0, -1]] += np.outer((1, -1), ahead) * min(TIP * long, LONGEST_TIP * size)
        height = min(size, shapely.area(shapely.polygons(line.outline)) / long) if line.outline and long else size
        up = np.array([down, -across])
        letters.append(_swept(points, ASCENT * height * up, -DESCENT * height * up))
        cores.append(_swept(points, CORE * size * up, -CORE * size * up))
    return Stretches(*(np.vstack(each) + CLEARANCE * OUTWARDS for each in (letters, cores)))


def _swept(points: Array, one_way: Array, other_way: Array) -> Array:
    """Return a box for each step from one point to the next."""
    low = np.minimum(points[:-1], points[1:]) + np.minimum(one_way, other_way)
    return np.hstack([low, np.maximum(points[:-1], points[1:]) + np.maximum(one_way, other_way)])


def _notched(
    limits: Array, own: Stretches, others: Sequence[Stretches], taken: Sequence[shapely.Polygon], size: float
) -> shapely.Polygon:
    """Return the box without the `others`' lines and the outlines that are `taken`; whole if that would tear it."""
    box, cores = shapely.box(*limits), shapely.box(*(own.cores - CLEARANCE * OUTWARDS).T)
    notches = [
        notch for each in others for notch in notches_for(each[touching(each.letters, limits)], own, PADDING * size)
    ]
    grown = shapely.buffer(np.array(taken), CLEARANCE, join_style="mitre") if taken else ()
    shapes = [each for each in grown if not shapely.intersects(each.buffer(-CLEARANCE / 2), cores).any()]
    # The corner that a neighbour reaches into goes to it whole, where none of our lines is there.
    corners = [np.array(each.intersection(box).bounds) for each in shapes]
    strips = [
        strip for each in notches + corners for strip in openings(each, limits, own.letters, NARROWEST_STRIP * size)
    ]
    notches += [each for each in corners if not touching(own.cores, each).any()]
    cut = [shapely.box(*each) for each in notches + strips]
    middles = shapely.multipoints((own.cores[:, :2] + own.cores[:, 2:]) / 2)
    for obstacles in (shapes + cut, shapes):
        rest = box.difference(shapely.union_all(obstacles)) if obstacles else box
        # Slivers between two notches go first.
        trimmed = rest.buffer(-CORE * size, join_style="mitre").buffer(CORE * size, join_style="mitre")
        for part in (*shapely.get_parts(trimmed), *shapely.get_parts(rest)):
            if part.covers(middles):
                return shapely.Polygon(part.exterior).simplify(CLEARANCE / 3)
    return box


def _within(line: Line, area: shapely.Geometry) -> Line:
    shape, course = as_polygon(line.outline), shapely.linestrings(line.baseline)
    if not area.covers(shape) and (part := _largest(shape.intersection(area), "Polygon")):
        line = replace(line, outline=_ring(part))
    if not area.covers(course) and (part := _largest(course.intersection(area), "LineString")):
        line = replace(line, baseline=as_points(part.coords)) if part.length > course.length / 2 else line
    return line


def _largest(shapes: shapely.Geometry, kind: str) -> shapely.Geometry | None:
    parts = [part for part in shapely.get_parts(shapes) if part.geom_type == kind and not part.is_empty]
    return max(parts, key=lambda part: (part.area, part.length), default=None)
