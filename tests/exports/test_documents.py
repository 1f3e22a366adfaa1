import io
import re
from dataclasses import replace

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextLayout, QTextOption

from export_support import HEBREW, page_of, passage, register, run_export, save
from rastrum.collection import Collection
from rastrum.errors import Cancelled, FileError
from rastrum.exports.characters import embedding_levels, printable
from rastrum.exports.choices import READERS_KINDS, AlreadyExported, ExportChoices
from rastrum.exports.documents.docx import DocxWriter
from rastrum.exports.documents.docx_body import docx_page
from rastrum.exports.documents.tei_tags import XML_ID, append_tagged
from rastrum.exports.run import export
from rastrum.exports.transcript import transcript_of
from rastrum.formats.pages import read_page, write_page
from rastrum.page import Line, Region, Tag
from rastrum.progress import Progress
from support import run_rastrum
from xml_support import assert_valid, blank_scan, box, with_line

TEI = {"t": "http://www.tei-c.org/ns/1.0"}


def tag(name, offset, length, **attributes):
    return Tag(name=name, offset=offset, length=length, attributes=tuple(attributes.items()))


def tagged(text, *tags):
    holder = etree.Element("ab")
    append_tagged(holder, Line(text=text, tags=tags), "l")
    return holder


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def scans(tmp_path):
    struck = tag("textStyle", 0, 6, strikethrough="true")
    first = with_line(register(), "main_1", tags=(struck, tag("person", 3, 8)))
    return save(tmp_path / "book", a=first, b=page_of(passage("r", "next page")))


def test_text_sets_numbers_and_notes_apart_and_leaves_artefacts_out(scans, tmp_path):
    run_export(scans, "text")
    assert (tmp_path / "out/book.txt").read_text(encoding="utf-8").split("\n\n") == [
        "=== a.jpg ===",
        "[Page number]\n12",
        "Anno <domini> & so\nsecond line",
        HEBREW,
        "Name\t\tYear\nHuber\tAnna Maria\t=1+1\n\t\t007",
        "[Note]\nsee folio 3",
        "=== b.jpg ===",
        "next page\n",
    ]


def test_text_that_only_a_region_holds_is_exported(tmp_path):
    scans = save(tmp_path / "book", a=page_of(Region(id="r", outline=box(9, 9, 300, 90), text="one\ntwo")))
    run_export(scans, "text", "tei", "pdf", per_page=True)
    assert (tmp_path / "out/text/a.txt").read_text() == "one\ntwo\n"


def test_tei_links_each_part_of_the_text_to_its_zone(scans, tmp_path):
    run_export(scans, "tei")
    root = etree.parse(tmp_path / "out/book.tei.xml")

    def find(path):
        return root.xpath(path, namespaces=TEI)

    def text(path):
        return find(f"normalize-space({path})")

    ids = find("//@xml:id")
    assert len(ids) == len(set(ids)) and {link[1:] for link in find("//@facs | //@next | //@prev")} <= set(ids)
    assert find("//t:surface/t:graphic/@url") == ["a.jpg", "b.jpg"]
    assert (text("//t:fw[@type='pageNum']"), text("//t:note[@place='margin']")) == ("12", "see folio 3")
    assert text("//t:ab") == "Anno <domini> & so second line" and "Digitised" not in text("/")
    assert text("//t:ab[@style='direction: rtl']") == HEBREW
    [zone] = find("//t:zone[@xml:id=substring((//t:ab/t:lb)[2]/@facs, 2)]")
    assert (zone.get("points"), zone[0].get("points")) == ("20,45 580,45 580,69 20,69", "20,63 580,63")
    assert (text("//t:row[@role='label']/t:cell[@cols=2]"), text("//t:cell[@rows=2]")) == ("Name", "Huber")
    assert [len(row) for row in find("//t:row")] == [2, 3, 2]
    assert (text("//t:del"), find("//t:persName/text()")) == ("second", ["ond", " line"])


@pytest.mark.parametrize(
    ("mark", "expected"),
    [
        (tag("place", 0, 3), "<placeName>dns</placeName>"),
        (tag("unclear", 1, 99), "d<unclear>ns</unclear>"),
        (tag("abbrev", 0, 3, expansion="a<b"), "<choice><abbr>dns</abbr><expan>a&lt;b</expan></choice>"),
        (tag("abbrev", 0, 3), "<abbr>dns</abbr>"),
        (tag("date", 0, 3, year="1848", month="3", day="9"), '<date when="1848-03-09">dns</date>'),
        (tag("date", 0, 3, year="1848", month="2", day="30"), '<date when="1848-02" n="day: 30">dns</date>'),
        (tag("textStyle", 0, 3, strikethrough=""), '<del rend="strikethrough">dns</del>'),
        (tag("textStyle", 0, 3, strikethrough="false", bold="true"), '<hi rend="bold">dns</hi>'),
        (tag("my <tag>", 0, 3, key="x\0"), '<seg type="my_&lt;tag&gt;" n="key: x\ufffd">dns</seg>'),
        (tag("gap", 3, 0), "dns<gap/>"),
    ],
)
def test_each_tag_has_its_element(mark, expected):
    assert etree.tostring(tagged("dns", mark), encoding="unicode") == f"<ab>{expected}</ab>"


def test_an_abbreviation_stays_whole_under_a_tag_that_ends_within_it():
    holder = tagged("Herr Joh. Huber", tag("person", 0, 7), tag("abbrev", 5, 4, expansion="Johann"))
    assert ["".join(each.itertext()) for each in holder.iter("abbr", "persName")] == ["Herr ", "Joh.", "Jo"]


@given(st.lists(st.tuples(st.sampled_from(["abbrev", "person", "own"]), st.integers(0, 9), st.integers(1, 9))))
def test_overlapping_tags_keep_every_letter_and_each_its_own(spans):
    text = "abcdefghij"
    tags = [tag(*span, expansion="X", number=str(number)) for number, span in enumerate(spans[:20])]
    holder = tagged(text, *tags)
    assert len(holder.xpath("//expan")) == sum(each.name == "abbrev" for each in tags)
    etree.strip_elements(holder, "expan")
    assert "".join(holder.itertext()) == text
    for number, each in enumerate(tags):
        parts = [node for node in holder.iter() if node.get("n", "").endswith(f"number: {number}")]
        assert "".join(piece for part in parts for piece in part.itertext()) == text[each.offset :][: each.length]
        assert [part.get("next") for part in parts[:-1]] == [f"#{part.get(XML_ID)}" for part in parts[1:]]


def test_word_has_styles_spans_and_directions(scans, tmp_path):
    run_export(scans, "docx")
    document = docx.Document(tmp_path / "out/book.docx")
    paragraphs = [each for each in document.paragraphs if each.text]
    assert [(each.style.name, each.text) for each in paragraphs] == [
        ("Heading 1", "a.jpg"),
        ("Page number", "12"),
        ("Normal", "Anno <domini> & so\nsecond line"),
        ("Normal", HEBREW),
        ("Note", "see folio 3"),
        ("Heading 1", "b.jpg"),
        ("Normal", "next page"),
    ]
    runs = paragraphs[2].runs
    assert "".join(run.text for run in runs if run.font.strike) == "second"
    assert "".join(run.text for run in runs if run.style.name == "Person") == "ond line"
    assert [run.text for run in paragraphs[3].runs if not run.font.rtl] == ["1848", "Wien"]
    assert [bool(each._p.xpath("w:pPr/w:bidi")) for each in paragraphs[2:4]] == [False, True]
    [table] = document.tables
    texts = [[each.text for each in row.cells] for row in table.rows]
    assert texts == [["Name", "Name", "Year"], ["Huber", "Anna\nMaria", "=1+1"], ["Huber", "", "007"]]
    assert [bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows] == [True, False, False]


def test_word_gives_an_expansion_once_behind_its_abbreviation(tmp_path):
    tags = tag("abbrev", 5, 3, expansion="do<mini>"), tag("date", 0, 6), tag("abbrev", 9, 1)
    run_export(save(tmp_path / "book", a=with_line(page_of(passage("r", "anno dni m")), "r_0", tags=tags)), "docx")
    paragraph = docx.Document(*tmp_path.glob("out/*.docx")).paragraphs[1]
    assert paragraph.text == "anno dni [do<mini>] m"
    assert "".join(run.text for run in paragraph.runs if run.style.name != "Expansion") == "anno dni m"


def test_control_characters_break_no_document():
    text = "a\0b\x0bc\ud800\uffff\td"
    file = io.BytesIO()
    writer = DocxWriter(file, "title")
    writer.add("", docx_page(transcript_of(page_of(passage("r", text)), "scan\x01\udce9.jpg")))
    writer.finish()
    assert [each.text for each in docx.Document(file).paragraphs] == ["scan��.jpg", "a�b c��\td"]
    assert len(printable(text)) == len(text)


@given(text=st.text("ab אב سل 12 ١٢ ,.-+%:", min_size=1, max_size=14), right_to_left=st.booleans())
def test_letters_run_the_way_that_qt_lays_them_out(qapp, text, right_to_left):
    layout, option = QTextLayout(text := f"{text}."), QTextOption()
    option.setTextDirection(Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight)
    layout.setTextOption(option)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    expected = [any(run.isRightToLeft() for run in layout.glyphRuns(place, 1)) for place in range(len(text))]
    found = [bool(level % 2) for level in embedding_levels(text, right_to_left)]
    assert all(ours == qts for each, ours, qts in zip(text, found, expected, strict=True) if each not in "سل")


def test_alto_keeps_the_grid_and_the_zip_flattens_it(scans, tmp_path):
    run_export(scans, "alto", "zip")
    cells = [region.cell for region in read_page(tmp_path / "out/alto/a.xml").regions]
    assert cells == [region.cell for region in register().regions]
    flat = Collection.open(tmp_path / "out/page.zip").entries[0].xml
    assert len(etree.parse(flat).findall("{*}Page/{*}TextRegion/{*}TextLine")) == len(register().lines)


def test_alto_is_valid(reference, scans, tmp_path):
    run_export(scans, "alto")
    assert_valid((tmp_path / "out/alto/a.xml").read_bytes())


def test_the_command_says_what_it_left_out_and_does_the_rest(scans, tmp_path):
    save(scans, c=register(notes={"skip": "yes"}), d=register(), e=page_of(), f=register())
    (scans / "d.xml").write_text("<PcGts")
    kinds = "text,tei,docx,pdf,tables"
    done = run_rastrum("export", scans, "-o", tmp_path / "out", "--as", kinds, "--pages", "1, 3-5", "--jobs", 2)
    assert done.returncode == 1
    for words in ("d.xml: is", "2 pages exported", "marked to skip: c.jpg", "Not yet transcribed: 1 page"):
        assert words in done.stderr
    files = files_in(tmp_path / "out")
    documents = ["book.docx", "book.pdf", "book.tei.xml", "book.txt"]
    assert sorted(files) == [*documents, "tables/a.table1.csv", "tables/book.xlsx"]
    assert re.findall("=== (.*) ===", files["book.txt"].decode()) == ["a.jpg", "e.jpg"]


@pytest.mark.parametrize("per_page", [False, True])
def test_a_stopped_export_leaves_the_earlier_one_as_it_was(scans, tmp_path, per_page):
    choices = ExportChoices(kinds=(*READERS_KINDS, "lines"), per_page=per_page, cell_pictures=True)
    export(Collection.open(scans), tmp_path / "out", choices, jobs=1)
    before, steps = files_in(tmp_path / "out"), []
    with pytest.raises(AlreadyExported):
        export(Collection.open(scans), tmp_path / "out", replace(choices, kinds=("pdf",)))
    write_page(with_line(register(), "c1_0_0", text="changed"), scans / "a.xml")
    progress = Progress(lambda *step: steps.append(step), lambda: bool(steps))
    with pytest.raises(Cancelled):
        export(Collection.open(scans), tmp_path / "out", replace(choices, overwrite=True), progress=progress, jobs=1)
    assert files_in(tmp_path / "out") == before
    assert not list((tmp_path / "out").glob(".*"))


@pytest.mark.parametrize("place", [".", "export"])
def test_documents_among_the_scans_are_taken_for_no_page(scans, place):
    blank_scan(scans / "new.png")
    collection = Collection.open(scans)
    export(collection, scans / place, ExportChoices(kinds=tuple(READERS_KINDS)), jobs=1)
    again = Collection.open(scans)
    assert (again.entries, again.problems) == (collection.entries, ())


def test_a_pages_own_file_is_never_replaced(scans):
    (scans / "a.xml").unlink()
    write_page(register(), scans / "alto/a.xml", "alto")
    before = files_in(scans)
    with pytest.raises(FileError, match="the pages' own files"):
        export(Collection.open(scans), scans, ExportChoices(kinds=("alto", "text"), overwrite=True))
    assert files_in(scans) == before
