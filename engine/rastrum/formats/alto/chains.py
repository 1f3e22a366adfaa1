"""Blocks that IDNEXT chains together, which was ALTO's only reading order before 4.3."""

from collections.abc import Sequence
from itertools import pairwise

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.tree import name_of

BLOCKS = ("TextBlock", "ComposedBlock", "Illustration", "GraphicalElement")

_LATE_MARGINS = ("LeftMargin", "RightMargin", "BottomMargin")


def in_chain_order(page: Node) -> list[Node]:
    """Return all blocks as they stand, except that each is followed by the one that it names.

    The schema puts all margins before the print space, but only the top one is read before it.
    """
    areas = sorted(page.iterchildren("{*}*"), key=lambda area: name_of(area) in _LATE_MARGINS)
    blocks = [block for area in areas for block in area.iter(*("{*}" + name for name in BLOCKS))]
    links = _links(blocks)
    if not links:
        return blocks
    named = set(links.values())
    heads = [each for each in blocks if each not in named and name_of(each.getparent()) not in BLOCKS]
    ordered: dict[Node, None] = {}
    waiting = [*reversed(blocks), *reversed(heads)]  # what no head leads to is a circle
    while waiting:
        if (block := waiting.pop()) not in ordered:
            ordered[block] = None
            waiting += [links[block]] if block in links else []
            waiting += [each for each in reversed(block) if name_of(each) in BLOCKS and each not in named]
    return list(ordered)


def read_chains(page: Node) -> list[list[Node]]:
    blocks = in_chain_order(page)
    links = _links(blocks)
    chains: dict[Node, list[Node]] = {}  # by the block that comes next
    found: list[list[Node]] = []
    for block in blocks:
        if (chain := chains.pop(block, None)) is None:
            found.append(chain := [])
        chain.append(block)
        if block in links:
            chains[links[block]] = chain
    return [chain for chain in found if len(chain) > 1]


def relink(chains: Sequence[Sequence[Node]], order: Sequence[Node]) -> None:
    """Make each chain run through those of its blocks that are left, in their new order."""
    places: dict[Node, int] = {}
    for place, node in enumerate(order):
        for each in (node, *node.iterancestors()):
            places.setdefault(each, place)
    for chain in chains:
        left = sorted((each for each in chain if each in places and each.get("ID")), key=places.__getitem__)
        if left != list(chain):
            for block in chain:
                block.attrib.pop("IDNEXT", None)
            for block, following in pairwise(left):
                block.set("IDNEXT", following.get("ID"))


def _links(blocks: Sequence[Node]) -> dict[Node, Node]:
    by_id = {block.get("ID"): block for block in blocks if block.get("ID")}
    return {block: by_id[block.get("IDNEXT")] for block in blocks if block.get("IDNEXT") in by_id}
