"""A word with what is known about its cuts: the unit that the cut network is trained and tested on."""

import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.words._shared.coarse import COARSE, coarsen, enlarge
from rastrum.words._shared.strips import CORE_BOTTOM, CORE_TOP, INK

KINDS = ("easy", "hard", "mixed")
LEFT_OUT_ONE_IN = 8
SIDE = 5  # strip pixels of paper that are kept beside a word

MOSTLY_JOINED = 0.5  # of a word's cuts pass through ink, and it is hard
FAINTEST_INK = 60  # of 255; fainter columns beside a word are paper


class Origin(StrEnum):
    MARKED = "marked in the Cut panel"
    GLYPHS = "with glyphs in their files"
    ALIGNED = "model-labelled by aligning their text"
    DRAWN = "drawn from fonts"


@dataclass(frozen=True, eq=False)
class LabelledWord:
    """Places are in strip pixels from the left edge of the image."""

    image: Grey  # coarse
    cuts: Array  # the true ones, rising
    origin: Origin
    source: str  # its page or font
    name: str  # tells it from the other words of its source
    wrong: Array = field(default_factory=lambda: np.zeros(0))  # proposals that were marked wrong
    complete: bool = True  # every true cut is known, so all other places are wrong
    tag: str = ""  # "easy" or "hard", where a person said so

    @cached_property
    def letter_width(self) -> float:
        left, right = inked_span(self.image)
        return (right - left) * COARSE / (len(self.cuts) + 1)

    @cached_property
    def kind(self) -> str:
        """The person's tag. Without one, a word is hard if most of its cuts pass through ink."""
        if self.tag or len(self.cuts) == 0:
            return self.tag or "easy"
        inked = (self.strip[CORE_TOP - 5 : CORE_BOTTOM + 5] > INK).any(axis=0)
        joined = inked.take(self.cuts.astype(int)[:, None] + np.arange(-4, 5), mode="clip").all(axis=1)
        return "hard" if joined.mean() > MOSTLY_JOINED else "easy"

    @property
    def is_left_out(self) -> bool:
        """The same words are left out of every training, so any two networks can be tested on them."""
        return zlib.crc32(f"{self.source}\n{self.name}".encode(errors="replace")) % LEFT_OUT_ONE_IN == 0

    @property
    def strip(self) -> Grey:
        return enlarge(self.image)


def of_kind(words: Iterable[LabelledWord], kind: str) -> list[LabelledWord]:
    return [word for word in words if kind == "mixed" or word.kind == kind]


def inked_span(image: Grey) -> tuple[int, int]:
    """Return the first column that has ink, and the one after the last."""
    columns = np.flatnonzero(image.max(axis=0, initial=0) > FAINTEST_INK)
    return (int(columns[0]), int(columns[-1]) + 1) if len(columns) else (0, image.shape[1])


def labelled_word(strip: Grey, cuts: Array, origin: Origin, source: str, name: str) -> LabelledWord:
    """Return a word from its own strip and all its cuts."""
    left, right = inked_span(strip)
    image = coarsen(np.pad(strip[:, left:right], ((0, 0), (SIDE, SIDE))))
    return LabelledWord(image, np.sort(cuts) - left + SIDE, origin, source, name)
