"""How well a detector does on examples, and which habits of ordering suit them best."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from rastrum.detector.detection import detect
from rastrum.detector.inputs import PageImage
from rastrum.detector.page_maps import DetectedPage
from rastrum.detector.weights import Detector
from rastrum.evaluation.baselines import Baselines, BaselineScore, score_baselines
from rastrum.evaluation.matching import harmonic_mean
from rastrum.layout import lay_out
from rastrum.lines.net import detected_page
from rastrum.page.zones import Zone, zone_of
from rastrum.progress import SILENT, Progress
from rastrum.regions._shared.habits import HABITS
from rastrum.training.lines.examples import UNKNOWN, Example
from rastrum.training.lines.plan import Quality

LEAST_GAIN = 1.5  # pairs of lines by which another habit must beat the usual one: a single slip is no habit


@dataclass(frozen=True, eq=False)
class Trial:
    """The lines that a detector found on an example."""

    example: Example
    found: DetectedPage
    score: BaselineScore

    @classmethod
    def of(cls, detector: Detector, example: Example) -> "Trial":
        image = PageImage(example.grey, example.contrast, example.tint)
        found = detected_page(detect(detector, image), detector, example.grey)
        baselines = Baselines([line.baseline for line in found.lines])
        return cls(example, found, score_baselines(Baselines(example.baselines), baselines))

    def layout_counts(self, detector: Detector) -> np.ndarray:
        """Return (right, all) for the order, the grouping and the types, laid out by this detector's classifiers."""
        layout = lay_out(replace(self.found, classifiers=detector.layout), self.example.right_to_left)
        homes = [(line.baseline, region) for region in layout.regions for line in region.lines]
        places = {baseline: place for place, (baseline, _) in enumerate(homes)}
        paired = [
            (self.example.lines[true], place)
            for true, found in sorted(self.score.matching.pairs.items())
            if (place := places.get(self.found.lines[found].baseline)) is not None
        ]
        order = np.diff(np.argsort(np.argsort([place for _, place in paired]))) == 1
        grouping = [
            homes[place][1].cell is not None
            if line.region == UNKNOWN
            else (line.region == following.region) == (homes[place][1] is homes[next_place][1])
            for (line, place), (following, next_place) in pairwise(paired)
        ]
        types = [_is_alike(line.kind, homes[place][1].kind) for line, place in paired if line.kind]
        return np.array([(sum(each), len(each)) for each in (order, grouping, types)])


def run_trials(detector: Detector, examples: Sequence[Example], progress: Progress = SILENT) -> list[Trial]:
    trials = []
    for done, example in enumerate(examples):
        progress(done / len(examples), "Testing")
        trials.append(Trial.of(detector, example))
    return trials


def quality_of(trials: Sequence[Trial], detector: Detector) -> Quality:
    scores = [trial.score for trial in trials]
    precision, recall, line_f1 = np.mean([(each.precision, each.recall, each.line_f1) for each in scores], axis=0)
    corrections = sum(each.matching.errors["corrections"] for each in scores)
    counts = np.sum([trial.layout_counts(detector) for trial in trials], axis=0).tolist()
    shares = [round(right / count, 4) if count else 1.0 for right, count in counts]
    return Quality(
        round(float(harmonic_mean(precision, recall)), 4), round(float(line_f1), 4), int(corrections), *shares
    )


def layout_merit(trials: Sequence[Trial], detector: Detector) -> int:
    """Return how many decisions of order, grouping and type are right."""
    return int(sum(trial.layout_counts(detector)[:, 0].sum() for trial in trials))


def with_best_habits(detector: Detector, trials: Sequence[Trial], progress: Progress = SILENT) -> Detector:
    """Try each choice of each habit in turn, and keep those that lay the pages out more as the person did."""
    best = layout_merit(trials, detector)
    for name, choices in HABITS.items():
        for choice in choices:
            progress.check()
            if detector.layout is None or choice == detector.layout.habits.get(name, choices[0]):
                continue
            other = replace(detector, layout=replace(detector.layout, habits={**detector.layout.habits, name: choice}))
            if (merit := layout_merit(trials, other)) > best + LEAST_GAIN:
                detector, best = other, merit
    return detector


def _is_alike(true: str, found: str) -> bool:
    return true == found or (zone_of(true) or true) == (zone_of(found) or found or Zone.MAIN)
