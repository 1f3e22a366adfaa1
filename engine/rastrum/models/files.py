"""Model files: safetensors arrays with a JSON card in the header. Loading one never runs code."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from rastrum.arrays import Array
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically

FORMAT_VERSION = 1
SUFFIX = ".safetensors"
MODEL_STAGES = ("lines", "text", "words", "cuts")
MAX_MODEL_BYTES = 1 << 30


@dataclass(frozen=True)
class ModelCard:
    """What a model is for, what it learned from and how well it did."""

    stage: str
    name: str
    data: str = ""
    scores: dict[str, float] = field(default_factory=dict)
    date: str = field(default_factory=lambda: date.today().isoformat())
    config: dict[str, Any] = field(default_factory=dict)  # what its method needs beside the arrays


@dataclass(frozen=True, eq=False)
class Model:
    card: ModelCard
    arrays: Mapping[str, Array]


def write_model(model: Model, path: Path) -> None:
    header = json.dumps({"format_version": FORMAT_VERSION, **asdict(model.card)})
    arrays = {name: np.array(array, order="C") for name, array in model.arrays.items()}
    write_atomically(path, save(arrays, metadata={"rastrum": header}))


def read_card(path: Path) -> ModelCard:
    """Return a model's card without loading its arrays."""
    return _read(path, with_arrays=False).card


def read_model(path: Path, stage: str | None = None) -> Model:
    """Load a model; with `stage`, refuse one that was made for another."""
    model = _read(path, with_arrays=True)
    if stage and model.card.stage != stage:
        raise FileError(path, f"is a model for {model.card.stage}, not for {stage}")
    if not all(np.isfinite(array).all() for array in model.arrays.values()):
        raise FileError(path, "is damaged: it holds values that are not numbers")
    return model


def _read(path: Path, with_arrays: bool) -> Model:
    try:
        if path.stat().st_size > MAX_MODEL_BYTES:
            raise FileError(path, "is larger than 1 GB, the limit for a model")
        with safe_open(path, framework="numpy") as file:
            card = _parse_card(path, (file.metadata() or {}).get("rastrum"))
            names = file.keys() if with_arrays else []
            return Model(card, {name: np.array(file.get_tensor(name)) for name in names})
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error
    except (SafetensorError, TypeError) as error:
        raise FileError(path, "is damaged, or is not a Rastrum model (a safetensors file)") from error


def _parse_card(path: Path, header: str | None) -> ModelCard:
    if header is None:
        raise FileError(path, "is a safetensors file of another program, not a Rastrum model")
    try:
        values = json.loads(header)
        if values["format_version"] > FORMAT_VERSION:
            raise FileError(path, "was made by a newer Rastrum; update to use it")
        card = ModelCard(**{entry.name: values[entry.name] for entry in fields(ModelCard)})
        is_sound = (
            card.stage in MODEL_STAGES
            and all(isinstance(text, str) for text in (card.name, card.data, card.date))
            and all(isinstance(score, int | float) for score in card.scores.values())
            and isinstance(card.config, dict)
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        is_sound = False
    if not is_sound:
        raise FileError(path, "is damaged: its card cannot be read")
    return card
