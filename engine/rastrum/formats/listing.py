"""Finding the scans in a folder."""

import logging
import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from os import PathLike
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.signatures import HEAD_BYTES, OWN_MARK, SUFFIXES, kind_of

# What file managers, archivers and storage servers leave behind, apart from names that start with a dot.
_LITTER = frozenset({"thumbs.db", "__macosx", "@eadir", "#recycle", "$recycle.bin", "system volume information"})

OnError = Callable[[FileError], None]


def list_scan_files(
    folder: str | PathLike[str], *, recursive: bool = True, on_error: OnError | None = None
) -> list[Path]:
    """Return the image files and PDFs under a folder, in natural order, each folder's own before its subfolders'.

    A file counts if it begins like a scan or is named like one, so that a damaged scan is reported and not lost.
    Pictures that Rastrum wrote count only where there is nothing else, as in a folder of binarised pages.
    A subfolder that cannot be listed goes to `on_error`.
    """
    scans: list[Path] = []
    own: list[Path] = []
    for path in _walk(Path(folder), recursive, on_error or _log, set()):
        head = _head(path)
        if OWN_MARK in head and kind_of(head):
            if ".overlay." not in path.name:
                own.append(path)
        elif path.suffix.lower() in SUFFIXES or kind_of(head):
            scans.append(path)
    return scans or own


def is_litter(path: Path) -> bool:
    """Return whether a file is of a kind that lies among scans: a file manager's, a page's XML or our overlay."""
    head = _head(path)
    is_overlay = OWN_MARK in head and ".overlay." in path.name
    is_xml = path.suffix.lower() == ".xml" and not kind_of(head)
    return bool(head) and (_is_hidden(path.name) or is_overlay or is_xml)


def natural_key(name: str) -> tuple[list[str | int], str]:
    """Return a sort key that puts 2 before 10 and pays no heed to case or accents."""
    plain = "".join(each for each in unicodedata.normalize("NFD", name) if not unicodedata.combining(each))
    parts = re.split(r"(\d+)", plain.casefold())
    return [int(part) if place % 2 else part for place, part in enumerate(parts)], name


def same_name_key(name: str) -> str:
    """Return a text that is equal for names that Windows or macOS takes for the same file."""
    return unicodedata.normalize("NFC", name).casefold()


def _walk(folder: Path, recursive: bool, on_error: OnError, seen: set[Path]) -> Iterator[Path]:
    seen.add(folder.resolve())  # links may lead in a circle
    try:
        with os.scandir(folder) as found:
            entries = [each for each in found if not _is_hidden(each.name)]
    except OSError as error:
        raise FileError(folder, f"cannot be listed: {error.strerror}") from error
    folders = []
    for path in sorted(map(Path, entries), key=lambda path: (natural_key(path.stem)[0], natural_key(path.name))):
        if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where access is denied
            folders.append(path)
        else:
            yield path
    for path in folders if recursive else ():
        try:
            if path.resolve() not in seen:
                yield from _walk(path, recursive, on_error, seen)
        except FileError as error:
            on_error(error)


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name.lower() in _LITTER


def _head(path: Path) -> bytes:
    try:
        if not path.is_file():  # opening a pipe would wait for ever
            return b""
        with path.open("rb", buffering=0) as file:
            return file.read(HEAD_BYTES)
    except OSError:
        return b""


def _log(error: FileError) -> None:
    logging.getLogger(__name__).warning("%s", error)
