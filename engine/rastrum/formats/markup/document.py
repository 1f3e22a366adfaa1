"""A parsed file with the page that it holds: what reading PAGE and reading ALTO share."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar, TypeVar

from rastrum.formats.markup.extras import Extras
from rastrum.formats.markup.facts import DIRECTION, TABLE_ORDER, Facts, element_fields, with_facts
from rastrum.formats.markup.grids import GridPlace, UnusableGrid, grid_flaws, parse_cells
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import read_number
from rastrum.formats.markup.tree import all_ids, unused
from rastrum.page import Cell, Element, Page, Points, Region, Table
from rastrum.progress import give_way

Level = TypeVar("Level", bound=Element)


class DocumentReader(ABC):
    """Reads a tree into a page, and remembers which node each element came from."""

    ID_ATTRIBUTES: ClassVar[tuple[str, ...]]  # the first is the one that elements carry
    ANGLE: ClassVar[str]  # the attribute for the degrees by which writing must be turned clockwise to stand upright
    DIRECTION: ClassVar[str]
    DIRECTIONS: ClassVar[tuple[str, str, str, str]]  # to the right, to the left, downwards, upwards

    page_node: Node

    def __init__(self, root: Node) -> None:
        self.root = root
        self.ids = all_ids(root, self.ID_ATTRIBUTES)
        self.known: dict[tuple[type[Element], str], tuple[Node, Any]] = {}
        self.cells: dict[Node, Cell] = {}
        self._given: set[str] = set()
        self._nameless: Counter[str] = Counter()
        self._warnings: list[str] = []

    def read(self) -> Page:
        page, facts = self.read_empty_page(), self.facts(self.page_node)
        right_to_left, tables = self._page_direction(), self._read_tables()
        regions = {node: self.read_region(node, right_to_left) for node in self.regions_as_they_stand()}
        places = {name: place for place, name in enumerate(facts.get(TABLE_ORDER, "").split())}
        page = replace(
            page,
            regions=tuple(regions[node] for node in self.region_nodes()),
            tables=tuple(sorted(tables, key=lambda table: places.get(table.id, len(places)))),
            right_to_left=right_to_left,
            warnings=tuple(self._warnings),
        )
        return with_facts(page, facts)

    @abstractmethod
    def read_empty_page(self) -> Page:
        """Return the page with only its scan's name and size."""

    @abstractmethod
    def read_region(self, node: Node, right_to_left: bool) -> Region: ...

    @abstractmethod
    def regions_as_they_stand(self) -> list[Node]: ...

    @abstractmethod
    def region_nodes(self) -> list[Node]:
        """Return the regions' nodes in reading order, as the tree stands now."""

    @abstractmethod
    def table_nodes(self) -> list[Node]:
        """Return the nodes that are tables if they have cells."""

    @abstractmethod
    def grid_place(self, node: Node) -> GridPlace | None: ...

    @abstractmethod
    def outline(self, node: Node) -> Points: ...

    @abstractmethod
    def facts(self, node: Node) -> Facts: ...

    @abstractmethod
    def figures(self) -> list[Region]:
        """Return what is on the page and not in the model, such as rules, with a PAGE region's name as its kind."""

    @abstractmethod
    def extras(self, node: Node, element: Element) -> Extras: ...

    @abstractmethod
    def not_carried(self) -> set[str]:
        """Return the names of what the file holds, and neither the page nor its extras do."""

    def all_extras(self) -> Mapping[tuple[type[Element], str], Extras]:
        return {key: self.extras(node, element) for key, (node, element) in self.known.items()}

    def element(self, level: type[Level], node: Node, **fields: Any) -> Level:
        """Return the element of a node. A missing or repeated id is replaced, alike at every reading."""
        give_way()
        name = node.get(self.ID_ATTRIBUTES[0], "")
        if not name:
            prefix = level.__name__.lower()
            self._nameless[prefix] += 1
            name = unused(f"{prefix}_{self._nameless[prefix]}", self.ids)
        elif name in self._given:
            name = unused(name, self.ids)
        self._given.add(name)
        element = level(id=name, **fields)
        self.known[level, name] = node, element
        return element

    def angle(self, node: Node) -> float | None:
        """Return the angle that the node states, or else the nearest around it."""
        angles = (read_number(each, self.ANGLE) for each in (node, *node.iterancestors()))
        return next((angle for angle in angles if angle is not None), None)

    def stated_direction(self, node: Node) -> bool | None:
        """Return whether the node itself says right to left; None if it says neither that nor the opposite."""
        stated = node.get(self.DIRECTION)
        return stated == self.DIRECTIONS[1] if stated in self.DIRECTIONS[:2] else None

    def runs_upwards(self, node: Node) -> bool | None:
        """Return the same for vertical writing."""
        stated = node.get(self.DIRECTION)
        return stated == self.DIRECTIONS[3] if stated in self.DIRECTIONS[2:] else None

    def own_direction(self, node: Node, facts: Facts, inherited: bool) -> bool | None:
        """Files repeat a page's direction on its parts. That is not a part's own, unless we have noted so."""
        stated = self.stated_direction(node)
        if stated is None:
            return facts[DIRECTION] == "true" if DIRECTION in facts else None
        return stated if stated != inherited or DIRECTION in facts else None

    def _page_direction(self) -> bool:
        if (stated := self.stated_direction(self.page_node)) is not None:
            return stated
        if facts := self.facts(self.page_node):
            return DIRECTION in facts
        counts = Counter(
            self.stated_direction(line if self.DIRECTION in line.attrib else line.getparent())
            for line in self.page_node.iter("{*}TextLine")
        ) or Counter(map(self.stated_direction, self.regions_as_they_stand()))
        return not counts[None] and counts[True] > counts[False]

    def _read_tables(self) -> list[Table]:
        places: dict[Node, dict[Node, GridPlace]] = {node: {} for node in self.table_nodes()}
        by_id = {node.get(self.ID_ATTRIBUTES[0], ""): node for node in places}
        for node in self.regions_as_they_stand() if places else ():
            if place := self.grid_place(node):
                holder = node.getparent() if node.getparent() in places else by_id.get(place.table or None)
                if holder is not None:
                    places[holder][node] = place
        tables = []
        for node, own in places.items():
            facts, name = self.facts(node), node.get(self.ID_ATTRIBUTES[0], "")[:40]
            try:
                cells = parse_cells(own.values())
            except UnusableGrid as error:
                self._warnings.append(f"table {name} {error}, so its cells are read as plain regions")
                continue
            if cells or "empty" in facts:
                table = self.element(Table, node, outline=self.outline(node), **element_fields(facts, Table))
                self.cells |= {each: replace(cell, table=table.id) for each, cell in zip(own, cells, strict=True)}
                self._warnings += [f"table {name} {flaw}" for flaw in grid_flaws(cells)]
                tables.append(table)
        return tables
