"""Few and plain notches in a box, which leave out a neighbour's writing and keep the box's own.

Boxes are left, top, right and bottom, all in one frame.
"""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask

OUTWARDS = np.array([-1, -1, 1, 1])


@dataclass(frozen=True, eq=False)
class Stretches:
    """Lines in short stretches, so that boxes fit them though they slope."""

    letters: Array  # (n, 4)
    cores: Array  # (n, 4): close around the baseline

    def __getitem__(self, chosen: Array | Mask) -> "Stretches":
        return Stretches(self.letters[chosen], self.cores[chosen])


def touching(boxes: Array, box: Array) -> Mask:
    return np.logical_and.reduce((boxes[:, :2] < box[2:]) & (boxes[:, 2:] > box[:2]), axis=1)


def bounds(boxes: Array) -> Array:
    return np.r_[boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)]


def notches_for(others: Stretches, own: Stretches, padding: float) -> list[Array]:
    """Return boxes that cover the other writing: one if that takes none of our letters, else those for each half."""
    if not len(others.letters):
        return []
    whole = bounds(others.letters)
    if not touching(own.letters, whole).any():
        return [grown(whole, whole + padding * OUTWARDS, own.letters)]
    if len(others.letters) == 1:
        core = others.cores[0]
        return [] if touching(own.cores, core).any() else [grown(core, whole, own.cores)]
    middles = (others.letters[:, :2] + others.letters[:, 2:]) / 2
    order = np.argsort(middles[:, np.ptp(middles, axis=0).argmax()])
    return [notch for half in np.array_split(order, 2) for notch in notches_for(others[half], own, padding)]


def grown(box: Array, limit: Array, obstacles: Array) -> Array:
    """Move each side out to the limit, or half the way to an obstacle."""
    box = box.copy()
    for side in range(4):
        met = obstacles[touching(obstacles, _with_side(box, side, limit[side])), side - 2]
        box[side] = (box[side] + met[np.abs(met - box[side]).argmin()]) / 2 if len(met) else limit[side]
    return box


def openings(notch: Array, box: Array, obstacles: Array, narrowest: float) -> list[Array]:
    """Return what draws a notch out to the box's edge: the cheapest way if it is a hole, and over any narrow strip."""
    depths, strips = (box - notch) * OUTWARDS, list[Array]()
    for side in np.argsort(depths * np.tile((notch[2:] - notch[:2])[::-1], 2)).tolist():
        longer, is_hole = _with_side(notch, side, box[side] + OUTWARDS[side]), ((box - notch) * OUTWARDS > 0).all()
        strip = _with_side(longer, (side + 2) % 4, notch[side] - OUTWARDS[side])
        if depths[side] > 0 and (is_hole or depths[side] < narrowest) and not touching(obstacles, strip).any():
            notch, strips = longer, [*strips, strip]
    return strips


def _with_side(box: Array, side: int, place: float) -> Array:
    return np.where(np.arange(4) == side, place, box)
