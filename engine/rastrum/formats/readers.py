"""What the readers of images and PDFs have in common."""

from typing import NamedTuple, Protocol

from rastrum.arrays import Array

MAX_PIXELS = 600_000_000  # A0 at 600 dpi has 558 million
MAX_PAGES = 10_000
MAX_PIXEL_ASPECT = 4.5  # a fax reaches about 4; beyond that, a declared resolution is a mistake

Size = tuple[int, int]

TRUNCATED = "is truncated: the end of the file is missing"


class Unreadable(Exception):
    """The cause, in words that follow the file's name."""


class PageHeader(NamedTuple):
    """What is known of an upright page before it is decoded."""

    size: Size
    pixel_aspect: float = 1.0  # a pixel's height over its width


class ScanReader(Protocol):
    page_count: int

    def header(self, index: int) -> PageHeader: ...

    def decode(self, index: int, mode: str, size: Size) -> Array:
        """Return a page upright, in mode "L" or "RGB", at this size."""

    def close(self) -> None: ...


def check_size(size: Size) -> Size:
    width, height = size
    if width < 1 or height < 1:
        raise Unreadable("is damaged: it has no pixels")
    if width * height > MAX_PIXELS:
        raise Unreadable(f"is too large: {width} × {height} pixels, and the limit is {MAX_PIXELS // 10**6} megapixels")
    return size


def check_page_count(count: int) -> int:
    if count < 1:
        raise Unreadable("has no pages")
    if count > MAX_PAGES:
        raise Unreadable(f"has too many pages: the limit is {MAX_PAGES:,} in a file")
    return count
