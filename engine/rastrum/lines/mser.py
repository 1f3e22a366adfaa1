"""Lines as rows of maximally stable extremal regions."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.texture import shrunk
from rastrum.lines._shared.assembly import LineParameters, find_lines
from rastrum.lines._shared.ownership import owners_near
from rastrum.methods import FoundLines, Polylines, View, parameter, register
from rastrum.methods.writing import PreparedWriting
from rastrum.page.geometry import as_array, box_outline

LONG_SIDE = 1200  # the detector is slow, and needs no more

# What `auto` takes, in line spacings, squared for the areas.
LEAST_AREA = 0.015
MOST_AREA = 2.0
TOLERANCE = 0.5
REACH = 0.5  # from a box to the ink that belongs to its line

LEAST_INK = 0.1  # of a box's area; an emptier region is a stain or a shadow


@dataclass(frozen=True, kw_only=True)
class Mser(LineParameters):
    delta: int = parameter(5, "Grey levels over which a region must be stable", low=1, high=50)
    variation: float = parameter(0.5, "How much a stable region's area may vary", low=0.01, high=2, published=0.25)
    diversity: float = parameter(0.0, "How much nested regions must differ", low=0, high=1, published=0.2)
    least_area: float | None = parameter(None, "Smallest region", low=1, high=10_000, unit="px²", published=60.0)
    most_area: float | None = parameter(None, "Largest region", low=100, high=200_000, unit="px²", published=14_400.0)
    tolerance: float | None = parameter(
        None, "A box this far below the middle of a line starts the next", low=1, high=500, unit="px", published=30.0
    )
    tallest: float = parameter(
        0.9, "Leave out taller boxes; 0 keeps all", low=0, high=10, unit="line spacings", published=0.0
    )


@register("lines", "mser", Mser, credit="An unsigned Hebrew report on line detection")
def mser(view: View, parameters: Mser) -> FoundLines:
    """Finds the boxes of stable dark regions, sorts them from the top down, and groups them into lines.

    No values are published: `published` takes OpenCV's for the detector, on the grey image as it is, and a tolerance
    of 30 pixels. `auto` asks for less stable regions. With `clean` the image is smoothed first, and a box of which
    less than a tenth is writing is passed over.
    """
    return find_lines(view, parameters, _assign)


def group_by_height(middles: Array, tolerance: float) -> Array:
    """Return each box's line. From the top down, a box joins the last line if it is near that line's mean."""
    lines = np.zeros(len(middles), np.intp)
    line, total, count = 0, 0.0, 0
    for box in np.argsort(middles, kind="stable"):
        if count and middles[box] - total / count > tolerance:
            line, total, count = line + 1, 0.0, 0
        lines[box], total, count = line, total + middles[box], count + 1
    return lines


def _assign(writing: PreparedWriting, parameters: Mser) -> Array:
    view = writing.view
    boxes = _stable_boxes(writing, parameters)
    view.progress(0.6, "Grouping boxes")
    if parameters.tallest:
        boxes = boxes[boxes[:, 3] - boxes[:, 1] <= parameters.tallest * writing.spacing]
    lines = group_by_height(boxes[:, [1, 3]].mean(axis=1), writing.length(parameters.tolerance, TOLERANCE))
    labels = np.zeros(view.text.shape, np.int32)
    for box in np.argsort(boxes[:, 1] - boxes[:, 3], kind="stable"):  # low boxes, painted last, are the surest
        left, top, right, bottom = boxes[box]
        labels[top:bottom, left:right] = lines[box] + 1
    if view.shows_work:
        view.show(Polylines("Stable regions", [as_array(box_outline(*box)) for box in boxes], closed=True))
    return owners_near(writing, labels, REACH * writing.spacing)


def _stable_boxes(writing: PreparedWriting, parameters: Mser) -> Array:
    """Return the left, top, right and bottom of each region that is darker than its surround."""
    view = writing.view
    grey, factor = shrunk(view.grey, LONG_SIDE) if parameters.shrink else (view.grey, 1)

    def area(given: float | None, spacings: float) -> int:
        pixels = spacings * writing.spacing**2 if given is None else given / writing.reduction**2
        return max(1, round(pixels / factor**2))

    areas = area(parameters.least_area, LEAST_AREA), area(parameters.most_area, MOST_AREA)
    detector = cv2.MSER_create(parameters.delta, *areas, parameters.variation, parameters.diversity)
    detector.setPass2Only(True)  # light regions only, hence the inversion
    _, found = detector.detectRegions(255 - (cv2.GaussianBlur(grey, (3, 3), 0.6) if parameters.clean else grey))
    boxes = np.unique(np.array(found, np.intp).reshape(-1, 4), axis=0) * factor
    boxes[:, 2:] += boxes[:, :2]
    if not parameters.clean:
        return boxes
    left, top, right, bottom = boxes.T
    sums = cv2.integral(view.text.view(np.uint8))
    inked = sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left]
    return boxes[inked > LEAST_INK * (right - left) * (bottom - top)]
