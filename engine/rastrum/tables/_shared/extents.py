"""Lines as no more than where they begin and end, which is all that a grid is read from."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.page import Line
from rastrum.page.edits.shapes import spine
from rastrum.page.grids import line_height
from rastrum.page.mesh import quarter_turn

STEEPEST = 0.6  # the slope beyond which a line runs another way than the table
SHEARS = np.linspace(-0.08, 0.08, 41)
BINS_PER_HEIGHT = 6


@dataclass(frozen=True)
class Extents:
    """In levelled coordinates, `points @ turn`, in which the writing runs to the right."""

    baselines: Sequence[Array]
    lefts: Array
    rights: Array
    levels: Array  # the y of each baseline's middle
    height: float  # of the usual line
    turn: Array

    @classmethod
    def of(cls, lines: Sequence[Line], turn: Array | None = None) -> "Extents":
        spines = [spine(line) for line in lines]
        if turn is None:
            turn = quarter_turn(sum((each[-1] - each[0] for each in spines), np.zeros(2)))
        turned = [each @ turn for each in spines]
        kept = [each for each in turned for run, rise in [each[-1] - each[0]] if abs(rise) < STEEPEST * run]
        facts = [(each[0, 0], each[-1, 0], np.interp(each[[0, -1], 0].mean(), *each.T)) for each in kept]
        lefts, rights, levels = np.array(facts).reshape(-1, 3).T
        return cls(kept, lefts, rights, levels, line_height(lines), turn)

    def __len__(self) -> int:
        return len(self.levels)

    @property
    def middles(self) -> Array:
        return (self.lefts + self.rights) / 2

    def only(self, chosen: Array) -> "Extents":
        baselines = [each for each, is_chosen in zip(self.baselines, chosen, strict=True) if is_chosen]
        return Extents(baselines, self.lefts[chosen], self.rights[chosen], self.levels[chosen], self.height, self.turn)

    def upright(self, shear: float, level: float) -> tuple[Array, Array]:
        """Return where the lines would begin and end if they slid along their leaning columns to one level."""
        slide = shear * (self.levels - level)
        return self.lefts - slide, self.rights - slide

    def shear(self) -> float:
        """Return how far columns lean to the right for each pixel down: where lines' starts and ends agree best."""
        if not len(self):
            return 0.0
        step, scores = self.height / BINS_PER_HEIGHT, []
        for shear in SHEARS:
            lefts, rights = (each / step for each in self.upright(shear, self.levels.mean()))
            first, count = lefts.min() - 9, int(rights.max() - lefts.min()) + 19
            starts, ends = (smoothed(counted(each - first, count), 1.2) for each in (lefts, rights))
            scores.append((starts @ starts + 0.5 * ends @ ends) * (1 - 0.5 * abs(shear)))
        return float(SHEARS[np.argmax(scores)])


def counted(places: Array, size: int) -> Array:
    """Return how many places fall in each of so many bins, each shared between its two nearest."""
    places = places.clip(0, size - 1)
    below = np.minimum(places.astype(int), size - 2)
    return np.bincount(below, 1 - (places - below), size) + np.bincount(below + 1, places - below, size)


def covered(starts: Array, ends: Array, size: int) -> Array:
    """Return how many stretches cover each bin."""
    return np.cumsum(counted(starts, size) - counted(ends, size)).clip(min=0)


def smoothed(values: Array, sigma: float) -> Array:
    reach = int(3 * sigma) + 1
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)
    return np.convolve(values, kernel / kernel.sum())[reach:-reach]
