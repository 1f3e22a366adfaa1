"""The ink that a method gave to each line, as pieces that can each take one baseline."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.baselines import baseline_of
from rastrum.methods.writing import PreparedWriting

# In line spacings.
SCRAP_GAP = 0.7  # a scrap that stands this far from the end of a line is no part of it
SCRAP_WIDTH = 0.3  # of inked columns
LEAST_WIDTH = 0.3
LEAST_HEIGHT = 0.15

SCRAP_SHARE = 0.35  # of the gap: a scrap may be the wider, the further off it stands


@dataclass(frozen=True, eq=False)
class Piece:
    writing: PreparedWriting
    members: Array  # indices of the writing's pixels

    @cached_property
    def pixels(self) -> tuple[Array, Array]:
        xs, ys = self.writing.pixels
        return xs[self.members], ys[self.members]

    @cached_property
    def baseline(self) -> Array:
        return baseline_of(*self.pixels, self.writing.spacing)

    @cached_property
    def top(self) -> float:
        return float(self.baseline[:, 1].min())

    @cached_property
    def bottom(self) -> float:
        return float(self.baseline[:, 1].max())

    @cached_property
    def width(self) -> float:
        return float(np.ptp(self.pixels[0]))


def cut_pieces(writing: PreparedWriting, owners: Array, split_gap: float = 0.0, trim: bool = True) -> list[Piece]:
    """Return each line's ink, split at wide gaps. `trim` leaves out scraps, and what is too slight to be a line."""
    xs, ys = writing.pixels
    least_width, least_height = (LEAST_WIDTH * writing.spacing, LEAST_HEIGHT * writing.spacing) if trim else (1, 0)
    pieces = []
    for members in group_indices(owners):
        across = xs[members]
        columns = np.flatnonzero(np.bincount(across))
        for stretch in _split(columns, split_gap * writing.spacing) if split_gap else [columns]:
            left, right = _without_scraps(stretch, writing.spacing) if trim else stretch[[0, -1]]
            own = members[(across >= left) & (across <= right)]
            if right - left >= least_width and np.ptp(ys[own]) >= least_height:
                pieces.append(Piece(writing, own))
    return pieces


def group_indices(numbers: Array) -> list[Array]:
    """Return the indices that hold each number from 0 up, leaving out numbers that do not occur."""
    order = np.argsort(numbers.astype(np.int16) if numbers.max(initial=0) < 2**15 else numbers, kind="stable")
    order = order[numbers[order] >= 0]
    return np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1) if len(order) else []


def _without_scraps(columns: Array, spacing: float) -> tuple[int, int]:
    """Return the first and last of these inked columns, once the scraps at either end are gone."""
    parts = [part for part in _split(columns, SCRAP_GAP * spacing) if len(part) >= SCRAP_WIDTH * spacing]
    while len(parts) > 1 and len(parts[0]) < min(SCRAP_SHARE * (parts[1][0] - parts[0][-1]), spacing):
        del parts[0]
    while len(parts) > 1 and len(parts[-1]) < min(SCRAP_SHARE * (parts[-1][0] - parts[-2][-1]), spacing):
        del parts[-1]
    return (parts[0][0], parts[-1][-1]) if parts else (0, 0)


def _split(columns: Array, gap: float) -> list[Array]:
    return np.split(columns, np.flatnonzero(np.diff(columns) > max(gap, 1)) + 1)
