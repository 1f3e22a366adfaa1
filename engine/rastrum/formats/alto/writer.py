"""Writing ALTO 4.4, into a new document or the one that the page came from."""

from typing import Any

from rastrum.formats.alto.ledger import Ledger, write_ledger
from rastrum.formats.alto.reader import AltoReader, figure_type
from rastrum.formats.alto.shapes import write_box, write_outline
from rastrum.formats.alto.strings import shown_text, word_nodes, write_strings
from rastrum.formats.alto.upgrade import NAMESPACE, SCHEMA
from rastrum.formats.markup.document import Writer
from rastrum.formats.markup.facts import element_facts, page_facts
from rastrum.formats.markup.groups import Groups
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import box, outline_of, parts_of, points_text
from rastrum.formats.markup.tree import (
    add,
    ensure,
    name_of,
    remove,
    set_attribute,
    set_children,
    set_text,
    unused,
    xml_text,
)
from rastrum.page import Element, Glyph, Line, Page, Region, Word

_BLOCKS = ("TextBlock", "ComposedBlock", "Illustration", "GraphicalElement")


def empty_document() -> bytes:
    return f"""<alto xmlns="{NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
 xsi:schemaLocation="{NAMESPACE} {SCHEMA}" SCHEMAVERSION="4.4">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation>
      <fileName/>
    </sourceImageInformation>
  </Description>
  <Layout>
    <Page ID="rastrum_page" PHYSICAL_IMG_NR="1">
      <PrintSpace/>
    </Page>
  </Layout>
</alto>""".encode()


class AltoWriter(Writer):
    TAGS = {Region: "TextBlock", Line: "TextLine", Word: "String", Glyph: "Glyph"}  # noqa: RUF012
    reader: AltoReader

    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        if (new.outline != old.outline or not old.id) and (outline := outline_of(new)):
            write_outline(node, outline)
        if isinstance(new, Region | Line) and new.kind != old.kind:
            self._write_kind(node, new)
        if isinstance(new, Region):
            set_children(node, "TextLine", parts, ["Shape"])
        elif isinstance(new, Line):
            if new.baseline != old.baseline:
                set_attribute(node, "BASELINE", points_text(new.baseline, " "))
            write_strings(node, old, new, parts)
        elif isinstance(new, Word):
            set_children(node, "Glyph", parts, ["Shape", "ALTERNATIVE"])
        elif new.text != old.text or not old.id:
            node.set("CONTENT", xml_text(new.text)[:1] or " ")  # the schema demands exactly one character

    def write_order(self, page: Page) -> None:
        ranks = self.reader.ranks()
        if any(line.id in ranks for line in page.lines):
            self._write_order_of_lines(page)
        nodes = [self.nodes[region.id] for region in page.regions]
        if self.reader.region_nodes() != nodes or (self.reader.groups() and not self.is_in_order(page)):
            self._groups().arrange([self.refer_to(region) for region in page.regions], self.ids)

    def write_page(self, page: Page) -> None:
        node = self.reader.page_node
        if page.image_name != self.old.image_name:
            source = ensure(ensure(self.root, "Description", ()), "sourceImageInformation", ["MeasurementUnit"])
            set_text(ensure(source, "fileName", ()), page.image_name)
        node.set("WIDTH", str(page.width))  # kraken takes only whole numbers here
        node.set("HEIGHT", str(page.height))
        if "WIDTH" not in self._print_space().attrib:
            write_box(self._print_space(), box(0, 0, page.width, page.height))
        for region in page.regions:
            is_new = (Region, region.id) not in self.reader.known
            if page.right_to_left != self.old.right_to_left or (page.right_to_left and is_new):
                self.nodes[region.id].set("BASEDIRECTION", "rtl" if page.right_to_left else "ltr")
        ledger = Ledger(page_facts(page))
        for region in page.regions:
            self._enter(region, ledger)
        write_ledger(self.root, ledger, self.ids)

    def add_figure(self, figure: Region) -> None:
        if figure.kind == "SeparatorRegion":
            node = add(self._print_space(), "GraphicalElement", ID=figure.id)
        else:
            name = "ComposedBlock" if figure.kind == "TableRegion" else "Illustration"
            node = add(self._print_space(), name, ID=figure.id, TYPE=figure_type(figure.kind))
        write_outline(node, figure.outline)

    def forget(self, ids: set[str]) -> None:
        for attribute in ("IDNEXT", "REF") if ids else ():
            for node in self.root.xpath(f"//*[@{attribute}]"):
                names = node.get(attribute).split()
                if not ids.isdisjoint(names):
                    set_attribute(node, attribute, " ".join(name for name in names if name not in ids))
                    if name_of(node) == "ElementRef" and attribute not in node.attrib:
                        remove(node)
        if ids and (groups := self.reader.groups()):
            groups.drop_empty()

    def place_for_region(self, previous: Node | None) -> tuple[Node, Node | None]:
        space = self._print_space()
        if previous is not None and space in previous.iterancestors():
            return space, next(each for each in (previous, *previous.iterancestors()) if each.getparent() is space)
        return space, space.find("{*}Shape")

    def nested_regions(self, node: Node) -> list[Node]:
        return []

    def may_move(self, node: Node) -> bool:
        return name_of(node) in _BLOCKS

    def _print_space(self) -> Node:
        return ensure(self.reader.page_node, "PrintSpace")

    def _groups(self) -> Groups:
        return Groups(ensure(self.root, "ReadingOrder", ["Description", "Styles", "Tags"]), is_alto=True)

    def _write_order_of_lines(self, page: Page) -> None:
        if [line.id for line in page.lines] != [line.id for line in self.old.lines]:
            self._groups().arrange([self.refer_to(line) for line in page.lines], self.ids)

    def _write_kind(self, node: Node, element: Region | Line) -> None:
        kinds = self.reader.kinds
        names = node.get("TAGREFS", "").split()
        present = [name for name in names if name in kinds]
        names = [name for name in names if name not in (present[:1] if element.kind else present)]
        if element.kind:
            # eScriptorium tells the types of blocks from those of lines by these prefixes and descriptions.
            prefix, level = ("BT", "block") if isinstance(element, Region) else ("LT", "line")
            label = xml_text(element.kind)
            name = next((name for name in kinds if kinds[name] == label and name.startswith(prefix)), None)
            if name is None:
                name = unused(f"{prefix}{len(kinds) + 1}", self.ids)
                tags = ensure(self.root, "Tags", ["Description", "Styles"])
                add(tags, "OtherTag", ID=name, LABEL=label, DESCRIPTION=f"{level} type {label}")
                kinds[name] = label
            names.insert(0, name)
        set_attribute(node, "TAGREFS", " ".join(dict.fromkeys(names)))

    def _enter(self, element: Element, ledger: Ledger) -> None:
        node, facts = self.nodes[element.id], element_facts(element)
        shown = shown_text(node) if isinstance(element, Line) else node.get("CONTENT", "")
        shown = shown.strip(" ") if isinstance(element, Glyph) else shown
        if shown != element.text:
            facts |= {"text": element.text, "shown": shown}
        if isinstance(element, Line) and element.words and not word_nodes(node, has_words=False):
            facts["hasWords"] = "true"
        if facts:
            ledger.elements[self.refer_to(element)] = facts
        for part in parts_of(element):
            self._enter(part, ledger)
