"""Types, regions without lines and tables, under a person's edits and under segmenting again."""

import itertools
from dataclasses import replace

import pytest

from edit_support import by_id, ids, in_a_table, make_line, make_region, page_of, two_columns, typed, with_stamp
from rastrum.page import PERSON, edits
from rastrum.page.edits import merge_fresh
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import box_outline
from rastrum.page.review import doubtful_places, expected_corrections


def with_kinds(page, first, second, **options):
    return swap(page, [typed(by_id(page, "A"), first, **options), typed(by_id(page, "B"), second, **options)])


def kinds(page):
    return [region.kind for region in page.regions]


def layout(page):
    return [ids(region.lines) for region in page.regions]


FRESH = with_stamp(with_kinds(two_columns(shift=4), "MainZone", "MarginTextZone"))


def test_a_methods_type_is_replaced_and_a_persons_or_another_programs_stays():
    page = with_kinds(two_columns(), "RunningTitleZone", "MainZone")
    assert kinds(merge_fresh(page, FRESH)) == kinds(FRESH)
    reshaped = edits.set_outline(page, "A", box_outline(40, 60, 460, 320))
    ordered = edits.place_regions(page, ["B"], "A")
    assert by_id(merge_fresh(reshaped, FRESH), "A").kind == by_id(merge_fresh(ordered, FRESH), "A").kind == "MainZone"
    for own in ("heading", ""):
        merged = merge_fresh(edits.set_kind(page, ["A"], own), FRESH)
        assert (kinds(merged), merged.regions[0].kind_by) == ([own, "MarginTextZone", "StampZone"], PERSON)
    foreign = with_kinds(two_columns(foreign=True), "paragraph", "caption", confidence=None, by="")
    assert kinds(merge_fresh(foreign, FRESH)) == ["paragraph", "caption", "StampZone"]


@pytest.mark.parametrize(
    ("edit", "stamps"),
    [
        (lambda page: page, ["StampZone"]),
        (lambda page: edits.delete(page, ["S"]), []),
        (lambda page: edits.remove_regions(page, ["S"]), []),
        (lambda page: edits.move(page, ["S"], -600, 0), ["StampZone"]),
        (lambda page: edits.set_kind(page, ["S"], "GraphicZone"), ["GraphicZone"]),
        (lambda page: edits.place_regions(page, ["S"], "A"), ["StampZone"]),
    ],
)
def test_a_stamp_is_neither_doubled_nor_brought_back(edit, stamps):
    merged = merge_fresh(merge_fresh(edit(FRESH), FRESH), FRESH)
    assert [region.kind for region in merged.regions if not region.lines] == stamps


def test_a_deleted_region_does_not_come_back_but_its_lines_stay():
    merged = merge_fresh(edits.remove_regions(FRESH, ["B"]), FRESH)
    assert "MarginTextZone" not in kinds(merged)
    assert ids(merged.lines) == ids(FRESH.lines)


def test_an_initial_keeps_its_shape_and_outlives_its_last_line():
    initial = edits.set_kind(FRESH, ["S"], "DropCapitalZone")
    page = edits.add_line(initial, [(710, 580), (840, 580)])
    [line] = by_id(page, "S").lines
    assert by_id(edits.delete(page, [line.id]), "S") == by_id(initial, "S")


@pytest.mark.parametrize("kind", ["StampZone", "GraphicZone:figure", "noise", "barcode"])
def test_no_edit_puts_a_line_into_a_picture(kind):
    start = edits.set_kind(with_stamp(two_columns()), ["S"], kind)
    page = edits.add_line(start, [(710, 580), (840, 580)])
    [home] = [each for each in page.regions if each.lines and each.id not in "AB"]
    for after in (
        page,
        edits.move_to_region(page, ["a0"], "S"),
        edits.place_lines(page, ["a0"], "S"),
        edits.move_to_regions_behind(page, ids(home.lines)),
        edits.remove_regions(page, [home.id]),
        merge_fresh(start, page_of(*two_columns().regions, home)),
    ):
        assert by_id(after, "S") == by_id(start, "S") and len(after.lines) == 11
    assert kind not in kinds(edits.join_regions(page, ["S", "A"]))


def test_a_fresh_table_comes_through_with_its_empty_cells_and_replaces_a_methods_own():
    fresh = in_a_table(two_columns(shift=4))
    for page in (edits.set_text(two_columns(), "b1", "Anna"), in_a_table(two_columns())):
        merged = merge_fresh(page, fresh)
        [table] = merged.tables
        assert table == replace(fresh.tables[0], id=table.id)
        assert [each.cell for each in merged.regions] == [replace(each.cell, table=table.id) for each in fresh.regions]
        assert [each.outline for each in merged.regions] == [each.outline for each in fresh.regions]
        assert layout(merged) == layout(fresh)
    assert merge_fresh(in_a_table(two_columns()), two_columns()).tables == ()


@pytest.mark.parametrize("maker", [PERSON, ""])
@pytest.mark.parametrize("has_table", [False, True])
def test_a_persons_or_another_programs_table_stays_and_new_lines_go_to_its_cells(maker, has_table):
    page, fresh = in_a_table(two_columns(), maker), two_columns(shift=4)
    fresh = swap(fresh, [replace(fresh.regions[1], lines=(*fresh.regions[1].lines, make_line("n", 550, 900, 420)))])
    merged = merge_fresh(page, in_a_table(fresh) if has_table else fresh)
    assert merged.tables == page.tables
    assert [replace(each, lines=()) for each in merged.regions] == [replace(each, lines=()) for each in page.regions]
    assert [len(each.lines) for each in merged.regions] == [5, 5, 0, 1]


def test_no_empty_grid_is_laid_over_a_persons_regions():
    assert merge_fresh(two_columns(foreign=True), in_a_table(two_columns())).tables == ()


def test_deleting_a_cell_only_empties_it():
    page = in_a_table(two_columns())
    assert edits.delete(page, ["c00"]).regions == (replace(page.regions[0], lines=()), *page.regions[1:])


def test_doubtful_types_and_separators_count_until_a_person_answers():
    page = with_stamp(with_kinds(two_columns(), "MainZone", "MainZone", confidence=0.7), confidence=0.4)
    assert (expected_corrections(page), ids(doubtful_places(page))) == (pytest.approx(0.6), ["S"])
    assert expected_corrections(edits.confirm_kinds(page, ["S"])) == 0
    assert expected_corrections(in_a_table(two_columns(), confidence=0.5)) == pytest.approx(1.5)


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
@pytest.mark.parametrize("rows", [(0, 1, 2), (1, 2, 3), (0, 2, 4)])
def test_regions_drawn_down_a_column_are_read_downwards_whichever_was_drawn_first(order, rows):
    page = two_columns()
    for at in order:
        page = edits.add_region(page, box_outline(40, 75 + 50 * rows[at], 460, 115 + 50 * rows[at]))
    assert [ids(each.lines) for each in page.regions if each.made_by == PERSON] == [[f"a{row}"] for row in rows]
    assert page.regions[-1].id == "B"


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (0, 2, 1, 3)])
def test_entries_side_by_side_are_read_as_they_were_drawn(order):
    lines = [make_line(f"l{at}", 50 + 500 * (at % 2), 450 + 500 * (at % 2), 200 + 200 * (at // 2)) for at in range(4)]
    page = page_of(make_region("R", [make_line("title", 50, 950, 60), *lines]))
    for at in order:
        page = edits.add_region(page, lines[at].outline)
    assert ids(page.lines) == ["title", *(f"l{at}" for at in order)]


def test_empty_regions_drawn_inside_a_larger_one_are_read_downwards():
    page = edits.add_region(page_of(), box_outline(10, 10, 990, 690))
    for top in (50, 200, 400, 550):
        page = edits.add_region(page, box_outline(100, top, 900, top + 100))
    assert [each.outline[0][1] for each in page.regions if each.outline[0][0] == 100] == [50, 200, 400, 550]
