"""Stamps, initials, pictures and digitisation artefacts, from the network's maps."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.maps import FIGURES, Figure
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Region
from rastrum.page.geometry import box_outline
from rastrum.page.zones import Zone

ZONE_OF_FIGURE = {
    Figure.STAMP: Zone.STAMP,
    Figure.INITIAL: Zone.INITIAL,
    Figure.PICTURE: Zone.PICTURE,
    Figure.ARTEFACT: Zone.ARTEFACT,
}
COVERED = 0.75  # the probability of any figure from which a cell is part of one
# For each figure, the least area in square line sizes, and the least probability of its surest part.
LEAST = {
    Figure.STAMP: (0.6, 0.92),
    Figure.INITIAL: (1.5, 0.93),
    Figure.PICTURE: (6.0, 0.95),
    Figure.ARTEFACT: (3.0, 0.92),
}


def find_figures(maps: PageMaps) -> list[Region]:
    """Return a box for each, from the top down."""
    odds = maps.layout[..., FIGURES]
    covered = 1 - odds[..., Figure.NONE]
    page = np.zeros(covered.shape, np.uint8)
    cv2.fillPoly(page, [maps.to_cells(box_outline(0, 0, *maps.page_size)).round().astype(np.int32)], 1)
    count, labels, stats, _ = cv2.connectedComponentsWithStats((covered > COVERED) * page, connectivity=4)
    figures = []
    for label in range(1, count):
        left, top, width, height, area = stats[label].tolist()
        window = np.s_[top : top + height, left : left + width]
        own: Array = odds[window][labels[window] == label]
        shares = own[:, 1:].mean(axis=0)
        figure, surest = Figure(1 + int(shares.argmax())), float(np.quantile(1 - own[:, Figure.NONE], 0.75))
        if area >= LEAST[figure][0] * maps.size**2 and surest >= LEAST[figure][1]:
            outline = maps.box(stats[label, :2] - 0.5, stats[label, :2] + stats[label, 2:4] - 0.5)
            confidence = surest * float(shares.max() / shares.sum())
            figures.append(Region(outline=outline, kind=ZONE_OF_FIGURE[figure].value, kind_confidence=confidence))
    return figures
