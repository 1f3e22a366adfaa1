"""Saving, as both formats share it.

The page is compared with what the file held, element by element by id, and only the differences are touched.
A new file is the same patch applied to an empty document.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from rastrum.formats.markup.document import DocumentReader, Level
from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.facts import DIRECTION, TABLE_ORDER, element_facts, page_facts
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.pictures import holds_nothing, picture_region_for
from rastrum.formats.markup.points import box_around, parts_of
from rastrum.formats.markup.tags import with_tags_in_place
from rastrum.formats.markup.tree import all_ids, insert, make, name_of, rearrange, remove, unused, xml_id
from rastrum.page import Element, Line, Page, Region, Table, Word
from rastrum.progress import give_way

_PARTS: dict[type[Element], str] = {Region: "lines", Line: "words", Word: "glyphs"}
_BEFORE_CELLS = ("AlternativeImage", "Coords", "UserDefined", "Labels", "Roles", "Shape")


class DocumentWriter(ABC):
    """Patches the tree of a reader so that it holds another page.

    `flat` is for recognisers, which read only regions of text at the top level.
    """

    TAGS: ClassVar[dict[type[Element], str]]

    def __init__(self, reader: DocumentReader, old: Page, flat: bool = False) -> None:
        self.reader = reader
        self.root = reader.root
        self.old = old
        self.flat = flat
        self.ids = set(reader.ids)
        self.id_attribute = reader.ID_ATTRIBUTES[0]
        self.nodes: dict[str, Node] = {}
        self.dropped: set[str] = set()  # the extras that this format has no place for
        self.further_facts: dict[str, dict[str, str]] = defaultdict(dict)  # by id: what the file could not say
        self._carried: Mapping[tuple[type[Element], str], Extras] = {}
        self._extras: dict[str, Extras] = {}
        self._flat_tables: set[str] = set()

    def write(
        self,
        page: Page,
        figures: Sequence[Region] = (),
        extras: Mapping[tuple[type[Element], str], Extras] | None = None,
    ) -> None:
        """Write the page. `figures` and `extras` come from the file that it was read from, if that is another."""
        before, self._carried = all_ids(self.root, self.reader.ID_ATTRIBUTES), extras or {}
        page = self._with_nodes(page)
        self._place_regions(page)
        self._write_tables(page)
        for region in page.regions:
            self._patch(region)
            self.write_region(self.nodes[region.id], self._as_read(region), region)
        for element in (*page.tables, *page.regions) if self._extras else ():
            self._carry(element)
        for figure in figures:
            self.add_figure(replace(figure, id=unused(xml_id(figure.id or "figure"), self.ids)))
        self.forget(before - all_ids(self.root, self.reader.ID_ATTRIBUTES))
        self.write_order(page)
        self._write_directions(page)
        self.write_page(page)

    @abstractmethod
    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        """Write the differences, and make `parts` the node's children. For a new node, `old` has no id."""

    @abstractmethod
    def write_region(self, node: Node, old: Region, new: Region) -> None:
        """Give any region, changed or not, the form that suits its type and its place in a table."""

    @abstractmethod
    def write_table(self, node: Node, old: Table, new: Table, cells: Sequence[Region]) -> None: ...

    @abstractmethod
    def write_extras(self, node: Node, element: Element, extras: Extras) -> None: ...

    @abstractmethod
    def write_order(self, page: Page) -> None: ...

    @abstractmethod
    def write_page(self, page: Page) -> None: ...

    @abstractmethod
    def add_figure(self, figure: Region) -> None: ...

    @abstractmethod
    def forget(self, ids: set[str]) -> None:
        """Remove the references to elements that are gone."""

    @abstractmethod
    def top_level(self) -> Node:
        """Return the parent of the regions that stand in no other."""

    @abstractmethod
    def is_block(self, node: Node) -> bool:
        """Whether the node is a region of any sort, which the schema lets change places with its siblings."""

    @abstractmethod
    def has_direction(self, node: Node) -> bool:
        """Whether the schema lets the node state its direction of writing."""

    def refer_to(self, element: Element) -> str:
        """Return the element's id, and make sure that the file knows it by that."""
        node = self.nodes[element.id]
        if node.get(self.id_attribute) != element.id:
            node.set(self.id_attribute, element.id)
        return element.id

    def is_in_order(self, page: Page) -> bool:
        """Whether the file gives the page's order of regions, and none of them is new to it."""
        are_known = all((Region, region.id) in self.reader.known for region in page.regions)
        return are_known and self.reader.region_nodes() == [self.nodes[region.id] for region in page.regions]

    def facts_of(self, element: Element) -> dict[str, str]:
        give_way()
        return element_facts(element) | self.further_facts.get(element.id, {})

    def facts_of_page(self, page: Page) -> dict[str, str]:
        nodes = [self.nodes[table.id] for table in page.tables]
        if nodes == [node for node in self.reader.table_nodes() if node in nodes]:
            return page_facts(page)
        return page_facts(page) | {TABLE_ORDER: " ".join(map(self.refer_to, page.tables))}

    def picture_region(self, old: Region, new: Region, present: str | None) -> str | None:
        """Return the PAGE region that a picture is to be, given the one that it is; None for a region of text."""
        if self.flat or not holds_nothing(new) or (old.id and not present):
            return None
        if old.id and new.kind == old.kind:
            return present
        was_picture = self._extras.get(new.id, Extras()).is_picture
        return picture_region_for(new.kind) or ("ImageRegion" if was_picture and new.kind else None)

    def _as_read(self, element: Level) -> Level:
        return self.reader.known.get((type(element), element.id), (None, type(element)()))[1]

    def _with_nodes(self, page: Page) -> Page:
        """Return the page with ids that are valid and unique, and a table for every cell."""
        seen: set[str] = set()
        given = {table.id: table for table in page.tables}
        missing = {each.cell.table: Table(id=each.cell.table) for each in page.regions if each.cell}
        wanted = [*page.tables, *(table for name, table in missing.items() if name not in given)]
        tables = tuple(self._named(table, seen) for table in wanted)
        names = {table.id: named.id for table, named in zip(wanted, tables, strict=True)}
        regions = [self._named(region, seen) for region in page.regions]
        for place, region in enumerate(regions):
            if region.cell and names[region.cell.table] != region.cell.table:
                regions[place] = replace(region, cell=replace(region.cell, table=names[region.cell.table]))
        return replace(page, regions=tuple(regions), tables=tables)

    def _named(self, element: Level, seen: set[str]) -> Level:
        give_way()
        level, name = type(element), element.id
        if (level, name) in self.reader.known and name not in seen:
            node = self.reader.known[level, name][0]
        else:
            name = unused(xml_id(name or level.__name__.lower()), self.ids)
            node = make(self.root, self.TAGS[level], **{self.id_attribute: name})
        seen.add(name)
        self.nodes[name] = node
        if extras := self._carried.get((level, element.id)):
            self._extras[name] = extras
        changes: dict[str, Any] = {"id": name} if name != element.id else {}
        if isinstance(element, Line) and element.tags:
            changes["tags"] = with_tags_in_place(element).tags
        if parts_of(element):
            changes[_PARTS[level]] = tuple(self._named(part, seen) for part in parts_of(element))
        return replace(element, **changes) if changes else element

    def is_flat(self, table: Node) -> bool:
        """Whether the table's cells stand behind it, and not in it. A file that was written so stays so."""
        return self.flat or "flat" in self.reader.facts(table)

    def _place_regions(self, page: Page) -> None:
        self._flat_tables = {table.id for table in page.tables if self.is_flat(self.nodes[table.id])}
        for element in (*self.old.regions, *self.old.tables):
            node = self.reader.known[type(element), element.id][0]
            if self.nodes.get(element.id) is not node:
                for nested in reversed([each for each in node if self.is_block(each)]):
                    insert(node.getparent(), nested, node)
                remove(node)
        in_order: dict[Node, None] = {}
        previous = None
        for region in page.regions:
            node, table = self.nodes[region.id], self.nodes[region.cell.table] if region.cell else None
            if table is not None and (table.getparent() is None or node in table.iterancestors()):
                self._put_at_top(table, previous)
            if table is not None and table not in in_order:
                previous, in_order[table] = table, None
            if table is None or (region.cell and region.cell.table in self._flat_tables):
                must_leave = self.flat or self._as_read(region).cell or region.cell
                if node.getparent() is None or (must_leave and node.getparent() is not self.top_level()):
                    self._put_at_top(node, previous)
            elif node.getparent() is not table:
                head = next((each for each in reversed(table) if name_of(each) in _BEFORE_CELLS), None)
                insert(table, node, previous if previous is not None and previous.getparent() is table else head)
            previous, in_order[node] = node, None
        for each in page.tables:
            if self.nodes[each.id].getparent() is None:
                self._put_at_top(self.nodes[each.id], previous)
        if [region.id for region in page.regions] != [each.id for each in self.old.regions if each.id in self.nodes]:
            self._stand_in_order(list(in_order))

    def _put_at_top(self, node: Node, previous: Node | None) -> None:
        """Move a node to the top level: behind the region that is read before it, or else before all."""
        top = self.top_level()
        around = () if previous is None else (previous, *previous.iterancestors())
        behind = next((each for each in around if each.getparent() is top and each is not node), None)
        remove(node)
        if behind is None:
            first = next(filter(self.is_block, top), None)
            behind = next(reversed(top), None) if first is None else first.getprevious()
        insert(top, node, behind)

    def _stand_in_order(self, nodes: list[Node]) -> None:
        """Sort regions within their parents. A table moves as a whole, to where its first cell is read."""
        siblings: dict[Node, dict[Node, None]] = {}
        for node in nodes:
            for each in (node, *node.iterancestors()):
                if each.getparent() is not None and self.is_block(each):
                    siblings.setdefault(each.getparent(), {})[each] = None
        for ordered in siblings.values():
            rearrange(list(ordered))

    def _write_tables(self, page: Page) -> None:
        old_cells, new_cells = _cells_by_table(self.old), _cells_by_table(page)
        for table in page.tables:
            cells, old = new_cells[table.id], self._as_read(table)
            if not cells:
                self.further_facts[table.id]["empty"] = "true"
            if table.id in self._flat_tables:
                self.further_facts[table.id]["flat"] = "true"
                for cell in cells:
                    self.further_facts[cell.id]["table"] = self.refer_to(table)
            if table != old or {each.cell for each in cells} != {each.cell for each in old_cells[table.id]}:
                outlined = table if table.outline else replace(table, outline=box_around(cells))
                self.write_table(self.nodes[table.id], old, outlined, cells)

    def _patch(self, element: Element) -> None:
        old = self._as_read(element)
        if old == element:
            return
        node = self.nodes[element.id]
        if not node.get(self.id_attribute):
            self.refer_to(element)
        self.write_element(node, old, element, [self.nodes[part.id] for part in parts_of(element)])
        for part in parts_of(element):
            self._patch(part)

    def _carry(self, element: Element) -> None:
        if extras := self._extras.get(element.id):
            node = self.nodes[element.id]
            if extras.text != element.text:
                extras = replace(extras, confidence=None, alternatives=())
            if extras.runs_upwards is not None and self.has_direction(node):
                node.set(self.reader.DIRECTION, self.reader.DIRECTIONS[2 + extras.runs_upwards])
            elif extras.runs_upwards is not None:
                self.dropped.add("vertical directions of writing")
            self.write_extras(node, element, extras)
        for part in parts_of(element):
            self._carry(part)

    def _write_directions(self, page: Page) -> None:
        reader, node = self.reader, self.reader.page_node
        if page.right_to_left != self.old.right_to_left and self.has_direction(node):
            node.set(reader.DIRECTION, reader.DIRECTIONS[page.right_to_left])
        for region in page.regions:
            inherited, implied = self._write_direction(region, page.right_to_left, bool(reader.stated_direction(node)))
            for line in region.lines:
                self._write_direction(line, inherited, implied)

    def _write_direction(self, element: Region | Line, inherited: bool, implied: bool) -> tuple[bool, bool]:
        """Take and return the direction in the model, and the one that another program reads from the file."""
        give_way()
        reader, node, own = self.reader, self.nodes[element.id], element.right_to_left
        wanted, stated = inherited if own is None else own, reader.stated_direction(node)
        must_state = own is not None or stated is not None or (implied != wanted and reader.runs_upwards(node) is None)
        if must_state and stated != wanted and self.has_direction(node):
            node.set(reader.DIRECTION, reader.DIRECTIONS[wanted])
            stated = wanted
        if own is not None and (stated is None or own == inherited):
            self.further_facts[element.id][DIRECTION] = str(own).lower()
        return wanted, implied if stated is None else stated


def _cells_by_table(page: Page) -> dict[str, list[Region]]:
    cells = defaultdict(list)
    for region in page.regions:
        if region.cell:
            cells[region.cell.table].append(region)
    return cells
