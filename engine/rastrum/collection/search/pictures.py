"""Where a match lies on its page, and a picture of the writing around it."""

from collections.abc import Sequence
from dataclasses import dataclass
from unicodedata import bidirectional

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.collection.entry import Entry
from rastrum.collection.search.matching import TextMatch
from rastrum.page import Element, Line, Page, Points
from rastrum.page.edits.shapes import line_area
from rastrum.page.edits.texts import spelling
from rastrum.page.geometry import as_array, as_points
from rastrum.page.straighten import straighten_line

DECODED_PIXELS = 4_000_000


@dataclass(frozen=True, eq=False)
class MatchPicture:
    pixels: Array  # the whole line, straightened
    columns: tuple[float, float]  # between which the match lies; judged by its letters unless the line has words


def match_outlines(page: Page, matches: Sequence[TextMatch]) -> list[list[Points]]:
    """Return for each match the outlines of its words, or else that of its line or region; none if that is gone."""
    elements = _elements(page)
    return [_outlines(elements.get(match.element_id), match) for match in matches]


def match_pictures(entry: Entry, matches: Sequence[TextMatch], height: int) -> list[MatchPicture | None]:
    scan = entry.scan()
    elements, pixels = _elements(entry.read(scan)), scan.colour(DECODED_PIXELS)
    zoom = pixels.shape[1] / scan.width
    return [_picture(pixels, zoom, elements.get(match.element_id), match, height) for match in matches]


def _elements(page: Page) -> dict[str, Element]:
    return {each.id: each for each in (*page.regions, *page.lines)}


def _outlines(element: Element | None, match: TextMatch) -> list[Points]:
    if isinstance(element, Line):
        if words := _word_outlines(element, match):
            return words
        if len(element.outline) < 3 and len(element.baseline) > 1:
            return [as_points(line_area(element).convex_hull.exterior.coords)]
    return [element.outline] if element and element.outline else []


def _word_outlines(line: Line, match: TextMatch) -> list[Points]:
    outlines, end = [], 0
    for word in line.words:
        if (start := match.text.find(spelling(word), end)) < 0:
            return []
        end = start + len(spelling(word))
        if start < end and start < match.end and match.start < end and word.outline:
            outlines.append(word.outline)
    return outlines


def _picture(pixels: Array, zoom: float, element: Element | None, match: TextMatch, height: int) -> MatchPicture | None:
    if element is None or not _outlines(element, match):
        return None
    if not isinstance(element, Line):
        corners = (as_array(element.outline) * zoom).clip(0).astype(int)
        (left, top), (right, bottom) = corners.min(axis=0), corners.max(axis=0) + 1
        if not (part := pixels[top:bottom, left:right]).size:
            return None
        width = int(np.clip(part.shape[1] * height / part.shape[0], 1, 100 * height))
        return MatchPicture(cv2.resize(part, (width, height), interpolation=cv2.INTER_AREA), (0, width))
    straight = straighten_line(pixels, element, height, masked=False, zoom=zoom)
    if words := _word_outlines(element, match):
        columns = straight.from_page([point for outline in words for point in outline])[:, 0]
    else:
        shares = np.array([match.start, match.end]) / len(match.text)
        ways = (bidirectional(letter) for letter in match.text)
        is_leftward = next((way for way in ways if way in ("L", "R", "AL")), "L") != "L"
        columns = (1 - shares if is_leftward else shares) * straight.pixels.shape[1]
    return MatchPicture(straight.pixels, (float(columns.min()), float(columns.max())))
