from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from gui_support import LEFT, make_light_collection
from rastrum.formats.pages import read_page, write_page
from rastrum.page import ReviewState
from rastrum.page.edits import set_text


@pytest.fixture
def app(open_window, tmp_path):
    """Page 1 is approved, 2 has one doubtful line, 3 has three, and 4 is new."""
    make_light_collection(tmp_path, 4)
    for xml, doubted in zip(sorted(tmp_path.glob("*.xml")), (0, 1, 3), strict=False):
        page = read_page(xml)
        region = max(page.regions, key=lambda each: len(each.lines))
        lines = [replace(line, confidence=0.2, made_by="net", text="Žofie Nováková") for line in region.lines[:doubted]]
        region = replace(region, lines=(*lines, *region.lines[doubted:]))
        state = ReviewState.SEGMENTED if doubted else ReviewState.APPROVED
        write_page(replace(page, regions=(region,), state=state), xml)
    (tmp_path / "04-columns.xml").unlink()
    return open_window(tmp_path)


def listed(app):
    app.settle()
    return [int(entry.name[:2]) for entry in app.session.entries()]


def current(app):
    app.settle()
    return int(app.document.entry.name[:2])


def counts(app):
    return [int(app.window.queue.filters[state].text()) for state in ReviewState]


def worst_first(app):
    app.window.queue.order.setFocus()
    app.key("Down")


def test_states_are_counted_and_filter_the_list(app):
    assert counts(app) == [1, 2, 0, 1]
    filters = app.window.queue.filters
    QTest.mouseClick(filters["segmented"], LEFT)
    assert listed(app) == [2, 3]
    QTest.mouseClick(filters["new"], LEFT)
    assert listed(app) == [2, 3, 4]
    assert app.window.queue.total.text() == "3 of 4"


def test_a_click_opens_a_page_and_rows_get_thumbnails(app):
    pages = app.window.queue.list
    QTest.mouseClick(pages.viewport(), LEFT, pos=pages.visualRect(pages.model().index(2, 0)).center())
    assert current(app) == 3
    assert app.wait(lambda: pages.thumbnails.get(app.document.entry)).width() > 50


def test_worst_first_and_approve_go_through_all_that_is_left(app):
    worst_first(app)
    assert listed(app) == [3, 2, 4, 1]
    seen = []
    for _ in range(3):
        seen.append(current(app))
        app.key("Ctrl+Return")
    assert seen == [3, 2, 4]
    assert "No listed page is left" in app.status
    assert counts(app) == [0, 0, 0, 4]
    assert app.session.save_now()
    assert {entry.read().state for entry in app.session.entries()} == {ReviewState.APPROVED}


def test_a_page_keeps_its_place_while_it_is_corrected(app):
    worst_first(app)
    assert current(app) == 3
    app.document.edit("Delete all", replace(app.page, regions=()))
    assert counts(app) == [1, 1, 1, 1]
    assert listed(app) == [3, 2, 4, 1]


def test_an_approval_can_be_withdrawn_and_undone(app):
    app.key("Ctrl+Shift+Return")
    assert app.saved_page().state != ReviewState.APPROVED
    app.key("Ctrl+Z")
    assert app.saved_page().state == ReviewState.APPROVED


@pytest.mark.parametrize(("typed", "found"), [("zofie nov", [2, 3]), ("COLUMNS", [4]), ("just typed", [1]), ("%_", [])])
def test_search_finds_names_and_transcriptions(app, typed, found):
    app.document.edit("Type", set_text(app.page, app.page.lines[0].id, "Just typed"))
    app.key("Ctrl+F")
    app.type(typed)
    app.wait(lambda: len(app.session.entries()) < 4)
    assert listed(app) == found
    app.key("Esc")
    app.wait(lambda: len(app.session.entries()) == 4)
    assert app.canvas.hasFocus()


def test_only_the_neighbours_keep_their_pixels_but_undo_stays(app):
    app.document.edit("Type", set_text(app.page, app.page.lines[0].id, "first"))
    first = app.document
    for _ in range(3):
        app.turn_page()
    assert first.picture.detail < 0.3
    assert {int(entry.name[:2]) for entry in app.session.pages.documents} == {1, 3, 4}
    app.session.go_to(first.entry)
    assert current(app) == 1 and app.canvas.picture.detail == 1
    app.key("Ctrl+Z")
    assert app.saved_page().lines[0].text != "first"
