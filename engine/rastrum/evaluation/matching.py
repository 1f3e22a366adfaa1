"""Pairing found elements with true ones, and naming what is wrong with the rest."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array

MOSTLY = 0.5


@dataclass(frozen=True)
class Matching:
    """Indices of true and found elements."""

    true_count: int
    found_count: int
    pairs: dict[int, int]  # true to found
    missed: list[int]  # true
    extra: list[int]  # found
    split: dict[int, list[int]]  # a true element to the found pieces
    merged: dict[int, list[int]]  # a found element to the true ones that it runs through

    @property
    def f1(self) -> float:
        return f1_of(len(self.pairs), self.true_count, self.found_count)

    @property
    def errors(self) -> dict[str, float]:
        """How many corrections of each kind are left: to add, delete, join and split, and their sum."""
        counts = {
            "missed": len(self.missed),
            "extra": len(self.extra),
            "split": sum(len(pieces) - 1 for pieces in self.split.values()),
            "merged": sum(len(parts) - 1 for parts in self.merged.values()),
        }
        return {**counts, "corrections": sum(counts.values())}


def f1_of(right: float, true: float, found: float) -> float:
    """Finding nothing where there is nothing is right."""
    return 2 * right / (true + found) if true + found else 1.0


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def best_pairs(quality: Array, least: float = 0.0) -> dict[int, int]:
    """Return rows paired one to one with columns, the best first. A pair needs a quality above 0 and of `least`."""
    rows, columns = np.nonzero((quality > 0) & (quality >= least))
    pairs: dict[int, int] = {}
    taken = set()
    for place in np.argsort(-quality[rows, columns], kind="stable"):
        row, column = int(rows[place]), int(columns[place])
        if row not in pairs and column not in taken:
            pairs[row] = column
            taken.add(column)
    return pairs


def match(pairs: dict[int, int], of_true: Array, of_found: Array) -> Matching:
    """Explain the elements that have no partner. The tables say how much of each one the other covers.

    An element that was found in one piece but badly counts as one missed and one extra.
    """
    linked = np.maximum(of_true, of_found) >= MOSTLY
    linked[list(pairs)] = False
    linked[:, list(pairs.values())] = False
    split = {int(row): np.flatnonzero(linked[row]).tolist() for row in np.flatnonzero(linked.sum(axis=1) > 1)}
    merged = {int(each): np.flatnonzero(linked[:, each]).tolist() for each in np.flatnonzero(linked.sum(axis=0) > 1)}
    true_left = set(range(linked.shape[0])).difference(pairs, split, *merged.values())
    found_left = set(range(linked.shape[1])).difference(pairs.values(), merged, *split.values())
    return Matching(linked.shape[0], linked.shape[1], pairs, sorted(true_left), sorted(found_left), split, merged)
