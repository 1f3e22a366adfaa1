"""Where a form's columns lie on another page of the same form."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.tables._shared.extents import Extents, counted, covered, smoothed

BINS = 400  # across a form
SCALES = np.exp(np.linspace(-0.24, 0.24, 49))  # around the ratio of the two scans' heights
OTHER_SHEARS = (0.0, -0.008, 0.008, -0.016, 0.016)
BLUR = 2.5  # bins by which writing strays from where the form has it
STRAY = 0.25  # the share of lines that lie anywhere
CROSSING = 1.5  # what a line across a separator costs, against the log likelihood of a start or an end
RULE = 0.4  # what a found separator in the right place is worth, in lines per column
USUAL_LIKELIHOOD = 2.2  # of the writing on a page of the same form, for a template that is blank

SNAP = 5  # bins by which each separator may leave its place in the form
SNAP_COST = 0.25  # lines, for each bin
FOLD = 24  # bins by which the halves of a double page may move apart
FOLD_COST = 4.0  # lines


@dataclass(frozen=True)
class Form:
    """A template's columns and its writing, upright."""

    columns: Array  # the x of each separator
    lefts: Array
    rights: Array


@dataclass(frozen=True)
class Alignment:
    columns: Array  # the x of each of the form's separators at `level`
    shear: float
    level: float
    scale: float
    likeness: float  # 0 where lines start and end as if by chance, 1 where they do as on the template


def align(form: Form, extents: Extents, rules: Array, scale: float, has_fold: bool) -> Alignment:
    """Return the best shift, scale and shear. `rules` (separators, 2) are points on the page's own separators."""
    step = np.ptp(form.columns) / BINS
    starts, ends, _, _ = maps = _maps(form, step)
    level, own_shear = float(extents.levels.mean()), extents.shear()
    trim = np.minimum(0.4 * extents.height, (extents.rights - extents.lefts) / 3)
    weight = RULE * len(extents) / (len(form.columns) - 1)

    def profiles(shear: float, unit: float) -> tuple[float, list[Array]]:
        lefts, rights = extents.upright(shear, level)
        first = lefts.min() - unit * BINS / 2
        size = int((rights.max() - first) / unit) + BINS // 2
        size = max(size, len(starts) + 1)
        return first, [
            counted((lefts - first) / unit, size),
            counted((rights - first) / unit, size),
            covered((lefts + trim - first) / unit, (rights - trim - first) / unit, size),
            weight * counted((rules[:, 0] - shear * (rules[:, 1] - level) - first) / unit, size),
        ]

    best = -np.inf, 0.0, 0.0, 0
    for shear in own_shear + np.array(OTHER_SHEARS):
        for factor in scale * SCALES:
            pairs = zip(profiles(shear, step * factor)[1], maps, strict=True)
            scores = np.sum([np.correlate(profile, weights, "valid") for profile, weights in pairs], axis=0)
            best = max(
                best,
                (scores.max() - 0.1 * len(extents) * abs(np.log(factor / scale)), shear, factor, int(scores.argmax())),
            )
    _, shear, factor, shift = best
    first, (_, _, cover, own_rules) = profiles(shear, step * factor)
    places = shift + _bins(form, form.columns, step)
    offsets = _snapped(places, smoothed(cover, 1) - 2 * BLUR * smoothed(own_rules, 1), has_fold)
    columns = first + np.maximum.accumulate(places + offsets) * step * factor
    lefts, rights = (np.interp(each, columns, form.columns, np.nan, np.nan) for each in extents.upright(shear, level))
    usual = _likelihood(form, form.lefts, form.rights, starts, ends) if len(form.lefts) else USUAL_LIKELIHOOD
    likeness = _likelihood(form, lefts, rights, starts, ends) / max(0.5, usual)
    return Alignment(columns, float(shear), level, float(factor), float(likeness))


def _bins(form: Form, places: Array, step: float) -> Array:
    return (places - form.columns[0]) / step + 2 * SNAP


def _maps(form: Form, step: float) -> list[Array]:
    """Return what a start, an end, a line's passing and a found separator are worth in each bin of the form."""
    size, columns = BINS + 4 * SNAP + 1, _bins(form, form.columns, step)
    widths = np.minimum(np.diff(columns) / 4, 6)

    def worth(seen: Array, expected: Array) -> Array:
        # Columns that the template leaves empty are written in on other pages.
        density = counted(_bins(form, seen, step), size) + counted(expected, size) * (
            1 + 0.3 * len(seen) / len(expected)
        )
        density = smoothed(density, BLUR) + 0.5 * smoothed(density, 3 * BLUR)
        return np.log1p((1 - STRAY) / STRAY * size * density / density.sum())

    rules = smoothed(counted(columns, size), 1.5)
    return [
        worth(form.lefts, columns[:-1] + widths),
        worth(form.rights, columns[1:] - widths),
        -CROSSING * counted(columns, size),
        rules / rules.max(),
    ]


def _likelihood(form: Form, lefts: Array, rights: Array, starts: Array, ends: Array) -> float:
    """Return how much likelier than chance the starts and ends within the form are, as a mean logarithm."""
    step = np.ptp(form.columns) / BINS
    worths = [
        np.interp(_bins(form, each[~np.isnan(each)], step), np.arange(len(worth)), worth) - worth.mean()
        for each, worth in ((lefts, starts), (rights, ends))
    ]
    return float(sum(each.mean() for each in worths if len(each)))


def _snapped(places: Array, costs: Array, has_fold: bool) -> Array:
    """Return how far each separator moves to where it costs least. Those beyond a fold may also move together."""
    steps = np.arange(-SNAP, SNAP + 1)
    jumps = np.arange(-FOLD, FOLD + 1) if has_fold else np.zeros(1, int)
    tried = places[:, None, None] + jumps[:, None] + steps
    options = np.interp(tried, np.arange(len(costs)), costs) + SNAP_COST * np.abs(steps) * (1 + np.abs(steps) / 2)
    least, still = options.min(axis=2), len(jumps) // 2
    chosen, lowest = np.full(len(places), still), least[:, still].sum() - FOLD_COST
    for fold in range(len(places) // 3, 2 * len(places) // 3 + 1):
        for side in (slice(fold), slice(fold, None)):
            totals = least[:, still].sum() + (least[side] - least[side, still, None]).sum(axis=0)
            if totals.min() < lowest:
                chosen[:], lowest = still, totals.min()
                chosen[side] = totals.argmin()
    return jumps[chosen] + steps[options[np.arange(len(places)), chosen].argmin(axis=1)]
