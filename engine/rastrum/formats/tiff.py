"""Finding the pages of a TIFF file. Pillow would parse every earlier page to reach one, and count thumbnails."""

import functools
import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from rastrum.formats.readers import MAX_PAGES, Unreadable, check_page_count

MAX_DIRECTORIES = 10 * MAX_PAGES
THUMBNAIL_SIDE = 320

_NEW_SUBFILE_TYPE, _SUBFILE_TYPE, _WIDTH, _HEIGHT = 254, 255, 256, 257
_PHOTOMETRIC, _ORIENTATION, _SUB_DIRECTORIES = 262, 274, 330
_FIRST_ENTRIES = 64  # tags are sorted, so these hold all of the above
_NUMBER_TYPES = {1: "B", 3: "H", 4: "I", 13: "I", 16: "Q", 18: "Q"}
_SENSOR_DATA = (32803, 34892)  # a colour filter array, and linear raw
_CAMERA_RAW = "is a camera's raw file; develop it, and save it as TIFF or JPEG"


class TiffPageStart(NamedTuple):
    header: bytes  # what the file would begin with if this were its first page
    outer_orientation: int = 1  # that of the thumbnail under which the page is stored


def page_headers(path: Path) -> tuple[TiffPageStart, ...]:
    """Return where each page begins. Thumbnails are no pages."""
    status = path.stat()
    return _page_headers(path, status.st_size, status.st_mtime_ns)


class TiffPageFile(io.BufferedReader):
    """A TIFF file, read with one page's header in place of its own."""

    def __init__(self, path: Path, header: bytes) -> None:
        super().__init__(io.FileIO(path))
        self._header = header

    def read(self, size: int | None = -1, /) -> bytes:
        replaced = self._header[self.tell() :]
        data = super().read(size)
        return replaced[: len(data)] + data[len(replaced) :] if replaced else data


@dataclass(frozen=True)
class _TiffDirectory:
    offset: int
    tags: dict[int, tuple[int, ...]]  # empty past the file's end, where it stays a page to be named as truncated

    def value(self, tag: int, default: int = 0) -> int:
        return self.tags.get(tag, (default,))[0]

    @property
    def pixels(self) -> int:
        return self.value(_WIDTH) * self.value(_HEIGHT)

    @property
    def is_page(self) -> bool:
        """Whether it is marked neither as a smaller copy nor as a mask."""
        return not self.value(_NEW_SUBFILE_TYPE) & 0b101 and self.value(_SUBFILE_TYPE) != 2

    def is_thumbnail_of(self, other: "_TiffDirectory") -> bool:
        width, height = self.value(_WIDTH), self.value(_HEIGHT)
        is_small = 0 < 16 * self.pixels <= other.pixels and max(width, height) <= THUMBNAIL_SIDE
        return is_small and abs(width * other.value(_HEIGHT) / other.value(_WIDTH) - height) <= 2


class _TiffDirectories:
    """Reads each directory at most once, as offsets may lead in a circle."""

    def __init__(self, file: IO[bytes], size: int) -> None:
        self._file, self._size = file, size
        self._seen: set[int] = set()
        self._start = file.read(4)
        self._order = "<" if self._start.startswith(b"II") else ">"
        is_big = b"+" in self._start
        self._start += file.read(4 * is_big)
        self._pointer, self._count, self._entry = ("Q", "Q", "HHQ8s") if is_big else ("I", "H", "HHI4s")
        (self.first,) = self._read(len(self._start), self._pointer)

    def header(self, directory: _TiffDirectory) -> bytes:
        return self._start + struct.pack(self._order + self._pointer, directory.offset)

    def chain(self, offset: int) -> Iterator[_TiffDirectory]:
        while offset and offset not in self._seen and len(self._seen) < MAX_DIRECTORIES:
            self._seen.add(offset)
            tags: dict[int, tuple[int, ...]] = {}
            try:
                (count,) = self._read(offset, self._count)
                start = offset + self._bytes(self._count)
                entries = self._file.read(min(count, _FIRST_ENTRIES) * self._bytes(self._entry))
                tags = dict(self._numbers(entries))
                (following,) = self._read(start + count * self._bytes(self._entry), self._pointer)
            except struct.error:
                following = 0
            yield _TiffDirectory(offset, tags)
            offset = following

    def _numbers(self, entries: bytes) -> Iterator[tuple[int, tuple[int, ...]]]:
        for tag, kind, count, field in struct.iter_unpack(self._order + self._entry, entries):
            if tag <= _SUB_DIRECTORIES and kind in _NUMBER_TYPES and count:
                layout = f"{min(count, 16)}{_NUMBER_TYPES[kind]}"
                if self._bytes(layout) <= len(field):
                    yield tag, struct.unpack_from(self._order + layout, field)
                elif tag == _SUB_DIRECTORIES:
                    yield tag, self._read(struct.unpack(self._order + self._pointer, field)[0], layout)

    def _read(self, offset: int, layout: str) -> tuple[int, ...]:
        self._file.seek(min(offset, self._size))
        return struct.unpack(self._order + layout, self._file.read(self._bytes(layout)))

    def _bytes(self, layout: str) -> int:
        return struct.calcsize(self._order + layout)


@functools.lru_cache(maxsize=4)
def _page_headers(path: Path, size: int, _modified: int) -> tuple[TiffPageStart, ...]:
    with path.open("rb") as file:
        if file.read(11)[8:] == b"CR\x02":  # Canon's, whose previews are not marked as such
            raise Unreadable(_CAMERA_RAW)
        file.seek(0)
        directories = _TiffDirectories(file, size)
        outer = list(directories.chain(directories.first))
        images = [(_full_image(each, directories), each) for each in outer]
    if any(image.value(_PHOTOMETRIC) in _SENSOR_DATA for image, _ in images):
        raise Unreadable(_CAMERA_RAW)
    pages = [(image, above) for image, above in images if image.is_page]
    if not pages and any(_SUB_DIRECTORIES in each.tags for each in outer):
        raise Unreadable("holds only previews, and not the full image")
    pages = pages or images  # some programs mark every page as a smaller copy
    if len(pages) == 2:  # and others do not mark their thumbnail
        pages = [page for page, other in (pages, pages[::-1]) if not page[0].is_thumbnail_of(other[0])]
    check_page_count(len(pages))
    return tuple(
        TiffPageStart(directories.header(image), 1 if _ORIENTATION in image.tags else above.value(_ORIENTATION, 1))
        for image, above in pages
    )


def _full_image(directory: _TiffDirectory, directories: _TiffDirectories) -> _TiffDirectory:
    """Cameras put a thumbnail first, and the image itself in a directory under it."""
    inner = [each for offset in directory.tags.get(_SUB_DIRECTORIES, ()) for each in directories.chain(offset)]
    return max([directory, *inner], key=lambda each: (each.is_page, each.pixels))
