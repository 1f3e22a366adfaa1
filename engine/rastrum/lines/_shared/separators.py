"""Separators that run through the minima of vertical strips: the common part of both strip methods."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import LineParameters
from rastrum.lines._shared.profiles import find_extrema, profile_graph, prune_extrema
from rastrum.methods import Marks, Polylines, Profiles, View, parameter
from rastrum.methods.writing import PreparedWriting

# In line spacings.
WIDE_GAP = 1.6  # between two maxima
CLOSE_BY = 0.55  # from a maximum to the separator beside it
THIN_BAND = 0.45

DRIFT_REACH = 4  # longest links, over which a separator without a link follows its neighbours


@dataclass(frozen=True, kw_only=True)
class StripParameters(LineParameters):
    prune: float = parameter(
        0.12, "Remove extrema that differ by less than this share of the most", low=0, high=1, published=0.25
    )
    longest_link: float = parameter(
        0.5, "Break a link between minima that is longer", low=0.1, high=3, unit="line heights", published=1.0
    )
    steady: bool = parameter(
        True, "Keep separators beside their lines through blank areas, and drop doubled ones", published=False
    )


@dataclass(frozen=True, eq=False)
class Separators:
    stops: Array  # the x of each strip's middle
    heights: Array  # (separators, stops)


def link_minima(writing: PreparedWriting, stops: Array, profiles: Array, parameters: StripParameters) -> Separators:
    """Return the separators through the pruned minima of smoothed profiles, one profile for each stop.

    Where the paper is silent: the first separators come from the summed profiles of the left quarter; the mean line
    height is the mean distance between neighbouring minima; a separator that went on without a link can be linked to
    again; and one that starts further right is drawn back to the left edge as it would go on to the right.
    """
    view = writing.view
    extrema = [find_extrema(profile) for profile in profiles]
    kept = [prune_extrema(profile, found, parameters.prune) for profile, found in zip(profiles, extrema, strict=True)]
    if parameters.steady:
        start = np.empty(0)  # a quarter of the page is too wide for curved lines
        minima = [_minima_beside_lines(each, writing.spacing) for each in kept]
        line_height = writing.spacing
    else:
        quarter = profiles[: max(1, len(profiles) // 4)].sum(axis=0)
        first = prune_extrema(quarter, find_extrema(quarter), parameters.prune)
        start, *minima = (each[2:-1:2].astype(float) for each in (first, *kept))
        gaps = np.concatenate([np.diff(each) for each in minima])
        line_height = float(gaps.mean()) if len(gaps) else view.height
    heights, linked = _link(start, minima, parameters.longest_link * line_height, parameters.steady)
    if parameters.steady:
        heights = _without_doubles(heights, linked, profiles, writing.spacing)
    if view.shows_work:
        _show_profiles(view, stops, profiles, extrema, kept)
        view.show(Polylines("Linked minima", polylines(stops, heights)))
    return Separators(stops, heights)


def polylines(stops: Array, heights: Array) -> list[Array]:
    return [np.column_stack([stops, row]) for row in heights]


def _minima_beside_lines(extrema: Array, spacing: float) -> Array:
    """Return the minima, with one on either side of a wide gap: its middle is where a short line would be."""
    maxima, minima = extrema[1::2], extrema[2:-1:2]
    if len(maxima) == 0:
        return np.empty(0)
    wide = np.diff(maxima) > WIDE_GAP * spacing
    above, below = maxima[np.r_[True, wide]], maxima[np.r_[wide, True]]
    return np.sort(np.r_[minima[~wide], above - CLOSE_BY * spacing, below + CLOSE_BY * spacing])


def _link(start: Array, minima: list[Array], longest: float, follow: bool) -> tuple[Array, Array]:
    """Return each separator's y in each strip, and whether it has a minimum there."""
    heights = np.full((len(start) + sum(map(len, minima)), len(minima)), np.nan)
    linked = np.zeros(heights.shape, bool)
    current = start.astype(float)
    drifts = []
    for strip, found in enumerate(minima):
        taken, takers = _claims(current, found, longest)
        moves = (found[takers] - current[taken]) * follow
        drifts.append((current[taken], moves))
        current = current + _drift(current, *drifts[-1], longest)
        current[taken] = found[takers]
        new = np.delete(found, takers)
        linked[np.r_[taken, len(current) + np.arange(len(new))], strip] = True
        current = np.r_[current, new]
        heights[: len(current), strip] = current
    heights, linked = heights[: len(current)], linked[: len(current)]
    for strip in range(len(minima) - 1, 0, -1):
        late = np.isnan(heights[:, strip - 1])
        heights[late, strip - 1] = heights[late, strip] - _drift(heights[late, strip], *drifts[strip], longest)
    return heights, linked


def _claims(separators: Array, minima: Array, longest: float) -> tuple[Array, Array]:
    """Return the linked pairs. Each minimum claims its nearest separator, and the closest claim wins."""
    if len(separators) == 0 or len(minima) == 0:
        return np.empty(0, np.intp), np.empty(0, np.intp)
    distances = np.abs(minima[:, None] - separators)
    nearest, lengths = distances.argmin(axis=1), distances.min(axis=1)
    claimants = np.argsort(lengths, kind="stable")
    claimants = claimants[lengths[claimants] <= longest]
    taken, winners = np.unique(nearest[claimants], return_index=True)
    return taken, claimants[winners]


def _drift(heights: Array, places: Array, moves: Array, longest: float) -> Array:
    """Return how the linked separators around these heights move, on average."""
    weights = np.exp(-0.5 * np.square((heights[:, None] - places) / (DRIFT_REACH * longest)))
    return weights @ moves / (weights.sum(axis=1) + 1)


def _without_doubles(heights: Array, linked: Array, profiles: Array, spacing: float) -> Array:
    """Of two separators with no room for a line between them, keep the one that has more minima."""
    kept: list[int] = []
    for candidate in np.argsort(-linked.sum(axis=1), kind="stable"):
        own = linked[candidate]
        if not own.any():
            continue
        room = np.abs(heights[kept][:, own] - heights[candidate, own])
        if not kept or np.median(room.min(axis=0)) >= THIN_BAND * spacing:
            kept.append(candidate)
    return heights[kept]


def _show_profiles(view: View, stops: Array, profiles: Array, extrema: list[Array], kept: list[Array]) -> None:
    width = view.width / len(stops)
    graphs = [
        profile_graph(profile, stop - width / 2, width, profiles.max())
        for stop, profile in zip(stops, profiles, strict=True)
    ]

    def marks(name: str, rows: list[Array]) -> Marks:
        return Marks(name, np.vstack([graph[each] for graph, each in zip(graphs, rows, strict=True)]))

    view.show(
        Profiles("Profiles", [graph[::2] for graph in graphs]),
        marks("Kept minima", [each[2:-1:2] for each in kept]),
        marks("Kept maxima", [each[1::2] for each in kept]),
        marks("Pruned extrema", [np.setdiff1d(found, each) for found, each in zip(extrema, kept, strict=True)]),
    )
