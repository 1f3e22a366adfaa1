"""Which lines of a level page stand together as a block, and their order within it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from rastrum.arrays import Array

FURTHEST_LINK = 2.7  # line spacings down to the next line of a block
SAME_ROW = 0.4  # line spacings
UNLIKENESS = 1.6  # line spacings that a link is worth between lines of the same extent
COLUMN_ROWS = 3  # two chains that share this many rows are columns
NARROW = 0.45  # of its neighbour's width: a margin note, not a column
LEVEL_WITH = 0.6  # line spacings in height, within which two lines stand side by side
MOSTLY_WITHIN = 0.55  # of a chain among a block's lines, from which it joins the block
LEAST_SHARED = 0.25  # of the shorter line, for one line to follow another
MOSTLY_BESIDE = 0.6  # of a chain's lines, from which even a narrow neighbour is a column
AMONG = 2.5  # line spacings from a block's lines, within which an addition lies
STACKED = 0.4  # of the shorter line, from which two lines stand one over the other


@dataclass(frozen=True, eq=False)
class LineExtents:
    """Lines as extents, in line spacings."""

    lefts: Array
    rights: Array
    levels: Array
    drops: Array  # [i, j]: how far line j runs below line i, where they are nearest

    @classmethod
    def of(cls, baselines: Sequence[Array]) -> "LineExtents":
        lines = [each[np.argsort(each[:, 0])] for each in baselines]
        lefts, rights = np.array([each[0, 0] for each in lines]), np.array([each[-1, 0] for each in lines])
        heights = np.array(
            [
                np.interp((np.maximum(lefts, each[0, 0]) + np.minimum(rights, each[-1, 0])) / 2, *each.T)
                for each in lines
            ],
            np.float32,
        )
        levels = np.array([np.interp((each[0, 0] + each[-1, 0]) / 2, *each.T) for each in lines])
        return cls(lefts, np.maximum(rights, lefts + 0.5), levels, heights.T - heights)

    @property
    def widths(self) -> Array:
        return self.rights - self.lefts

    def overlaps(self, these: Array, those: Array) -> Array:
        """Return the width that each of these shares with each of those; negative for a gap."""
        return np.minimum.outer(self.rights[these], self.rights[those]) - np.maximum.outer(
            self.lefts[these], self.lefts[those]
        )

    def beside(self, these: Array, those: Array) -> Array:
        return (np.abs(self.drops[np.ix_(these, those)]) < LEVEL_WITH) & (self.overlaps(these, those) < 0.5)


def find_blocks(extents: LineExtents) -> list[Array]:
    """Return each block's lines in reading order. The blocks themselves are in no order."""
    chains = sorted(_chains(extents), key=lambda chain: -extents.widths[chain].sum())
    blocks: list[Array] = []
    for chain in _parted_at_columns(extents, chains):
        shares = [_share_within(extents, chain, block) for block in blocks]
        if shares and max(shares) > MOSTLY_WITHIN:
            host = int(np.argmax(shares))
            blocks[host] = np.r_[blocks[host], chain]
        else:
            blocks.append(chain)
    return [_by_rows(extents, block) for block in _interleaved_joined(extents, blocks)]


def _chains(extents: LineExtents) -> list[Array]:
    """Link each line to the one below that is nearest and most like it, best links first."""
    everyone = np.arange(len(extents.lefts))
    upper, lower = np.nonzero((extents.drops > SAME_ROW) & (extents.drops < FURTHEST_LINK))
    shared = extents.overlaps(everyone, everyone)[upper, lower]
    widths = extents.widths
    costs = extents.drops[upper, lower] + UNLIKENESS * (1 - shared / (widths[upper] + widths[lower] - shared))
    possible = (shared > LEAST_SHARED * np.minimum(widths[upper], widths[lower])) & (
        extents.levels[lower] > extents.levels[upper] - 3
    )
    onward: dict[int, int] = {}
    chains = {line: [line] for line in everyone.tolist()}  # by first line
    first_of = {line: line for line in chains}  # by last line
    for link in np.flatnonzero(possible)[np.argsort(costs[possible], kind="stable")].tolist():
        top, bottom = int(upper[link]), int(lower[link])
        if top not in onward and bottom in chains and first_of[top] != bottom:
            onward[top] = bottom
            first = first_of.pop(top)
            chains[first] += chains.pop(bottom)
            first_of[chains[first][-1]] = first
    return [np.array(chain) for chain in chains.values()]


def _parted_at_columns(extents: LineExtents, chains: list[Array]) -> list[Array]:
    """Break each chain where it runs from a column into lines that span the next column too, such as a heading."""
    long = [chain for chain in chains if len(chain) >= COLUMN_ROWS]
    parts = []
    for chain in chains:
        spanning = np.zeros(len(chain), bool)
        for other in long if len(chain) > COLUMN_ROWS else ():
            rows = extents.beside(chain, other).any(axis=1)
            if other is chain or rows.sum() < COLUMN_ROWS:
                continue
            width = np.median(extents.widths[other])
            if width > NARROW * np.median(extents.widths[chain[rows]]) or rows.mean() > MOSTLY_BESIDE:
                spanning |= (np.median(extents.overlaps(chain, other), axis=1) > min(0.3 * width, 2)) & ~rows
        parts += [
            np.array([line for line, _ in run])
            for _, run in groupby(zip(chain, spanning, strict=True), key=lambda each: each[1])
        ]
    return sorted(parts, key=lambda part: -extents.widths[part].sum())


def _share_within(extents: LineExtents, chain: Array, block: Array) -> float:
    """Return how much of a chain lies among a block's lines, as an addition or the rest of a broken line does."""
    drops = extents.drops[np.ix_(chain, block)]
    near = np.abs(drops) < AMONG
    if not near.any(axis=1).all() or extents.beside(chain, block).any(axis=1).sum() >= COLUMN_ROWS:
        return 0.0
    lefts = np.where(near, extents.lefts[block], np.inf).min(axis=1)
    rights = np.where(near, extents.rights[block], -np.inf).max(axis=1)
    inside = np.minimum(rights, extents.rights[chain]) - np.maximum(lefts, extents.lefts[chain])
    return float(inside.clip(0).sum() / extents.widths[chain].sum())


def _interleaved_joined(extents: LineExtents, blocks: list[Array]) -> list[Array]:
    """Join blocks that take turns down the page, as the stepped lines of an address or a letterhead do."""
    joined: list[Array] = []
    for block in blocks:
        hosts = [
            place
            for place, host in enumerate(joined)
            if _take_turns(extents, block, host) or _zigzag(extents, block, host)
        ]
        if hosts:
            joined[hosts[0]] = np.r_[joined[hosts[0]], block]
        else:
            joined.append(block)
    return joined


def _take_turns(extents: LineExtents, these: Array, those: Array) -> bool:
    drops = extents.drops[np.ix_(these, those)]
    shorter = np.minimum.outer(extents.widths[these], extents.widths[those])
    stacked = (np.abs(drops) < FURTHEST_LINK) & (extents.overlaps(these, those) > STACKED * shorter)
    if not stacked.any() or extents.beside(these, those).any(axis=1).sum() >= COLUMN_ROWS:
        return False
    above, below = stacked & (drops < 0), stacked & (drops > 0)
    return any((above.any(axis) & below.any(axis)).any() for axis in (0, 1))


def _zigzag(extents: LineExtents, these: Array, those: Array) -> bool:
    """Whether two blocks share their ground but never a row, as short speeches and their speakers' names do."""
    width = min(extents.rights[each].max() - extents.lefts[each].min() for each in (these, those))
    shared = min(extents.rights[each].max() for each in (these, those)) - max(
        extents.lefts[each].min() for each in (these, those)
    )
    drops = extents.drops[np.ix_(these, those)]
    return bool(shared > 0.5 * width and drops.min() < 0 < drops.max() and not extents.beside(these, those).any())


def _by_rows(extents: LineExtents, block: Array) -> Array:
    """Order by height where lines overlap, and from the left where they share a row."""
    drops = extents.drops[np.ix_(block, block)]
    shorter = np.minimum.outer(extents.widths[block], extents.widths[block])
    same_row = (np.abs(drops) < SAME_ROW) & (extents.overlaps(block, block) < 0.5 * shorter)
    before = np.where(same_row, np.less.outer(extents.lefts[block], extents.lefts[block]), drops > 0)
    return block[np.lexsort((extents.levels[block], before.sum(axis=0)))]
