"""All that a PDF needs of one page."""

from collections.abc import Callable
from dataclasses import dataclass

from rastrum.arrays import Array
from rastrum.exports.pdf.picture import PdfPicture, picture_of, points_a_pixel
from rastrum.exports.pdf.placing import PlacedLine, place_text
from rastrum.formats.images import Scan
from rastrum.page import Page
from rastrum.page.page_notes import turn_of


@dataclass(frozen=True)
class PdfPage:
    size: tuple[int, int]  # in pixels
    scale: float  # points a pixel
    picture: PdfPicture
    lines: list[PlacedLine]
    pixel_aspect: float = 1.0
    turn: int = 0  # degrees clockwise


def pdf_page(scan: Scan, page: Page, pixels: Callable[[], Array]) -> PdfPage:
    size, picture = (scan.width, scan.height), picture_of(scan, pixels)
    return PdfPage(size, points_a_pixel(scan), picture, place_text(page), scan.pixel_aspect, turn_of(page) or 0)
