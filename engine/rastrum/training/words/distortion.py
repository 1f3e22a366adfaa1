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
