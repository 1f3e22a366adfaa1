from dataclasses import replace

import numpy as np
import pytest

from rastrum.editing.tables import propose_table
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.page import ReviewState
from rastrum.page.edits import tables
from rastrum.page.edits.table_grid import grid_of, grids_of
from rastrum.page.edits.table_texts import set_cell_text
from rastrum.page.geometry import box_outline
from rastrum.page.grids import span_of
from rastrum.page.template_notes import misfit
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.tables._shared.gaps import grid_from_lines
from rastrum.tables._shared.templates import fit_template
from support import SAMPLES
from table_support import FORM, NAMES, XS, YS, entries, found_page, loose_page, register, sheet, template, warp, written


def places(grid):
    return {(line.text, f"{cell.cell.row} {cell.cell.column}") for cell in grid.cells for line in cell.lines}


def is_right(grid):
    return bool(places(grid)) and all(one == other for one, other in places(grid))


@pytest.mark.parametrize("seed", range(4))
def test_a_tilted_register_gets_its_rows_and_columns_from_its_lines(seed):
    def move(points):
        return (warp(seed)(points) - 500) @ np.linalg.matrix_power([[0, 1], [-1, 0]], seed) + 550

    page = loose_page(register(seed, move), (1100, 1100))
    page = tables.make_table(page, grid_from_lines(page.lines, box_outline(40, 40, 1060, 1060)))
    assert is_right(grids_of(page)[0]) and all(region.cell for region in page.regions)


def test_a_ledger_with_one_line_to_a_row():
    lines = entries(XS, range(100, 500, 28), depth=1)
    page = tables.make_table(loose_page(lines), grid_from_lines(lines, box_outline(90, 90, 910, 520)))
    assert (len(sheet(page)), len(sheet(page)[0])) == (14, 4) and len(page.regions) == len(lines)


def test_a_ledger_whose_first_column_is_often_empty():
    lines = entries(XS[:4], range(100, 500, 28), depth=1)
    lines = [line for line in lines if line.id not in {f"l{row}_0_0" for row in (1, 4, 5, 8, 11)}]
    page = tables.make_table(loose_page(lines), grid_from_lines(lines, box_outline(90, 90, 650, 520)))
    assert (len(sheet(page)), len(sheet(page)[0])) == (14, 3)


@pytest.mark.parametrize("count", [0, 1, 12])
def test_a_box_around_prose_or_nothing_is_one_cell(count):
    lines = [written(100, 800 - 9 * at, 130 + 28 * at) for at in range(count)]
    table = grid_from_lines(lines, box_outline(50, 50, 900, 600))
    assert (len(table.row_separators), len(table.column_separators)) == (2, 2)


@pytest.mark.parametrize(("shift", "scale", "degrees"), [(0, 1, 0), (70, 1, 1.5), (-60, 1.08, -2), (120, 0.88, 0.5)])
def test_a_template_follows_shift_scale_and_skew_and_keeps_an_empty_column(shift, scale, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    lines = register(5, lambda points: scale * np.array(points) @ [[cos, sin], [-sin, cos]] + (shift, 50), skip=[2])
    page = fit_template(tables.merge_cells(template(), ["c0_3", "c0_4"]), loose_page(lines, (1000, 1100)))
    [grid] = grids_of(page)
    assert (grid.table.column_names, grid.header_rows, page.state) == (NAMES, 1, ReviewState.SEGMENTED)
    assert {pair for pair in places(grid) if pair[0] != pair[1]} == {("0 4", "0 3")}
    assert span_of(grid.cell_at(0, 4)) == (0, 3, 1, 2) and set(page.lines) == set(lines)


def test_the_rows_of_a_found_table_stay_and_its_missing_column_is_added():
    ys = [70, 150, 390, 510, 870]
    page = fit_template(template(), found_page(FORM[:2] + FORM[3:], ys, lines=register(3, np.array), size=(1000, 1100)))
    [grid] = grids_of(page)
    assert np.allclose([each.points[0][1] for each in grid.table.row_separators], ys, atol=8)
    assert all(one[-1] == other[-1] for one, other in places(grid))


def test_a_single_page_fits_both_sides_of_a_double_one_and_the_reverse():
    right = [replace(each, id=f"{each.id}r") for each in register(2, lambda points: np.add(points, (960, 0)))]
    both = fit_template(template(), loose_page([*register(1, np.array), *right], (2000, 1100)))
    assert [is_right(grid) for grid in grids_of(both)] == [True, True]
    spread = template([*FORM[:-1], 1000, 1300, 1380, 1700, 1900], (2000, 1100))
    [half] = grids_of(fit_template(spread, loose_page(register(4, np.array, [50, 350, 430, 750, 950]), (1000, 1100))))
    assert is_right(half) and half.table.column_names == NAMES[:4]


def test_a_page_of_another_form_is_flagged_and_not_forced():
    xs = [100, 300, 520, 720, 900]
    prose = loose_page([written(100, 880, 130 + 28 * at, name=f"l{at}") for at in range(25)], (1000, 1100))
    for page in (prose, found_page(xs, [70, 150, 870], lines=register(1, np.array, xs), size=(1000, 1100))):
        after = fit_template(template(), page)
        assert misfit(after) and after.regions == page.regions
    assert all(each.confidence < 0.5 for each in grid_of(after, "t").table.column_separators)


def test_a_template_leaves_what_people_did():
    page = found_page(FORM, YS, lines=register(1, np.array), size=(1000, 1100))
    approved = replace(page, state=ReviewState.APPROVED)
    for kept in (approved, tables.set_header(page, "t", 1), set_cell_text(page, "c1_1", "typed")):
        assert fit_template(template(), kept) is kept


def test_a_box_around_the_sample_register_gives_its_cells():
    truth = read_page(SAMPLES / "06-register.xml")
    loose = tables.dissolve_table(truth, truth.tables[0].id)
    pipeline = Pipeline(open_scan(SAMPLES / "06-register.jpg"))
    page = tables.make_table(loose, propose_table(pipeline, Settings(), loose, truth.tables[0].outline))
    assert [row for row in sheet(page) if any(row)] == [row for row in sheet(truth) if any(row)]
