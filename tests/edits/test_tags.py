"""Tags stay on their letters."""

from dataclasses import replace

import pytest

from edit_support import by_id, make_line, make_region, marked_text, page_of, two_columns, with_marked_text, written
from rastrum.page import Line, edits
from rastrum.page.edits.tagging import tag_name
from rastrum.page.edits.texts import with_text
from rastrum.page.edits.tree import swap


def page_with(marked, **fields):
    """Line a0 gets the text, with a word's shape for each word at 20 pixels a letter from x 50 on."""
    line = with_marked_text(by_id(two_columns(), "a0"), marked)
    return swap(two_columns(), [replace(written(line, line.text), **fields)])


def texts(page):
    return [marked_text(line) for line in page.lines if line.text]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("to [Hans Berg] of Ulm", "sold to [Hans Berg] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans von Berg] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans Berger] of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Hans Berg], of Ulm"),
        ("to [Hans Berg] of Ulm", "to [Berg] of Ulm"),
        ("to [Hans] of Ulm", "to [Wolfgang] of Ulm"),
        ("to [Hans] of Ulm", "to of Ulm"),
        ("to [Hans] of Ulm", "to old [Hans] junior of Ulm"),
        ("Hans [Hans]", "[Hans]"),
        ("[Hans] Hans", "[Hans]"),
        ("[Jan] and [Jan] and [Eva]", "[Johannes] and [Johannes] and [Eva]"),
        ("[Jan] [Eva]", "[Piotr] [Zofia]"),
        ("do[mi]nus", "do[mi]nos"),
        ("a [] b", "so a [] b"),
        ("[Rene] x", "[Rene\u0301] x"),
        ("בן [משה] 12", "יוסף בן [משה] 1712"),
        ("𝔄 [Eva]", "𝔄𝔅 [Eva]"),
        ("[王安石]曰", "[王安石]又曰"),
    ],
)
def test_a_tag_follows_its_letters_to_a_new_text(before, after):
    assert marked_text(with_text(with_marked_text(Line(), before), with_marked_text(Line(), after).text)) == after


def test_a_tag_that_the_knife_divides_is_continued_and_joining_makes_it_one_again():
    page = page_with("to [Hans Berg] [Eva]", note="blot")
    cut = edits.cut_lines(page, [(200, 80), (200, 120)])
    assert texts(cut) == ["to [Hans]", "[Berg] [Eva]"]
    assert [dict(tag.attributes) for line in cut.lines for tag in line.tags] == [*[{"continued": "true"}] * 2, {}]
    assert [line.note for line in cut.lines[:2]] == ["blot", ""]
    whole = edits.join_lines(cut, [line.id for line in cut.lines[:2]]).lines[0]
    assert (whole.text, whole.tags, whole.note) == (page.lines[0].text, page.lines[0].tags, "blot")


def test_the_eraser_word_edits_and_segmenting_again_keep_tags():
    page = page_with("to [Hans] and [Eva]")
    assert texts(edits.erase_lines(page, [(195, 80), (205, 80), (205, 120), (195, 120)])) == ["to [Hans]", "and [Eva]"]
    assert texts(edits.set_text(page, "a0w0", "unto")) == ["unto [Hans] and [Eva]"]
    assert texts(edits.set_text(page, "a0w1g0", "Jo")) == ["to [Joans] and [Eva]"]
    split = page_of(make_region("R", [make_line("x", 50, 198, 102), make_line("y", 204, 450, 102)]))
    halved = edits.merge_fresh(page, split)
    assert texts(halved) == ["to [Hans]", "and [Eva]"]
    assert texts(edits.merge_fresh(halved, two_columns(shift=3))) == texts(page)


def test_a_line_with_a_note_outlives_a_method_that_misses_it():
    page = edits.set_note(two_columns(), "a4", "ask\nthe keeper")
    fresh = page_of(make_region("R", two_columns().lines[:2]))
    assert by_id(edits.merge_fresh(page, fresh), "a4").note == "ask the keeper"


def test_tagging_leaves_out_spaces_and_takes_in_its_like():
    page = edits.add_tag(page_with("to [Hans] Berg of Ulm"), "a0", 5, 13, "person")
    assert texts(page) == ["to [Hans Berg] of Ulm"]
    assert edits.add_tag(page, "a0", 3, 7, "person") is page
    assert edits.add_tag(page, "a0", 2, 3, "place") is page
    assert texts(edits.remove_tags(page, "a0", page.lines[0].tags)) == ["to Hans Berg of Ulm"]


def test_a_users_name_for_a_tag_cannot_break_the_file():
    assert [tag_name(each) for each in ("ship name", "a{b};", "structure", "1st", "{}")] == [
        "ship_name",
        "a_b",
        "_structure",
        "_1st",
        "",
    ]
