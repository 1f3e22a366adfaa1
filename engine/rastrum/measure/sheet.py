"""Finding the paper within a scan."""

import cv2
import numpy as np

from rastrum.arrays import Grey, Mask


def find_sheet(grey: Grey) -> Mask:
    """Return the paper, without a dark surround."""
    shrink = min(1.0, 400 / max(grey.shape))
    if min(grey.shape) * shrink < 16:
        return np.ones(grey.shape, bool)
    small = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((7, 7), np.uint8))
    bright = (paper > 0.4 * np.percentile(paper, 80)).astype(np.uint8)
    sheet = np.zeros_like(bright)
    for contour in cv2.findContours(bright, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        if cv2.contourArea(contour) > 0.05 * bright.size:
            cv2.fillConvexPoly(sheet, cv2.convexHull(contour), 1)
    if not sheet.any():
        return np.ones(grey.shape, bool)
    return cv2.resize(sheet, grey.shape[::-1], interpolation=cv2.INTER_NEAREST).view(bool)
