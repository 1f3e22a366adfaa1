"""Finding the pages of a TIFF file. Pillow would parse every earlier page to reach one."""

import functools
import io
import struct
from pathlib import Path

from rastrum.formats.readers import MAX_PAGES, check_page_count

_NEW_SUBFILE_TYPE = 254
_THUMBNAIL_OR_MASK = 0b101


def page_headers(path: Path) -> tuple[bytes, ...]:
    """Return for each page the header that the file would have if it began there. Thumbnails are no pages."""
    status = path.stat()
    return _page_headers(path, status.st_size, status.st_mtime_ns)


class FromPage(io.BufferedReader):
    """A TIFF file, read with one of those headers in place of its own."""

    def __init__(self, path: Path, header: bytes) -> None:
        super().__init__(io.FileIO(path))
        self._header = header

    def read(self, size: int | None = -1, /) -> bytes:
        replaced = self._header[self.tell() :]
        data = super().read(size)
        return replaced[: len(data)] + data[len(replaced) :] if replaced else data


@functools.lru_cache(maxsize=4)
def _page_headers(path: Path, size: int, _modified: int) -> tuple[bytes, ...]:
    with path.open("rb") as file:
        start = file.read(4)
        order = "<" if start.startswith(b"II") else ">"
        is_big = b"+" in start
        start += file.read(4 * is_big)
        pointer, count, entry_bytes = ("Q", "Q", 20) if is_big else ("I", "H", 12)

        def read(layout: str) -> tuple[int, ...]:
            return struct.unpack(order + layout, file.read(struct.calcsize(order + layout)))

        is_page: dict[int, bool] = {}
        (offset,) = read(pointer)
        pages = 0
        while offset and offset not in is_page and pages <= MAX_PAGES and len(is_page) < 10 * MAX_PAGES:
            is_page[offset] = True  # one that lies past the end stays a page, to be named as truncated
            try:
                file.seek(min(offset, size))
                (entries,) = read(count)
                tag, value_type, _ = read(f"HH{pointer}")  # tags are sorted, and none comes before this one
                if tag == _NEW_SUBFILE_TYPE:
                    is_page[offset] = not read("H" if value_type == 3 else "I")[0] & _THUMBNAIL_OR_MASK
                pages += is_page[offset]
                file.seek(min(offset + struct.calcsize(count) + entries * entry_bytes, size))
                (offset,) = read(pointer)
            except struct.error:
                break
    offsets = [offset for offset in is_page if is_page[offset]] or list(is_page)
    check_page_count(len(offsets))
    return tuple(start + struct.pack(order + pointer, offset) for offset in offsets)
