"""The published region methods, and lines within their regions."""

import cv2
import numpy as np
import pytest
import shapely

from drawn_pages import INK, blank, run, write
from rastrum.formats.images import open_scan
from rastrum.methods import PRESETS
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings

REGION_METHODS = ["box-expansion", "rlsa"]
LINE_METHODS = ["strips", "overlap-strips", "som", "genetic", "hough", "rlsa", "mser", "contours", "projection"]


def regions(name, grey, preset="published", **values):
    return [shapely.Polygon(outline) for outline in run(name, grey, preset, stage="regions", **values)]


def two_columns():
    """The lines of the right column lie half-way between those of the left, so no cut across the page parts them."""
    grey = blank(760, 340)
    left = [write(grey, y, 40, 330) for y in range(60, 280, 40)]
    return grey, left + [write(grey, y, 410, 720) for y in range(80, 300, 40)]


def test_boxes_merge_once_they_overlap():
    grey = blank()
    grey[100:120, 100:120] = grey[100:120, 160:180] = INK
    assert len(regions("box-expansion", grey, grow_across=19)) == 2
    [merged] = regions("box-expansion", grey, grow_across=21, grow_down=10)
    assert merged.bounds == (79, 90, 200, 129)


def test_a_merged_box_takes_in_what_it_now_covers():
    grey = blank()
    grey[50:200, 100:104] = grey[206:210, 100:300] = grey[60:70, 280:290] = INK
    assert len(regions("box-expansion", grey, grow_across=5, grow_down=5)) == 1


def test_the_smear_gives_words_lines_or_blocks_by_its_thresholds():
    grey = blank()
    for y in (60, 110):
        for x in (50, 150, 250):
            grey[y : y + 12, x : x + 60] = INK
    counts = [len(regions("rlsa", grey, across=across, down=down)) for across, down in ((10, 0), (60, 0), (60, 60))]
    assert counts == [6, 2, 1]


@pytest.mark.parametrize("name", REGION_METHODS)
def test_auto_finds_each_column(name):
    grey, truth = two_columns()
    found = regions(name, grey, "auto")
    assert [sum(each.covers(shapely.LineString(line)) for line in truth) for each in found] == [6, 6]


@pytest.mark.parametrize("name", REGION_METHODS)
@pytest.mark.parametrize("preset", PRESETS)
def test_a_blank_page_has_no_regions(name, preset):
    assert regions(name, blank(), preset) == []


@pytest.mark.parametrize(
    ("finder", "name"), [("rlsa", "pixel-sum"), *(("box-expansion", name) for name in LINE_METHODS)]
)
def test_within_regions_a_line_method_reads_two_columns(tmp_path, finder, name):
    grey, truth = two_columns()
    cv2.imwrite(str(tmp_path / "page.png"), grey)
    values = {"som": {"steps": 3000}, "genetic": {"generations": 60}}.get(name, {})
    settings = Settings(ink="otsu", regions=finder, lines=name, values=values)
    page = Pipeline(open_scan(tmp_path / "page.png")).segment(settings)
    assert [len(region.lines) for region in page.regions] == [6, 6]
    starts = np.array([line.baseline[0] for line in page.lines])
    assert np.abs(starts - [line[0] for line in truth]).max() <= 4
