"""The table finder on maps that are drawn here, so that its geometry is tested apart from any model."""

from dataclasses import replace

import cv2
import numpy as np
import pytest

from rastrum.detector.maps import COLUMN_BORDER, END, FIRST_LINE, LAYOUT_MAPS, ROW_BORDER, START, Role
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line
from rastrum.page.geometry import as_points, as_polygon, box_outline, scaling
from rastrum.page.grids import build_table
from rastrum.page.review import DOUBTFUL_LAYOUT
from rastrum.tables.borders import find_tables, grid_from_maps
from table_support import XS, YS, entries, ruled, unmoved, warp, written

SIZE, CELL = 28, 9  # pixels to a line, and to a cell of the maps
SHAPE = 100, 120


def painted(paths, thickness):
    fine = np.zeros((SHAPE[0] * CELL, SHAPE[1] * CELL), np.uint8)
    cv2.polylines(fine, [np.int32(path) + CELL // 2 for path in paths], False, 255, thickness)
    return cv2.resize(fine, SHAPE[::-1], interpolation=cv2.INTER_AREA) / np.float32(255)


def bodies(lines):
    return painted([np.array(line.baseline) - (0, 6) for line in lines], 22)


def maps_of(grids, cells, header=(), rows=0.9):
    layout = np.zeros((*SHAPE, LAYOUT_MAPS), np.float32)
    layout[..., COLUMN_BORDER] = 0.9 * painted([each.points for grid in grids for each in grid.column_separators], 12)
    layout[..., ROW_BORDER] = rows * painted([each.points for grid in grids for each in grid.row_separators], 12)
    layout[..., Role.HEADER_CELL] = bodies(header)
    layout[..., Role.CELL] = (bodies(cells) - layout[..., Role.HEADER_CELL]).clip(0)
    layout[..., FIRST_LINE] = 0.3 + 0.6 * rows * bodies([line for line in cells if line.text.endswith(" 0")])
    fine = np.zeros((4 * SHAPE[0], 4 * SHAPE[1], 3), np.float32)
    return PageMaps(layout, np.ones(SHAPE), fine[..., 0].copy(), SIZE / CELL, scaling(CELL, CELL), (1080, 900), fine)


def cells_of(found):
    return build_table(found.table, found.lines, spans=found.spans, header_rows=found.header_rows)[1]


def is_right(cells):
    return all(line.text.startswith(f"{each.cell.row} {each.cell.column} ") for each in cells for line in each.lines)


def folded(points):
    x, y = np.asarray(points, float).T
    return np.column_stack([x, y + 26 * np.exp(-np.abs(x - 500) / 120) + 12 * (x > 500)])


@pytest.mark.parametrize("move", [unmoved, folded, *map(warp, range(4))])
def test_rows_and_columns_follow_a_tilted_or_folded_page(move):
    random = np.random.default_rng(1)
    lines = [line for line in entries(XS, YS, move) if line.text.startswith("0") or random.random() < 0.85]
    (found,), rest = find_tables(lines, maps_of([ruled(XS, YS, move)], lines))
    cells = cells_of(found)
    assert not rest and len(cells) == 20 and is_right(cells)
    assert all(as_polygon(each.outline).area > 5000 for each in cells)


def test_an_index_has_a_row_for_each_line_though_no_border_shows():
    levels = range(100, 600, SIZE)
    lines = entries(XS, levels, depth=1)
    (found,), _ = find_tables(lines, maps_of([ruled(XS, [100, 600])], lines, rows=0))
    assert len(cells_of(found)) == len(lines) and is_right(cells_of(found))


def test_prose_in_ruled_columns_is_no_table():
    lines = entries([100, 500, 900], [100, 700], depth=18)
    assert find_tables(lines, maps_of([ruled([100, 500, 900], [100, 700])], [])) == ([], lines)
    assert find_tables([], maps_of([], [])) == ([], [])


def test_prose_between_two_tables_stays_outside_both():
    upper, lower = [60, 150, 240, 330], [560, 650, 740, 830]
    cells, prose = entries(XS, upper) + entries(XS[1:], lower), [written(100, 900, y) for y in range(385, 530, SIZE)]
    found, rest = find_tables(cells + prose, maps_of([ruled(XS, upper), ruled(XS[1:], lower)], cells))
    assert rest == prose and [len(cells_of(each)) for each in found] == [12, 9]
    assert all(is_right(cells_of(each)) for each in found)


def test_a_header_is_marked_and_an_empty_column_is_kept():
    lines = [line for line in entries(XS, YS) if line.text.split()[1] != "2"]
    header = [line for line in lines if line.text.startswith("0")]
    (found,), _ = find_tables(lines, maps_of([ruled(XS, YS)], lines, header))
    assert found.header_rows == 1 and is_right(cells_of(found))


def test_a_double_rule_is_one_separator():
    lines = entries(XS, YS)
    (found,), _ = find_tables(lines, maps_of([ruled([100, 220, 488, 512, 640, 900], YS)], lines))
    assert len(found.table.column_separators) == 5 and is_right(cells_of(found))


def test_a_faint_border_is_doubtful_and_plain_ones_are_not():
    lines = entries(XS, [100, 190, 254, 340, 430])
    maps = maps_of([ruled(XS, [100, 190, 260, 340, 430])], lines)
    maps.layout[26:32, :, ROW_BORDER] *= 0.5
    maps.layout[29:33, :, FIRST_LINE] = 0.6
    (found,), _ = find_tables(lines, maps)
    assert [each.confidence < DOUBTFUL_LAYOUT for each in found.table.row_separators[1:-1]] == [False, True, False]


@pytest.mark.parametrize("has_break", [True, False])
def test_a_line_across_a_border_is_cut_only_where_it_breaks(has_break):
    lines = [line for line in entries(XS, YS) if not line.text.startswith("2")] + [written(300, 620, 330, "across")]
    maps = maps_of([ruled(XS, YS)], lines)
    maps.lines[145:151, 221:226, [START, END]] = 0.8 * has_break
    (found,), _ = find_tables(lines, maps)
    held = [(each.cell.column, each.cell.column_span) for each in cells_of(found) if each.cell.row == 2 and each.lines]
    assert held == ([(1, 1), (2, 1)] if has_break else [(1, 2)])
    parts = [line for line in found.lines if line.text == "across"]
    assert sum(as_polygon(part.outline).area for part in parts) == pytest.approx(as_polygon(lines[-1].outline).area)


@pytest.mark.parametrize("seed", range(25))
def test_noise_loses_no_line_and_raises_nothing(seed):
    random = np.random.default_rng(seed)
    starts = random.uniform(0, 1, (random.choice([1, 9, 60]), 2)) * random.choice([0, 30, 900], 2)
    lines = [
        Line(
            id=str(number), baseline=as_points([start, start + random.normal(0, 1, 2) * random.choice([0, 5, 150], 2)])
        )
        for number, start in enumerate(starts)
    ]
    maps = maps_of([], [])
    maps = replace(maps, layout=random.random(maps.layout.shape, np.float32), lines=maps.lines + random.random())
    found, rest = find_tables(lines, maps)
    held = [line for each in found for cell in cells_of(each) for line in cell.lines]
    kept = np.array([point for line in held + rest for point in line.baseline])
    assert all(np.abs(kept[:, 0] - line.baseline[0][0]).min() < 0.01 for line in lines)
    grid_from_maps(lines, maps, box_outline(0, 0, 1000, 900))


def test_a_box_that_a_person_drew_needs_no_word_from_the_roles():
    lines, box = entries(XS, YS), box_outline(60, 70, 950, 680)
    table, cells = build_table(grid_from_maps(lines, maps_of([ruled(XS, YS)], []), box), lines)
    assert is_right(cells) and as_polygon(table.outline).bounds == pytest.approx((60, 70, 950, 680), abs=8)
    assert grid_from_maps(lines, maps_of([], []), box) is None
