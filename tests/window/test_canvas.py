import random
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from gui_support import MIDDLE, make_light_collection
from rastrum.formats.images import open_scan
from rastrum.page.edits import delete, move
from rastrum_gui.canvas import Picture, picture
from rastrum_gui.widgets import theme

PAPER = (60, 60)


@pytest.fixture
def app(open_window, tmp_path):
    return open_window(make_light_collection(tmp_path, 1))


def screen(app):
    app.settle()
    app.wait(lambda: app.canvas.is_drawn)
    image = app.canvas.grab().toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits(), int).reshape(image.height(), image.width(), 4)[..., :3]


def seen_at(app, point):
    place = app.canvas.to_screen(point)
    return screen(app)[int(place.y()), int(place.x())]


@pytest.mark.parametrize("turns", [0, 1])
def test_the_page_stays_under_the_mouse_in_zoom_and_pan(app, turns):
    for _ in range(turns):
        app.key("Ctrl+]")
    point, zoom = (300, 400), app.canvas.viewpoint.zoom
    place = app.canvas.to_screen(point)
    app.wheel(point, 480)
    assert app.canvas.viewpoint.zoom > 1.5 * zoom
    assert app.canvas.to_page(place) == pytest.approx(point)

    app.press(point, button=MIDDLE)
    app.move(app.canvas.to_page(place + QPointF(50, -30)), button=MIDDLE)
    app.release(point, button=MIDDLE)
    assert app.canvas.to_page(place + QPointF(50, -30)) == pytest.approx(point)
    app.key("0")
    assert app.canvas.viewpoint.zoom == pytest.approx(zoom)


def test_after_fitting_the_width_the_next_page_opens_at_its_top(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path))
    app.key("9")
    app.canvas.pan_by(QPointF(0, -200))
    app.turn_page()
    corner, other = app.canvas.to_screen((0, 0)), app.canvas.to_screen((app.page.width, 0))
    assert corner.toTuple() == pytest.approx((14, 14)) and other.x() == pytest.approx(app.canvas.width() - 14)


@pytest.mark.parametrize("size", [(900, 600), (40_000, 200)])
def test_each_pixel_of_the_scan_is_shown_where_it_belongs(open_window, tmp_path, size):
    """The long scan is past what Qt and OpenCV draw at once, and too large for the preview."""
    pixels, (x, y) = np.full((size[1], size[0], 3), 255, np.uint8), (size[0] - 100, 120)
    pixels[y, x] = (255, 0, 0)
    Image.fromarray(pixels).save(tmp_path / "dot.bmp")
    app = open_window(tmp_path)
    app.canvas.zoom_by(1000)
    app.canvas.reveal([(x, y)])
    for _ in range(2):
        app.canvas.repaint()
        assert seen_at(app, (x + 0.5, y + 0.5))[1] < 20
        assert seen_at(app, (x + 1.6, y + 0.5))[1] == seen_at(app, (x + 0.5, y - 0.6))[1] == 255
        app.key("Ctrl+[")


def test_the_detail_of_a_huge_scan_is_sharp_and_keeps_its_hue(tmp_path, monkeypatch):
    monkeypatch.setattr(picture, "PREVIEW_PIXELS", 2500)
    monkeypatch.setattr(picture, "_LARGEST_IN_COLOUR", 10_000)
    pixels = np.full((400, 400, 3), (230, 200, 150), np.uint8)
    pixels[200, 200] = (80, 50, 0)
    Image.fromarray(pixels).save(tmp_path / "scan.png")
    huge = Picture.from_scan(open_scan(tmp_path / "scan.png"))
    huge.sharpen()
    assert np.abs(huge.render(np.eye(2, 3), (400, 400)).astype(int) - pixels).max() <= 2


def test_a_picture_past_qt_s_limit_is_drawn():
    pixels = np.zeros((17_000, 17_000), np.uint8)  # 276 MB that are never touched, and so cost little
    pixels[16_990:, 16_990:] = 200
    corner = Picture(pixels).render(np.array([[1.0, 0, -16_980], [0, 1, -16_980]]), (20, 20))
    assert (corner[5, 5], corner[15, 15]) == (0, 200)


def test_brightness_contrast_invert_and_ink_change_the_view_alone(app):
    paper, sliders = seen_at(app, PAPER), app.window.view_panel.sliders
    app.key("Ctrl+I")
    assert (seen_at(app, PAPER) == 255 - paper).all()
    app.key("Ctrl+I")
    QTest.keyClick(sliders["brightness"], Qt.Key.Key_Home)
    assert (seen_at(app, PAPER) < paper - 100).all()
    app.trigger("Reset the view")
    QTest.keyClick(sliders["contrast"], Qt.Key.Key_End)
    assert (seen_at(app, PAPER) == 255).all()
    app.trigger("Reset the view")
    app.key("I")
    assert (seen_at(app, PAPER) == 255).all()
    app.key("I")
    assert (seen_at(app, PAPER) == paper).all()
    assert app.document.is_untouched


def test_overlays_switch_by_key(app):
    def count(name):
        return (np.abs(screen(app) - theme.colour(name).getRgb()[:3]).sum(axis=2) < 30).sum()

    assert count("baseline") > 500 and count("region") > 200
    app.key("3")
    assert count("baseline") < 20 and count("region") > 200
    assert not app.window.view_panel.ticks["baselines"].isChecked()
    app.key("H")
    assert count("region") == 0


def test_redrawing_only_what_an_edit_touched_looks_like_drawing_it_all(app):
    chance = random.Random(1)
    for _ in range(6):
        line = chance.choice(app.page.lines).id
        shift = chance.uniform(-80, 80), chance.uniform(-80, 80)
        screen(app)
        app.document.edit("Edit", move(app.page, [line], *shift) if chance.random() < 0.7 else delete(app.page, [line]))
        app.canvas.zoom_by(chance.choice((1, 1, 1.3)))
    patched = screen(app)
    app.canvas.set_shapes([])
    assert (np.abs(screen(app) - patched).max(axis=2) > 60).mean() < 0.002


def test_a_line_that_is_being_dragged_looks_as_if_all_were_drawn_anew(app):
    x, y = app.page.lines[3].baseline[-1]
    app.click((x, y))
    before = screen(app)
    app.press((x, y))
    for step in (20, 60, 110):
        app.move((x - step, y + step))
        dragged = screen(app)
    app.canvas.set_page(None)
    app.canvas.set_page(replace(app.document.shown_page))
    assert (
        (np.abs(screen(app) - dragged).max(axis=2) > 60).sum() < 60 < (np.abs(before - dragged).max(axis=2) > 60).sum()
    )
    app.key("Esc")
    assert (np.abs(screen(app) - before).max(axis=2) > 60).sum() < 60


def test_icons_and_text_follow_the_theme(app):
    def lightness():
        icon = app.action("Open a folder").icon().pixmap(24, 24).toImage()
        ink = next(ink for x in range(24) if (ink := icon.pixelColor(x, 12)).alpha() > 200)
        return ink.lightness(), app.window.palette().window().color().lightness()

    app.trigger("Dark")
    assert lightness()[0] > 200 and lightness()[1] < 60
    app.trigger("Light")
    assert lightness()[0] < 60 and lightness()[1] > 200


def test_a_fax_is_shown_in_the_shape_of_its_paper(open_window, tmp_path):
    scan = np.full((300, 600), 255, np.uint8)
    scan[100:150, 200:300] = 0
    Image.fromarray(scan).save(tmp_path / "fax.tif", dpi=(200, 100))
    app = open_window(tmp_path)
    app.wait(lambda: app.document)
    for _ in range(2):
        rows, columns = np.nonzero(screen(app).max(axis=2) < 10)
        assert np.ptp(rows) == pytest.approx(np.ptp(columns), abs=3)
        assert app.canvas.to_page(QPointF(columns.mean(), rows.mean())) == pytest.approx((250, 125), abs=2)
        assert all(app.canvas.rect().contains(app.canvas.to_screen(each).toPoint()) for each in ((0, 0), (600, 300)))
        app.key("Ctrl+]")
