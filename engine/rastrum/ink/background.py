"""Ink as what is darker than the paper around it."""

from dataclasses import dataclass

import cv2

from rastrum.arrays import Mask
from rastrum.methods import View, register


@dataclass(frozen=True)
class Background:
    pass


@register("ink", "background", Background)
def background(view: View, parameters: Background) -> Mask:
    """Divides by the paper's own brightness, so stains and uneven light drop out."""
    side = max(31, max(view.grey.shape) // 80) | 1
    paper = cv2.blur(cv2.morphologyEx(view.grey, cv2.MORPH_CLOSE, cv2.getStructuringElement(0, (side, side))), (9, 9))
    flat = cv2.divide(view.grey, paper, scale=255)
    threshold, _ = cv2.threshold(flat, 0, 1, cv2.THRESH_OTSU)
    return flat <= min(threshold, 215)
