"""Where two pieces might belong to one line, and the features that tell whether they do."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.classifiers import Features, feature_matrix
from rastrum.detector.evidence import INKED, Evidence
from rastrum.detector.maps import COLUMN_BORDER, END, FIGURES, RIGHT_TO_LEFT, ROLES, START, Figure, Role
from rastrum.detector.sampling import RidgeSet, row_blocks, sample

WIDEST_GAP, DEEPEST_OVERLAP, HIGHEST_STEP = 6.0, 1.2, 0.6  # in line sizes
MOST_PARTNERS = 3  # to the right of one piece
LOWEST_HEAT = 3  # its place among the features


def feature_count(has_layout: bool) -> int:
    return 35 if has_layout else 28


@dataclass(frozen=True, eq=False)
class Joints:
    """Piece `left[i]` might go on as piece `right[i]`."""

    left: Array
    right: Array
    features: Array


def find_joints(pieces: Sequence[Array], evidence: Evidence) -> Joints:
    none = Joints(np.empty(0, int), np.empty(0, int), np.empty((0, feature_count(evidence.layout is not None))))
    if len(pieces) < 2:
        return none
    size, ridges = evidence.size, RidgeSet(pieces)
    starts, ends = ridges.firsts, ridges.lasts
    # A ridge's tips curl, so a piece's level is read a little way in.
    reach = max(2, round(1.5 * size))
    start_levels = ridges.mean(ridges.points[:, 1], ridges.from_start < reach)
    end_levels = ridges.mean(ridges.points[:, 1], ridges.from_end < reach)
    left, right = _neighbours(starts, ends, start_levels, end_levels, size)
    if not len(left):
        return none

    tails, heads = ends[left], starts[right]
    gaps = (heads[:, 0] - tails[:, 0]) / size
    bridges = tails[:, None] + np.linspace(0, 1, 16)[:, None] * (heads - tails)[:, None]
    near = evidence.lines_near
    heat = cv2.dilate(evidence.baselines, np.ones((3, 1), np.uint8))
    on_bridge, at_tail, at_head = sample(heat, bridges), near(tails), near(heads)
    body = sample(evidence.strokes, bridges[:, :, None] - np.outer(np.linspace(0, 0.4, 4), (0, size))).max(axis=2)
    lengths = ridges.lengths / size
    strengths, sizes = ridges.mean(sample(heat, ridges.points)), ridges.mean(sample(evidence.sizes, ridges.points))
    features = {
        "gap": np.arcsinh(2 * gaps),
        "step between the tips": np.abs(heads[:, 1] - tails[:, 1]) / size,
        "step between the levels": np.abs(start_levels[right] - end_levels[left]) / size,
        "lowest heat in the gap": on_bridge.min(axis=1),
        "mean heat in the gap": on_bridge.mean(axis=1),
        "end at the tail": at_tail[:, END],
        "start at the head": at_head[:, START],
        "start at the tail": at_tail[:, START],
        "end at the head": at_head[:, END],
        "shorter length": np.log(np.minimum(lengths[left], lengths[right])),
        "longer length": np.log(np.maximum(lengths[left], lengths[right])),
        "weaker heat": np.minimum(strengths[left], strengths[right]),
        "stronger heat": np.maximum(strengths[left], strengths[right]),
        "difference in size": np.abs(np.log(sizes[left] / sizes[right])),
        "ink in the gap": (body > INKED).mean(axis=1),
        "discord in the gap": sample(evidence.discord, bridges).max(axis=1),
        "tail has a nearer partner": _rivals(left, gaps),
        "head has a nearer partner": _rivals(right, gaps),
        **_surroundings(bridges, heat, evidence),
        **_alignment("starts", heads, starts, near(starts)[:, START], size),
        **_alignment("ends", tails, ends, near(ends)[:, END], size),
    }
    if evidence.layout is not None:
        roles = ridges.mean(evidence.layout_at(ridges.points)[:, ROLES])
        in_gap = evidence.layout_at(bridges)
        features |= {
            "column border in the gap": in_gap[..., COLUMN_BORDER].max(axis=1),
            "initial in the gap": in_gap[..., FIGURES][..., Figure.INITIAL].max(axis=1),
            "difference in role": np.abs(roles[left] - roles[right]).sum(axis=1) / 2,
            "both main text": np.minimum(roles[left, Role.MAIN], roles[right, Role.MAIN]),
            "both in cells": np.minimum(*(roles[each, Role.CELL :].sum(axis=1) for each in (left, right))),
            "either a number": np.maximum(roles[left, Role.NUMBER], roles[right, Role.NUMBER]),
            "right to left": in_gap[..., RIGHT_TO_LEFT].mean(axis=1),
        }
    return Joints(left, right, feature_matrix(features))


def _neighbours(starts: Array, ends: Array, start_levels: Array, end_levels: Array, size: float) -> tuple[Array, Array]:
    lefts, rights = [], []
    for rows in row_blocks(len(starts)):
        gaps = (starts[:, 0] - ends[rows, 0, None]) / size
        steps = np.minimum(np.abs(starts[:, 1] - ends[rows, 1, None]), np.abs(start_levels - end_levels[rows, None]))
        onward = (starts[:, 0] > starts[rows, 0, None]) & (ends[:, 0] > ends[rows, 0, None])
        left, right = np.nonzero(
            onward & (gaps > -DEEPEST_OVERLAP) & (gaps < WIDEST_GAP) & (steps < HIGHEST_STEP * size)
        )
        order = np.lexsort((gaps[left, right], left))
        nearest = order[np.arange(len(left)) - np.searchsorted(left, left) < MOST_PARTNERS]
        lefts.append(rows[left[nearest]])
        rights.append(right[nearest])
    return np.concatenate(lefts), np.concatenate(rights)


def _rivals(pieces: Array, gaps: Array) -> Array:
    """Return whether the same end of the piece has a nearer partner."""
    nearest = np.full(pieces.max() + 1, np.inf)
    np.minimum.at(nearest, pieces, gaps)
    return (gaps > nearest[pieces]).astype(float)


def _surroundings(bridges: Array, heat: Array, evidence: Evidence) -> Features:
    """Return whether the lines above and below run across the gap, as at a fold, or stop too, as at a gutter."""
    size, features = evidence.size, {}
    stretch = np.linspace(-0.3, 0.3, bridges.shape[1])[:, None] * (size, 0)
    for height in (1.5, 5.0):
        rows = max(1, round(height * size))
        mean = cv2.blur(heat, (1, rows))
        shift = np.array([0, 0.5 * size + rows / 2])
        above, below = (sample(mean, bridges + stretch + side * shift).min(axis=1) * size / 4 for side in (-1, 1))
        features[f"fewer crossings within {height}"] = np.minimum(above, below)
        features[f"more crossings within {height}"] = np.maximum(above, below)
    rule = cv2.blur(cv2.dilate(evidence.strokes, np.ones((1, 2), np.uint8)).clip(0, 1), (1, max(1, round(4 * size))))
    tall = cv2.blur(heat, (1, max(1, round(12 * size))))
    flanks = np.minimum(sample(tall, bridges[:, 0] - (size, 0)), sample(tall, bridges[:, -1] + (size, 0)))
    return features | {
        "upright rule in the gap": sample(rule, bridges + stretch).max(axis=1),
        "depth of the gutter": (flanks - sample(tall, bridges).min(axis=1)) * size / 4,
    }


def _alignment(name: str, tips: Array, others: Array, signs: Array, size: float) -> Features:
    """Return how many other lines clearly start, or end, at the same place, near by and far off."""
    sure = signs > 0.15
    across = np.abs(tips[:, 0, None] - others[sure, 0]) / size
    down = np.abs(tips[:, 1, None] - others[sure, 1]) / size
    aligned = (across < 0.6) & (down > 0.5)
    return {f"aligned {name} within {far}": np.log1p((aligned & (down < far)) @ signs[sure]) for far in (3.5, 15)}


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
