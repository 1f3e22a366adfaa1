"""The measures with which the papers scored their own line methods."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.evaluation.baselines import Baselines
from rastrum.evaluation.matching import MOSTLY, best_pairs
from rastrum.evaluation.overlap import Overlap
from rastrum.page import Line
from rastrum.page.geometry import as_array

CUT_OFF = 0.15  # a line is cut when this much of its ink went to other lines; less is a clipped descender
WIDEST_GAP = 3  # line spacings; lines further apart are not neighbours


def line_count_accuracy(true: int, found: int) -> float:
    """Pitkänen's measure, kept from going below 0."""
    return max(0.0, 1 - abs(true - found) / true) if true else float(not found)


def extent_overlap(truth: Sequence[Line], found: Sequence[Line]) -> float:
    """Return the mean over true lines of the overlap over union of their vertical extent with their partner's."""
    if not truth or not found:
        return float(len(truth) == len(found))
    true, other = _boxes(truth)[:, None], _boxes(found)[None]
    shared = np.minimum(true[..., 2:], other[..., 2:]) - np.maximum(true[..., :2], other[..., :2])
    joint = np.maximum(true[..., 3], other[..., 3]) - np.minimum(true[..., 1], other[..., 1])
    overlaps = np.where((shared > 0).all(axis=-1), shared[..., 1] / np.maximum(joint, 1), 0)
    return float(sum(overlaps[cell] for cell in best_pairs(overlaps).items()) / len(truth))


def separator_errors(truth: Baselines, found: Sequence[Line], overlap: Overlap) -> dict[str, float]:
    """Return Zondag's three rates, read from the lines that the separators gave.

    A gap's separator is missed when its two lines do not end up in two found lines, and doubled when a found line
    that holds no true one lies in the gap.
    """
    inked = overlap.true_sizes > 0
    shared = np.column_stack([overlap.shared, np.zeros(len(truth))])  # a last column, in case nothing was found
    holders = np.where(overlap.covered > MOSTLY * overlap.true_sizes, shared.argmax(axis=1), -1)
    cut = inked & (overlap.covered - shared.max(axis=1) >= CUT_OFF * overlap.true_sizes)
    rates = {"cut_lines": float(cut.sum() / inked.sum())} if inked.any() else {}
    gaps = [
        (upper, lower)
        for upper, (_, (distance, lower)) in enumerate(truth.neighbours)
        if distance < WIDEST_GAP * truth.spacings[upper] and inked[upper] and inked[lower]
    ]
    if not gaps:
        return rates
    spare = np.setdiff1d(np.arange(len(found)), [*holders, *np.nonzero(overlap.shared[cut])[1]])
    boxes = _boxes(found)[spare]
    middles = (boxes[:, :2] + boxes[:, 2:]) / 2
    missed = [holders[upper] == holders[lower] or min(holders[upper], holders[lower]) < 0 for upper, lower in gaps]
    doubled = [_any_between(middles, truth.lines[upper], truth.lines[lower]) for upper, lower in gaps]
    return rates | {"missed_separators": float(np.mean(missed)), "doubled_separators": float(np.mean(doubled))}


def _boxes(lines: Sequence[Line]) -> Array:
    shapes = [as_array(line.outline or line.baseline or [(0, 0)]) for line in lines]
    return np.array([[*shape.min(axis=0), *shape.max(axis=0)] for shape in shapes]).reshape(-1, 4)


def _any_between(points: Array, upper: Array, lower: Array) -> bool:
    x, y = points.T
    lines = (line[np.argsort(line[:, 0])] for line in (upper, lower))
    top, bottom = (np.interp(x, line[:, 0], line[:, 1], left=np.nan, right=np.nan) for line in lines)
    return bool(((y > top) & (y < bottom)).any())
