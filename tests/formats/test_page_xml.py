from dataclasses import replace

import pytest
from lxml import etree

from rastrum.formats.pages import page_bytes, parse_page, read_page
from rastrum.page import PERSON, Line, Region, ReviewState
from xml_support import DATA, assert_valid, box, contents, find, small_page, with_line

VERSIONS = ["2013-07-15", "2016-07-15", "2017-07-15", "2018-07-15", "2019-07-15", "2024-07-15"]


@pytest.fixture
def rich():
    return read_page(DATA / "rich-page.xml")


def test_regions_come_in_reading_order_with_the_main_reading(rich):
    assert [region.id for region in rich.regions] == ["head", "body", "seal", "cell1", "cell2"]
    assert [line.text for line in rich.lines] == ["Dépenses", "Payé à, Lyon", "douze livres & six sols", "Total"]
    assert rich.words[0].glyphs[0].text == "P"


def test_an_unchanged_page_is_saved_byte_for_byte(rich):
    assert page_bytes(rich) == rich.source


@pytest.mark.parametrize("version", VERSIONS)
def test_moving_a_baseline_changes_nothing_else(rich, version):
    source = rich.source.replace(b"2019-07-15", version.encode())
    edited = with_line(parse_page(source), "b1", baseline=((50, 171), (551, 173)), made_by=PERSON)
    saved = page_bytes(replace(edited, state=ReviewState.CORRECTED))
    assert contents(saved) == contents(source.replace(b"50,170 550,170", b"50,171 551,173"))


def test_typing_keeps_other_readings_and_moves_marked_spans(rich):
    line = find(page_bytes(with_line(rich, "b1", text="Il a Payé à, Lyon")), "b1")
    assert [each.text for each in line.findall("{*}TextEquiv/{*}Unicode")] == ["Paye a  Lion", "Il a Payé à, Lyon"]
    assert "place {offset:13; length:4;}" in line.get("custom")


def test_a_region_that_repeats_its_lines_follows_them(rich):
    region = find(page_bytes(with_line(rich, "h1", text="Recettes")), "head")
    assert region.findtext("{*}TextEquiv/{*}Unicode") == "Recettes"


def test_a_new_order_keeps_the_groups(rich):
    head, body, seal, *cells = rich.regions
    saved = page_bytes(replace(rich, regions=(body, seal, head, *cells)))
    assert [region.id for region in parse_page(saved).regions] == ["body", "seal", "head", "cell1", "cell2"]
    assert [each.get("regionRef") for each in find(saved, "article")] == ["body", "seal"]
    assert find(saved, "cell1").getparent().get("id") == "table"


def test_a_deleted_region_leaves_no_reference_behind(rich):
    saved = page_bytes(replace(rich, regions=rich.regions[1:]))
    assert b'"head"' not in saved
    assert find(saved, "seal").get("type") == "stamp"


def test_a_line_takes_its_extras_to_another_region(rich):
    head, body, *cells = rich.regions
    moved = replace(head, lines=(*head.lines, body.lines[0])), replace(body, lines=body.lines[1:])
    line = find(page_bytes(replace(rich, regions=(*moved, *cells))), "b1")
    assert (line.getparent().get("id"), line.get("comments")) == ("head", "faded")


def test_2010_keeps_its_own_spelling_of_points():
    page = read_page(DATA / "page-2010.xml")
    assert (page.lines[0].outline, page.lines[0].text) == (box(20, 20, 290, 60), "Grüße")
    edited = with_line(page, "l", outline=box(20, 20, 280, 66), baseline=((20, 50), (280, 50)), made_by=PERSON)
    saved = page_bytes(edited)
    assert parse_page(saved) == edited
    assert not etree.fromstring(saved).xpath("//@points | //@custom | //*[local-name()='Baseline']")


def test_oddities_are_read_as_they_stand():
    page = read_page(DATA / "odd-page.xml")
    lines = {line.id: line for line in page.lines}
    assert lines["negative"].outline == box(-5, -3, 200.5, 40.25)
    assert lines["one-point"].outline == ((70, 70),)
    assert lines["crossing"].outline == ((10, 100), (200, 140), (200, 100), (10, 140))
    assert (lines["no-baseline"].baseline, lines["no-baseline"].words[0].outline) == ((), box(400, 600, 450, 640))
    assert lines["one-number"].baseline == ((10, 332), (200, 332))
    assert len({region.id for region in page.regions}) == 3


def test_oddities_outlive_an_edit_beside_them():
    page = read_page(DATA / "odd-page.xml")
    saved = page_bytes(with_line(page, "one-point", text="spot"))
    assert contents(saved) == contents(page.source.replace(b">dot<", b">spot<"))


@pytest.mark.parametrize("name", ["rich-page", "odd-page", "page-2010", "alto-2"])
@pytest.mark.parametrize("format", ["page", "alto"])
def test_a_new_file_is_valid_and_has_every_line(name, format):
    page = read_page(DATA / f"{name}.xml")
    saved = page_bytes(page, format, anew=True)
    assert_valid(saved)
    assert [(line.id, line.text) for line in parse_page(saved).lines] == [(line.id, line.text) for line in page.lines]


def test_a_type_stays_readable_for_escriptorium_and_kraken():
    """eScriptorium reads a type up to the attribute's last semicolon, and neither undoes escapes."""
    line = Line(id="l", baseline=((1, 1), (9, 1)), kind="DefaultLine:verse", made_by="net", confidence=0.5)
    page = replace(small_page(), regions=(Region(id="r", lines=(line,)),))
    assert find(page_bytes(page), "l").get("custom").endswith("structure {type:DefaultLine:verse;}")


def test_real_exports_keep_all_but_the_edit(reference):
    paths = [path for path in (reference / "corpus/exports").rglob("*.xml") if b"PcGts" in path.read_bytes()[:500]]
    assert len(paths) >= 4
    for path in paths:
        page = read_page(path)
        edited = replace(with_line(page, page.lines[2].id, made_by=PERSON), state=ReviewState.APPROVED)
        saved = page_bytes(edited)
        assert parse_page(saved) == edited
        assert contents(saved) == contents(page.source)
