import random

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from rastrum.page import Line
from rastrum.regions.from_lines import group_lines


def block(name, left, right, top, count):
    return [Line(id=f"{name}{row}", baseline=((left, top + 40 * row), (right, top + 40 * row))) for row in range(count)]


def grouped(*blocks, right_to_left=False):
    lines = [line for each in blocks for line in each]
    random.Random(0).shuffle(lines)
    return [list(region.lines) for region in group_lines(lines, right_to_left)]


HEADING, FOOT = block("heading", 200, 800, 60, 1), block("foot", 50, 950, 560, 2)
LEFT, RIGHT = block("left", 50, 480, 120, 10), block("right", 520, 950, 120, 10)


def test_columns_are_read_one_after_the_other_between_heading_and_foot():
    assert grouped(HEADING, LEFT, RIGHT, FOOT) == [HEADING, LEFT, RIGHT, FOOT]


def test_right_to_left_begins_with_the_right_column():
    assert grouped(HEADING, LEFT, RIGHT, FOOT, right_to_left=True) == [HEADING, RIGHT, LEFT, FOOT]


def test_a_double_page_is_read_page_by_page_although_its_paragraphs_line_up():
    blocks = [block(f"{left}-{top}-", left, left + 600, top, 5) for left in (50, 800) for top in (100, 500)]
    assert grouped(*blocks) == blocks


@pytest.mark.parametrize("left", [20, 850])
def test_a_margin_note_does_not_break_the_text(left):
    text, note = block("text", 200, 800, 100, 15), block("note", left, left + 140, 260, 3)
    regions = group_lines([*note, *text])
    assert [(list(region.lines), region.kind) for region in regions] == [(text, ""), (note, "marginalia")]


def test_an_addition_between_two_lines_stays_in_their_region():
    text, addition = block("text", 50, 800, 100, 6), block("addition", 300, 400, 198, 1)
    assert grouped(text, addition) == [[*text[:3], *addition, *text[3:]]]


POINTS = st.tuples(st.integers(0, 900), st.integers(0, 900))


@given(st.lists(st.tuples(POINTS, POINTS), max_size=25), st.booleans())
def test_every_line_is_in_exactly_one_region_that_covers_it(baselines, right_to_left):
    lines = [Line(id=str(number), baseline=baseline) for number, baseline in enumerate(baselines)]
    regions = group_lines(lines, right_to_left)
    assert sorted(line.id for region in regions for line in region.lines) == sorted(line.id for line in lines)
    for region in regions:
        outline = shapely.Polygon(region.outline)
        assert outline.is_valid
        assert all(outline.buffer(2).covers(shapely.MultiPoint(line.baseline)) for line in region.lines)


def test_a_heading_over_the_gap_between_two_lists_comes_first():
    heading, left, right = block("h", 400, 600, 60, 1), block("l", 50, 350, 120, 12), block("r", 650, 950, 120, 5)
    assert grouped(heading, left, right) == [heading, left, right]


def test_the_stepped_lines_of_an_address_are_read_from_the_top():
    steps = [(50, 300, 100), (190, 900, 130), (50, 300, 160), (190, 900, 190)]
    address = [line for step in steps for line in block(f"address{step[2]}-", *step, 1)]
    text = block("text", 50, 950, 400, 12)
    assert [line for lines in grouped(address, text) for line in lines] == address + text


def test_a_date_beside_the_letterhead_comes_before_the_address():
    head, date = block("head", 50, 300, 40, 4), block("date", 700, 900, 160, 1)
    address, text = block("address", 50, 400, 320, 3), block("text", 50, 950, 560, 8)
    assert grouped(head, date, address, text) == [head, date, address, text]


def test_the_longer_of_two_columns_is_read_to_its_end():
    short, rest = block("short", 520, 950, 120, 5), block("rest", 50, 480, 640, 3)
    foot = block("foot", 50, 950, 900, 2)
    assert grouped(LEFT, rest, short, foot) == [LEFT, rest, short, foot]


def test_short_speeches_and_their_speakers_are_read_in_turn():
    speech = block("speech", 50, 900, 100, 8)
    rows = [(400, 500) if row % 2 == 0 else (50, 220) for row in range(8)]
    turns = [line for row, span in enumerate(rows) for line in block(f"turn{row}-", *span, 430 + 50 * row, 1)]
    assert [line for lines in grouped(speech, turns) for line in lines] == speech + turns
