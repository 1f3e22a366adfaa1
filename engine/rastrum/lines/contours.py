"""Lines as the outer contours of widened ink."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.components import find_components
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.blobs import BlobParameters, ink_to_melt, owners_of_blobs
from rastrum.methods import FoundLines, Heatmap, Polylines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

# What `auto` takes, in line spacings.
KERNEL_WIDTH = 2.0
KERNEL_HEIGHT = 0.03


@dataclass(frozen=True, kw_only=True)
class Contours(BlobParameters):
    kernel_width: float | None = parameter(None, "Width of the dilation", low=1, high=2000, unit="px", published=100.0)
    kernel_height: float | None = parameter(None, "Height of the dilation", low=1, high=200, unit="px", published=5.0)


@register("lines", "contours", Contours, credit="An unsigned Hebrew report on line detection")
def contours(view: View, parameters: Contours) -> FoundLines:
    """Dilates the ink with a wide, flat kernel, and takes each outer contour for a line.

    No size is published for the kernel; `published` takes 100 × 5 pixels.
    """
    return find_lines(view, parameters, _assign)


def _assign(writing: PreparedWriting, parameters: Contours) -> Array:
    width = writing.length(parameters.kernel_width, KERNEL_WIDTH)
    height = writing.length(parameters.kernel_height, KERNEL_HEIGHT)
    kernel = np.ones((max(1, round(height)), max(1, round(width))), np.uint8)
    dilated = cv2.dilate(ink_to_melt(writing, parameters).view(np.uint8), kernel)
    outer, _ = cv2.findContours(dilated, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
    writing.view.show(
        Heatmap("Dilated ink", dilated.view(bool)),
        Polylines("Outer contours", [each[:, 0] for each in outer], closed=True),
    )
    filled = cv2.drawContours(np.zeros_like(dilated), outer, -1, 1, cv2.FILLED)
    return owners_of_blobs(writing, find_components(filled), parameters)
