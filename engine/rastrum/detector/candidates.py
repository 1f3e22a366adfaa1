"""Joined pieces as candidate lines, and the features that tell whether each is a line, and a right one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.classifiers import Features, feature_matrix
from rastrum.detector.evidence import INKED, Evidence
from rastrum.detector.joints import Joints, chain
from rastrum.detector.maps import COLUMN_BORDER, END, FIGURES, FIRST_LINE, RIGHT_TO_LEFT, ROLES, START, Figure, Role
from rastrum.detector.sampling import RidgeSet, row_blocks, sample
from rastrum.page.geometry import transform

MEAN_HEAT = 0  # its place among the features
STACKED = 0.4  # the share of a line's length that another must cover to stand above or below it


def feature_count(has_layout: bool) -> int:
    return 42 if has_layout else 30


@dataclass(frozen=True, eq=False)
class Candidates:
    ridges: list[Array]  # one point in each column of the evidence
    features: Array


def find_candidates(
    pieces: Sequence[Array], joints: Joints, odds: Array, threshold: float, evidence: Evidence
) -> Candidates:
    chains = chain(len(pieces), joints, odds, threshold)
    if not chains:
        return Candidates([], np.empty((0, feature_count(evidence.layout is not None))))
    joined = [_joined([pieces[index] for index in members]) for members, _ in chains]
    ridges = RidgeSet(joined)
    onward, backward = np.zeros((2, len(pieces)))
    np.maximum.at(onward, joints.left, odds)
    np.maximum.at(backward, joints.right, odds)
    own = _own_features(ridges, evidence)
    features = own | {
        "weakest joint": np.array([odds[used].min() if used else 1.0 for _, used in chains]),
        "joints": np.log1p([len(used) for _, used in chains]),
        "odds of going on": np.array([max(backward[members[0]], onward[members[-1]]) for members, _ in chains]),
    }
    blocks = [_among_others(rows, ridges, own["mean heat"], evidence.size) for rows in row_blocks(len(joined))]
    features |= {name: np.concatenate([block[name] for block in blocks]) for name in blocks[0]}
    if evidence.layout is not None:
        features |= _layout_features(ridges, evidence)
    return Candidates(joined, feature_matrix(features))


def _joined(pieces: list[Array]) -> Array:
    if len(pieces) == 1:
        return pieces[0]
    points = np.vstack(pieces)
    points = points[np.r_[True, points[1:, 0] > np.maximum.accumulate(points[:-1, 0])]]
    columns = np.arange(points[0, 0], points[-1, 0] + 1)
    return np.column_stack([columns, np.interp(columns, *points.T)])


def _own_features(ridges: RidgeSet, evidence: Evidence) -> Features:
    size, points, firsts, lasts = evidence.size, ridges.points, ridges.firsts, ridges.lasts
    heat, signs = sample(evidence.baselines, points), evidence.lines_near(points)
    tip = max(1, round(0.6 * size))
    body = points - (0, 0.2 * size)
    strokes = sample(evidence.strokes, points - np.outer(np.linspace(0, 0.4, 4), (0, size))[:, None]).max(axis=0)
    tips = np.stack([transform(each, evidence.to_page) for each in (firsts, lasts)])
    room = np.minimum(tips, np.subtract(evidence.page_size, tips)).clip(0) / (size * evidence.pixel_size)
    rise = lasts[:, 1] - firsts[:, 1]
    chord = ridges.spread(firsts[:, 1]) + ridges.from_start * ridges.spread(rise / np.maximum(ridges.lengths - 1, 1))
    is_inner = np.minimum(ridges.from_start, ridges.from_end) >= 2 * tip
    return {
        "mean heat": ridges.mean(heat),
        "highest heat": ridges.max(heat),
        "weak share": ridges.mean(heat < 0.5),
        "length": np.log(ridges.lengths / size),
        "start at the head": ridges.max(signs[:, START], ridges.from_start < tip),
        "end at the tail": ridges.max(signs[:, END], ridges.from_end < tip),
        "start or end within": ridges.max(np.maximum(signs[:, START], signs[:, END]), is_inner),
        "discord": ridges.mean(sample(evidence.discord, points)),
        "upright": ridges.mean(sample(evidence.upright, body)),
        "size": np.log(ridges.mean(sample(evidence.sizes, body)) / size),
        "ink": ridges.mean(strokes),
        "inked share": ridges.mean(strokes > INKED),
        "nearer tip's room to the side": np.log(0.2 + room[..., 0].min(axis=0)),
        "further tip's room to the side": np.log(0.2 + room[..., 0].max(axis=0)),
        "room above or below": np.log(0.2 + room[..., 1].min(axis=0)),
        "slope": np.abs(rise) / (ridges.lengths + size),
        "bend": ridges.max(np.abs(points[:, 1] - chord)) / size,
    }


def _among_others(rows: Array, ridges: RidgeSet, strengths: Array, size: float) -> Features:
    """Return how some of the candidates stand among all."""
    lefts, rights = ridges.firsts[:, 0], ridges.lasts[:, 0]
    levels, lengths = ridges.mean(ridges.points[:, 1]), rights - lefts + 1
    mass = lengths * strengths**2
    own, other = np.nonzero(np.abs(levels - levels[rows, None]) < 8 * size)
    place, other = own[rows[own] != other], other[rows[own] != other]
    own = rows[place]
    low, high = np.maximum(lefts[other], lefts[own]), np.minimum(rights[other], rights[own])

    def level_of(ridge: Array, rounding: float) -> Array:
        column = ((low + high) / 2 - lefts[ridge] + rounding).clip(0, lengths[ridge] - 1).astype(int)
        return ridges.points[ridges.offsets[ridge] + column, 1]

    def least(values: Array, where: Array, initial: float) -> Array:
        result = np.full(len(rows), initial, float)
        np.minimum.at(result, place[where], values[where])
        return result

    def total(values: Array) -> Array:
        return np.bincount(place, values, len(rows))

    down = (level_of(other, 0) - (level_of(own, 0) + level_of(own, 0.5)) / 2) / size
    covers, sure = (high - low + 1) / lengths[own] > STACKED, strengths[other] > 0.5
    neighbours, around = covers & sure & (np.abs(down) < 4), covers & (np.abs(down) < 5)
    centres = (lefts + ridges.lengths // 2)[rows, None]
    return {
        "room above": least(-down, covers & sure & (down < 0), 3),
        "room below": least(down, covers & sure & (down >= 0), 3),
        "room to a stronger line": least(np.abs(down), covers & (mass[other] > mass[own]), 1.2),
        "room beside": np.arcsinh(least((low - high) / size, ~covers & sure & (np.abs(down) < 0.6), 10)),
        "aligned starts": np.log1p(total(neighbours & (np.abs(lefts[other] - lefts[own]) < 0.7 * size))),
        "heat around": total(strengths[other] * around) / np.maximum(1, total(around)),
        "length among neighbours": np.log(least(lengths[own] / lengths[other], neighbours, 1)),
        # Little, for a sliver of the facing page.
        "writing in its columns": ((lefts < centres) & (rights > centres)) @ mass / (mass.sum() + 1e-9),
        "page's usual length": np.full(len(rows), np.log(np.average(lengths, weights=mass + 1e-9) / size)),
        "page's usual heat": np.full(len(rows), np.average(strengths, weights=mass + 1e-9)),
    }


def _layout_features(ridges: RidgeSet, evidence: Evidence) -> Features:
    along = evidence.layout_at(ridges.points)
    above = ridges.points - np.outer((0.22, 0.32), (0, evidence.size))[:, None]
    means = ridges.mean(along)
    roles, figures = means[:, ROLES], means[:, FIGURES]
    is_inner = np.minimum(ridges.from_start, ridges.from_end) > evidence.size
    return {
        "main text": roles[:, Role.MAIN],
        "margin note": roles[:, Role.MARGIN],
        "number": roles[:, Role.NUMBER],
        "in a cell": roles[:, Role.CELL :].sum(axis=1),
        "in a stamp": figures[:, Figure.STAMP],
        "in an initial": figures[:, Figure.INITIAL],
        "in a picture": figures[:, Figure.PICTURE],
        "in an artefact": figures[:, Figure.ARTEFACT],
        "first line": means[:, FIRST_LINE],
        "right to left": means[:, RIGHT_TO_LEFT],
        "crosses a column border": ridges.max(along[:, COLUMN_BORDER], is_inner),
        # Little, along a dotted rule.
        "inked share above the baseline": ridges.mean(sample(evidence.strokes, above).max(axis=0) > INKED),
    }
