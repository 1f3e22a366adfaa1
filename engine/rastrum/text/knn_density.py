"""The kNN's scores, weighed by those around them."""

from dataclasses import dataclass

from rastrum.methods import TextScores, View, register
from rastrum.text._shared.decision import decide
from rastrum.text._shared.features import ink_components
from rastrum.text.density import ComponentPositions, Density, density_scores
from rastrum.text.knn import Knn, knn_scores


@dataclass(frozen=True)
class KnnDensity(Density, Knn):
    pass


@register("text", "knn-density", KnnDensity, credit="Altenburg")
def knn_density(view: View, parameters: KnnDensity) -> TextScores:
    """The kNN, and then a filter that marks down whatever stands apart from other writing."""
    components = ink_components(view)
    scores = density_scores(
        ComponentPositions.of(view, components), knn_scores(view, components, parameters), parameters
    )
    return decide(view, components, scores, parameters.threshold)
