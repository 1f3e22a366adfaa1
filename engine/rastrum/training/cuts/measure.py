"""HAWOST's measure: true cuts, cuts found rightly, and cuts found wrongly."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.cuts.hybrid import Hybrid, judge
from rastrum.cuts.network import CutNetwork
from rastrum.cuts.proposals import propose_all
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.labelled import LabelledWord

TOLERANCE = 0.25  # of the word's mean letter width
MOST_TESTED = 2000
AT_ONCE = 16


@dataclass(frozen=True)
class Epoch:
    """Losses are mean cross-entropies."""

    number: int
    loss: float
    left_out_loss: float | None  # None while no word is left out


@dataclass(frozen=True)
class Tally:
    true: int = 0  # the paper's D
    right: int = 0  # C
    wrong: int = 0  # I

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.true + other.true, self.right + other.right, self.wrong + other.wrong)

    @property
    def precision(self) -> float:
        return self.right / max(self.right + self.wrong, 1)

    @property
    def recall(self) -> float:
        return self.right / max(self.true, 1)

    @property
    def over_segmentation(self) -> float:
        return (self.right + self.wrong - self.true) / max(self.true, 1)

    def cells(self) -> list[str]:
        """Return the figures as texts, in the order of HEADINGS."""
        shares = f"{self.over_segmentation:+.1%}", f"{self.precision:.3f}", f"{self.recall:.3f}"
        return [str(self.true), str(self.right), str(self.wrong), *shares]


HEADINGS = ("D", "C", "I", "Over-segmentation", "Precision", "Recall")


def tally(true: Array, found: Array, letter_width: float) -> Tally:
    """Pair cuts one to one, from left to right."""
    reach, right, waiting = TOLERANCE * letter_width, 0, list(np.sort(found)[::-1])
    for cut in np.sort(true):
        while waiting and waiting[-1] < cut - reach:
            waiting.pop()
        if waiting and waiting[-1] <= cut + reach:
            waiting.pop()
            right += 1
    return Tally(len(true), right, len(found) - right)


def words_to_test(words: Sequence[LabelledWord]) -> list[LabelledWord]:
    """Return the left-out words whose cuts are all known; an even sample if they are very many."""
    known = [word for word in words if word.is_left_out and word.complete]
    return known[:: len(known) // MOST_TESTED + 1]


def score_network(
    network: CutNetwork, words: Sequence[LabelledWord], parameters: Hybrid, progress: Progress = SILENT
) -> Tally:
    """Cut words without knowing their text, and count."""
    total = Tally()
    for start in range(0, len(words), AT_ONCE):
        progress(start / len(words), "Testing")
        some = words[start : start + AT_ONCE]
        strips = [word.strip for word in some]
        for word, judged in zip(some, judge(strips, propose_all(strips), network, parameters), strict=True):
            total += tally(word.cuts, judged.places[judged.choose(parameters).kept], word.letter_width)
    return total
