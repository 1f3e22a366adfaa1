"""From a page to its candidate baselines, each with its odds."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.lines.detector.candidates import Candidates, find_candidates
from rastrum.lines.detector.evidence import Evidence, gather_evidence
from rastrum.lines.detector.features import BASELINE, ink_contrast
from rastrum.lines.detector.joints import find_joints
from rastrum.lines.detector.judges import Judges
from rastrum.lines.detector.ridges import find_pieces, sample
from rastrum.lines.detector.sideways import find_sideways_patches
from rastrum.lines.detector.survey import survey_page
from rastrum.page.geometry import simplify, transform
from rastrum.progress import SILENT, Progress

if TYPE_CHECKING:
    from rastrum.lines.detector.weights import Detector

JOINING = 0.5
KEEPING = 0.45
SMOOTHING = 0.6  # line sizes: a baseline follows the line, not each letter
TOLERANCE = 0.035  # line sizes by which a simplified baseline may stray


@dataclass(frozen=True, eq=False)
class Detected:
    """A candidate line, in the page's pixels."""

    baseline: Array
    size: float
    likelihood: float  # that a line belongs here
    confidence: float  # that it is right as it stands


@dataclass(frozen=True, eq=False)
class Detection:
    lines: list[Detected]
    evidence: Evidence | None  # None for a page without writing


def detect(
    detector: "Detector", grey: Grey, joining: float = JOINING, progress: Progress = SILENT, sideways: bool = True
) -> Detection:
    contrast = ink_contrast(grey)
    survey = survey_page(detector.reader, grey, contrast)
    if survey is None:
        return Detection([], None)
    evidence, reading = gather_evidence(detector.reader, grey, contrast, survey, progress.part(0.2, 0.9))
    lines = judge_evidence(evidence, detector.judges, joining)
    for patch in find_sideways_patches(reading, survey, grey.shape) if sideways else ():
        progress(0.9)
        turned, _ = gather_evidence(detector.reader, patch.cut_from(grey), contrast, patch.survey)
        found = [
            replace(each, baseline=each.baseline + patch.corner)
            for each in judge_evidence(turned, detector.judges, joining)
        ]
        lines += [each for each in found if patch.holds(each.baseline)]
    return Detection(lines, evidence)


def judge_evidence(evidence: Evidence, judges: Judges, joining: float = JOINING) -> list[Detected]:
    pieces = find_pieces(evidence)
    joints = find_joints(pieces, evidence)
    candidates = find_candidates(pieces, joints, judges.joint(joints.facts), joining, evidence)
    right = judges.right(candidates.facts)
    # A line that is there but needs mending is worth half of one that is right.
    likelihood = (np.maximum(judges.exists(candidates.facts), right) + right) / 2
    return [
        Detected(baseline, float(np.median(sample(evidence.sizes, ridge))) * evidence.pixel_size, *odds)
        for baseline, ridge, *odds in zip(
            baselines_of(candidates, evidence), candidates.ridges, likelihood.tolist(), right.tolist(), strict=True
        )
    ]


def baselines_of(candidates: Candidates, evidence: Evidence) -> list[Array]:
    """Return the candidates' ridges as smooth baselines of few points, in the page's pixels."""
    baselines = []
    for ridge in candidates.ridges:
        # Weak stretches, such as curled tips and bridged gaps, follow the strong ones beside them.
        weight = sample(evidence.lines, ridge)[:, BASELINE] ** 2 + 1e-3
        slope, level = np.polyfit(ridge[:, 0], ridge[:, 1], 1, w=np.sqrt(weight))
        straight = slope * ridge[:, 0] + level
        sums = np.array([(ridge[:, 1] - straight) * weight, weight])
        rise, total = cv2.GaussianBlur(
            sums, (0, 1), sigmaX=SMOOTHING * evidence.size, sigmaY=0, borderType=cv2.BORDER_CONSTANT
        )
        points = np.column_stack([ridge[:, 0], straight + rise / total])
        baselines.append(transform(simplify(points, TOLERANCE * evidence.size), evidence.to_page))
    return baselines
