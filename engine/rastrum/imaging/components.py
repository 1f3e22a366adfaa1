"""The connected pieces of a mask."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Mask


@dataclass(frozen=True, eq=False)
class Components:
    """Component i has label i + 1; the background has label 0."""

    labels: Array  # int32, the size of the mask
    boxes: Array  # (n, 4): left, top, width, height
    areas: Array
    centroids: Array  # (n, 2): x, y

    def __len__(self) -> int:
        return len(self.areas)

    def mask(self, chosen: Mask) -> Mask:
        """Return the pixels of the components that are marked in `chosen`."""
        return np.r_[False, chosen].astype(bool)[self.labels]


def find_components(mask: Mask, connectivity: int = 8) -> Components:
    _, labels, stats, centroids = cv2.connectedComponentsWithStats(mask.astype(np.uint8), connectivity=connectivity)
    return Components(labels, stats[1:, :4], stats[1:, 4], centroids[1:])
