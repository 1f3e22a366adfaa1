"""Hebrew and Arabic, also with numbers and Latin words among them. Line a0 runs from x 50 to 450."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextLayout, QTextOption

from edit_support import by_id, extent, ids, marked_text, two_columns, with_marked_text, written
from rastrum.page import edits
from rastrum.page.edits.directions import order_met
from rastrum.page.edits.tree import swap


def page_with(marked, right_to_left=True):
    page = replace(two_columns(), right_to_left=right_to_left)
    return swap(page, [with_marked_text(by_id(page, "a0"), marked)])


def from_the_left(parts):
    return [each.text for each in sorted(parts, key=extent)]


@pytest.mark.parametrize("right_to_left", [False, True])
def test_words_are_met_where_qt_lays_them(qapp, right_to_left):
    rng = random.Random(3)
    for _ in range(150):
        words = rng.choices(["שלום", "בֶּן", "سنة", "New", "York,", "1712", "3.5", "١٢", "-", "ב1712", "20%"], k=6)
        layout, option = QTextLayout(" ".join(words)), QTextOption()
        option.setTextDirection(Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight)
        layout.setTextOption(option)
        layout.beginLayout()
        line = layout.createLine()
        layout.endLayout()
        middles = [len(" ".join(words[: at + 1])) - len(word) // 2 - 1 for at, word in enumerate(words)]
        places = [line.glyphRuns(at, 1)[0].positions()[0].x() for at in middles]
        assert order_met(words, right_to_left) == sorted(range(6), key=places.__getitem__, reverse=right_to_left), words


@pytest.mark.parametrize(
    ("text", "right_to_left", "parts"),
    [
        ("[משה] בן [יוסף] לוי", True, ["[משה] בן", "[יוסף] לוי"]),
        ("[משה] בן [יוסף] לוי", False, ["[משה] בן", "[יוסף] לוי"]),  # the page does not say, but the letters do
        ("سنة 1712 [محمد] علي", True, ["سنة 1712", "[محمد] علي"]),
        ("שלום [New York] שלום", True, ["שלום [York]", "[New] שלום"]),
    ],
)
def test_the_knife_gives_the_first_words_to_the_right_part_and_joining_undoes_it(text, right_to_left, parts):
    page = page_with(text, right_to_left)
    cut = edits.cut_lines(page, [(250, 80), (250, 120)])
    assert [(marked_text(line), extent(line)) for line in cut.lines[:2]] == [
        (parts[0], (250, 450)),
        (parts[1], (50, 250)),
    ]
    whole = edits.join_lines(cut, ids(cut.lines[:2])).lines[0]
    assert (whole.text, whole.tags) == (page.lines[0].text, page.lines[0].tags)


def test_a_latin_line_on_a_hebrew_page_is_cut_from_the_left():
    cut = edits.cut_lines(page_with("Anno Domini Nostri Jesu"), [(250, 80), (250, 120)])
    assert from_the_left(cut.lines[:2]) == [line.text for line in cut.lines[:2]] == ["Anno Domini", "Nostri Jesu"]


def test_typed_words_and_letters_land_on_the_shapes_where_they_are_written():
    page = page_with("")
    page = swap(page, [written(by_id(page, "a0"), "xx xxx xxxx xxxx xxx")])
    line = by_id(edits.set_text(page, "a0", "משה 1712 New York בן"), "a0")
    assert [word.text for word in line.words] == line.text.split()
    assert from_the_left(line.words) == ["בן", "New", "York", "1712", "משה"]
    assert [from_the_left(word.glyphs) for word in line.words[:3]] == [list("השמ"), list("1712"), list("New")]


def test_splitting_and_joining_words_goes_by_each_words_own_direction():
    page = page_with("")
    page = edits.set_text(swap(page, [replace(written(by_id(page, "a0"), "xxxx xxxx xxxx"))]), "a0", "שלום 1712 abcd")
    number, hebrew = (next(word for word in page.words if word.text == each) for each in ("1712", "שלום"))
    for word, halves in ((number, ["17", "12"]), (hebrew, ["ום", "של"])):
        x = sum(extent(word)) / 2
        split = edits.split_word(page, word.id, [(x, 60), (x, 120)])
        parts = [each for each in split.words if each.id == word.id or each.id not in ids(page.words)]
        assert from_the_left(parts) == halves
        assert by_id(edits.join_words(split, ids(parts)), word.id).text == word.text
