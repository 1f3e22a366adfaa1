"""Reading ALTO."""

import json
import math
from typing import Any

from rastrum.formats.alto.chains import in_chain_order
from rastrum.formats.alto.extras import not_carried, read_extras
from rastrum.formats.alto.shapes import convert_to_pixels, read_outline
from rastrum.formats.alto.stored_facts import own_step, read_stored_facts
from rastrum.formats.alto.strings import marks_spaces, shown_text, word_nodes
from rastrum.formats.markup.document import DocumentReader
from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.facts import Facts, element_fields, kind_fields
from rastrum.formats.markup.grids import GridPlace, place_in_facts
from rastrum.formats.markup.groups import OrderGroups
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.pictures import picture_region_for, plain_name
from rastrum.formats.markup.points import box_around, read_baseline, read_number
from rastrum.formats.markup.tags import as_read, moved_tags
from rastrum.formats.markup.tree import child, children, name_of, text_of
from rastrum.page import Element, Glyph, Line, Page, Points, Region, Table, Tag, Word

KIND_TAGS = ("{*}OtherTag", "{*}LayoutTag", "{*}StructureTag")

_FIGURES = {
    name.lower(): f"{name}Region" for name in ("Chart", "Map", "Maths", "Chem", "Music", "Advert", "Unknown", "Custom")
}


class AltoReader(DocumentReader):
    ID_ATTRIBUTES = ("ID",)
    ANGLE = "ROTATION"
    DIRECTION = "BASEDIRECTION"
    DIRECTIONS = ("ltr", "rtl", "ttb", "btt")

    def __init__(self, root: Node) -> None:
        super().__init__(root)
        pages = page_nodes(root)
        if not pages:
            raise BadDocument("is an ALTO file without a Page element")
        if len(pages) > 1:
            raise BadDocument(f"holds {len(pages)} pages; `rastrum convert` makes a file of each")
        convert_to_pixels(root)
        self.page_node = pages[0]
        if any(name_of(line.getparent()) != "TextBlock" for line in self.page_node.iter("{*}TextLine")):
            raise BadDocument("is not valid ALTO: it has lines outside any TextBlock")
        self.stored = read_stored_facts(root)
        self.kinds: dict[str, str] = {
            tag.get("ID"): tag.get("LABEL", "")
            for tag in root.iter(*KIND_TAGS)
            if tag.get("TYPE", "").lower() not in ("language", "split")
        }
        self._styles = {style.get("ID"): style for style in root.iter("{*}TextStyle")}
        self._marks_spaces = marks_spaces(self.page_node)
        self._ranks_as_read = self.ranks()

    def read_empty_page(self) -> Page:
        return Page(
            image_name=text_of(self.root.find("{*}Description/{*}sourceImageInformation/{*}fileName")).strip(),
            width=max(0, round(read_number(self.page_node, "WIDTH") or 0)),
            height=max(0, round(read_number(self.page_node, "HEIGHT") or 0)),
        )

    def groups(self) -> OrderGroups | None:
        node = child(self.root, "ReadingOrder")
        return None if node is None else OrderGroups(node, is_alto=True)

    def ranks(self) -> dict[str, int]:
        groups = self.groups()
        return groups.ranks() if groups else {}

    def regions_as_they_stand(self) -> list[Node]:
        return list(
            filter(self._is_region, self.page_node.iter("{*}TextBlock", "{*}Illustration", "{*}GraphicalElement"))
        )

    def region_nodes(self) -> list[Node]:
        ranks = self.ranks()

        def rank(node: Node) -> float:
            if node.get("ID") in ranks:
                return ranks[node.get("ID")]
            relatives = children(node, "TextLine"), node.iterancestors()
            places = ([ranks[each.get("ID")] for each in group if each.get("ID") in ranks] for group in relatives)
            return min(next(filter(None, places), [math.inf]))

        return sorted(filter(self._is_region, in_chain_order(self.page_node)), key=rank)

    def table_nodes(self) -> list[Node]:
        return [node for node in self.page_node.iter("{*}ComposedBlock") if node.get("TYPE", "").lower() == "table"]

    def grid_place(self, node: Node) -> GridPlace | None:
        return place_in_facts(self.facts(node))

    def outline(self, node: Node) -> Points:
        return read_outline(node)

    def facts(self, node: Node) -> Facts:
        return self.stored.page if node is self.page_node else self.stored.elements.get(node.get("ID"), {})

    def figures(self) -> list[Region]:
        in_model = {node for (level, _), (node, _) in self.known.items() if level in (Region, Table)}
        kinds = {"GraphicalElement": "SeparatorRegion", "ComposedBlock": "TableRegion"}
        return [
            Region(id=node.get("ID", ""), outline=outline, kind=kinds.get(name_of(node)) or _FIGURES[node.get("TYPE")])
            for node in (*self.page_node.iter("{*}Illustration", "{*}GraphicalElement"), *self.table_nodes())
            if node not in in_model and (outline := read_outline(node))
        ]

    def extras(self, node: Node, element: Element) -> Extras:
        angle = self.angle(node) if isinstance(element, Region | Table) else None
        return read_extras(node, element, self._styles, angle, self.runs_upwards(node))

    def not_carried(self) -> set[str]:
        return not_carried(self.root, own_step(self.root))

    def read_region(self, node: Node, right_to_left: bool) -> Region:
        facts, ranks = self.facts(node), self._ranks_as_read
        own = self.own_direction(node, facts, right_to_left)
        carriers = self.text_carriers(node)
        nodes = [each for each in children(node, "TextLine") if each not in carriers]
        lines = tuple(self._line(each, right_to_left if own is None else own) for each in nodes)
        if all(line.id in ranks for line in lines):
            lines = tuple(sorted(lines, key=lambda line: ranks[line.id]))
        fields = self._fields(node, Region, "\n".join(shown_text(each, False) for each in carriers))
        fields["outline"] = fields["outline"] or box_around(lines)
        fields |= kind_fields(facts, self._kind(node) or _picture_kind(node))
        return self.element(Region, node, lines=lines, right_to_left=own, cell=self.cells.get(node), **fields)

    def text_carriers(self, block: Node) -> list[Node]:
        """Return the TextLines that we wrote only to hold the text of a region without lines."""
        return [
            each for each in children(block, "TextLine") if "carrier" in self.facts(each) and not each.get("BASELINE")
        ]

    def _is_region(self, node: Node) -> bool:
        """A GraphicalElement is a rule, unless it has the type of a picture."""
        if name_of(node) == "GraphicalElement":
            return picture_region_for(self._kind(node)) is not None
        return name_of(node) == "TextBlock" or (name_of(node) == "Illustration" and node.get("TYPE") not in _FIGURES)

    def _line(self, node: Node, right_to_left: bool) -> Line:
        facts, shown = self.facts(node), shown_text(node, self._marks_spaces)
        if facts.get("shown") == shown_text(node, False):  # as the first release read it
            shown = facts["shown"]
        fields = self._fields(node, Line, shown)
        baseline = read_baseline(node, "BASELINE", fields["outline"])
        return self.element(
            Line,
            node,
            baseline=baseline,
            words=tuple(map(self._word, word_nodes(node, "hasWords" in facts))),
            kind=self._kind(node),
            right_to_left=self.own_direction(node, facts, right_to_left),
            tags=_read_tags(facts, fields["text"]),
            note=facts.get("note", ""),
            orientation=0.0 if len(baseline) > 1 else self.angle(node) or 0.0,
            **fields,
        )

    def _word(self, node: Node) -> Word:
        glyphs = tuple(
            self.element(Glyph, each, **self._fields(each, Glyph, each.get("CONTENT", "").strip(" ")))
            for each in children(node, "Glyph")
        )
        return self.element(Word, node, glyphs=glyphs, **self._fields(node, Word, node.get("CONTENT", "")))

    def _kind(self, node: Node) -> str:
        return next((self.kinds[name] for name in node.get("TAGREFS", "").split() if name in self.kinds), "")

    def _fields(self, node: Node, level: type[Element], shown: str) -> dict[str, Any]:
        facts = self.facts(node)
        # Our facts have a text that ALTO cannot spell; it holds only while no other tool has changed the spelling.
        text = facts.get("text", shown) if facts.get("shown", "") == shown else shown
        return {"outline": read_outline(node), "text": text, **element_fields(facts, level)}


def page_nodes(root: Node) -> list[Node]:
    return root.findall("{*}Layout/{*}Page")


def tag_facts(line: Line) -> dict[str, str]:
    """Return a line's tags with their text, so that they follow their letters when another program retypes it."""
    tags = [[tag.name, tag.offset, tag.length, tag.attributes] for tag in line.tags]
    return {"tags": json.dumps(tags, ensure_ascii=False), "tagged": line.text} if tags else {}


def _read_tags(facts: Facts, text: str) -> tuple[Tag, ...]:
    if "tags" not in facts:
        return ()
    try:
        tags = [
            Tag(
                name=str(name),
                offset=int(offset),
                length=int(length),
                attributes=tuple((str(key), str(value)) for key, value in attributes),
            )
            for name, offset, length, attributes in json.loads(facts["tags"])
        ]
    except (ValueError, TypeError, OverflowError, RecursionError):
        raise BadDocument("is damaged: the tags of a line cannot be read") from None
    return as_read(moved_tags(tags, facts.get("tagged", text), text), text)


def _picture_kind(node: Node) -> str:
    if name_of(node) != "Illustration":
        return ""
    return node.get("TYPE") if picture_region_for(node.get("TYPE", "")) else plain_name("ImageRegion")
