"""Telling white-on-black microfilm from ink on paper."""

import cv2
import numpy as np

from rastrum.arrays import Grey

LONG_SIDE = 1400
WINDOW = 25
CLEAR_MARGIN = 1.25  # negatives are rare, so a page that is in doubt is left as it is


def is_negative(grey: Grey) -> bool:
    """Return whether the thin strokes are lighter than their surround.

    The overall brightness would mislead: dark parchment and wide black surrounds are common.
    """
    shrink = LONG_SIDE / max(grey.shape)
    if min(grey.shape) * min(shrink, 1) < 2:
        return False
    small = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA) if shrink < 1 else grey
    departure = small.astype(np.float32) - cv2.medianBlur(np.ascontiguousarray(small), WINDOW)
    lighter, darker = np.square(departure[departure > 8]).sum(), np.square(departure[departure < -8]).sum()
    return bool(lighter > CLEAR_MARGIN * darker + small.size * 0.05)
