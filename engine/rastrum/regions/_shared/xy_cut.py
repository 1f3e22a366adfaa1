"""The order in which boxes on a level page are read: a recursive XY cut that keeps columns whole."""

from itertools import pairwise

import numpy as np

from rastrum.arrays import Array

ACROSS, DOWN = 0, 1
SLACK = 0.25  # of a box's width: boxes that reach this far into each other may still stand side by side
SHORTEST_COLUMN = 2  # line spacings


def reading_order(boxes: Array, spacing: float) -> list[int]:
    """Return the indices of (n, 4) boxes, given as left, top, right and bottom, for reading left to right."""
    trim = np.minimum(SLACK * (boxes[:, 2] - boxes[:, 0]), spacing)
    cores = boxes + np.outer(trim, (1, 0, -1, 0))
    order: list[int] = []
    waiting = [np.arange(len(boxes))]
    while waiting:
        members = waiting.pop()
        if len(members) < 2:
            order += members.tolist()
        else:
            waiting += _divided(cores, members, spacing)[::-1]
    return order


def _divided(boxes: Array, members: Array, spacing: float) -> list[Array]:
    """Return two or more parts, in reading order."""
    columns = _columns(boxes, members)
    if len(columns) > 1:
        return _headings_first(boxes, columns)
    bands = _cut(boxes, members, DOWN)
    if len(bands) == 1:
        return _without_clean_cut(boxes, members)
    # Gaps that happen to line up across columns must not part them.
    merged = bands[:1]
    for band in bands[1:]:
        both = np.r_[merged[-1], band]
        if len(_columns(boxes, both)) > 1 and _run_on(boxes, merged[-1], band, spacing):
            merged[-1] = both
        else:
            merged.append(band)
    return merged


def _run_on(boxes: Array, upper: Array, lower: Array, spacing: float) -> bool:
    """Whether columns go on in the band below. A date beside a letterhead is no column."""
    columns = _columns(boxes, upper)
    tall = sum((boxes[column, 3] - boxes[column, 1]).sum() > SHORTEST_COLUMN * spacing for column in columns)
    return len(columns) > 1 and (tall > 1 or len(_columns(boxes, lower)) > 1)


def _columns(boxes: Array, members: Array) -> list[Array]:
    """Return the parts that stand side by side. One wholly above another, as a date is above a greeting, does not."""
    parts = _cut(boxes, members, ACROSS)
    return parts if len(parts) > 1 and _share_height(boxes, parts) else [members]


def _headings_first(boxes: Array, columns: list[Array]) -> list[Array]:
    """A heading over the gap between two columns looks like a third column, but ends before they begin."""
    tops = np.array([boxes[column, 1].min() for column in columns])
    highest = int(tops.argmin())
    if boxes[columns[highest], 3].max() < np.delete(tops, highest).min():
        return [columns[highest], *columns[:highest], *columns[highest + 1 :]]
    return columns


def _share_height(boxes: Array, parts: list[Array]) -> bool:
    spans = sorted((boxes[part, 1].min(), boxes[part, 3].max()) for part in parts)
    return any(lower[0] < upper[1] for upper, lower in pairwise(spans))


def _cut(boxes: Array, members: Array, axis: int) -> list[Array]:
    members = members[np.argsort(boxes[members, axis], kind="stable")]
    reached = np.maximum.accumulate(boxes[members, axis + 2])
    return np.split(members, np.flatnonzero(boxes[members[1:], axis] > reached[:-1]) + 1)


def _without_clean_cut(boxes: Array, members: Array) -> list[Array]:
    """Cut where the boxes that are crossed lose least, and give each to the side that has its middle."""
    choices = []
    for axis in (ACROSS, DOWN):
        ordered = members[np.argsort(boxes[members, axis] + boxes[members, axis + 2], kind="stable")]
        low, high = boxes[ordered, axis], boxes[ordered, axis + 2]
        overlap = np.maximum.accumulate(high)[:-1] - np.minimum.accumulate(low[::-1])[::-1][1:]
        place = int(overlap.argmin())
        choices.append((overlap[place] / (high.max() - low.min() + 1e-9), np.split(ordered, [place + 1])))
    return min(choices, key=lambda choice: choice[0])[1]
