"""Writing ALTO 4.4, into a new document or the one that the page came from."""

from collections.abc import Sequence
from typing import Any

from rastrum.formats.alto.chains import BLOCKS, read_chains, relink
from rastrum.formats.alto.extras import write_extras
from rastrum.formats.alto.reader import AltoReader, tag_facts
from rastrum.formats.alto.shapes import write_box, write_outline
from rastrum.formats.alto.stored_facts import StoredFacts, write_stored_facts
from rastrum.formats.alto.strings import marks_spaces, set_content, shown_text, word_nodes, write_strings
from rastrum.formats.alto.substitutions import Substitutions
from rastrum.formats.alto.upgrade import NAMESPACE, SCHEMA
from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.grids import cell_facts
from rastrum.formats.markup.groups import OrderGroups
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.patching import DocumentWriter
from rastrum.formats.markup.pictures import plain_name
from rastrum.formats.markup.points import bounds, box, outline_of, parts_of, points_text
from rastrum.formats.markup.tree import (
    add,
    children,
    ensure,
    name_of,
    remove,
    rename,
    set_attribute,
    set_children,
    set_text,
    unused,
    xml_text,
)
from rastrum.page import PERSON, Element, Glyph, Line, Page, Region, Table, Word

DUMMY_BLOCK = "eSc_dummyblock_"  # eScriptorium's holder of the lines that are in no region

_OF_ANY_BLOCK = ("ID", "HPOS", "VPOS", "WIDTH", "HEIGHT", "ROTATION", "IDNEXT", "TAGREFS", "STYLEREFS", "CS")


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


class AltoWriter(DocumentWriter):
    TAGS = {Table: "ComposedBlock", Region: "TextBlock", Line: "TextLine", Word: "String", Glyph: "Glyph"}  # noqa: RUF012
    reader: AltoReader

    def __init__(self, reader: AltoReader, old: Page, flat: bool = False) -> None:
        super().__init__(reader, old, flat)
        self._chains = read_chains(reader.page_node)
        self._substitutions = Substitutions(reader.page_node, reader.region_nodes())

    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        is_dummy = new.id.startswith(DUMMY_BLOCK) and new.made_by != PERSON and "WIDTH" not in node.attrib
        if (new.outline != old.outline or not old.id) and not is_dummy and (outline := outline_of(new)):
            write_outline(node, outline)
        if isinstance(new, Region):
            set_children(node, "TextLine", parts, ["Shape"])
        elif isinstance(new, Line):
            if new.kind != old.kind:
                self._write_kind(node, new)
            if new.baseline != old.baseline:
                set_attribute(node, "BASELINE", points_text(new.baseline, " "))
            write_strings(node, old, new, parts)
        elif isinstance(new, Word):
            set_children(node, "Glyph", parts, ["Shape", "ALTERNATIVE"])
        elif new.text != old.text or not old.id:
            set_content(node, xml_text(new.text)[:1] or " ")  # the schema demands exactly one character

    def write_region(self, node: Node, old: Region, new: Region) -> None:
        was_picture = name_of(node) != "TextBlock"
        is_picture = self.picture_region(old, new, "ImageRegion" if was_picture else None) is not None
        if is_picture != was_picture or (is_picture and new.kind != old.kind):
            rename(node, "Illustration" if is_picture else "TextBlock", _OF_ANY_BLOCK)  # kraken would go by a TYPE
        if is_picture != was_picture or new.kind != old.kind:
            self._write_kind(node, new)
        if new.cell:
            self.further_facts[new.id] |= cell_facts(new.cell)
        if new.text.strip() and not new.lines and not children(node, "TextLine"):
            self._add_text_carriers(node, new)
        elif (old.text or new.text) and new.lines and not self._show_rows_on_lines(new) and new.text.strip():
            self.dropped.add("a region's own text beside its lines, which only Rastrum will read")

    def write_table(self, node: Node, old: Table, new: Table, cells: Sequence[Region]) -> None:
        if not old.id:
            node.set("TYPE", "table")
        if new.outline and new.outline != old.outline:
            write_outline(node, new.outline)

    def write_extras(self, node: Node, element: Element, extras: Extras) -> None:
        self.dropped |= write_extras(node, element, extras, self.ids)

    def write_order(self, page: Page) -> None:
        ranks = self.reader.ranks()
        if any(line.id in ranks for line in page.lines):
            self._write_order_of_lines(page)
        nodes = [self.nodes[region.id] for region in page.regions]
        if [region.id for region in page.regions] != [region.id for region in self.old.regions]:
            relink(self._chains, nodes)
        if self.reader.region_nodes() != nodes or (self.reader.groups() and not self.is_in_order(page)):
            self._groups().arrange([self.refer_to(region) for region in page.regions], self.ids)

    def write_page(self, page: Page) -> None:
        node = self.reader.page_node
        if page.image_name != self.old.image_name:
            source = ensure(ensure(self.root, "Description", ()), "sourceImageInformation", ["MeasurementUnit"])
            set_text(ensure(source, "fileName", ()), page.image_name)
        node.set("WIDTH", str(page.width))  # kraken takes only whole numbers here
        node.set("HEIGHT", str(page.height))
        if "WIDTH" not in self.top_level().attrib:
            write_box(self.top_level(), box(0, 0, page.width, page.height))
        self._substitutions.mend()
        stored, has_spaces = StoredFacts(self.facts_of_page(page)), marks_spaces(node)
        for element in (*page.tables, *page.regions):
            self._enter(element, stored, has_spaces)
        write_stored_facts(self.root, stored, self.ids)

    def add_figure(self, figure: Region) -> None:
        if figure.kind == "SeparatorRegion":
            node = add(self.top_level(), "GraphicalElement", ID=figure.id)
        else:
            name = "ComposedBlock" if figure.kind == "TableRegion" else "Illustration"
            node = add(self.top_level(), name, ID=figure.id, TYPE=plain_name(figure.kind))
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

    def top_level(self) -> Node:
        return ensure(self.reader.page_node, "PrintSpace")

    def is_block(self, node: Node) -> bool:
        return name_of(node) in BLOCKS

    def has_direction(self, node: Node) -> bool:
        return name_of(node) in ("TextBlock", "TextLine")

    def _groups(self) -> OrderGroups:
        return OrderGroups(ensure(self.root, "ReadingOrder", ["Description", "Styles", "Tags"]), is_alto=True)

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

    def _add_text_carriers(self, node: Node, region: Region) -> None:
        """Only a String can hold text, so each row of the region's gets a line: an even slice of its box."""
        rows = [row for row in xml_text(region.text).splitlines() if row.strip()]
        for number, row in enumerate(rows):
            line = add(node, "TextLine", ID=unused(f"{region.id}_text{number + 1}", self.ids))
            string = add(line, "String", CONTENT=row)
            if region.outline:
                left, top, right, bottom = bounds(region.outline)
                height = (bottom - top) / len(rows)
                for each in (line, string):
                    write_box(each, box(left, top + number * height, right, top + (number + 1) * height))

    def _show_rows_on_lines(self, region: Region) -> bool:
        """Where only the region has a text, with a row for each line, other programs find it in the lines' Strings."""
        rows = xml_text(region.text).strip().splitlines()
        fits = len(rows) == len(region.lines) and not any(line.text or line.words for line in region.lines)
        for number, line in enumerate(region.lines):
            for string in () if line.text or line.words else children(self.nodes[line.id], "String")[:1]:
                set_content(string, rows[number] if fits else "")
        return fits

    def _enter(self, element: Element, stored: StoredFacts, has_spaces: bool) -> None:
        node, facts = self.nodes[element.id], self.facts_of(element)
        if isinstance(element, Line):
            shown = shown_text(node, has_spaces)
            facts |= tag_facts(element) | ({"note": element.note} if element.note else {})
            if element.words and not word_nodes(node, has_words=False):
                facts["hasWords"] = "true"
        elif isinstance(element, Region):
            lines = {self.nodes[line.id] for line in element.lines}
            carriers = [each for each in children(node, "TextLine") if each not in lines]
            stored.elements |= {each.get("ID"): {"carrier": "true"} for each in carriers}
            shown = "\n".join(shown_text(each, False) for each in carriers)
        else:
            shown = node.get("CONTENT", "").strip(" ") if isinstance(element, Glyph) else node.get("CONTENT", "")
        if shown != element.text:
            facts |= {"text": element.text, "shown": shown}
        if facts:
            stored.elements[self.refer_to(element)] = facts
        for part in parts_of(element):
            self._enter(part, stored, has_spaces)
