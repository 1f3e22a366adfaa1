"""A page's typed regions in reading order, from its lines and the detector's maps."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.detector.classifiers import LayoutClassifiers
from rastrum.detector.layout_features import LineLayout
from rastrum.detector.maps import Role
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line, Region
from rastrum.page.geometry import as_array, as_polygon, direction
from rastrum.page.zones import INTERLINEAR_LINE, Zone
from rastrum.regions._shared.figures import find_figures
from rastrum.regions._shared.grouping import LONGEST_ADDITION, group_by_model
from rastrum.regions._shared.habits import in_reading_order
from rastrum.regions._shared.outlines import with_outlines
from rastrum.regions.from_lines import group_lines

WITHIN = 0.8  # the share of a baseline inside a figure from which it is the figure's own
STEEPEST_LEVEL = 30  # degrees from the page's lines
CROWDED = 1.45  # line sizes between the lines above and below, within which a short line is an addition


def take_figures(lines: Sequence[Line], maps: PageMaps) -> tuple[list[Region], list[Line]]:
    """Return the figures, and the lines outside them. An initial or a stamp keeps its writing; a ruler's is none."""
    figures, rest = [], list(lines)
    for figure in find_figures(maps):
        shape = as_polygon(figure.outline)
        baselines = [shapely.linestrings(as_array(line.baseline)) for line in rest]
        inside = (
            shapely.length(shapely.intersection(baselines, shape)) >= WITHIN * shapely.length(baselines) if rest else []
        )
        own = [line for line, is_in in zip(rest, inside, strict=True) if is_in]
        rest = [line for line, is_in in zip(rest, inside, strict=True) if not is_in]
        if own and figure.kind != Zone.ARTEFACT:
            level = maps.to_cells([line.baseline[0] for line in own])[:, 1]
            points = maps.to_cells(
                [*figure.outline, *(point for line in own for point in line.outline + line.baseline)]
            )
            outline = maps.box(points.min(axis=0) - 0.2, points.max(axis=0) + 0.2)
            figure = replace(figure, outline=outline, lines=tuple(own[index] for index in np.argsort(level)))
        figures.append(figure)
    return figures, rest


def text_regions(
    lines: Sequence[Line],
    maps: PageMaps,
    classifiers: LayoutClassifiers,
    right_to_left: bool,
    figures: Sequence[Region] = (),
) -> list[Region]:
    level = maps.to_page[:, 0] / np.hypot(*maps.to_page[:, 0])
    is_level = [direction(line.baseline) @ level > np.cos(np.radians(STEEPEST_LEVEL)) for line in lines]
    regions = _level_regions(list(compress(lines, is_level)), maps, classifiers, right_to_left)
    # Writing that runs another way was added later, wherever there was room.
    turned = group_lines([line for line, is_in in zip(lines, is_level, strict=True) if not is_in], right_to_left)
    regions += [Region(lines=each.lines, kind=classifiers.kinds[Role.MARGIN]) for each in turned]
    initials = [figure.outline for figure in figures if figure.kind == Zone.INITIAL]
    return with_outlines(regions, level, maps.line_size, initials)


def _level_regions(
    lines: Sequence[Line], maps: PageMaps, classifiers: LayoutClassifiers, right_to_left: bool
) -> list[Region]:
    if not lines:
        return []
    layout = LineLayout([line.baseline for line in lines], maps, right_to_left)
    lines = [
        replace(line, kind=INTERLINEAR_LINE) if is_addition else line
        for line, is_addition in zip(lines, _additions(layout), strict=True)
    ]
    return [
        Region(lines=tuple(lines[index] for index in group.lines), kind=group.kind, kind_confidence=group.confidence)
        for group in in_reading_order(group_by_model(layout, classifiers), layout, classifiers.habits)
    ]


def _additions(layout: LineLayout) -> Array:
    """Return which lines are squeezed in between two longer ones."""
    (above, up), (below, down) = layout.above, layout.below
    is_shorter = layout.lengths < LONGEST_ADDITION * np.minimum(layout.lengths[above], layout.lengths[below])
    return is_shorter & (up + down < CROWDED * np.maximum(1, np.median(up)))
