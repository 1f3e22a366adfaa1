from dataclasses import replace

import numpy as np
import pytest
from lxml import etree

from rastrum.formats.pages import page_bytes, parse_page, read_page
from xml_support import DATA, assert_valid, box, find, with_line

SOURCE = (DATA / "alto-2.xml").read_bytes()


@pytest.mark.parametrize("version", [b"ns-v2#", b"ns-v3#", b"ns-v4#"])
def test_every_version_is_read(version):
    page = parse_page(SOURCE.replace(b"ns-v2#", version))
    assert [line.text for line in page.lines] == ["12", "Été pro-"]
    assert page.lines[1].baseline == ((120, 336), (1080, 336))
    assert [word.outline for word in page.lines[1].words] == [box(120, 240, 360, 360), box(480, 240, 960, 360)]


@pytest.mark.parametrize("points", ["120 330 1080 340", "120,330 1080,340", "(120, 330) (1080, 340)"])
def test_every_spelling_of_points_is_read(points):
    assert parse_page(SOURCE.replace(b"336", points.encode())).lines[1].baseline == ((120, 330), (1080, 340))


@pytest.mark.parametrize(("unit", "factor"), [(b"mm10", 300 / 254), (b"inch1200", 0.25)])
def test_physical_units_become_pixels(unit, factor):
    page = parse_page(SOURCE.replace(b"pixel", unit))
    assert page.width == round(1200 * factor)
    assert np.allclose(page.lines[1].baseline, np.multiply(((120, 336), (1080, 336)), factor), atol=0.02)
    saved = page_bytes(page, "alto")
    assert unit not in saved
    assert parse_page(saved) == page


def test_saving_gives_4_4_with_all_that_was_there():
    saved = page_bytes(with_line(parse_page(SOURCE), "line", text="Été der-"), "alto")
    assert etree.fromstring(saved).get("SCHEMAVERSION") == "4.4"
    assert (find(saved, "s1").get("WC"), find(saved, "s1")[0].text) == ("0.9", "Ete")
    assert find(saved, "s2").get("CONTENT") == "der"
    assert find(saved, "block").getparent().get("ID") == "story"
    assert find(saved, "picture").get("VPOS") == "1200"


def test_an_edited_file_is_valid():
    page = with_line(parse_page(SOURCE), "line", text="one two three", kind="Heading")
    saved = page_bytes(edited := replace(page, regions=page.regions[::-1]), "alto")
    assert_valid(saved)
    assert parse_page(saved) == edited


def test_pictures_and_tables_cross_between_the_formats():
    assert find(page_bytes(parse_page(SOURCE)), "picture").tag.endswith("ImageRegion")
    there = page_bytes(read_page(DATA / "rich-page.xml"), "alto")
    back = page_bytes(parse_page(there))
    assert [etree.QName(find(back, name)).localname for name in ("seal", "table")] == ["GraphicRegion", "TableRegion"]


def test_real_exports_go_there_and_back(reference):
    for path in (reference / "corpus/exports").rglob("*.xml"):
        page = read_page(path)
        assert_valid(alto := page_bytes(page, "alto"))
        assert_valid(back := page_bytes(parse_page(alto)))
        assert parse_page(back) == page
