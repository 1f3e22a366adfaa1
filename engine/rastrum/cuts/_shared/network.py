"""HAWOST's perceptron as it is stored and run. Training is in `rastrum.training.cuts`; running needs no torch."""

from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.models import Model, ModelCard, UnusableModel, load
from rastrum.words._shared.network import sigmoid
from rastrum.words._shared.strips import HEIGHT

WINDOW = 5
ROWS, COLUMNS = 18, 15
INPUTS = ROWS * COLUMNS
HIDDEN = (300, 200, 100)
ACTIVATIONS = ("relu", "sigmoid")


def window_inks(word: Grey, places: Array) -> Array:
    """Return (places, 270) mean inks from 0 to 255, of the 5 × 5 windows around each place, column by column.

    The word may be a strip or a coarse strip; places are in strip pixels either way.
    """
    side = len(word) // ROWS
    reach = side * (COLUMNS // 2 + 1)
    means = cv2.blur(cv2.copyMakeBorder(word, 0, 0, reach, reach, cv2.BORDER_CONSTANT), (side, side))
    columns = np.floor(places * (len(word) / HEIGHT) + (0 if side % 2 else 0.5)).astype(int) + reach
    chosen = columns[:, None] + side * np.arange(-(COLUMNS // 2), COLUMNS // 2 + 1)
    return means[side // 2 :: side].T.take(chosen, axis=0, mode="clip").reshape(-1, INPUTS)


def input_picture(word: Grey, place: float) -> Array:
    """Return the 270 densities around one place, from 0 to 1, as 18 rows of 15."""
    return window_inks(word, np.array([place])).reshape(COLUMNS, ROWS).T / 255


class ProposalScorer(Protocol):
    def score(self, inks: Array) -> Array:
        """Return for each row of `window_inks` how likely a cut there is right."""


@dataclass(frozen=True, eq=False)
class CutNetwork:
    weights: tuple[Array, ...]  # (outputs, inputs) for each layer
    biases: tuple[Array, ...]
    activation: str

    @property
    def layers(self) -> tuple[int, ...]:
        return INPUTS, *map(len, self.biases)

    def score(self, inks: Array) -> Array:
        values = inks.astype(np.float32) / 255
        for weights, biases in zip(self.weights[:-1], self.biases[:-1], strict=True):
            values = values @ weights.T + biases
            values = np.maximum(values, 0) if self.activation == "relu" else sigmoid(values)
        return sigmoid((values @ self.weights[-1].T + self.biases[-1])[:, 0].astype(float))

    def to_model(self, card: ModelCard) -> Model:
        card.config.update(layers=list(self.layers), activation=self.activation)
        arrays = {f"weights{i}": each for i, each in enumerate(self.weights)}
        return Model(card, arrays | {f"biases{i}": each for i, each in enumerate(self.biases)})


def load_cut_network(path: Path | None = None) -> CutNetwork:
    """Return the network in a model file, or the shipped one."""
    return load(path, "cuts", _build)


def _build(model: Model) -> CutNetwork:
    numbers = range(len(model.arrays) // 2)
    weights, biases = (
        tuple(np.asarray(model.arrays.get(f"{kind}{i}", ()), np.float32) for i in numbers)
        for kind in ("weights", "biases")
    )
    sizes = [INPUTS, *(each.size for each in biases)]
    fits = all(weights[i].shape == (sizes[i + 1], sizes[i]) and biases[i].ndim == 1 for i in numbers)
    if not fits or sizes[-1] != 1 or model.card.config.get("activation") not in ACTIVATIONS:
        raise UnusableModel("is damaged: its weights do not fit the cut network")
    return CutNetwork(weights, biases, model.card.config["activation"])
