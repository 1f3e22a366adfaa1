"""Reading scans: every page of an image file or PDF, upright and in 8 bits."""

import logging
import stat
import struct
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from rastrum.arrays import Array, Colour, Grey
from rastrum.errors import FileError
from rastrum.formats.readers import TRUNCATED, ImageReader, Size, Unreadable
from rastrum.formats.signatures import HEAD_BYTES, kind_of

LARGE_PIXELS = 100_000_000

# Threads take turns at large scans, since each decoding may hold gigabytes.
_LARGE_TURN = threading.Lock()


@dataclass(frozen=True)
class Scan:
    """One page of an image file, with its upright size. Pixels are decoded only when asked for, in any thread."""

    path: Path
    width: int
    height: int
    index: int = 0
    page_count: int = 1

    def grey(self, max_pixels: int | None = None) -> Grey:
        """Return the upright page in grey, scaled down if it has more than `max_pixels`."""
        return self._decode("L", max_pixels)

    def colour(self, max_pixels: int | None = None) -> Colour:
        """Return the upright page in RGB, at the same size as `grey`."""
        return self._decode("RGB", max_pixels)

    def error(self, cause: str) -> FileError:
        """Return an error that names the file and, if it has several, this page."""
        return FileError(self.path, f"page {self.index + 1}: {cause}" if self.page_count > 1 else cause)

    def _decode(self, mode: str, max_pixels: int | None) -> Array:
        scale = min(1.0, (max_pixels / (self.width * self.height)) ** 0.5) if max_pixels else 1.0
        size = max(1, round(self.width * scale)), max(1, round(self.height * scale))
        turn = _LARGE_TURN if self.width * self.height > LARGE_PIXELS else nullcontext()
        try:
            with turn, _reading(self.path) as reader:
                if self.index >= reader.page_count or reader.size(self.index) != (self.width, self.height):
                    raise Unreadable("has changed since it was opened")
                return reader.decode(self.index, mode, size)
        except FileError as error:
            raise self.error(error.cause) from error


def open_scans(path: str | PathLike[str]) -> list[Scan]:
    """Return every page of an image file or PDF, from its header alone.

    A bad page among good ones keeps its place, and raises when its pixels are asked for.
    """
    with _reading(Path(path)) as reader:
        sizes = _sizes(reader)
    return [Scan(Path(path), *size, index, len(sizes)) for index, size in enumerate(sizes)]


def open_scan(path: str | PathLike[str], index: int = 0) -> Scan:
    """Return one page of an image file or PDF, counted from 0."""
    with _reading(Path(path)) as reader:
        if not 0 <= index < reader.page_count:
            raise Unreadable(f"has no page {index + 1}: it has {reader.page_count}")
        return Scan(Path(path), *reader.size(index), index, reader.page_count)


def _sizes(reader: ImageReader) -> list[Size]:
    sizes: list[Size | None] = []
    first_error = None
    for index in range(reader.page_count):
        try:
            sizes.append(reader.size(index))
        except Exception as error:
            sizes.append(None)
            first_error = first_error or error
    stand_in = next(filter(None, sizes), None)
    if stand_in is None:
        raise first_error or Unreadable("has no pages")
    return [size or stand_in for size in sizes]


@contextmanager
def _reading(path: Path) -> Iterator[ImageReader]:
    """Yield the reader for a file's content, and turn all that it raises into a `FileError`."""
    try:
        with closing(_reader_for(path)) as reader:
            yield reader
    except Exception as error:  # decoders raise errors of every kind at damaged files
        if not isinstance(error, Unreadable):
            logging.getLogger(__name__).info("%s: %r", path, error)
        raise FileError(path, _cause(error)) from error


def _reader_for(path: Path) -> ImageReader:
    mode = path.stat().st_mode
    if not stat.S_ISREG(mode):
        raise Unreadable("is a folder" if stat.S_ISDIR(mode) else "is not an ordinary file")
    with path.open("rb") as file:
        head = file.read(HEAD_BYTES)
    if not head:
        raise Unreadable("is empty")
    kind = kind_of(head) or ("PDF" if b"%PDF-" in head else None)
    if kind is None:
        if head.startswith(b"version https://git-lfs"):
            raise Unreadable("is only a Git LFS pointer; fetch the scan itself")
        raise Unreadable("is not an image or PDF in a format that Rastrum reads")
    if kind == "PDF":
        from rastrum.formats.pdf import PdfReader

        return PdfReader(path)
    from rastrum.formats.raster import RasterReader

    return RasterReader(path, kind)


def _cause(error: Exception) -> str:
    if isinstance(error, Unreadable):
        return str(error)
    if isinstance(error, FileNotFoundError):
        return "does not exist"
    if isinstance(error, OSError) and error.strerror:
        return f"cannot be read: {error.strerror}"
    if isinstance(error, MemoryError):
        return "there is not enough memory to decode it"
    detail = " ".join(str(error).split())
    if isinstance(error, struct.error) or any(words in detail.lower() for words in ("truncated", "end of file")):
        return TRUNCATED
    return f"is damaged or truncated ({detail or type(error).__name__})"
