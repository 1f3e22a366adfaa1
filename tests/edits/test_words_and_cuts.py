from dataclasses import replace

import numpy as np
import pytest

from edit_support import by_id, extent, make_line, make_region, page_of, written
from rastrum.page import PERSON, edits
from rastrum.page.edits.cuts import cuts_of, stroke_at
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import box_outline


@pytest.fixture
def page():
    """The words lie at x 50 to 110, 130 to 230 and 250 to 310."""
    return page_of(make_region("R", [written(make_line("l", 50, 450, 100), "the quick fox")]))


def down(x):
    return [(x, 60), (x, 120)]


def words(page):
    return [(word.text, *extent(word)) for word in page.words]


def letters(page, name):
    return [(glyph.text, *extent(glyph)) for glyph in by_id(page, name).glyphs]


@pytest.mark.parametrize("stroke", [down(170), down(170)[::-1]])
def test_a_split_word_shares_out_its_letters_and_leaves_the_transcription(page, stroke):
    split = edits.split_word(page, "lw1", stroke)
    assert words(split)[1:3] == [("qu", 130, 170), ("ick", 170, 230)]
    assert (split.lines[0].text, split.lines[0].made_by) == ("the quick fox", PERSON)
    assert words(edits.join_words(split, [word.id for word in split.words[1:3]])) == words(page)


def test_the_text_is_attached_again_once_the_count_is_right(page):
    joined = edits.join_words(page, ["lw0", "lw1"])
    assert words(joined) == [("the quick", 50, 230), ("fox", 250, 310)]
    assert [word.text for word in edits.split_word(joined, "lw1", down(290)).words] == ["the quick", "fox"]
    assert [word.text for word in edits.split_word(joined, "lw2", down(290)).words] == ["the", "quick", "fox"]


def test_a_word_grows_at_its_neighbours_cost_and_shrinks_with_its_glyphs(page):
    grown = edits.resize_word(page, "lw0", 1, (140, 90))
    assert words(grown)[:2] == [("the", 50, 140), ("quick", 140, 230)]
    assert letters(grown, "lw0")[-1] == ("e", 90, 140)
    assert letters(edits.resize_word(page, "lw0", 0, (75, 90)), "lw0") == [("h", 75, 90), ("e", 90, 110)]
    assert words(edits.resize_word(page, "lw0", 1, (900, 90)))[1] == ("quick", 227, 230)


def test_a_word_is_added_where_there_is_none(page):
    assert words(edits.add_word(page, "l", (400, 90), (300, 90)))[-1] == ("", 310, 400)
    assert edits.add_word(page, "l", (140, 90), (200, 90)) is page


def test_cuts_move_go_and_come(page):
    assert [cut[0][0] for cut in cuts_of(page.words[0], page.lines[0])] == [70, 90]
    assert letters(edits.move_cut(page, "lw0", 0, down(62)), "lw0")[:2] == [("t", 50, 62), ("h", 62, 90)]
    assert edits.move_cut(page, "lw0", 0, down(100)) is page
    fewer = edits.remove_cut(page, "lw0", 0)
    assert letters(fewer, "lw0") == [("th", 50, 90), ("e", 90, 110)]
    assert letters(edits.add_cut(fewer, "lw0", down(100)), "lw0") == [("t", 50, 90), ("h", 90, 100), ("e", 100, 110)]


def test_new_cuts_take_the_slant_of_those_beside_them(page):
    for number, x in enumerate((70, 90)):
        page = edits.move_cut(page, "lw0", number, [(x + 8, 70), (x - 8, 110)])
    top, bottom = stroke_at(page.lines[0], (100, 90))
    assert (top[0] - bottom[0]) / (bottom[1] - top[1]) == pytest.approx(0.4, abs=0.03)


def test_glyphs_that_do_not_touch_have_a_cut_between_them(page):
    glyphs = [
        replace(each, outline=box_outline(52 + 20 * at, 80, 66 + 20 * at, 100))
        for at, each in enumerate(page.words[0].glyphs)
    ]
    page = swap(page, glyphs)
    assert np.allclose(cuts_of(page.words[0], page.lines[0])[0], [(69, 80), (69, 100)])


def test_typing_keeps_line_words_and_glyphs_in_step(page):
    assert [word.text for word in edits.set_text(page, "l", "the brown fox !").words] == ["the", "brown", "fox !"]
    retyped = edits.set_text(page, "lw2", "dog")
    assert (retyped.lines[0].text, letters(retyped, "lw2")[0][0]) == ("the quick dog", "d")
