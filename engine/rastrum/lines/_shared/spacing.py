"""How far baselines stand from each other."""

from collections.abc import Sequence

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.page.geometry import direction, distances_along

PROBES = np.array([0.1, 0.3, 0.5, 0.7, 0.9])
FAR = 1e6
SAMPLED_LINES = 60  # enough to tell what is usual on a page

LEAST_ROOM, MOST_ROOM = 0.4, 1.3  # of the usual spacing, so that neither a gloss nor a blank sets a line's size


def neighbour_distances(baselines: Sequence[Array], only: Sequence[int] | None = None) -> Array:
    """Return each baseline's distance to the next one above or below it; NaN where there is none, or not asked."""
    if not baselines:
        return np.empty(0)
    starts = np.vstack([line[:-1] for line in baselines])
    steps = np.vstack([np.diff(line, axis=0) for line in baselines])
    owners = np.concatenate([np.full(len(line) - 1, index) for index, line in enumerate(baselines)])
    distances = np.full(len(baselines), np.nan)
    for index in range(len(baselines)) if only is None else only:
        line = baselines[index]
        along = distances_along(line)
        probes = np.column_stack([np.interp(PROBES * along[-1], along, line[:, axis]) for axis in (0, 1)])
        forward = direction(line)
        across = np.array([-forward[1], forward[0]])
        run = steps @ forward
        share = ((probes @ forward)[:, None] - starts @ forward) / np.where(np.abs(run) < 1e-9, np.nan, run)
        offset = np.abs(starts @ across + share * (steps @ across) - (probes @ across)[:, None])
        nearest = np.where((share >= 0) & (share <= 1) & (owners != index), offset, FAR).min(axis=1, initial=FAR)
        if (nearest < FAR).any():
            distances[index] = np.median(nearest[nearest < FAR])
    return distances


def typical_spacing(baselines: Sequence[Array], distances: Array, fallback: float) -> float:
    """Return the median of `neighbour_distances`, with long lines counting for more."""
    known = np.flatnonzero(distances > 1)
    if not len(known):
        return fallback
    lengths = [shapely.linestrings(baselines[index]).length + 1e-9 for index in known.tolist()]
    return float(np.quantile(distances[known], 0.5, weights=lengths, method="inverted_cdf"))


def line_spacings(baselines: Sequence[Array], fallback: float, only: Sequence[int] | None = None) -> Array:
    """Return the room that each line has: the distance to its neighbour, kept near what is usual on the page."""
    wanted = list(range(len(baselines)) if only is None else only)
    sampled = range(0, len(baselines), 1 + len(baselines) // SAMPLED_LINES)
    distances = neighbour_distances(baselines, sorted({*wanted, *sampled}))
    typical = typical_spacing(baselines, distances, fallback)
    return np.clip(np.nan_to_num(distances[wanted], nan=typical), LEAST_ROOM * typical, MOST_ROOM * typical)
