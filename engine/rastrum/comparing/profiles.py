"""A method's profiles, taken off the page and laid along an axis, so that they can be plotted large."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.methods.layers import Layer, Marks, Profiles

ON_THE_GRAPH = 1.5  # pixels


@dataclass(frozen=True, eq=False)
class Graphs:
    """Points are (place along the page, height), by the index of their layer. Heights are from 0 to 1."""

    runs_down: bool  # and not across the page
    curves: dict[int, Array]
    marks: dict[int, Array]


def count_profiles(layers: Sequence[Layer]) -> int:
    return max((len(layer.polylines) for layer in layers if isinstance(layer, Profiles)), default=0)


def graphs_of(layers: Sequence[Layer], number: int) -> Graphs | None:
    """Return the profile of this number from each layer that has one, with the marks that lie on them."""
    curves = {
        index: np.asarray(layer.polylines[number], float)
        for index, layer in enumerate(layers)
        if isinstance(layer, Profiles) and number < len(layer.polylines) and len(layer.polylines[number]) > 2
    }
    if not curves:
        return None
    # A graph advances by equal steps, so its axis is the direction in which the steps vary least.
    steps = np.vstack([np.diff(each, axis=0) for each in curves.values()])
    spreads, directions = np.linalg.eigh(np.cov(steps.T))
    along = directions[:, 0] if spreads[1] > 1e-9 else steps[0] / max(float(np.hypot(*steps[0])), 1e-9)
    along = along * np.sign(along[np.abs(along).argmax()])
    frame = np.array([along, (along[1], -along[0])]).T
    heights = np.concatenate([each @ frame[:, 1] for each in curves.values()])
    shapes = shapely.MultiLineString(list(curves.values()))
    shapely.prepare(shapes)

    def laid(points: Array) -> Array:
        return (points @ frame - (0, heights.min())) / (1, max(float(np.ptp(heights)), 1e-9))

    points = {at: np.reshape(layer.points, (-1, 2)) for at, layer in enumerate(layers) if isinstance(layer, Marks)}
    marks = {at: own[shapely.dwithin(shapes, shapely.points(own), ON_THE_GRAPH)] for at, own in points.items()}
    return Graphs(
        bool(abs(along[1]) > abs(along[0])),
        {index: laid(each) for index, each in curves.items()},
        {index: laid(each) for index, each in marks.items() if len(each)},
    )
