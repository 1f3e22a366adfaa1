"""What the network says of a whole page's layout, for the stages after the lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Affine, Array
from rastrum.detector.classifiers import LayoutClassifiers
from rastrum.detector.evidence import BODY, CELL, Evidence
from rastrum.detector.sampling import RidgeSet
from rastrum.methods import FoundLines
from rastrum.page import Points
from rastrum.page.geometry import as_points, box_outline, direction, invert, resample, transform


@dataclass(frozen=True, eq=False)
class PageMaps:
    """Maps on a grid of about three cells to a line size, in which the page's lines are level and upright."""

    layout: Array  # (height, width, LAYOUT_MAPS): see `rastrum.detector.maps`
    sizes: Array  # the line size at each cell, as a share of the usual one
    strokes: Array  # darkness against the paper, on a grid CELL times as fine; strong ink is about 2
    size: float  # of the usual line, in cells
    to_page: Affine  # from cells to the view's pixels
    page_size: tuple[int, int]  # in the view's pixels
    lines: Array  # the line maps, on the grid of `strokes`

    @classmethod
    def of(cls, evidence: Evidence) -> "PageMaps | None":
        if evidence.layout is None:
            return None
        sizes = evidence.sizes[CELL // 2 :: CELL, CELL // 2 :: CELL] / evidence.size
        to_page, size = evidence.layout_to_page, evidence.size / CELL
        return cls(evidence.layout, sizes, evidence.strokes, size, to_page, evidence.page_size, evidence.lines)

    @property
    def line_size(self) -> float:
        """Of the usual line, in the view's pixels."""
        return self.size * float(np.sqrt(abs(np.linalg.det(self.to_page[:, :2]))))

    def to_cells(self, points: Sequence | Array) -> Array:
        return transform(points, invert(self.to_page))

    def box(self, low: Array, high: Array) -> Points:
        """Return a box of cells in the view's pixels."""
        return as_points(transform(box_outline(*low, *high), self.to_page))

    def bodies(self, baselines: Sequence[Sequence | Array]) -> RidgeSet:
        """Return a point in each cell along the middle of each line's letters."""
        to_cells, bodies = invert(self.to_page), []
        for baseline in baselines:
            points = resample(transform(baseline, to_cells), 1)
            across, down = direction(points)
            bodies.append(points + BODY * self.size * np.array([down, -across]))
        return RidgeSet(bodies)


@dataclass(frozen=True)
class DetectedPage(FoundLines):
    """Lines, with what else the detector saw."""

    maps: PageMaps | None = None
    classifiers: LayoutClassifiers | None = None
    may_be_upside_down: bool = False
    right_to_left: bool = False
