"""Readings of a page at two scales, laid over each other."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Grey
from rastrum.detector.maps import BASELINE, LINE_SIZE, STRIDE
from rastrum.detector.survey import Survey, bounded_scale
from rastrum.page.geometry import compose, invert
from rastrum.progress import SILENT, Progress

if TYPE_CHECKING:
    from rastrum.detector.inference import Reader, Reading

SCALES = (1.05, 0.8)  # of the best one: the larger sees small additions, the smaller sees more context
LEEWAY = 1.15  # by which a reading may lie beyond those scales


@dataclass(frozen=True, eq=False)
class Evidence:
    """Maps on one grid, in which the lines are level."""

    lines: Array  # (height, width, 3) probabilities: baseline, start, end
    discord: Array  # how far the readings differ on the baseline
    strokes: Array  # dark against the paper
    sizes: Array  # the line size, in pixels of this grid
    upright: Array  # the probability of upright writing
    size: float  # of the usual line, in pixels of this grid
    to_page: Affine
    page_size: tuple[int, int]

    @property
    def pixel_size(self) -> float:
        """Of this grid, in the page's pixels."""
        return float(np.sqrt(abs(np.linalg.det(self.to_page[:, :2]))))


def gather_evidence(
    reader: "Reader", grey: Grey, contrast: float, survey: Survey, progress: Progress = SILENT
) -> tuple[Evidence, "Reading"]:
    """Return the evidence, and the finest reading that went into it."""
    readings = _fine_and_coarse(reader, grey, contrast, survey, progress)
    first = readings[0]
    frame, from_page = first.lines.shape[1::-1], invert(first.to_page)

    def aligned(values: Array, to_page: Affine) -> Array:
        return cv2.warpAffine(values, compose(from_page, to_page), frame, borderMode=cv2.BORDER_REPLICATE)

    lines = [first.lines, *(aligned(each.lines, each.to_page) for each in readings[1:])]
    evidence = Evidence(
        lines=sum(lines[1:], lines[0]) / len(lines),
        discord=np.abs(lines[0][..., BASELINE] - lines[-1][..., BASELINE]),
        strokes=first.strokes,
        sizes=aligned(first.sizes, first.coarse_to_page) * (first.scale / STRIDE),
        upright=aligned(first.turns[0], first.coarse_to_page),
        size=survey.size * first.scale / STRIDE,
        to_page=first.to_page,
        page_size=(grey.shape[1], grey.shape[0]),
    )
    return evidence, first


def _fine_and_coarse(
    reader: "Reader", grey: Grey, contrast: float, survey: Survey, progress: Progress
) -> list["Reading"]:
    """The network is most of the time spent, so the survey's reading stands in for one of the two where it can."""
    fine = bounded_scale(grey, SCALES[0] * LINE_SIZE / survey.size)
    coarse = fine * SCALES[1] / SCALES[0]
    progress(0)
    known = survey.reading
    if known is None or known.degrees != survey.degrees or not coarse / LEEWAY <= known.scale <= fine * LEEWAY:
        known = reader.read(grey, contrast, coarse, survey.degrees)
    progress(0.4)
    is_fine = known.scale**2 > fine * coarse
    other = reader.read(grey, contrast, coarse if is_fine else fine, survey.degrees)
    return [known, other] if is_fine else [other, known]
