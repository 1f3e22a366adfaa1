"""What the text and line methods return."""

from dataclasses import dataclass

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import Components
from rastrum.page import Doubt, Line


@dataclass(frozen=True, eq=False)
class TextScores:
    """A score from 0 to 1 for each component of the ink; those at the threshold or above are writing."""

    components: Components
    scores: Array
    threshold: float = 0.5

    def mask(self) -> Mask:
        return self.components.mask(self.scores >= self.threshold)


@dataclass(frozen=True)
class FoundLines:
    """Lines with baseline and outline, in any order. The pipeline names, groups and orders them."""

    lines: tuple[Line, ...] = ()
    doubts: tuple[Doubt, ...] = ()
