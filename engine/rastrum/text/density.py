"""Writing stands together."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.components import Components
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.decision import decide, threshold_parameter
from rastrum.text._shared.features import ink_components

REACHES_ACROSS_PAGE = 50
REACH_IN_LINES = 0.75
CELLS_IN_REACH = 8
KERNEL_IN_REACHES = 10  # further away, a neighbour weighs less than 1 / 20,000
MAX_CELLS = 1_000_000
ENOUGH = 0.25  # of the density that is usual for the page's ink


@dataclass(frozen=True)
class Density:
    c: float | None = parameter(None, "C: the reach of a neighbour", low=1.5, high=5000, unit="px")
    levelled: bool = parameter(True, "Give all that is crowded enough the same score", published=False)
    threshold: float | None = threshold_parameter()


@dataclass(frozen=True, eq=False)
class ComponentPositions:
    """Where a page's components stand."""

    centres: Array
    areas: Array
    page_width: int
    line_spacing: float

    @classmethod
    def of(cls, view: View, components: Components) -> "ComponentPositions":
        return cls(components.centroids, components.areas, view.width, view.scale.line_spacing)


@register("text", "density", Density)
def density(view: View, parameters: Density) -> TextScores:
    """Keeps ink that stands among other ink. It needs no training."""
    components = ink_components(view)
    scores = density_scores(ComponentPositions.of(view, components), np.ones(len(components)), parameters)
    return decide(view, components, scores, parameters.threshold)


def density_scores(positions: ComponentPositions, scores: Array, parameters: Density) -> Array:
    """Return the paper's sums, brought into 0 to 1.

    The paper takes C as a fiftieth of the page's width and gives no scale, so `published` divides by the largest sum.
    That marks down the ends of every line. `auto` takes C from the line spacing, and only holds back the scores of
    components that have far less around them than is usual.
    """
    if len(scores) == 0:
        return scores
    weights = scores * positions.areas
    reach = (
        REACH_IN_LINES * positions.line_spacing if parameters.levelled else positions.page_width / REACHES_ACROSS_PAGE
    )
    sums = neighbour_sums(positions.centres, weights, parameters.c or max(1.5, reach))
    if not parameters.levelled:
        return sums / max(sums.max(), 1e-9)
    usual = np.average(sums, weights=np.sqrt(weights) + 1e-9)
    # A long word has its centre far from all others, and is company enough for itself.
    return scores * np.minimum((sums + weights / 4) / max(ENOUGH * usual, 1e-9), 1)


def neighbour_sums(centres: Array, weights: Array, reach: float) -> Array:
    """Return for each point the sum over all others of weight × (1 − 1 / reach) ^ distance.

    The weights are gathered on a fine grid, which is convolved once, so the cost is linear in their number.
    """
    corner, extent = centres.min(axis=0), np.ptp(centres, axis=0) + 1
    cell = max(reach / CELLS_IN_REACH, float(np.sqrt(extent.prod() / MAX_CELLS)))
    places = (centres - corner) / cell
    (xs, ys), (across, down) = places.astype(int).T, (places % 1).T
    rows, columns = ys.max() + 2, xs.max() + 2
    # Each point is shared among the four nodes around it: the nearest alone misplaces a close neighbour by too much.
    nodes = ys * columns + xs + np.array([[0], [1], [columns], [columns + 1]])
    shares = np.array([(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across])
    grid = np.bincount(nodes.ravel(), (shares * weights).ravel(), rows * columns).reshape(rows, columns)
    radius = int(KERNEL_IN_REACHES * reach / cell) + 1
    offsets = np.arange(-radius, radius + 1) * cell
    kernel = (1 - 1 / reach) ** np.hypot(offsets, offsets[:, None])
    sums = cv2.filter2D(grid, -1, kernel, borderType=cv2.BORDER_CONSTANT).ravel()[nodes]
    square = np.array([0, 1, 1j, 1 + 1j]) * cell
    own = (1 - 1 / reach) ** np.abs(square - square[:, None]) @ shares * weights
    return np.maximum((shares * (sums - own)).sum(axis=0), 0)
