"""The word network, a small convolutional one that walks along a strip, as it is stored and run.

For each frame it says whether words part there, and which half of which letter it sees. The second is far too rough
to transcribe with, but enough to tell where letters part. Training is in `rastrum.training.words`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.models import Model, UnusableModel, load
from rastrum.models.graph import CompiledGraph, Graph
from rastrum.models.provenance import provenance_of
from rastrum.words._shared.alignment import CLASSES, FRAME, column_ink, force, likelihoods, states_of

FEATURES = 160


@dataclass(frozen=True)
class ConvolutionBlock:
    """A convolution, a batch normalisation and a rectifier. Pairs are (rows, columns)."""

    inputs: int
    outputs: int
    size: tuple[int, int]
    stride: tuple[int, int] = (1, 1)
    padding: tuple[int, int] = (0, 0)
    step: int = 1  # between the columns that it reads
    residual: bool = False


BLOCKS = (
    ConvolutionBlock(1, 16, (6, 6), (2, FRAME), (2, 2)),
    ConvolutionBlock(16, 48, (3, 3), (2, 1), (1, 1)),
    ConvolutionBlock(48, 64, (3, 3), (2, 1), (0, 1)),
    ConvolutionBlock(64, FEATURES, (4, 1)),
    *(
        ConvolutionBlock(FEATURES, FEATURES, (1, 3), padding=(0, step), step=step, residual=True)
        for step in (1, 2, 4, 8)
    ),
)
NORMS = ("weight", "bias", "running_mean", "running_var")
SHAPES = {
    **{f"convolutions.{i}.weight": (each.outputs, each.inputs, *each.size) for i, each in enumerate(BLOCKS)},
    **{f"norms.{i}.{name}": (each.outputs,) for i, each in enumerate(BLOCKS) for name in NORMS},
    "head.weight": (CLASSES + 1, FEATURES, 1, 1),
    "head.bias": (CLASSES + 1,),
    "seen": (CLASSES,),
}


@dataclass(frozen=True, eq=False)
class PlacedLetters:
    """Letter i lies between `edges[i]` and `edges[i + 1]`, in coarse pixels."""

    edges: Array
    fits: Array  # for each letter, 0 to 1: how well its ink reads as it


@dataclass(frozen=True, eq=False)
class StripReading:
    image: Grey
    gap_odds: Array  # for each frame, the log-odds that words part there
    log_chances: Array  # (frames, classes)
    seen: Array  # how often each class came up in training

    def place(self, letters: Sequence[str]) -> PlacedLetters | None:
        """Lay letters, with a space at both ends, over the strip. Return None where they have no room."""
        states = states_of(letters)
        if len(states) > len(self.gap_odds):
            return None
        scores = likelihoods(self.log_chances, self.seen)[:, states]
        (starts,) = force([scores], [states], [column_ink(self.image)])
        pairs = np.exp(self.log_chances).reshape(len(scores), -1, 2).sum(axis=2)
        totals, names = np.vstack([np.zeros(pairs.shape[1]), pairs.cumsum(axis=0)]), states[::2] // 2
        fits = (totals[starts[1:], names] - totals[starts[:-1], names]) / np.maximum(np.diff(starts), 1)
        return PlacedLetters(starts * float(FRAME), fits)


class WordNetwork:
    def __init__(self, arrays: Mapping[str, Array], is_early: bool = False) -> None:
        self.is_early = is_early  # its card records no training; it is used as it always was
        self.arrays = {name: np.asarray(arrays[name], np.float32) for name in SHAPES}

    def read(self, coarse: Grey) -> StripReading:
        values = np.zeros((1, 1, len(coarse), coarse.shape[1] + -coarse.shape[1] % FRAME), np.float32)
        values[0, 0, :, : coarse.shape[1]] = coarse
        gap_odds, log_chances = self._graph(values)
        return StripReading(coarse, gap_odds.ravel(), log_chances, self.arrays["seen"])

    @cached_property
    def _graph(self) -> CompiledGraph:
        graph = Graph()
        values = graph.op("Div", graph.input(), np.float32(255))
        for number, block in enumerate(BLOCKS):
            shape = {"strides": block.stride, "pads": block.padding * 2, "dilations": (1, block.step)}
            found = graph.op("Relu", graph.op("Conv", values, *self._folded(number), **shape))
            values = graph.op("Add", values, found) if block.residual else found
        frames = graph.op("Transpose", graph.op("Reshape", values, np.array([FEATURES, -1], np.int64)))
        weights, biases = self.arrays["head.weight"][:, :, 0, 0], self.arrays["head.bias"]
        gaps, named = (
            graph.op("Gemm", frames, weights[rows], biases[rows], transB=1) for rows in (np.s_[-1:], np.s_[:-1])
        )
        return graph.compile(gaps, graph.op("LogSoftmax", named, axis=1))

    def _folded(self, number: int) -> tuple[Array, Array]:
        """Return a block's weights and biases with its normalisation worked into them."""
        gain, shift, mean, variance = (self.arrays[f"norms.{number}.{name}"] for name in NORMS)
        scale = gain / np.sqrt(variance + np.float32(1e-5))
        return self.arrays[f"convolutions.{number}.weight"] * scale[:, None, None, None], shift - mean * scale


def sigmoid(logits: Array) -> Array:
    return 0.5 + 0.5 * np.tanh(logits / 2)


def load_word_network(path: Path | None = None) -> WordNetwork:
    """Return the word network in a model file, or the shipped one."""
    return load(path, "words", _build)


def _build(model: Model) -> WordNetwork:
    arrays = model.arrays
    fits = {name: array.shape for name, array in arrays.items()} == SHAPES
    if not fits or arrays["seen"].min() <= 0 or any(arrays[name].min() < 0 for name in SHAPES if name.endswith("var")):
        raise UnusableModel("is damaged: its weights do not fit the word network")
    return WordNetwork(arrays, is_early=not provenance_of(model.card).version)
