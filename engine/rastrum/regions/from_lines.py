"""Regions from the lines that stand together, in reading order."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.lines._shared.spacing import line_spacings
from rastrum.methods import View, register
from rastrum.page import Line, Points, Region
from rastrum.page.geometry import as_array, box_outline, length, valid_outline
from rastrum.regions._shared.line_chains import NARROW, LineExtents, find_blocks
from rastrum.regions._shared.xy_cut import reading_order

ALIGNED = np.cos(np.radians(45))  # lines that are turned further are grouped apart
FULL_MARGIN = 0.5  # of the main text's lines: a margin with more is a column
BRIDGED = 1.5  # line spacings: gaps up to twice this are filled in a region's outline
CLEARANCE = 0.2  # line spacings between the lines and that outline


@dataclass(frozen=True)
class FromLinesParameters:
    pass


@register("regions", "from-lines", FromLinesParameters)
def from_lines(view: View, parameters: FromLinesParameters) -> list[Points]:
    """Find the lines on the whole page first, then group those that stand together."""
    # The pipeline calls `group_lines` once the lines are found; before that the page is one region.
    return [box_outline(0, 0, view.width - 1, view.height - 1)]


def group_lines(lines: Sequence[Line], right_to_left: bool = False) -> list[Region]:
    """Return regions in reading order. Writing that runs another way than most of the page comes last."""
    regions: list[Region] = []
    while lines:
        frame, aligned = _main_direction([_course(line) for line in lines], right_to_left)
        regions += _aligned_regions([line for line, is_in in zip(lines, aligned, strict=True) if is_in], frame)
        lines = [line for line, is_in in zip(lines, aligned, strict=True) if not is_in]
    return regions


def order_regions(regions: Sequence[Region], right_to_left: bool = False) -> list[Region]:
    """Return the regions in reading order, judged by their outlines."""
    shapes = [
        as_array(region.outline or [p for line in region.lines for p in line.baseline] or [0, 0]) for region in regions
    ]
    courses = [_course(line) for region in regions for line in region.lines] or [np.array([[0.0, 0.0], [1.0, 0.0]])]
    frame, _ = _main_direction(courses, right_to_left)
    boxes = np.array([_box(shape @ frame) for shape in shapes]).reshape(-1, 4)
    return [regions[index] for index in reading_order(boxes, _spacing(courses))]


def _course(line: Line) -> Array:
    """Return the baseline; for a line without one, the foot of its outline."""
    if len(line.baseline) > 1:
        return as_array(line.baseline)
    left, _, right, bottom = _box(as_array(line.outline or line.baseline or [0, 0]))
    return np.array([[left, bottom], [right, bottom]])


def _box(points: Array) -> Array:
    return np.r_[points.min(axis=0), points.max(axis=0)]


def _spacing(courses: Sequence[Array]) -> float:
    return max(
        float(
            np.median(
                line_spacings(courses, max(map(length, courses)) / 10, range(0, len(courses), 1 + len(courses) // 60))
            )
        ),
        1.0,
    )


def _main_direction(courses: Sequence[Array], right_to_left: bool) -> tuple[Array, Array]:
    """Return the matrix that makes most lines level and read to the right, and which lines those are."""
    chords = np.array([each[-1] - each[0] for each in courses]) + np.array([1e-6, 0])
    lengths = np.hypot(*chords.T)
    units = chords / lengths[:, None]
    tried = units[np.argsort(-lengths)[:50]]
    best = tried[((tried @ units.T > ALIGNED) @ lengths).argmax()]
    aligned = units @ best > ALIGNED
    cos, sin = (total := chords[aligned].sum(axis=0)) / np.hypot(*total)
    return np.array([[cos, -sin], [sin, cos]]) * (-1 if right_to_left else 1, 1), aligned


def _aligned_regions(lines: Sequence[Line], frame: Array) -> list[Region]:
    courses = [_course(line) for line in lines]
    spacing = _spacing(courses)
    extents = LineExtents.of([each @ frame / spacing for each in courses])
    blocks = find_blocks(extents)
    boxes = np.array(
        [
            (
                extents.lefts[each].min(),
                extents.levels[each].min() - 0.5,
                extents.rights[each].max(),
                extents.levels[each].max(),
            )
            for each in blocks
        ]
    )
    order = reading_order(boxes, 1.0)
    notes = _margin_notes(boxes, np.array([len(each) for each in blocks]))
    order.sort(key=notes.__getitem__)
    return [
        _region([lines[index] for index in blocks[place]], spacing, "marginalia" if notes[place] else "")
        for place in order
    ]


def _margin_notes(boxes: Array, counts: Array) -> Array:
    """Return which blocks are narrow ones beside the main text, in a margin that is mostly empty."""
    widths = boxes[:, 2] - boxes[:, 0]
    main = widths > NARROW * widths[np.argmax(widths * counts)]
    middles = (boxes[:, 0] + boxes[:, 2]) / 2
    in_margin = ~((middles[:, None] > boxes[main, 0]) & (middles[:, None] < boxes[main, 2])).any(axis=1)
    beside = ((boxes[:, 1, None] < boxes[main, 3]) & (boxes[:, 3, None] > boxes[main, 1])).any(axis=1)
    notes = in_margin & beside
    # The narrow columns of a table are about as full as its wide ones.
    return notes & (counts[in_margin].sum() < FULL_MARGIN * counts[main].sum())


def _region(lines: Sequence[Line], spacing: float, kind: str) -> Region:
    shapes = [shapely.multipoints(as_array(line.outline + line.baseline or [0, 0])).convex_hull for line in lines]
    outline = shapely.get_coordinates(_envelope(shapes, spacing).exterior)
    return Region(outline=valid_outline(outline), lines=tuple(lines), kind=kind)


def _envelope(shapes: Sequence[shapely.Geometry], spacing: float) -> shapely.Polygon:
    """Growing and shrinking fills the gaps between lines, and keeps the bay that a picture or a note stands in."""
    for reach in (BRIDGED * spacing, 4 * spacing):
        grown = shapely.union_all(shapely.buffer(shapes, reach, quad_segs=2, join_style="mitre", mitre_limit=1.5))
        closed = grown.buffer(CLEARANCE * spacing - reach, join_style="mitre").simplify(0.15 * spacing)
        # Shrinking can clip a sharp corner.
        clipped = [shape.buffer(0.1 * spacing, join_style="mitre") for shape in shapes if not closed.covers(shape)]
        if isinstance(whole := shapely.union_all([closed, *clipped]), shapely.Polygon) and not whole.is_empty:
            return whole
    return shapely.GeometryCollection(shapes).convex_hull.buffer(CLEARANCE * spacing, join_style="mitre")
