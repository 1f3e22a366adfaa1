"""How well writing was told from the rest, by pixels. Training and comparing both use it."""

from dataclasses import astuple, dataclass

import numpy as np

from rastrum.arrays import Array, Mask


@dataclass(frozen=True)
class TextCounts:
    """Pixels of ink, by what they are and what was done with them. At the ink stage, "other" is the paper."""

    text_kept: float = 0
    text_removed: float = 0
    other_kept: float = 0
    other_removed: float = 0

    @classmethod
    def of(cls, kept: Mask, text_areas: Array, other_areas: Array) -> "TextCounts":
        return cls(*(float(areas[side].sum()) for areas in (text_areas, other_areas) for side in (kept, ~kept)))

    @classmethod
    def of_masks(cls, text: Mask, kept: Mask, total: int) -> "TextCounts":
        """`total` is the number of pixels that were sorted."""
        both, true, found = (int(np.count_nonzero(each)) for each in (text & kept, text, kept))
        return cls(both, true - both, found - both, total - true - found + both)

    def __add__(self, other: "TextCounts") -> "TextCounts":
        return TextCounts(*(one + two for one, two in zip(astuple(self), astuple(other), strict=True)))

    @property
    def precision(self) -> float:
        return self.text_kept / max(self.text_kept + self.other_kept, 1)

    @property
    def recall(self) -> float:
        return self.text_kept / max(self.text_kept + self.text_removed, 1)

    @property
    def f_measure(self) -> float:
        return 2 * self.text_kept / max(2 * self.text_kept + self.text_removed + self.other_kept, 1)

    @property
    def removed(self) -> float:
        """The share of the non-text ink that was removed."""
        return self.other_removed / max(self.other_kept + self.other_removed, 1)

    @property
    def keeping_all(self) -> "TextCounts":
        """What calling everything text would give."""
        return TextCounts(self.text_kept + self.text_removed, 0, self.other_kept + self.other_removed, 0)

    def as_scores(self) -> dict[str, float]:
        scores = {
            "F": self.f_measure,
            "precision": self.precision,
            "recall": self.recall,
            "non-text removed": self.removed,
            "F if all is text": self.keeping_all.f_measure,
        }
        return {name: round(score, 4) for name, score in scores.items()}
