from dataclasses import replace

import pytest

from correct_support import steps
from edit_support import by_id, extent, two_columns, written
from rastrum.page.edits.tree import swap


@pytest.fixture
def app(open_page):
    """Line a0 has words from x 50 to 130, 150 to 250 and 270 to 350, with a letter every 20."""
    page = two_columns()
    app = open_page(swap(page, [written(by_id(page, "a0"), "many hands kept")]))
    app.canvas.reveal([(40, 60), (460, 120)], close_up=True)
    return app


def words(app):
    return [(word.text, *extent(word)) for word in by_id(app.page, "a0").words]


def letters(app):
    return [(glyph.text, *extent(glyph)) for glyph in by_id(app.page, "a0w0").glyphs]


def test_words_split_join_resize_come_and_go(app):
    app.key("W")
    app.drag([(190, 60), (190, 120)])
    assert words(app)[1:3] == [("ha", 150, 190), ("nds", 190, 250)]
    app.drag([(170, 90), (220, 92)])
    assert words(app)[1] == ("hands", 150, 250)
    app.double_click((90, 90))
    app.click((110, 80), "Shift")
    assert words(app)[0] == ("ma", 50, 90)
    app.key("J")
    app.drag([(130, 90), (135, 90), (142, 90)])
    assert words(app)[0] == ("many", 50, 142)
    app.drag([(375, 90), (440, 90)])
    assert words(app)[3] == ("", 375, 440)
    app.key("Del")
    saved = by_id(app.saved_page(), "a0")
    assert (saved.text, len(saved.words), steps(app)) == ("many hands kept", 3, 7)


def test_cuts_move_tilt_come_and_go(app):
    app.key("C")
    app.drag([(70, 90), (74, 90), (77, 90)])
    assert letters(app)[:2] == [("m", 50, 77), ("a", 77, 90)]
    app.key("Shift+Left")
    assert letters(app)[0] == ("m", 50, 76)
    app.drag([(110, 70), (118, 70)])
    assert letters(app)[2:] == [("n", 90, 118), ("y", 110, 130)]
    app.click((90, 90))
    app.key("Del")
    assert letters(app)[1][:2] == ("an", 76)
    app.drag([(95, 60), (95, 120)])
    assert letters(app)[1] == ("a", 76, 95)
    app.double_click((95, 90))
    app.double_click((92, 90))
    assert letters(app)[1] == ("a", 76, pytest.approx(92, abs=3))  # slanted like its neighbours
    assert by_id(app.saved_page(), "a0w0") == by_id(app.page, "a0w0")


def test_a_cut_dragged_past_its_neighbour_stops_short_of_it(app):
    app.key("C")
    app.drag([(70, 90), (78, 90), (86, 90), (94, 90), (120, 90)])
    assert letters(app)[:2] == [("m", 50, 86), ("a", 86, 90)]


def test_words_are_found_by_the_transcription_and_cut_as_they_were_corrected(open_page):
    page = two_columns()
    text = "many hands kept a long page"
    app = open_page(swap(page, [replace(line, text=text) for line in page.lines]))
    app.key("W")
    app.push("Find words")
    app.settle()
    assert all([word.text for word in line.words] == text.split() for line in app.page.lines)
    assert not app.notices
    app.drag([(80, 90), (170, 90)])
    corrected = by_id(app.page, "a0").words
    assert len(corrected) == 5
    app.key("Shift+W")
    app.settle()
    app.key("Shift+C")
    app.settle()
    cut = by_id(app.page, "a0").words
    assert [replace(word, glyphs=()) for word in cut] == list(corrected)
    assert [glyph.text for glyph in cut[-1].glyphs] == list("page")
    assert not by_id(app.page, "a1").words[0].glyphs
