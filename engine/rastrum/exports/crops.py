"""Pictures of single lines, words and characters, each beside its text as kraken's `ketos` reads them."""

from collections.abc import Iterator

import numpy as np

from rastrum.arrays import Array
from rastrum.exports.elements import NumberedElement, elements_of
from rastrum.formats.markup.points import outline_of
from rastrum.formats.pictures import picture_bytes
from rastrum.page import Line, Page
from rastrum.page.geometry import as_array, as_points, direction
from rastrum.page.straighten import straighten_line

TEXT_SUFFIX = ".gt.txt"

_NEARLY_LEVEL = np.cos(np.radians(8))  # such a word is cut out as it stands, and keeps its pixels


def crop_files(pixels: Array, page: Page, level: str, stem: str, height: int | None) -> Iterator[tuple[str, bytes]]:
    """Yield names and contents. An element without a transcription has no text file."""
    for placed in elements_of(page):
        if placed.level == level and (line := _as_line(placed, page)):
            name = "_".join([stem, f"l{placed.numbers[1]:04}", *map("{}{:02}".format, "wg", placed.numbers[2:])])
            yield f"{name}.png", picture_bytes(straighten_line(pixels, line, height).pixels)
            if text := " ".join(placed.text.splitlines()).strip():
                yield name + TEXT_SUFFIX, text.encode(errors="replace") + b"\n"


def _as_line(placed: NumberedElement, page: Page) -> Line | None:
    """Return the element as a line to straighten, unless nothing of it is on the scan."""
    element = placed.element
    points = as_array((*outline_of(element), *(element.baseline if isinstance(element, Line) else ())))
    if len(points) < 2 or not np.ptp(points, axis=0).any():
        return None
    if (points.max(axis=0) < 0).any() or (points.min(axis=0) >= (page.width, page.height)).any():
        return None
    if isinstance(element, Line):
        return element
    along = direction(placed.line.baseline) if placed.line and placed.line.baseline else np.array([1.0, 0.0])
    along = np.array([1.0, 0.0]) if along[0] > _NEARLY_LEVEL else along
    return Line(outline=as_points(points), baseline=as_points([points[0], points[0] + 2 * along]))
