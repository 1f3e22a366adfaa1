"""A vote among the most alike of the labelled components."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.components import Components
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.decision import decide, threshold_parameter
from rastrum.text._shared.features import (
    COLOUR,
    EDGES,
    SETTING,
    SHAPE,
    Features,
    ink_components,
    measure_features,
    parse_names,
)
from rastrum.text._shared.references import References, load_references

LEAST_COLOUR_SPREAD = 2.0  # CIELAB units; on a grey scan, z-scores would blow its noise up


@dataclass(frozen=True)
class Knn:
    k: int = parameter(12, "How many of the nearest references vote", low=1, high=200)
    features: str = parameter("+".join(SHAPE + SETTING), "The features in use, joined by +", published="+".join(SHAPE))
    colour: bool = parameter(False, "Use the ink's colour too")
    relative: bool = parameter(True, "Compare sizes by ratio, in units of the page's writing", published=False)
    weighted: bool = parameter(True, "Give the nth nearest reference 1/n of a vote", published=False)
    threshold: float | None = threshold_parameter()
    edges: bool = parameter(False, "Use the directions of the ink's edges too")
    fewer_voters: bool = parameter(True, "Let fewer than k vote while a class is too rare to win", published=False)

    def __post_init__(self) -> None:
        parse_names(self.features)

    @property
    def names(self) -> tuple[str, ...]:
        return parse_names("+".join((self.features, *COLOUR * self.colour, *EDGES * self.edges)))

    def voters(self, is_text: Array) -> int:
        return voters(is_text, self.k) if self.fewer_voters else self.k


@register("text", "knn", Knn, credit="Altenburg")
def knn(view: View, parameters: Knn) -> TextScores:
    """Scores each component by the labels of the most alike ones that someone painted.

    The paper starts from Otsu's ink; here that is the ink stage's choice. To its six features `auto` adds four on a
    component's setting, and compares sizes by ratio, so that one reference set serves at any resolution. It also
    weighs the votes, since large non-text has few of its kind and would be outvoted by words.
    """
    components = ink_components(view)
    return decide(view, components, knn_scores(view, components, parameters), parameters.threshold)


def knn_scores(view: View, components: Components, parameters: Knn) -> Array:
    references = load_references(view.models.get("text"))
    features = measure_features(view, components, parameters.names)
    return vote(references.is_text[find_neighbours(references, features, parameters)], parameters)


def vote(labels: Array, parameters: Knn) -> Array:
    """Return the mean of each row of neighbours' labels."""
    weights = 1 / np.arange(1, labels.shape[1] + 1) if parameters.weighted else np.ones(labels.shape[1])
    return np.minimum(labels @ weights / weights.sum(), 1)


def find_neighbours(references: References, features: Features, parameters: Knn) -> Array:
    """Return the rows of each component's nearest references, nearest first, by Euclidean distance of z-scores."""
    return nearest(*z_scores(references, features, parameters), parameters.voters(references.is_text))


def voters(is_text: Array, k: int) -> int:
    """Return k, or fewer while the rarer class could never win a vote: the first stroke of paint must show."""
    rarer = min(int(is_text.sum()), int((~is_text).sum()))
    return min(k, max(1, 2 * rarer - 1))


def z_scores(references: References, features: Features, parameters: Knn) -> tuple[Array, Array]:
    """Return the features in use of the references and of the components, both by the references' mean and spread."""
    references.check_has(names := parameters.names)
    known, asked = references.features.table(names, parameters.relative), features.table(names, parameters.relative)
    mean = known.mean(axis=0)
    spread = np.maximum(known.std(axis=0), [LEAST_COLOUR_SPREAD if name in COLOUR else 1e-3 for name in names])
    return (known - mean) / spread, (asked - mean) / spread


def nearest(known: Array, asked: Array, k: int) -> Array:
    from sklearn.neighbors import NearestNeighbors

    k = min(k, len(known))
    if len(asked) == 0:
        return np.zeros((0, k), int)
    return NearestNeighbors(n_neighbors=k, algorithm="brute").fit(known).kneighbors(asked, return_distance=False)
