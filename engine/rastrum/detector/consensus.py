"""Long lines mostly agree with their neighbours: all run across a fold, and all stop at a gutter."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.joints import Joints, chain

LONG, NEAR, AROUND = 6.0, 1.5, 8.0  # line sizes: of a line that counts, beside a gap, and above and below it
UNANIMITY = 3.0  # log-odds that many neighbours add, if all agree
SETTLED = 0.02


def with_consensus(pieces: Sequence[Array], joints: Joints, odds: Array, threshold: float, size: float) -> Array:
    """Return the odds of the joints, each moved towards what the lines above and below do at the same place."""
    lines, reach = [], np.zeros((len(pieces), 2))
    for members, _ in chain(len(pieces), joints, odds, threshold):
        line = np.vstack([pieces[index] for index in members])
        reach[members] = line[[0, -1], 0]
        if line[-1, 0] - line[0, 0] > LONG * size:
            lines.append(line)
    moved = odds.copy()
    for joint in np.flatnonzero((odds > SETTLED) & (odds < 1 - SETTLED)):
        left, right = joints.left[joint], joints.right[joint]
        tail, head = pieces[left][-1], pieces[right][0]
        if min(tail[0] - reach[left, 0], reach[right, 1] - head[0]) > LONG * size:
            gain = np.exp(UNANIMITY * _vote(lines, tail, head, size))
            moved[joint] = gain * odds[joint] / (gain * odds[joint] + 1 - odds[joint])
    return moved


def _vote(lines: Sequence[Array], tail: Array, head: Array, size: float) -> float:
    """Return from -1, where the lines around a gap all break there too, to 1, where they all run across it."""
    (x, y), width = (tail + head) / 2, (head[0] - tail[0]) / 2 + NEAR * size
    around = [line for line in lines if 0.5 * size < abs(np.interp(x, *line.T) - y) < AROUND * size]
    starts, ends = (np.array([line[tip, 0] for line in around]) - x for tip in (0, -1))
    across = np.count_nonzero(np.minimum(-starts, ends) > width + 2 * size)
    broken = min(np.count_nonzero(np.abs(starts) < width), np.count_nonzero(np.abs(ends) < width))
    return float((across - broken) / (across + broken + 2))
