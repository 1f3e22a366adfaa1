"""Strips for lines that are given in a scan's own pixels."""

from collections.abc import Sequence
from dataclasses import replace

from rastrum.cuts._shared.single_words import word_view
from rastrum.formats.images import Scan
from rastrum.methods import View
from rastrum.page import Line
from rastrum.page.geometry import compose, invert, transform, transform_line
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.words._shared.straightening import strips_of
from rastrum.words._shared.strips import UprightStrip

TALLEST_WORD_IMAGE, WIDEST_WORD_IMAGE = 400, 2000


def is_word_image(scan: Scan) -> bool:
    return scan.height <= TALLEST_WORD_IMAGE and scan.width <= WIDEST_WORD_IMAGE


def view_of(pipeline: Pipeline, settings: Settings) -> View:
    """Return the view of a page, or of a single word's image, which is too small to measure as a page."""
    return word_view(pipeline.scan.grey()) if is_word_image(pipeline.scan) else pipeline.view(settings)


def page_strips(view: View, lines: Sequence[Line]) -> list[tuple[Line, UprightStrip]]:
    """Return each line with its strip, which maps to and from the scan's pixels."""
    to_view = invert(view.to_page)
    strips = strips_of(view, [transform_line(line, to_view) for line in lines])
    return [
        (
            line,
            replace(strip, outline=transform(strip.outline, view.to_page), to_level=compose(strip.to_level, to_view)),
        )
        for line, strip in zip(lines, strips, strict=True)
    ]
