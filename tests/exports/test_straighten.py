import cv2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rastrum.page import Line
from rastrum.page.geometry import as_points, band_around
from rastrum.page.straighten import guess_baseline, straighten_line


def curve(degrees, bend):
    along = np.linspace(-1, 1, 21)
    points = (200 * along + 1j * bend * along**2) * np.exp(1j * np.radians(degrees)) + 300 + 300j
    return np.column_stack([points.real, points.imag])


@given(degrees=st.integers(-180, 180), bend=st.integers(-40, 40))
def test_any_baseline_comes_out_level_with_its_letters_above(degrees, bend):
    baseline, pixels = curve(degrees, bend), np.full((600, 600), 255, np.uint8)
    cv2.fillPoly(pixels, [np.int32(np.round(band_around(baseline, 10, 0)))], 0)
    straight = straighten_line(pixels, Line(baseline=as_points(baseline), outline=band_around(baseline, 25, 12)))
    dark = straight.pixels[:, 25:-25] < 128
    middles = (dark * np.arange(len(dark))[:, None]).sum(axis=0) / dark.sum(axis=0)
    assert np.abs(middles - (straight.baseline_row - 5)).max() < 2
    assert np.allclose(straight.to_page(straight.from_page(baseline)), baseline, atol=0.5)


def test_a_level_line_without_a_baseline_is_not_tilted_by_a_descender():
    outline = (20, 20), (320, 20), (320, 44), (40, 44), (40, 54), (20, 54)
    straight = straighten_line(np.zeros((80, 400), np.uint8), Line(outline=outline))
    assert np.ptp(straight.from_page(outline[:2])[:, 1]) < 0.1


def test_a_guessed_baseline_lies_low_in_the_outline():
    assert guess_baseline(Line(outline=((20, 20), (320, 20), (320, 60), (20, 60)))) == ((20, 50), (320, 50))


@pytest.mark.parametrize(
    "line",
    [
        Line(),
        Line(outline=((70, 70),)),
        Line(baseline=((5, 5), (5, 5))),
        Line(baseline=((-90, -50), (900, -50))),
        Line(outline=((10, 10), (90, 40), (90, 10), (10, 40)), baseline=((10, 30), (90, 30), (10, 31))),
    ],
)
def test_an_odd_line_gives_a_picture(line):
    pixels = straighten_line(np.full((80, 120, 3), 200, np.uint8), line, height=32).pixels
    assert (len(pixels), pixels.shape[2]) == (32, 3)
    assert pixels.min() >= 200
