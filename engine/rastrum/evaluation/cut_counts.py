"""HAWOST's measure: true cuts, cuts found rightly, and cuts found wrongly. Training and comparing both use it."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.evaluation.matching import f1_of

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


def count_cuts(true: Array, found: Array, letter_width: float) -> CutCounts:
    """Pair the cuts of one word's strip one to one, from left to right."""
    reach, right, waiting = TOLERANCE * letter_width, 0, list(np.sort(found)[::-1])
    for cut in np.sort(true):
        while waiting and waiting[-1] < cut - reach:
            waiting.pop()
        if waiting and waiting[-1] <= cut + reach:
            waiting.pop()
            right += 1
    return CutCounts(len(true), right, len(found) - right)
