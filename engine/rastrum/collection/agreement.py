"""How well a page's lines lie on the ink of a scan."""

from collections.abc import Callable, Sequence

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.formats.images import Scan
from rastrum.page import Line, Page, Point, Points
from rastrum.page.geometry import as_array, as_polygon, band_around, length

WORKING_PIXELS = 1_500_000


def agreements(page: Page, scan: Scan, moves: Sequence[Callable[[Point], Point]]) -> list[float]:
    """Return for each way of moving the points the correlation, up to 1, between lines and strokes."""
    strokes = _strokes(scan.grey(WORKING_PIXELS))
    zoom = strokes.shape[1] / scan.width
    shapes = [_body(line) for line in page.lines] or [region.outline for region in page.regions]
    shapes = [shape for shape in shapes if len(shape) >= 3]
    return [_agreement(strokes, [as_array(list(map(move, shape))) * zoom for shape in shapes]) for move in moves]


def _strokes(grey: Grey) -> Array:
    """Return how much fine contrast there is at each pixel, which is alike for dark ink and a negative's."""
    contrast = cv2.absdiff(grey, cv2.medianBlur(grey, 15)).astype(np.float32)
    return np.minimum(contrast, max(8.0, float(np.percentile(contrast[::3, ::3], 97))))


def _body(line: Line) -> Points:
    """Return where the line's small letters are, or failing that its outline."""
    if len(line.baseline) < 2 or len(line.outline) < 3:
        return line.outline or (band_around(line.baseline, 12, 0) if len(line.baseline) > 1 else ())
    thickness = as_polygon(line.outline).area / max(1.0, length(line.baseline))
    return band_around(line.baseline, 0.3 * thickness + 1, 0.05 * thickness)


def _agreement(strokes: Array, shapes: list[Array]) -> float:
    if not shapes or strokes.std() == 0:
        return 0.0
    inside = np.zeros(strokes.shape, np.uint8)
    for shape in shapes:
        cv2.fillPoly(inside, [shape.round().astype(np.int32)], 1)
    share = float(inside.mean())
    if not 0 < share < 1:
        return 0.0
    correlation = (cv2.mean(strokes, inside)[0] - strokes.mean()) / strokes.std() * np.sqrt(share / (1 - share))
    points, size = np.vstack(shapes), np.array(strokes.shape[::-1])
    on_scan = ((points > -0.01 * size) & (points < 1.01 * size)).all(axis=1).mean()
    return float(correlation * on_scan**2)
