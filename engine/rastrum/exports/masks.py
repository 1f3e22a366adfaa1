"""Masks of a page, and the page with nothing on it but its writing. All have the scan's own size."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import cv2
import numpy as np

from rastrum.arrays import Array, Colour, Mask
from rastrum.formats.images import Scan
from rastrum.formats.markup.points import outline_of
from rastrum.formats.pictures import picture_bytes
from rastrum.imaging.polarity import is_negative
from rastrum.page import Element, Page
from rastrum.page.geometry import as_array
from rastrum.pipeline import WORKING_PIXELS, Pipeline
from rastrum.settings import Settings

MOSTLY = 0.6  # of a stroke must lie within lines for all of it to count as writing
_PAPER_STEP = 8


class Masks:
    def __init__(self, scan: Scan, page: Page, settings: Settings) -> None:
        self._scan, self._page = scan, page
        self._view = Pipeline(scan).view(settings)

    def files(self, stem: str) -> Iterator[tuple[str, bytes]]:
        """Yield ink and writing in black on white, and lines and regions as their numbers in 16 bits."""
        size = self._scan.width, self._scan.height
        yield f"{stem}.ink.png", picture_bytes(~_resized(self._view.ink, size))
        yield f"{stem}.text.png", picture_bytes(~_resized(self._writing, size))
        yield f"{stem}.lines.png", picture_bytes(_numbered(self._page.lines, size, 1.0))
        yield f"{stem}.regions.png", picture_bytes(_numbered(self._page.regions, size, 1.0))

    def cleaned(self, colour: Colour) -> Colour:
        """Return the writing in its own colours, as if it stood on white paper."""
        size, view = (self._scan.width, self._scan.height), self._view
        reach = 2 * max(1, round(view.scale.stroke_width / 2)) + 1  # for soft edges, and hairlines that the mask lost
        near = cv2.dilate(self._writing.view(np.uint8), cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (reach, reach)))
        cleaned = 255 - colour if is_negative(self._scan.grey(WORKING_PIXELS)) else colour.copy()
        small = cv2.resize(cleaned, (view.width // _PAPER_STEP + 1, view.height // _PAPER_STEP + 1))
        paper = cv2.medianBlur(small, 2 * int(np.clip(view.scale.line_spacing / _PAPER_STEP / 2, 3, 30)) + 1)
        for channel in range(3):
            shade = cv2.resize(np.maximum(paper[..., channel], 1), size)
            cleaned[..., channel] = cv2.divide(np.ascontiguousarray(cleaned[..., channel]), shade, scale=255)
        np.copyto(cleaned, 255, where=~_resized(near > 0, size)[..., None])
        return cleaned

    @cached_property
    def _writing(self) -> Mask:
        """What the text method keeps of the ink; on a page with lines, only what belongs to one."""
        view = self._view
        if not self._page.lines:
            return np.ascontiguousarray(view.text)
        inside = _numbered(self._page.lines, (view.width, view.height), 1 / view.to_page.diagonal()) > 0
        count, labels = cv2.connectedComponents(view.text.astype(np.uint8))
        within, whole = (np.bincount(labels[mask], minlength=count) for mask in (view.text & inside, view.text))
        return view.text & (inside | (within >= MOSTLY * whole)[labels])


def _numbered(elements: Sequence[Element], size: tuple[int, int], zoom: float | Array) -> Array:
    numbers = np.zeros(size[::-1], np.uint16)
    for number, element in enumerate(elements, 1):
        if outline := outline_of(element):
            cv2.fillPoly(numbers, [(as_array(outline) * zoom).round().astype(np.int32)], number)
    return numbers


def _resized(mask: Mask, size: tuple[int, int]) -> Mask:
    return mask if mask.shape[::-1] == size else cv2.resize(mask * np.uint8(255), size) > 127
