"""What paint tells the layout model: where stamps and pictures are, and what it must learn nothing from."""

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.collection import Collection, Entry
from rastrum.labels.masks import mask_path, read_mask
from rastrum.labels.paint import Label
from rastrum.labels.paint_classes import read_classes
from rastrum.page import PERSON, Page, Region
from rastrum.page.geometry import valid_outline
from rastrum.page.zones import PICTORIAL, zone_of

DONT_CARE = "DontCareZone"  # the `kind` of an area that no loss and no score should count

LONG_SIDE = 2000
# As shares of the long side.
GAP = 0.02  # strokes of one class that are closer make one figure
LEAST_SIDE = 0.008  # a smaller figure is a slip of the brush


def painted_figures(collection: Collection, entry: Entry, page: Page) -> list[Region]:
    """Return a region without lines for each painted figure and each "don't care" area, in the page's pixels.

    A class makes figures if its name is that of a zone without lines, as stamp, decoration, seal or drop-capital are.
    A figure's outline is the hull of its paint, since people paint a stamp's ink and not the paper within it.
    """
    path = mask_path(collection, entry)
    if not path.exists():
        return []
    zoom = min(1.0, LONG_SIDE / max(page.width, page.height))
    size = max(1, round(page.width * zoom)), max(1, round(page.height * zoom))
    paint = read_mask(path, size)
    found = [(DONT_CARE, contour) for contour in _contours(paint == Label.IGNORE)]
    for number, name in read_classes(collection).items():
        if (zone := zone_of(name)) is not None and zone in PICTORIAL:
            found += [(zone.value, hull) for hull in _hulls(paint == number)]
    to_page = np.divide((page.width, page.height), size)
    return [
        Region(id=f"paint{number}", outline=valid_outline(points * to_page), kind=kind, kind_by=PERSON, made_by=PERSON)
        for number, (kind, points) in enumerate(found, 1)
    ]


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
