"""The sheet, scale, skew and polarity of a scan."""

import cv2
import numpy as np
import pytest

from drawn_pages import INK, PEN, SPACING, blank, page, write
from rastrum.formats.images import open_scan
from rastrum.imaging.clutter import remove_rules
from rastrum.imaging.polarity import is_negative
from rastrum.imaging.scale import Scale, measure_scale
from rastrum.imaging.sheet import find_sheet
from rastrum.imaging.skew import measure_skew
from support import SAMPLES


def full_page():
    return page(ys=range(100, 800, SPACING), size=(640, 880), left=70, right=570)[0]


@pytest.mark.parametrize("zoom", [0.6, 1, 3])
def test_spacing_and_pen_follow_the_resolution(zoom):
    scale = measure_scale(cv2.resize(full_page(), None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA))
    assert scale.line_spacing == pytest.approx(SPACING * zoom, rel=0.04)
    assert scale.stroke_width == pytest.approx(PEN * zoom, rel=0.35)


def test_close_ruling_is_not_taken_for_the_lines():
    grey = full_page()
    grey[::13] = np.minimum(grey[::13], 150)
    assert measure_scale(grey).line_spacing == pytest.approx(SPACING, rel=0.04)


def test_a_page_on_its_side_has_the_same_spacing():
    assert measure_scale(np.rot90(full_page()).copy()).line_spacing == pytest.approx(SPACING, rel=0.04)


@pytest.mark.parametrize("ys", [(100,), (100, 500)])
def test_lone_lines_get_a_spacing_that_suits_their_height(ys):
    assert 0.7 * SPACING < measure_scale(page(ys, size=(640, 880))[0]).line_spacing < 1.5 * SPACING


@pytest.mark.parametrize("size", [(1, 1), (3, 900), (900, 3), (70, 70), (640, 880)])
@pytest.mark.parametrize("shade", [0, 235])
def test_an_empty_image_of_any_size_is_all_sheet_and_has_a_scale(size, shade):
    grey = np.full(size, shade, np.uint8)
    sheet = find_sheet(grey)
    scale = measure_scale(grey, sheet)
    assert sheet.all() and scale.line_spacing > scale.stroke_width >= 1
    assert not is_negative(grey)


def test_the_sheet_leaves_out_a_black_surround_and_a_colour_chart():
    scan = np.full((1100, 1000), 15, np.uint8)
    scan[100:980, 80:720] = full_page()
    for place, shade in enumerate(range(250, 40, -30)):
        scan[200 + 70 * place : 260 + 70 * place, 830:900] = shade
    sheet = find_sheet(scan)
    assert sheet[120:960, 100:700].all()
    assert not sheet[:, 740:].any() and not sheet[:80].any()


def test_the_sheet_leaves_out_the_edges_of_a_book_and_keeps_a_blot():
    scan = cv2.copyMakeBorder(full_page(), 0, 0, 0, 60, cv2.BORDER_REPLICATE)
    for x in range(645, 700, 8):
        scan[:, x : x + 2] = 120
    scan[400:470, 300:370] = INK
    sheet = find_sheet(scan)
    assert sheet[:, :620].all() and not sheet[50:-50, 655:].any()


def test_squared_paper_is_not_taken_for_the_edges_of_a_book():
    grey = full_page()
    grey[::14], grey[:, ::14] = np.minimum(grey[::14], 170), np.minimum(grey[:, ::14], 170)
    assert find_sheet(grey).all()


@pytest.mark.parametrize("degrees", [-12, -2, 0, 5])
def test_skew(degrees):
    grey, _ = page(ys=range(200, 440, 40), size=(640, 640), slope=np.tan(np.radians(degrees)))
    assert measure_skew(grey == INK, SPACING) == pytest.approx(degrees, abs=0.3)


@pytest.mark.parametrize("name", ["01-plain", "08-worn"])
def test_a_negative_is_told_from_a_page_in_a_wide_black_surround(name):
    grey = cv2.copyMakeBorder(open_scan(SAMPLES / f"{name}.jpg").grey(), *[400] * 4, cv2.BORDER_CONSTANT, value=10)
    assert not is_negative(grey)
    assert is_negative(255 - grey)


def test_a_rule_goes_and_the_letters_that_cross_it_stay():
    grey = blank()
    write(grey, 100)
    letters = grey == INK
    ruled = letters.copy()
    ruled[104, 10:630] = True
    left = remove_rules(ruled, Scale(SPACING, PEN))
    assert left[letters].mean() > 0.99
    assert left[104].sum() <= letters[104].sum() + 10


def test_a_bent_page_is_not_tilted_towards_either_half():
    grey, _ = page(size=(900, 360), right=860, sag=40)
    assert abs(measure_skew(grey == INK, SPACING)) <= 1
