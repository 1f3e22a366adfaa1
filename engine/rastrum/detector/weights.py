"""A line detector in and out of a model file."""

import functools
from dataclasses import dataclass, replace
from pathlib import Path

import torch

from rastrum.errors import FileError
from rastrum.lines.detector.inference import Reader
from rastrum.lines.detector.judges import PREFIX, Judges, judges_of
from rastrum.lines.detector.network import LineNetwork
from rastrum.models import Model, ModelCard, read_model

ARCHITECTURE = "unet-1"


@dataclass(frozen=True, eq=False)
class Weights:
    network: LineNetwork
    judges: Judges

    def model(self, card: ModelCard) -> Model:
        card = replace(card, config={**card.config, "architecture": ARCHITECTURE})
        return Model(card, self.network.arrays() | self.judges.arrays())


@dataclass(frozen=True, eq=False)
class Detector:
    """Weights made ready for pages. It may be shared between threads."""

    reader: Reader
    judges: Judges

    @classmethod
    def of(cls, weights: Weights) -> "Detector":
        return cls(Reader(weights.network), weights.judges)


def read_weights(path: Path) -> Weights:
    model = read_model(path, "lines")
    if model.card.config.get("architecture") != ARCHITECTURE:
        raise FileError(path, "holds a line detector of a kind that this version of Rastrum does not know")
    network = LineNetwork()
    try:
        network.load_state_dict(
            {name: torch.from_numpy(array) for name, array in model.arrays.items() if not name.startswith(PREFIX)}
        )
        return Weights(network, judges_of(model.arrays))
    except (RuntimeError, TypeError, KeyError, ValueError) as error:
        raise FileError(path, "is damaged: its weights do not fit the line detector") from error


def load_detector(path: Path) -> Detector:
    """Return the file's detector, which is kept until the file changes."""
    try:
        status = path.stat()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
    return _kept_detector(path, status.st_mtime_ns, status.st_size)


@functools.lru_cache(maxsize=4)
def _kept_detector(path: Path, *version: int) -> Detector:
    return Detector.of(read_weights(path))
