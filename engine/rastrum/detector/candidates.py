"""Joined pieces as candidate lines, and the facts that tell whether each is a line, and a right one."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import Evidence
from rastrum.detector.maps import BASELINE, END, START
from rastrum.detector.joints import Joints, chain
from rastrum.detector.ridges import sample
from rastrum.page.geometry import transform

FACTS = 30
MEAN_HEAT = 0  # its place among the facts


@dataclass(frozen=True, eq=False)
class Candidates:
    ridges: list[Array]  # one point in each column of the evidence
    facts: Array  # (n, FACTS)


def find_candidates(
    pieces: Sequence[Array], joints: Joints, odds: Array, threshold: float, evidence: Evidence
) -> Candidates:
    chains = chain(len(pieces), joints, odds, threshold)
    if not chains:
        return Candidates([], np.empty((0, FACTS)))
    ridges = [_joined([pieces[index] for index in members]) for members, _ in chains]
    # How near each line came to being split, or to going on at either end.
    onward, backward = np.zeros((2, len(pieces)))
    np.maximum.at(onward, joints.left, odds)
    np.maximum.at(backward, joints.right, odds)
    joining = [
        (odds[used].min(initial=1), np.log1p(len(used)), max(backward[members[0]], onward[members[-1]]))
        for members, used in chains
    ]
    near = cv2.dilate(evidence.lines, np.ones((5, 7), np.uint8))
    own = np.array([_own_facts(ridge, near, evidence) for ridge in ridges])
    return Candidates(ridges, np.column_stack([own, joining, _company(ridges, own[:, 0], evidence)]))


def _joined(pieces: list[Array]) -> Array:
    if len(pieces) == 1:
        return pieces[0]
    points = np.vstack(pieces)
    points = points[np.r_[True, points[1:, 0] > np.maximum.accumulate(points[:-1, 0])]]
    columns = np.arange(points[0, 0], points[-1, 0] + 1)
    return np.column_stack([columns, np.interp(columns, *points.T)])


def _own_facts(ridge: Array, near: Array, evidence: Evidence) -> list[float]:
    size = evidence.size
    heat = sample(evidence.lines, ridge)[:, BASELINE]
    signs = sample(near, ridge)
    tip = max(1, round(0.6 * size))
    inner = signs[2 * tip : -2 * tip]
    body = ridge - (0, 0.2 * size)
    strokes = sample(evidence.strokes, ridge[:, None] - np.outer(np.linspace(0, 0.4, 4), (0, size))).max(axis=1)
    tips = transform(ridge[[0, -1]], evidence.to_page)
    room = np.minimum(tips, np.subtract(evidence.page_size, tips)).clip(0) / (size * evidence.pixel_size)
    rise = ridge[:, 1] - np.linspace(ridge[0, 1], ridge[-1, 1], len(ridge))
    return [
        heat.mean(),
        heat.max(),
        (heat < 0.5).mean(),
        np.log(len(ridge) / size),
        signs[:tip, START].max(),
        signs[-tip:, END].max(),
        inner[:, [START, END]].max(initial=0),
        sample(evidence.discord, ridge).mean(),
        sample(evidence.upright, body).mean(),
        np.log(sample(evidence.sizes, body).mean() / size),
        strokes.mean(),
        (strokes > 0.4).mean(),
        np.log(0.2 + room[:, 0].min()),
        np.log(0.2 + room[:, 0].max()),
        np.log(0.2 + room[:, 1].min()),
        abs(ridge[-1, 1] - ridge[0, 1]) / (len(ridge) + size),
        np.abs(rise).max() / size,
    ]


def _company(ridges: list[Array], strengths: Array, evidence: Evidence) -> Array:
    """Return how each candidate stands among the others."""
    size = evidence.size
    lefts, rights = np.array([each[0, 0] for each in ridges]), np.array([each[-1, 0] for each in ridges])
    levels = np.array([each[:, 1].mean() for each in ridges])
    lengths = rights - lefts + 1
    mass = lengths * strengths**2
    usual_strength = np.average(strengths, weights=mass + 1e-9)
    usual_length = np.average(lengths, weights=mass + 1e-9)
    offsets, flat = np.r_[0, np.cumsum(lengths)[:-1]].astype(int), np.concatenate([each[:, 1] for each in ridges])
    facts = []
    for index, ridge in enumerate(ridges):
        others = np.flatnonzero(np.abs(levels - levels[index]) < 8 * size)
        others = others[others != index]
        low, high = np.maximum(lefts[others], lefts[index]), np.minimum(rights[others], rights[index])
        middle = (low + high) / 2
        theirs = flat[offsets[others] + (middle - lefts[others]).clip(0, lengths[others] - 1).astype(int)]
        down = (theirs - np.interp(middle, *ridge.T)) / size
        cover = (high - low + 1) / lengths[index]
        stronger, sure = mass[others] > mass[index], strengths[others] > 0.5
        stacked = (cover > 0.4) & sure
        beside = (cover <= 0.4) & (np.abs(down) < 0.6) & sure
        neighbours = others[stacked & (np.abs(down) < 4)]
        around, centre = others[(cover > 0.4) & (np.abs(down) < 5)], ridge[len(ridge) // 2, 0]
        facts.append(
            [
                (-down[stacked & (down < 0)]).min(initial=3),
                down[stacked & (down >= 0)].min(initial=3),
                np.abs(down[(cover > 0.4) & stronger]).min(initial=1.2),
                np.arcsinh(((low - high)[beside] / size).min(initial=10)),
                np.log1p(np.count_nonzero(np.abs(lefts[neighbours] - lefts[index]) < 0.7 * size)),
                strengths[around].sum() / max(1, len(around)),
                np.log(lengths[index] / np.max(lengths[neighbours], initial=lengths[index])),
                # How much of the page's writing shares its columns: little, for a sliver of the facing page.
                mass[(lefts < centre) & (rights > centre)].sum() / (mass.sum() + 1e-9),
                np.log(usual_length / size),
                usual_strength,
            ]
        )
    return np.array(facts)
