import cv2
import numpy as np
import shapely
from hypothesis import given
from hypothesis import strategies as st

import rastrum
from rastrum.lines._shared.outlines import trace_outlines
from support import SAMPLES

POINTS = st.tuples(st.integers(-50, 350), st.integers(-50, 250))


def filled(outlines, shape):
    return (
        cv2.fillPoly(np.zeros(shape, np.uint8), [np.array(each).round().astype(np.int32) for each in outlines], 1) > 0
    )


@given(st.lists(st.lists(POINTS, min_size=1, max_size=5), min_size=1, max_size=6))
def test_any_baselines_get_valid_outlines(baselines):
    grey = np.random.default_rng(0).integers(0, 256, (200, 300), np.uint8)
    polygons = [shapely.Polygon(outline) for outline in trace_outlines(grey, baselines)]
    assert len(polygons) == len(baselines)
    assert all(polygon.is_valid and polygon.area > 0 for polygon in polygons)


def test_an_outline_goes_around_a_descender_that_reaches_between_the_next_lines_letters():
    grey = np.full((200, 400), 230, np.uint8)
    for level in (60, 100, 140):
        for left in range(20, 380, 16):
            cv2.ellipse(grey, (left, level - 6), (6, 6), 0, 0, 360, 30, 2)
    cv2.line(grey, (186, 56), (186, 82), 30, 2)
    cv2.line(grey, (218, 96), (218, 70), 30, 2)
    upper, middle, _ = map(shapely.Polygon, trace_outlines(grey, [[(12, y), (380, y)] for y in (60, 100, 140)]))
    descender, ascender = shapely.Point(186, 80), shapely.Point(218, 72)
    assert upper.contains(descender) and not middle.contains(descender)
    assert middle.contains(ascender) and not upper.contains(ascender)


def test_outlines_of_touching_lines_hold_their_own_ink():
    grey = cv2.imread(str(SAMPLES / "07-curved.jpg"), cv2.IMREAD_GRAYSCALE)
    ink = cv2.imread(str(SAMPLES / "masks" / "07-curved.text.png"), cv2.IMREAD_GRAYSCALE) < 128
    lines = rastrum.read_page(SAMPLES / "07-curved.xml").lines
    shares = []
    for line, outline in zip(lines, trace_outlines(grey, [line.baseline for line in lines]), strict=True):
        true, found = (filled([each], grey.shape) & ink for each in (line.outline, outline))
        shares.append((true & found).sum() / (true | found).sum())
    assert np.mean(shares) > 0.9
