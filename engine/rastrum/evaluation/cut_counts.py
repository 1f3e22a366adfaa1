"""HAWOST's measure: true cuts, cuts found rightly, and cuts found wrongly. Training and comparing both use it."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.evaluation.matching import best_pairs, f1_of

TOLERANCE = 0.25  # of the word's mean letter width


@dataclass(frozen=True)
class CutCounts:
    true: int = 0  # the paper's D
    right: int = 0  # C
    wrong: int = 0  # I

    def __add__(self, other: "CutCounts") -> "CutCounts":
        return CutCounts(self.true + other.true, self.right + other.right, self.wrong + other.wrong)

    @property
    def precision(self) -> float:
        return self.right / max(self.right + self.wrong, 1)

    @property
    def recall(self) -> float:
        return self.right / max(self.true, 1)

    @property
    def f_measure(self) -> float:
        return f1_of(self.right, self.true, self.right + self.wrong)

    @property
    def over_segmentation(self) -> float:
        return (self.right + self.wrong - self.true) / max(self.true, 1)

    def cells(self) -> list[str]:
        """Return the figures as texts, in the order of HEADINGS."""
        shares = f"{self.over_segmentation:+.1%}", f"{self.precision:.3f}", f"{self.recall:.3f}"
        return [str(self.true), str(self.right), str(self.wrong), *shares]


HEADINGS = ("D", "C", "I", "Over-segmentation", "Precision", "Recall")


def pair_cuts(offsets: Array) -> dict[int, int]:
    """Pair true cuts one to one with found ones, the nearest first. `offsets` is (true, found), in letter widths."""
    return best_pairs((offsets <= TOLERANCE) / (1 + offsets))


def count_cuts(true: Array, found: Array, letter_width: float) -> CutCounts:
    """Count the cuts of one word's strip."""
    right = len(pair_cuts(np.abs(np.subtract.outer(true, found)) / letter_width))
    return CutCounts(len(true), right, len(found) - right)
