"""From a mask of blocks to the outlines of regions: the last step of the published region methods."""

import cv2
import numpy as np

from rastrum.arrays import Mask
from rastrum.methods.writing import PreparedWriting, WritingParameters
from rastrum.page import Points
from rastrum.page.geometry import transform, valid_outline

LEAST_INK = 1.0  # with `clean`, a block holds a stroke of this many line spacings


def block_outlines(writing: PreparedWriting, blocks: Mask, parameters: WritingParameters) -> list[Points]:
    """Return the outer outline of each block in the pixels of the method's view."""
    view = writing.view
    least = LEAST_INK * writing.spacing * view.scale.stroke_width if parameters.clean else 1
    outlines = []
    for contour in cv2.findContours(blocks.view(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        left, top, width, height = cv2.boundingRect(contour)
        if np.count_nonzero(view.text[top : top + height, left : left + width]) >= least:
            corners = cv2.approxPolyDP(contour, max(1.0, 0.05 * writing.spacing), True)
            outlines.append(valid_outline(transform(corners, writing.to_source)))
    view.progress(1, "")
    return outlines
