"""TEI P5: a surface with zones for each scan, and the text linked to them."""

import shutil
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import IO
from urllib.parse import quote
from xml.sax.saxutils import escape

from lxml import etree

from rastrum.collection import Entry
from rastrum.exports.characters import printable
from rastrum.exports.documents.tei_tags import XML_ID, append_tagged, append_text, as_word
from rastrum.exports.tables.grid import TextGrid
from rastrum.exports.transcript import Transcript
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import bounds, outline_of, points_text
from rastrum.page import Element, Line, Region
from rastrum.page.zones import INTERLINEAR_LINE, Zone, zone_of
from rastrum.version import __version__

# Pages are built without a namespace, and take this one's as they are written into it.
_START = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
  <fileDesc>
    <titleStmt><title>{title}</title></titleStmt>
    <publicationStmt><p>Exported by Rastrum {version}</p></publicationStmt>
    <sourceDesc><p>Transcribed from the scans that the facsimile names</p></sourceDesc>
  </fileDesc>
</teiHeader>
<facsimile>
"""

_ELEMENTS: dict[Zone | None, tuple[str, dict[str, str]]] = {
    Zone.NUMBER: ("fw", {"type": "pageNum"}),
    Zone.RUNNING_TITLE: ("fw", {"type": "header"}),
    Zone.QUIRE_MARK: ("fw", {"type": "sig"}),
    Zone.MARGIN: ("note", {"place": "margin"}),
    Zone.STAMP: ("figure", {"type": "stamp"}),
    Zone.PICTURE: ("figure", {}),
}
_FINER = {  # what PAGE tells apart within a zone
    "footer": {"type": "footer"},
    "catch-word": {"type": "catch"},
    "footnote": {"place": "bottom"},
    "footnote-continued": {"place": "bottom"},
    "endnote": {"place": "end"},
}


@dataclass(frozen=True)
class TeiPage:
    surface: bytes
    text: bytes


def tei_page(transcript: Transcript, entry: Entry, number: int) -> TeiPage:
    """`number` is the page's place in the collection, which keeps ids apart."""
    width, height = map(str, transcript.size)
    corners = {"ulx": "0", "uly": "0", "lrx": width, "lry": height}
    surface = etree.Element("surface", {XML_ID: f"p{number}", "n": transcript.title, **corners})
    url = quote(entry.file_name, errors="surrogateescape") + f"#page={entry.index + 1}" * (entry.page_count > 1)
    etree.SubElement(surface, "graphic", url=url, width=f"{width}px", height=f"{height}px")
    division = etree.Element("div", type="page")
    _add(division, "pb", {"n": transcript.title, "facs": f"#p{number}"})
    builder = _PageBuilder(f"p{number}")
    for block in transcript.blocks:
        if isinstance(block, TextGrid):
            builder.add_table(division, surface, block)
        else:
            builder.add_passage(division, surface, block)
    etree.indent(surface)
    return TeiPage(*(etree.tostring(each, encoding="utf-8") + b"\n" for each in (surface, division)))


class _PageBuilder:
    def __init__(self, page_id: str) -> None:
        self._page_id = page_id
        self._counts: Counter[str] = Counter()

    def add_passage(self, division: Node, surface: Node, region: Region) -> None:
        name, attributes = _ELEMENTS.get(zone_of(region.kind), ("ab", {}))
        if name == "ab" and region.kind:
            attributes = {"type": as_word(region.kind)}
        zone = self._zone(surface, region, "r", region.kind or "region")
        holder = _add(division, name, attributes | _FINER.get(region.kind, {}) | _link(zone))
        self._add_lines(_add(holder, "ab", {}) if name == "figure" and region.lines else holder, zone, region)

    def add_table(self, division: Node, surface: Node, grid: TextGrid) -> None:
        zone = self._zone(surface, grid.table, "t", Zone.TABLE)
        size = {"rows": str(len(grid.rows)), "cols": str(len(grid.rows[0]))}
        table = _add(division, "table", size | _link(zone) | (_direction(True) if grid.right_to_left else {}))
        for number in range(len(grid.rows)):
            row = _add(table, "row", {"role": "label"} if number < grid.header_rows else {})
            for cell in grid.beginning_in(number):
                spans = {"rows": cell.row_span, "cols": cell.column_span}
                attributes = {key: str(span) for key, span in spans.items() if span > 1}
                attributes |= {"role": "label"} if cell.header else {}
                attributes |= {"n": grid.names[cell.column]} if grid.names and grid.names[cell.column] else {}
                attributes |= _direction(False) if grid.right_to_left else {}
                node = _add(row, "cell", attributes)
                if cell.region.outline or cell.region.lines:
                    inner = self._zone(zone, cell.region, "r", "cell")
                    node.attrib.update(_link(inner))
                    self._add_lines(node, inner, cell.region)
            if not len(row):  # TEI has no row without a cell, and cells from above fill this one
                _add(row, "cell", {"cols": "0"})

    def _add_lines(self, holder: Node, around: Node, region: Region) -> None:
        if region.right_to_left:
            holder.attrib.update(_direction(True))
        for line in region.lines:
            zone = self._line_zone(around, line)
            append_text(holder, "\n")
            etree.SubElement(holder, "lb", _link(zone))
            parent = holder
            if line.kind.startswith(INTERLINEAR_LINE) and line.text:
                parent = etree.SubElement(parent, "add", place="above")
            if line.right_to_left != region.right_to_left:
                style = _direction(bool(line.right_to_left))["style"]
                parent = etree.SubElement(parent, "seg", style=f"{style}; unicode-bidi: embed")
            append_tagged(parent, line, zone.get(XML_ID))

    def _line_zone(self, around: Node, line: Line) -> Node:
        zone = self._zone(around, line, "l", line.kind or "line")
        if len(line.baseline) > 1:
            etree.SubElement(zone, "path", type="baseline", points=points_text(line.baseline))
        for word in line.words:
            self._zone(zone, word, "w", "word").attrib.update({"n": printable(word.text)} if word.text else {})
        if line.note:
            etree.SubElement(zone, "note").text = printable(line.note)
        return zone

    def _zone(self, parent: Node, element: Element, letter: str, kind: str) -> Node:
        self._counts[letter] += 1
        attributes = {XML_ID: f"{self._page_id}_{letter}{self._counts[letter]}", "type": as_word(kind)}
        if outline := outline_of(element):
            corners = (str(round(each)) for each in bounds(outline))
            attributes.update(zip(("ulx", "uly", "lrx", "lry"), corners, strict=True))
            attributes |= {"points": points_text(outline)} if len(outline) > 2 else {}
        return etree.SubElement(parent, "zone", attributes)


def _add(parent: Node, name: str, attributes: dict[str, str]) -> Node:
    """Add an element on a line of its own."""
    parent.text = "\n"
    node = etree.SubElement(parent, name, attributes)
    node.tail = "\n"
    return node


def _link(zone: Node) -> dict[str, str]:
    return {"facs": f"#{zone.get(XML_ID)}"}


def _direction(right_to_left: bool) -> dict[str, str]:
    return {"style": f"direction: {'rtl' if right_to_left else 'ltr'}"}


class TeiWriter:
    """All surfaces come before all text, which waits on the disk."""

    def __init__(self, file: IO[bytes], title: str) -> None:
        self._file = file
        self._text = tempfile.TemporaryFile(dir=Path(file.name).parent)  # noqa: SIM115 - until `close`
        file.write(_START.format(title=escape(title), version=__version__).encode())

    def add(self, title: str, page: TeiPage) -> None:
        self._file.write(page.surface)
        self._text.write(page.text)

    def finish(self) -> None:
        self._file.write(b"</facsimile>\n<text>\n<body>\n")
        self._text.seek(0)
        shutil.copyfileobj(self._text, self._file)
        self._file.write(b"</body>\n</text>\n</TEI>\n")

    def close(self) -> None:
        self._text.close()
