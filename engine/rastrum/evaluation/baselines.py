"""Measures that need only baselines: cBAD's baseline F, one-to-one line F1, and reading order."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy.spatial import KDTree

from rastrum.arrays import Array
from rastrum.evaluation.matching import Matching, best_pairs, harmonic_mean, match
from rastrum.page import Line, Page
from rastrum.page.geometry import direction, resample

SAMPLE_STEP = 3.0  # pixels
LONE_SPACING = 40.0  # pixels, on a page where no line has a neighbour
TOLERANCE = 0.25  # line spacings within which a point has full credit; it has none at three times that
REACH = 0.5  # line spacings within which a point is covered
WHOLE = 0.8  # the share of each of two lines that the other must cover

NO_CREDIT = 3 * TOLERANCE  # spacings, as in cBAD
_LAYER_DISTANCE = 1e7


class Baselines:
    """A page's baselines as points. Keep the true ones, to score many results against them."""

    def __init__(self, baselines: Sequence[ArrayLike], regions: Sequence[int] | None = None) -> None:
        self.lines = [resample(baseline, SAMPLE_STEP) for baseline in baselines]
        self.regions = [0] * len(self.lines) if regions is None else list(regions)
        self.sizes = np.array([len(line) for line in self.lines], int)
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.points = np.vstack([np.empty((0, 2)), *self.lines])
        self.owners = np.repeat(np.arange(len(self.lines)), self.sizes)

    @classmethod
    def of(cls, page: Page) -> "Baselines":
        regions = [number for number, region in enumerate(page.regions) for _ in with_baselines(region.lines)]
        return cls([line.baseline for line in with_baselines(page.lines)], regions)

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def neighbours(self) -> list[list[tuple[float, int]]]:
        """For each line, the distance to and the index of the next line above it and the next below."""
        return [self._find_neighbours(index) for index in range(len(self))]

    @cached_property
    def spacings(self) -> Array:
        """Each line's distance to its nearest neighbour, kept between the page's mean and half of it."""
        nearest = np.array([min(above[0], below[0]) for above, below in self.neighbours])
        mean = nearest[np.isfinite(nearest)].mean() if np.isfinite(nearest).any() else LONE_SPACING
        return np.clip(nearest, mean / 2, mean).clip(min=1e-6)

    @cached_property
    def shapes(self) -> Array:
        return shapely.linestrings(self.points, indices=self.owners)

    def distances(self, own: Array, other: "Baselines", theirs: Array) -> tuple[Array, Array, Array]:
        """For pairs of lines, return how far each point of ours is from their line, its pair, and its index."""
        sizes = self.sizes[own]
        pair = np.repeat(np.arange(len(own)), sizes)
        index = np.arange(sizes.sum()) + np.repeat(self.starts[own] - (np.cumsum(sizes) - sizes), sizes)
        return other._tree.query(np.column_stack([self.points[index], theirs[pair] * _LAYER_DISTANCE]))[0], pair, index

    @cached_property
    def _tree(self) -> KDTree:
        """Each line lies in a layer of its own, so that one query serves any pairs of lines."""
        return KDTree(np.column_stack([self.points, self.owners * _LAYER_DISTANCE]), balanced_tree=False)

    def _find_neighbours(self, index: int) -> list[tuple[float, int]]:
        cos, sin = direction(self.lines[index])
        along, across = np.array([[cos, sin], [-sin, cos]]) @ self.points.T
        own = self.starts[index] + np.argsort(along[self.owners == index])
        beside = (along >= along[own[0]]) & (along <= along[own[-1]]) & (self.owners != index)
        offsets = across[beside] - np.interp(along[beside], along[own], across[own])
        owners = self.owners[beside]
        best = [(np.inf, -1), (np.inf, -1)]
        if not len(owners):
            return best
        firsts = np.flatnonzero(np.r_[True, np.diff(owners) > 0])
        ends = np.r_[firsts[1:], len(owners)]
        closest, is_below = np.minimum.reduceat(np.abs(offsets), firsts), np.add.reduceat(offsets, firsts) > 0
        for place in np.argsort(closest):
            side, first, end = int(is_below[place]), firsts[place], ends[place]
            if end - first >= 3 and closest[place] < best[side][0]:
                best[side] = min(best[side], (float(np.median(np.abs(offsets[first:end]))), int(owners[first])))
        return best


@dataclass(frozen=True)
class BaselineScore:
    precision: float
    recall: float
    order: float  # of neighbours in a true region that were both found, the share that still follow each other
    matching: Matching

    @property
    def baseline_f(self) -> float:
        return harmonic_mean(self.precision, self.recall)

    @property
    def line_f1(self) -> float:
        return self.matching.f1


def with_baselines(lines: Sequence[Line]) -> list[Line]:
    """Return the lines that a matching's indices count."""
    return [line for line in lines if len(line.baseline) >= 2]


def score_baselines(truth: Page | Baselines, found: Page | Baselines) -> BaselineScore:
    """Score one page, after Grüning et al. 2018 for precision and recall."""
    truth, found = (each if isinstance(each, Baselines) else Baselines.of(each) for each in (truth, found))
    of_true, of_found, credits = np.zeros((3, len(truth), len(found)))
    if not len(truth) or not len(found):
        agreement = float(len(truth) == len(found))
        return BaselineScore(agreement, agreement, agreement, match({}, of_true, of_found))
    rows, columns = shapely.STRtree(found.shapes).query(truth.shapes, "dwithin", NO_CREDIT * truth.spacings)

    distances, pair, _ = found.distances(columns, truth, rows)
    distances /= truth.spacings[rows][pair]
    of_found[rows, columns] = np.bincount(pair, distances <= REACH) / found.sizes[columns]
    credits[rows, columns] = np.bincount(pair, _credit(distances)) / found.sizes[columns]
    precision = sum(credits[cell] for cell in best_pairs(credits).items()) / len(found)

    distances, pair, index = truth.distances(rows, found, columns)
    distances /= truth.spacings[rows][pair]
    of_true[rows, columns] = np.bincount(pair, distances <= REACH) / truth.sizes[rows]
    earned = np.zeros(len(truth.points))
    np.maximum.at(earned, index, _credit(distances))
    recall = np.mean(np.add.reduceat(earned, truth.starts) / truth.sizes)

    pairs = best_pairs(np.minimum(of_true, of_found), WHOLE)
    return BaselineScore(float(precision), float(recall), _order(pairs, truth.regions), match(pairs, of_true, of_found))


def _credit(distances: Array) -> Array:
    return np.interp(distances, [TOLERANCE, NO_CREDIT], [1.0, 0.0])


def _order(pairs: dict[int, int], regions: Sequence[int]) -> float:
    follower = dict(pairwise(sorted(pairs.values())))
    kept = [
        follower.get(found) == pairs[true + 1]
        for true, found in pairs.items()
        if true + 1 in pairs and regions[true] == regions[true + 1]
    ]
    return float(np.mean(kept)) if kept else 0.0
