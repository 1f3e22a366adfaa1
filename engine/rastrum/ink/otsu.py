"""One threshold for the whole page."""

import cv2
import numpy as np

from rastrum.arrays import Mask
from rastrum.ink._shared.preparation import Preparation, prepare
from rastrum.methods import View, register


@register("ink", "otsu", Preparation, credit="Otsu 1979")
def otsu(view: View, parameters: Preparation) -> Mask:
    """One threshold for the whole page.

    `auto` chooses it on the sheet alone, since a black surround would take the place of the ink.
    """
    grey = prepare(view.grey, parameters)
    on_sheet = grey[view.sheet] if parameters.on_sheet else grey.ravel()
    if on_sheet.size == 0 or on_sheet.min() == on_sheet.max():
        return np.zeros(grey.shape, bool)
    threshold, _ = cv2.threshold(on_sheet, 0, 1, cv2.THRESH_OTSU)
    return grey <= threshold
