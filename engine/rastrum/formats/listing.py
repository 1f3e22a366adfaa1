"""Finding the scans in a folder."""

import io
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
_MASK_ENDING = re.compile(r"(-\d{4,5})?(\.[a-z]+)?([-_](gt|mask))?$")  # a PDF's page, ".text", "_gt"
_NUMBERS = re.compile(r"(\d+)")

OnError = Callable[[FileError], None]


def list_scan_files(
    folder: str | PathLike[str], *, recursive: bool = True, on_error: OnError | None = None
) -> list[Path]:
    """Return the image files and PDFs under a folder, in natural order, each folder's own before its subfolders'.

    A file counts if it begins like a scan or is named like one, so that a damaged scan is reported and not lost.
    Pictures that Rastrum wrote count only where there is nothing else, as in a folder of binarised pages.
    A picture in a `masks` subfolder that is named after a scan is that scan's mask, and no page.
    A subfolder that cannot be listed goes to `on_error`.
    """
    return list(scan_kinds(folder, recursive=recursive, on_error=on_error))


def scan_kinds(
    folder: str | PathLike[str], *, recursive: bool = True, on_error: OnError | None = None
) -> dict[Path, str | None]:
    """Return the same files as `list_scan_files`, each with its format, or None if it is only named like a scan."""
    scans: dict[Path, str | None] = {}
    own: dict[Path, str | None] = {}
    for parent, entries in _walk(Path(folder), recursive, on_error or _log, set()):
        for entry in sorted((each for each in entries if not each.name.lower().endswith(".xml")), key=_file_order):
            head = _head(entry)
            kind = kind_of(head)
            if kind and OWN_MARK in head:
                if ".overlay." not in entry.name:
                    own[parent / entry.name] = kind
            elif kind or os.path.splitext(entry.name)[1].lower() in SUFFIXES:  # noqa: PTH122
                scans[parent / entry.name] = kind
    return _without_masks(scans, Path(folder)) or own


def is_litter(path: Path) -> bool:
    """Return whether a file is of a kind that lies among scans: a file manager's, a page's XML or our overlay."""
    head = _head(path)
    is_overlay = OWN_MARK in head and ".overlay." in path.name
    is_xml = path.suffix.lower() == ".xml" and not kind_of(head)
    return bool(head) and (_is_hidden(path.name) or is_overlay or is_xml)


def natural_key(name: str) -> tuple[list[str | int], str]:
    """Return a sort key that puts 2 before 10 and pays no heed to case or accents."""
    plain = name
    if not name.isascii():
        plain = "".join(each for each in unicodedata.normalize("NFD", name) if not unicodedata.combining(each))
    parts = _NUMBERS.split(plain.casefold())
    return [int(part) if place % 2 else part for place, part in enumerate(parts)], name


def same_name_key(name: str) -> str:
    """Return a text that is equal for names that Windows or macOS takes for the same file."""
    return unicodedata.normalize("NFC", name).casefold()


def _without_masks(scans: dict[Path, str | None], root: Path) -> dict[Path, str | None]:
    masks = {path for path in scans if path.parent.name.lower() == "masks" and path.parent != root}
    if not masks:
        return scans
    stems = {same_name_key(path.stem) for path in scans if path not in masks}

    def is_mask(path: Path) -> bool:
        stem = same_name_key(path.stem)
        return path in masks and (stem in stems or _MASK_ENDING.sub("", stem) in stems)

    return {path: kind for path, kind in scans.items() if not is_mask(path)}


def _walk(
    folder: Path, recursive: bool, on_error: OnError, seen: set[Path]
) -> Iterator[tuple[Path, list[os.DirEntry[str]]]]:
    """Yield each folder with its files."""
    seen.add(Path(os.path.realpath(folder)))  # links may lead in a circle
    files: list[os.DirEntry[str]] = []
    folders: list[os.DirEntry[str]] = []
    try:
        with os.scandir(folder) as entries:
            for entry in entries:
                if not _is_hidden(entry.name):
                    (folders if _is_folder(entry) else files).append(entry)
    except OSError as error:
        raise FileError(folder, f"cannot be listed: {error.strerror}") from error
    yield folder, files
    for entry in sorted(folders, key=lambda entry: natural_key(entry.name)) if recursive else ():
        try:
            if Path(os.path.realpath(entry)) not in seen:
                yield from _walk(folder / entry.name, recursive, on_error, seen)
        except FileError as error:
            on_error(error)


def _file_order(entry: os.DirEntry[str]) -> tuple[list[str | int], str]:
    """By the stem, so that f2.tif comes before f2-v.tif."""
    return natural_key(entry.name.rpartition(".")[0] or entry.name)[0], entry.name


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # a link that leads to itself, or to a place that we may not see
        return False


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name.lower() in _LITTER


def _head(path: Path | os.DirEntry[str]) -> bytes:
    try:
        if not path.is_file():  # opening a pipe would wait for ever
            return b""
        with io.FileIO(path) as file:
            return file.read(HEAD_BYTES)
    except OSError:
        return b""


def _log(error: FileError) -> None:
    logging.getLogger(__name__).warning("%s", error)
