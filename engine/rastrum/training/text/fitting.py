"""From labelled pages to a text model, and to its prediction for the page that is being painted."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.labels.descriptors import Learner
from rastrum.labels.page_ink import PageInk
from rastrum.labels.paint import Label
from rastrum.models import Model, ModelCard
from rastrum.models.provenance import with_provenance
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings
from rastrum.text._shared.decision import choose_threshold
from rastrum.text._shared.references import References, load_references
from rastrum.text.knn import Knn, find_neighbours
from rastrum.training.text.assessment import leave_pages_out
from rastrum.training.text.examples import LabelledInk, TooFewLabels, gather


@dataclass(frozen=True, eq=False)
class TextPrediction:
    """What a text method makes of one page, taught by its labels and those of other pages."""

    example: LabelledInk
    scores: Array
    threshold: float
    references: References
    learner: Learner | None  # None for a method that does not learn
    lack: str = ""  # why the labels do not suffice, so that the references are those of the model in use

    @property
    def is_text(self) -> Mask:
        return self.scores >= self.threshold

    @property
    def is_wrong(self) -> Mask:
        return self.example.labels == np.where(self.is_text, Label.OTHER, Label.TEXT)

    def neighbours(self, component: int) -> Array:
        """Return the rows of the references that vote on a component, nearest first."""
        learner = self.learner if isinstance(self.learner, Knn) else Knn()
        return find_neighbours(self.references, self.example.descriptors.features[np.array([component])], learner)[0]


def classify_page(
    ink: PageInk, example: LabelledInk, others: Sequence[LabelledInk], settings: Settings, teaches: bool = True
) -> TextPrediction:
    """Refit the settings' text method to the labels, this page's too if it `teaches`, and score this page."""
    try:
        references, lack = gather([example, *others] if teaches else others), ""
    except TooFewLabels as error:
        references, lack = load_references(settings.models.get("text")), str(error)
    parameters = settings.parameters("text")
    if not isinstance(parameters, Learner):
        found = settings.method("text").function(ink.view, parameters)
        return TextPrediction(example, ink.own_scores(found), found.threshold, references, None, lack)
    scores = ink.descriptors.scores(references, parameters)
    return TextPrediction(example, scores, choose_threshold(scores, parameters.threshold), references, parameters, lack)


def fit_text_model(
    examples: Sequence[LabelledInk], name: str, settings: Settings, progress: Progress = SILENT, seed: int = 0
) -> Model:
    """Return the reference set as a model. Its card has the scores on pages left out, where there are several."""
    references = gather(examples, seed=seed)
    parameters = settings.parameters("text")
    learner, method = (parameters, settings.text) if isinstance(parameters, Learner) else (Knn(), "knn")
    counts = leave_pages_out(examples, learner, progress)
    pages, text = sum(bool(each.labels.any()) for each in examples), int(references.is_text.sum())
    data = f"{text:,} text and {len(references) - text:,} other components of {pages} page{'s' * (pages != 1)}"
    config = {"ink": settings.ink, "scored_with": method}
    card = ModelCard("text", name, data, counts.as_scores() if counts else {}, config=config)
    digests = [each.digest for each in examples if each.digest and each.labels.any()]
    return references.as_model(with_provenance(card, digests, seed=seed, steps=len(examples)))
