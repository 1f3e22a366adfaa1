"""The page as it would be without its writing."""

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask

WINDOW_IN_PENS = 4
CELLS_ACROSS_WINDOW = 7
BROAD_WINDOW = 4  # times the usual one; it spans the strokes of headings and initials
BROAD_DARKNESS = 0.45  # what is broader than the pen is a stain, unless it is darker than this share of the paper
RULING_IN_PENS = 20
RULING_CELL = 3  # pixels between the samples along a line

LEAST_WINDOW, LEAST_RULING = 15, 60  # pixels, for the finest pens
DIMMEST, PAPER_PERCENTILE = 0.5, 75  # paper has at least this share of the brightness at that percentile


def estimate_paper(grey: Grey, pen: float) -> Grey:
    """Return the paper's brightness at each pixel. A closing wipes out strokes but follows the sharp rim of a stain."""
    height, width = grey.shape
    window = max(LEAST_WINDOW, WINDOW_IN_PENS * pen)
    cell = max(1, min(int(window / CELLS_ACROSS_WINDOW), height, width))
    # Whole cells take OpenCV's fast way of averaging.
    padded = cv2.copyMakeBorder(grey, 0, -height % cell, 0, -width % cell, cv2.BORDER_REPLICATE)
    small = cv2.resize(padded, None, fx=1 / cell, fy=1 / cell, interpolation=cv2.INTER_AREA)
    side = int(window / cell) | 1
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (side, side)))
    broad = cv2.morphologyEx(paper, cv2.MORPH_CLOSE, square(BROAD_WINDOW * side))
    heavy = (paper < cv2.convertScaleAbs(broad, alpha=BROAD_DARKNESS)).view(np.uint8)
    cv2.copyTo(broad, cv2.dilate(heavy, square(side / 2)), paper)
    return cv2.resize(paper, padded.shape[::-1], interpolation=cv2.INTER_LINEAR)[:height, :width]


def depth_below(grey: Grey, paper: Grey, sheet: Mask) -> tuple[Grey, int]:
    """Return how much of the paper's light each pixel takes away, from 0 to 255, and the depth of the grain."""
    # Dividing by a dark surround would turn its noise into strokes.
    dimmest = max(1.0, DIMMEST * float(np.percentile(paper[::16, ::16], PAPER_PERCENTILE)))
    depth = cv2.divide(cv2.subtract(paper, grey), _at_least(paper, dimmest), scale=255)
    depth *= sheet.view(np.uint8)
    # A closing rides on top of the grain, which leaves bare paper slightly below it.
    grain = int(np.median(depth[::11, ::11]))
    return cv2.subtract(depth, np.full_like(depth, grain)), grain


def without_ruling(depth: Grey, pen: float, darkest: float) -> Grey:
    """Take out faint lines that run straight across or down for far longer than a stroke does."""
    height, width = depth.shape
    cells = int(max(LEAST_RULING, RULING_IN_PENS * pen) / RULING_CELL) | 1
    if min(height, width) < cells * RULING_CELL:
        return depth
    ruling = np.zeros_like(depth)
    band = int(2 * pen + 4) | 1  # what is this broad is a row of close-set letters
    across = (width // RULING_CELL, height), (1, cells), (3, 1), (band, 1)
    down = (width, height // RULING_CELL), (cells, 1), (1, 3), (1, band)
    for size, along, sideways, too_broad in (across, down):
        thinned = cv2.resize(depth, size, interpolation=cv2.INTER_NEAREST)
        widened = cv2.dilate(thinned, np.ones(sideways, np.uint8))  # so that a slightly skew line stays in its row
        found = cv2.morphologyEx(widened, cv2.MORPH_OPEN, np.ones(along, np.uint8))
        found = cv2.morphologyEx(found, cv2.MORPH_TOPHAT, np.ones(too_broad, np.uint8))
        _, found = cv2.threshold(found, darkest, 0, cv2.THRESH_TOZERO_INV)
        np.maximum(ruling, cv2.resize(found, (width, height), interpolation=cv2.INTER_NEAREST), out=ruling)
    return cv2.subtract(depth, ruling)


def _at_least(image: Grey, level: float) -> Grey:
    return np.maximum(image, np.full_like(image, level))


def otsu_level(values: Array) -> float:
    """Return Otsu's split of 8-bit values: those above it are the upper class."""
    if values.size == 0:
        return 0.0
    return cv2.threshold(np.ascontiguousarray(values).reshape(1, -1), 0, 1, cv2.THRESH_OTSU)[0]


def square(side: float) -> Array:
    return np.ones((int(side) | 1,) * 2, np.uint8)
