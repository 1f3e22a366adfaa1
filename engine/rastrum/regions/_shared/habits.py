"""The ways in which collections differ in ordering a page. Learning a collection picks those that fit its pages."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.layout_features import LineLayout
from rastrum.page.zones import Zone, zone_of
from rastrum.regions._shared.grouping import LineGroup
from rastrum.regions._shared.line_chains import LineExtents, find_blocks
from rastrum.regions._shared.xy_cut import reading_order

# Each habit with its choices, the usual one first.
HABITS = {
    # A table is read by rows or by columns; or is one region, read so; or its lines are grouped like any others.
    "tables": ("rows", "columns", "one region by rows", "one region by columns", "none"),
    "lines": ("rows", "columns"),  # within a region
    "regions": ("columns", "rows"),
    "notes": ("after", "before", "in place"),  # the main text
    "heads": ("before", "after"),  # page numbers and running titles above the text
}

NEXT_ROW = 0.8  # line sizes between the tops of regions


def habit(habits: Mapping[str, str], name: str) -> str:
    return habits[name] if habits.get(name) in HABITS[name] else HABITS[name][0]


def in_reading_order(groups: Sequence[LineGroup], layout: LineLayout, habits: Mapping[str, str]) -> list[LineGroup]:
    """Main text flows through its columns and across a double page; nothing else breaks it."""
    if habit(habits, "lines") == "columns":
        groups = [replace(group, lines=_by_columns(group.lines, layout)) for group in groups]
    boxes = np.array([_box(group.lines, layout) for group in groups])
    zones = [zone_of(group.kind) or Zone.MAIN for group in groups]
    middle = np.average(layout.levels, weights=layout.lengths)

    def rank(index: int) -> int:
        if zones[index] is Zone.MAIN:
            return 2
        if zones[index] is Zone.MARGIN:
            return {"before": 1, "in place": 2, "after": 3}[habit(habits, "notes")]
        return 0 if boxes[index, 3] < middle and habit(habits, "heads") == "before" else 4

    ranks, ordered = np.array([rank(index) for index in range(len(groups))]), []
    for members in (np.flatnonzero(ranks == each) for each in np.unique(ranks)):
        order = _by_rows(boxes[members]) if habit(habits, "regions") == "rows" else reading_order(boxes[members], 1.0)
        ordered += [groups[index] for index in members[order]]
    return ordered


def _box(lines: Array, layout: LineLayout) -> tuple[float, ...]:
    levels = layout.levels[lines]
    return layout.lefts[lines].min(), levels.min() - 0.5, layout.rights[lines].max(), levels.max()


def _by_rows(boxes: Array) -> list[int]:
    """Regions whose tops are within a line of each other are one row."""
    down = np.argsort(boxes[:, 1])
    rows = np.r_[0, np.cumsum(np.diff(boxes[down, 1]) > NEXT_ROW)]
    return down[np.lexsort((boxes[down, 0], rows))].tolist()


def _by_columns(lines: Array, layout: LineLayout) -> Array:
    extents = LineExtents(
        layout.lefts[lines], layout.rights[lines], layout.levels[lines], layout.drops[np.ix_(lines, lines)]
    )
    blocks = [lines[block] for block in find_blocks(extents)]
    return np.concatenate(
        [blocks[index] for index in reading_order(np.array([_box(each, layout) for each in blocks]), 1.0)]
    )
