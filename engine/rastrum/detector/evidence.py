"""Readings of a page at two scales, laid over each other."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from rastrum.arrays import Affine, Array
from rastrum.detector.inputs import PageImage, pixel_scaling
from rastrum.detector.maps import BASELINE, COARSE_STRIDE, LINE_SIZE, STRIDE
from rastrum.detector.reading import PageReader, Reading
from rastrum.detector.sampling import sample
from rastrum.detector.survey import Survey, bounded_scale
from rastrum.page.geometry import compose, invert
from rastrum.progress import SILENT, Progress

SCALES = (1.05, 0.8)  # of the best one: the larger sees small additions, the smaller sees more context
LARGE_READING = 2_000_000  # pixels, beyond which time and memory count for more than the finest detail
DENSE_SCALE = 0.85  # the least to which the larger scale gives way
LEEWAY = 1.15  # by which a reading may lie beyond those scales
INKED = 0.4  # of the strokes' map
BODY = 0.2  # line sizes above the baseline, where the coarse maps speak of a line
CELL = COARSE_STRIDE // STRIDE


@dataclass(frozen=True, eq=False)
class Evidence:
    """Maps on one grid, in which the lines are level."""

    lines: Array  # (height, width, 3) probabilities: baseline, start, end
    discord: Array  # how far the readings differ on the baseline
    strokes: Array  # dark against the paper
    sizes: Array  # the line size, in pixels of this grid
    upright: Array  # the probability of upright writing
    layout: Array | None  # (height / CELL, width / CELL, LAYOUT_MAPS); None from a model that knows only lines
    size: float  # of the usual line, in pixels of this grid
    to_page: Affine
    page_size: tuple[int, int]

    @property
    def pixel_size(self) -> float:
        """Of this grid, in the page's pixels."""
        return float(np.sqrt(abs(np.linalg.det(self.to_page[:, :2]))))

    @property
    def layout_to_page(self) -> Affine:
        return compose(self.to_page, pixel_scaling(CELL, CELL))

    @cached_property
    def baselines(self) -> Array:
        return np.ascontiguousarray(self.lines[..., BASELINE])

    @cached_property
    def _nearby_lines(self) -> Array:
        return cv2.dilate(cv2.convertScaleAbs(self.lines, alpha=255), np.ones((5, 7), np.uint8))

    def lines_near(self, points: Array) -> Array:
        """Return the highest of each line map within a few pixels: a ridge may end just short of its end's mark."""
        return sample(self._nearby_lines, points) / np.float32(255)

    def layout_at(self, points: Array) -> Array:
        """Return the layout maps for the letters that stand on these points of baselines."""
        assert self.layout is not None
        return sample(self.layout, (points + np.array([0.5, 0.5 - BODY * self.size])) / CELL - 0.5)


def gather_evidence(
    reader: PageReader, page: PageImage, survey: Survey, progress: Progress = SILENT
) -> tuple[Evidence, Reading]:
    """Return the evidence, and the finest reading that went into it."""
    first, other = _fine_and_coarse(reader, page, survey, progress)

    def aligned(values: Array, to_page: Affine, onto: Array = first.lines, grid: Affine = first.to_page) -> Array:
        matrix = compose(invert(grid), to_page)
        return cv2.warpAffine(values, matrix, onto.shape[1::-1], borderMode=cv2.BORDER_REPLICATE)

    lines = aligned(other.lines, other.to_page)
    layout = None
    if reader.has_layout:
        others = [aligned(each, other.coarse_to_page, first.sizes, first.coarse_to_page) for each in other.layout]
        layout = np.ascontiguousarray((first.layout + others).transpose(1, 2, 0)) / 2
    discord = np.abs(first.lines[..., BASELINE] - lines[..., BASELINE])
    evidence = Evidence(
        lines=cv2.addWeighted(first.lines, 0.5, lines, 0.5, 0, dst=lines),
        discord=discord,
        strokes=first.strokes,
        sizes=aligned(first.sizes * np.float32(first.scale / STRIDE), first.coarse_to_page),
        upright=aligned(first.turns[0], first.coarse_to_page),
        layout=layout,
        size=survey.size * first.scale / STRIDE,
        to_page=first.to_page,
        page_size=(page.grey.shape[1], page.grey.shape[0]),
    )
    return evidence, first


def _fine_and_coarse(reader: PageReader, page: PageImage, survey: Survey, progress: Progress) -> list[Reading]:
    """The network is most of the time spent, so the survey's reading stands in for one of the two where it can."""
    best, affordable = LINE_SIZE / survey.size, (LARGE_READING / page.grey.size) ** 0.5
    fine = bounded_scale(page.grey, float(np.clip(affordable, DENSE_SCALE * best, SCALES[0] * best)))
    coarse = fine * SCALES[1] / SCALES[0]
    progress(0)
    known = survey.reading
    if known is None or known.degrees != survey.degrees or not coarse / LEEWAY <= known.scale <= fine * LEEWAY:
        known = reader.read(page, coarse, survey.degrees, known)
    progress(0.4)
    is_fine = known.scale**2 > fine * coarse
    # Without a survey's reading this is a patch, which is cut out already, or a page to learn from, margins and all.
    other = reader.read(page, coarse if is_fine else fine, survey.degrees, known if survey.reading else None)
    return [known, other] if is_fine else [other, known]
