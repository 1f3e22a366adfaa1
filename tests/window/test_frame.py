import re
import threading
from collections import Counter

import pytest
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QScreen
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QTextBrowser, QToolButton

from collection_support import make_letters
from gui_support import LEFT, make_light_collection
from rastrum_gui.frame.export_dialog import ExportDialog
from rastrum_gui.frame.manual.pages import ManualPage, manual_pages
from rastrum_gui.frame.manual.window import ManualWindow
from rastrum_gui.frame.preferences_dialog import PreferencesDialog
from rastrum_gui.frame.top_bar import TopBar
from rastrum_gui.frame.workspaces import WORKSPACES
from rastrum_gui.widgets import theme
from support import ROOT


def test_in_each_workspace_no_key_has_two_meanings_and_the_window_fits_a_laptop(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1))
    for name in WORKSPACES:
        app.workspace(name)
        keys = Counter(key for action in app.window.menus.actions for key in action.key_names)
        assert [key for key, count in keys.items() if count > 1] == [], name
        least = app.window.minimumSizeHint()
        assert least.width() <= 1280 and least.height() <= 680, name


def test_the_manual_names_the_key_of_each_shared_action(open_window):
    manual = (ROOT / "docs" / "window.md").read_text(encoding="utf-8")
    actions = [each for each in open_window().window.menus.actions if each.shortcuts]
    assert [each.text for each in actions if f"`{each.shortcuts[0].toString()}`" not in manual] == []


def test_the_list_of_keys_can_be_searched(open_window):
    app = open_window()
    app.key("F1")
    key_list = app.window.findChild(QDialog)
    key_list.search.setText("approve")
    assert "Ctrl+Return" in key_list.listing.toPlainText() and "Zoom" not in key_list.listing.toPlainText()


@pytest.mark.parametrize(
    ("size", "panels"),
    [((1366, 700), [True, True]), ((960, 500), [False, True]), ((683, 360), [False, False])],
    ids=["1366 x 768", "1920 x 1080 at twice the size", "1366 x 768 at twice the size"],
)
def test_on_a_small_screen_the_page_keeps_most_of_the_window(open_window, tmp_path, size, panels):
    app = open_window(make_letters(tmp_path, ["a"]), size)
    window = app.window
    assert window.size().toTuple() == size
    assert [window.queue.isVisible(), window.inspector.isVisible()] == panels
    assert app.canvas.width() >= 0.62 * size[0] and app.canvas.height() >= (0.64 if size[1] > 400 else 0.5) * size[1]
    buttons = window.findChild(TopBar).findChildren(QToolButton)
    assert {"Correct", "Approve", "Inspector"} <= {each.text() for each in buttons if each.isVisible()}
    app.key("Ctrl+F")
    assert window.queue.search.hasFocus() and window.size().toTuple() == size
    app.key("Ctrl+Shift+H")
    assert window.inspector.isVisible() and window.page_area.width() >= 400


def test_neither_long_tasks_nor_a_damaged_page_nor_exporting_outgrow_a_small_screen(open_window, tmp_path, monkeypatch):
    monkeypatch.setattr(QScreen, "availableSize", lambda _: QSize(683, 384))
    (make_letters(tmp_path, ["a"]) / "1.xml").write_text("<PcGts><Page")
    app, done = open_window(tmp_path, (683, 360)), threading.Event()
    for _ in range(2):
        app.session.tasks.run(lambda _: done.wait(), label="A task with a long name " * 4)
    app.wait(app.window.status.progress[1].isVisible)
    done.set()
    app.settle()
    problem = app.window.page_area.problem
    assert app.window.size().toTuple() == (683, 360)
    assert problem.text.geometry().bottom() < problem.buttons["Start afresh"].y()
    app.key("Ctrl+E")
    dialog = app.window.findChild(ExportDialog)
    assert dialog.width() <= 683 and dialog.height() <= 384


def test_the_open_manual_and_keys_follow_the_theme(open_window):
    app = open_window()
    app.session.set_theme("dark")
    shade = theme.colour("window").name()
    for key in ("Shift+F1", "F1"):
        app.key(key)
    texts = app.window.findChildren(QTextBrowser)
    assert [shade in each.toHtml() for each in texts] == [True, True]
    app.session.set_theme("light")
    assert not any(shade in each.toHtml() for each in texts)


def test_the_palette_takes_no_room_from_the_lines_picture(open_window, tmp_path):
    app = open_window(make_letters(tmp_path, ["a"]), (1366, 700))
    picture = app.window.workspaces.active.line_panel.line_view
    before = picture.height()
    app.key("Ctrl+Shift+K")
    app.settle()
    assert picture.height() >= before - 1 > 60


def test_the_page_list_makes_room_for_the_text_view_and_a_closed_panel_stays_closed(open_window, tmp_path):
    app = open_window(make_letters(tmp_path, ["a"]), (1366, 700))
    app.key("F8")
    assert not app.window.queue.isVisible() and app.canvas.width() >= 560
    app.key("F8")
    assert app.window.queue.isVisible()
    app.key("F10")
    app.window.resize(1800, 900)
    app.settle()
    assert not app.window.inspector.isVisible()


def test_the_manual_opens_with_the_first_steps_and_its_links_and_search_work(open_window):
    app = open_window()
    app.key("Shift+F1")
    manual = app.window.findChild(ManualWindow)
    view = manual.view
    assert view.toPlainText().lstrip().startswith("From scans to a searchable PDF")
    view.setTextCursor(view.document().find("Correcting"))
    QTest.mouseClick(view.viewport(), LEFT, pos=view.cursorRect().center() - QPoint(12, 0))
    assert view.page.path.name == "correcting.md"
    QTest.keyClicks(manual.search, "damaged file")
    assert manual.contents.isRowHidden(0) and view.extraSelections()


def test_every_link_in_the_manual_leads_to_a_file_and_a_heading():
    for page in manual_pages():
        for link, anchor in re.findall(r'(?:href|src)="(?!\w+:)([^"#]*)#?([^"]*)"', page.html()):
            target = page.linked(link) if link else page.path
            assert target.exists() and (not anchor or f'name="{anchor}"' in ManualPage.read(target).html()), link


def test_preferences_hold_at_the_next_start(open_window, tmp_path):
    app = open_window(make_letters(tmp_path, ["a"]))
    app.key("Ctrl+,")
    dialog = app.window.findChild(PreferencesDialog)
    QTest.keyClick(dialog.reopen, Qt.Key.Key_Space)
    QTest.keyClick(dialog.theme, Qt.Key.Key_End)
    app.close()
    app = open_window()
    assert app.session.collection is None and app.session.theme == "dark"
    app.session.set_theme("system")
