"""A page whose way up a person has set. Neither the scan nor the coordinates in its file are turned."""

from collections.abc import Hashable
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.formats.images import Scan
from rastrum.formats.resizing import moved
from rastrum.methods.painted import Paint
from rastrum.page import Page, Point, Points
from rastrum.page.page_notes import turn_of, with_turn
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

_SHAPES = {"outline", "baseline", "points"}
_PARTS = {"regions", "tables", "doubts", "lines", "words", "glyphs", "row_separators", "column_separators"}


@dataclass(frozen=True, kw_only=True)
class TurnedScan(Scan):
    """A scan as it is once turned clockwise, by no degrees if it is known to be upright."""

    original: Scan
    degrees: int

    def grey(self, max_pixels: int | None = None, *, square: bool = False) -> Array:
        return turned_pixels(self.original.grey(max_pixels, square=square), self.degrees)

    def colour(self, max_pixels: int | None = None, *, square: bool = False) -> Array:
        return turned_pixels(self.original.colour(max_pixels, square=square), self.degrees)


@dataclass(frozen=True)
class _TurnedPaint:
    original: Paint
    degrees: int

    def version(self) -> Hashable:
        return self.original.version()

    def text_and_other(self, size: tuple[int, int]) -> tuple[Mask, Mask]:
        text, other = self.original.text_and_other((size[1], size[0]) if self.degrees % 180 else size)
        return turned_pixels(text, self.degrees), turned_pixels(other, self.degrees)


def turned_scan(scan: Scan, degrees: int) -> TurnedScan:
    if degrees % 180:
        width, height, aspect = scan.height, scan.width, 1 / scan.pixel_aspect
    else:
        width, height, aspect = scan.width, scan.height, scan.pixel_aspect
    return TurnedScan(scan.path, width, height, scan.index, scan.page_count, aspect, original=scan, degrees=degrees)


def as_turned(scan: Scan, page: Page) -> tuple[Scan, Page]:
    """Return a scan, and its page as just read, the way up that a person has set."""
    degrees, right, bottom = turn_of(page) or 0, scan.width - 1, scan.height - 1
    if not degrees:
        return scan, page

    def move(point: Point) -> Point:
        x, y = point
        return {90: (bottom - y, x), 180: (right - x, bottom - y), 270: (y, right - x)}[degrees]

    turned = turned_scan(scan, degrees)
    return turned, with_turn(moved(page, move, turned.width, turned.height), 0)


def segment_turned(scan: TurnedScan, settings: Settings, paint: Paint | None, progress: Progress = SILENT) -> Page:
    """Return the page in the pixels of the scan as it is stored."""
    from rastrum.pipeline import Pipeline

    if settings.lines == "net":  # the one method that would judge for itself which way is up
        settings = replace(settings, values={**settings.values, "lines.turning": False})
    fresh = Pipeline(scan, paint=paint and _TurnedPaint(paint, scan.degrees)).segment(settings, progress)
    return _turned_back(fresh, scan) if scan.degrees else fresh


def turned_pixels(pixels: Array, degrees: int) -> Array:
    return np.ascontiguousarray(np.rot90(pixels, -degrees // 90))


def _turned_back(fresh: Page, scan: TurnedScan) -> Page:
    right, bottom = scan.original.width - 1, scan.original.height - 1

    def back(points: Points) -> Points:
        if scan.degrees == 180:
            return tuple((right - x, bottom - y) for x, y in points)
        return tuple((y, bottom - x) if scan.degrees == 90 else (right - y, x) for x, y in points)

    def restored(part: Any) -> Any:
        own = {each.name for each in fields(part)}
        shapes: dict[str, Any] = {name: back(getattr(part, name)) for name in own & _SHAPES}
        return replace(part, **shapes, **{name: tuple(map(restored, getattr(part, name))) for name in own & _PARTS})

    return replace(restored(fresh), width=scan.original.width, height=scan.original.height)
