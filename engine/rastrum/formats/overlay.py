"""A page's shapes drawn over its scan."""

from collections.abc import Iterable

import cv2
import numpy as np

from rastrum.arrays import Array, Colour
from rastrum.formats.images import Scan
from rastrum.formats.pictures import picture_bytes
from rastrum.page import Page, Points

MAX_PIXELS = 12_000_000

# From Okabe and Ito's palette, which colour-blind people can tell apart.
REGION = (0, 158, 115)
LINES = ((86, 180, 233), (230, 159, 0))  # by turns, so that neighbours differ
BASELINE = (0, 84, 178)
WORD = (204, 90, 167)
DOUBT = (213, 60, 0)

_TINT = 0.22


def overlay_bytes(scan: Scan, page: Page) -> bytes:
    """Return the overlay as a JPEG file, smaller than the scan if that is huge."""
    return picture_bytes(draw_overlay(scan.colour(MAX_PIXELS), page), "jpeg", "overlay")


def draw_overlay(pixels: Array, page: Page) -> Colour:
    """Return a copy of the page's grey or colour picture, of any size, with its shapes and reading order."""
    picture = cv2.cvtColor(pixels, cv2.COLOR_GRAY2RGB) if pixels.ndim == 2 else pixels.copy()
    zoom = picture.shape[1] / page.width if page.width else 1.0
    pen = max(1, round(max(picture.shape[:2]) / 1500))

    def scaled(shapes: Iterable[Points]) -> list[Array]:
        return [(np.array(shape) * zoom).round().astype(np.int32) for shape in shapes if shape]

    outlines = scaled(line.outline for line in page.lines)
    tinted = picture.copy()
    for number, outline in enumerate(outlines):
        cv2.fillPoly(tinted, [outline], LINES[number % 2])
    cv2.addWeighted(tinted, _TINT, picture, 1 - _TINT, 0, picture)
    for shapes, is_closed, colour, width in (
        (outlines[::2], True, LINES[0], max(1, pen // 2)),
        (outlines[1::2], True, LINES[1], max(1, pen // 2)),
        (scaled(glyph.outline for word in page.words for glyph in word.glyphs), True, WORD, 1),
        (scaled(word.outline for word in page.words), True, WORD, pen),
        (scaled(region.outline for region in page.regions), True, REGION, pen + 1),
        (scaled(line.baseline for line in page.lines), False, BASELINE, pen + 1),
        (scaled(doubt.baseline for doubt in page.doubts), False, DOUBT, pen + 1),
    ):
        cv2.polylines(picture, shapes, is_closed, colour, width, cv2.LINE_AA)
    for number, start in enumerate(scaled(line.baseline[:1] or line.outline[:1] for line in page.lines), 1):
        _draw_number(picture, number, start[0], pen)
    return picture


def _draw_number(picture: Colour, number: int, start: Array, pen: int) -> None:
    font, size = cv2.FONT_HERSHEY_SIMPLEX, 0.4 * pen
    (width, height), _ = cv2.getTextSize(str(number), font, size, pen)
    left, bottom = max(pen, int(start[0]) - width - 4 * pen), int(start[1])
    cv2.rectangle(
        picture, (left - pen, bottom - height - 2 * pen), (left + width + pen, bottom + 2 * pen), BASELINE, -1
    )
    cv2.putText(picture, str(number), (left, bottom), font, size, (255, 255, 255), pen, cv2.LINE_AA)
