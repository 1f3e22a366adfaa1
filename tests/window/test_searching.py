import pytest
from PySide6.QtTest import QTest

from collection_support import click_row, make_letters, saved_pages
from gui_support import LEFT
from rastrum.page.edits import set_text
from rastrum_gui.frame.search import panel

TEXTS = ["Žofie in <b>Brno", "nobody", "zofie and Zofie", "nobody", "nobody", "to Zofie"]


@pytest.fixture
def app(open_window, tmp_path):
    return open_window(make_letters(tmp_path, TEXTS))


def search(app, text, key="Ctrl+Shift+F"):
    app.key(key)
    app.type(text)
    found = app.window.search_panel
    app.wait(found.count.text)
    return found


def replace_with(app, found, text):
    found.replacement.setFocus()
    app.type(text)


def texts(app):
    return [page.lines[0].text for page in saved_pages(app)]


def test_hits_are_pictured_and_marked_on_their_pages(app):
    found = search(app, "zofie")
    assert found.count.text() == "4 hits on 3 pages" and not app.window.queue.isVisible()
    picture, (start, end) = app.wait(lambda: found.list.pictures.get(found.list.hits[3]))
    assert 0 < start < end <= picture.width()
    click_row(found.list, 3)
    app.wait(lambda: app.document.entry.name == "6.png")
    assert app.document.selection == ("l1",) and found.marks.outlines == {app.page.lines[0].outline}
    QTest.mouseClick(found.accents, LEFT)
    app.wait(lambda: found.count.text() == "3 hits on 2 pages")
    found.text.setFocus()
    app.key("Return")
    app.wait(lambda: app.document.entry.name == "3.png")
    app.key("Esc")
    assert app.window.queue.isVisible() and not found.marks.outlines and app.canvas.hasFocus()


def test_the_hits_follow_an_edit(app):
    found = search(app, "zofie")
    app.document.edit("Type", set_text(app.page, "l1", "gone"))
    assert not found.marks.outlines
    app.wait(lambda: found.count.text() == "3 hits on 2 pages")


def test_replacing_all_spares_what_is_unticked_and_is_undone_exactly(app):
    before = saved_pages(app)
    found = search(app, "zofie", "Ctrl+H")
    replace_with(app, found, "Sophia")
    click_row(found.list, 1, x=12)
    asked = app.answer("Replace")
    app.push("Replace all")
    app.wait(lambda: "several pages" in app.notices)
    assert "3 hits on 3 pages" in asked[0]
    assert [texts(app)[at] for at in (0, 2, 5)] == ["Sophia in <b>Brno", "zofie and Sophia", "to Sophia"]
    app.wait(lambda: found.count.text() == "1 hit on 1 page")
    app.push("Undo", app.session.notices)
    assert saved_pages(app) == before
    assert not app.action("Undo the change to several pages").isEnabled()


def test_replacing_reaches_beyond_the_listed_hits_and_undoing_spares_later_work(app, monkeypatch):
    monkeypatch.setattr(panel, "MOST_LISTED", 2)
    found = search(app, "zofie", "Ctrl+H")
    assert found.count.text().startswith("The first 2 hits")
    replace_with(app, found, "S")
    app.answer("Replace")
    app.push("Replace all")
    app.wait(lambda: "several pages" in app.notices)
    assert texts(app)[5] == "to S"
    app.document.edit("Type", set_text(app.page, "l1", "mine"))
    app.trigger("Undo the change to several pages")
    assert texts(app) == ["mine", *TEXTS[1:]]
    assert "edited since: 1 line" in app.notices["several pages"]


def test_replacing_one_by_one_goes_on_even_where_the_new_text_is_a_hit(app):
    found = search(app, "zofie", "Ctrl+H")
    replace_with(app, found, "ZOFIE")
    click_row(found.list, 1)
    for row in (2, 3):
        app.settle()
        app.push("Replace", found._replacing)
        app.wait(lambda row=row: found.list.currentIndex().row() == row)
    assert texts(app) == [*TEXTS[:2], "ZOFIE and ZOFIE", *TEXTS[3:]]
