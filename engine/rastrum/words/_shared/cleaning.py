"""Removing what is not writing from a levelled line: ruled lines and specks."""

import cv2
import numpy as np

from rastrum.arrays import Grey, Mask

SPECK = 0.4  # in squared stroke widths; the dot of an i is about 1
LEAST_COVER = 0.025  # writing inks about a tenth of its outline
LEAST_DARKNESS = 10
HAIRLINE_GAMMA = 0.8

STANDS_OUT = 1.8  # times a line's median darkness, so that blank paper's grain is not taken for faint writing
PAPER_WINDOW = 0.42  # line thicknesses
EDGE_BRIGHTNESS = 0.7  # of the paper's
EDGE_BLUR = 2  # pixels
RULE_FILL = 0.97  # of a window; a rule has next to no breaks, and joined letters have more

FULL_STROKE = 0.8  # the quantile of the ink's darkness that counts as black
DARKEST_PAPER, PAPER_MARGIN = 0.4, 0.1  # of a full stroke; shades begin this far above the paper


def without_level_rules(ink: Mask, length: int) -> Mask:
    """Return the ink without its horizontal rules of that length or more. Strokes that cross them stay whole."""
    rules = _long_runs(ink, (length, 1), slack=(3, 1)) & ink
    if not rules.any():
        return ink
    thickness = int(np.median(rules.sum(axis=0)[rules.any(axis=0)]))
    crossing = cv2.morphologyEx(ink.view(np.uint8), cv2.MORPH_OPEN, np.ones(((thickness + 2) | 1, 1), np.uint8))
    return ink & ~(rules & (crossing == 0))


def without_upright_rules(ink: Mask, length: int) -> Mask:
    """Return the ink without margin rules and page edges."""
    return ink & ~_long_runs(ink, (1, length), slack=(1, 3))


def between_dark_columns(grey: Grey, reach: int) -> tuple[int, int]:
    """Return the span inside the columns that are dark from top to bottom, within `reach` of either end."""
    width = grey.shape[1]
    brightest, reach = grey.max(axis=0), min(reach, width // 3)
    dark = np.flatnonzero(brightest < EDGE_BRIGHTNESS * np.median(brightest))
    left = dark[dark < reach].max(initial=-1 - EDGE_BLUR) + 1 + EDGE_BLUR
    right = dark[dark >= width - reach].min(initial=width + EDGE_BLUR) - EDGE_BLUR
    return int(left), int(max(right, left))


def without_specks(ink: Mask) -> Mask:
    if not ink.any():
        return ink
    starts = np.count_nonzero(ink[:, 1:] & ~ink[:, :-1]) + np.count_nonzero(ink[1:] & ~ink[:-1])
    stroke_width = min(np.count_nonzero(ink) / max(int(starts), 1) * 1.4, len(ink) / 8)
    pixels = np.flatnonzero(ink)
    pieces = cv2.connectedComponents(ink.view(np.uint8))[1].ravel()[pixels]
    cleaned = ink.copy()
    cleaned.flat[pixels[np.bincount(pieces)[pieces] < SPECK * stroke_width**2]] = False
    return cleaned


def darkness_of(grey: Grey, thickness: int) -> Grey:
    """Return how much darker than the paper around it each pixel of a line of this thickness is."""
    return cv2.morphologyEx(grey, cv2.MORPH_BLACKHAT, np.ones((int(PAPER_WINDOW * thickness) | 1,) * 2, np.uint8))


def with_faint_writing(ink: Mask, darkness: Grey, inside: Mask) -> Mask:
    """Return the ink, or the line's own darkest strokes where it was too faint for the page's ink method."""
    if np.count_nonzero(ink) >= LEAST_COVER * np.count_nonzero(inside):
        return ink
    split, _ = cv2.threshold(darkness[inside], 0, 1, cv2.THRESH_OTSU)
    stands_out = split >= max(LEAST_DARKNESS, STANDS_OUT * np.median(darkness[inside]))
    return inside & (darkness > split) if stands_out else ink


def shade_of(darkness: Grey, ink: Mask, removed: Mask, reach: tuple[int, int], faintest: float) -> Grey:
    """Return how dark the writing is, from 0 for paper to 255 for a full stroke, on and around the ink.

    What has the share `faintest` of a full stroke's darkness counts as ink too, though the page's method lost it.
    """
    if not ink.any():
        return np.zeros_like(darkness)
    paper = _quantile(darkness[::3, ::3], 0.5)
    full = max(_quantile(darkness[ink], FULL_STROKE), paper + 10)
    allowed = cv2.dilate(removed.view(np.uint8), np.ones((3, 3), np.uint8)) == 0
    strokes = ink | (allowed & (darkness > int(min(paper + faintest * (full - paper), 255))))
    kept = ink | (allowed & (cv2.dilate(strokes.view(np.uint8), np.ones(reach, np.uint8)) > 0))
    floor = min(paper, DARKEST_PAPER * full) + PAPER_MARGIN * full
    shades = (255 * np.interp(np.arange(256), [floor, full], [0, 1]) ** HAIRLINE_GAMMA).astype(np.uint8)
    return cv2.LUT(darkness, shades) * kept


def _quantile(levels: Grey, share: float) -> float:
    return float(np.searchsorted(np.bincount(levels.ravel()).cumsum(), share * levels.size))


def _long_runs(ink: Mask, size: tuple[int, int], slack: tuple[int, int]) -> Mask:
    """Return where ink fills a window of (width, height). `slack` lets a rule slope a little."""
    size = size[0] | 1, size[1] | 1
    widened = cv2.dilate(ink.view(np.uint8), np.ones(slack, np.uint8))
    if cv2.reduce(widened, int(size[0] > size[1]), cv2.REDUCE_SUM, dtype=cv2.CV_32S).max() < RULE_FILL * max(size):
        return np.zeros_like(ink)
    filled = cv2.boxFilter(widened, cv2.CV_16U, size, normalize=False, borderType=cv2.BORDER_CONSTANT)
    centres = filled >= RULE_FILL * max(size)
    if not centres.any():
        return centres
    return cv2.boxFilter(centres.view(np.uint8), cv2.CV_16U, size, normalize=False) > 0
