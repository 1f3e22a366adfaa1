"""A folder that comes from someone else, or back from a crash."""

import shutil
from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from collection_support import change_file, click_row, listed, make_letters
from rastrum.collection.history import HANDED_ON, History
from rastrum.formats.pages import read_page
from rastrum.page import Cell, Table
from rastrum.page.page_notes import editor_of
from rastrum_gui.frame.preferences_dialog import PreferencesDialog

DAMAGE = {
    "cut short": lambda content: content[: len(content) // 2],
    "empty": lambda content: b"",
    "zeros": lambda content: bytes(len(content)),
}


@pytest.fixture
def folder(tmp_path):
    return make_letters(tmp_path / "letters", ["a", "b"])


def give_name(app, name):
    dialog = app.window.findChild(PreferencesDialog)
    QTest.keyClicks(dialog.name, name)
    app.push("Close", dialog)


def type_on(app, line, text):
    app.activate()
    app.click(app.page.lines[line].baseline[0])
    app.key("Return")
    app.key("End")
    app.type(text)
    app.key("Esc")
    return app.saved_page()


def test_a_colleague_sees_who_changed_what(open_window, folder, tmp_path, monkeypatch):
    app = open_window(folder / "2.png")
    app.key("Ctrl+,")
    give_name(app, "Ana <b>")
    assert editor_of(type_on(app, 0, "x")) == "Ana <b>"
    app.close()

    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "another computer"))
    app = open_window(shutil.copytree(folder, tmp_path / "copy") / "2.png")
    assert "Ana <b> last changed" in app.notices["name"]
    app.push("Give my name…")
    give_name(app, "Ben")
    type_on(app, 1, "y")
    app.key("Ctrl+Return")
    app.window.queue.order.setFocus()
    app.key("End")
    assert listed(app) == [2, 1]
    assert app.window.queue.list.painter.details(app.document.entry)[0][2] == "Approved by Ben"
    app.key("Ctrl+Shift+H")
    history = app.window.history_panel
    assert [(each.editor, each.changes) for each in app.wait(lambda: history.revisions)] == [
        ("Ben", "1 line retyped, approved"),
        ("Ana <b>", "1 line retyped"),
        ("", ""),
    ]
    click_row(history.list, 0)
    assert app.document.selection == ("l2",)


def test_undoing_all_leaves_no_signature_and_a_nameless_edit_is_not_another_s(open_window, folder):
    change_file(folder / "1.xml", lambda page: replace(page, notes={"editor": "Ana"}))
    before = (folder / "1.xml").read_bytes()
    app = open_window(folder)
    assert editor_of(type_on(app, 0, "x")) == ""
    app.key("Ctrl+Z")
    app.saved_page()
    assert (folder / "1.xml").read_bytes() == before


def test_each_editor_s_last_version_outlives_thinning(tmp_path):
    history = History(tmp_path)
    for number in range(40):
        history.keep(b"%d" % number, 1e9, HANDED_ON if number == 3 else "While editing")
    assert [int(each.content()) for each in history.versions()][-3:] == [9, 3, 0]


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_kept_and_its_last_good_version_restored(open_window, folder, damage):
    xml = folder / "1.xml"
    for text in "xy":
        app = open_window(folder)
        type_on(app, 0, text)
        app.close()
    xml.write_bytes(damaged := DAMAGE[damage](xml.read_bytes()))
    app = open_window(folder)
    assert "1.xml" in app.window.page_area.problem.text.text() and xml.read_bytes() == damaged
    app.push("Restore the last good version")
    app.wait(lambda: app.document)
    assert app.page.lines[0].text == "ax" and (folder / "1.xml.damaged-1").read_bytes() == damaged
    assert "1.xml.damaged-1" in app.notices["recovered"] and app.session.queue.counts["unreadable"] == 0


def test_a_fresh_start_never_replaces_an_earlier_damaged_file(open_window, folder):
    for number in (1, 2):
        (folder / "1.xml").write_text(f"<PcGts {number}")
        app = open_window(folder)
        assert list(app.window.page_area.problem.buttons) == ["Start afresh", "Next page", "Try again"]
        app.push("Start afresh")
        app.wait(lambda app=app: app.document)
        assert not read_page(folder / "1.xml").lines and set(app.notices) == {"recovered", "empty"}
        app.close()
    assert [(folder / f"1.xml.damaged-{each}").read_text() for each in (1, 2)] == ["<PcGts 1", "<PcGts 2"]


def test_a_newer_rastrum_s_file_or_a_torn_scan_gets_no_fresh_start(open_window, folder):
    content = (folder / "1.xml").read_text()
    assert "version:1" in content
    (folder / "1.xml").write_text(content.replace("version:1", "version:99"))
    (folder / "2.png").write_bytes((folder / "2.png").read_bytes()[:60])
    app = open_window(folder)
    assert list(app.window.page_area.problem.buttons) == ["Next page", "Try again"]
    app.push("Next page", app.window.page_area)
    app.settle()
    assert list(app.window.page_area.problem.buttons) == ["Try again"]


def test_what_is_odd_in_a_file_is_said_when_its_page_opens(open_window, folder):
    def overlapping(page):
        [region] = page.regions
        cell = Cell(table="t", row=0, column=0)
        cells = [replace(region, id=f"c{line.id}", lines=(line,), cell=cell) for line in region.lines]
        return replace(page, regions=tuple(cells), tables=(Table(id="t", outline=region.outline),))

    change_file(folder / "2.xml", overlapping)
    app = open_window(folder)
    assert "warnings" not in app.notices
    app.turn_page()
    assert app.notices["warnings"] == f"2.xml: {read_page(folder / '2.xml').warnings[0]}"
