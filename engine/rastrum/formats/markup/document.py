"""A parsed file with the page that it holds, and the patching that both formats share.

Saving compares the page with what the file held, element by element by id, and touches only the differences.
A new file is the same patch applied to an empty document.
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ClassVar, TypeVar

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import parts_of
from rastrum.formats.markup.tree import all_ids, insert, make, rearrange, remove, unused, xml_id
from rastrum.page import Element, Glyph, Line, Page, Region, Word

Level = TypeVar("Level", bound=Element)

PARTS: dict[type[Element], str] = {Region: "lines", Line: "words", Word: "glyphs"}


class MarkupReader(ABC):
    """Reads a tree into a page, and remembers which node each element came from."""

    ID_ATTRIBUTES: ClassVar[tuple[str, ...]]  # the first is the one that elements carry

    def __init__(self, root: Node) -> None:
        self.root = root
        self.ids = all_ids(root, self.ID_ATTRIBUTES)
        self.known: dict[tuple[type[Element], str], tuple[Node, Any]] = {}
        self._given: set[str] = set()
        self._nameless: Counter[str] = Counter()

    @abstractmethod
    def read(self) -> Page: ...

    @abstractmethod
    def region_nodes(self) -> list[Node]:
        """Return the nodes that can hold lines, in reading order, as the tree stands now."""

    @abstractmethod
    def figures(self) -> list[Region]:
        """Return what is on the page and is not writing, with a PAGE region's name as its kind."""

    def element(self, level: type[Level], node: Node, **fields: Any) -> Level:
        """Return the element of a node. A missing or repeated id is replaced, alike at every reading."""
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


class Writer(ABC):
    """Patches the tree of a reader so that it holds another page."""

    TAGS: ClassVar[dict[type[Element], str]]

    def __init__(self, reader: MarkupReader, old: Page) -> None:
        self.reader = reader
        self.root = reader.root
        self.old = old
        self.ids = set(reader.ids)
        self.id_attribute = reader.ID_ATTRIBUTES[0]
        self.nodes: dict[str, Node] = {}

    def write(self, page: Page, figures: Sequence[Region] = ()) -> None:
        before = all_ids(self.root, self.reader.ID_ATTRIBUTES)
        seen: set[str] = set()
        page = replace(page, regions=tuple(self._named(region, seen) for region in page.regions))
        self._place_regions(page)
        for region in page.regions:
            self._patch(region)
        for figure in figures:
            self.add_figure(replace(figure, id=unused(xml_id(figure.id or "figure"), self.ids)))
        self.forget(before - all_ids(self.root, self.reader.ID_ATTRIBUTES))
        self.write_order(page)
        self.write_page(page)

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

    @abstractmethod
    def write_element(self, node: Node, old: Any, new: Any, parts: list[Node]) -> None:
        """Write the differences, and make `parts` the node's children. For a new node, `old` has no id."""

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
    def place_for_region(self, previous: Node | None) -> tuple[Node, Node | None]:
        """Return the parent of a new region that is read after `previous`, and the sibling that it stands behind."""

    @abstractmethod
    def nested_regions(self, node: Node) -> list[Node]: ...

    def _named(self, element: Level, seen: set[str]) -> Level:
        """Return the element with ids that are valid and its own, and find or make the nodes for them."""
        level, name = type(element), element.id
        if (level, name) in self.reader.known and name not in seen:
            node = self.reader.known[level, name][0]
        else:
            name = unused(xml_id(name or level.__name__.lower()), self.ids)
            node = make(self.root, self.TAGS[level], **{self.id_attribute: name})
        seen.add(name)
        self.nodes[name] = node
        if level is Glyph or not parts_of(element):
            return element if name == element.id else replace(element, id=name)
        parts: dict[str, Any] = {PARTS[level]: tuple(self._named(part, seen) for part in parts_of(element))}
        return replace(element, id=name, **parts)

    def _place_regions(self, page: Page) -> None:
        for region in self.old.regions:
            node = self.reader.known[Region, region.id][0]
            if self.nodes.get(region.id) is not node:
                for nested in reversed(self.nested_regions(node)):
                    insert(node.getparent(), nested, node)
                remove(node)
        previous = None
        for region in page.regions:
            node = self.nodes[region.id]
            if node.getparent() is None:
                parent, behind = self.place_for_region(previous)
                insert(parent, node, behind)
            previous = node
        if [region.id for region in page.regions] != [each.id for each in self.old.regions if each.id in self.nodes]:
            self._stand_in_order([self.nodes[region.id] for region in page.regions])

    def _stand_in_order(self, nodes: list[Node]) -> None:
        """Sort regions within their parents. A table moves as a whole, to where its first cell is read."""
        siblings: dict[Node, dict[Node, None]] = {}
        for node in nodes:
            for each in (node, *node.iterancestors()):
                if each.getparent() is not None and self.may_move(each):
                    siblings.setdefault(each.getparent(), {})[each] = None
        for ordered in siblings.values():
            rearrange(list(ordered))

    @abstractmethod
    def may_move(self, node: Node) -> bool:
        """Whether the schema lets this node change places with its siblings."""

    def _patch(self, element: Element) -> None:
        level = type(element)
        old = self.reader.known.get((level, element.id), (None, level()))[1]
        if old == element:
            return
        node = self.nodes[element.id]
        if not node.get(self.id_attribute):
            self.refer_to(element)
        self.write_element(node, old, element, [self.nodes[part.id] for part in parts_of(element)])
        for part in parts_of(element):
            self._patch(part)
