"""Arabic and Persian verse sets the two halves of a line side by side. They look like columns, but are read across."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.joints import Joints, chain

# In line sizes.
WIDEST_CAESURA = 1.0  # columns of prose stand further apart
HIGHEST_STEP = 0.3
SHORTEST_HALF, LONGEST_HALF = 2.0, 9.0  # facing pages may be as close, but their lines are longer
JOINED = 0.9  # the odds that such a joint is given


def with_couplets_joined(pieces: Sequence[Array], joints: Joints, odds: Array, threshold: float, size: float) -> Array:
    """Return the odds of the joints on a page that runs from the right."""
    lengths = np.zeros(len(pieces))
    for members, _ in chain(len(pieces), joints, odds, threshold):
        lengths[members] = (pieces[members[-1]][-1, 0] - pieces[members[0]][0, 0]) / size
    starts, ends = (np.array([piece[tip] for piece in pieces]).reshape(-1, 2) for tip in (0, -1))
    gaps, steps = ((starts[joints.right] - ends[joints.left]) / size).T
    is_half = (lengths > SHORTEST_HALF) & (lengths < LONGEST_HALF)
    is_caesura = is_half[joints.left] & is_half[joints.right] & (gaps < WIDEST_CAESURA) & (np.abs(steps) < HIGHEST_STEP)
    return np.where(is_caesura, np.maximum(odds, JOINED), odds)
