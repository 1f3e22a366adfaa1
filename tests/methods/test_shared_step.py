"""From the ink of each line to its baseline and outline."""

import cv2
import numpy as np
import shapely

from drawn_pages import INK, assert_lines, blank, page, run, view_of, write
from rastrum.lines._shared.assembly import LineParameters, find_lines


def lines_of(grey, owner, **values):
    """Return the lines when `owner` gives each pixel's line from its x and y."""
    found = find_lines(view_of(grey), LineParameters(**values), lambda writing, _: owner(*writing.pixels).astype(int))
    return sorted(found.lines, key=lambda line: (round(line.baseline[0][1] / 20), line.baseline[0][0]))


def test_the_baseline_runs_under_the_bodies_and_the_outline_around_the_stems():
    grey, truth = page(ys=(100,))
    lines = lines_of(grey, lambda xs, ys: 0 * xs)
    assert_lines(lines, truth)
    ys, xs = np.nonzero(grey == INK)
    outline = shapely.Polygon(lines[0].outline)
    assert shapely.intersects_xy(outline, xs, ys).mean() > 0.98


def test_a_wide_gap_splits_a_line_unless_that_is_turned_off():
    grey = blank()
    truth = [write(grey, 100, right=200), write(grey, 100, left=400)]
    assert_lines(lines_of(grey, lambda xs, ys: 0 * xs), truth)
    assert len(lines_of(grey, lambda xs, ys: 0 * xs, split_gap=0)) == 1


def test_a_speck_beyond_the_end_does_not_lengthen_a_line():
    grey, truth = page(ys=(100,), right=500)
    cv2.circle(grey, (580, 95), 5, INK, -1)
    assert_lines(lines_of(grey, lambda xs, ys: 0 * xs), truth)


def test_the_two_halves_of_a_line_are_joined():
    grey, truth = page(ys=(100,))
    assert len(lines_of(grey, lambda xs, ys: xs > 300, tidy=False)) == 2
    assert_lines(lines_of(grey, lambda xs, ys: xs > 300), truth)


def test_the_loop_of_a_descender_is_no_line():
    grey, truth = page(ys=(100,))
    cv2.line(grey, (50, 95), (50, 125), INK, 2)
    cv2.ellipse(grey, (50, 133), (14, 8), 0, 0, 360, INK, 2)
    assert len(lines_of(grey, lambda xs, ys: ys > 115, tidy=False)) == 2
    assert len(lines_of(grey, lambda xs, ys: ys > 115)) == len(truth)


def test_the_ends_of_the_facing_page_are_no_lines_but_a_short_line_at_the_rim_is():
    grey, truth = page(ys=(60, 100, 140), left=2, right=400)
    truth.append(write(grey, 180, left=2, right=50))
    for y in (60, 100, 140):
        write(grey, y, left=592, right=640)
    assert_lines(run("overlap-strips", grey), truth)


def test_ruled_and_squared_paper_add_no_lines():
    grey, truth = page(ys=(60, 100, 140))
    grey[22::40, 10:630] = grey[5:315, 25::90] = INK
    assert_lines(run("overlap-strips", grey), truth, tolerance=4)
