"""Reading PAGE."""

import math
from typing import Any

from rastrum.formats.markup.document import DocumentReader
from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.facts import Facts, element_fields, kind_fields
from rastrum.formats.markup.grids import GridPlace
from rastrum.formats.markup.groups import OrderGroups
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.pictures import PICTURE_REGIONS
from rastrum.formats.markup.points import box_around, read_number
from rastrum.formats.markup.tags import as_read
from rastrum.formats.markup.tree import child, children, name_of
from rastrum.formats.page_xml.cells import in_grid_order, read_place, wrap_loose_lines
from rastrum.formats.page_xml.custom import OURS, read_spans, read_tag
from rastrum.formats.page_xml.extras import not_carried, read_extras
from rastrum.formats.page_xml.kinds import read_kind
from rastrum.formats.page_xml.shapes import read_line_baseline, read_outline
from rastrum.formats.page_xml.texts import read_text, repeats_lines
from rastrum.page import Element, Glyph, Line, Page, Points, Region, Table, Word

_REGIONS = ("TextRegion", "TableCell", *PICTURE_REGIONS)


class PageXmlReader(DocumentReader):
    ID_ATTRIBUTES = ("id", "pcGtsId")
    ANGLE = "orientation"
    DIRECTION = "readingDirection"
    DIRECTIONS = ("left-to-right", "right-to-left", "top-to-bottom", "bottom-to-top")

    def __init__(self, root: Node) -> None:
        super().__init__(root)
        self.page_node = child(root, "Page")
        if self.page_node is None:
            raise BadDocument("is a PAGE file without a Page element")
        if (count := len(children(root, "Page"))) > 1:
            raise BadDocument(f"is not valid PAGE: it holds {count} pages, and may hold only one")
        if child(self.page_node, "TextLine") is not None:
            raise BadDocument("is not valid PAGE: it has lines outside any region")
        for table in self.table_nodes():
            wrap_loose_lines(table, self.ids)

    def read_empty_page(self) -> Page:
        return Page(
            image_name=self.page_node.get("imageFilename", ""),
            width=max(0, round(read_number(self.page_node, "imageWidth") or 0)),
            height=max(0, round(read_number(self.page_node, "imageHeight") or 0)),
        )

    def groups(self) -> OrderGroups | None:
        node = child(self.page_node, "ReadingOrder")
        return None if node is None else OrderGroups(node, is_alto=False)

    def regions_as_they_stand(self) -> list[Node]:
        holders = {line.getparent() for line in self.page_node.iter("{*}TextLine")}
        tags = {*("{*}" + name for name in _REGIONS), *(holder.tag for holder in holders)}
        return [node for node in self.page_node.iter(*tags) if name_of(node) in _REGIONS or node in holders]

    def region_nodes(self) -> list[Node]:
        nodes, groups = self.regions_as_they_stand(), self.groups()
        if groups is None:
            writing = [node for node in nodes if name_of(node) not in PICTURE_REGIONS]
            pictures = [node for node in nodes if name_of(node) in PICTURE_REGIONS]
            numbered = _by_index(nodes) or ((ordered := _by_index(writing)) and ordered + pictures)
            return in_grid_order(numbered or nodes, {})
        ranks = groups.ranks()

        def rank(node: Node) -> float:
            names = (each.get("id") for each in (node, *node.iterancestors()))
            return next((ranks[name] for name in names if name in ranks), math.inf)

        return in_grid_order(sorted(nodes, key=rank), ranks)

    def table_nodes(self) -> list[Node]:
        return list(self.page_node.iter("{*}TableRegion"))

    def grid_place(self, node: Node) -> GridPlace | None:
        return read_place(node)

    def outline(self, node: Node) -> Points:
        return read_outline(node)

    def facts(self, node: Node) -> Facts:
        return read_tag(node, OURS)

    def figures(self) -> list[Region]:
        in_model = {node for (level, _), (node, _) in self.known.items() if level in (Region, Table)}
        return [
            Region(id=node.get("id", ""), outline=outline, kind=name_of(node))
            for node in self.page_node.iter("{*}*")
            if is_region(node) and node not in in_model and (outline := read_outline(node))
        ]

    def extras(self, node: Node, element: Element) -> Extras:
        if not isinstance(element, Region | Table):
            return read_extras(node, element, None, self.runs_upwards(node))
        stating = node if self.DIRECTION in node.attrib else self.page_node
        return read_extras(node, element, self.angle(node), self.runs_upwards(stating))

    def not_carried(self) -> set[str]:
        return not_carried(self.root)

    def angle(self, node: Node) -> float | None:
        """The writing may lie at an angle of its own within its region."""
        angle, within = super().angle(node), read_number(node, "readingOrientation")
        return (angle or 0) + within if within else angle

    def read_region(self, node: Node, right_to_left: bool) -> Region:
        facts, nodes = self.facts(node), children(node, "TextLine")
        own = self.own_direction(node, facts, right_to_left)
        if own is None and self.DIRECTION not in node.attrib:  # a region within another follows that
            outer = next((each for each in node.iterancestors("{*}TextRegion") if self.DIRECTION in each.attrib), None)
            own = None if outer is None else self.own_direction(outer, {}, right_to_left)
        lines = {each: self._line(each, right_to_left if own is None else own) for each in nodes}
        ordered = tuple(lines[each] for each in _by_index(nodes) or nodes)
        fields = _fields(node, facts, Region) | kind_fields(facts, read_kind(node, facts))
        fields["outline"] = fields["outline"] or box_around(ordered)
        if repeats_lines(fields["text"], ordered):
            fields["text"] = ""
        return self.element(Region, node, lines=ordered, right_to_left=own, cell=self.cells.get(node), **fields)

    def _line(self, node: Node, right_to_left: bool) -> Line:
        facts = self.facts(node)
        fields = _fields(node, facts, Line)
        baseline = read_line_baseline(node, fields["outline"])
        return self.element(
            Line,
            node,
            baseline=baseline,
            words=tuple(self._word(each) for each in children(node, "Word")),
            kind=read_kind(node, facts),
            right_to_left=self.own_direction(node, facts, right_to_left),
            tags=as_read(read_spans(node, fields["text"]), fields["text"]),
            note=node.get("comments", facts.get("note", "")),
            orientation=0.0 if len(baseline) > 1 else self.angle(node.getparent()) or 0.0,
            **fields,
        )

    def _word(self, node: Node) -> Word:
        glyphs = tuple(
            self.element(Glyph, each, **_fields(each, self.facts(each), Glyph)) for each in children(node, "Glyph")
        )
        return self.element(Word, node, glyphs=glyphs, **_fields(node, self.facts(node), Word))


def is_region(node: Node) -> bool:
    return name_of(node).endswith("Region") or name_of(node) == "TableCell"


def _fields(node: Node, facts: Facts, level: type[Element]) -> dict[str, Any]:
    return {"outline": read_outline(node), "text": read_text(node), **element_fields(facts, level)}


def _by_index(nodes: list[Node]) -> list[Node]:
    """Return nodes in the order of their own numbers; nothing unless each has one to itself."""
    numbers = [node.get("index") or read_tag(node, "readingOrder").get("index", "") for node in nodes]
    if len(set(numbers)) < len(nodes) or not all(number.isdecimal() and len(number) < 10 for number in numbers):
        return []
    return [node for _, node in sorted(zip(map(int, numbers), nodes, strict=True), key=lambda pair: pair[0])]
