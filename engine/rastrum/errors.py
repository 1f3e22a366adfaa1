"""The errors that Rastrum raises on purpose. Their messages are written for the user."""

from os import PathLike
from pathlib import Path

NO_TORCH = "training this model needs torch, which is not installed; there is none for Intel Macs"


class RastrumError(Exception):
    """Something the user can understand and mend; shown without a traceback."""


class UsageError(RastrumError):
    """A wrong call: an unknown method, or a parameter out of range."""


class FileError(RastrumError):
    """A file that cannot be read or written, with its name and the cause."""

    def __init__(self, path: str | PathLike[str], cause: str) -> None:
        super().__init__(path, cause)
        self.path = Path(path)
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"


class Cancelled(Exception):
    """The work was stopped on request."""


def lacks_torch(error: BaseException) -> bool:
    return isinstance(error, ModuleNotFoundError) and error.name == "torch"
