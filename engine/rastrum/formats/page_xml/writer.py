"""Writing PAGE, into a new document or the one that the page came from."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from rastrum.formats.markup.document import Writer
from rastrum.formats.markup.facts import element_facts, page_facts
from rastrum.formats.markup.groups import Groups
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import outline_of, points_text
from rastrum.formats.markup.tree import (
    add,
    child,
    children,
    ensure,
    name_of,
    remove,
    set_attribute,
    set_children,
    set_text,
    xml_text,
)
from rastrum.formats.page_xml.custom import OURS, move_spans, read_tag, schema_year, write_tag, write_value
from rastrum.formats.page_xml.reader import (
    PageReader,
    is_region,
    main_reading,
    points_in,
    read_line_baseline,
    read_outline,
    read_text,
    repeats_lines,
)
from rastrum.page import Element, Glyph, Line, Page, Point, Points, Region, Word

NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"

# The region types that every schema knows. Any other kind stands in `custom` alone.
REGION_TYPES = frozenset(
    {"paragraph", "heading", "caption", "header", "footer", "page-number", "drop-capital", "credit", "floating"}
)
LATER_REGION_TYPES = frozenset(
    {"signature-mark", "catch-word", "marginalia", "footnote", "footnote-continued", "endnote", "TOC-entry", "other"}
)

_UP_TO_COORDS = ("AlternativeImage", "Coords")


def empty_document() -> bytes:
    return f"""<PcGts xmlns="{NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
 xsi:schemaLocation="{NAMESPACE} {NAMESPACE}/pagecontent.xsd">
  <Metadata>
    <Creator>Rastrum</Creator>
    <Created>{_now()}</Created>
    <LastChange>{_now()}</LastChange>
  </Metadata>
  <Page imageFilename="" imageWidth="0" imageHeight="0"/>
</PcGts>""".encode()


class PageWriter(Writer):
    TAGS = {Region: "TextRegion", Line: "TextLine", Word: "Word", Glyph: "Glyph"}  # noqa: RUF012
    reader: PageReader

    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        if new.outline != old.outline or not old.id:
            write_points(ensure(node, "Coords", ["AlternativeImage"]), outline_of(new) or ((0, 0),))
        if isinstance(new, Region | Line) and new.kind != old.kind:
            _write_kind(node, new)
        facts = element_facts(new)
        if isinstance(new, Region):
            before = {name_of(each) for each in node} - {"TextLine", "TextEquiv", "TextStyle", "CornerPts", ""}
            set_children(node, "TextLine", parts, before)
            if [line.id for line in new.lines] != [line.id for line in old.lines]:
                _renumber(parts)
        elif isinstance(new, Line):
            facts |= _write_baseline(node, old, new)
            set_children(node, "Word", parts, (*_UP_TO_COORDS, "Baseline"))
            if [word.id for word in new.words] != [word.id for word in old.words]:
                _renumber(parts)
        elif isinstance(new, Word):
            set_children(node, "Glyph", parts, _UP_TO_COORDS)
        _write_text(node, old, new)
        write_tag(node, OURS, facts)

    def write_order(self, page: Page) -> None:
        if self.is_in_order(page):
            return
        nodes = [self.nodes[region.id] for region in page.regions]
        order = [self.refer_to(region) for region in page.regions]
        before = ("AlternativeImage", "Border", "PrintSpace")
        groups = Groups(ensure(self.reader.page_node, "ReadingOrder", before), is_alto=False)
        # Regions that the file left out of its order, such as running heads, stay out while they are read last.
        mentioned, count = groups.ranks(), len(order)
        while count > 1 and order[count - 1] not in mentioned and (Region, order[count - 1]) in self.reader.known:
            count -= 1
        groups.arrange(order[:count], self.ids)
        if self.reader.region_nodes() != nodes:
            groups.arrange(order, self.ids)
        _renumber(nodes)

    def write_page(self, page: Page) -> None:
        node = self.reader.page_node
        if page.image_name != self.old.image_name:
            node.set("imageFilename", xml_text(page.image_name))
        if (page.width, page.height) != (self.old.width, self.old.height):
            node.set("imageWidth", str(page.width))
            node.set("imageHeight", str(page.height))
        if page.right_to_left != self.old.right_to_left and schema_year(node) >= 2017:
            node.set("readingDirection", "right-to-left" if page.right_to_left else "left-to-right")
        write_tag(node, OURS, page_facts(page))
        changed = self.root.find("{*}Metadata/{*}LastChange")
        if changed is not None:
            changed.text = _now()

    def add_figure(self, figure: Region) -> None:
        write_points(add(add(self.reader.page_node, figure.kind, id=figure.id), "Coords"), figure.outline)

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

    def place_for_region(self, previous: Node | None) -> tuple[Node, Node | None]:
        page = self.reader.page_node
        if previous is not None:
            return page, next(each for each in (previous, *previous.iterancestors()) if each.getparent() is page)
        first = next(filter(is_region, page), None)
        return page, next(reversed(page), None) if first is None else first.getprevious()

    def nested_regions(self, node: Node) -> list[Node]:
        return [each for each in node if is_region(each)]

    def may_move(self, node: Node) -> bool:
        return is_region(node)


def write_points(node: Node, points: Points) -> None:
    """Write a Coords or Baseline as the schemas demand: two points or more, whole and not negative."""
    whole = [(max(0, round(x)), max(0, round(y))) for x, y in points]
    for point in children(node, "Point"):
        remove(point)
    if schema_year(node) >= 2013 or "points" in node.attrib:
        node.set("points", " ".join(f"{x},{y}" for x, y in (whole * 2 if len(whole) == 1 else whole)))
    else:
        for x, y in whole:
            add(node, "Point", x=str(x), y=str(y))


def move_points(root: Node, move: Callable[[Point], Point]) -> None:
    """Map every coordinate in the file."""
    for line in root.iter("{*}TextLine"):
        baseline = read_line_baseline(line, read_outline(line))
        if (node := child(line, "Baseline")) is None:
            write_value(line, OURS, "baseline", points_text(tuple(map(move, baseline))))
        elif baseline:
            write_points(node, tuple(map(move, baseline)))
    for node in list(root.iter("{*}Coords", "{*}GridPoints", "{*}Border", "{*}PrintSpace")):
        if points := points_in(node):
            write_points(node, tuple(map(move, points)))


def _write_baseline(line: Node, old: Line, new: Line) -> dict[str, str]:
    """Write the baseline; where the schema is too old to have one, return it as a fact."""
    node = child(line, "Baseline")
    if node is None and schema_year(line) < 2013:
        return {"baseline": points_text(new.baseline)} if new.baseline else {}
    if new.baseline != old.baseline:
        if new.baseline:
            write_points(ensure(line, "Baseline", _UP_TO_COORDS), new.baseline)
        else:
            remove(node)
    return {}


def _write_kind(node: Node, element: Region | Line) -> None:
    write_value(node, "structure", "type", element.kind)
    if name_of(node) == "TextRegion":
        known = REGION_TYPES | LATER_REGION_TYPES if schema_year(node) >= 2013 else REGION_TYPES
        set_attribute(node, "type", element.kind if element.kind in known else "")


def _write_text(node: Node, old: Element, new: Element) -> None:
    text = new.text
    if isinstance(old, Region) and isinstance(new, Region) and not text and repeats_lines(read_text(node), old.lines):
        if repeats_lines(read_text(node), new.lines):
            return
        text = "\n".join(line.text for line in new.lines) if any(line.text for line in new.lines) else ""
    elif text == old.text:
        return
    move_spans(node, old.text, text)
    reading = main_reading(node)
    if reading is None:
        before = {name_of(each) for each in node} - {"TextStyle", "CornerPts", ""}
        reading = add(node, "TextEquiv", before if isinstance(new, Region) else before - {"UserDefined", "Labels"})
    if (plain := child(reading, "PlainText")) is not None:
        set_text(plain, text)
    set_text(ensure(reading, "Unicode"), text)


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
