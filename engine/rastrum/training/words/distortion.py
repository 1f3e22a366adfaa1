"""Random changes to coarse strips, so that a network meets more hands than the pages hold."""

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.words._shared.coarse import COARSE, COARSE_HEIGHT
from rastrum.words._shared.strips import CORE_MIDDLE

_MIDDLE = CORE_MIDDLE / COARSE

STRETCH = 0.11, 0.1  # deviations of the logarithms of width and height
SHEAR_AND_SHIFT = 0.1, 0.5, 0.7  # deviations: columns per row, and coarse pixels across and down
PEN = 0.17, 0.28  # deviations of the logarithms of darkness and gamma
DRIFT_LENGTH = 50  # coarse pixels, about a word, over which a hand's size and ink change
CRAMPING, SHRINKING, FADING = 0.14, 0.1, 0.3  # deviations of the logarithms of width, height and darkness


def distort(image: Grey, places: Array, random: np.random.Generator, strength: float = 1.0) -> tuple[Grey, Array]:
    """Return the strip stretched, sheared and with another pen, and where these places along its core now are."""
    across, down = np.exp(random.normal(0, strength * np.array(STRETCH)))
    shear, right, lower = random.normal(0, strength * np.array(SHEAR_AND_SHIFT))
    # Places count from the left edge of the first pixel, and the warp from its middle.
    matrix = np.array(
        [[across, shear, right - shear * _MIDDLE + (across - 1) / 2], [0, down, lower + (1 - down) * _MIDDLE]]
    )
    moved = cv2.warpAffine(image, matrix, (int(image.shape[1] * across) + 2, COARSE_HEIGHT))
    gain, gamma = np.exp(random.normal(0, strength * np.array(PEN)))
    shades = np.minimum(255 * gain * np.linspace(0, 1, 256) ** gamma, 255).astype(np.uint8)
    return cv2.LUT(moved, shades), places * across + right


def drift(image: Grey, places: Array, random: np.random.Generator) -> tuple[Grey, Array]:
    """Return the strip with letters that shrink, grow and fade along it, and where these places now are.

    A strip has one size for its whole line, but writers cramp their last words, and a pen runs dry.
    """
    knots = np.linspace(0, image.shape[1], image.shape[1] // DRIFT_LENGTH + 2)
    stretches = np.exp(random.normal(0, CRAMPING, len(knots) - 1))
    moved_knots = np.r_[0, np.cumsum(np.diff(knots) * stretches)]
    columns = np.arange(int(moved_knots[-1]) + 1) + 0.5
    heights, gains = (
        np.interp(columns, moved_knots, np.exp(random.normal(0, spread, len(knots)))) for spread in (SHRINKING, FADING)
    )
    xs = np.tile(np.interp(columns, moved_knots, knots) - 0.5, (COARSE_HEIGHT, 1))
    ys = (np.arange(COARSE_HEIGHT)[:, None] - _MIDDLE) / heights + _MIDDLE
    moved = cv2.remap(image, xs.astype(np.float32), ys.astype(np.float32), cv2.INTER_LINEAR)
    return (moved * np.minimum(gains, 1)).astype(np.uint8), np.interp(places, knots, moved_knots)
