"""Strips at the size that the networks read."""

import cv2
import numpy as np

from rastrum.arrays import Grey
from rastrum.words._shared.strips import HEIGHT

COARSE = 2.5  # strip pixels to one coarse pixel, so that 2 × 2 coarse pixels are a window of 5 × 5
COARSE_HEIGHT = int(HEIGHT / COARSE)


def coarsen(strip: Grey) -> Grey:
    """Return a strip shrunk by COARSE, after padding it on the right to whole windows."""
    padded = np.zeros((len(strip), max(5, strip.shape[1] + -strip.shape[1] % 5)), strip.dtype)
    padded[:, : strip.shape[1]] = strip
    return cv2.resize(padded, (int(padded.shape[1] / COARSE), COARSE_HEIGHT), interpolation=cv2.INTER_AREA)


def enlarge(coarse: Grey) -> Grey:
    """Return a coarse strip at full size again."""
    return cv2.resize(coarse, (round(coarse.shape[1] * COARSE), HEIGHT), interpolation=cv2.INTER_CUBIC)
