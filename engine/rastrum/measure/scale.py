"""Measuring how large the writing is."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Grey, Mask


@dataclass(frozen=True)
class Scale:
    """In pixels."""

    line_spacing: float
    stroke_width: float


def measure_scale(grey: Grey, sheet: Mask | None = None) -> Scale:
    """Return the distance between baselines and the width of the pen."""
    shrink = min(1.0, 1000 / max(grey.shape))
    spacing = max(12.0, max(grey.shape) / 40)
    if min(grey.shape) * shrink >= 16:
        small = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
        dark = cv2.morphologyEx(small, cv2.MORPH_BLACKHAT, np.ones((9, 9), np.uint8)).astype(np.float32)
        rows = len(dark)
        strips = cv2.resize(dark, (10, rows), interpolation=cv2.INTER_AREA)
        spectrum = np.abs(np.fft.rfft(strips - strips.mean(axis=0), 2 * rows, axis=0)) ** 2
        likeness = np.fft.irfft(spectrum.sum(axis=1))[: rows // 2]
        rise = likeness - np.minimum.accumulate(likeness)
        if rise.max() > 0:
            spacing = float(rise.argmax()) / shrink
    return Scale(spacing, max(1.5, spacing / 16))
