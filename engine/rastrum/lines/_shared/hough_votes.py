"""The voting half of `hough`: blocks of components, and the straight lines through their centroids."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.methods.writing import PreparedWriting
from rastrum.progress import Progress

ANGLES = np.radians(np.arange(85, 96))


@dataclass(frozen=True, eq=False)
class Blocks:
    centroids: Array  # (n, 2)
    component: Array  # that each was cut from


@dataclass(frozen=True)
class Track:
    """A straight line, y = height + slope · x."""

    height: float
    slope: float
    votes: int = 0

    @property
    def degrees(self) -> float:
        return float(np.degrees(np.arctan(self.slope)))


def offsets_from(tracks: list[Track], points: Array) -> Array:
    """Return how far each point lies below each track, as (points, tracks)."""
    heights, slopes = np.array([(track.height, track.slope) for track in tracks]).reshape(-1, 2).T
    return points[:, 1:] - heights - points[:, :1] * slopes


def cut_blocks(writing: PreparedWriting, chosen: Mask, width: float) -> Blocks:
    """Cut the chosen components into blocks of this width. A last narrow block goes with the one before it."""
    boxes = writing.view.components.boxes
    counts = np.where(chosen, np.maximum(1, np.rint(boxes[:, 2] / width)), 0).astype(np.intp)
    theirs = chosen[writing.component_of_pixel]
    xs, ys, component = (each[theirs] for each in (*writing.pixels, writing.component_of_pixel))
    place = np.minimum((xs - boxes[component, 0]) / width, counts[component] - 1).astype(np.intp)
    block = (np.cumsum(counts) - counts)[component] + place
    area, across, down = (np.bincount(block, weights, counts.sum()) for weights in (None, xs, ys))
    inked = area > 0
    centroids = np.column_stack([across, down])[inked] / area[inked, None]
    return Blocks(centroids, np.repeat(np.arange(len(counts)), counts)[inked])


class Accumulator:
    """The votes of the blocks' centroids, by angle and by ρ."""

    def __init__(self, blocks: Blocks, cell: float) -> None:
        self._blocks, self._cell = blocks, cell
        rho = np.rint(blocks.centroids @ [np.cos(ANGLES), np.sin(ANGLES)] / cell).astype(np.intp)
        self._least = rho.min(initial=0)
        self._cells = rho - self._least  # (blocks, angles)
        self.votes = np.zeros((self._cells.max(initial=0) + 1, len(ANGLES)), np.intp)
        np.add.at(self.votes, (self._cells, np.arange(len(ANGLES))), 1)

    def take_lines(self, band: int, least_votes: int, progress: Progress) -> list[tuple[Track, Array]]:
        """Return each line with its components, from the highest cell down, withdrawing their votes on the way."""
        component = self._blocks.component
        sizes, free = np.bincount(component), np.ones(len(component), bool)
        lines = []
        while self.votes.max() >= least_votes:
            progress.check()
            cell, angle = np.unravel_index(self.votes.argmax(), self.votes.shape)
            in_band = free & (np.abs(self._cells[:, angle] - cell) <= band)
            joins = 2 * np.bincount(component[in_band], minlength=len(sizes)) >= np.maximum(sizes, 1)
            if joins.any():
                rho, theta = (cell + self._least) * self._cell, ANGLES[angle]
                track = Track(rho / np.sin(theta), -1 / np.tan(theta), int(self.votes[cell, angle]))
                lines.append((track, np.flatnonzero(joins)))
                np.subtract.at(self.votes, (self._cells[joins[component]], np.arange(len(ANGLES))), 1)
                free &= ~joins[component]
            self.votes[cell, angle] = 0  # or a cell whose voters all stay out would win for ever
        return lines
