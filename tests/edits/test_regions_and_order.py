from edit_support import by_id, extent, ids, make_line, make_region, page_of, two_columns
from rastrum.editing.ordering import order_by_layout
from rastrum.page import edits
from rastrum.page.edits import Handle
from rastrum.page.edits.picking import lines_crossed
from rastrum.page.geometry import box_outline


def layout(page):
    return [" ".join(ids(region.lines)) for region in page.regions]


def test_a_drawn_region_takes_the_lines_inside_it():
    page = edits.add_region(two_columns(), box_outline(30, 215, 470, 330))
    assert layout(page) == ["a0 a1 a2", "a3 a4", "b0 b1 b2 b3 b4"]
    assert max(y for _, y in page.regions[0].outline) == 210


def test_removing_a_region_keeps_its_lines_and_deleting_it_does_not():
    page = two_columns(foreign=True)
    removed = edits.remove_regions(page, ["A"])
    assert (removed.lines, by_id(removed, "A")) == (page.lines, None)
    assert layout(edits.delete(page, ["A"])) == ["b0 b1 b2 b3 b4"]


def test_a_knife_between_columns_makes_two_regions_read_one_after_the_other():
    rows = [make_line(f"l{row}", 50, 950, 100 + 50 * row, text=f"left{row} right{row}") for row in range(3)]
    page = edits.cut_across(page_of(make_region("R", rows)), [(500, 40), (505, 260)])
    assert [[line.text for line in region.lines] for region in page.regions] == [
        ["left0", "left1", "left2"],
        ["right0", "right1", "right2"],
    ]


def test_a_knife_between_paragraphs_cuts_every_region_it_goes_through_and_no_line():
    page = edits.cut_across(two_columns(), [(980, 165), (20, 165)])
    assert layout(page) == ["a0 a1", "a2 a3 a4", "b0 b1", "b2 b3 b4"]
    assert layout(edits.join_regions(page, ids(page.regions[:2])))[0] == "a0 a1 a2 a3 a4"


def test_a_knife_that_stops_inside_a_region_cuts_only_lines():
    page = edits.cut_across(two_columns(), [(200, 40), (200, 170)])
    assert (len(page.regions), len(page.lines)) == (2, 12)


def test_lines_move_to_another_region_to_their_own_and_back_to_the_one_behind():
    page = edits.move_to_region(two_columns(foreign=True), ["b1"], "A")
    assert layout(page) == ["a0 a1 b1 a2 a3 a4", "b0 b2 b3 b4"]
    assert extent(page.regions[0]) == (50, 950)
    assert layout(edits.move_to_regions_behind(page, ["b1"])) == layout(two_columns())
    assert layout(edits.move_to_region(two_columns(), ["a0"], None))[:2] == ["a0", "a1 a2 a3 a4"]


def test_a_box_stays_a_box_when_its_corner_moves():
    page = edits.move_corner(two_columns(), Handle("A", "outline", 2), 20, 30)
    assert page.regions[0].outline == box_outline(50, 70, 470, 340)


def test_a_stroke_orders_the_lines_that_it_crosses_and_their_regions():
    crossed = lines_crossed(two_columns(), [(700, 220), (700, 130), (200, 130), (200, 80)])
    assert crossed == ["b2", "b1", "a0"]
    page = edits.order_lines(two_columns(), crossed)
    assert (layout(page), page.ordered_by_person) == (["b0 b2 b1 b3 b4", "a0 a1 a2 a3 a4"], True)
    assert layout(order_by_layout(page)) == layout(two_columns())


def test_lines_and_regions_are_placed_where_they_are_dropped():
    assert layout(edits.place_lines(two_columns(), ["a0", "a1"], "A", "a4"))[0] == "a2 a3 a0 a1 a4"
    assert layout(edits.place_lines(two_columns(), ["a4"], "B", "b0")) == ["a0 a1 a2 a3", "a4 b0 b1 b2 b3 b4"]
    assert ids(edits.place_regions(two_columns(), ["A"]).regions) == ["B", "A"]
