import codecs

import pytest

from rastrum.errors import FileError
from rastrum.formats.markup.parsing import MAX_XML_BYTES
from rastrum.formats.pages import page_bytes, parse_page, read_page
from xml_support import DATA, small_page, with_line

TEXT = (DATA / "rich-page.xml").read_text(encoding="utf-8")

AS_SAVED = {
    "mark": codecs.BOM_UTF8 + TEXT.encode(),
    "utf-16": TEXT.replace("UTF-8", "UTF-16").encode("utf-16"),
    "utf-16 still declared as utf-8": TEXT.encode("utf-16"),
    "utf-16 without a mark": TEXT.encode("utf-16-be"),
    "utf-8 still declared as utf-16": TEXT.replace("UTF-8", "utf-16").encode(),
    "declared code page": TEXT.replace("UTF-8", "windows-1252").encode("cp1252"),
    "windows line ends": TEXT.replace("\n", "\r\n").encode(),
    "blank lines first": b"\n\n" + TEXT.encode(),
}


@pytest.mark.parametrize("how", AS_SAVED)
def test_a_file_as_people_save_it_gives_the_same_page(how):
    page = parse_page(AS_SAVED[how])
    assert page == parse_page(TEXT.encode())
    edited = with_line(page, "h1", text="Ærø ſ")
    assert parse_page(page_bytes(edited)) == edited


BAD = {
    "is empty": b"",
    "is not an XML file": b"\xff\xd8\xff\xe0",
    "is not well-formed": TEXT.encode()[:900],
    "is neither PAGE nor ALTO": b"<TEI/>",
    "without a Page element": b"<PcGts/>",
    "Baseline has points='50,170 x'": TEXT.replace("50,170 550,170", "50,170 x").encode(),
    "Baseline has points='nan,1 2,3'": TEXT.replace("50,170 550,170", "nan,1 2,3").encode(),
    "holds 2 pages": TEXT.replace("</PcGts>", "<Page/></PcGts>").encode(),
    "outside any region": TEXT.replace("</Page>", "<TextLine/></Page>").encode(),
    "outside any TextBlock": (DATA / "alto-2.xml").read_bytes().replace(b"</PrintSpace>", b"<TextLine/></PrintSpace>"),
    "nested deeper than 256": b"<PcGts>" + b"<a>" * 5000 + b"</a>" * 5000 + b"</PcGts>",
    "more than 10 MB": TEXT.replace("Total", "x" * 11_000_000).encode(),
    "is not in UTF-8": TEXT.encode("cp1252"),
    "newer Rastrum": page_bytes(small_page()).replace(b"version:1", b"version:2"),
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_file_is_named_with_its_cause(tmp_path, cause):
    (tmp_path / "bad.xml").write_bytes(BAD[cause])
    with pytest.raises(FileError) as raised:
        read_page(tmp_path / "bad.xml")
    assert "bad.xml" in str(raised.value)
    assert cause in raised.value.cause


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.xml").open("wb") as file:
        file.truncate(MAX_XML_BYTES + 1)
    with pytest.raises(FileError, match="larger than 128 MB"):
        read_page(tmp_path / "huge.xml")


def test_entities_are_never_loaded(tmp_path):
    (tmp_path / "note.txt").write_text("from another file")
    for entity in (f'SYSTEM "{(tmp_path / "note.txt").as_uri()}"', '"inner text"'):
        text = TEXT.replace("<!-- before the root -->", f"<!DOCTYPE PcGts [<!ENTITY e {entity}>]>")
        with pytest.raises(FileError, match="entities"):
            parse_page(text.replace("Total", "&e;").encode())


def test_an_external_dtd_is_not_read(tmp_path):
    (tmp_path / "page.dtd").write_text("<!this would be an error")
    text = TEXT.replace("<!-- before the root -->", f'<!DOCTYPE PcGts SYSTEM "{(tmp_path / "page.dtd").as_uri()}">')
    assert len(parse_page(text.encode()).lines) == 4


@pytest.mark.parametrize("format", ["page", "alto"])
def test_what_xml_cannot_hold_does_not_stop_a_save(format):
    assert parse_page(page_bytes(small_page(text="a\x0cb"), format)).lines[0].text in ("a\ufffdb", "a\x0cb")
