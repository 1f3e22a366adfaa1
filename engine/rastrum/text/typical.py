"""Writing is the commonest kind of ink."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.decision import decide, threshold_parameter
from rastrum.text._shared.features import EDGES, SHAPE, ink_components, measure_features, parse_names

MOST_OTHERS = 2000  # a sample of so many stands for a fuller page
AT_ONCE = 2000
WORD = 4  # line spacings of stroke; no component weighs more, or a frame would be the commonest ink
ENOUGH = 0.02  # of the density that is usual on the page


@dataclass(frozen=True)
class Typical:
    features: str = parameter(
        "+".join((*SHAPE, "darkness", "elongation", *EDGES[2:])),
        "The features in use, joined by +",
        published="+".join(SHAPE),
    )
    bandwidth: float = parameter(1.0, "How far a component's likeness reaches", low=0.05, high=5, unit="deviations")
    relative: bool = parameter(True, "Compare sizes by ratio", published=False)
    by_ink: bool = parameter(True, "Weigh components by their ink, as specks outnumber words", published=False)
    threshold: float | None = threshold_parameter()

    def __post_init__(self) -> None:
        parse_names(self.features)


@register("text", "typical", Typical, credit="proposed by Altenburg")
def typical(view: View, parameters: Typical) -> TextScores:
    """Keeps the components that have many of their kind on the page. It needs no training.

    The paper gives no details. The density is that of a Gaussian kernel over the other components' z-scores, and one
    that has a fiftieth of the page's usual density scores a half. A lone component is text.
    """
    components, names = ink_components(view), parse_names(parameters.features)
    if len(components) < 2:
        return decide(view, components, np.ones(len(components)), parameters.threshold)
    table = measure_features(view, components, names).table(names, parameters.relative)
    most = WORD * view.scale.line_spacing * view.scale.stroke_width
    weights = np.minimum(components.areas, most) if parameters.by_ink else np.ones(len(table))
    densities = densities_among(table, weights, parameters.bandwidth)
    scores = densities / (densities + ENOUGH * np.average(densities, weights=weights))
    return decide(view, components, scores, parameters.threshold)


def densities_among(table: Array, weights: Array, bandwidth: float) -> Array:
    """Return for each row the weighted mean of the kernel over all other rows."""
    centred = table - np.average(table, axis=0, weights=weights)
    points = centred / np.maximum(np.sqrt(np.average(centred**2, axis=0, weights=weights)), 1e-3) / bandwidth
    shares = weights / weights.sum()
    if len(points) > MOST_OTHERS:
        shares = np.random.default_rng(0).multinomial(MOST_OTHERS, shares) / MOST_OTHERS
    others, squares, sums = np.flatnonzero(shares), np.square(points).sum(axis=1), []
    for start in range(0, len(points), AT_ONCE):
        own = slice(start, start + AT_ONCE)
        distances = squares[own, None] + squares[others] - 2 * points[own] @ points[others].T
        sums.append(np.exp(-0.5 * distances) @ shares[others])
    return np.maximum(np.concatenate(sums) - shares, 1e-12)
