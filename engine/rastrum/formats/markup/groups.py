"""Reading order as both formats hold it: nested groups of references to ids."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import read_number
from rastrum.formats.markup.tree import insert, make, name_of, namespace_of, rearrange, remove, unused


@dataclass(frozen=True)
class OrderGroups:
    """A `ReadingOrder` element. PAGE numbers the members of its ordered groups; ALTO gives each member an id."""

    node: Node
    is_alto: bool

    @property
    def _target(self) -> str:
        return "REF" if self.is_alto else "regionRef"

    def ranks(self) -> dict[str, int]:
        """Return the place of each id that is mentioned. A group's own target counts only if nothing else names it."""
        members = list(self._walk(self.node))
        ranks: dict[str, int] = {}
        for groups in (False, True):
            for place, member in enumerate(members):
                if _is_group(member) == groups:
                    for name in member.get(self._target, "").split():
                        ranks.setdefault(name, place)
        return ranks

    def arrange(self, order: Sequence[str], taken: set[str]) -> None:
        """Make the groups give this order, keeping as much of them as it allows."""
        rank = {name: place for place, name in enumerate(order)}
        for group in [self.node, *filter(_is_group, self._walk(self.node))]:
            rearrange(_members(group))
            for member in _members(group):
                member.attrib.pop("index", None)
        self._split_lists(taken)
        self._sort(self.node, rank)
        references: dict[str, Node] = {}
        for member in list(self._walk(self.node)):
            name = member.get(self._target)
            if not _is_group(member) and name in rank and references.setdefault(name, member) is not member:
                remove(member)
        in_place = _longest_rise([rank[name] for name in references])
        first = references[order[min(in_place)]] if in_place else None
        previous = None
        for place, name in enumerate(order):
            if name not in references:
                references[name] = make(self.node, "ElementRef" if self.is_alto else "RegionRef")
                if self.is_alto:
                    references[name].set("ID", unused(f"order_{name}", taken))
                references[name].set(self._target, name)
            if place not in in_place:
                self._put(references[name], previous, first, taken)
            previous = references[name]
        self.drop_empty()
        self._number()

    def drop_empty(self) -> None:
        """Remove groups without members, which neither schema allows."""
        for group in reversed([self.node, *filter(_is_group, self._walk(self.node))]):
            if not _members(group):
                remove(group)

    def _walk(self, group: Node) -> Iterator[Node]:
        for member in _members(group):
            yield member
            if _is_group(member):
                yield from self._walk(member)

    def _split_lists(self, taken: set[str]) -> None:
        for member in list(self._walk(self.node)):
            names = member.get(self._target, "").split()
            if self.is_alto and not _is_group(member) and len(names) > 1:
                member.set("REF", names[0])
                for name in reversed(names[1:]):
                    extra = make(member, "ElementRef", ID=unused(f"order_{name}", taken), REF=name)
                    insert(member.getparent(), extra, member)

    def _sort(self, group: Node, rank: dict[str, int]) -> float:
        """Sort the members by their earliest rank. One without a rank, such as a picture, follows its neighbour."""
        keys, key, earliest = {}, -1.0, math.inf
        for member in _members(group):
            own = self._sort(member, rank) if _is_group(member) else rank.get(member.get(self._target), math.inf)
            keys[member] = key = key if own == math.inf else own
            earliest = min(earliest, own)
        rearrange(sorted(keys, key=keys.__getitem__))
        return earliest

    def _put(self, reference: Node, previous: Node | None, first: Node | None, taken: set[str]) -> None:
        remove(reference)
        if previous is not None:
            insert(previous.getparent(), reference, previous)
        elif first is not None:
            insert(first.getparent(), reference, first.getprevious())
        else:
            group = next(filter(_is_group, self.node), None)
            if group is None:
                group = make(self.node, "OrderedGroup", **{"ID" if self.is_alto else "id": unused("order", taken)})
                insert(self.node, group, None)
            insert(group, reference, next(reversed(group), None))

    def _number(self) -> None:
        if self.is_alto:
            return
        for group in list(filter(_is_group, self._walk(self.node))):
            is_ordered = name_of(group).startswith("Ordered")
            for place, member in enumerate(_members(group)):
                name = name_of(member).removesuffix("Indexed") + ("Indexed" if is_ordered else "")
                member.tag = f"{{{namespace_of(member)}}}{name}".removeprefix("{}")
                if is_ordered:
                    member.set("index", str(place))


def _is_group(node: Node) -> bool:
    return "Group" in name_of(node)


def _members(group: Node) -> list[Node]:
    members = [node for node in group if _is_group(node) or "Ref" in name_of(node)]
    return sorted(members, key=lambda node: read_number(node, "index") or 0)


def _longest_rise(values: Sequence[int]) -> set[int]:
    """Return the values of a longest increasing subsequence."""
    ends: list[int] = []
    before: dict[int, int | None] = {}
    for value in values:
        place = bisect_left(ends, value)
        before[value] = ends[place - 1] if place else None
        ends[place : place + 1] = [value]
    rise: set[int] = set()
    last = ends[-1] if ends else None
    while last is not None:
        rise.add(last)
        last = before[last]
    return rise
