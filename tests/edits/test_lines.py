from dataclasses import replace

import pytest

from edit_support import by_id, extent, ids, make_line, make_region, page_of, two_columns, written
from rastrum.page import PERSON, Doubt, ReviewState, edits
from rastrum.page.edits import Handle
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import box_outline
from rastrum.page.review import doubtful_places, expected_corrections


def with_text(text):
    page = two_columns()
    return swap(page, [replace(by_id(page, "a1"), text=text)])


@pytest.mark.parametrize(
    ("baseline", "place"),
    [
        ([(60, 175), (300, 175)], 2),
        ([(60, 50), (400, 50)], 0),
        ([(60, 350), (400, 350)], 5),
        ([(560, 125), (700, 125)], 6),
    ],
)
def test_a_new_line_takes_its_place_in_its_column(baseline, place):
    page = edits.add_line(two_columns(), baseline)
    assert len(page.regions) == 2
    assert page.lines[place].baseline == tuple(baseline)
    assert page.lines[place].made_by == PERSON


def test_a_line_far_from_all_regions_gets_one_that_goes_with_it():
    page = edits.add_line(two_columns(), [(400, 650), (600, 650)])
    assert len(page.regions) == 3
    (new,) = (line for line in page.lines if line.made_by == PERSON)
    assert ids(edits.delete(page, [new.id]).regions) == ["A", "B"]


def test_an_edit_with_nothing_to_do_gives_back_the_same_page():
    page = two_columns()
    assert edits.add_line(page, [(5, 5), (6, 5)]) is page
    assert edits.delete(page, ["unknown"]) is page
    assert edits.join_lines(page, ["a0"]) is page
    assert edits.cut_lines(page, [(500, 0), (500, 600)]) is page
    assert edits.delete_points(page, [Handle("a0", "baseline", 0)]) is page


def test_an_outline_follows_its_baseline_until_a_person_shapes_it():
    page = edits.set_baseline(two_columns(), "a0", [(50, 100), (300, 100)])
    assert extent(by_id(page, "a0")) == (50, 300)
    page = edits.set_outline(page, "a0", box_outline(40, 60, 320, 120))
    page = edits.set_baseline(page, "a0", [(50, 100), (200, 100)])
    assert extent(by_id(page, "a0")) == (40, 320)
    assert extent(by_id(edits.reset_outlines(page, ["a0"]), "a0")) == (50, 200)


def test_points_are_added_between_their_neighbours_or_beyond_the_end():
    page = two_columns()
    for point in [(200, 104), (480, 98), (20, 101)]:
        page = edits.add_point(page, "a0", "baseline", point)
    assert [x for x, _ in by_id(page, "a0").baseline] == [20, 50, 200, 450, 480]


def test_a_loop_adds_to_an_outline_from_inside_and_takes_away_from_outside():
    grown = edits.redraw_outline(two_columns(), "a0", [(100, 80), (100, 40), (140, 40), (140, 80)])
    assert min(y for _, y in by_id(grown, "a0").outline) == 40
    shrunk = edits.redraw_outline(two_columns(), "a0", box_outline(400, 50, 470, 130))
    assert extent(by_id(shrunk, "a0")) == (50, 400)


def test_moving_stops_at_the_edge_of_the_page():
    assert by_id(edits.move(two_columns(), ["a0"], -500, 0), "a0").baseline == ((0, 100), (400, 100))


def test_cutting_shares_out_the_text_and_joining_brings_it_back():
    page = edits.cut_lines(with_text("one two six ten"), [(250, 130), (250, 170)])
    first, second = page.lines[1:3]
    assert (first.id, first.text, second.text, first.baseline[0][0]) == ("a1", "one two", "six ten", 50)
    whole = edits.join_lines(page, [second.id, first.id]).lines[1]
    assert (whole.text, whole.baseline[0], whole.baseline[-1]) == ("one two six ten", (50, 150), (450, 150))


def test_words_go_with_the_part_that_they_lie_on():
    page = page_of(make_region("R", [written(make_line("l", 50, 450, 100), "a bb cccccccccc")]))
    parts = edits.cut_lines(page, [(140, 50), (140, 150)]).lines
    assert [(line.text, [word.text for word in line.words]) for line in parts] == [
        ("a bb", ["a", "bb"]),
        ("cccccccccc", ["cccccccccc"]),
    ]


def test_a_stroke_along_a_line_does_not_cut_it():
    page = two_columns()
    assert edits.cut_lines(page, [(40, 95), (460, 105)]) is page


def test_erasing_trims_splits_or_removes_lines_and_keeps_the_text_of_what_is_left():
    page = edits.erase_lines(with_text("one two six"), box_outline(350, 120, 500, 170))
    assert (by_id(page, "a1").baseline, by_id(page, "a1").text) == (((50, 150), (350, 150)), "one two six")
    assert len(edits.erase_lines(page, box_outline(200, 80, 240, 220)).lines) == 13
    assert by_id(edits.erase_lines(page, box_outline(0, 120, 500, 170)), "a1") is None


def test_reversing_puts_the_outline_on_the_other_side():
    line = by_id(edits.reverse_lines(two_columns(), ["a0"]), "a0")
    levels = [y for _, y in line.outline]
    assert line.baseline == ((450, 100), (50, 100))
    assert max(levels) - 100 > 100 - min(levels)


def test_pasted_text_becomes_one_line_that_a_file_can_hold():
    page = edits.set_text(two_columns(), "a0", "a\tb\nc\x00\x1b <d> \u200cé")
    assert by_id(page, "a0").text == "a b c <d> \u200cé"


def test_a_region_text_that_repeats_its_lines_follows_them():
    lines = [make_line("p", 50, 450, 100, "", text="one"), make_line("q", 50, 450, 150, "", text="two")]
    page = edits.set_text(page_of(make_region("R", lines, "", text="one\ntwo")), "q", "three")
    assert page.regions[0].text == "one\nthree"


def test_doubts_come_in_reading_order_and_go_once_answered():
    gap = Doubt(baseline=((50.0, 345.0), (400.0, 345.0)), likelihood=0.5)
    page = replace(two_columns(), doubts=(gap,))
    page = swap(page, [replace(by_id(page, name), confidence=0.25) for name in ("b0", "a2")])
    assert doubtful_places(page) == [by_id(page, "a2"), gap, by_id(page, "b0")]
    assert expected_corrections(page) == pytest.approx(3.2)
    assert doubtful_places(replace(page, state=ReviewState.APPROVED)) == []
    assert expected_corrections(edits.confirm_lines(edits.dismiss_doubt(page, gap), ["a2", "b0"])) == 0
    assert edits.accept_doubt(page, gap).lines[5].baseline == gap.baseline
    assert edits.add_line(page, [(50, 348), (410, 348)]).doubts == ()
