"""Lines between the minima of the row sums, with a filter that finds its own strength."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import LineParameters, find_lines
from rastrum.lines._shared.ownership import owners_between
from rastrum.lines._shared.profiles import find_extrema, profile_graph, prune_extrema
from rastrum.lines._shared.separators import polylines
from rastrum.methods import FoundLines, Marks, Polylines, Profiles, View, parameter, register
from rastrum.methods.writing import PreparedWriting

FIRST_WINDOW = 0.7  # what `auto` takes, in line spacings
ORDER = 2
STEADY = 0.02  # a median that moves by less than this share has stopped changing


@dataclass(frozen=True, kw_only=True)
class PixelSum(LineParameters):
    first_window: float | None = parameter(
        None, "Length of the weakest filter", low=5, high=1000, unit="px", published=11.0
    )
    growth: float = parameter(
        1.2, "Each filter is this many times longer than the last", low=1.05, high=3, published=1.5
    )
    prominence: float = parameter(0.04, "A peak rises by this share of the most", low=0, high=1)


@register("lines", "pixel-sum", PixelSum, credit="An unsigned Hebrew report on line detection")
def pixel_sum(view: View, parameters: PixelSum) -> FoundLines:
    """Smooths the row sums until their peaks stand still, and cuts at the emptiest row between each two.

    The filter's order and steps are not published: it is quadratic, and its window grows by a fixed factor.
    Nor is what counts as a peak: here it must rise a little, or the filter's own ripples would be lines.
    Of several emptiest rows, the middle one is taken.
    """
    return find_lines(view, parameters, _assign)


def settled_peaks(sums: Array, window: float, parameters: PixelSum) -> tuple[Array, Array]:
    """Return the smoothed sums and their peaks, once a stronger filter leaves the median distance as it is."""
    previous, length = 0.0, max(5, int(window) | 1)
    while True:
        smooth = savitzky_golay(sums, length).clip(0)
        peaks = prune_extrema(smooth, find_extrema(smooth), parameters.prominence)[1::2]
        distance = float(np.median(np.diff(peaks))) if len(peaks) > 1 else previous
        if abs(distance - previous) <= STEADY * distance or length > len(sums):
            return smooth, peaks
        previous, length = distance, max(length + 2, int(length * parameters.growth) | 1)


def savitzky_golay(values: Array, length: int) -> Array:
    """Return the middle of a parabola fitted to each window. Importing SciPy's takes longer than the whole method."""
    weights = np.linalg.pinv(np.vander(np.linspace(-1, 1, length), ORDER + 1))[-1]
    return np.convolve(np.pad(values, length // 2), weights, "valid")


def _assign(writing: PreparedWriting, parameters: PixelSum) -> Array:
    view = writing.view
    sums = view.text.sum(axis=1)
    smooth, peaks = settled_peaks(sums, writing.length(parameters.first_window, FIRST_WINDOW), parameters)
    cuts = [upper + _emptiest(sums[upper:lower]) for upper, lower in pairwise(peaks)]
    stops, boundaries = np.array([0, view.width - 1]), np.repeat(cuts, 2).reshape(-1, 2)
    graph = profile_graph(smooth, 0, view.width / 4, sums.max())
    view.show(
        Profiles("Row sums", [profile_graph(sums, 0, view.width / 4)]),
        Profiles("Smoothed sums", [graph]),
        Marks("Peaks", graph[peaks]),
        Polylines("Boundaries", polylines(stops, boundaries)),
    )
    return owners_between(writing, stops, boundaries)


def _emptiest(sums: Array) -> int:
    rows = np.flatnonzero(sums == sums.min())
    return int(rows[len(rows) // 2])
