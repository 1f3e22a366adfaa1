"""How well a reference set tells text from other ink, and which features it leans on."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.progress import SILENT, Progress
from rastrum.text.decision import choose_threshold
from rastrum.text.knn import Knn, nearest, vote, voters, z_scores
from rastrum.text.references import References
from rastrum.training.text.examples import Example, TooFewLabels, gather
from rastrum.training.text.measures import Learner
from rastrum.training.text.paint import Label

FOLDS = 10
IMPORTANCE_SAMPLE = 400  # of each class


@dataclass(frozen=True)
class Tally:
    """Pixels of ink, by what they are and what was done with them."""

    text_kept: float = 0
    text_removed: float = 0
    other_kept: float = 0
    other_removed: float = 0

    @classmethod
    def of(cls, kept: Mask, text_areas: Array, other_areas: Array) -> "Tally":
        return cls(*(float(areas[side].sum()) for areas in (text_areas, other_areas) for side in (kept, ~kept)))

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*(one + two for one, two in zip(astuple(self), astuple(other), strict=True)))

    @property
    def precision(self) -> float:
        return self.text_kept / max(self.text_kept + self.other_kept, 1)

    @property
    def recall(self) -> float:
        return self.text_kept / max(self.text_kept + self.text_removed, 1)

    @property
    def f_measure(self) -> float:
        return 2 * self.text_kept / max(2 * self.text_kept + self.text_removed + self.other_kept, 1)

    @property
    def removed(self) -> float:
        """The share of the non-text ink that was removed."""
        return self.other_removed / max(self.other_kept + self.other_removed, 1)

    @property
    def keeping_all(self) -> "Tally":
        """What calling everything text would give."""
        return Tally(self.text_kept + self.text_removed, 0, self.other_kept + self.other_removed, 0)

    def as_scores(self) -> dict[str, float]:
        scores = {
            "F": self.f_measure,
            "precision": self.precision,
            "recall": self.recall,
            "non-text removed": self.removed,
            "F if all is text": self.keeping_all.f_measure,
        }
        return {name: round(score, 4) for name, score in scores.items()}


def leave_pages_out(examples: Sequence[Example], learner: Learner, progress: Progress = SILENT) -> Tally | None:
    """Score each page's labelled ink with references from other pages alone; None if no page can be left out.

    Components of one page resemble each other, so leaving out single ones would flatter. Past ten pages, a tenth of
    them is left out at a time.
    """
    labelled = [each for each in examples if each.labels.any()]
    total, folds = None, min(FOLDS, len(labelled))
    for fold in range(folds):
        progress(fold / folds, "Leaving pages out")
        try:
            references = gather([each for place, each in enumerate(labelled) if place % folds != fold])
        except TooFewLabels:
            continue
        for example in labelled[fold::folds]:
            progress.check()
            scores, areas = example.measures.scores(references, learner), example.measures.crowd.areas
            kept = scores >= choose_threshold(scores, learner.threshold)
            tally = Tally.of(kept, areas * (example.labels == Label.TEXT), areas * (example.labels == Label.OTHER))
            total = (total or Tally()) + tally
    return total


def feature_importance(references: References, learner: Knn, progress: Progress = SILENT) -> dict[str, float]:
    """Return for each feature in use how much the scores' squared error grows when its values are shuffled.

    Both classes weigh the same, and no component votes for itself.
    """
    random = np.random.default_rng(0)
    classes = [random.permutation(np.flatnonzero(references.is_text == side))[:IMPORTANCE_SAMPLE] for side in (0, 1)]
    rows = np.concatenate(classes)
    weights = np.concatenate([np.full(len(each), 0.5 / len(each)) for each in classes])
    known, asked = z_scores(references, references.features[rows], learner)

    def error(table: Array) -> float:
        found = nearest(known, table, voters(references.is_text, learner.k) + 1)
        votes = found != rows[:, None]
        votes[votes.all(axis=1), -1] = False
        scores = vote(references.is_text[found[votes].reshape(len(rows), -1)], learner)
        return float(weights @ np.square(scores - references.is_text[rows]))

    plain, importance = error(asked), {}
    for column, name in enumerate(learner.names):
        progress(column / len(learner.names), "Weighing the features")
        shuffled = asked.copy()
        shuffled[:, column] = random.permutation(asked[:, column])
        importance[name] = max(0.0, error(shuffled) - plain)
    return importance
