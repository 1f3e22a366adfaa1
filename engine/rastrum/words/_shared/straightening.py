"""From a page's lines to their strips: each is levelled, cleaned and measured."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import cv2
import numpy as np
import shapely

from rastrum.arrays import Affine, Array, Grey, Mask
from rastrum.methods import View
from rastrum.models import read_card
from rastrum.models.provenance import provenance_of
from rastrum.page import Line
from rastrum.page.geometry import (
    as_array,
    as_polygon,
    band_around,
    box_outline,
    compose,
    direction,
    invert,
    length,
    transform,
)
from rastrum.progress import SILENT, Progress
from rastrum.words._shared import cleaning
from rastrum.words._shared.letter_metrics import measure_letters, pool_metrics, smooth
from rastrum.words._shared.strips import UprightStrip

LEVEL_THICKNESS = 45  # a line is scaled to this mean thickness before it is measured
FIRST_LEVEL_THICKNESS = 60  # for models whose cards record no training, so that they give what they always gave
# Rows and columns around the ink in which hairlines are kept. Without them a word falls apart.
HAIRLINE_WINDOWS = {LEVEL_THICKNESS: (11, 31), FIRST_LEVEL_THICKNESS: (9, 13)}
# Of a full stroke's darkness. A letter written with a drying pen is kept, though no other ink is near.
FAINTEST = {LEVEL_THICKNESS: 0.3, FIRST_LEVEL_THICKNESS: np.inf}
RULE_MARGIN = 0.75  # thicknesses above and below a line, over which rules and edges are followed
LEAST_THICKNESS = 15  # of a line, at which its ink is still found well
MOST_REDUCTION = 4
MAX_LEVEL_WIDTH = 16_000
LONG_OUTLINE = 5  # length over thickness; a shorter outline says nothing of its direction
MOST_ZOOM = 3.0  # enlarging tiny writing further adds only blur
LEVEL_RULE, UPRIGHT_RULE = 3, 2.3  # thicknesses of the line; no letter has so long a straight stroke
FIRM_SHADE = 100  # of 255; hairlines would blur the measures of the letters

# The words stage leaves its strips here for the cuts stage. They go when the view's source of ink does.
_last_strips: WeakKeyDictionary[Callable[[], Mask], tuple[Grey, list, list[UprightStrip]]] = WeakKeyDictionary()


def strips_of(view: View, lines: Sequence[Line]) -> list[UprightStrip]:
    """Return the strips of lines in a view."""
    source, size = view.get_text or view.get_ink, _level_thickness(view)
    if source is None:
        return _straighten_in(view, lines, size)
    shapes = [size, *((line.baseline, line.outline or line.words) for line in lines)]
    kept = _last_strips.get(source)
    if kept is None or kept[0] is not view.grey or kept[1] != shapes:
        kept = _last_strips[source] = view.grey, shapes, _straighten_in(view, lines, size)
    return kept[2]


def _level_thickness(view: View) -> int:
    cards = [read_card(view.models[stage]) for stage in ("words", "cuts") if stage in view.models]
    return LEVEL_THICKNESS if all(provenance_of(card).version for card in cards) else FIRST_LEVEL_THICKNESS


def _straighten_in(view: View, lines: Sequence[Line], size: int) -> list[UprightStrip]:
    """The ink only says where on a line to look, so that of large writing may come from a smaller image."""
    if view.get_reduced_text and lines and size == LEVEL_THICKNESS:
        thickness = np.median([_thickness(line) for line in lines])
        if (reduction := min(int(thickness / LEAST_THICKNESS), MOST_REDUCTION)) > 1:
            return straighten_lines(view.grey, view.get_reduced_text(reduction), lines, view.progress, reduction)
    return straighten_lines(view.grey, view.text, lines, view.progress, size=size)


def _thickness(line: Line) -> float:
    outline = _outline_of(line).astype(np.float32)
    return cv2.contourArea(outline) / max(*cv2.minAreaRect(outline)[1], 1)


def straighten_lines(
    grey: Grey,
    ink: Mask,
    lines: Sequence[Line],
    progress: Progress = SILENT,
    reduction: int = 1,
    size: int = LEVEL_THICKNESS,
) -> list[UprightStrip]:
    """Return a strip for each line of one page. Short lines borrow the metrics of the others.

    The ink may be `reduction` times smaller than the image. Lines are measured at the thickness `size`.
    """
    strips = []
    for line in lines:
        progress.check()
        strips.append(_straighten(grey, ink, line, reduction, size))
    zooms = [float(np.hypot(*strip.to_level[0, :2])) for strip in strips]
    pooled = pool_metrics([strip.metrics.scaled(1 / zoom) for strip, zoom in zip(strips, zooms, strict=True)])
    return [replace(strip, metrics=own.scaled(zoom)) for strip, own, zoom in zip(strips, pooled, zooms, strict=True)]


def line_around(ink: Mask) -> Line:
    """Return a level line that holds all the ink of a single word's image."""
    left, top, width, height = cv2.boundingRect(ink.astype(np.uint8)) if ink.any() else (0, 0, *ink.shape[::-1])
    right, bottom = left + width, top + height
    return Line(outline=box_outline(left - 1, top - 1, right, bottom), baseline=((left - 1, bottom), (right, bottom)))


def _straighten(grey: Grey, ink: Mask, line: Line, reduction: int, size: int) -> UprightStrip:
    outline = _outline_of(line)
    has_baseline = len(line.baseline) > 1 and length(line.baseline) > 0
    along = direction(line.baseline) if has_baseline else _long_axis(outline)
    turn = np.array([[along[0], along[1], 0.0], [-along[1], along[0], 0.0]])
    turned = transform(outline, turn)
    extent = np.maximum(np.ptp(turned, axis=0), 1)
    thickness = max(as_polygon(outline).area / extent[0], 1)
    zoom = min(size / thickness, MOST_ZOOM, MAX_LEVEL_WIDTH / extent.max())
    to_level = turn * zoom
    to_level[:, 2] = 2 - turned.min(axis=0) * zoom
    width, height = (extent * zoom).astype(int) + 5
    from_ink = np.array([[reduction, 0, (reduction - 1) / 2], [0, reduction, (reduction - 1) / 2]])
    inked, unruled = _level_ink(ink, compose(to_level, from_ink), width, height, size)
    corners = transform(outline, to_level).round().astype(np.int32)
    inside = cv2.fillPoly(np.zeros((height, width), np.uint8), [corners], 1).view(bool)
    level_grey = _warp(grey, to_level, width, height)
    left, right = _between_edges(grey, level_grey, to_level, size)
    if right - left < width:
        inside[:, :left] = inside[:, right:] = False
        outline = _clipped(outline, to_level, (left, 0, right, height))
    darkness = cleaning.darkness_of(level_grey, size)
    unruled = cleaning.without_level_rules(
        cleaning.with_faint_writing(unruled & inside, darkness, inside), LEVEL_RULE * size
    )
    level = cleaning.without_specks(unruled)
    shade = cleaning.shade_of(darkness, level, ~inside | (inked & ~unruled), HAIRLINE_WINDOWS[size], FAINTEST[size])
    metrics, centre = measure_letters(level & (shade > FIRM_SHADE), _guide(transform(line.baseline, to_level), width))
    return UprightStrip(outline, shade, to_level, centre, metrics)


def _level_ink(ink: Mask, to_level: Affine, width: int, height: int, size: int) -> tuple[Mask, Mask]:
    """Return a line's ink with and without upright rules, which are known by running on beyond the line."""
    margin = int(RULE_MARGIN * size)
    tall = _warp(ink, to_level + np.array([[0, 0, 0], [0, 0, margin]]), width, height + 2 * margin) > 110
    return tall[margin:-margin], cleaning.without_upright_rules(tall, int(UPRIGHT_RULE * size))[margin:-margin]


def _between_edges(grey: Grey, level_grey: Grey, to_level: Affine, size: int) -> tuple[int, int]:
    """Return the columns between the sheet's dark edges. Unlike a stem, an edge runs on above and below the line."""
    height, width = level_grey.shape
    if cleaning.between_dark_columns(level_grey, size) == (0, width):
        return 0, width
    margin = int(RULE_MARGIN * size)
    raised = to_level + np.array([[0, 0, 0], [0, 0, margin]])
    return cleaning.between_dark_columns(_warp(grey, raised, width, height + 2 * margin), size)


def _clipped(outline: Array, to_level: Affine, box: tuple[int, int, int, int]) -> Array:
    parts = shapely.get_parts(as_polygon(transform(outline, to_level)).intersection(shapely.box(*box)))
    largest = max(parts, key=shapely.area, default=None)
    if largest is None or largest.area == 0:
        return outline
    return transform(shapely.get_coordinates(largest.exterior)[:-1], invert(to_level))


def _outline_of(line: Line) -> Array:
    if len(line.outline) >= 3:
        return as_array(line.outline)
    corners = [point for word in line.words for point in word.outline]
    if corners:
        return shapely.get_coordinates(shapely.multipoints(corners).convex_hull.buffer(1, 1))
    return as_array(band_around(line.baseline, 30, 10) if line.baseline else box_outline(-9, -9, -5, -5))


def _long_axis(outline: Array) -> Array:
    """Return the direction of a line that has no baseline: that of its outline if that is long, else to the right."""
    corners = cv2.boxPoints(cv2.minAreaRect(outline.astype(np.float32)))
    short, long = sorted(np.diff(corners[:3], axis=0), key=lambda side: np.hypot(*side))
    if np.hypot(*long) <= LONG_OUTLINE * np.hypot(*short):
        return np.array([1.0, 0.0])
    return direction([(0, 0), long if long[0] >= 0 else -long])


def _guide(baseline: Array, width: int) -> Array:
    """Return the baseline's row in each column, with its corners rounded."""
    if len(baseline) < 2:
        return np.zeros(width)
    xs, ys = baseline[baseline[:, 0].argsort()].T
    stops = np.arange(-120, width + 128, 8)
    return np.interp(np.arange(width), stops, smooth(np.interp(stops, xs, ys), 4))


def _warp(image: Grey | Mask, matrix: Affine, width: int, height: int) -> Grey:
    """Return part of the page in another frame, without losing hairlines where it shrinks."""
    corners = transform(box_outline(0, 0, width, height), invert(matrix))
    left, top = np.maximum(corners.min(axis=0).astype(int) - 2, 0)
    right, bottom = np.maximum(corners.max(axis=0).astype(int) + 3, 0)
    part = image[top:bottom, left:right]
    if part.size == 0:
        return np.zeros((height, width), np.uint8)
    border = cv2.BORDER_REPLICATE
    if part.dtype == bool:
        part, border = part * np.uint8(255), cv2.BORDER_CONSTANT
    shrink = 1 / np.hypot(*matrix[0, :2])
    if shrink >= 2:
        part = cv2.blur(part, (int(shrink) | 1,) * 2)
    shifted = np.column_stack([matrix[:, :2], transform([(left, top)], matrix)[0]])
    return cv2.warpAffine(part, shifted, (int(width), int(height)), borderMode=border)
