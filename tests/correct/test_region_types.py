"""Types, regions without lines, and the order and outlines that edits leave."""

from dataclasses import replace

import cv2
import numpy as np
import shapely
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from correct_support import layout, workspace, write_collection
from edit_support import by_id, in_a_table, make_line, make_region, page_of, two_columns, typed, with_stamp
from rastrum.page import PERSON, edits
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import box_outline
from rastrum_gui.canvas import polygon


def with_types(confidence=0.9):
    page = two_columns()
    regions = [typed(page.regions[0], "MainZone"), typed(page.regions[1], "MarginTextZone", confidence)]
    return with_stamp(swap(page, regions), confidence)


def set_type(app, digit):
    app.key("Shift+T")
    QTest.keyClick(app.wait(QApplication.activePopupWidget), digit)


def test_regions_drawn_from_the_top_down_are_read_from_the_top_down(app):
    app.key("R")
    for top in (125, 175, 225):
        app.drag([(40, top), (460, top + 40)])
    assert [ids for ids in layout(app.saved_page()) if len(ids) == 1] == [["a1"], ["a2"], ["a3"]]


def test_a_digit_means_the_same_type_whatever_types_are_in_use(open_page):
    app = open_page(swap(two_columns(), [replace(two_columns().regions[1], kind="A type of ours")]))
    app.click((200, 100), "Alt")
    for digit, kind in (("2", "MarginTextZone"), ("6", "StampZone"), ("2", "MarginTextZone"), ("0", "")):
        set_type(app, digit)
        assert (by_id(app.page, "A").kind, by_id(app.page, "A").kind_by) == (kind, PERSON)


def test_the_round_visits_doubtful_types(open_page):
    app = open_page(with_types(confidence=0.5))
    assert workspace(app).review_panel.label.whole_text == "2 types"
    app.key("N")
    assert app.document.selection == ("B",) and "Margin note" in app.status
    app.key("A")
    assert app.document.selection == ("S",)
    app.key("Del")
    assert app.status.startswith("Nothing is in doubt")
    again = edits.merge_fresh(app.saved_page(), with_types(confidence=0.5))
    assert [(each.kind, each.kind_by) for each in again.regions] == [("MainZone", "layout"), ("MarginTextZone", PERSON)]


def test_a_stamp_is_drawn_over_writing_typed_moved_and_deleted(app):
    app.key("R")
    app.drag([(40, 270), (460, 450)], "Ctrl")
    set_type(app, "6")
    [name] = app.document.selection
    assert layout(app.page) == [layout(two_columns())[0], [], layout(two_columns())[1]]
    app.key("V")
    app.drag([(200, 400), (220, 500)])
    saved = by_id(app.saved_page(), name)
    assert (saved.kind, saved.outline) == ("StampZone", box_outline(60, 370, 480, 550))
    app.key("Esc")
    app.wait(lambda: app.canvas.is_drawn)
    image = app.canvas.grab().toImage()
    inside, outside = (image.pixelColor(app.canvas.to_screen(at).toPoint()) for at in ((200, 500), (700, 500)))
    assert inside.red() > inside.green() + 8 and outside.red() == outside.green()
    app.click((200, 500))
    app.key("Del")
    assert layout(app.saved_page()) == layout(two_columns())


def test_labels_cover_no_writing_at_any_zoom_and_the_legend_names_the_types(open_page):
    page = with_types()
    tight = make_region("N", [make_line("n", 50, 450, 62)])
    app = open_page(replace(page, regions=(typed(tight, "RunningTitleZone"), *page.regions)))
    assert app.window.view_panel.legend.kinds == ["MainZone", "MarginTextZone", "RunningTitleZone", "StampZone"]
    for zoom, angle in ((1, 0), (0.5, 0), (5, 0), (0.4, 90)):
        app.canvas.zoom_by(zoom)
        app.canvas.turn(angle)
        labels = [area for area, _ in workspace(app).labels.places(app.canvas)]
        writing = [app.canvas.view.map(polygon(line.outline)).boundingRect() for line in app.page.lines]
        assert len(labels) == 4 and not any(label.intersects(line) for label in labels for line in writing)


def test_cells_keep_their_shape_whatever_happens_to_their_lines(open_page):
    app = open_page(in_a_table(two_columns()))
    cells = [replace(each, lines=()) for each in app.page.regions]
    app.key("K")
    app.drag([(250, 20), (250, 560)])
    app.key("V")
    app.click((700, 420))
    app.key("Del")
    app.drag([(520, 60), (960, 320)])
    app.key("Del")
    assert [len(each.lines) for each in app.page.regions] == [10, 0, 0, 0]
    assert [replace(each, lines=()) for each in app.page.regions] == cells


def test_an_edited_line_of_a_register_keeps_clear_of_its_neighbours(open_window, tmp_path):
    """Entries of small writing, far apart, whose lines are staggered so that none has another right over it."""
    scan, lines = np.full((700, 1000), 235, np.uint8), []
    for at, (row, column) in enumerate(np.ndindex(3, 6)):
        left, level = 60 + 130 * column, 120 + 220 * row + 16 * (column % 2)
        cv2.putText(scan, "Hans Berg, Ulm", (left, level), cv2.FONT_HERSHEY_SIMPLEX, 0.55, 40, 1)
        cv2.putText(scan, "1712 / 3", (left, level - 45), cv2.FONT_HERSHEY_SIMPLEX, 0.55, 40, 1)
        outline = box_outline(left, level - 14, left + 128, level + 5)
        lines.append(replace(make_line(f"l{at}", left, left + 128, level), outline=outline))
    folder = write_collection(tmp_path / "scans", page_of(make_region("R", lines)))
    cv2.imwrite(str(folder / "page.png"), scan)
    app = open_window(folder)
    app.wait(lambda: app.document)
    app.drag([lines[8].baseline[-1], np.add(lines[8].baseline[-1], (12, 0))])
    area = shapely.Polygon(by_id(app.saved_page(), "l8").outline)
    assert by_id(app.page, "l8").made_by == PERSON and area.area < 1.5 * shapely.Polygon(lines[8].outline).area
    assert not any(area.intersects(shapely.LineString(line.baseline)) for line in lines if line.id != "l8")
