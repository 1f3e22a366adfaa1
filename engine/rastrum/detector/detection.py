"""From a page to its candidate baselines, each with its odds."""

from dataclasses import dataclass, replace

import cv2
import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.detector.candidates import Candidates, find_candidates
from rastrum.detector.classifiers import LineClassifiers
from rastrum.detector.consensus import with_consensus
from rastrum.detector.couplets import with_couplets_joined
from rastrum.detector.evidence import Evidence, gather_evidence
from rastrum.detector.inputs import PageImage
from rastrum.detector.joints import find_joints
from rastrum.detector.patches import Patch, find_patches
from rastrum.detector.ridges import find_pieces
from rastrum.detector.sampling import sample
from rastrum.detector.single_line import single_baseline
from rastrum.detector.survey import right_way_up, survey_page
from rastrum.detector.weights import Detector
from rastrum.page.geometry import invert, resample, simplify, transform
from rastrum.progress import SILENT, Progress

JOINING = 0.45
KEEPING = 0.3
SINGLE_LINE_CONFIDENCE = 0.9
SMOOTHING = 0.6  # line sizes: a baseline follows the line, not each letter
SAME_WRITING = 0.4  # line sizes between two readings of one baseline
STEEP = 55  # degrees from the page's lines, from which writing may run either way
SURELY_RIGHT_TO_LEFT, SURELY_MIRRORED = 1.0, 0.8  # log-odds
SHOWN_THROUGH = 0.25  # contrast: mirrored writing that is darker is a film scanned from the wrong side
OWN_INK = 1.5  # times as dark as what shows through
TOLERANCE = 0.035  # line sizes by which a simplified baseline may stray
RIVALS = 0.4  # of the shorter line, from which two readings are of the same writing


@dataclass(frozen=True, eq=False)
class Detected:
    """A candidate line, in the page's pixels."""

    baseline: Array
    size: float
    likelihood: float  # that a line belongs here
    confidence: float  # that it is right as it stands

    def moved(self, offset: ArrayLike) -> "Detected":
        return replace(self, baseline=self.baseline + np.asarray(offset))


@dataclass(frozen=True, eq=False)
class Detection:
    lines: list[Detected]
    evidence: Evidence | None  # None for a page without writing, or an image of one line
    may_be_upside_down: bool = False
    right_to_left: bool = False


def detect(
    detector: Detector,
    page: PageImage,
    joining: float = JOINING,
    progress: Progress = SILENT,
    sideways: bool = True,
    turning: bool = True,
) -> Detection:
    if detector.reader.has_layout and (single := single_baseline(detector.reader, page)):
        return Detection([Detected(*single, likelihood=1.0, confidence=SINGLE_LINE_CONFIDENCE)], None)
    survey = survey_page(detector.reader, page, turning)
    if survey is None:
        return Detection([], None)
    evidence, reading = gather_evidence(detector.reader, page, survey, progress.part(0.2, 0.9))
    patches = list(find_patches(reading, survey, page.grey.shape, sideways))
    del reading  # a tenth of a worker's memory on a dense page
    right_to_left = survey.script.right_to_left > SURELY_RIGHT_TO_LEFT
    lines = find_lines(evidence, detector.lines, joining, right_to_left)
    if survey.script.mirrored > SURELY_MIRRORED and page.contrast < SHOWN_THROUGH:
        own_lines = _darker_than_the_rest(lines, evidence)
        return Detection(own_lines, evidence if own_lines else None)
    for patch in patches:
        progress(0.9)
        part, is_steep = page.part(patch.corner, patch.far_corner), abs(patch.survey.degrees - survey.degrees) > STEEP
        if detector.reader.has_layout and patch.survey.degrees != survey.degrees:
            part = patch.alone(part)
        own = right_way_up(detector.reader, part, patch.survey) if is_steep else patch.survey
        if own is None:
            continue
        closer, _ = gather_evidence(detector.reader, part, own)
        found = [each.moved(patch.corner) for each in find_lines(closer, detector.lines, joining)]
        lines = _with_better(lines, [each for each in found if patch.holds(each.baseline)], patch)
    return Detection(lines, evidence, survey.is_unsure, right_to_left)


def _darker_than_the_rest(lines: list[Detected], evidence: Evidence) -> list[Detected]:
    """Return what is written on the back of a leaf itself, such as its number, among what shows through."""
    to_grid, body = invert(evidence.to_page), np.outer(np.linspace(0, 0.4, 4), (0, evidence.size))[:, None]
    courses = [resample(transform(line.baseline, to_grid), 1) for line in lines]
    inks = np.array([np.quantile(sample(evidence.strokes, course - body).max(axis=0), 0.8) for course in courses])
    return [line for line, ink in zip(lines, inks, strict=True) if ink > OWN_INK * np.median(inks)]


def _with_better(lines: list[Detected], others: list[Detected], patch: Patch) -> list[Detected]:
    """Add the lines of a patch. Where two readings saw the same writing, the surer one's lines stay."""
    lines, shapes = list(lines), [shapely.LineString(each.baseline) for each in lines]
    ousted = set()
    for other in others:
        shape = shapely.LineString(other.baseline)
        shared = shapely.length(shapely.intersection(shapes, shape.buffer(SAME_WRITING * other.size, quad_segs=2)))
        rivals = np.flatnonzero(shared > RIVALS * np.minimum(shapely.length(shapes), shape.length)).tolist()
        if all(_gives_way(lines[rival], other, patch) for rival in rivals):
            ousted.update(rivals)
            lines.append(other)
    return [each for index, each in enumerate(lines) if index not in ousted]


def _gives_way(line: Detected, other: Detected, patch: Patch) -> bool:
    # A line that runs on beyond the patch would lose its end.
    return line.likelihood < other.likelihood and (line.likelihood < KEEPING or patch.shows_all_of(line.baseline))


def find_lines(
    evidence: Evidence, classifiers: LineClassifiers, joining: float = JOINING, right_to_left: bool = False
) -> list[Detected]:
    pieces = find_pieces(evidence)
    joints = find_joints(pieces, evidence)
    joint_odds = with_consensus(pieces, joints, classifiers.joint(joints.features), joining, evidence.size)
    if right_to_left:
        joint_odds = with_couplets_joined(pieces, joints, joint_odds, joining, evidence.size)
    candidates = find_candidates(pieces, joints, joint_odds, joining, evidence)
    right = classifiers.right(candidates.features)
    # A line that is there but needs mending is worth half of one that is right.
    likelihood = (np.maximum(classifiers.exists(candidates.features), right) + right) / 2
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
        weight = sample(evidence.baselines, ridge) ** 2 + 1e-3
        centre = weight @ ridge / weight.sum()
        across, down = (ridge - centre).T
        straight = centre[1] + across * ((weight * across) @ down / ((weight * across) @ across))
        sums = np.array([(ridge[:, 1] - straight) * weight, weight])
        rise, total = cv2.GaussianBlur(
            sums, (0, 1), sigmaX=SMOOTHING * evidence.size, sigmaY=0, borderType=cv2.BORDER_CONSTANT
        )
        points = np.column_stack([ridge[:, 0], straight + rise / total])
        baselines.append(transform(simplify(points, TOLERANCE * evidence.size), evidence.to_page))
    return baselines
