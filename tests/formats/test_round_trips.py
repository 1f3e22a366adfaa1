"""Whatever page is saved, over whatever file, is the page that is read back."""

import itertools
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rastrum.formats.markup.tags import with_tags_in_place
from rastrum.formats.pages import FORMATS, page_bytes, parse_page, read_page
from rastrum.page import PERSON, Cell, Doubt, Glyph, Line, Page, Region, ReviewState, Separator, Table, Tag, Word
from rastrum.page.zones import INTERLINEAR_LINE, Zone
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
kinds = st.sampled_from(["", "heading", "Main Zone:column#1", "a;{b}", "MarginTextZone", "image", *Zone])
directions = st.sampled_from([None, None, True, False])
shares = st.none() | st.floats(0, 1)


def few(strategy, most=2):
    return st.lists(strategy, max_size=most).map(tuple)


words = st.builds(Word, glyphs=few(st.builds(Glyph, **shared)), **shared)
tags = st.builds(
    Tag,
    name=st.sampled_from(["person", "my own", "structure", "rastrum"]),
    offset=st.integers(0, 9),
    length=st.integers(0, 4),
    attributes=few(st.tuples(st.sampled_from(["continued", "a:b c", "offset"]), texts)),
)
lines = st.builds(
    Line,
    baseline=baselines | st.just(()),
    words=few(words),
    kind=kinds | st.just(INTERLINEAR_LINE),
    outline_shaped=st.booleans(),
    right_to_left=directions,
    tags=few(tags),
    note=texts,
    **shared,
)
cells = st.builds(
    Cell,
    table=st.sampled_from(["table", "second"]),
    row=st.integers(0, 2),
    column=st.integers(0, 2),
    row_span=st.integers(1, 2),
    column_span=st.integers(1, 2),
    header=st.booleans(),
)
regions = st.builds(
    Region,
    lines=few(lines),
    kind=kinds,
    kind_by=shared["made_by"],
    kind_confidence=shares,
    right_to_left=directions,
    cell=st.none() | cells,
    **shared | {"text": st.sampled_from(["", "", "a note", " two\n\nrows"])},
)
separators = few(st.builds(Separator, points=baselines, confidence=shares))
tables = st.builds(
    Table,
    row_separators=separators,
    column_separators=separators,
    column_names=few(texts),
    by_column=st.booleans(),
    **shared,
)
two_tables = st.tuples(tables, tables).map(lambda two: (replace(two[0], id="table"), replace(two[1], id="second")))
pages = st.builds(
    Page,
    image_name=st.sampled_from(["a.jpg", "Öl & <Co>, 1.tif"]),
    width=st.just(3000),
    height=st.just(3000),
    regions=few(regions, 3),
    tables=two_tables,
    state=st.sampled_from(ReviewState),
    doubts=few(st.builds(Doubt, baseline=baselines, likelihood=st.floats(0, 1))),
    rejected=few(baselines),
    right_to_left=st.booleans(),
    ordered_by_person=st.booleans(),
    notes=st.dictionaries(texts, texts, max_size=1),
)


CHANGED_IN_LINES = ["text", "baseline", "outline", "words", "kind", "made_by", "tags", "note", "right_to_left"]


def named(page):
    """Give an id to each element that has none."""
    numbers = itertools.count(100 * bool(page.source))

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
        fields = draw(st.sets(st.sampled_from(CHANGED_IN_LINES), max_size=2))
        if (place := draw(st.integers(0, len(holders)))) < len(holders):
            dealt[place].append(with_tags_in_place(replace(line, **{name: getattr(other, name) for name in fields})))
    for place, region in enumerate(holders):
        changes = {"cell": st.none() | cells, "kind": kinds, "right_to_left": directions}
        holders[place] = replace(region, **draw(st.fixed_dictionaries({}, optional=changes)))
    page = replace(page, tables=draw(two_tables), right_to_left=draw(st.booleans()))
    edited = tuple(replace(each, lines=tuple(own)) for each, own in zip(holders, dealt, strict=True))
    return named(replace(page, regions=edited, state=ReviewState.CORRECTED))


@pytest.mark.parametrize("format", FORMATS)
@given(page=pages.map(named), flat=st.booleans())
def test_a_new_file_is_valid_and_gives_its_page_back(format, page, flat):
    saved = page_bytes(page, format, flat=flat)
    assert parse_page(saved) == page
    if b"<TableCell " not in saved:  # which only Transkribus's own schema knows
        assert_valid(saved)


@given(page=pages.map(named), formats=st.permutations(FORMATS), data=st.data())
def test_our_own_file_can_be_edited_and_converted(page, formats, data):
    edited = data.draw(edits_of(parse_page(page_bytes(page, formats[0], flat=data.draw(st.booleans())))))
    for format in formats[:2]:
        assert parse_page(page_bytes(edited, format, flat=data.draw(st.booleans()))) == edited


@pytest.mark.parametrize(("name", "format"), [("rich-page", "page"), ("page-2010", "page"), ("alto-2", "alto")])
@given(data=st.data())
def test_any_edit_of_another_tools_file_is_valid_and_read_back(name, format, data):
    edited = data.draw(edits_of(read_page(DATA / f"{name}.xml")))
    saved = page_bytes(edited, format)
    assert parse_page(saved) == edited
    if name != "page-2010":  # there is no schema for it at hand
        assert_valid(saved)
