"""Where each scan's result goes, and what may be done with a file that is there already."""

import contextlib
import functools
import hashlib
import itertools
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum
from pathlib import Path

from rastrum.batch.inputs import Placed, absolute
from rastrum.errors import FileError
from rastrum.formats.file_names import readable_name
from rastrum.formats.images import Scan
from rastrum.formats.listing import same_name_key
from rastrum.formats.stamps import digest, read_stamp

MAX_RESULT_BYTES = 1 << 28  # a larger file is none of ours, and is not read


class ResultStatus(Enum):
    MISSING = "is missing"
    STALE = "was made from an earlier scan or with other settings"
    FINISHED = "is finished"
    CHANGED = "was changed after Rastrum wrote it"
    FOREIGN = "was not written by this command"
    TAKEN = "is the result of another scan"


_OURS = (ResultStatus.STALE, ResultStatus.FINISHED, ResultStatus.CHANGED)


class ResultFiles:
    """Gives every page a result file of its own, which is never one of the scans."""

    def __init__(self, suffix: str, recipe: str, files: Sequence[Placed]) -> None:
        self._suffix, self._recipe = suffix, recipe
        self._claimed = {_key(file) for file, _ in files if file.suffix.lower() == suffix}
        uses = Counter(same_name_key(str(file.parent / file.stem)) for file, _ in files)
        self._shared_stems = {stem for stem in uses if uses[stem] > 1}

    def claim(self, scan: Scan, folder: Path) -> tuple[Path, ResultStatus]:
        """Return the page's result file. a.jpg beside a.tif gets a.jpg.xml, unless a.xml is its result already."""
        stems = _stems(scan)
        if same_name_key(str(scan.path.parent / scan.path.stem)) in self._shared_stems:
            short = next(stems)
            if self.standing(scan, folder / (short + self._suffix)) in _OURS:
                stems = _stems(scan)
        for stem in stems:
            path = folder / (stem + self._suffix)
            if (key := _key(path)) not in self._claimed and (
                standing := self.standing(scan, path)
            ) != ResultStatus.TAKEN:
                self._claimed.add(key)
                return path, standing
        raise AssertionError("there is no end to the stems")

    def standing(self, scan: Scan, path: Path) -> ResultStatus:
        if not os.path.lexists(path):
            return ResultStatus.MISSING
        stamp, is_intact = read_stamp(read_result(path))
        if stamp is None:
            return ResultStatus.FOREIGN
        is_same = stamp.status == status_of(scan) or stamp.content == content_of(scan)
        if not is_same and stamp.place != place_of(scan, path):
            return ResultStatus.TAKEN
        if not is_intact:
            return ResultStatus.CHANGED
        return ResultStatus.FINISHED if is_same and stamp.recipe == self._recipe else ResultStatus.STALE


def read_result(path: Path, limit: int = -1) -> bytes:
    """Return the file's content, or nothing if it cannot be one of ours."""
    with contextlib.suppress(OSError):
        if path.is_file() and path.stat().st_size <= MAX_RESULT_BYTES:
            with path.open("rb") as file:
                return file.read(limit)
    return b""


def place_of(scan: Scan, result: Path) -> str:
    try:
        way = Path(os.path.relpath(scan.path.parent.resolve() / scan.path.name, result.parent.resolve()))
    except ValueError:  # on another drive
        way = absolute(scan.path)
    return digest((readable_name(way.as_posix()), scan.index))


def status_of(scan: Scan) -> str:
    return digest((_status(scan.path), readable_name(scan.path.name), scan.index))


def content_of(scan: Scan) -> str:
    """Return a digest of the scan's bytes. Its name counts too, because the result holds it."""
    return digest((_file_digest(scan.path, _status(scan.path)), readable_name(scan.path.name), scan.index))


def _status(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


@functools.lru_cache(maxsize=4)  # the pages of a PDF share one
def _file_digest(path: Path, _status: tuple[int, ...]) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error


def _stems(scan: Scan) -> Iterator[str]:
    number = f"-{scan.index + 1:04}" if scan.page_count > 1 else ""
    yield scan.path.stem + number
    yield scan.path.name + number
    for copy in itertools.count(2):
        yield f"{scan.path.name}~{copy}{number}"


def _key(path: Path) -> str:
    return same_name_key(os.path.realpath(path))
