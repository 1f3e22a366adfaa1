"""Tables, zones, tags and directions as other programs read and write them, and what crosses between the formats."""

from dataclasses import replace

import pytest
from lxml import etree

from rastrum.errors import FileError
from rastrum.formats.pages import page_bytes, parse_page
from rastrum.page import Cell, Line, Region, Table, Tag
from rastrum.page.finishing import finish_page
from rastrum.page.geometry import IDENTITY, as_polygon
from xml_support import alto_file, assert_valid, box, find, page_file, small_page, with_line

COORDS = '<Coords points="10,10 90,10 90,50 10,50"/>'
BOX = 'HPOS="10" VPOS="10" WIDTH="80" HEIGHT="40"'


def name_of(node):
    return etree.QName(node).localname


def line(name, text="", attributes="", inside=""):
    reading = f"<TextEquiv><Unicode>{text}</Unicode></TextEquiv>"
    return f'<TextLine id="{name}" {attributes}>{COORDS}{inside}{reading}</TextLine>'


def region(name, inside="", attributes=""):
    return f'<TextRegion id="{name}" {attributes}>{COORDS}{inside}</TextRegion>'


def grid(*places):
    cells = "".join(
        f'<TableCell id="c{number}" row="{row}" col="{column}" rowSpan="{span}" leftBorderVisible="true">'
        f"{COORDS}{line(f'l{number}')}<CornerPts>0 3 2 1</CornerPts></TableCell>"
        for number, (row, column, span) in enumerate(places)
    )
    return page_file(f'<TableRegion id="t">{COORDS}{cells}</TableRegion>', 2013)


def with_region(page, name, **changes):
    return replace(page, regions=tuple(replace(each, **changes) if each.id == name else each for each in page.regions))


def register():
    page = with_region(small_page(), "r1", cell=Cell(table="t", row=0, column=0, column_span=2, header=True))
    empty = Region(id="empty", outline=box(5, 70, 115, 79), cell=Cell(table="t", row=1, column=0))
    return replace(page, regions=(*page.regions, empty), tables=(Table(id="t", outline=box(5, 5, 115, 79)),))


@pytest.mark.parametrize(
    ("format", "flat", "cell", "parent"),
    [
        ("page", False, "TextRegion", "TableRegion"),
        ("page", True, "TextRegion", "Page"),
        ("transkribus", False, "TableCell", "TableRegion"),
        ("page-2013", False, "TextRegion", "Page"),
        ("page-2013", True, "TextRegion", "Page"),
        ("alto", False, "TextBlock", "ComposedBlock"),
        ("alto", True, "TextBlock", "PrintSpace"),
    ],
)
def test_cells_stand_where_the_next_tool_looks_and_stay_there(format, flat, cell, parent):
    saved = page_bytes(parse_page(page_bytes(register(), format)), format, flat=flat)
    again = page_bytes(with_line(parse_page(saved), "l1", text="new"), format)
    for node in (find(saved, "r1"), find(saved, "empty"), find(again, "r1")):
        assert (name_of(node), name_of(node.getparent())) == (cell, parent)


def test_a_new_table_in_a_file_from_transkribus_is_one_of_its_own():
    theirs = page_bytes(small_page(), "page-2013").replace(b"</Metadata>", b"<TranskribusMetadata/></Metadata>")
    for source, format in ((theirs, "page"), (page_bytes(register(), "page-2013"), "transkribus")):
        assert name_of(find(page_bytes(replace(register(), source=source), format), "r1")) == "TableCell"


@pytest.mark.parametrize("flat", [False, True])
def test_a_table_needs_nothing_beyond_the_official_schema_of_2013(flat):
    assert_valid(data := page_bytes(register(), "page-2013", flat=flat))
    assert [each.cell for each in parse_page(data).regions] == [each.cell for each in register().regions]


def test_a_found_table_holds_its_cells_as_ocrd_demands():
    page = register()
    page = finish_page(replace(page, tables=(replace(page.tables[0], outline=box(20, 20, 90, 70)),)), IDENTITY)
    table = as_polygon(page.tables[0].outline).buffer(1.5)
    assert {table.covers(as_polygon(each.outline)) for each in page.regions if each.cell} == {True}


def test_a_cell_has_its_role():
    role = find(page_bytes(register()), "r1").find("{*}Roles/{*}TableCellRole")
    assert dict(role.attrib) == {"rowIndex": "0", "columnIndex": "0", "rowSpan": "1", "colSpan": "2", "header": "true"}


def test_transkribus_cells_are_read_by_rows_and_keep_their_corners():
    page = parse_page(grid((0, 0, 1), (1, 0, 1), (0, 1, 2)))
    assert ([each.id for each in page.regions], page.warnings) == (["c0", "c2", "c1"], ())
    cell = find(page_bytes(with_region(page, "c0", outline=((10, 10), (50, 4), (95, 8), (90, 50), (10, 50)))), "c0")
    assert (cell.findtext("{*}CornerPts"), cell.get("leftBorderVisible")) == ("0 4 3 2", "true")


@pytest.mark.parametrize(
    ("second", "note", "has_grid"),
    [
        ((0, 0, 1), "overlap", True),
        ((5, 0, 1), "gap", True),
        ((1, 0, 1_000_000), "limit", False),
        ((-1, 0, 1), "negative", False),
        (("x", 0, 1), "whole number", False),
    ],
)
def test_a_broken_grid_opens_with_a_note_and_is_saved_whole(second, note, has_grid):
    page = parse_page(source := grid((0, 0, 1), second))
    assert note in page.warnings[0]
    assert (bool(page.tables), len(page.lines)) == (has_grid, 2)
    assert find(page_bytes(with_line(page, "l1", text="new")), "c1").attrib == find(source, "c1").attrib


@pytest.mark.parametrize(
    ("kind", "name", "own", "in_alto"),
    [
        ("MainZone:column#1", "TextRegion", "paragraph", "TextBlock"),
        ("MarginTextZone", "TextRegion", "marginalia", "TextBlock"),
        ("NumberingZone", "TextRegion", "page-number", "TextBlock"),
        ("StampZone", "GraphicRegion", "stamp", "Illustration"),
        ("GraphicZone", "ImageRegion", None, "Illustration"),
        ("DigitizationArtefactZone", "NoiseRegion", None, "Illustration"),
    ],
)
def test_a_zone_has_both_names_and_only_its_segmonto_one_when_flat(kind, name, own, in_alto):
    page = with_region(small_page(), "r1", lines=(), kind=kind, kind_by="net")
    node, flat = find(page_bytes(page), "r1"), find(page_bytes(page, flat=True), "r1")
    assert (name_of(node), node.get("type"), name_of(flat), flat.get("type")) == (name, own, "TextRegion", None)
    assert node.get("custom").endswith(f"structure {{type:{kind};}}")
    assert name_of(find(page_bytes(page, "alto"), "r1")) == in_alto


@pytest.mark.parametrize(("old", "new"), [(b"type:MainZone", b"type:heading"), (b'"paragraph"', b'"heading"')])
def test_a_type_that_another_program_changed_is_no_longer_the_methods(old, new):
    saved = page_bytes(with_region(small_page(), "r1", kind="MainZone", kind_by="net"))
    assert parse_page(saved.replace(old, new)).regions[0].kind_by == ""


def test_krakens_types_are_read_and_kept_up():
    page = parse_page(page_file(region("r", line("l", attributes='custom="type {type:Verse;}"'))))
    assert page.lines[0].kind == "Verse"
    assert "Verse" not in find(page_bytes(with_line(page, "l", kind="Prose")), "l").get("custom")


def test_tags_count_as_transkribus_does_and_follow_their_letters():
    custom = r"person {offset:3; length:4;continued:true;name:A\u0020B;} textStyle {offset:0; length:2;bold}"
    page = parse_page(page_file(region("r", line("l", "𝔄 Anna", f'custom="{custom}"'))))
    person = Tag(name="person", offset=2, length=4, attributes=(("continued", "true"), ("name", "A B")))
    assert page.lines[0].tags[0] == person
    retyped = with_line(page, "l", text="𝔄 et Anna")
    assert find(page_bytes(retyped), "l").get("custom") == custom.replace("offset:3", "offset:6")
    assert parse_page(page_bytes(retyped, "alto")).lines[0].tags[0].offset == 5
    elsewhere = page_bytes(page, "alto").replace('CONTENT="𝔄'.encode(), 'CONTENT="x 𝔄'.encode())
    assert parse_page(elsewhere).lines[0].tags[0].offset == 4
    assert parse_page(page_bytes(with_line(retyped, "l", tags=(person,)))).lines[0].tags == (person,)


@pytest.mark.parametrize("format", ["page-2013", "alto"])
def test_a_direction_reaches_formats_that_have_none_for_the_page(format):
    body = region("a", line("l")) + region("b", line("m"), 'readingDirection="left-to-right"')
    page = parse_page(page_file(body, attributes='readingDirection="right-to-left"'))
    assert (page.right_to_left, [each.right_to_left for each in page.regions]) == (True, [None, False])
    nodes = [find(page_bytes(page, format), name) for name in "ab"]
    assert [(each.get("BASEDIRECTION") or each.get("readingDirection"))[0] for each in nodes] == ["r", "l"]


def test_a_region_within_another_has_its_direction():
    inner = region("a", line("l")) + region("b", line("m"), 'readingDirection="left-to-right"')
    page = parse_page(page_file(region("outer", inner, 'readingDirection="right-to-left"')))
    assert [bool(each.right_to_left) for each in page.regions] == [True, True, False]
    assert [find(page_bytes(page, "alto"), name).get("BASEDIRECTION") for name in "ab"] == ["rtl", None]
    assert parse_page(page_bytes(with_line(page, "l", text="new"))).regions[2] == page.regions[2]


def test_a_foot_is_read_after_the_print_space_though_alto_has_it_before():
    block = f'<TextBlock ID="{{}}" {BOX}/>'.format
    margins = f"<TopMargin>{block('head')}</TopMargin><BottomMargin>{block('foot')}</BottomMargin><PrintSpace>"
    page = parse_page(alto_file(block("main")).replace(b"<PrintSpace>", margins.encode()))
    assert [each.id for each in page.regions] == ["head", "main", "foot"]
    turned = replace(page, regions=page.regions[::-1])
    assert parse_page(page_bytes(turned, "alto")).regions == turned.regions


def test_a_regions_text_with_a_row_for_each_empty_line_shows_in_alto_and_is_never_stale():
    text = "<TextEquiv><Unicode>one\ntwo</Unicode></TextEquiv>"
    page = parse_page(page_file(region("r", line("l") + line("m") + text)))
    data = page_bytes(page, "alto")
    assert parse_page(data).regions == page.regions
    for saved, rows in (
        (data, ["one", "two"]),
        (page_bytes(with_region(parse_page(data), "r", text=""), "alto"), ["", ""]),
    ):
        assert etree.fromstring(saved).xpath("//@CONTENT") == rows


def test_one_region_turns_no_other():
    page = parse_page(page_file(region("a", line("l")) + region("b", line("m"), 'readingDirection="right-to-left"')))
    assert (page.right_to_left, [each.right_to_left for each in page.regions]) == (False, [None, True])


def test_an_edit_leaves_no_stale_picture_and_keeps_the_schemas_order():
    text = line("l", inside='<MeanLine points="1,2 3,4"/><DescentLine points="1,2 3,4"/>')
    page = parse_page(
        page_file(region("r", text.replace(COORDS, f'<AlternativeImage filename="l.png"/>{COORDS}')), 2024)
    )
    saved = page_bytes(with_line(page, "l", outline=box(1, 1, 9, 9), baseline=((1, 8), (9, 8))))
    assert list(map(name_of, find(saved, "l"))) == ["Coords", "MeanLine", "Baseline", "DescentLine", "TextEquiv"]


def test_extras_cross_both_ways_and_the_rest_is_named():
    word = (
        f'<Word id="w" language="Latin">{COORDS}<TextEquiv index="1" conf="0.75"><Unicode>anno</Unicode></TextEquiv>'
        '<TextEquiv index="2" conf="0.25"><Unicode>armo</Unicode></TextEquiv>'
        '<TextStyle bold="true" fontSize="9.5" textColourRgb="255"/></Word>'
    )
    body = f"<Border>{COORDS}</Border>" + region("r", line("l", "anno", inside=word), 'align="left"')
    source, dropped = page_file(body, attributes='primaryLanguage="German" orientation="-90"'), []
    assert_valid(alto := page_bytes(parse_page(source), "alto", on_dropped=dropped.extend))
    assert dropped == ["Border", "TextRegion@align", "confidences of alternative readings"]
    block, string = find(alto, "r"), find(alto, "w")
    assert (block.get("LANG"), block.get("ROTATION"), string.get("LANG"), string.get("WC")) == (
        "de",
        "-90",
        "la",
        "0.75",
    )
    assert find(alto, string.get("STYLEREFS")).get("FONTCOLOR") == "FF0000"
    assert_valid(back := page_bytes(parse_page(alto), on_dropped=dropped.extend))
    assert (find(back, "r").get("primaryLanguage"), find(back, "r").get("orientation")) == ("German", "-90")
    assert [each.text for each in find(back, "w").iter("{*}Unicode")] == ["anno", "armo"]
    assert find(back, "w")[-1].attrib == find(source, "w")[-1].attrib
    assert len(dropped) == 3


def test_a_regions_own_text_shows_in_alto():
    page = with_region(small_page(), "r1", lines=(), text="one\ntwo")
    saved = page_bytes(page, "alto")
    assert [each.get("CONTENT") for each in find(saved, "r1").iter("{*}String")] == ["one", "two"]
    assert parse_page(saved.replace(b'CONTENT="two"', b'CONTENT="six"')).regions[0].text == "one\nsix"


def test_idnext_gives_the_order_and_follows_a_new_one():
    links = {"a": 'IDNEXT="c"', "b": "", "c": 'IDNEXT="b"'}
    page = parse_page(alto_file("".join(f'<TextBlock ID="{name}" {BOX} {link}/>' for name, link in links.items())))
    assert [each.id for each in page.regions] == ["a", "c", "b"]
    saved = page_bytes(replace(page, regions=page.regions[::-1]), "alto")
    assert [find(saved, name).get("IDNEXT") for name in "bca"] == ["c", "a", None]


def strings(*lines):
    rows = "".join(f'<TextLine ID="l{number}" {BOX}>{inside}</TextLine>' for number, inside in enumerate(lines))
    return alto_file(f'<TextBlock ID="b" {BOX}>{rows}</TextBlock>')


def string(text, left, attributes=""):
    return f'<String CONTENT="{text}" HPOS="{left}" VPOS="10" WIDTH="20" HEIGHT="20" {attributes}/>'


def test_strings_that_touch_are_one_word_where_spaces_are_marked():
    touching, apart = string("end", 10) + string(".", 30), string("a", 10) + string("b", 50)
    page = parse_page(strings(touching, apart, string("c", 10) + "<SP/>" + string("d", 50)))
    assert [each.text for each in page.lines] == ["end.", "a b", "c d"]
    assert parse_page(strings(touching)).lines[0].text == "end ."


@pytest.mark.parametrize(("text", "whole"), [("bap-", ["baptised"] * 2), ("bap", [])])
def test_the_whole_of_a_hyphenated_word_follows_or_goes(text, whole):
    first, second = (f'SUBS_TYPE="HypPart{part}" SUBS_CONTENT="chastised"' for part in (1, 2))
    page = parse_page(strings(string("chas", 10, first) + '<HYP CONTENT="-"/>', string("tised", 10, second)))
    assert etree.fromstring(page_bytes(with_line(page, "l0", text=text), "alto")).xpath("//@SUBS_CONTENT") == whole


def test_old_alto_without_a_unit_measures_the_paper():
    page = parse_page(alto_file("", version=2))
    assert page.width == parse_page(page_bytes(page, "alto")).width == round(120 * 300 / 254)


def test_escriptoriums_lines_without_a_region_get_none():
    loose = Region(id="eSc_dummyblock_", lines=(Line(id="l", outline=box(1, 1, 9, 9)),))
    assert dict(find(page_bytes(replace(small_page(), regions=(loose,)), "alto"), loose.id).attrib) == {"ID": loose.id}


def test_a_coordinate_past_the_limit_is_called_so():
    with pytest.raises(FileError, match="the limit is 10,000,000"):
        parse_page(page_file(region("r").replace("90,50", "90,99999999999")))
