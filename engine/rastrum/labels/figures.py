"""What paint tells the layout model: where stamps and pictures are, and what it must learn nothing from."""

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.collection import Labelled
from rastrum.labels.masks import mask_in, read_mask
from rastrum.labels.paint import Label
from rastrum.labels.paint_classes import classes_in
from rastrum.page.zones import PICTORIAL, Zone, zone_of

LONG_SIDE = 2000
# As shares of the long side.
GAP = 0.02  # strokes of one class that are closer make one figure
LEAST_SIDE = 0.008  # a smaller figure is a slip of the brush


def painted_figures(labelled: Labelled) -> list[tuple[Zone, Array]]:
    """Return each painted figure's zone and its (n, 2) outline, in the page's pixels.

    A class makes figures if its name is that of a zone without lines, as stamp, decoration, seal or drop-capital are.
    A figure's outline is the hull of its paint, since people paint a stamp's ink and not the paper within it.
    """
    paint = _read_paint(labelled)
    if paint is None or labelled.store is None:
        return []
    zones = {number: zone_of(name) for number, name in classes_in(labelled.store).items()}
    return [
        (zone, _on_page(hull, paint, labelled))
        for number, zone in zones.items()
        if zone is not None and zone in PICTORIAL
        for hull in _hulls(paint == number)
    ]


def dont_care_areas(labelled: Labelled) -> list[Array]:
    """Return the outlines of what no loss and no score should count, in the page's pixels."""
    paint = _read_paint(labelled)
    return [] if paint is None else [_on_page(each, paint, labelled) for each in _contours(paint == Label.IGNORE)]


def _read_paint(labelled: Labelled) -> Array | None:
    if labelled.store is None or not (path := mask_in(labelled.store, labelled.entry)).exists():
        return None
    width, height = labelled.page.width, labelled.page.height
    zoom = min(1.0, LONG_SIDE / max(width, height))
    return read_mask(path, (max(1, round(width * zoom)), max(1, round(height * zoom))))


def _on_page(contour: Array, paint: Array, labelled: Labelled) -> Array:
    return contour.reshape(-1, 2) * np.divide((labelled.page.width, labelled.page.height), paint.shape[::-1])


def _contours(painted: Mask) -> list[Array]:
    return list(cv2.findContours(painted.view(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0])


def _hulls(painted: Mask) -> list[Array]:
    if not painted.any():
        return []
    grown = cv2.dilate(painted.view(np.uint8), np.ones((int(GAP * max(painted.shape)) | 1,) * 2, np.uint8))
    filled = cv2.drawContours(np.zeros_like(grown), _contours(grown.view(bool)), -1, 1, cv2.FILLED)
    ys, xs = np.nonzero(painted)
    figures, points = cv2.connectedComponents(filled)[1][ys, xs], np.column_stack([xs, ys]).astype(np.int32)
    hulls = [cv2.convexHull(points[figures == figure]) for figure in np.unique(figures)]
    return [hull for hull in hulls if max(cv2.boundingRect(hull)[2:]) >= LEAST_SIDE * max(painted.shape)]
