"""The one way from a model file to what a method runs, and the one cache."""

import functools
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from rastrum.errors import FileError
from rastrum.models.files import SUFFIX, Model, read_model
from rastrum_resources import resource_path

MOST_KEPT = 8  # models: one for each stage that has one, and four more that a comparison sets beside them

Built = TypeVar("Built")

_BUILDING = threading.RLock()  # a thread that wants a model which another is loading waits for that one


class UnusableModel(Exception):
    """Raised by a `build` function. Its text goes on from the file's name, as in "is damaged: ..."."""


def shipped_model(stage: str) -> Path:
    return resource_path("models", stage + SUFFIX)


def load(path: Path | None, stage: str, build: Callable[[Model], Built]) -> Built:
    """Return what `build` makes of a stage's model file, or of the shipped one.

    The result is kept until the file changes, and all callers share it, so none may change it. `build` is part of the
    cache's key: pass the same function each time, not a new lambda.
    """
    path = Path(path or shipped_model(stage))
    try:
        status = path.stat()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror or error}") from error
    with _BUILDING:
        return _built(path, stage, build, (status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns))


@functools.lru_cache(MOST_KEPT)
def _built(path: Path, stage: str, build: Callable[[Model], Any], _version: tuple[int, ...]) -> Any:
    try:
        return build(read_model(path, stage))
    except UnusableModel as error:
        raise FileError(path, str(error)) from error
