"""What a run makes of each scan. This part runs in the workers, which only read: the caller writes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Protocol

from rastrum.batch.scans import find_ink, find_page
from rastrum.formats.stamps import digest
from rastrum.version import __version__

if TYPE_CHECKING:
    from rastrum.formats.images import Scan
    from rastrum.page import Page
    from rastrum.settings import Settings

OVERLAY_SUFFIX = ".overlay.jpg"
OVERLAY_PIXELS = 6_000_000


@dataclass(frozen=True)
class Made:
    data: bytes | None  # None where only the overlay was missing
    overlay: bytes | None = None
    lines: int = 0


class Product(Protocol):
    suffix: ClassVar[str]

    @property
    def overlay(self) -> bool: ...

    def recipe(self) -> str:
        """Return a digest that is equal whenever the same scan would give the same result."""

    def make(self, scan: Scan, finished: bytes | None, note: str) -> Made:
        """Return the result, or only the overlay for a `finished` one. The overlay carries the `note`."""


@dataclass(frozen=True)
class Segmentation:
    suffix: ClassVar[str] = ".xml"

    settings: Settings
    format: str = "page"
    overlay: bool = False

    def recipe(self) -> str:
        return digest((__version__, self.settings.fingerprint(), self.format))

    def make(self, scan: Scan, finished: bytes | None, note: str) -> Made:
        from rastrum.formats.pages import page_bytes, parse_page

        page = parse_page(finished) if finished else find_page(self.settings, scan)
        overlay = _overlay(scan, page, note) if self.overlay else None
        return Made(None, overlay) if finished else Made(page_bytes(page, self.format), overlay, len(page.lines))


@dataclass(frozen=True)
class Binarization:
    suffix: ClassVar[str] = ".png"
    overlay: ClassVar[bool] = False

    settings: Settings

    def recipe(self) -> str:
        return digest((__version__, self.settings.key("ink")))

    def make(self, scan: Scan, finished: bytes | None, note: str) -> Made:
        from rastrum.formats.pictures import picture_bytes

        return Made(picture_bytes(~find_ink(self.settings, scan)))


def _overlay(scan: Scan, page: Page, note: str) -> bytes:
    from rastrum.formats.overlay import draw_overlay
    from rastrum.formats.pictures import picture_bytes

    return picture_bytes(draw_overlay(scan.colour(OVERLAY_PIXELS), page), "jpeg", note)
