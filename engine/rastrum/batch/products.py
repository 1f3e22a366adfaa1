"""What a run makes of each scan. This part runs in the workers, which only read: the caller writes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar, Protocol

from rastrum.batch.scans import find_ink, find_page
from rastrum.formats.stamps import digest
from rastrum.version import __version__

if TYPE_CHECKING:
    from pathlib import Path

    from rastrum.formats.images import Scan
    from rastrum.page import Page
    from rastrum.settings import Settings

OVERLAY_SUFFIX = ".overlay.jpg"
OVERLAY_PIXELS = 6_000_000


@dataclass(frozen=True)
class MadeFiles:
    data: bytes | None  # None where only the overlay was missing
    overlay: bytes | None = None
    lines: int = 0
    misfit: str = ""  # why the template does not fit


class Product(Protocol):
    suffix: ClassVar[str]

    @property
    def overlay(self) -> bool: ...

    def recipe(self) -> str:
        """Return a digest that is equal whenever the same scan would give the same result."""

    def make(self, scan: Scan, finished: bytes | None, note: str, target: Path) -> MadeFiles:
        """Return the result for `target`, or only the overlay for a `finished` one. The overlay carries the `note`."""


@dataclass(frozen=True)
class Segmentation:
    suffix: ClassVar[str] = ".xml"

    settings: Settings
    format: str = "page"
    overlay: bool = False
    flat: bool = False

    def recipe(self) -> str:
        return digest((__version__, self.settings.fingerprint(), self.format, *["flat"] * self.flat))

    def make(self, scan: Scan, finished: bytes | None, note: str, target: Path) -> MadeFiles:
        from rastrum.formats.pages import parse_page
        from rastrum.page.template_notes import misfit

        page = parse_page(finished) if finished else find_page(self.settings, scan)
        overlay = _overlay(scan, page, note) if self.overlay else None
        return (
            MadeFiles(None, overlay)
            if finished
            else MadeFiles(self.file_for(page, scan, target), overlay, len(page.lines), misfit(page))
        )

    def file_for(self, page: Page, scan: Scan, target: Path) -> bytes:
        from rastrum.formats.pages import page_bytes
        from rastrum.formats.workspaces import image_name_for, with_workspace_id

        data = page_bytes(replace(page, image_name=image_name_for(scan.path, target)), self.format, flat=self.flat)
        return with_workspace_id(data, scan.path, target)


@dataclass(frozen=True)
class Binarization:
    suffix: ClassVar[str] = ".png"
    overlay: ClassVar[bool] = False

    settings: Settings

    def recipe(self) -> str:
        return digest((__version__, self.settings.key("ink")))

    def make(self, scan: Scan, finished: bytes | None, note: str, target: Path) -> MadeFiles:
        from rastrum.formats.pictures import picture_bytes

        return MadeFiles(picture_bytes(~find_ink(self.settings, scan)))


def _overlay(scan: Scan, page: Page, note: str) -> bytes:
    from rastrum.formats.overlay import draw_overlay
    from rastrum.formats.pictures import picture_bytes

    return picture_bytes(draw_overlay(scan.colour(OVERLAY_PIXELS), page), "jpeg", note)
