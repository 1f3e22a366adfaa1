"""The reference set: labelled components and cells, which is all that a text model holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.errors import RastrumError
from rastrum.models import Model, ModelCard, UnusableModel, load, shipped_model
from rastrum.text._shared.cells import HISTOGRAM_SIZE
from rastrum.text._shared.features import EDGES, FEATURES, SHAPE, Features

PICTURE_SIDE = 32
SHIPPED = shipped_model("text")

_COMPONENT_ROWS = {"values": (len(FEATURES),), "units": (2,), "is_text": (), "pictures": (PICTURE_SIDE**2 // 8,)}
_CELL_ROWS = {"cells": (HISTOGRAM_SIZE,), "cell_is_text": ()}


@dataclass(frozen=True, eq=False)
class References:
    features: Features
    is_text: Mask
    pictures: Array  # each component's shape, as packed bits
    cells: Array  # run-length histograms
    cell_is_text: Mask

    def __len__(self) -> int:
        return len(self.is_text)

    @property
    def has_both_classes(self) -> bool:
        return bool(self.is_text.any() and not self.is_text.all())

    def check_has(self, names: tuple[str, ...]) -> None:
        if not set(EDGES).isdisjoint(names) and not self.features.column("disorder").any():
            raise RastrumError("the text model in use holds no edge features; teach a new one, or do without them")

    def subset(self, components: Array, cells: Array) -> "References":
        chosen = self.features[components], self.is_text[components], self.pictures[components]
        return References(*chosen, self.cells[cells], self.cell_is_text[cells])

    def as_model(self, card: ModelCard) -> Model:
        return Model(card, self._arrays())

    @classmethod
    def joined(cls, parts: Sequence["References"]) -> "References":
        arrays = [part._arrays() for part in parts]
        return cls._from({name: np.concatenate([each[name] for each in arrays]) for name in arrays[0]})

    def _arrays(self) -> dict[str, Array]:
        own = {name: getattr(self, name) for name in ("is_text", "pictures", *_CELL_ROWS)}
        return {"values": self.features.values, "units": self.features.units, **own}

    @classmethod
    def _from(cls, arrays: dict[str, Array]) -> "References":
        features = Features(arrays["values"], arrays["units"])
        pictures = arrays["pictures"].astype(np.uint8)
        return cls(features, arrays["is_text"] > 0, pictures, arrays["cells"], arrays["cell_is_text"] > 0)


def unpack_picture(packed: Array) -> Mask:
    return np.unpackbits(packed).reshape(PICTURE_SIDE, PICTURE_SIDE).view(bool)


def load_references(path: Path | None = None) -> References:
    """Load a text model, or the shipped one."""
    return load(path, "text", _build)


def _build(model: Model) -> References:
    arrays = dict(model.arrays)
    if "values" in arrays and arrays["values"].shape[1:] == (len(FEATURES) - len(EDGES),):  # from before those
        arrays["values"] = np.pad(arrays["values"], ((0, 0), (0, len(EDGES))))
    for rows in (_COMPONENT_ROWS, _CELL_ROWS):
        fitting = [arrays[name] for name, row in rows.items() if name in arrays and arrays[name].shape[1:] == row]
        if len(fitting) < len(rows) or len({array.shape[:1] for array in fitting}) > 1 or fitting[0].ndim < 2:
            raise UnusableModel("is damaged: its arrays are not those of a reference set")
    references = References._from(arrays)
    if (arrays["values"][:, : len(SHAPE)] <= 0).any() or (arrays["units"] <= 0).any() or len(references.cells) == 0:
        raise UnusableModel("is damaged: it holds sizes that no component can have")
    if not references.has_both_classes:
        raise UnusableModel("cannot be used: it does not hold both text and non-text")
    return references
