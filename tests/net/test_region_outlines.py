"""Regions' outlines, around lines that are laid out here."""

from itertools import combinations

import numpy as np
import pytest
import shapely

from rastrum.page import Line, Region
from rastrum.page.geometry import as_points, band_around, box_outline, direction, length
from rastrum.regions._shared.outlines import with_outlines

SIZE = 30
LEVEL = np.array([1.0, 0.0])


def block(rows, level=LEVEL):
    """Each row is a line's left end, right end and height."""
    frame = np.array([level, (-level[1], level[0])])
    baselines = [np.array([(left, y), (right, y)]) @ frame for left, right, y in rows]
    return Region(lines=tuple(Line(baseline=as_points(each), outline=band_around(each, 20, 6)) for each in baselines))


def column(left, right, count=12):
    return [(left, right, 100 + SIZE * row) for row in range(count)]


def shapes(regions):
    return [shapely.Polygon(region.outline) for region in regions]


def test_a_lone_region_is_a_box():
    (region,) = with_outlines([block(column(100, 500))], LEVEL, SIZE)
    assert (
        shapely.Polygon(region.outline)
        .normalize()
        .equals_exact(shapely.box(96.4, 76.4, 503.6, 439.6).normalize(), 0.01)
    )


def test_a_page_number_that_touches_the_first_line_takes_a_corner():
    main, number = with_outlines(
        [block([(100, 460, 100), *column(100, 500)[1:]]), block([(460, 495, 100)])], LEVEL, SIZE
    )
    assert (len(main.outline), len(number.outline)) == (6, 4)
    assert not shapely.intersects(*shapes([main, number]))
    assert length(main.lines[0].baseline) > 0.95 * 360


def test_a_note_is_left_out_of_a_column_whose_one_long_line_runs_past_it():
    rows = [(100, 800, 100), *column(100, 500)[1:]]
    main, note = with_outlines([block(rows), block([(560, 640, 250), (560, 640, 280)])], LEVEL, SIZE)
    assert not shapely.intersects(*shapes([main, note]))
    assert len(main.outline) <= 8


def test_the_text_steps_around_an_initial():
    initial = box_outline(100, 75, 160, 135)
    (main,) = with_outlines([block([(170, 500, 100), (170, 500, 130), *column(100, 500)[2:]])], LEVEL, SIZE, [initial])
    assert not shapely.Polygon(main.outline).intersects(shapely.Polygon(initial))
    assert len(main.outline) == 6


@pytest.mark.parametrize("seed", range(40))
def test_neighbours_keep_apart_and_hold_their_lines_however_ragged_the_gutter(seed):
    random = np.random.default_rng(seed)
    angle = random.choice([0, random.uniform(-np.pi, np.pi)])
    level = np.array([np.cos(angle), np.sin(angle)])
    heights = 100 + SIZE * np.arange(14)
    gutter = 500 + random.normal(0, 0.03) * heights + random.normal(0, 6, len(heights))
    starts = 100 + random.uniform(0, 25, len(heights))
    noted = slice(first := random.integers(10), first + random.integers(1, 4))
    regions = [
        block(zip(starts, gutter - random.uniform(0, 20, len(heights)), heights, strict=True), level),
        block([(x, 900, y) for x, y in zip(gutter, heights, strict=True)], level),
        block([(0, x - 3, y) for x, y in zip(starts[noted], heights[noted], strict=True)], level),
    ]
    placed = with_outlines(regions, level, SIZE)
    assert not any(shapely.intersects(*pair) for pair in combinations(shapes(placed), 2))
    for before, after, shape in zip(regions, placed, shapes(placed), strict=True):
        assert shape.is_valid
        for old, new in zip(before.lines, after.lines, strict=True):
            assert shape.covers(shapely.Polygon(new.outline)) and shape.covers(shapely.LineString(new.baseline))
            assert length(new.baseline) > 0.88 * length(old.baseline)
            assert direction(new.baseline) @ level > 0.99
