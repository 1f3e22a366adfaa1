"""The methods that melt lines into blobs, group boxes, or read one profile of the whole page."""

import numpy as np
import pytest
from scipy.signal import savgol_filter

from drawn_pages import INK, blank, layer, page, run, write
from rastrum.imaging.smearing import smeared
from rastrum.lines.mser import group_by_height
from rastrum.lines.pixel_sum import PixelSum, savitzky_golay, settled_peaks


def test_smearing_fills_only_shorter_runs_between_ink():
    ink = np.array([[mark == "#" for mark in "..#..#...#."], [mark == "#" for mark in ".#........."]])
    filled = smeared(ink, 3, 0)
    assert ["".join(".#"[mark] for mark in row) for row in filled.tolist()] == ["..####...#.", ".#........."]
    assert np.array_equal(smeared(ink.T.copy(), 0, 3), filled.T)


@pytest.mark.parametrize(("name", "reach"), [("rlsa", "across"), ("contours", "kernel_width")])
def test_the_reach_decides_whether_a_gap_parts_two_lines(name, reach):
    grey = blank()
    write(grey, 100, right=250)
    write(grey, 100, left=350)
    assert len(run(name, grey, "published", **{reach: 80})) == 2
    assert len(run(name, grey, "published", **{reach: 150})) == 1


@pytest.mark.parametrize("name", ["rlsa", "contours"])
def test_one_stroke_melts_two_lines_as_published_but_not_with_auto(name):
    grey, _ = page(ys=(60, 110))
    grey[55:105, 299:301] = INK
    assert len(run(name, grey, "published")) == 1
    assert len(run(name, grey)) == 2


def test_boxes_are_grouped_from_the_top_down():
    assert group_by_height(np.array([52.0, 10, 14, 48, 21, 90]), 10).tolist() == [1, 0, 0, 1, 0, 2]


def test_mser_boxes_the_dark_shapes():
    grey, layers = blank(), []
    grey[100:120, 50:80] = INK
    run("mser", grey, "published", layers)
    boxes = np.array(layer(layers, "Stable regions").polylines)
    assert len(boxes) and np.abs(boxes[:, [0, 2]] - [(50, 100), (80, 120)]).max() <= 1


def test_projection_takes_the_runs_above_its_threshold():
    grey, _ = page()
    write(grey, 300, right=90)
    assert len(run("projection", grey, "published")) == 6
    assert len(run("projection", grey)) == 7  # auto compares each row with those around it


def test_the_filter_is_savitzky_and_golays():
    values = np.random.default_rng(0).random(80)
    assert savitzky_golay(values, 11) == pytest.approx(savgol_filter(values, 11, 2, mode="constant"))


def test_the_filter_grows_until_only_the_lines_have_peaks():
    rows = np.arange(600)
    sums = 100 - 50 * np.cos(2 * np.pi * rows / 60) + np.random.default_rng(0).normal(0, 12, 600)
    _, peaks = settled_peaks(sums, 5, PixelSum(growth=1.5))
    assert np.median(np.diff(peaks)) == pytest.approx(60, abs=4)


def test_a_boundary_is_the_emptiest_raw_row_between_two_peaks():
    grey, layers = blank(), []
    grey[60:140, 100:110] = INK
    grey[60:72, 40:600] = grey[128:140, 40:600] = INK
    grey[85, 100:108] = 255
    run("pixel-sum", grey, "published", layers)
    assert [each[0, 1] for each in layer(layers, "Boundaries").polylines] == [85]
