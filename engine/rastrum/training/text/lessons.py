"""What labelled pages teach, and the reference set that is made of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.errors import RastrumError
from rastrum.text.references import References
from rastrum.training.text.page_ink import PageInk
from rastrum.training.text.paint import Label

MAX_COMPONENTS = 6000  # with more, the kNN would no longer follow the brush
MAX_CELLS = 3000
PAINT_PRIORITY = 1000


class TooFewLabels(RastrumError):
    """There is not enough to learn from yet."""


@dataclass(frozen=True, eq=False)
class Lesson:
    """The labelled ink of one page."""

    name: str
    references: References
    is_painted: Mask  # the rest have their labels from corrected lines
    centres: Array

    @classmethod
    def of(cls, name: str, ink: PageInk, painted: Array | None = None, corrected: Array | None = None) -> Self:
        """Take each component's label from the paint, or else from the corrected lines."""
        none = np.zeros(len(ink), np.uint8)
        painted, corrected = (none if labels is None else labels for labels in (painted, corrected))
        labels = np.where(painted, painted, corrected)
        known = labels != Label.NONE
        return cls(name, ink.references(labels), painted[known] != Label.NONE, ink.pixels.components.centroids[known])

    def __len__(self) -> int:
        return len(self.references)


def gather(lessons: Sequence[Lesson], limit: int = MAX_COMPONENTS) -> References:
    """Return the reference set of these pages. Past the limit, it keeps what was painted and a sample of the rest."""
    if not any(lessons):
        raise TooFewLabels("nothing is labelled yet: paint some text and some non-text, or correct a page's lines")
    everything = References.joined([lesson.references for lesson in lessons])
    if not everything.has_both_classes:
        has, lacks = ("text", "non-text") if everything.is_text.any() else ("non-text", "text")
        raise TooFewLabels(f"only {has} is labelled so far: paint some {lacks} too")
    random = np.random.default_rng(0)
    is_painted = np.concatenate([lesson.is_painted for lesson in lessons])
    # Specks outnumber all else, but it is the large components that make or mar a page.
    priorities = np.sqrt(everything.features.column("area")) * np.where(is_painted, PAINT_PRIORITY, 1)
    ranks = random.exponential(size=len(everything)) / priorities
    ranks[[everything.is_text.argmax(), everything.is_text.argmin()]] = 0
    cells = random.permutation(len(everything.cells))[:MAX_CELLS]
    return everything.subset(np.sort(np.argsort(ranks)[:limit]), np.sort(cells))
