"""What `som` and `genetic` take from `overlap-strips`: how many lines there are, and where."""

from dataclasses import dataclass, replace

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import LineParameters
from rastrum.lines._shared.ownership import owners_between
from rastrum.lines._shared.pieces import cut_pieces
from rastrum.lines._shared.separators import Separators
from rastrum.lines._shared.tidying import tidied
from rastrum.lines.overlap_strips import find_separators
from rastrum.methods import PRESETS, find_method, parameter
from rastrum.methods.writing import PreparedWriting

LEAST_INK = 0.2  # of a line's best-inked stop; with less, a stray loop would set the height there


@dataclass(frozen=True, kw_only=True)
class SearchParameters(LineParameters):
    seed: int = parameter(0, "The same seed gives the same result", low=0, high=1_000_000)
    strips_preset: str = parameter(
        "auto", "The preset of overlap-strips, which counts the lines", choices=PRESETS, published="published"
    )


def even_stops(writing: PreparedWriting, count: int) -> Array:
    """Return evenly spaced x from the first ink to the last."""
    xs, _ = writing.pixels
    return np.linspace(xs.min(), max(xs.max(), xs.min() + count), count)


def count_lines(writing: PreparedWriting, parameters: SearchParameters) -> int:
    """Return how many lines `overlap-strips` finds."""
    return max(1, len(_lines(writing, parameters)))


def count_rows(writing: PreparedWriting, parameters: SearchParameters) -> int:
    """Return one more than its separators; but for the published ones, only those with writing on both sides count."""
    if parameters.tidy or parameters.strips_preset != "published":
        return count_lines(writing, parameters)
    return len(_separators(writing, parameters).heights) + 1


def profile_lines(writing: PreparedWriting, parameters: SearchParameters, stops: Array) -> Array:
    """Return the middle of each line at these x, from the top down. Beyond its ink a line goes on level."""
    rows = []
    for xs, ys in _lines(writing, parameters) or [writing.pixels]:
        nearest = np.searchsorted((stops[:-1] + stops[1:]) / 2, xs)
        counts, sums = (
            np.convolve(np.bincount(nearest, weights, len(stops)), [1, 2, 1])[1:-1] for weights in (None, ys)
        )
        known = counts > LEAST_INK * counts.max()
        rows.append(np.interp(stops, stops[known], sums[known] / counts[known]))
    return np.sort(rows, axis=0)


def _lines(writing: PreparedWriting, parameters: SearchParameters) -> list[tuple[Array, Array]]:
    separators = _separators(writing, parameters)
    pieces = cut_pieces(writing, owners_between(writing, separators.stops, separators.heights), trim=parameters.tidy)
    return [piece.pixels for piece in (tidied(pieces, writing) if parameters.tidy else pieces)]


def _separators(writing: PreparedWriting, parameters: SearchParameters) -> Separators:
    unwatched = replace(writing, view=replace(writing.view, layers=None))
    return find_separators(unwatched, find_method("lines", "overlap-strips").configure(parameters.strips_preset))
