import errno
import os
import shutil
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from gui_support import make_light_collection
from rastrum.collection.results import store_lock
from rastrum.formats.pages import read_page, write_page
from rastrum.page import PERSON, ReviewState
from rastrum.page.edits import set_text
from rastrum_gui.frame.faults import FaultHandler
from rastrum_gui.session.autosave import KEEP_ELSEWHERE


@pytest.fixture
def xml(tmp_path):
    return make_light_collection(tmp_path / "scans") / "01-plain.xml"


@pytest.fixture
def refusals(xml, monkeypatch):
    """While it holds an error number, the scans' disk refuses each new file with it. Modes would not stop root."""
    numbers, open_file, access = [], Path.open, os.access

    def refusing_open(path, mode="r", *arguments, **options):
        if numbers and "r" not in mode and path.is_relative_to(xml.parent):
            raise OSError(numbers[0], os.strerror(numbers[0]))
        return open_file(path, mode, *arguments, **options)

    def refusing_access(path, mode, **options):
        is_refused = errno.EROFS in numbers and mode & os.W_OK and Path(path).is_relative_to(xml.parent)
        return not is_refused and access(path, mode, **options)

    monkeypatch.setattr(Path, "open", refusing_open)
    monkeypatch.setattr(os, "access", refusing_access)
    return numbers


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    """The folder that the person picks when asked for one."""
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path / "elsewhere"))
    return tmp_path / "elsewhere"


def with_text(page, text):
    return set_text(page, page.lines[0].id, text)


def transcribe(app, text):
    app.document.edit("Type", with_text(app.page, text))


def text_in(xml):
    return read_page(xml).lines[0].text


def notice(app, key):
    return app.wait(lambda: app.notices.get(key))


def test_an_edit_is_saved_by_itself(open_window, xml):
    app = open_window(xml.parent)
    transcribe(app, "mine")
    assert app.window.status.saved.text() == "Saving…"
    app.wait(lambda: app.window.status.saved.text() == "Saved")
    assert text_in(xml) == "mine"


@pytest.mark.parametrize("is_real", [False, True])
def test_a_line_corrected_with_the_mouse_is_still_so_after_a_restart(open_window, xml, request, is_real):
    if is_real:
        scan = min((request.getfixturevalue("reference") / "corpus/lines/dev").rglob("*.jpg"))
        shutil.copy(scan.with_suffix(".xml"), xml.parent)
        xml = Path(shutil.copy(scan, xml.parent))
    app = open_window(xml)
    line = max(app.page.lines, key=lambda each: each.baseline[-1][0] - each.baseline[0][0])
    start, end = line.baseline[0], line.baseline[-1]
    target = end[0] + 40, end[1] + 12
    app.click(start)
    app.drag([end, (end[0] + 30, end[1]), target])
    assert app.window.close()

    page = open_window().page
    [corrected] = [each for each in page.lines if each.id == line.id]
    assert corrected.baseline[-1] == pytest.approx(target, abs=1)
    assert (corrected.made_by, corrected.text, page.state) == (PERSON, line.text, ReviewState.CORRECTED)


def test_behind_a_slow_write_only_the_latest_change_waits(open_window, xml):
    app, go_on, written = open_window(xml.parent), threading.Event(), []
    app.session.save_later("slow", lambda: go_on.wait(120))
    for number in range(3):
        app.session.save_later("page", lambda number=number: written.append(number))
        app.wait(lambda: not app.session.saver._delay.isActive())
    go_on.set()
    app.wait(lambda: not app.session.saver.is_busy)
    assert written == [0, 2]


def test_closing_at_once_saves_the_last_edit(open_window, xml):
    app = open_window(xml.parent)
    transcribe(app, "mine")
    assert app.window.close()
    assert text_in(xml) == "mine"


def test_the_file_as_first_found_can_be_seen_and_restored(open_window, xml):
    first = read_page(xml)
    app = open_window(xml.parent)
    transcribe(app, "mine")
    app.close()

    app = open_window(xml.parent)
    app.trigger("Earlier versions")
    history = app.window.history_panel
    assert [each.version.label for each in app.wait(lambda: history.revisions[1:])] == ["As first found"]
    history.list.setCurrentRow(1)
    notice(app, "version")
    assert app.canvas.page == first and app.saved_page().lines[0].text == "mine"
    assert not app.action("Approve and go on").isEnabled()
    app.push("Restore this version")
    assert app.saved_page() == first
    app.wait(lambda: len(history.revisions) == 3)
    assert app.document.file.read_version(history.revisions[1].version).lines[0].text == "mine"


def test_a_full_disk_is_named_and_saving_goes_on_once_there_is_room(open_window, xml, refusals, elsewhere):
    before, app = xml.read_bytes(), open_window(xml.parent)
    refusals.append(errno.ENOSPC)
    transcribe(app, "mine")
    assert "01-plain.xml: cannot be saved: No space left" in notice(app, "unsaved")
    assert app.window.status.saved.text() == "Not saved" and xml.read_bytes() == before
    app.push("Save copies…")
    assert text_in(elsewhere / xml.name) == "mine"

    app.turn_page()
    refusals.clear()
    app.push("Try again")
    app.wait(lambda: "unsaved" not in app.notices)
    assert text_in(xml) == "mine"


def test_closing_with_unsaved_work_asks_and_offers_it_the_next_time(open_window, xml, refusals):
    app = open_window(xml.parent)
    refusals.append(errno.ENOSPC)
    transcribe(app, "mine")
    asked = app.answer("Cancel")
    assert not app.window.close()
    assert "No space left" in asked[0]
    app.answer("Close")
    assert app.window.close()

    refusals.clear()
    app = open_window(xml.parent)
    app.push("Bring them back")
    assert app.saved_page().lines[0].text == "mine"


def test_segmenting_in_the_background_keeps_rescued_work(open_window, xml):
    app = open_window(xml.with_name("02-ruled.jpg"))
    collection, entry = app.session.collection, app.session.entries()[0]
    app.session.pages.clear()
    store_lock(collection.open_page(entry), False)
    collection.open_page(entry).rescue(with_text(entry.read(), "mine"))
    before = xml.read_bytes()
    app.session.segmenter.deliver(entry, read_page(xml.with_name("02-ruled.xml")), app.session.settings)
    app.settle()
    assert xml.read_bytes() != before
    assert collection.open_page(entry).rescued.lines[0].text == "mine"


def test_results_of_a_read_only_folder_can_be_kept_in_another(open_window, xml, refusals, elsewhere):
    before = xml.read_bytes()
    refusals.append(errno.EROFS)
    app = open_window(xml.parent)
    assert "read-only" in app.notices["read-only"]
    transcribe(app, "mine")
    notice(app, "unsaved")
    app.push(KEEP_ELSEWHERE)
    app.wait(lambda: app.session.collection.xml_folder and app.document)
    assert text_in(elsewhere / xml.name) == app.page.lines[0].text == "mine"
    assert not app.notices and app.session.settings.lines == "overlap-strips"
    app.close()

    app = open_window(xml.with_suffix(".jpg"))
    transcribe(app, "later")
    assert app.session.save_now()
    assert text_in(elsewhere / xml.name) == "later" and xml.read_bytes() == before
    app.close()

    elsewhere.rename(elsewhere.with_name("unplugged"))
    assert "is gone" in open_window(xml.parent).notices["problems"]
    assert not elsewhere.exists()


def test_an_unedited_page_follows_another_program(open_window, xml):
    app = open_window(xml.parent)
    write_page(with_text(app.page, "theirs"), xml)
    app.wait(lambda: app.page.lines[0].text == "theirs")
    assert "changed elsewhere" in app.status


@pytest.mark.parametrize(("choice", "kept"), [("Keep my version", "mine"), ("Load the other", "theirs")])
def test_a_clash_with_another_program_loses_neither_version(open_window, xml, choice, kept):
    app = open_window(xml.parent)
    write_page(with_text(app.page, "theirs"), xml)
    transcribe(app, "mine")
    assert not app.session.save_now()
    assert "changed by another program" in notice(app, "changed")
    assert text_in(xml) == "theirs"
    app.push(choice)
    assert app.saved_page().lines[0].text == app.page.lines[0].text == kept
    assert not app.notices

    if kept == "theirs":
        app.key("Ctrl+Z")
        assert app.saved_page().lines[0].text == "mine"
    file = app.document.file
    assert "theirs" in [file.read_version(version).lines[0].text for version in file.versions()]


def test_a_second_window_is_told_and_overwrites_nothing(open_window, xml):
    first, second = open_window(xml.parent), open_window(xml.parent)
    assert "another Rastrum window" in second.notices["in use"] and not first.notices
    transcribe(first, "first")
    transcribe(second, "second")
    assert first.session.save_now() and not second.session.save_now()
    assert "changed" in second.notices and text_in(xml) == "first"


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize("in_a_task", [False, True])
def test_an_unexpected_error_saves_first_and_then_tells(open_window, xml, monkeypatch, in_a_task):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    app = open_window(xml.parent)
    FaultHandler(app.session).install()
    transcribe(app, "mine")
    app.session.tasks.run(lambda _: 1 / 0) if in_a_task else app.session.tasks.post(lambda: 1 / 0)
    text = app.message()
    assert text_in(xml) == "mine"
    assert "Your work is saved" in text and "ZeroDivisionError" in text and "rastrum.log" in text
