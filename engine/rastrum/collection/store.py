"""The `.rastrum` folder of a collection, and the small JSON files in it."""

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically

if TYPE_CHECKING:
    from rastrum.settings import Settings

STORE = ".rastrum"
FORMAT_VERSION = 1

_SETTINGS = f"{STORE}/settings.json"


def read_json(path: Path) -> dict[str, Any]:
    """Return what is stored; nothing if there is no such file."""
    try:
        stored = json.loads(path.read_bytes())
        is_newer = stored.pop("version") > FORMAT_VERSION
    except (FileNotFoundError, NotADirectoryError):
        return {}
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise FileError(path, "is damaged") from error
    if is_newer:
        raise FileError(path, "was saved by a newer Rastrum; update to open it")
    return stored


def write_json(path: Path, values: Mapping[str, Any]) -> None:
    write_atomically(path, json.dumps({"version": FORMAT_VERSION, **values}, indent=2).encode() + b"\n")


def read_settings(root: Path) -> "Settings":
    from rastrum.settings import Settings

    stored, usual = read_json(root / _SETTINGS), Settings().to_json()
    try:
        if any(type(stored.get(name, value)) is not type(value) for name, value in usual.items()):
            raise TypeError
        settings = Settings.from_json(stored)
    except TypeError as error:
        raise FileError(root / _SETTINGS, "is damaged") from error
    return replace(settings, models={stage: root / path for stage, path in settings.models.items()})


def write_settings(root: Path, settings: "Settings") -> None:
    """Store the settings, with the collection's own models named from its folder so that it can be moved."""
    paths = {stage: Path(path).absolute() for stage, path in settings.models.items()}
    models = {
        stage: (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()
        for stage, path in paths.items()
    }
    write_json(root / _SETTINGS, settings.to_json() | {"models": models})
