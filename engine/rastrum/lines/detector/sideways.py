"""Where a page has writing that runs across its lines, such as a note up the margin."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Grey, Mask
from rastrum.lines.detector.ridges import sample
from rastrum.lines.detector.survey import Survey
from rastrum.page.geometry import invert, resample, transform

if TYPE_CHECKING:
    from rastrum.lines.detector.inference import Reading

LEAST_CELLS = 12  # of the coarse grid: about two line sizes of writing
MOST_PATCHES = 6
MARGIN = 2.5  # line sizes around a patch


@dataclass(frozen=True, eq=False)
class Patch:
    corner: Array
    far_corner: Array
    survey: Survey
    cells: Mask  # where the writing is, on the page's coarse grid
    to_cells: Affine

    def cut_from(self, grey: Grey) -> Grey:
        return grey[self.corner[1] : self.far_corner[1], self.corner[0] : self.far_corner[0]]

    def holds(self, baseline: Array) -> bool:
        return bool(sample(self.cells, resample(transform(baseline, self.to_cells), 1)).mean() > 0.6)


def find_sideways_patches(reading: "Reading", survey: Survey, shape: tuple[int, ...]) -> list[Patch]:
    """Return the largest patches, each with the turn that stands its writing upright."""
    clockwise, anticlockwise = reading.turns[1], reading.turns[3]
    writing = clockwise + anticlockwise > 0.5
    count, labels = cv2.connectedComponents(cv2.dilate(writing.astype(np.uint8), np.ones((7, 5), np.uint8)))
    areas = np.bincount(labels[writing], minlength=count)
    patches = []
    for label in np.argsort(-areas)[: min(MOST_PATCHES, np.count_nonzero(areas >= LEAST_CELLS))]:
        own = writing & (labels == label)
        size = float(np.median(reading.sizes[own]))
        points = transform(np.argwhere(own)[:, ::-1], reading.coarse_to_page)
        corner = (points.min(axis=0) - MARGIN * size).clip(0, shape[::-1]).astype(int)
        far_corner = (points.max(axis=0) + MARGIN * size).clip(0, shape[::-1]).astype(int)
        if (far_corner - corner).min() > size:
            turn = 90 if clockwise[own].sum() > anticlockwise[own].sum() else 270
            turned = Survey(size, survey.degrees + turn)
            patches.append(Patch(corner, far_corner, turned, labels == label, invert(reading.coarse_to_page)))
    return patches
