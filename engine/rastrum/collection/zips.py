"""Unpacking another tool's export. Nothing is written outside the new folder, and no link is made."""

import contextlib
import hashlib
import itertools
import json
import lzma
import os
import re
import shutil
import stat
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from platformdirs import user_data_path

from rastrum.collection.store import STORE
from rastrum.errors import FileError
from rastrum.formats.file_names import name_on_disk
from rastrum.formats.file_system import can_write_in, cause_of, draft_in, move_over
from rastrum.formats.stored_json import read_json, write_json
from rastrum.progress import SILENT, Progress

MAX_MEMBERS = 200_000
MAX_GROWTH = 200  # times the zip's own size
FREE_GROWTH_BYTES = 1 << 30  # up to here any growth is allowed: blank, uncompressed scans pack very well

_ORIGIN = f"{STORE}/unpacked.json"
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1


def is_zip(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return path.suffix.lower() == ".zip" or file.read(4) == b"PK\3\4"
    except OSError:
        return False


def unpack(path: Path, progress: Progress = SILENT, parent: Path | None = None) -> Path:
    """Return a folder with the zip's content, by default beside it.

    If this zip was unpacked there before, that folder is returned as it is, with the corrections made since.
    """
    if parent is None:
        parent = path.parent if can_write_in(path.parent) else user_data_path("rastrum") / "unpacked"
    with _reading(path) as archive:
        members = _checked_members(path, archive)
        listing = [(each.filename, each.CRC, each.file_size) for each in members.values()]
        digest = hashlib.sha256(json.dumps(listing).encode()).hexdigest()
        for number in itertools.count(1):
            folder = parent / (path.stem if number == 1 else f"{path.stem} ({number})")
            if not os.path.lexists(folder):
                break
            with contextlib.suppress(FileError):
                if read_json(folder / _ORIGIN).get("zip") == digest:
                    return folder
        draft = draft_in(parent)
        try:
            draft.mkdir(parents=True)
            _extract(path, archive, members, draft, progress)
            write_json(draft / _ORIGIN, {"zip": digest})
            move_over(draft, folder)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return folder


@contextlib.contextmanager
def _reading(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        _check_count(path)
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError) as error:
        raise FileError(path, f"is a damaged or truncated zip ({error})") from error
    except NotImplementedError as error:
        raise FileError(path, "is packed in a way that Rastrum cannot read; unpack it first") from error
    except OSError as error:
        raise FileError(path, f"cannot be unpacked: {cause_of(error)}") from error


def _check_count(path: Path) -> None:
    """Refuse too many members from the closing record, as `zipfile` would first list them all."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - (1 << 17)))
        _, mark, record = file.read().rpartition(b"PK\6\6")
    if mark and record[52:56] == b"PK\6\7" and int.from_bytes(record[28:36], "little") > MAX_MEMBERS:
        raise _too_many(path)


def _too_many(path: Path) -> FileError:
    return FileError(path, f"holds more than {MAX_MEMBERS:,} files, the limit for a zip")


def _checked_members(path: Path, archive: zipfile.ZipFile) -> dict[tuple[str, ...], zipfile.ZipInfo]:
    if len(archive.infolist()) > MAX_MEMBERS:
        raise _too_many(path)
    members = {}
    for member in archive.infolist():
        name = _name_of(member).replace("\\", "/")
        parts = tuple(part for part in name.split("/") if part not in ("", "."))
        if name.startswith("/") or re.match(r"[A-Za-z]:", name) or any(not part.strip(". ") for part in parts):
            raise FileError(path, f"would write outside its folder ({name[:80]!r}), so it is not unpacked")
        if member.flag_bits & _ENCRYPTED:
            raise FileError(path, "is locked with a password; unpack it first")
        if parts and not (name.endswith("/") or stat.S_ISLNK(member.external_attr >> 16) or "__MACOSX" in parts):
            members[tuple(re.sub(r'[<>:"|?*]', "_", part) for part in parts) if os.name == "nt" else parts] = member
    size = sum(member.file_size for member in members.values())
    if size > max(FREE_GROWTH_BYTES, MAX_GROWTH * path.stat().st_size):
        raise FileError(path, f"would unpack to {size / 1e9:,.1f} GB, past the limit of {MAX_GROWTH} times its size")
    return members


def _name_of(member: zipfile.ZipInfo) -> str:
    """Return the name; macOS and others write UTF-8 without saying so."""
    if not member.flag_bits & _UTF8_NAME:
        with contextlib.suppress(UnicodeError):
            return member.filename.encode("cp437").decode()
    return member.filename


def _extract(
    path: Path,
    archive: zipfile.ZipFile,
    members: dict[tuple[str, ...], zipfile.ZipInfo],
    folder: Path,
    progress: Progress,
) -> None:
    size = sum(member.file_size for member in members.values())
    if size > shutil.disk_usage(folder).free:
        raise FileError(path, f"needs {size / 1e9:,.1f} GB to unpack, and the disk has less free")
    for done, (parts, member) in enumerate(members.items()):
        progress(done / len(members), "Unpacking")
        target = folder.joinpath(*map(name_on_disk, parts))
        target.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(member) as packed, target.open("xb") as file:
            shutil.copyfileobj(packed, file)
