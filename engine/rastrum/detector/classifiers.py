"""Tiny networks that turn named features of lines, and of pairs of them, into probabilities."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields

import numpy as np

from rastrum.arrays import Array

PREFIX = "judge."  # of their arrays in a model file

Features = dict[str, Array]  # a column for each name. The order is part of the model format: new ones go last.


def feature_matrix(features: Features) -> Array:
    return np.column_stack(list(features.values()))


@dataclass(frozen=True, eq=False)
class Perceptron:
    """One hidden layer over standardised features. One from an earlier release reads only the first of them."""

    mean: Array
    spread: Array
    hidden: Array  # (features, units)
    hidden_bias: Array
    output: Array  # (units,) for a yes or no, else (units, classes)
    output_bias: Array

    @classmethod
    def stored(cls, arrays: Mapping[str, Array], name: str, most_features: int) -> "Perceptron":
        """Raise KeyError or ValueError if the arrays do not fit."""
        found = cls(**{part.name: arrays[f"{PREFIX}{name}.{part.name}"] for part in fields(cls)})
        if (found.spread <= 0).any() or found.logits(np.zeros((2, most_features))).shape != (
            2,
            *found.output.shape[1:],
        ):
            raise ValueError(name)
        return found

    def arrays(self, name: str) -> dict[str, Array]:
        return {f"{PREFIX}{name}.{part}": array.astype(np.float32) for part, array in asdict(self).items()}

    def standardised(self, features: Array) -> Array:
        return ((features[:, : self.mean.size] - self.mean) / self.spread).clip(-4, 4).astype(np.float32)

    def logits(self, features: Array) -> Array:
        return np.tanh(self.standardised(features) @ self.hidden + self.hidden_bias) @ self.output + self.output_bias

    def __call__(self, features: Array) -> Array:
        logits = self.logits(features).astype(float)
        if logits.ndim == 1:
            return 0.5 + 0.5 * np.tanh(logits / 2)
        odds = np.exp(logits - logits.max(axis=1, keepdims=True))
        return odds / odds.sum(axis=1, keepdims=True)


@dataclass(frozen=True, eq=False)
class LineClassifiers:
    joint: Perceptron  # that two pieces are one line
    exists: Perceptron  # that a candidate stands for a true line
    right: Perceptron  # that it needs no correction

    def arrays(self) -> dict[str, Array]:
        return self.joint.arrays("joint") | self.exists.arrays("exists") | self.right.arrays("right")


@dataclass(frozen=True, eq=False)
class LayoutClassifiers:
    kinds: tuple[str, ...]  # the types of region that it tells apart; a collection's own too
    kind: Perceptron  # of a line's region
    together: Perceptron  # that two neighbouring lines share a region
    before: Perceptron  # that the left one of two lines at about one height is read first
    habits: Mapping[str, str]  # how a collection orders its pages: see `rastrum.regions._shared.habits`

    def arrays(self) -> dict[str, Array]:
        return self.kind.arrays("kind") | self.together.arrays("together") | self.before.arrays("before")
