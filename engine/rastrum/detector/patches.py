"""Writing that needs a reading of its own: a note up the margin or at a slant, small print, a large heading."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Mask
from rastrum.detector.evidence import INKED
from rastrum.detector.inputs import PageImage
from rastrum.detector.maps import BASELINE
from rastrum.detector.reading import Reading
from rastrum.detector.sampling import sample
from rastrum.detector.survey import Survey
from rastrum.page.geometry import compose, invert, resample, transform

LEAST_CELLS = 12  # of the coarse grid: about two line sizes of writing
MOST_PATCHES = 6  # of one kind
MARGIN = 2.5  # line sizes around a patch
SMALL, LARGE = 0.6, 1.7  # of the page's usual line
SLANTED = (24, 72)  # degrees: flatter writing is read with the level lines, and steeper on its side
LEVEL_HEAT = 0.2  # the mean of the baseline map over a cell through which a line runs
PROFILE_STEP = 2.5  # pixels of the line maps: about a fifth of a line size
WRITING, FAINT_WRITING = 0.4, 0.15  # probabilities: print that is far too small hardly looks like writing
SIDEWAYS = 0.3  # the probability from which writing is read again on its side
MOSTLY_INSIDE = 0.6  # of a line, for it to be the patch's own
WIDEST_STROKE = 0.45  # line sizes


@dataclass(frozen=True, eq=False)
class Patch:
    corner: Array
    far_corner: Array
    survey: Survey
    cells: Mask  # where the writing is, on the page's coarse grid
    to_cells: Affine

    def shows_all_of(self, baseline: Array) -> bool:
        return bool(((baseline >= self.corner - 2) & (baseline <= self.far_corner + 2)).all())

    def alone(self, part: PageImage) -> PageImage:
        """Return its part of the page without the writing around it, which runs another way and would drown it."""
        to_cells, shape = compose(self.to_cells, np.column_stack([np.eye(2), self.corner])), part.grey.shape[::-1]
        cells = cv2.dilate(self.cells.view(np.uint8), np.ones((3, 3), np.uint8))
        own = cv2.warpAffine(cells, to_cells, shape, flags=cv2.INTER_NEAREST | cv2.WARP_INVERSE_MAP)
        side = round(WIDEST_STROKE * self.survey.size) | 1
        paper = cv2.morphologyEx(part.grey, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8))
        return replace(part, grey=np.where(own, part.grey, paper))

    def holds(self, baseline: Array) -> bool:
        return bool(sample(self.cells, resample(transform(baseline, self.to_cells), 1)).mean() > MOSTLY_INSIDE)


def find_patches(reading: Reading, survey: Survey, shape: tuple[int, ...], sideways: bool) -> Iterator[Patch]:
    """Yield the largest patches, each with its line size and the turn that lays its lines level."""
    upright, clockwise, _, anticlockwise = reading.turns
    sizes = reading.sizes / survey.size
    is_writing = upright > (WRITING if reading.layout_logits is None else FAINT_WRITING)
    for own, cells in _clusters(is_writing & (sizes < SMALL), (5, 5)):
        # The network understates how far a size is from the one it knows best.
        yield from _patch(own, cells, 0.25, survey.degrees, reading, shape)
    for own, cells in _clusters((upright > WRITING) & (sizes > LARGE), (9, 13)):
        yield from _patch(own, cells, 0.75, survey.degrees, reading, shape)
    if not sideways:
        return
    on_its_side = clockwise + anticlockwise > SIDEWAYS
    # A model that knows only lines has never seen slanted writing.
    for own, cells in _clusters(_without_lines(reading), (7, 7)) if reading.layout_logits is not None else ():
        if SLANTED[0] < abs(slant := _slant(cells, reading)) < SLANTED[1]:
            on_its_side &= ~cells
            yield from _patch(own, cells, 0.5, survey.degrees + slant, reading, shape)
    for own, cells in _clusters(on_its_side, (25, 5)):
        # A lone line on its side shows only here and there, so its patch runs the length of the page.
        columns = np.broadcast_to(cells.any(axis=0), cells.shape).copy()
        yield from _patch(own, columns, 0.5, survey.degrees + 90, reading, shape)


def _without_lines(reading: Reading) -> Mask:
    """Return the cells of writing near which no level baseline runs. Writing shows two cells past a line's ends."""
    heat = cv2.resize(reading.lines[..., BASELINE], reading.sizes.shape[::-1], interpolation=cv2.INTER_AREA)
    return (reading.turns.sum(axis=0) > SIDEWAYS) & (cv2.dilate(heat, np.ones((5, 5), np.uint8)) < LEVEL_HEAT)


def _slant(cells: Mask, reading: Reading) -> float:
    """Return the angle in degrees along which the ink of these cells piles up most, as it does along its lines."""
    area = cv2.resize(cells.view(np.uint8), reading.strokes.shape[::-1], interpolation=cv2.INTER_NEAREST).view(bool)
    down, across = np.nonzero(area & (reading.strokes > INKED))
    if not len(down):
        return 0.0
    angles = np.radians(np.arange(-90, 90, 3))[:, None]
    offsets = (down * np.cos(angles) - across * np.sin(angles)) / PROFILE_STEP
    profiles = [np.bincount(each) for each in (offsets - offsets.min(axis=1, keepdims=True)).astype(int)]
    return float(np.degrees(angles[np.argmax([each @ each for each in profiles]), 0]))


def _clusters(writing: Mask, reach: tuple[int, int]) -> Iterator[tuple[Mask, Mask]]:
    """Yield the cells of each cluster of writing, alone and with their surround."""
    count, labels = cv2.connectedComponents(cv2.dilate(writing.astype(np.uint8), np.ones(reach, np.uint8)))
    areas = np.bincount(labels[writing], minlength=count)
    for label in np.argsort(-areas)[: min(MOST_PATCHES, np.count_nonzero(areas >= LEAST_CELLS))]:
        yield writing & (labels == label), labels == label


def _patch(
    own: Mask, cells: Mask, quantile: float, degrees: float, reading: Reading, shape: tuple[int, ...]
) -> Iterator[Patch]:
    size = float(np.quantile(reading.sizes[own], quantile))
    points = transform(np.argwhere(cells)[:, ::-1], reading.coarse_to_page)
    corner = (points.min(axis=0) - MARGIN * size).clip(0, shape[::-1]).astype(int)
    far_corner = (points.max(axis=0) + MARGIN * size).clip(0, shape[::-1]).astype(int)
    if (far_corner - corner).min() > size:
        yield Patch(corner, far_corner, Survey(size, degrees), cells, invert(reading.coarse_to_page))
