"""Reading ALTO."""

import math
from typing import Any

from rastrum.formats.alto.ledger import read_ledger
from rastrum.formats.alto.shapes import convert_to_pixels, read_outline
from rastrum.formats.alto.strings import shown_text, word_nodes
from rastrum.formats.markup.document import MarkupReader
from rastrum.formats.markup.facts import element_fields, with_facts
from rastrum.formats.markup.groups import Groups
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.points import box_around, read_baseline, read_number
from rastrum.formats.markup.tree import child, children, name_of, text_of
from rastrum.page import Element, Glyph, Line, Page, Region, Word

KIND_TAGS = ("{*}OtherTag", "{*}LayoutTag", "{*}StructureTag")


class AltoReader(MarkupReader):
    ID_ATTRIBUTES = ("ID",)

    def __init__(self, root: Node) -> None:
        super().__init__(root)
        pages = page_nodes(root)
        if not pages:
            raise BadDocument("is an ALTO file without a Page element")
        if len(pages) > 1:
            raise BadDocument(f"holds {len(pages)} pages; `rastrum convert` makes a file of each")
        convert_to_pixels(root)
        self.page_node = pages[0]
        self.ledger = read_ledger(root)
        self.kinds: dict[str, str] = {
            tag.get("ID"): tag.get("LABEL", "")
            for tag in root.iter(*KIND_TAGS)
            if tag.get("TYPE", "").lower() not in ("language", "split")
        }

    def read(self) -> Page:
        node, ranks = self.page_node, self.ranks()
        if any(name_of(line.getparent()) != "TextBlock" for line in node.iter("{*}TextLine")):
            raise BadDocument("is not valid ALTO: it has lines outside any TextBlock")
        regions = {each: self._region(each, ranks) for each in node.iter("{*}TextBlock")}
        directions = {each.get("BASEDIRECTION") for each in node.iter("{*}TextBlock", "{*}TextLine")} - {None}
        page = Page(
            image_name=text_of(self.root.find("{*}Description/{*}sourceImageInformation/{*}fileName")).strip(),
            width=max(0, round(read_number(node, "WIDTH") or 0)),
            height=max(0, round(read_number(node, "HEIGHT") or 0)),
            regions=tuple(regions[each] for each in self.region_nodes()),
            right_to_left=directions == {"rtl"},
        )
        return with_facts(page, self.ledger.page)

    def groups(self) -> Groups | None:
        node = child(self.root, "ReadingOrder")
        return None if node is None else Groups(node, is_alto=True)

    def ranks(self) -> dict[str, int]:
        groups = self.groups()
        return groups.ranks() if groups else {}

    def region_nodes(self) -> list[Node]:
        ranks = self.ranks()

        def rank(node: Node) -> float:
            if node.get("ID") in ranks:
                return ranks[node.get("ID")]
            relatives = children(node, "TextLine"), node.iterancestors()
            places = ([ranks[each.get("ID")] for each in group if each.get("ID") in ranks] for group in relatives)
            return min(next(filter(None, places), [math.inf]))

        return sorted(self.page_node.iter("{*}TextBlock"), key=rank)

    def figures(self) -> list[Region]:
        kinds = {"Illustration": "ImageRegion", "GraphicalElement": "SeparatorRegion", "ComposedBlock": "TableRegion"}
        return [
            Region(id=node.get("ID", ""), outline=outline, kind=_FIGURES.get(node.get("TYPE"), kinds[name_of(node)]))
            for node in self.page_node.iter(*("{*}" + name for name in kinds))
            if name_of(node) != "ComposedBlock" or node.get("TYPE", "").lower() == "table"
            if (outline := read_outline(node))
        ]

    def _region(self, node: Node, ranks: dict[str, int]) -> Region:
        nodes = children(node, "TextLine")
        lines = tuple(map(self._line, nodes))
        if all(line.id in ranks for line in lines):
            lines = tuple(sorted(lines, key=lambda line: ranks[line.id]))
        fields = self._fields(node, Region, "")
        fields["outline"] = fields["outline"] or box_around(lines)
        return self.element(Region, node, lines=lines, kind=self._kind(node), **fields)

    def _line(self, node: Node) -> Line:
        has_words = "hasWords" in self.ledger.elements.get(node.get("ID"), ())
        words = tuple(map(self._word, word_nodes(node, has_words)))
        fields = self._fields(node, Line, shown_text(node))
        baseline = read_baseline(node, "BASELINE", fields["outline"])
        return self.element(Line, node, baseline=baseline, words=words, kind=self._kind(node), **fields)

    def _word(self, node: Node) -> Word:
        glyphs = tuple(
            self.element(Glyph, each, **self._fields(each, Glyph, each.get("CONTENT", "").strip(" ")))
            for each in children(node, "Glyph")
        )
        return self.element(Word, node, glyphs=glyphs, **self._fields(node, Word, node.get("CONTENT", "")))

    def _kind(self, node: Node) -> str:
        return next((self.kinds[name] for name in node.get("TAGREFS", "").split() if name in self.kinds), "")

    def _fields(self, node: Node, level: type[Element], shown: str) -> dict[str, Any]:
        facts = self.ledger.elements.get(node.get("ID"), {})
        # The ledger has a text that ALTO cannot spell; it holds only while no other tool has changed the spelling.
        text = facts.get("text", shown) if facts.get("shown", "") == shown else shown
        return {"outline": read_outline(node), "text": text, **element_fields(facts, level)}


def page_nodes(root: Node) -> list[Node]:
    return root.findall("{*}Layout/{*}Page")


def figure_type(kind: str) -> str:
    """Return ALTO's TYPE for a PAGE region's name."""
    return kind.removesuffix("Region").lower()


_FIGURES = {
    figure_type(name): f"{name}Region"
    for name in ("Graphic", "LineDrawing", "Chart", "Map", "Maths", "Chem", "Music", "Advert", "Noise", "Unknown")
}
