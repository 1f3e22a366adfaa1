"""Whatever page is saved, over whatever file, is the page that is read back."""

import itertools
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rastrum.formats.pages import FORMATS, page_bytes, parse_page, read_page
from rastrum.page import PERSON, Doubt, Glyph, Line, Page, Region, ReviewState, Word
from xml_support import DATA, assert_valid

points = st.tuples(st.integers(0, 3000), st.integers(0, 3000))
outlines = st.lists(points, min_size=3, max_size=4).map(tuple)
baselines = st.lists(points, min_size=2, max_size=3).map(tuple)
texts = st.text("ab é-<&\"'{};:\\?>\n\tא𝔄", max_size=8)
shared = {
    "outline": outlines,
    "text": texts,
    "made_by": st.sampled_from(["", PERSON, "net"]),
    "confidence": st.none() | st.floats(0, 1),
}
kinds = st.sampled_from(["", "heading", "Main Zone:column#1", "a;{b}"])


def few(strategy, most=2):
    return st.lists(strategy, max_size=most).map(tuple)


words = st.builds(Word, glyphs=few(st.builds(Glyph, **shared)), **shared)
lines = st.builds(
    Line, baseline=baselines | st.just(()), words=few(words), kind=kinds, outline_shaped=st.booleans(), **shared
)
regions = st.builds(Region, lines=few(lines), kind=kinds, **shared | {"text": st.sampled_from(["", "a note"])})
pages = st.builds(
    Page,
    image_name=st.sampled_from(["a.jpg", "Öl & <Co>, 1.tif"]),
    width=st.just(3000),
    height=st.just(3000),
    regions=few(regions, 3),
    state=st.sampled_from(ReviewState),
    doubts=few(st.builds(Doubt, baseline=baselines, likelihood=st.floats(0, 1))),
    rejected=few(baselines),
    right_to_left=st.booleans(),
    ordered_by_person=st.booleans(),
    notes=st.dictionaries(texts, texts, max_size=1),
)


def named(page):
    """Give an id to each element that has none."""
    numbers = itertools.count()

    def name(element):
        parts = {
            key: tuple(map(name, getattr(element, key)))
            for key in ("lines", "words", "glyphs")
            if hasattr(element, key)
        }
        return replace(element, id=element.id or f"new{next(numbers)}", **parts)

    return replace(page, regions=tuple(map(name, page.regions)))


@st.composite
def edits_of(draw, page):
    """Delete, add and shuffle regions, and deal the lines out anew with some of them changed."""
    holders = draw(st.permutations([each for each in page.regions if draw(st.integers(0, 3))] + [draw(regions)]))
    dealt = [list(each.lines) if not each.id else [] for each in holders]
    for line in draw(st.permutations(page.lines)):
        other = draw(lines)
        fields = draw(st.sets(st.sampled_from(["text", "baseline", "outline", "words", "kind", "made_by"]), max_size=2))
        if (place := draw(st.integers(0, len(holders)))) < len(holders):
            dealt[place].append(replace(line, **{name: getattr(other, name) for name in sorted(fields)}))
    edited = tuple(replace(each, lines=tuple(own)) for each, own in zip(holders, dealt, strict=True))
    return named(replace(page, regions=edited, state=ReviewState.CORRECTED))


@pytest.mark.parametrize("format", FORMATS)
@given(page=pages.map(named))
def test_a_new_file_gives_its_page_back(format, page):
    assert parse_page(page_bytes(page, format)) == page


@given(page=pages.map(named))
def test_a_new_file_is_valid(reference, page):
    for format in FORMATS:
        assert_valid(page_bytes(page, format))


@pytest.mark.parametrize(("name", "format"), [("rich-page", "page"), ("page-2010", "page"), ("alto-2", "alto")])
@given(data=st.data())
def test_any_edit_of_another_tools_file_is_read_back(name, format, data):
    edited = data.draw(edits_of(read_page(DATA / f"{name}.xml")))
    assert parse_page(page_bytes(edited, format)) == edited


@pytest.mark.parametrize(("name", "format"), [("rich-page", "page"), ("alto-2", "alto")])
@given(data=st.data())
def test_a_valid_file_stays_valid_under_any_edit(reference, name, format, data):
    assert_valid(page_bytes(data.draw(edits_of(read_page(DATA / f"{name}.xml"))), format))
