import shutil
from dataclasses import replace

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLabel

from gui_support import LEFT, make_light_collection
from rastrum.formats.pages import read_page, write_page
from support import SAMPLES


def titles(app):
    return [entry.title for entry in app.session.entries()]


def test_a_first_start_offers_the_samples_and_works_on_a_copy(open_window):
    app = open_window()
    assert not app.action("Export").isEnabled()
    app.push("Try the sample pages")
    app.wait(lambda: app.document)
    assert len(titles(app)) == len(list(SAMPLES.glob("*.jpg")))
    assert app.session.collection.root != SAMPLES


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # the oldest Qt that is allowed has no other constructor
def test_a_dropped_scan_opens_among_its_neighbours(open_window, tmp_path):
    app, dropped = open_window(), QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(make_light_collection(tmp_path) / "02-ruled.jpg")])
    how = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction, dropped, LEFT, Qt.KeyboardModifier.NoModifier
    drop = QDropEvent(QPointF(9, 9), *how)
    for event in (QDragEnterEvent(QPoint(9, 9), *how), drop):
        QApplication.sendEvent(app.window, event)
    app.wait(lambda: app.document)
    assert drop.dropAction() == Qt.DropAction.CopyAction
    assert titles(app) == ["01-plain.jpg", "02-ruled.jpg"]
    assert app.window.windowTitle().startswith("02-ruled.jpg")


def test_a_restart_shows_the_page_as_it_was_left(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path))
    app.turn_page()
    app.wheel((300, 400), 600)
    for key in ("Ctrl+]", "1", "Ctrl+I"):
        app.key(key)
    viewpoint, display = app.canvas.viewpoint, app.canvas.display
    app.close()

    again = open_window()
    assert again.document.entry.name == "02-ruled.jpg"
    assert (again.canvas.viewpoint, again.canvas.display) == (viewpoint, display)
    assert viewpoint.angle == 90 and "regions" not in display.shown


def test_a_closed_folder_is_offered_but_not_opened_again(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1))
    app.key("Ctrl+W")
    app.close()
    again = open_window()
    assert again.document is None
    again.window.welcome.buttons[str(tmp_path)].click()
    assert again.wait(lambda: again.document).entry.name == "01-plain.jpg"


def test_looking_at_pages_changes_no_file(open_window, tmp_path):
    files = [path for path in make_light_collection(tmp_path).iterdir() if path.is_file()]
    before = [path.read_bytes() for path in files]
    app = open_window(tmp_path)
    app.turn_page()
    app.close()
    assert [path.read_bytes() for path in files] == before


def test_new_scans_are_found_on_request(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path))
    app.turn_page()
    shutil.copy(SAMPLES / "01-plain.jpg", tmp_path / "00.jpg")
    app.trigger("Look for new scans")
    app.settle()
    assert titles(app)[0] == "00.jpg"
    assert app.document.entry.name == "02-ruled.jpg"
    assert not app.notices


def test_each_page_of_a_tiff_is_listed(open_window, tmp_path):
    first, second = Image.new("L", (300, 200), 255), Image.new("L", (200, 400), 255)
    first.save(tmp_path / "book.tif", save_all=True, append_images=[second])
    app = open_window(tmp_path / "book.tif")
    app.turn_page()
    assert titles(app) == ["book.tif, page 1", "book.tif, page 2"]
    assert app.canvas.page_size == (200, 400)


def test_a_folder_without_scans_says_so(open_window, tmp_path):
    app = open_window(tmp_path)
    assert "holds no image or PDF" in app.window.page_area.problem.text.text()


@pytest.mark.parametrize(("name", "cause"), [("01-plain.jpg", "truncated"), ("01-plain.xml", "XML")])
def test_a_damaged_file_is_named_and_left_and_the_rest_goes_on(open_window, tmp_path, name, cause):
    damaged = make_light_collection(tmp_path) / name
    whole = damaged.read_bytes()
    damaged.write_bytes(whole[:3000])
    app = open_window(tmp_path)
    text = app.window.page_area.problem.text.text()
    assert name in text and cause in text
    assert app.window.queue.filters["unreadable"].text() == "1"
    app.push("Next page", app.window.page_area)
    assert app.wait(lambda: app.document).entry.name == "02-ruled.jpg"
    app.key("PgUp")
    app.settle()
    assert damaged.read_bytes() == whole[:3000]

    damaged.write_bytes(whole)
    app.push("Try again")
    assert app.wait(lambda: app.document).entry.name == "01-plain.jpg"
    assert not app.window.queue.filters["unreadable"].isVisible()


def test_opening_a_bad_file_keeps_what_is_open(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path / "good", 1))
    (tmp_path / "empty.png").touch()
    app.session.open(tmp_path / "empty.png")
    assert app.message().endswith("empty.png: is empty")
    assert app.document.entry.name == "01-plain.jpg"


def test_a_name_like_markup_stays_text(open_window, tmp_path):
    (tmp_path / "&lt;b&gt; é.jpg").write_bytes((SAMPLES / "01-plain.jpg").read_bytes()[:3000])
    app = open_window(tmp_path)
    labels = [label for label in app.window.findChildren(QLabel) if "&lt;b&gt; é.jpg" in label.text()]
    assert labels and all(label.textFormat() == Qt.TextFormat.PlainText for label in labels)


def test_points_that_may_fit_either_size_are_asked_about(open_window, tmp_path):
    xml = make_light_collection(tmp_path, 1) / "01-plain.xml"
    page = read_page(xml)
    Image.new("L", (page.width * 2, page.height * 2), 255).save(tmp_path / "01-plain.jpg")
    app = open_window(tmp_path)
    assert "does not tell" in app.notices["size"]
    x, y = page.lines[0].baseline[0]

    app.push("Points as they are")
    assert app.saved_page().lines[0].baseline[0] == (x, y)
    app.push("Points scaled to the scan")
    assert app.saved_page().lines[0].baseline[0] == pytest.approx((2 * x, 2 * y), abs=1)
    assert read_page(xml).width == page.width * 2


def test_a_wrong_declared_size_is_settled_by_the_ink(open_window, tmp_path):
    xml = make_light_collection(tmp_path, 1) / "01-plain.xml"
    page = read_page(xml)
    write_page(replace(page, width=page.width * 2, height=page.height * 2, source=None), xml)
    app = open_window(tmp_path)
    assert "fit the ink as they are" in app.notices["size"]
    assert app.page.lines[0].baseline == page.lines[0].baseline
