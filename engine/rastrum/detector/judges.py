"""Three tiny networks that turn facts about joints and candidate lines into probabilities."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields

import numpy as np

from rastrum.arrays import Array
from rastrum.detector import candidates, joints

PREFIX = "judge."


@dataclass(frozen=True, eq=False)
class Judge:
    """One hidden layer over standardised facts."""

    mean: Array
    spread: Array
    hidden: Array  # (facts, units)
    hidden_bias: Array
    output: Array
    output_bias: Array

    def standardised(self, facts: Array) -> Array:
        return ((facts - self.mean) / self.spread).clip(-4, 4)

    def __call__(self, facts: Array) -> Array:
        logits = np.tanh(self.standardised(facts) @ self.hidden + self.hidden_bias) @ self.output + self.output_bias
        return 0.5 + 0.5 * np.tanh(logits / 2)


@dataclass(frozen=True, eq=False)
class Judges:
    joint: Judge  # that two pieces are one line
    exists: Judge  # that a candidate stands for a true line
    right: Judge  # that it needs no correction

    def arrays(self) -> dict[str, Array]:
        return {
            f"{PREFIX}{name}.{part}": array.astype(np.float32)
            for name, judge in asdict(self).items()
            for part, array in judge.items()
        }


def judges_of(arrays: Mapping[str, Array]) -> Judges:
    """Raise KeyError or ValueError if the arrays do not fit."""
    judges = {}
    for name, count in (("joint", joints.FACTS), ("exists", candidates.FACTS), ("right", candidates.FACTS)):
        judges[name] = Judge(**{part.name: arrays[f"{PREFIX}{name}.{part.name}"] for part in fields(Judge)})
        if (judges[name].spread <= 0).any() or judges[name](np.zeros((2, count))).shape != (2,):
            raise ValueError(name)
    return Judges(**judges)
