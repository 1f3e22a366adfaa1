"""What the network sees, and what its outputs mean."""

from enum import IntEnum

import cv2
import numpy as np

from rastrum.arrays import Array, Colour, Grey, Mask

LINE_SIZE = 24.0  # pages are scaled until their lines stand about this many pixels apart
STRIDE = 2  # input pixels to one pixel of the line maps
COARSE_STRIDE = 8  # input pixels to one pixel of the size, turn and layout maps
TINT_STRIDE = 4  # input pixels to one pixel of the colour input
MULTIPLE = 32  # the sides of an input must divide by this
RIM = 24  # input pixels around a page, in which the network sees that the scan has ended

BASELINE, START, END = range(3)  # the line maps
TURNS = 4  # writing is upright, or turned clockwise by one, two or three quarters; one more class is "no writing"


class Role(IntEnum):
    """What the writing at a place is part of."""

    MAIN = 0
    MARGIN = 1
    NUMBER = 2
    RUNNING_TITLE = 3
    QUIRE_MARK = 4
    CELL = 5
    HEADER_CELL = 6


class Figure(IntEnum):
    """What covers a place, other than writing."""

    NONE = 0
    STAMP = 1
    INITIAL = 2
    PICTURE = 3
    ARTEFACT = 4


# The layout maps. Roles and figures are each one choice; the others stand alone.
ROLES = slice(0, len(Role))
FIGURES = slice(ROLES.stop, ROLES.stop + len(Figure))
COLUMN_BORDER, ROW_BORDER, FIRST_LINE, RIGHT_TO_LEFT = range(FIGURES.stop, FIGURES.stop + 4)
FLAGS = slice(COLUMN_BORDER, RIGHT_TO_LEFT + 1)
LAYOUT_MAPS = FLAGS.stop

TINT_UNIT = 16  # levels of chroma to one unit of input: a red initial stands two or three units from its paper
PAPER_WINDOW = (33, 33)
CONTRAST_SIDE = 1000  # pixels, of the image on which contrast is measured
FAINTEST_INK = 0.1  # no page is amplified beyond this, or blank paper would turn into strokes


def darkness(grey: Array, inside: Mask | None = None) -> tuple[Array, Array]:
    """Return how much darker each pixel is than its surround, as a share of it, and that surround."""
    grey = grey if grey.dtype == np.uint8 else grey.astype(np.float32, copy=False)
    if inside is None or inside.all():
        surround = cv2.boxFilter(grey, cv2.CV_32F, PAPER_WINDOW)
    else:
        surround = cv2.boxFilter(grey * inside, cv2.CV_32F, PAPER_WINDOW)
        surround /= cv2.boxFilter(inside.view(np.uint8), cv2.CV_32F, PAPER_WINDOW) + np.float32(1e-4)
    strokes = np.subtract(surround, grey, dtype=np.float32)
    strokes /= surround + np.float32(24)
    return strokes, surround


def ink_contrast(grey: Grey) -> float:
    """Return the darkness of a page's strong strokes. Against it, show-through is faint and pencil is not."""
    shrink = min(1.0, CONTRAST_SIDE / max(grey.shape))
    size = max(1, round(grey.shape[1] * shrink)), max(1, round(grey.shape[0] * shrink))
    small = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    # Closing wipes out strokes but keeps the sheet's edge, which would otherwise count as the strongest stroke.
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8))[::2, ::2].astype(np.float32)
    strokes = (paper - small[::2, ::2]) / (paper + 24)
    return max(float(np.quantile(strokes, 0.99)), FAINTEST_INK)


def network_input(grey: Array, inside: Mask, contrast: float) -> Array:
    """Return (2, height, width): the strokes, and the paper's brightness, which is -1 beyond the scan's edge.

    The edge matters: writing that runs off it belongs to the facing page.
    """
    strokes, surround = darkness(grey, inside)
    image = np.zeros((2, *grey.shape), np.float32)
    image[1] = -1
    strokes *= np.float32(2 / contrast)
    surround *= np.float32(1 / 255)
    cv2.copyTo(strokes.clip(-3, 3, out=strokes), inside.view(np.uint8), image[0])
    cv2.copyTo(surround, inside.view(np.uint8), image[1])
    return image


def tint_of(colour: Colour) -> Array:
    """Return (height, width, 2): how much redder and bluer than the paper each pixel is."""
    chroma = cv2.cvtColor(colour, cv2.COLOR_RGB2YCrCb)[..., 1:].astype(np.float32)
    height, width = chroma.shape[:2]
    # The middle of a scan is paper, where its rim may be a cradle or a cloth.
    middle = chroma[height // 5 : height - height // 5 : 4, width // 5 : width - width // 5 : 4]
    return ((chroma - np.median(middle, axis=(0, 1))) / TINT_UNIT).clip(-4, 4)
