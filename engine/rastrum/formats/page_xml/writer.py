"""Writing PAGE, into a new document or the one that the page came from."""

from collections.abc import Sequence
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.grids import grid_size
from rastrum.formats.markup.groups import OrderGroups
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.patching import DocumentWriter
from rastrum.formats.markup.pictures import PICTURE_REGIONS
from rastrum.formats.markup.points import outline_of, points_text
from rastrum.formats.markup.tree import (
    add,
    child,
    children,
    ensure,
    name_of,
    remove,
    rename,
    set_attribute,
    set_children,
    xml_text,
)
from rastrum.formats.page_xml.cells import further_cell_facts, is_for_transkribus, write_corners, write_place
from rastrum.formats.page_xml.custom import OURS, read_tag, schema_year, write_spans, write_tag, write_value
from rastrum.formats.page_xml.extras import write_extras
from rastrum.formats.page_xml.kinds import write_kind
from rastrum.formats.page_xml.reader import PageXmlReader, is_region
from rastrum.formats.page_xml.shapes import move_points, write_outline, write_points
from rastrum.formats.page_xml.texts import write_text
from rastrum.page import Element, Glyph, Line, Page, Region, Table, Word

__all__ = ["PageWriter", "empty_document", "move_points"]

_UP_TO_COORDS = ("AlternativeImage", "Coords")
_BEFORE_BASELINE = (*_UP_TO_COORDS, "AscentLine", "MeanLine")


def empty_document(format: str) -> bytes:
    year = 2019 if format == "page" else 2013
    namespace = f"http://schema.primaresearch.org/PAGE/gts/pagecontent/{year}-07-15"
    return f"""<PcGts xmlns="{namespace}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
 xsi:schemaLocation="{namespace} {namespace}/pagecontent.xsd">
  <Metadata>
    <Creator>{"Rastrum, for Transkribus" if format == "transkribus" else "Rastrum"}</Creator>
    <Created>{_now()}</Created>
    <LastChange>{_now()}</LastChange>
  </Metadata>
  <Page imageFilename="" imageWidth="0" imageHeight="0"/>
</PcGts>""".encode()


class PageWriter(DocumentWriter):
    TAGS = {Table: "TableRegion", Region: "TextRegion", Line: "TextLine", Word: "Word", Glyph: "Glyph"}  # noqa: RUF012
    reader: PageXmlReader

    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        if new.outline != old.outline or not old.id:
            write_outline(node, outline_of(new))
        if isinstance(new, Region):
            before = {name_of(each) for each in node} - {"TextLine", "TextEquiv", "TextStyle", "CornerPts", ""}
            set_children(node, "TextLine", parts, before)
            if [line.id for line in new.lines] != [line.id for line in old.lines]:
                _renumber(parts)
        elif isinstance(new, Line):
            _write_line(node, old, new)
            set_children(node, "Word", parts, (*_BEFORE_BASELINE, "Baseline", "DescentLine"))
            if [word.id for word in new.words] != [word.id for word in old.words]:
                _renumber(parts)
        else:
            if isinstance(new, Word):
                set_children(node, "Glyph", parts, _UP_TO_COORDS)
            write_tag(node, OURS, self.facts_of(new))
        write_text(node, old, new)

    def write_region(self, node: Node, old: Region, new: Region) -> None:
        name = self._name_for(node, old, new)
        if is_renamed := name != name_of(node):
            has_angle = name not in ("NoiseRegion", "TableCell")
            rename(node, name, ("id", "custom", "comments", "orientation" if has_angle else ""))
            for corners in children(node, "CornerPts"):
                remove(corners)
        if is_renamed or new.kind != old.kind or (self.flat and new.kind != node.get("type", new.kind)):
            write_kind(node, new.kind, with_page_type=not self.flat)
        if is_renamed or new.cell != old.cell:
            write_place(node, new.cell)
        if name == "TableCell" and (is_renamed or new.outline != old.outline):
            write_corners(node, old.outline)
        if new.cell:
            self.further_facts[new.id] |= further_cell_facts(node, new.cell)

    def write_table(self, node: Node, old: Table, new: Table, cells: Sequence[Region]) -> None:
        if new.outline != old.outline or not old.id:
            write_outline(node, new.outline)
        for name, count in zip(("rows", "columns"), grid_size([each.cell for each in cells if each.cell]), strict=True):
            node.set(name, str(count))
        for grid in children(node, "Grid"):  # another program's points of the grid as it was
            remove(grid)

    def write_extras(self, node: Node, element: Element, extras: Extras) -> None:
        self.dropped |= write_extras(node, extras)

    def write_order(self, page: Page) -> None:
        if self.is_in_order(page):
            return
        nodes, tables = [self.nodes[region.id] for region in page.regions], {each.id: each for each in page.tables}
        # Transkribus orders a table as a whole: its cells are no regions to it.
        members = [
            tables[region.cell.table] if region.cell and name_of(node) == "TableCell" else region
            for region, node in zip(page.regions, nodes, strict=True)
        ]
        order = list(dict.fromkeys(map(self.refer_to, members)))
        before = ("AlternativeImage", "Border", "PrintSpace")
        groups = OrderGroups(ensure(self.reader.page_node, "ReadingOrder", before), is_alto=False)
        # Regions that the file left out of its order, such as running heads, stay out while they are read last.
        mentioned, count = groups.ranks(), len(order)
        while count > 1 and order[count - 1] not in mentioned and (Region, order[count - 1]) in self.reader.known:
            count -= 1
        groups.arrange(order[:count], self.ids)
        if self.reader.region_nodes() != nodes:
            groups.arrange([self.refer_to(region) for region in page.regions], self.ids)
        _renumber([self.nodes[name] for name in order])

    def write_page(self, page: Page) -> None:
        node = self.reader.page_node
        if page.image_name != self.old.image_name:
            node.set("imageFilename", xml_text(page.image_name))
        if (page.width, page.height) != (self.old.width, self.old.height):
            node.set("imageWidth", str(page.width))
            node.set("imageHeight", str(page.height))
        for line in page.lines if schema_year(node) < 2013 else ():
            self.further_facts[line.id] |= _facts_for_old_schema(self.nodes[line.id], line)
        for element in (*page.tables, *page.regions, *page.lines):
            write_tag(self.nodes[element.id], OURS, self.facts_of(element))
        write_tag(node, OURS, self.facts_of_page(page))
        changed = self.root.find("{*}Metadata/{*}LastChange")
        if changed is not None:
            changed.text = _now()

    def add_figure(self, figure: Region) -> None:
        is_known = schema_year(self.root) >= 2018 or figure.kind not in ("MapRegion", "CustomRegion")
        name = figure.kind if is_known else "UnknownRegion"
        write_outline(add(self.reader.page_node, name, id=figure.id), figure.outline)

    def forget(self, ids: set[str]) -> None:
        gone = [node for node in self.root.xpath("//*[@regionRef]") if node.get("regionRef") in ids]
        for node in gone:
            parent = node.getparent()
            if "Group" in name_of(node):
                del node.attrib["regionRef"]
                continue
            remove(node)
            if name_of(parent) == "Relation" or (name_of(parent) == "Layer" and child(parent, "RegionRef") is None):
                remove(parent)
        if gone:
            for name, member in (("Layers", "Layer"), ("Relations", "Relation")):
                holder = child(self.reader.page_node, name)
                if holder is not None and child(holder, member) is None:
                    remove(holder)
            if groups := self.reader.groups():
                groups.drop_empty()

    def top_level(self) -> Node:
        return self.reader.page_node

    def is_block(self, node: Node) -> bool:
        return is_region(node)

    def is_flat(self, table: Node) -> bool:
        """Before 2013 no region holds another. In 2013 one may, but in a table Transkribus shows only a TableCell."""
        is_old = schema_year(table) <= 2013 and not self._is_for_transkribus
        return super().is_flat(table) or (is_old and not any(map(is_region, table)))

    def has_direction(self, node: Node) -> bool:
        if self.reader.DIRECTION in node.attrib or name_of(node) == "TextRegion":
            return True
        return name_of(node) in ("Page", "TextLine") and schema_year(node) >= 2017

    @cached_property
    def _is_for_transkribus(self) -> bool:
        return is_for_transkribus(self.root)

    def _takes_table_cells(self, parent: Node) -> bool:
        return name_of(parent) == "TableRegion" and (self._is_for_transkribus or child(parent, "TableCell") is not None)

    def _name_for(self, node: Node, old: Region, new: Region) -> str:
        name = name_of(node)
        if new.cell:
            is_settled = old.cell and old.cell.table == new.cell.table and not self.flat
            return name if is_settled else "TableCell" if self._takes_table_cells(node.getparent()) else "TextRegion"
        if name == "TableCell":
            return "TextRegion" if old.cell or name_of(node.getparent()) != "TableRegion" else name
        if name != "TextRegion" and name not in PICTURE_REGIONS:
            return name
        picture = self.picture_region(old, new, name if name in PICTURE_REGIONS else None)
        return picture or "TextRegion"


def _write_line(node: Node, old: Line, new: Line) -> None:
    is_recent = schema_year(node) >= 2013
    if new.baseline != old.baseline and (is_recent or child(node, "Baseline") is not None):
        if new.baseline:
            write_points(ensure(node, "Baseline", _BEFORE_BASELINE), new.baseline)
        elif (baseline := child(node, "Baseline")) is not None:
            remove(baseline)
    if new.kind != old.kind:
        write_kind(node, new.kind)
    if new.note != old.note and (is_recent or "comments" in node.attrib):
        set_attribute(node, "comments", new.note)
    if new.tags != old.tags or (new.tags and new.text != old.text):
        write_spans(node, new.tags, new.text)


def _facts_for_old_schema(node: Node, line: Line) -> dict[str, str]:
    """Return what a line could not say before 2013."""
    facts = {
        "baseline": points_text(line.baseline) if child(node, "Baseline") is None else "",
        "note": "" if "comments" in node.attrib else line.note,
    }
    return {name: value for name, value in facts.items() if value}


def _renumber(nodes: list[Node]) -> None:
    """Bring the numbers that some tools give to siblings into line with their order."""
    has_index = any("index" in node.attrib for node in nodes)
    has_tag = any(read_tag(node, "readingOrder") for node in nodes)
    for place, node in enumerate(nodes):
        if has_index:
            node.set("index", str(place))
        if has_tag:
            write_value(node, "readingOrder", "index", str(place))


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
