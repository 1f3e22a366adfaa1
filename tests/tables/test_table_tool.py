from dataclasses import replace

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from correct_support import choose, steps, workspace, write
from gui_support import RIGHT
from rastrum.formats.pages import read_page
from rastrum.page.edits.table_grid import grids_of
from rastrum.page.edits.tables import set_header
from rastrum.page.review import separators_in_doubt
from rastrum.page.template_notes import misfit
from table_support import NAMES, XS, YS, entries, found_page, loose_page, register, sheet, template, written


def shape(app):
    return len(sheet(app.page)), len(sheet(app.page)[0])


def blank_page(depth=1):
    return found_page(lines=[replace(each, text="") for each in entries(XS, YS, depth=depth)[: -2 * depth]])


def test_a_box_gives_a_grid_and_each_gesture_is_one_step_of_undo(open_pages, monkeypatch):
    monkeypatch.setattr("rastrum.editing.tables._from_scan", lambda *_: None)  # this scan is only its lines' labels
    app = open_pages(loose_page(entries(XS, YS)))
    pages = [app.page]

    def did(gesture, *arguments):
        gesture(*arguments)
        app.settle()
        assert steps(app) == len(pages)
        pages.append(app.page)

    did(app.drag, [(90, 90), (910, 610)])
    assert sheet(app.page) == sheet(found_page())
    did(app.double_click, (300, 138))
    assert shape(app) == (6, 4) and sheet(app.page)[0][0] == "0 0 0"
    did(app.double_click, (360, 450), "Shift")
    assert shape(app) == (6, 5) and len(app.page.lines) == 50
    did(app.double_click, (360, 450))
    assert shape(app) == (6, 4) and len(app.page.lines) == 40
    did(app.drag, [(300, 600 - 35), (600, 600 - 33)], "Shift")
    assert shape(app) == (7, 4)
    assert sheet(app.saved_page()) == sheet(app.page)
    did(app.trigger, "Dissolve the table")
    for page in pages[-2::-1]:
        app.key("Ctrl+Z")
        assert page.tables == app.page.tables and [each.id for each in page.lines] == [
            each.id for each in app.page.lines
        ]


def test_separators_are_moved_tilted_bent_and_deleted(open_pages):
    app = open_pages(found_page())
    for start, hold, wanted in (
        ((300, 190), "", [3, 3, 3, 3]),
        ((900, 190), "", [2, 2, 2, 3]),
        ((370, 190), "Ctrl", [2, 3, 2, 2]),
    ):
        app.drag([start, (start[0], 228)], hold)
        assert [text.count("\n") + 1 for text in sheet(app.page)[0]] == wanted
        app.key("Ctrl+Z")
    app.click((500, 340))
    app.key("Del")
    assert shape(app) == (5, 3)
    app.click((640, 340), button=RIGHT)
    choose("Delete the separator")
    assert shape(app) == (5, 2)


def test_cells_are_merged_split_marked_and_named(open_pages):
    app = open_pages(found_page())
    app.drag([(150, 140), (400, 140)])
    app.key("Shift+J")
    assert len(app.page.regions) == 19 and app.panel.sheet.columnSpan(0, 0) == 2
    app.key("Shift+H")
    app.key("Shift+K")
    assert sheet(app.page) == sheet(found_page()) and grids_of(app.page)[0].header_rows == 1

    def answer():
        QApplication.activeModalWidget().setTextValue("<b>Name")
        QApplication.activeModalWidget().accept()

    QTimer.singleShot(0, answer)
    app.key("Shift+F2")
    assert app.saved_page().tables[0].column_names[0] == "<b>Name"


def test_doubtful_separators_are_gone_through(open_pages):
    page = found_page()
    rows = [
        replace(each, confidence=0.4 if at in (1, 3, 4) else 0.95)
        for at, each in enumerate(page.tables[0].row_separators)
    ]
    app = open_pages(replace(page, tables=(replace(page.tables[0], row_separators=tuple(rows)),)))
    assert app.panel.summary.whole_text.endswith("3 to check")
    for key in ("V", "N"):
        app.key(key)
    assert workspace(app).review_panel.label.whole_text == "1 of 3: A row here?"
    app.click((950, 650))
    app.key("Del")
    assert shape(app) == (5, 4)
    for key in ("Shift+N", "N", "A", "Del", "A"):
        app.key(key)
    assert shape(app) == (4, 4) and not separators_in_doubt(app.page.tables[0])


def test_typing_goes_as_in_a_spreadsheet(open_pages):
    app = open_pages(set_header(blank_page(), "t", 1))
    app.key("Return")
    for text, key in (("Karl", "Tab"), ("Vogel", "Tab"), ("40", "Return"), ("Eva", "Right")):
        app.type(text)
        app.key(key)
    app.key("Ctrl+D")
    assert [row[:3] for row in sheet(app.page)[1:3]] == [["Karl", "Vogel", "40"], ["Eva", "Vogel", ""]]
    assert (steps(app), app.session.tool.name, app.panel.cell_view.cell.id) == (5, "Table", "c2_1")
    app.type("wrong")
    app.key("Esc")
    for key in ("F2", "Left"):
        app.key(key)
    app.type("r")
    assert sheet(app.page)[2][1] == "Vogerl"
    app.key("Ctrl+Z")
    assert sheet(app.page)[2][1] == "Vogel" and not app.panel.sheet.field.isVisible()
    app.key("Del")
    assert sheet(app.page)[2][1] == "" and len(app.page.lines) == 18


def test_cells_with_no_line_or_several_keep_what_is_typed_when_the_page_is_left_midway(open_pages):
    app = open_pages(blank_page(depth=2), blank_page())
    first = app.document.entry
    app.click((300, 540))
    app.key("Return")
    app.type("upper")
    app.key("Alt+Return")
    app.type("lower")
    app.key("Tab")
    app.type("no line here")
    app.session.go_by(1)
    app.wait(lambda: app.document.entry != first)
    assert app.session.save_now()
    saved = first.read()
    assert [line.text for line in saved.regions[17].lines] == ["upper", "lower"]
    assert sheet(saved)[4][2] == "no line here" and not any(map(any, sheet(app.page)))


def test_a_table_is_used_for_the_other_pages(open_pages):
    def other(seed):
        return loose_page(register(seed, lambda points: np.add(points, (40, 30))), (1000, 1100))

    prose = loose_page([written(100, 880, 130 + 28 * at, name=f"l{at}") for at in range(25)], (1000, 1100))
    app = open_pages(template(), other(1), other(2), prose)
    app.settle()
    app.answer("Fit")
    app.push("Use for the other pages")
    app.wait(lambda: any("Fitted the table to 2 pages. It does not fit 1." in each for each in app.notices.values()))
    assert app.session.save_now()
    pages = [entry.read() for entry in app.session.entries()]
    assert [page.tables[0].column_names for page in pages[1:3]] == [NAMES, NAMES] and misfit(pages[3])
    stored = app.session.collection.read_settings().template
    assert read_page(stored).tables[0].column_names == NAMES
    app.trigger("Stop using the template")
    assert app.session.save_now() and app.session.collection.read_settings().template is None
    app.push("Next that does not fit")
    app.wait(lambda: any("The template does not fit this page" in text for text in app.notices.values()))


def test_a_broken_grid_opens_with_a_note_and_keeps_its_text(open_pages):
    page = found_page()
    cells = [replace(each, cell=replace(each.cell, row_span=3)) if each.id == "c0_0" else each for each in page.regions]
    app = open_pages(replace(page, regions=tuple(cells)), page)
    assert any("overlap" in text for text in app.notices.values())
    app.double_click((300, 138))
    assert sorted(line.text for line in app.saved_page().lines) == sorted(line.text for line in page.lines)
    app.turn_page()
    assert not app.notices


def test_a_name_typed_on_a_cell_of_the_scan_goes_into_it_and_does_nothing_else(open_pages):
    app = open_pages(blank_page())
    app.click((300, 240))
    shown = app.canvas.display.shown
    write(app, "Hans Keller 12")
    app.key("Tab")
    assert sheet(app.page)[1][1] == "Hans Keller 12" and grids_of(app.page)[0].header_rows == 0
    assert (steps(app), app.session.tool.name, app.canvas.display.shown) == (1, "Table", shown)


def test_a_block_is_copied_and_pasted_as_in_a_spreadsheet_or_refused_whole(open_pages):
    app = open_pages(found_page())
    before = sheet(app.page)
    app.drag([(150, 140), (400, 240)])
    for key in ("Return", "Ctrl+C"):
        app.key(key)
    for corner, count in (((800, 340), 0), ((550, 340), 1)):
        app.click(corner)
        for key in ("Return", "Ctrl+V"):
            app.key(key)
        assert steps(app) == count
    assert [row[2:] for row in sheet(app.page)[2:4]] == [row[:2] for row in before[:2]]
