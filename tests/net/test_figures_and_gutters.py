"""Figures and regions, from maps that are drawn here."""

from dataclasses import replace

import numpy as np
import pytest

from rastrum.detector.evidence import CELL
from rastrum.detector.layout_features import LineLayout
from rastrum.detector.maps import BASELINE, FIGURES, LAYOUT_MAPS, Figure, Role
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.weights import load_detector
from rastrum.page.zones import Zone
from rastrum.regions._shared.figures import find_figures
from rastrum.regions._shared.grouping import group_by_model

SIDE, SIZE = 90, 3


def maps_with(*figures, baselines=()):
    """The page's pixels are cells. A figure is its kind and its cells; a baseline is its row and its columns."""
    layout = np.zeros((SIDE, SIDE, LAYOUT_MAPS), np.float32)
    lines = np.zeros((CELL * SIDE, CELL * SIDE, 3), np.float32)
    layout[..., Role.MAIN] = layout[..., FIGURES.start + Figure.NONE] = 1
    for figure, cells in figures:
        layout[cells][..., FIGURES] = np.eye(len(Figure))[figure]
    for row, left, right in baselines:
        lines[CELL * row, CELL * left : CELL * right, BASELINE] = 1
    return PageMaps(layout, np.ones((SIDE, SIDE)), lines[..., 0], SIZE, np.eye(2, 3), (SIDE, SIDE), lines)


def test_an_initials_box_ends_where_its_lines_begin():
    beside = [(row, 18, 60) for row in (12, 15, 18)]
    (initial,) = find_figures(maps_with((Figure.INITIAL, np.s_[10:20, 10:21]), baselines=beside))
    assert (initial.kind, np.max(initial.outline, axis=0).tolist()) == (Zone.INITIAL, [17.5, 19.5])


@pytest.mark.parametrize(("end", "bottom"), [(22, 19.5), (40, 38.5)])
def test_an_initials_box_takes_in_a_long_faint_flourish_but_not_its_own_blur(end, bottom):
    maps = maps_with((Figure.INITIAL, np.s_[10:20, 10:18]), baselines=[(row, 18, 60) for row in (12, 15, 18)])
    maps.layout[20:end, 11:13, FIGURES] = (np.eye(len(Figure))[Figure.NONE] + np.eye(len(Figure))[Figure.INITIAL]) / 2
    (initial,) = find_figures(maps)
    assert np.max(initial.outline, axis=0)[1] == bottom


def test_an_initial_that_begins_no_line_is_a_picture():
    assert [each.kind for each in find_figures(maps_with((Figure.INITIAL, np.s_[10:25, 10:25])))] == [Zone.PICTURE]


def test_a_stamp_that_touches_a_picture_is_a_figure_of_its_own():
    maps = maps_with((Figure.PICTURE, np.s_[10:30, 10:30]), (Figure.STAMP, np.s_[15:22, 30:37]))
    assert [each.kind for each in find_figures(maps)] == [Zone.PICTURE, Zone.STAMP]


def test_facing_pages_are_two_regions_even_if_the_classifier_would_join_all_lines():
    classifiers = load_detector().layout
    joining = replace(classifiers, together=replace(classifiers.together, output_bias=np.array(100.0)))

    def sizes(*spans):
        baselines = [[(left, y), (right, y)] for left, right in spans for y in range(10, 10 + 8 * SIZE, SIZE)]
        return [len(group.lines) for group in group_by_model(LineLayout(baselines, maps_with(), False), joining)]

    assert sizes((5, 44), (45, 85)) == [8, 8]
    assert sizes((5, 70), (72, 80)) == [16]  # entries and their sums
    assert sizes((5, 15), (75, 85)) == [8, 8]  # lists on either side of a letterhead
