"""The models that a collection can use: its own, and those that ship with Rastrum."""

import importlib
import itertools
import re
from dataclasses import dataclass, replace
from pathlib import Path

from rastrum.errors import FileError, UsageError
from rastrum.formats.atomic import write_atomically
from rastrum.models.files import SUFFIX, Model, ModelCard, read_card, read_model, write_model
from rastrum_resources import resource_path

FOLDER = Path(".rastrum", "models")  # within a collection
MAX_NAME = 120

# Imported on use, since the stages stand on this package and some bring in torch.
_LOADERS = {
    "lines": ("rastrum.detector.weights", "load_detector"),
    "text": ("rastrum.text._shared.references", "load_references"),
    "words": ("rastrum.words._shared.network", "load_word_network"),
    "cuts": ("rastrum.cuts._shared.network", "load_cut_network"),
}


@dataclass(frozen=True)
class StoredModel:
    path: Path
    card: ModelCard
    is_shipped: bool = False
    fault: str = ""  # why it cannot be read; its card is then made up from the file's name


class Library:
    """A model's file keeps its name for life, so settings that point at it outlive a renaming."""

    def __init__(self, collection_folder: Path) -> None:
        self.folder = Path(collection_folder) / FOLDER

    def models(self, stage: str | None = None) -> list[StoredModel]:
        """Return the collection's models, newest first, and then the shipped ones. Only cards are read."""
        own = sorted(self.folder.glob(f"*{SUFFIX}"), key=_age)
        shipped = sorted(resource_path("models").glob(f"*{SUFFIX}"))
        found = [describe_model(path) for path in own] + [describe_model(path, is_shipped=True) for path in shipped]
        return [stored for stored in found if stage in (None, stored.card.stage)]

    def add(self, model: Model) -> StoredModel:
        """Keep a model, under a name that no other has."""
        taken = {stored.card.name for stored in self.models(model.card.stage)}
        base = _tidy(model.card.name) or model.card.stage
        names = itertools.chain([base], (f"{base} ({number})" for number in itertools.count(2)))
        card = replace(model.card, name=next(name for name in names if name not in taken))
        stem = "-".join(dict.fromkeys([card.stage, *re.findall(r"[a-z0-9]+", card.name.lower())]))[:60]
        paths = (self.folder / f"{stem}-{number}{SUFFIX}" for number in itertools.count(1))
        path = next(path for path in paths if not path.exists())
        write_model(Model(card, model.arrays), path)
        return StoredModel(path, card)

    def import_file(self, path: Path) -> StoredModel:
        check_model(path)
        return self.add(read_model(path))

    def rename(self, stored: StoredModel, name: str) -> StoredModel:
        self._check_own(stored, "renamed")
        if not _tidy(name):
            raise UsageError("a model needs a name")
        model = read_model(stored.path)
        card = replace(model.card, name=_tidy(name))
        write_model(Model(card, model.arrays), stored.path)
        return StoredModel(stored.path, card)

    def delete(self, stored: StoredModel) -> None:
        self._check_own(stored, "deleted")
        try:
            stored.path.unlink(missing_ok=True)
        except OSError as error:
            raise FileError(stored.path, f"cannot be deleted: {error.strerror}") from error

    def _check_own(self, stored: StoredModel, done: str) -> None:
        if stored.path.parent != self.folder:
            raise UsageError(f"{stored.card.name} is not one of this collection's own models, so it cannot be {done}")


def describe_model(path: Path, is_shipped: bool = False) -> StoredModel:
    try:
        return StoredModel(path, read_card(path), is_shipped)
    except FileError as error:
        return StoredModel(path, ModelCard("", path.stem, date=""), is_shipped, error.cause)


def check_model(path: Path) -> ModelCard:
    """Return a model's card, after loading it as its method would."""
    card = read_model(path).card
    if card.stage in _LOADERS:
        module, function = _LOADERS[card.stage]
        getattr(importlib.import_module(module), function)(path)
    return card


def check_target(path: Path) -> None:
    """Refuse to save a model over anything but a model: a slip of the hand must not cost a scan."""
    if path.is_dir():
        raise FileError(path, "is a folder; name the model's file")
    if path.is_file() and path.stat().st_size and path.suffix != SUFFIX and describe_model(path).fault:
        raise FileError(path, "exists and is not a model, so it is not replaced")


def export_model(stored: StoredModel, path: Path) -> None:
    check_target(path)
    read_model(stored.path)
    write_atomically(path, stored.path.read_bytes())


def _tidy(name: str) -> str:
    return " ".join(name.split())[:MAX_NAME]


def _age(path: Path) -> float:
    try:
        return -path.stat().st_mtime
    except OSError:  # a dead link; it is listed with its fault
        return 0.0
