import random
from dataclasses import replace

import numpy as np
import pytest
import shapely

from rastrum.page import Cell, Region
from rastrum.page.geometry import box_outline
from rastrum.page.grid_from_cells import grid_from_cells
from rastrum.page.grids import build_table, span_of
from rastrum.page.mesh import Mesh
from table_support import XS, YS, entries, ruled, warp, written


@pytest.mark.parametrize("seed", range(8))
def test_cells_tile_a_bent_table_and_hold_their_lines_in_order(seed):
    def move(points):
        turn = np.linalg.matrix_power([[0, 1], [-1, 0]], seed % 4)
        return warp(seed)(points) @ turn + 1000

    lines = entries(XS, YS, move)
    table, cells = build_table(ruled(XS, YS, move), random.Random(seed).sample(lines, len(lines)))
    assert [line for cell in cells for line in cell.lines] == lines
    assert all(line.text.startswith(f"{each.cell.row} {each.cell.column}") for each in cells for line in each.lines)
    areas = [shapely.Polygon(cell.outline) for cell in cells]
    assert all(area.is_valid for area in areas)
    assert sum(area.area for area in areas) == pytest.approx(shapely.Polygon(table.outline).area, rel=1e-3)


def test_a_line_written_on_a_rule_belongs_above_it_and_one_outside_to_the_nearest_cell():
    _, cells = build_table(ruled(XS, YS), [written(110, 200, 192, "on"), written(920, 990, 700, "out")])
    assert [cell.lines[0].text for cell in (cells[0], cells[-1])] == ["on", "out"]


@pytest.mark.parametrize(("right_to_left", "expected"), [(False, "abc"), (True, "bac")])
def test_lines_side_by_side_in_a_cell_follow_the_writing(right_to_left, expected):
    lines = [written(230, 400, 170, "c"), written(400, 480, 130, "b"), written(230, 380, 134, "a")]
    _, cells = build_table(ruled(XS, YS), lines, right_to_left=right_to_left)
    assert "".join(line.text for cell in cells for line in cell.lines) == expected
    assert cells[0].cell.column == (3 if right_to_left else 0)


def test_spans_are_trimmed_and_never_overlap():
    spans = [(0, 0, 1, 2), (0, 1, 2, 1), (3, 3, 10**6, 10**6), (-1, 0, 2, 2), (9, 9, 2, 2)]
    _, cells = build_table(replace(ruled(XS, YS), by_column=True), entries(XS, YS), spans=spans, header_rows=1)
    assert [span_of(cell) for cell in cells if len(cell.lines) > 2] == [(0, 0, 1, 2), (3, 3, 2, 1)]
    assert [cell.cell.row for cell in cells[:5]] == [0, 1, 2, 3, 4]
    assert [cell.cell.header for cell in cells] == [cell.cell.row == 0 for cell in cells]


@pytest.mark.parametrize("seed", range(4))
def test_separators_come_back_from_cells_although_some_are_missing(seed):
    table, cells = build_table(ruled(XS, YS, warp(seed)), [], spans=[(1, 1, 2, 2)])
    kept = cells[1:-1]
    found, same = grid_from_cells(replace(table, row_separators=(), column_separators=()), kept)
    assert same == kept
    assert np.abs(Mesh(found).crossings - Mesh(table).crossings).max() < 4


def test_gaps_in_the_numbers_close_and_a_span_of_a_million_shrinks():
    cells = [
        Region(outline=box_outline(0, 0, 50, 50), cell=Cell(table="t", row=5, column=1)),
        Region(outline=box_outline(0, 50, 50, 90), cell=Cell(table="t", row=6, column=1, row_span=10**6)),
    ]
    table, found = grid_from_cells(replace(ruled(XS, YS), column_names=("", "Name")), cells)
    assert [span_of(cell) for cell in found] == [(0, 0, 1, 1), (1, 0, 1, 1)]
    assert [each.points[0][1] for each in table.row_separators] == [0, 50, 90]
    assert table.column_names == ("Name",)
