from dataclasses import replace

from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from correct_support import layout, near, steps, workspace
from edit_support import by_id, ids, two_columns, written
from gui_support import LEFT
from rastrum.page import PERSON, Doubt
from rastrum.page.edits.tree import swap

GAPS = Doubt(baseline=((50, 350), (450, 350)), likelihood=0.4), Doubt(baseline=((550, 350), (950, 350)), likelihood=0.3)


def doubted():
    page = replace(two_columns(), doubts=GAPS)
    return swap(page, [replace(by_id(page, name), confidence=0.3) for name in ("a1", "a3", "b2")])


def place(app):
    return app.document.doubt or app.document.selection[0]


def drag_row(app, name, above, hold=Qt.KeyboardModifier.NoModifier):
    """Drag a row of the list to the top edge of another; with None, only click it."""
    listing = workspace(app).order_panel.list
    start, end = (
        listing.visualRect(listing.order.index(*listing.order.rows.places_of([each]))) for each in (name, above or name)
    )
    target = end.topLeft() + QPoint(40, 2) if above else start.center()
    QTest.mousePress(listing.viewport(), LEFT, hold, start.center())
    QTest.mouseMove(listing.viewport(), target)
    QTest.mouseRelease(listing.viewport(), LEFT, hold, target)


def test_one_key_goes_round_the_doubtful_lines_and_gaps(open_page):
    app = open_page(doubted())
    assert workspace(app).review_panel.label.whole_text == "3 lines and 2 gaps"
    seen = []
    for _ in range(6):
        app.key("N")
        seen.append(place(app))
        baseline = (app.document.doubt or by_id(app.page, place(app))).baseline
        assert all(app.canvas.rect().contains(app.canvas.to_screen(point).toPoint()) for point in baseline)
    assert seen == ["a1", "a3", GAPS[0], "b2", GAPS[1], "a1"]
    app.key("Shift+N")
    assert place(app) == GAPS[1]


def test_each_place_is_answered_from_the_keyboard_and_the_round_goes_on(open_page):
    app = open_page(doubted())
    for key in ("N", "N", "Del"):
        app.key(key)
    assert place(app) == GAPS[0]
    app.key("A")
    assert near(app.page.regions[0].lines[-1].baseline, GAPS[0].baseline)
    assert place(app) == "b2"
    for key in ("A", "Del", "A"):
        app.key(key)
    assert by_id(app.page, "a1").made_by == by_id(app.page, "b2").made_by == PERSON
    assert app.status.startswith("Nothing is in doubt")
    saved = app.saved_page()
    assert (len(saved.lines), saved.doubts) == (10, ())


def test_a_stroke_or_clicks_set_the_order_and_it_survives_later_edits(app):
    app.key("O")
    assert "order" in app.canvas.display.shown
    app.drag([(700, 320), (700, 180)])
    assert layout(app.page)[1] == ["b0", "b1", "b4", "b3", "b2"]
    for level in (200, 100, 150):
        app.click((200, level))
    assert layout(app.page)[0] == ["a2", "a0", "a1", "a3", "a4"]
    app.key("V")
    assert "order" not in app.canvas.display.shown
    ordered = layout(app.page)
    app.drag([(450, 200), (400, 205)])
    assert layout(app.saved_page()) == ordered
    app.key("Shift+O")
    app.settle()
    assert layout(app.page) == layout(two_columns())


def test_rows_are_dragged_within_a_region_into_another_and_as_whole_regions(open_page):
    app = open_page()
    app.window.resize(1280, 1400)
    app.wait(lambda: workspace(app).order_panel.list.height() > 300)
    drag_row(app, "a3", "a1")
    assert layout(app.page)[0] == ["a0", "a3", "a1", "a2", "a4"]
    drag_row(app, "a2", None)
    drag_row(app, "a4", None, Qt.KeyboardModifier.ShiftModifier)
    drag_row(app, "a4", "b1")
    assert layout(app.page) == [["a0", "a3", "a1"], ["b0", "a2", "a4", "b1", "b2", "b3", "b4"]]
    drag_row(app, "B", "A")
    assert ids(app.page.regions) == ["B", "A"]
    app.key("Alt+Down")
    drag_row(app, "a1", None)
    app.key("Alt+Up")
    assert layout(app.saved_page())[0] == ["a0", "a1", "a3"]
    assert steps(app) == 5


def test_a_page_is_transcribed_without_the_mouse(app):
    app.key("Return")
    app.type("Vlk 10 <b>")
    app.key("Return")
    app.type("next")
    app.key("Backspace")
    assert [line.text for line in app.saved_page().lines[:3]] == ["Vlk 10 <b>", "nex", ""]
    assert (app.session.tool.name, steps(app)) == ("Select", 2)
    app.key("Ctrl+Z")
    assert by_id(app.page, "a1").text == workspace(app).line_panel.text.text() == ""
    app.key("Up")
    assert workspace(app).line_panel.text.text() == "Vlk 10 <b>"
    app.key("Esc")
    app.key("Down")
    assert app.canvas.hasFocus() and place(app) == "a1"


def test_letters_of_any_script_are_saved_as_typed(app):
    text = "ëq\u0303 ⁊ שלום 𐌰"
    app.key("Return")
    for letter in text:
        event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
        QApplication.sendEvent(QApplication.focusWidget(), event)
    assert app.saved_page().lines[0].text == text


def test_typing_a_word_in_leaves_the_others_on_their_boxes(open_page):
    page = two_columns()
    app = open_page(swap(page, [written(by_id(page, "a0"), "one two six")]))
    app.key("Return")
    app.key("Ctrl+A")
    app.type("one ten six")
    words = by_id(app.page, "a0").words
    assert [[glyph.text for glyph in word.glyphs] for word in words] == [list("one"), list("ten"), list("six")]


def test_the_chosen_line_is_shown_straightened_and_as_the_view_shows_it(app):
    line_view = workspace(app).line_panel.line_view

    def paper():
        app.settle()
        return line_view.image.pixelColor(2, 2).lightness()

    app.click((200, 100))
    assert paper() > 200
    assert 6 < line_view.image.width() / line_view.image.height() < 12
    assert min(line_view.image.pixelColor(x, line_view.image.height() // 2).lightness() for x in range(200)) < 80
    app.key("Ctrl+I")
    assert paper() < 50
    app.key("Esc")
    assert line_view.image is None
