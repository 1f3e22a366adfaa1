"""PAGE demands that a line lies within its region."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rastrum.page import PERSON, Line, Page, Region, Word, edits
from rastrum.page.edits.merging import merge_fresh
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.finishing import finish_page
from rastrum.page.geometry import IDENTITY, as_polygon
from xml_support import box, with_line


def page_with(left, top, made_by="net"):
    outline, baseline = box(left, top, left + 200, top + 30), ((left, top + 22), (left + 200, top + 22))
    line = Line(id="l", outline=outline, baseline=baseline, made_by="net")
    region = Region(id="r", outline=box(100, 100, 400, 300), lines=(line,), made_by=made_by)
    return Page(image_name="a.png", width=600, height=400, regions=(region,))


@pytest.mark.parametrize("made_by", ["net", PERSON, ""])
@given(left=st.integers(0, 399), top=st.integers(0, 369))
def test_after_segmenting_segmenting_again_and_an_edit(made_by, left, top):
    old, fresh = page_with(150, 104, made_by), finish_page(page_with(left, top), IDENTITY)
    for page in (fresh, merge_fresh(old, fresh), tidy_regions(old, page_with(left, top, made_by))):
        for region in page.regions:
            assert all(as_polygon(region.outline).buffer(1.5).covers(as_polygon(each.outline)) for each in region.lines)


def test_a_drawn_outline_goes_before_a_methods_line():
    old = page_with(150, 104, PERSON)
    [region] = tidy_regions(old, page_with(150, 97, PERSON)).regions
    assert replace(region, lines=()) == replace(old.regions[0], lines=())


@pytest.mark.parametrize("x", [180, 230, 290])
def test_a_word_that_the_knife_runs_through_stays_inside_its_line(x):
    words = Word(id="a", outline=box(152, 152, 240, 178)), Word(id="b", outline=box(250, 152, 348, 178))
    page = edits.cut_lines(with_line(page_with(150, 150), "l", words=words), [(x, 140), (x, 190)])
    assert (len(page.lines), set(page.words)) == (2, set(words))
    for line in page.lines:
        assert all(as_polygon(line.outline).buffer(1.5).covers(as_polygon(each.outline)) for each in line.words)
