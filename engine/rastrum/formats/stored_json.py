"""The small JSON files that Rastrum keeps for itself, each with its format's version."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically

FORMAT_VERSION = 1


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
