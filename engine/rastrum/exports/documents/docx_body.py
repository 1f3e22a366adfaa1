"""A page as paragraphs and tables of WordprocessingML."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from lxml import etree

from rastrum.exports.characters import embedding_levels
from rastrum.exports.documents.tags import TaggedStretch, stretches_of
from rastrum.exports.tables.grid import GridCell, TextGrid
from rastrum.exports.transcript import Transcript, label_of, written_lines
from rastrum.formats.markup.parsing import Node
from rastrum.page import Line, Region

NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
PAPER, MARGIN = (11906, 16838), 1300  # A4, in twentieths of a point
MOST_UPRIGHT_COLUMNS = 7  # a page with a wider table lies on its side
MAX_COLUMNS = 63  # Word opens no wider table, so such a one goes on in another below

TAG_STYLES = {"person": "Person", "place": "Place", "date": "Date tag", "abbrev": "Abbreviation", "unclear": "Unclear"}
OTHER_TAG_STYLE = "Other tag"
EXPANSION_STYLE = "Expansion"

_SWITCHES = {"bold": ("b", "bCs"), "italic": ("i", "iCs"), "smallCaps": ("smallCaps",), "strikethrough": ("strike",)}
_LONGEST_WORD, _PADDING = 20, 3  # letters
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass(frozen=True)
class DocxPage:
    body: bytes
    is_wide: bool


def docx_page(transcript: Transcript) -> DocxPage:
    is_wide = any(isinstance(each, TextGrid) and len(each.rows[0]) > MOST_UPRIGHT_COLUMNS for each in transcript.blocks)
    body = etree.Element(f"{{{NAMESPACE}}}body", nsmap={"w": NAMESPACE})
    _add_text(_add(_paragraph(body, "Heading 1"), "r"), transcript.title)
    for block in transcript.set_apart():
        if isinstance(block, TextGrid):
            for first in range(0, len(block.rows[0]), MAX_COLUMNS):
                _add_table(
                    body, block, range(len(block.rows[0]))[first : first + MAX_COLUMNS], PAPER[is_wide] - 2 * MARGIN
                )
                _paragraph(body)  # or Word would join two tables
        else:
            _add_lines(body, block, label_of(block) or ("Heading 2" if block.kind == "heading" else ""))
    return DocxPage(b"".join(etree.tostring(each, encoding="utf-8") for each in body), is_wide)


def section_end(is_wide: bool, is_last: bool) -> bytes:
    """Return the paper of the pages before. It stands in a paragraph, but for the document's last."""
    body = etree.Element(f"{{{NAMESPACE}}}body", nsmap={"w": NAMESPACE})
    section = _add(body if is_last else _paragraph(body)[0], "sectPr")
    _add(section, "pgSz", w=PAPER[is_wide], h=PAPER[not is_wide], orient="landscape" if is_wide else "portrait")
    margins = dict.fromkeys(("top", "right", "bottom", "left"), MARGIN)
    _add(section, "pgMar", **margins, header=MARGIN // 2, footer=MARGIN // 2, gutter=0)
    return etree.tostring(body[0], encoding="utf-8")


def style_id(name: str) -> str:
    return name.title().replace(" ", "")


def _add_lines(parent: Node, region: Region, style: str) -> None:
    for right_to_left, lines in groupby(written_lines(region), lambda line: bool(line.right_to_left)):
        paragraph = _paragraph(parent, style, right_to_left)
        for number, line in enumerate(lines):
            if number:
                _add(_add(paragraph, "r"), "br")
            _add_runs(paragraph, line)


def _add_runs(paragraph: Node, line: Line) -> None:
    """Word takes a run's direction from its properties, and not from its letters."""
    stretches, levels = stretches_of(line), embedding_levels(line.text, bool(line.right_to_left))
    turns = (place for place in range(1, len(levels)) if (levels[place] - levels[place - 1]) % 2)
    stops = {0, len(line.text), *turns, *(stop for each in stretches for stop in (each.start, each.end))}
    for start, end in pairwise(sorted(stops)):
        run = _add(paragraph, "r")
        marks = [each for each in stretches if each.start <= start < each.end]
        if marks or levels[start] % 2:
            _set_looks(_add(run, "rPr"), marks, bool(levels[start] % 2))
        _add_text(run, line.text[start:end])
        for each in marks:
            if each.name == "abbrev" and each.end == end and (expansion := each.value("expansion").strip()):
                _add_expansion(paragraph, expansion, bool(levels[start] % 2))


def _add_expansion(paragraph: Node, expansion: str, right_to_left: bool) -> None:
    """It has a style of its own, by which a reader can hide or delete them all."""
    run = _add(paragraph, "r")
    properties = _add(run, "rPr")
    _add(properties, "rStyle", val=style_id(EXPANSION_STYLE))
    if right_to_left:
        _add(properties, "rtl")
    _add_text(run, f" [{expansion}]")


def _set_looks(properties: Node, marks: Sequence[TaggedStretch], right_to_left: bool) -> None:
    """The schema fixes the order of these."""

    def has(style: str) -> bool:
        return any(each.has_style(style) for each in marks)

    if named := [each for each in marks if each.name != "textStyle"]:
        shortest = min(named, key=lambda each: each.end - each.start)
        _add(properties, "rStyle", val=style_id(TAG_STYLES.get(shortest.name, OTHER_TAG_STYLE)))
    for style in filter(has, _SWITCHES):
        for name in _SWITCHES[style]:
            _add(properties, name)
    if has("underlined"):
        _add(properties, "u", val="single")
    if shift := next(filter(has, ("superscript", "subscript")), None):
        _add(properties, "vertAlign", val=shift)
    if right_to_left:
        _add(properties, "rtl")


def _add_table(body: Node, grid: TextGrid, columns: range, width: int) -> None:
    table = _add(body, "tbl")
    properties = _add(table, "tblPr")
    _add(properties, "tblStyle", val="TableGrid")
    if grid.right_to_left:
        _add(properties, "bidiVisual")
    _add(properties, "tblW", w=5000, type="pct")  # in fiftieths of a per cent
    widths = _add(table, "tblGrid")
    for share in _shares(grid, columns):
        _add(widths, "gridCol", w=round(share * width))
    for number, cells in enumerate(grid.rows):
        row = _add(table, "tr")
        if number < grid.header_rows:
            _add(_add(row, "trPr"), "tblHeader")
        for column in columns:
            cell = cells[column]
            if column in (cell.column, columns.start):
                span = min(cell.column + cell.column_span, columns.stop) - column
                _add_cell(row, cell, span, number == cell.row, column == cell.column)


def _shares(grid: TextGrid, columns: range) -> list[float]:
    """Return each column's share of the width, by its longest word, which should not be broken."""
    longest = [
        max(
            len(word) // cells[column].column_span for cells in grid.rows for word in cells[column].text.split() or [""]
        )
        for column in columns
    ]
    needs = [min(each, _LONGEST_WORD) + _PADDING for each in longest]
    return [each / sum(needs) for each in needs]


def _add_cell(row: Node, cell: GridCell, span: int, is_top: bool, is_first: bool) -> None:
    node = _add(row, "tc")
    properties = _add(node, "tcPr")
    if span > 1:
        _add(properties, "gridSpan", val=span)
    if cell.row_span > 1:
        _add(properties, "vMerge", val="restart" if is_top else "continue")
    style = "Table heading" if cell.header else "Table text"
    if is_top and is_first and cell.text:
        _add_lines(node, cell.region, style)
    else:
        _paragraph(node, style)


def _paragraph(parent: Node, style: str = "", right_to_left: bool = False) -> Node:
    paragraph = _add(parent, "p")
    properties = _add(paragraph, "pPr")
    if style:
        _add(properties, "pStyle", val=style_id(style))
    if right_to_left:
        _add(properties, "bidi")
    return paragraph


def _add_text(run: Node, text: str) -> None:
    for number, part in enumerate(text.split("\t")):
        if number:
            _add(run, "tab")
        node = _add(run, "t")
        node.text = part
        node.set(_SPACE, "preserve")


def _add(parent: Node, name: str, **attributes: object) -> Node:
    values = {f"{{{NAMESPACE}}}{key}": str(value) for key, value in attributes.items()}
    return etree.SubElement(parent, f"{{{NAMESPACE}}}{name}", values)
