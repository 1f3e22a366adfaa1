import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import shapely

from rastrum.formats.pages import FORMATS, page_bytes, parse_page
from rastrum.page import PERSON, Tag, edits
from rastrum.page.edits import table_paths, tables
from rastrum.page.edits.points import Handle
from rastrum.page.edits.settling import own_text
from rastrum.page.edits.table_grid import grid_of
from rastrum.page.edits.table_separators import add_separator, delete_separator, draw_separator, set_separator
from rastrum.page.edits.table_texts import cell_text, set_cell_text
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import as_polygon
from rastrum.page.grids import span_of
from rastrum.page.mesh import COLUMNS, ROWS
from table_support import XS, YS, entries, found_page, loose_page, ruled, sheet, warp, written


def dragged(page, how, axis, index, start, end):
    name = page.tables[0].id
    return set_separator(page, name, axis, index, how(grid_of(page, name).mesh, axis, index, start, end))


def assert_enclosed(page):
    """As PAGE demands, and OCR-D checks."""
    for cell in (each for each in page.regions if each.cell):
        for outer, inner in [(page.tables[0], cell), *((cell, line) for line in cell.lines)]:
            assert as_polygon(outer.outline).buffer(1.5).covers(as_polygon(inner.outline)), inner.id


def letters(page):
    texts = [*(line.text for line in page.lines), *map(own_text, page.regions)]
    return Counter("".join("".join(texts).split()))


@pytest.mark.parametrize("seed", range(4))
def test_a_missed_row_is_one_point_and_follows_its_neighbours(seed):
    move = warp(seed)
    page = found_page(ys=YS[:2] + YS[3:], move=move, lines=entries(XS, YS, move))
    after = add_separator(page, "t", ROWS, move([(130, 280)])[0])
    assert sheet(after) == sheet(found_page())
    assert np.abs(grid_of(after, "t").mesh.beyond(ROWS, move([(x, 280) for x in XS]))[2]).max() < 3
    assert sheet(delete_separator(after, "t", ROWS, 2)) == sheet(page)


def test_a_new_row_separator_goes_around_writing_that_hangs_low():
    low = written(650, 890, 285, "low", name="low")
    lines = [each for each in entries(XS, YS) if not each.text.startswith("2 3")]
    after = add_separator(found_page(ys=YS[:2] + YS[3:], lines=[*lines, low]), "t", ROWS, (150, 281))
    assert sheet(after)[1][3].endswith("low")
    assert not shapely.LineString(after.tables[0].row_separators[2].points).intersects(shapely.box(660, 273, 880, 285))


def test_a_column_cuts_what_plainly_spans_it_with_text_and_tags_and_mends_it_when_it_goes():
    wide = replace(
        written(110, 400, 130, "Anna Maria Huber", name="wide"), tags=(Tag(name="person", offset=11, length=5),)
    )
    page = found_page([100, 500], [100, 300], lines=[wide, written(110, 320, 200, "runs over", name="over")])
    after = add_separator(page, "t", COLUMNS, (300, 250))
    assert sheet(after) == [["Anna Maria\nruns over", "Huber"]]
    assert after.lines[-1].tags == (Tag(name="person", offset=0, length=5),)
    for mended in (delete_separator(after, "t", COLUMNS, 1), tables.merge_cells(after, [r.id for r in after.regions])):
        assert [(line.text, line.tags) for line in mended.lines] == [(wide.text, wide.tags), ("runs over", ())]


def test_lines_follow_a_separator_that_is_moved_tilted_or_bent():
    page = found_page()
    counts = {
        how: [text.count("\n") + 1 for text in sheet(dragged(page, how, ROWS, 1, (x, 190), (x, 228)))[0]]
        for how, x in ((table_paths.moved, 300), (table_paths.tilted, 900), (table_paths.bent, 370))
    }
    assert list(counts.values()) == [[3, 3, 3, 3], [2, 2, 2, 3], [2, 3, 2, 2]]


def test_the_border_takes_lines_in_and_lets_them_go():
    page = tables.make_table(loose_page(entries(XS, YS)), ruled(XS, YS[:-1]))
    name = page.tables[0].id
    assert [len(each.lines) for each in page.regions if not each.cell] == [8]
    grown = add_separator(page, name, ROWS, (300, 600))
    assert sheet(grown) == sheet(found_page()) and all(each.cell for each in grown.regions)
    shrunk = delete_separator(grown, name, ROWS, 5)
    assert sheet(shrunk) == sheet(page) and set(shrunk.lines) == set(page.lines)
    dissolved = tables.dissolve_table(grown, name)
    assert (dissolved.tables, len(dissolved.regions), dissolved.lines) == ((), 1, grown.lines)


def test_a_line_that_was_put_in_another_cell_stays_there():
    page = found_page()
    first, second = page.regions[:2]
    page = swap(page, [replace(first, lines=first.lines[1:]), replace(second, lines=(*second.lines, first.lines[0]))])
    assert sheet(add_separator(page, "t", ROWS, (300, 580)))[0] == sheet(page)[0]


def test_a_line_over_the_border_keeps_its_outline_and_stays_inside_its_cell_and_table_in_every_format():
    page = edits.move_points(found_page(), [Handle("l0_0_0", "baseline", 0)], -40, 0)
    page = dragged(page, table_paths.moved, ROWS, 1, (300, 190), (300, 163))
    assert min(x for x, _ in page.tables[0].outline) < 80
    assert [each.outline for each in page.lines[1:]] == [each.outline for each in found_page().lines[1:]]
    for format in FORMATS:
        assert_enclosed(parse_page(page_bytes(page, format)))
    back = dragged(page, table_paths.moved, ROWS, 1, (300, 163), (300, 190))
    assert as_polygon(back.regions[1].outline).equals(as_polygon(found_page().regions[1].outline))


def test_names_header_and_merged_cells_keep_their_places():
    page = tables.merge_cells(tables.set_header(found_page(), "t", 1), ["c0_1", "c0_2"])
    page = tables.name_column(tables.name_column(page, "t", 1, "Name"), "t", 3, "Age\n")
    page = add_separator(page, "t", COLUMNS, (492, 300))
    assert page.tables[0].column_names == ("", "Name", "", "", "Age")
    assert [span_of(each) for each in page.regions if each.cell.header] == [(0, 0, 1, 1), (0, 1, 1, 3), (0, 4, 1, 1)]
    page = tables.split_cells(delete_separator(page, "t", COLUMNS, 2), ["c0_1"])
    assert sheet(page) == sheet(found_page()) and sum(each.cell.header for each in page.regions) == 4
    assert [each.cell.row for each in tables.read_by_column(page, "t", True).regions[:5]] == [0, 1, 2, 3, 4]


def test_a_table_that_has_only_cells_can_be_edited_and_overlapping_ones_lose_nothing():
    page = found_page()
    twin = replace(page.regions[5], id="twin", lines=(), text="typed")
    bare = replace(page.tables[0], row_separators=(), column_separators=())
    page = replace(page, regions=(*page.regions[:-1], twin), tables=(bare,))
    after = delete_separator(page, "t", ROWS, 1)
    assert letters(after) == letters(page) and len(after.regions) == 16


@pytest.mark.parametrize(
    ("before", "typed", "lines", "own"),
    [
        ([], "no line", [], "no line"),
        ([""], "one", ["one"], ""),
        (["", ""], "one\ntwo", ["one", "two"], ""),
        (["", ""], "in one run", ["", ""], "in one run"),
        (["", ""], "a\nb\nc", ["", ""], "a\nb\nc"),
        (["", "", ""], "\nsecond", ["", "second", ""], ""),
        (["x", "y"], "a\nb\nc", ["a", "b c"], ""),
        (["x", "y"], "", ["", ""], ""),
    ],
)
def test_typing_in_a_cell(before, typed, lines, own):
    written_lines = [written(110, 200, 125 + 25 * at, text, name=f"l{at}") for at, text in enumerate(before)]
    cell = set_cell_text(found_page(lines=written_lines), "c0_0", typed).regions[0]
    assert ([line.text for line in cell.lines], cell.text, cell.made_by) == (lines, own, PERSON)
    assert cell_text(cell).split() == typed.split()


def any_edit(page, chance):
    name = page.tables[0].id
    grid, axis = grid_of(page, name), chance.choice([ROWS, COLUMNS])
    index = chance.randint(0, grid.mesh.count(axis))
    start, end = [(chance.uniform(-50, 1050), chance.uniform(-50, 750)) for _ in range(2)]
    near = start[0] + chance.uniform(-90, 90), start[1] + chance.uniform(-90, 90)
    ids = [chance.choice(grid.cells).id for _ in range(2)]
    how = chance.choice([table_paths.moved, table_paths.tilted, table_paths.bent])
    return chance.choice(
        [
            lambda: add_separator(page, name, axis, start),
            lambda: draw_separator(page, name, (start, near, end)),
            lambda: delete_separator(page, name, axis, index),
            lambda: dragged(page, how, axis, index, start, near),
            lambda: dragged(page, how, axis, index, start, end),
            lambda: tables.merge_cells(page, ids),
            lambda: tables.split_cells(page, [cell.id for cell in grid.cells]),
            lambda: tables.set_header(page, name, index),
            lambda: tables.read_by_column(page, name, bool(axis)),
        ]
    )()


@pytest.mark.parametrize("seed", range(20))
def test_any_edits_leave_a_whole_grid_and_every_letter(seed):
    chance = random.Random(seed)
    page = found_page(move=warp(seed), lines=entries(XS, YS, warp(seed))[:-6])
    page = replace(set_cell_text(page, "c4_2", "typed here"), right_to_left=seed % 3 == 0)
    page = edits.set_text(page, "l1_1_0", "a longer line of words")
    wanted = letters(page)
    for _ in range(12):
        page = any_edit(page, chance)
        grid = grid_of(page, "t")
        assert letters(page) == wanted
        assert grid.table == page.tables[0]
        covered = np.zeros((grid.mesh.rows, grid.mesh.columns), int)
        for row, column, down, across in map(span_of, grid.cells):
            covered[row : row + down, column : column + across] += 1
        assert (covered == 1).all()
        assert all(shapely.Polygon(cell.outline).is_valid for cell in grid.cells)
        assert_enclosed(page)
        names = [each.id for each in (*page.regions, *page.lines)]
        assert len(set(names)) == len(names)
        assert np.ptp([at for at, each in enumerate(page.regions) if each.cell]) == len(grid.cells) - 1
    assert letters(tables.dissolve_table(page, "t")) == wanted
