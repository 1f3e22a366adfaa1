"""An export is made in a hidden folder and moved into place when it is whole, so a stopped one changes nothing."""

import errno
import os
import shutil
from pathlib import Path
from typing import IO

from rastrum.collection import Collection
from rastrum.errors import FileError
from rastrum.formats.file_system import draft_in, move_over
from rastrum.formats.listing import same_name_key


class Staging:
    """Names are paths within the output folder."""

    def __init__(self, folder: Path, collection: Collection) -> None:
        self.folder = folder
        self._draft = draft_in(folder)
        self._protected: dict[str, str] = {}
        for entry in collection.entries:
            self._protected[_identity(entry.source)] = "the pages' own files"
            self._protected[_identity(entry.image)] = "the scans"

    def open(self, name: str) -> IO[bytes]:
        target, path = self.folder / name, self._draft / name
        if os.path.lexists(target) and (role := self._protected.get(_identity(target))):
            raise FileError(target, f"is one of {role}, and is not replaced; export to another folder")
        if target.is_dir():
            raise FileError(target, "is a folder, and is not replaced; export to another folder")
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open("xb")

    def write(self, name: str, data: bytes) -> None:
        with self.open(name) as file:
            file.write(data)

    def remove_earlier(self, path: Path) -> None:
        """Remove a file of an earlier export, unless this one replaces it."""
        if _identity(path) not in self._protected and not (self._draft / path.relative_to(self.folder)).exists():
            path.unlink(missing_ok=True)

    def put_in_place(self) -> None:
        for parent, _, names in os.walk(self._draft):
            place = self.folder / Path(parent).relative_to(self._draft)
            place.mkdir(exist_ok=True)
            for name in names:
                _move(Path(parent, name), place / name)

    def close(self) -> None:
        shutil.rmtree(self._draft, ignore_errors=True)


def _move(source: Path, target: Path) -> None:
    try:
        move_over(source, target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise FileError(target, f"cannot be replaced: {error.strerror}; is it open in a program?") from error
        beside = draft_in(target.parent)  # a link has led to another disk
        shutil.copyfile(source, beside)
        move_over(beside, target)


def _identity(path: Path) -> str:
    return same_name_key(os.path.realpath(path))
