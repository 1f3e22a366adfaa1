"""Typing, tagging and pasting, in the strip and in the page's text."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit

from correct_support import choose, steps, workspace, write
from edit_support import by_id, make_line, make_region, marked_text, page_of, two_columns, with_marked_text, written
from gui_support import LEFT
from rastrum.collection.vocabulary import read_vocabulary
from rastrum.page import Tag
from rastrum.page.edits.tree import swap


def page_with(**texts):
    return swap(two_columns(), [with_marked_text(by_id(two_columns(), name), text) for name, text in texts.items()])


def texts(page):
    return [marked_text(line) for line in page.lines if line.text]


def keys(app, *names):
    for name in names:
        app.key(name)


def answer(app, text):
    dialog = app.wait(QApplication.activeModalWidget)
    dialog.findChild(QLineEdit).setText(text)
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    app.activate()


def tag(app, digit):
    app.key("Ctrl+T")
    QTest.keyClick(app.wait(QApplication.activePopupWidget), digit)


def test_tags_show_and_outlive_the_knife_join_reverse_and_typing(open_page):
    app = open_page(page_with(a0="to [Hans] and [Eva Berg]"))
    app.key("K")
    app.drag([(210, 80), (210, 120)])
    assert texts(app.page) == ["to [Hans]", "and [Eva Berg]"]
    app.key("V")
    app.click((100, 100))
    app.click((400, 100), "Shift")
    keys(app, "J", "F", "Ctrl+Z", "Return", "Home")
    write(app, "𝔄 sold ")
    assert texts(app.saved_page()) == ["𝔄 sold to [Hans] and [Eva Berg]"]
    panel = workspace(app).line_panel
    assert panel.tags.isVisible() and "Person: \u2068Eva Berg" in panel.tags.whole_text
    shaded = [(each.start, each.length) for each in panel.text.document().firstBlock().layout().formats()]
    assert shaded == [(11, 4), (20, 8)]  # Qt counts the first letter twice


def test_text_is_tagged_as_transkribus_names_it(open_page):
    app = open_page(page_with(a0="𝔄 dns Ulm, 1712 no"))
    keys(app, "Return", "End", "Shift+Left", "Shift+Left")
    tag(app, "6")
    keys(app, "Home", "Right", "Right", "Right")
    tag(app, "4")
    answer(app, "domi;nus}")
    keys(app, *["Right"] * 4)
    tag(app, "2")
    keys(app, *["Right"] * 5, "Ctrl+T")
    choose("Other…")
    answer(app, "regnal year")
    assert app.saved_page().lines[0].tags == (
        Tag(name="abbrev", offset=2, length=3, attributes=(("expansion", "domi;nus}"),)),
        Tag(name="place", offset=6, length=3),
        Tag(name="regnal_year", offset=11, length=4),
        Tag(name="textStyle", offset=16, length=2, attributes=(("strikethrough", "true"),)),
    )
    assert read_vocabulary(app.session.collection.store).tags == ("regnal_year",)
    app.key("Ctrl+A")
    tag(app, "0")
    assert (app.page.lines[0].tags, steps(app)) == ((), 5)


@pytest.mark.parametrize(
    "sentence",
    ["for the joy of 12 years", "Two men", "fare", "anno 1712", "Wer", "in order", "1712", "שלום", "a fox", "? 3"],
)
def test_a_sentence_typed_without_enter_goes_into_the_line_and_does_nothing_else(app, sentence):
    app.click((200, 100))
    app.click((200, 150), "Shift")
    before, display, tool = app.page, app.canvas.display, app.session.tool
    write(app, sentence)
    app.settle()
    assert [replace(line, made_by="net") for line in app.page.lines] == list(page_with(a1=sentence).lines)
    assert not app.window.findChildren(QDialog)
    assert (app.canvas.display, app.session.tool, app.action("Ink view").isChecked()) == (display, tool, False)
    app.key("Ctrl+Z")
    assert app.page == before


def test_a_short_entry_is_known_by_its_enter(app):
    app.click((200, 100))
    write(app, "12")
    app.key("Return")
    assert (texts(app.page), app.document.selection) == (["12"], ("a1",))
    assert {"regions", "outlines"} <= app.canvas.display.shown


def test_one_key_commands_run_at_once_and_a_slip_spoils_no_text(open_page):
    app = open_page(page_with(a0="done"))
    app.click((200, 100))
    write(app, "z")
    assert texts(app.page) == ["done"] and "press Enter" in app.status
    app.click((200, 150))
    write(app, "fk")
    assert (by_id(app.page, "a1").baseline[0], app.session.tool.name) == ((450, 150), "Knife")


def test_hebrew_is_typed_from_the_right_and_the_arrows_go_where_they_point(app):
    app.key("Return")
    write(app, "שלום 1712 בן")
    field = workspace(app).line_panel.text
    app.key("Home")
    start = field.cursorRect().x()
    assert start > 0.9 * field.viewport().width()
    app.key("Left")
    assert field.cursorRect().x() < start
    write(app, "א")
    app.key("Esc")
    app.key("K")
    app.drag([(280, 80), (280, 120)])
    first, second = app.saved_page().lines[:2]
    assert (first.text, first.baseline[0][0], second.text) == ("שאלום", 280, "1712 בן")


def test_a_lines_direction_is_switched_and_saved(app):
    keys(app, "Return", "Ctrl+Shift+X")
    field = workspace(app).line_panel.text
    assert field.cursorRect().x() > 0.9 * field.viewport().width()
    assert app.saved_page().lines[0].right_to_left is True


def test_the_pages_text_and_the_scan_follow_each_other(open_page):
    app = open_page(page_with(a0="first", a1="second", b4="last"))
    app.key("F8")
    view = workspace(app).transcribing.page_text
    app.click((700, 300))
    assert view.textCursor().block().text() == "last"
    app.canvas.zoom_by(6, app.canvas.to_screen((900, 600)))
    second = view.cursorRect(QTextCursor(view.document().findBlockByNumber(1))).center()
    QTest.mouseClick(view.viewport(), LEFT, pos=second)
    assert app.document.selection == ("a1",)
    assert app.canvas.rect().contains(app.canvas.to_screen((250, 150)).toPoint())
    keys(app, "Home", "Backspace", "End", "Del")
    write(app, " line")
    assert workspace(app).line_panel.text.text() == "second line"
    app.key("Return")
    write(app, "third")
    assert texts(app.saved_page()) == ["first", "second line", "third", "last"]
    keys(app, "Ctrl+Z", "Up", "Home", "Right", *["Shift+Left"] * 6, "Del")
    assert texts(app.page) == ["f", "econd line", "last"]
    assert view.toPlainText().split("\n") == [line.text for line in app.page.lines]


def test_a_pasted_transcription_is_laid_on_the_lines_and_shows_where_it_does_not_fit(open_page):
    lengths = 40, 38, 12, 41, 39
    lines = [make_line(f"l{at}", 50, 50 + 20 * count, 100 + 50 * at) for at, count in enumerate(lengths)]
    app = open_page(page_of(make_region("R", lines)))
    pasted = [str(at) * count for at, count in enumerate(lengths) if at != 2]
    QApplication.clipboard().setText("\n".join(pasted))
    app.key("Ctrl+V")
    assert [line.text for line in app.page.lines] == [*pasted[:2], "", *pasted[2:]]
    assert app.notices["pasted text"] == "The text has 4 lines, the page 5. There was none for line 3."
    app.push("Show where")
    assert app.document.selection == ("l2",) and workspace(app).transcribing.page_text.isVisible()
    app.push("Lay it line after line")
    assert ([line.text for line in app.saved_page().lines], steps(app)) == ([*pasted, ""], 1)
    app.key("Ctrl+Z")
    assert not texts(app.page) and not app.notices


def test_pasting_over_a_text_keeps_its_tags(open_page):
    app = open_page(page_with(a0="to [Hans]", a1="and [Eva]"))
    QApplication.clipboard().setText("sold to Hans\nand to Eva\n")
    keys(app, "Return", "Ctrl+V")
    assert texts(app.page) == ["sold to [Hans]", "and to [Eva]"]


def test_the_palette_types_and_belongs_to_the_collection(app):
    keys(app, "Return", "Ctrl+Shift+K")
    palette = workspace(app).line_panel.characters
    QTest.mouseClick(palette.widgetForAction(palette.actions()[0]), LEFT)
    answer(app, "ꝑ U+0303 &c.")
    QTest.mouseClick(app.wait(lambda: palette.widgetForAction(palette.actions()[3])), LEFT)
    keys(app, "Alt+1", "Alt+2")
    assert texts(app.saved_page()) == ["&c.ꝑ\u0303"]
    assert read_vocabulary(app.session.collection.store).characters == ("ꝑ", "\u0303", "&c.")


def test_a_note_is_written_on_a_line_and_shows_with_it(app):
    app.click((200, 100))
    app.key("Ctrl+M")
    write(app, "ask <the> keeper")
    keys(app, "Return", "Down")
    note = workspace(app).line_panel.note
    assert (app.saved_page().lines[0].note, steps(app), note.isVisible()) == ("ask <the> keeper", 1, False)
    app.key("Up")
    assert note.isVisible() and note.text() == "ask <the> keeper"


def test_words_show_their_text_on_their_shapes(open_page):
    app = open_page(swap(two_columns(), [written(by_id(two_columns(), "a0"), "many hands")]))
    app.click((200, 100))
    app.canvas.zoom_by(2, app.canvas.to_screen((50, 100)))

    def seen():
        app.wait(lambda: app.canvas.is_drawn)
        return app.canvas.grab().toImage()

    before = seen()
    keys(app, "Return", "Backspace")
    assert seen() != before
