"""What the methods share that melt each line into one blob."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import Components
from rastrum.lines._shared.assembly import LineParameters
from rastrum.lines._shared.ownership import owners_near
from rastrum.methods import Heatmap, parameter
from rastrum.methods.writing import PreparedWriting

# In line spacings.
BODY_LENGTH = 1.0  # deviations of the blur that turns letter bodies into a ridge
BODY_HEIGHT = 0.09
RIDGE_REACH = 1.2  # the height over which a ridge must be the highest
LEAST_BLOB = 0.6
REACH = 0.6  # from a blob to the dots and loops that belong to it

RIDGE = 0.7  # of the highest density nearby


@dataclass(frozen=True, kw_only=True)
class BlobParameters(LineParameters):
    bodies_only: bool = parameter(
        True, "Leave out ascenders and descenders, which would join neighbouring lines", published=False
    )


def ink_to_melt(writing: PreparedWriting, parameters: BlobParameters) -> Mask:
    text, spacing = writing.view.text, writing.spacing
    if not parameters.bodies_only:
        return text
    squeeze = max(1.0, spacing / 4)
    narrow = max(1, round(text.shape[1] / squeeze)), len(text)
    density = cv2.resize(text.astype(np.float32), narrow, interpolation=cv2.INTER_AREA)
    density = cv2.GaussianBlur(density, (0, 0), BODY_LENGTH * spacing / squeeze, sigmaY=BODY_HEIGHT * spacing)
    ridge = density > RIDGE * cv2.dilate(density, np.ones((int(RIDGE_REACH * spacing) | 1, 1), np.uint8))
    bodies = text & cv2.resize(ridge.view(np.uint8), text.shape[::-1], interpolation=cv2.INTER_NEAREST).view(bool)
    writing.view.show(Heatmap("Letter bodies", bodies))
    return bodies


def owners_of_blobs(writing: PreparedWriting, blobs: Components, parameters: BlobParameters) -> Array:
    """Take each blob for a line. With `bodies_only`, a short one is a stray piece of the line beside it."""
    labels = blobs.labels
    if parameters.bodies_only:
        labels = labels * blobs.mask(blobs.boxes[:, 2] >= LEAST_BLOB * writing.spacing)
    return owners_near(writing, labels, REACH * writing.spacing)
