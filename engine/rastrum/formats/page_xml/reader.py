"""Reading PAGE."""

import math
from typing import Any

from rastrum.formats.markup.document import MarkupReader
from rastrum.formats.markup.facts import element_fields, with_facts
from rastrum.formats.markup.groups import Groups
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.points import box_around, parse_points, read_baseline, read_number, read_points
from rastrum.formats.markup.tree import child, children, name_of, text_of
from rastrum.formats.page_xml.custom import OURS, read_tag
from rastrum.page import Element, Glyph, Line, Page, Points, Region, Word


class PageReader(MarkupReader):
    ID_ATTRIBUTES = ("id", "pcGtsId")

    def __init__(self, root: Node) -> None:
        super().__init__(root)
        self.page_node: Node = child(root, "Page")
        if self.page_node is None:
            raise BadDocument("is a PAGE file without a Page element")
        if (count := len(children(root, "Page"))) > 1:
            raise BadDocument(f"is not valid PAGE: it holds {count} pages, and may hold only one")

    def read(self) -> Page:
        node = self.page_node
        if child(node, "TextLine") is not None:
            raise BadDocument("is not valid PAGE: it has lines outside any region")
        regions = {each: self._region(each) for each in self._regions_as_they_stand()}
        directions = {each.get("readingDirection") for each in (node, *regions)} - {None}
        page = Page(
            image_name=node.get("imageFilename", ""),
            width=max(0, round(read_number(node, "imageWidth") or 0)),
            height=max(0, round(read_number(node, "imageHeight") or 0)),
            regions=tuple(regions[each] for each in self.region_nodes()),
            right_to_left=directions == {"right-to-left"},
        )
        return with_facts(page, read_tag(node, OURS))

    def groups(self) -> Groups | None:
        node = child(self.page_node, "ReadingOrder")
        return None if node is None else Groups(node, is_alto=False)

    def region_nodes(self) -> list[Node]:
        nodes, groups = self._regions_as_they_stand(), self.groups()
        if groups is None:
            return _by_index(nodes)
        ranks = groups.ranks()

        def rank(node: Node) -> float:
            names = (each.get("id") for each in (node, *node.iterancestors()))
            return next((ranks[name] for name in names if name in ranks), math.inf)

        return sorted(nodes, key=rank)

    def figures(self) -> list[Region]:
        return [
            Region(id=node.get("id", ""), outline=outline, kind=name_of(node))
            for node in self.page_node.iter("{*}*")
            if is_region(node) and not _holds_writing(node) and (outline := read_outline(node))
        ]

    def _regions_as_they_stand(self) -> list[Node]:
        holders = {line.getparent() for line in self.page_node.iter("{*}TextLine")}
        tags = {"{*}TextRegion", "{*}TableCell", *(holder.tag for holder in holders)}
        return [node for node in self.page_node.iter(*tags) if _holds_writing(node)]

    def _region(self, node: Node) -> Region:
        lines = {each: self._line(each) for each in children(node, "TextLine")}
        ordered = tuple(lines[each] for each in _by_index(list(lines)))
        fields = _fields(node, Region)
        fields["outline"] = fields["outline"] or box_around(ordered)
        if repeats_lines(fields["text"], ordered):
            fields["text"] = ""
        kind = read_tag(node, "structure").get("type") or node.get("type", "")
        return self.element(Region, node, lines=ordered, kind=kind, **fields)

    def _line(self, node: Node) -> Line:
        fields = _fields(node, Line)
        words = tuple(self._word(each) for each in children(node, "Word"))
        kind = read_tag(node, "structure").get("type", "")
        return self.element(
            Line, node, baseline=read_line_baseline(node, fields["outline"]), words=words, kind=kind, **fields
        )

    def _word(self, node: Node) -> Word:
        glyphs = tuple(self.element(Glyph, each, **_fields(each, Glyph)) for each in children(node, "Glyph"))
        return self.element(Word, node, glyphs=glyphs, **_fields(node, Word))


def is_region(node: Node) -> bool:
    return name_of(node).endswith("Region") or name_of(node) == "TableCell"


def main_reading(node: Node) -> Node | None:
    """Return the TextEquiv with the lowest index; the others are alternative readings."""

    def index(reading: Node) -> float:
        number = read_number(reading, "index")
        return math.inf if number is None else number

    readings = children(node, "TextEquiv")
    return min(readings, key=index) if len(readings) > 1 else next(iter(readings), None)


def read_text(node: Node) -> str:
    reading = main_reading(node)
    return "" if reading is None else text_of(child(reading, "Unicode")) or text_of(child(reading, "PlainText"))


def repeats_lines(text: str, lines: tuple[Line, ...]) -> bool:
    """Whether a region's text is just its lines' text over again, as many tools write it."""
    return bool(text.strip()) and text.split() == " ".join(line.text for line in lines).split()


def read_outline(node: Node) -> Points:
    coords = child(node, "Coords")
    return () if coords is None else points_in(coords)


def points_in(node: Node) -> Points:
    """Return the points of a Coords or Baseline, which were elements before 2013 and are an attribute since."""
    if "points" in node.attrib:
        return read_points(node, "points")
    return tuple((read_number(each, "x") or 0.0, read_number(each, "y") or 0.0) for each in children(node, "Point"))


def _holds_writing(node: Node) -> bool:
    return name_of(node) in ("TextRegion", "TableCell") or child(node, "TextLine") is not None


def _fields(node: Node, level: type[Element]) -> dict[str, Any]:
    return {"outline": read_outline(node), "text": read_text(node), **element_fields(read_tag(node, OURS), level)}


def read_line_baseline(line: Node, outline: Points) -> Points:
    node = child(line, "Baseline")
    if node is not None:
        return read_baseline(node, "points", outline) if "points" in node.attrib else points_in(node)
    try:
        return parse_points(read_tag(line, OURS).get("baseline", ""))
    except ValueError:
        raise BadDocument(f"is damaged at line {line.sourceline}: its baseline cannot be read") from None


def _by_index(nodes: list[Node]) -> list[Node]:
    """Return nodes in the order of their own numbers, if each has one to itself."""
    numbers = [node.get("index") or read_tag(node, "readingOrder").get("index", "") for node in nodes]
    if len(set(numbers)) < len(nodes) or not all(number.isdecimal() and len(number) < 10 for number in numbers):
        return nodes
    return [node for _, node in sorted(zip(map(int, numbers), nodes, strict=True), key=lambda pair: pair[0])]
