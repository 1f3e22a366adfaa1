"""What the classifiers learn from: the features that the network gives on labelled pages, with the right answers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.random import Generator
from scipy.spatial import KDTree

from rastrum.arrays import Array, Grey
from rastrum.detector.candidates import find_candidates
from rastrum.detector.classifiers import LineClassifiers, Perceptron
from rastrum.detector.detection import JOINING, KEEPING, baselines_of, find_lines
from rastrum.detector.evidence import Evidence, gather_evidence
from rastrum.detector.inputs import PageImage
from rastrum.detector.joints import find_joints
from rastrum.detector.layout_features import LineLayout
from rastrum.detector.maps import ink_contrast
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.reading import PageReader
from rastrum.detector.ridges import find_pieces
from rastrum.detector.survey import Survey
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.page.geometry import as_polygon, resample, transform
from rastrum.progress import Progress
from rastrum.training.lines.examples import Example, TrueLine
from rastrum.training.lines.perceptrons import Answers
from rastrum.training.lines.wear import wear

NEAR = 0.33  # line sizes from a true baseline
WORN_SHARE = 0.5
SIZE_ERROR = 0.12  # of the log of the line size
MOST_OVERSIGHTS = (
    3  # unlabelled lines on a page that is labelled whole: finding them counts as wrong, as it would in use
)
NO_LINE, UNLABELLED = -1, -2


@dataclass(eq=False)
class PageSample:
    """One reading of a labelled page."""

    example: Example
    evidence: Evidence

    def __post_init__(self) -> None:
        example = self.example
        self._truth = Baselines(example.baselines)
        unlabelled = example.unlabelled if len(example.unlabelled) > MOST_OVERSIGHTS else []
        marked = Baselines([*example.baselines, *unlabelled])
        self._tree = KDTree(marked.points)
        self._owners = np.r_[np.where(marked.owners < len(self._truth), marked.owners, UNLABELLED), NO_LINE]
        self._pieces = find_pieces(self.evidence)
        self._joints = find_joints(self._pieces, self.evidence)

    @property
    def weight(self) -> float:
        """A page of a few lines counts for nearly as much as a crowded one."""
        return (30 / (len(self._truth) + 10)) ** 0.5

    def joint_answers(self) -> Answers:
        owners = self._lines_under(self._on_page(self._pieces))
        left, right = self._joints.left, self._joints.right
        starts, ends = (np.array([piece[tip, 0] for piece in self._pieces]) for tip in (0, -1))
        # A joint that leaps over a piece of its own line would leave that piece stranded.
        between = (owners == owners[left, None]) & (starts >= ends[left, None]) & (ends <= starts[right, None])
        truths = (owners[left] == owners[right]) & ~between.any(axis=1)
        known = (np.maximum(owners[left], owners[right]) >= 0) & (np.minimum(owners[left], owners[right]) != UNLABELLED)
        return self.answers(self._joints.features, truths, known)

    def line_answers(self, joint: Perceptron) -> tuple[Answers, Answers]:
        """Return whether each candidate stands for a true line, and whether it is right."""
        candidates = find_candidates(self._pieces, self._joints, joint(self._joints.features), JOINING, self.evidence)
        owners = self._lines_under(self._on_page(candidates.ridges))
        pairs = score_baselines(self._truth, Baselines(baselines_of(candidates, self.evidence))).matching.pairs
        right = np.isin(np.arange(len(owners)), list(pairs.values()))
        # Of several pieces on one line, the longest stands for it.
        longest = {int(owners[index]): index for index in np.argsort([len(each) for each in candidates.ridges])}
        standing = [index for owner, index in longest.items() if owner >= 0 and owner not in pairs]
        exists, known = right | np.isin(np.arange(len(owners)), standing), owners != UNLABELLED
        return self.answers(candidates.features, exists, known), self.answers(candidates.features, right, known)

    def laid_out(self, classifiers: LineClassifiers) -> "LayoutSample | None":
        """Return the lines that would be kept, each with the true line that it stands for."""
        maps = PageMaps.of(self.evidence)
        baselines = [each.baseline for each in find_lines(self.evidence, classifiers) if each.likelihood >= KEEPING]
        if maps is None or not baselines or not self.example.lines:
            return None
        owners = self._lines_under([resample(each, self.example.size / 8) for each in baselines])
        return LayoutSample(self, LineLayout(baselines, maps, self.example.right_to_left), owners)

    def answers(self, features: Array, truths: Array, known: Array) -> Answers:
        return Answers(features[known], truths[known], np.full(np.count_nonzero(known), self.weight))

    def _on_page(self, ridges: Sequence[Array]) -> list[Array]:
        return [transform(ridge[::2], self.evidence.to_page) for ridge in ridges]

    def _lines_under(self, courses: Sequence[Array]) -> Array:
        """Return the true line that most of each course lies on."""
        lines = np.full(len(courses), NO_LINE)
        if not courses:
            return lines
        nearest = self._tree.query(np.vstack(courses), distance_upper_bound=NEAR * self.example.size)[1]
        for index, owners in enumerate(np.split(self._owners[nearest], np.cumsum(list(map(len, courses)))[:-1])):
            counts = np.bincount(owners[owners != NO_LINE] - UNLABELLED)
            if counts.sum() > 0.5 * len(owners):
                lines[index] = counts.argmax() + UNLABELLED
        middles = np.array([course[len(course) // 2] for course in courses])
        for outline in self.example.ignored:
            lines[shapely.contains_xy(as_polygon(outline), middles)] = UNLABELLED
        return lines


@dataclass(frozen=True, eq=False)
class LayoutSample:
    page: PageSample
    layout: LineLayout
    owners: Array  # each found line's true one, which also gives its place in the order; negative for none

    @property
    def truths(self) -> list[TrueLine | None]:
        return [self.page.example.lines[owner] if owner >= 0 else None for owner in self.owners]


def read_samples(
    reader: PageReader, examples: Sequence[Example], random: Generator, strength: float, progress: Progress
) -> list[PageSample]:
    """Read each page once. The network knows them too well: wear and a wrong scale make it err as on new ones."""
    samples = []
    for done, example in enumerate(examples):
        progress(done / len(examples), "Learning to join, keep and group lines")
        grey = _worn(example, random, strength) if random.random() < WORN_SHARE else example.grey
        survey = Survey(example.size * float(np.exp(random.normal(0, SIZE_ERROR))), 0)
        samples.append(
            PageSample(example, gather_evidence(reader, PageImage(grey, ink_contrast(grey), example.tint), survey)[0])
        )
    return samples


def _worn(example: Example, random: Generator, strength: float) -> Grey:
    grey = example.grey.astype(np.float32)
    return wear(grey, example.contrast, lambda: (grey, example.contrast), random, strength)[0].astype(np.uint8)
