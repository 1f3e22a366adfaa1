"""How well a reference set tells text from other ink, and which features it leans on."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.evaluation.text_counts import TextCounts
from rastrum.labels.descriptors import Learner
from rastrum.labels.paint import Label
from rastrum.progress import SILENT, Progress
from rastrum.text._shared.decision import choose_threshold
from rastrum.text._shared.references import References
from rastrum.text.knn import Knn, nearest, vote, z_scores
from rastrum.training.text.examples import LabelledInk, TooFewLabels, gather

FOLDS = 10
IMPORTANCE_SAMPLE = 400  # of each class


def leave_pages_out(
    examples: Sequence[LabelledInk], learner: Learner, progress: Progress = SILENT
) -> TextCounts | None:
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
            scores, areas = example.descriptors.scores(references, learner), example.descriptors.positions.areas
            kept = scores >= choose_threshold(scores, learner.threshold)
            counts = TextCounts.of(
                kept, areas * (example.labels == Label.TEXT), areas * (example.labels == Label.OTHER)
            )
            total = (total or TextCounts()) + counts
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
        found = nearest(known, table, learner.voters(references.is_text) + 1)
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
