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
from rastrum.formats.file_system import cause_of, is_path_too_long
from rastrum.formats.readers import TRUNCATED, PageHeader, ScanReader, Size, Unreadable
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
    pixel_aspect: float = 1.0  # a pixel's height over its width: about 2 in a fax of normal resolution

    def grey(self, max_pixels: int | None = None, *, square: bool = False) -> Grey:
        """Return the upright page in grey, scaled down if it has more than `max_pixels`.

        With `square`, a page whose pixels are not square is stretched to the shape of its paper.
        """
        return self._decode("L", self._size_within(max_pixels, square))

    def colour(self, max_pixels: int | None = None, *, square: bool = False) -> Colour:
        """Return the upright page in sRGB, at the same size as `grey`."""
        return self._decode("RGB", self._size_within(max_pixels, square))

    def error(self, cause: str) -> FileError:
        """Return an error that names the file and, if it has several, this page."""
        return FileError(self.path, f"page {self.index + 1}: {cause}" if self.page_count > 1 else cause)

    def _size_within(self, max_pixels: int | None, square: bool) -> Size:
        aspect = self.pixel_aspect if square else 1.0
        width, height = self.width * max(1.0, 1 / aspect), self.height * max(1.0, aspect)
        scale = min(1.0, (max_pixels / (width * height)) ** 0.5) if max_pixels else 1.0
        return max(1, round(width * scale)), max(1, round(height * scale))

    def _decode(self, mode: str, size: Size) -> Array:
        import cv2

        decoded = min(size[0], self.width), min(size[1], self.height)
        turn = _LARGE_TURN if self.width * self.height > LARGE_PIXELS else nullcontext()
        try:
            with turn, _reading(self.path) as reader:
                if self.index >= reader.page_count or reader.header(self.index).size != (self.width, self.height):
                    raise Unreadable("has changed since it was opened")
                pixels = reader.decode(self.index, mode, decoded)
        except FileError as error:
            raise self.error(error.cause) from error
        return pixels if decoded == size else cv2.resize(pixels, size, interpolation=cv2.INTER_LINEAR)


def open_scans(path: str | PathLike[str]) -> list[Scan]:
    """Return every page of an image file or PDF, from its header alone.

    A bad page among good ones keeps its place, and raises when its pixels are asked for.
    """
    with _reading(Path(path)) as reader:
        headers = _headers(reader)
    return [Scan(Path(path), *size, index, len(headers), aspect) for index, (size, aspect) in enumerate(headers)]


def open_scan(path: str | PathLike[str], index: int = 0) -> Scan:
    """Return one page of an image file or PDF, counted from 0."""
    with _reading(Path(path)) as reader:
        if not 0 <= index < reader.page_count:
            raise Unreadable(f"has no page {index + 1}: it has {reader.page_count}")
        size, aspect = reader.header(index)
        return Scan(Path(path), *size, index, reader.page_count, aspect)


def _headers(reader: ScanReader) -> list[PageHeader]:
    headers: list[PageHeader | None] = []
    first_error = None
    for index in range(reader.page_count):
        try:
            headers.append(reader.header(index))
        except Exception as error:
            headers.append(None)
            first_error = first_error or error
    stand_in = next(filter(None, headers), None)
    if stand_in is None:
        raise first_error or Unreadable("has no pages")
    return [header or stand_in for header in headers]


@contextmanager
def _reading(path: Path) -> Iterator[ScanReader]:
    """Yield the reader for a file's content, and turn all that it raises into a `FileError`."""
    try:
        with closing(_reader_for(path)) as reader:
            yield reader
    except Exception as error:  # decoders raise errors of every kind at damaged files
        if not isinstance(error, Unreadable):
            logging.getLogger(__name__).info("%s: %r", path, error)
        raise FileError(path, _cause(error)) from error


def _reader_for(path: Path) -> ScanReader:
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
    if kind == "TIFF":
        from rastrum.formats.tiff_reader import TiffReader

        return TiffReader(path)
    from rastrum.formats.raster import RasterReader

    return RasterReader(path, kind)


def _cause(error: Exception) -> str:
    if isinstance(error, Unreadable):
        return str(error)
    if isinstance(error, FileNotFoundError) and not is_path_too_long(error):
        return "does not exist"
    if isinstance(error, OSError) and error.strerror:
        return f"cannot be read: {cause_of(error)}"
    if isinstance(error, MemoryError):
        return "there is not enough memory to decode it"
    detail = " ".join(str(error).split())
    if isinstance(error, struct.error) or any(words in detail.lower() for words in ("truncated", "end of file")):
        return TRUNCATED
    return f"is damaged or truncated ({detail or type(error).__name__})"
