"""Where two pieces might belong to one line, and the facts that tell whether they do."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import Evidence
from rastrum.detector.maps import BASELINE, END, START
from rastrum.detector.ridges import sample

WIDEST_GAP, DEEPEST_OVERLAP, HIGHEST_STEP = 6.0, 1.2, 0.6  # in line sizes
FACTS = 28
LOWEST_HEAT = 3  # its place among the facts


@dataclass(frozen=True, eq=False)
class Joints:
    """Piece `left[i]` might go on as piece `right[i]`."""

    left: Array
    right: Array
    facts: Array  # (n, FACTS)


def find_joints(pieces: Sequence[Array], evidence: Evidence) -> Joints:
    if len(pieces) < 2:
        return Joints(np.empty(0, int), np.empty(0, int), np.empty((0, FACTS)))
    size = evidence.size
    starts, ends = np.array([each[0] for each in pieces]), np.array([each[-1] for each in pieces])
    # A ridge's tips curl, so a piece's level is read a little way in.
    reach = max(2, round(1.5 * size))
    start_levels = np.array([each[:reach, 1].mean() for each in pieces])
    end_levels = np.array([each[-reach:, 1].mean() for each in pieces])
    left, right = _candidates(starts, ends, start_levels, end_levels, size)
    if not len(left):
        return Joints(left, right, np.empty((0, FACTS)))

    tails, heads = ends[left], starts[right]
    gaps = (heads[:, 0] - tails[:, 0]) / size
    bridges = tails[:, None] + np.linspace(0, 1, 16)[:, None] * (heads - tails)[:, None]
    near = cv2.dilate(evidence.lines, np.ones((5, 7), np.uint8))
    heat = cv2.dilate(np.ascontiguousarray(evidence.lines[..., BASELINE]), np.ones((3, 1), np.uint8))
    on_bridge, at_tail, at_head = sample(heat, bridges), sample(near, tails), sample(near, heads)
    body = sample(evidence.strokes, bridges[:, :, None] - np.outer(np.linspace(0, 0.4, 4), (0, size))).max(axis=2)
    lengths = np.array([len(each) for each in pieces]) / size
    strengths = np.array([sample(heat, each).mean() for each in pieces])
    sizes = np.array([sample(evidence.sizes, each).mean() for each in pieces])
    facts = [
        np.arcsinh(2 * gaps),
        np.abs(heads[:, 1] - tails[:, 1]) / size,
        np.abs(start_levels[right] - end_levels[left]) / size,
        on_bridge.min(axis=1),
        on_bridge.mean(axis=1),
        at_tail[:, END],
        at_head[:, START],
        at_tail[:, START],
        at_head[:, END],
        np.log(np.minimum(lengths[left], lengths[right])),
        np.log(np.maximum(lengths[left], lengths[right])),
        np.minimum(strengths[left], strengths[right]),
        np.maximum(strengths[left], strengths[right]),
        np.abs(np.log(sizes[left] / sizes[right])),
        (body > 0.4).mean(axis=1),
        sample(evidence.discord, bridges).max(axis=1),
        _rivals(left, gaps),
        _rivals(right, gaps),
        *_surroundings(bridges, heat, evidence),
        *_alignment(tails, heads, starts, ends, sample(near, starts)[:, START], sample(near, ends)[:, END], size),
    ]
    return Joints(left, right, np.column_stack(facts))


def _candidates(starts: Array, ends: Array, start_levels: Array, end_levels: Array, size: float) -> tuple[Array, Array]:
    lefts, rights = [], []
    for index, (start, end) in enumerate(zip(starts, ends, strict=True)):
        gaps = (starts[:, 0] - end[0]) / size
        steps = np.minimum(np.abs(starts[:, 1] - end[1]), np.abs(start_levels - end_levels[index])) / size
        onward = (starts[:, 0] > start[0]) & (ends[:, 0] > end[0])
        found = np.flatnonzero(onward & (gaps > -DEEPEST_OVERLAP) & (gaps < WIDEST_GAP) & (steps < HIGHEST_STEP))
        rights.append(found[np.argsort(gaps[found])[:3]])
        lefts.append(np.full(len(rights[-1]), index))
    return np.concatenate(lefts), np.concatenate(rights)


def _rivals(pieces: Array, gaps: Array) -> Array:
    """Return whether the same end of the piece has a nearer partner."""
    nearest = np.full(pieces.max() + 1, np.inf)
    np.minimum.at(nearest, pieces, gaps)
    return (gaps > nearest[pieces]).astype(float)


def _surroundings(bridges: Array, heat: Array, evidence: Evidence) -> list[Array]:
    """Return whether the lines above and below run across the gap, as at a fold, or stop too, as at a gutter."""
    size, facts = evidence.size, []
    stretch = np.linspace(-0.3, 0.3, bridges.shape[1])[:, None] * (size, 0)
    for height in (1.5, 5.0):
        rows = max(1, round(height * size))
        mean = cv2.blur(heat, (1, rows))
        shift = np.array([0, 0.5 * size + rows / 2])
        above, below = (sample(mean, bridges + stretch + side * shift).min(axis=1) * size / 4 for side in (-1, 1))
        facts += [np.minimum(above, below), np.maximum(above, below)]
    rule = cv2.blur(cv2.dilate(evidence.strokes, np.ones((1, 2), np.uint8)).clip(0, 1), (1, max(1, round(4 * size))))
    tall = cv2.blur(heat, (1, max(1, round(12 * size))))
    flanks = np.minimum(sample(tall, bridges[:, 0] - (size, 0)), sample(tall, bridges[:, -1] + (size, 0)))
    return [
        *facts,
        sample(rule, bridges + stretch).max(axis=1),
        (flanks - sample(tall, bridges).min(axis=1)) * size / 4,
    ]


def _alignment(
    tails: Array, heads: Array, starts: Array, ends: Array, start_signs: Array, end_signs: Array, size: float
) -> list[Array]:
    """Return how many other lines clearly start or end at the same place, near by and far off."""
    facts = []
    for tips, others, signs in ((heads, starts, start_signs), (tails, ends, end_signs)):
        sure = signs > 0.15
        across = np.abs(tips[:, 0, None] - others[sure, 0]) / size
        down = np.abs(tips[:, 1, None] - others[sure, 1]) / size
        facts += [np.log1p(((across < 0.6) & (down > 0.5) & (down < far)) @ signs[sure]) for far in (3.5, 15)]
    return facts


def chain(count: int, joints: Joints, odds: Array, threshold: float) -> list[tuple[list[int], list[int]]]:
    """Join pieces, surest first. Return each line's pieces, and the joints between them."""
    onward: dict[int, int] = {}
    continued: set[int] = set()
    for joint in np.argsort(-odds)[: np.count_nonzero(odds >= threshold)].tolist():
        left, right = int(joints.left[joint]), int(joints.right[joint])
        if left not in onward and right not in continued:
            onward[left] = joint
            continued.add(right)
    lines = []
    for first in range(count):
        if first not in continued:
            members, used = [first], []
            while members[-1] in onward:
                used.append(onward[members[-1]])
                members.append(int(joints.right[used[-1]]))
            lines.append((members, used))
    return lines
