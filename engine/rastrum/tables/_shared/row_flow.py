"""How a table's rows rise and fall together across the page: with the scan's tilt, the leaf's curl and the fold."""

import numpy as np

from rastrum.arrays import Array
from rastrum.tables._shared.courses import blurred, read_map

STEP = 0.5  # cells between the levels that are compared
MEMORY = 0.8  # the share of the pattern that is carried from one strip to the next
SHIFTS = np.linspace(-1, 1, 21)  # line sizes from one strip to the next
FANS = np.linspace(-0.3, 0.3, 7)  # by which the lowest row shifts more than the middle one
# Against a fit of about 1, for each line size:
STIFFNESS = 0.25  # of a step
PULL = 0.18  # by which the last few steps have left the table's own slope, or rows would slip into their neighbours


def row_flow(pattern: Array, stops: Array, levels: Array, slope: float, size: float) -> Array:
    """Return (levels, stops): the y at each stop of the row that has a given level where the pattern is clearest.

    Each strip of the pattern is shifted and stretched until it fits those before it.
    """
    pattern = pattern - blurred(pattern.T, 1.5 * size).T
    depths = np.linspace(-1, 1, len(levels))
    shifts, fans = (each.ravel() for each in np.meshgrid(SHIFTS, FANS))
    moves = (size * (shifts[:, None] + fans[:, None] * depths)).astype(np.float32)
    costs = STIFFNESS * (np.abs(shifts) + np.abs(fans))
    strips = read_map(pattern, stops[:, None], levels)
    energies = (strips**2).sum(axis=1)
    first, usual = int(blurred(energies[None], 2).argmax()), np.percentile(energies, 70) + 1e-6
    flow = np.tile(levels, (len(stops), 1))
    for way in (1, -1):
        known, strayed = strips[first], 0.0
        for at in range(first + way, len(stops) if way > 0 else -1, way):
            onward = flow[at - way] + slope * (stops[at] - stops[at - way])
            tried = read_map(pattern, stops[at], onward + moves)
            fits = tried @ known / np.sqrt(usual * (known @ known) + 1e-9)
            best = (fits - costs - PULL * np.abs(strayed + shifts)).argmax()
            flow[at], known = onward + moves[best], MEMORY * known + tried[best]
            strayed = MEMORY * (strayed + shifts[best])
    return flow.T
