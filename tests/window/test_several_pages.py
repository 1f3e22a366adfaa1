import shutil
from dataclasses import replace

import numpy as np
import pikepdf
import pytest
from PIL import Image
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QInputDialog, QPlainTextEdit

from collection_support import change_file, click_row, listed, make_letters, saved_pages, with_lines
from gui_support import LEFT
from rastrum.collection import Collection
from rastrum.formats.pages import read_page
from rastrum.page import ReviewState, Separator, Table
from rastrum.page.page_notes import is_skipped, remark_on, turn_of, turn_of_lines
from rastrum.settings import Settings
from rastrum_gui.frame.export_dialog import ExportDialog
from support import SAMPLES

CTRL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def folder(tmp_path):
    return make_letters(tmp_path / "letters", ["a", "b", "c", "d", "e", None])


def selected(app):
    return [int(entry.image.stem) for entry in app.session.queue.selected]


def details(app, number):
    return [text for *_, text in app.window.queue.list.painter.details(app.session.collection.entries[number - 1])]


def worst_first(app):
    app.window.queue.order.setFocus()
    app.key("Down")


def test_ctrl_and_shift_select_and_a_plain_click_opens(open_window, folder):
    app = open_window(folder)
    pages = app.window.queue.list
    assert not app.action("Approve them").isEnabled()
    click_row(pages, 3, SHIFT)
    click_row(pages, 1, CTRL)
    assert selected(app) == [1, 3, 4] and app.document.entry.name == "1.png"
    assert app.window.queue.several.text() == "3 pages selected"
    app.key("Ctrl+E")
    assert "3" in app.window.findChild(ExportDialog).scope.currentText()
    app.window.findChild(ExportDialog).reject()
    click_row(pages, 2)
    app.settle()
    assert not selected(app) and app.document.entry.name == "3.png"
    pages.setFocus()
    app.key("Shift+Down")
    assert selected(app) == [3, 4]


def test_approving_several_leaves_out_the_empty_names_the_damaged_and_can_be_undone(open_window, folder):
    (folder / "5.xml").write_text("<PcGts")
    before = {path: path.read_bytes() for path in folder.glob("*.xml")}
    app = open_window(folder)
    app.key("Ctrl+Shift+A")
    app.trigger("Approve them")
    app.saved_page()
    assert [read_page(folder / f"{each}.xml").state for each in (1, 2, 3, 4)] == [ReviewState.APPROVED] * 4
    assert app.window.queue.filters["approved"].text() == "4"
    said = app.notices["several pages"]
    assert "Approved 4 pages" in said and "not yet segmented: 1 page" in said and "1 page could not" in said
    app.push("Undo", app.session.notices)
    app.saved_page()
    assert app.window.queue.filters["approved"].text() == "0"
    assert [read_page(folder / f"{each}.xml").state for each in (1, 2, 3, 4)] == [ReviewState.SEGMENTED] * 4
    assert (folder / "5.xml").read_bytes() == before[folder / "5.xml"] and not (folder / "6.xml").exists()


def test_a_skipped_page_is_passed_over_and_a_note_waits_for_the_next_person(open_window, folder):
    app = open_window(folder / "2.png")
    app.key("Ctrl+Shift+M")
    dialog = app.window.findChild(QInputDialog)
    QTest.keyClicks(dialog.findChild(QPlainTextEdit), "<b>Torn</b>; ask Ana")
    app.push("OK", dialog)
    app.key("Ctrl+Shift+S")
    page = saved_pages(app)[1]
    assert (is_skipped(page), remark_on(page), page.state) == (True, "<b>Torn</b>; ask Ana", ReviewState.SEGMENTED)
    assert app.document.entry.name == "3.png"
    app.close()

    app = open_window(folder / "1.png")
    app.key("Ctrl+Return")
    app.settle()
    assert app.document.entry.name == "3.png" and details(app, 2) == ["Skipped, 2 lines"]
    app.key("Ctrl+F")
    app.type("ask ana")
    app.wait(lambda: listed(app) == [2])
    app.key("Return")
    app.settle()
    assert app.notices["note"] == "Note: <b>Torn</b>; ask Ana"
    app.push("Stop skipping")
    assert not is_skipped(app.saved_page()) and "skipped" not in app.notices


def test_doubts_about_the_way_up_types_and_separators_raise_a_page(open_window, folder):
    change_file(folder / "2.xml", lambda page: replace(page, notes={"orientation": "unsure"}))
    doubted = {"kind": "MainZone", "kind_by": "from-lines", "kind_confidence": 0.5}
    change_file(folder / "3.xml", lambda page: replace(page, regions=(replace(page.regions[0], **doubted),)))
    rows = tuple(Separator(points=((0, y), (119, y)), confidence=0.1) for y in (72, 79))
    columns = tuple(Separator(points=((x, 72), (x, 79))) for x in (0, 119))
    table = Table(
        id="t", outline=((0, 72), (119, 72), (119, 79), (0, 79)), row_separators=rows, column_separators=columns
    )
    change_file(folder / "4.xml", lambda page: replace(page, tables=(table,)))
    app = open_window(folder)
    worst_first(app)
    assert listed(app) == [2, 4, 3, 1, 5, 6]
    assert [details(app, each)[1] for each in (2, 4, 3)] == ["Upside down?", "2 to check", "1 to check"]
    before = app.page
    app.push("It is upright")
    assert app.saved_page().regions == before.regions and "way up" not in app.notices
    assert len(details(app, 2)) == 1


def test_worst_first_moves_a_corrected_page_once_it_is_left_and_can_go_back(open_window, folder):
    for number, confidence in ((2, 0.1), (3, 0.3), (4, 0.5)):
        change_file(folder / f"{number}.xml", lambda page, at=confidence: with_lines(page, confidence=at))
    app = open_window(folder)
    worst_first(app)
    assert listed(app) == [2, 3, 4, 1, 5, 6]
    app.key("Ctrl+A")
    app.key("A")
    app.turn_page()
    assert app.document.entry.name == "3.png" and listed(app) == [3, 4, 1, 2, 5, 6]
    app.key("PgUp")
    assert listed(app) == [2, 3, 4, 1, 5, 6] and app.document.entry.name == "2.png"


def writing(folder, *turns, method="net"):
    """Write a few lines for each turn that would stand them upright."""
    folder.mkdir()
    part = Image.open(SAMPLES / "01-plain.jpg").convert("L").crop((60, 130, 760, 360))
    for number, degrees in enumerate(turns, 1):
        part.rotate(degrees, expand=True).save(folder / f"{number}.png")
    Collection.open(folder).save_settings(Settings(lines=method))
    return folder


def test_worst_first_moves_the_open_page_when_it_is_segmented(open_window, tmp_path):
    folder = writing(tmp_path / "scans", 0, 0, method="overlap-strips")
    app = open_window(folder)
    worst_first(app)
    app.turn_page()
    app.key("Ctrl+R")
    assert listed(app) == [2, 1]


def test_a_turned_page_is_shown_segmented_and_exported_that_way_up(open_window, tmp_path):
    folder = writing(tmp_path / "scans", 0, 0)
    scan = (folder / "1.png").read_bytes()
    app = open_window(folder)
    app.key("Ctrl+R")
    assert turn_of_lines(app.saved_page()) == 0
    app.trigger("Turn the page over")  # wrongly, and the person's word still counts
    page = app.saved_page()
    assert (turn_of(page), app.canvas.viewpoint.angle) == (180, 180)
    found = [*page.lines, *page.doubts]  # writing that stands on its head may be only doubted
    assert found and all(each.baseline[0][0] > each.baseline[-1][0] for each in found)
    app.turn_page()
    assert app.canvas.viewpoint.angle == 0
    app.close()

    app = open_window(folder / "1.png")
    assert app.canvas.viewpoint.angle == 180 and (folder / "1.png").read_bytes() == scan
    app.key("Ctrl+E")
    dialog = app.window.findChild(ExportDialog)
    dialog.folder.setText(str(tmp_path / "out"))
    app.push("Export", dialog)
    app.settle()
    with pikepdf.open(next((tmp_path / "out").rglob("*.pdf"))) as pdf:
        assert [each.Rotate for each in pdf.pages] == [180, 0]


def test_several_pages_are_turned_and_segmented(open_window, tmp_path):
    folder = writing(tmp_path / "scans", 0, 90, 90, 90, method="overlap-strips")
    shutil.copy(folder / "1.png", folder / "5.png")
    app = open_window(folder)
    app.key("Ctrl+R")
    upright = app.saved_page()
    pages = app.window.queue.list
    click_row(pages, 1)
    click_row(pages, 3, SHIFT)
    app.trigger("Turn them right")
    app.settle()
    app.trigger("Segment them")
    _, *turned, untouched = saved_pages(app)
    assert not untouched.lines and len(upright.lines) == 3
    for page in turned:
        assert (turn_of(page), page.width, page.height) == (90, upright.height, upright.width)
        for line, same in zip(page.lines, upright.lines, strict=True):
            assert np.allclose([(page.height - 1 - y, x) for x, y in line.baseline], same.baseline, atol=1)


def test_one_switch_makes_the_collection_right_to_left_and_one_stops_tables(open_window, folder):
    app = open_window(folder / "6.png")
    app.window.inspector.reveal("Method")
    for box in (app.window.method_panel.right_to_left, app.window.method_panel.tables):
        QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))
    assert app.page.right_to_left
    app.push("Switch them too")
    assert [page.right_to_left for page in saved_pages(app)[:5]] == [True] * 5
    stored = Collection.open(folder).read_settings()
    assert (stored.right_to_left, stored.tables) == (True, False)
