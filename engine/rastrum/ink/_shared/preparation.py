"""The options that may come before a threshold."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.methods.parameters import parameter


@dataclass(frozen=True)
class Preparation:
    wiener: bool = parameter(False, "Smooth the noise first with an adaptive Wiener filter")
    wiener_window: int = parameter(3, "Side of the Wiener filter's window", low=3, high=31, unit="px")
    equalise: bool = parameter(False, "Equalise the histogram first; this usually does harm")
    on_sheet: bool = parameter(True, "Go by the sheet alone, without the scanner's surround", published=False)


def prepare(grey: Grey, options: Preparation) -> Grey:
    if options.wiener:
        grey = wiener(grey, options.wiener_window)
    return cv2.equalizeHist(grey) if options.equalise else grey


def local_moments(grey: Grey, window: int) -> tuple[Array, Array]:
    """Return the mean and the variance in a square around each pixel."""
    mean = cv2.boxFilter(grey, cv2.CV_32F, (window, window))
    return mean, np.maximum(cv2.sqrBoxFilter(grey, cv2.CV_32F, (window, window)) - mean * mean, 0)


def wiener(grey: Grey, window: int) -> Grey:
    """Pull each pixel towards its local mean: wholly where the variance is that of the noise, hardly at edges."""
    mean, variance = local_moments(grey, window)
    noise = max(float(variance.mean()), 1e-6)
    gain = 1 - noise / np.maximum(variance, noise)
    return np.rint(mean + gain * (grey - mean)).astype(np.uint8)
