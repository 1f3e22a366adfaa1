"""Pieces of baseline: the ridges of the baseline map, cut wherever a line might end."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import Evidence
from rastrum.detector.maps import BASELINE, END, START
from rastrum.detector.sampling import sample

LOWEST_RIDGE = 0.2
STEEPEST_STEP = 1.3  # pixels down for one across
SHORTEST_PIECE = 3
LEAST_BREAK = 0.12
SHORTEST_CUT = 0.45  # line sizes: no piece is cut nearer to its end, or to another cut


def find_pieces(evidence: Evidence) -> list[Array]:
    """Return (n, 2) polylines with one point in each column, left to right."""
    heat = cv2.GaussianBlur(evidence.baselines, (5, 5), sigmaX=1.0, sigmaY=0.8)
    return [piece for ridge in _ridges(heat) for piece in _cut(ridge, evidence) if len(piece) >= SHORTEST_PIECE]


def _ridges(heat: Array) -> list[Array]:
    above, middle, below = heat[:-2], heat[1:-1], heat[2:]
    columns, rows = np.nonzero(((middle > LOWEST_RIDGE) & (middle > above) & (middle >= below)).T)
    if not len(rows):
        return []
    up, top, down = above[rows, columns], middle[rows, columns], below[rows, columns]
    ys = rows + 1 + 0.5 * (up - down) / (up - 2 * top + down - 1e-9)
    # Peaks chain where each is the other's nearest in the next column, so ridges that meet never fuse.
    column_step = heat.shape[0] + 10
    keys = columns * column_step + ys.astype(float)
    after, before = _nearest(keys, keys + column_step), _nearest(keys, keys - column_step)
    own = np.arange(len(keys))
    linked = (after[before] == own) & (np.abs(keys[before] + column_step - keys) <= STEEPEST_STEP)
    root = np.where(linked, before, own)
    while not np.array_equal(further := root[root], root):
        root = further
    order = np.argsort(root, kind="stable")
    chains = np.split(np.column_stack([columns, ys])[order], np.flatnonzero(np.diff(root[order])) + 1)
    return [chain for chain in chains if len(chain) >= SHORTEST_PIECE]


def _nearest(keys: Array, wanted: Array) -> Array:
    right = np.searchsorted(keys, wanted).clip(0, len(keys) - 1)
    left = (right - 1).clip(0)
    return np.where(np.abs(keys[left] - wanted) < np.abs(keys[right] - wanted), left, right)


def _cut(ridge: Array, evidence: Evidence) -> list[Array]:
    margin = max(SHORTEST_PIECE, round(SHORTEST_CUT * evidence.size))
    if len(ridge) <= 2 * margin:
        return [ridge]
    values = sample(evidence.lines, ridge)
    heat = values[:, BASELINE]
    reach = np.ones((1, 2 * margin + 1), np.uint8)
    dip = cv2.morphologyEx(heat[None].copy(), cv2.MORPH_CLOSE, np.ones((1, 4 * margin + 1), np.uint8))[0] - heat
    signs = np.convolve(values[:, START] + values[:, END] + 0.5 * dip, np.hanning(7) / 3, "same")[: len(ridge)]
    signs[:margin] = signs[-margin:] = 0
    peaks = np.flatnonzero((signs > LEAST_BREAK) & (signs >= cv2.dilate(signs[None], reach)[0]))
    return np.split(ridge, peaks[(peaks > margin) & (peaks < len(ridge) - margin - 1)])
