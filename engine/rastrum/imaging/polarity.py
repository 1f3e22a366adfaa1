"""Telling white-on-black microfilm from ink on paper."""

import cv2
import numpy as np

from rastrum.arrays import Grey

LONG_SIDE = 1400
WINDOW = 25
CLEAR_MARGIN = 1.25  # negatives are rare, so a page that is in doubt is left as it is
GRAIN = 8

# A glance at a few pixels settles nearly every page.
GLANCE_SIDE = 350
GLANCE_WINDOW = 5
PLAIN_MARGIN = 2.0

LEAST_CONTRAST = 0.05  # squared grey levels per pixel, so that the noise of a blank page makes no negative


def is_negative(grey: Grey) -> bool:
    """Return whether the thin strokes are lighter than their surround.

    The overall brightness would mislead: dark parchment and wide black surrounds are common.
    """
    step = max(1, max(grey.shape) // GLANCE_SIDE)
    lighter, darker = _departures(grey[::step, ::step], GLANCE_WINDOW)
    shrink = LONG_SIDE / max(grey.shape)
    if darker > PLAIN_MARGIN * lighter or min(grey.shape) * min(shrink, 1) < 2:
        return False
    small = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA) if shrink < 1 else grey
    lighter, darker = _departures(small, WINDOW)
    return lighter > CLEAR_MARGIN * darker + small.size * LEAST_CONTRAST


def _departures(grey: Grey, window: int) -> tuple[float, float]:
    """Return the summed squares by which pixels are clearly lighter, and clearly darker, than their surround."""
    grey = np.ascontiguousarray(grey)
    surround = cv2.medianBlur(grey, window)
    lighter, darker = (
        cv2.norm(cv2.threshold(cv2.subtract(*pair), GRAIN, 0, cv2.THRESH_TOZERO)[1], cv2.NORM_L2SQR)
        for pair in ((grey, surround), (surround, grey))
    )
    return lighter, darker
