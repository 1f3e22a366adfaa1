"""What the judges learn from: the facts that the network gives on labelled pages, with the right answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy.spatial import KDTree

from rastrum.arrays import Array, Grey
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.detector.candidates import find_candidates
from rastrum.detector.detection import JOINING, baselines_of
from rastrum.detector.evidence import Evidence, gather_evidence
from rastrum.detector.maps import ink_contrast
from rastrum.detector.joints import find_joints
from rastrum.detector.judges import Judge
from rastrum.detector.ridges import find_pieces
from rastrum.detector.survey import survey_page
from rastrum.detector.weights import Detector
from rastrum.page.geometry import transform
from rastrum.progress import Progress
from rastrum.training.lines.examples import Example
from rastrum.training.lines.wear import wear

NEAR = 0.33  # line sizes from a true baseline
WORN_SHARE = 0.6
NO_LINE, UNLABELLED = -1, -2


class Answers(NamedTuple):
    facts: Array
    truths: Array
    weights: Array

    @classmethod
    def joined(cls, parts: Sequence["Answers"]) -> "Answers":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))


@dataclass(eq=False)
class Lesson:
    """One reading of a labelled page."""

    example: Example
    evidence: Evidence

    def __post_init__(self) -> None:
        self._truth = Baselines(self.example.baselines)
        marked = Baselines([*self.example.baselines, *self.example.unlabelled])
        self._tree = KDTree(marked.points)
        self._owners = np.r_[np.where(marked.owners < len(self._truth), marked.owners, UNLABELLED), NO_LINE]
        self._pieces = find_pieces(self.evidence)
        self._joints = find_joints(self._pieces, self.evidence)

    def joint_answers(self) -> Answers:
        owners = self._lines_under(self._pieces)
        left, right = self._joints.left, self._joints.right
        starts, ends = (np.array([piece[tip, 0] for piece in self._pieces]) for tip in (0, -1))
        # A joint that leaps over a piece of its own line would leave that piece stranded.
        between = (owners == owners[left, None]) & (starts >= ends[left, None]) & (ends <= starts[right, None])
        truths = (owners[left] == owners[right]) & ~between.any(axis=1)
        known = (np.maximum(owners[left], owners[right]) >= 0) & (np.minimum(owners[left], owners[right]) != UNLABELLED)
        return self._answers(self._joints.facts, truths, known)

    def line_answers(self, joint: Judge) -> tuple[Answers, Answers]:
        """Return whether each candidate stands for a true line, and whether it is right."""
        candidates = find_candidates(self._pieces, self._joints, joint(self._joints.facts), JOINING, self.evidence)
        owners = self._lines_under(candidates.ridges)
        pairs = score_baselines(self._truth, Baselines(baselines_of(candidates, self.evidence))).matching.pairs
        right = np.isin(np.arange(len(owners)), list(pairs.values()))
        # Of several pieces on one line, the longest stands for it.
        longest = {int(owners[index]): index for index in np.argsort([len(each) for each in candidates.ridges])}
        standing = [index for owner, index in longest.items() if owner >= 0 and owner not in pairs]
        exists, known = right | np.isin(np.arange(len(owners)), standing), owners != UNLABELLED
        return self._answers(candidates.facts, exists, known), self._answers(candidates.facts, right, known)

    def _answers(self, facts: Array, truths: Array, known: Array) -> Answers:
        # A page of a few lines counts for nearly as much as a crowded one.
        weight = (30 / (len(self._truth) + 10)) ** 0.5
        return Answers(facts[known], truths[known], np.full(np.count_nonzero(known), weight))

    def _lines_under(self, ridges: Sequence[Array]) -> Array:
        """Return the true line that most of each ridge lies on."""
        lines = np.full(len(ridges), NO_LINE)
        for index, ridge in enumerate(ridges):
            points = transform(ridge[::2], self.evidence.to_page)
            owners = self._owners[self._tree.query(points, distance_upper_bound=NEAR * self.example.size)[1]]
            names, counts = np.unique(owners[owners != NO_LINE], return_counts=True)
            if counts.sum() > 0.5 * len(points):
                lines[index] = names[counts.argmax()]
        return lines


def read_lessons(
    detector: Detector, examples: Sequence[Example], random: Generator, strength: float, progress: Progress
) -> list[Lesson]:
    """Read each page once. The network knows them too well: wear and a wrong scale make it err as on new ones."""
    lessons = []
    for done, example in enumerate(examples):
        progress(done / len(examples), "Learning to judge lines")
        grey = _worn(example, random, strength) if random.random() < WORN_SHARE else example.grey
        contrast = ink_contrast(grey)
        if survey := survey_page(detector.reader, grey, contrast):
            survey = replace(survey, size=survey.size * float(np.exp(random.normal(0, 0.15))))
            lessons.append(Lesson(example, gather_evidence(detector.reader, grey, contrast, survey)[0]))
    return lessons


def _worn(example: Example, random: Generator, strength: float) -> Grey:
    grey = example.grey.astype(np.float32)
    return wear(grey, example.contrast, lambda: (grey, example.contrast), random, strength)[0].astype(np.uint8)
