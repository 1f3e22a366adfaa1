"""The features from which a line's type, its region and its place in the order are told.

Lengths are in line sizes, on the page laid level and, if it reads from the right, mirrored.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.classifiers import Features, feature_matrix
from rastrum.detector.evidence import CELL
from rastrum.detector.maps import COLUMN_BORDER, FIGURES, FIRST_LINE, ROLES, Figure, Role
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.sampling import sample
from rastrum.page.geometry import box_outline

LINE_FEATURES, PAIR_FEATURES, ROW_FEATURES = 49, 37, 24
FAR = 40.0  # stands for "no neighbour"
SAME_ROW, ONE_ROW = 0.5, 0.9  # of height: within the first lines stand side by side, within the second order is asked
SAME_START = 0.8  # of a region's height for each line, within which two lines start level
BODY_SHARE = 0.45  # of the usual length, from which a line counts as running text
NEIGHBOURS = 4  # by distance, besides those above and below


class LineLayout:
    """A page's lines as extents, with what the network says along each."""

    def __init__(self, baselines: Sequence[Sequence | Array], maps: PageMaps, right_to_left: bool) -> None:
        self._maps, self._scale = maps, np.array([-1 if right_to_left else 1, 1]) / maps.size
        bodies = maps.bodies(baselines)
        self.said = bodies.mean(sample(maps.layout, bodies.points))
        self.sizes = np.log(bodies.mean(sample(maps.sizes, bodies.points)))
        self.ink = bodies.mean(sample(maps.strokes, (bodies.points + 0.5) * CELL).clip(0))
        chords = bodies.lasts - bodies.firsts
        self.angles = np.arctan2(chords[:, 1], chords[:, 0])
        self.lengths = np.hypot(*chords.T) / maps.size + 0.1
        points = bodies.points * self._scale
        low, high = (each.reduceat(points, bodies.offsets) for each in (np.minimum, np.maximum))
        self.lefts, self.rights = low[:, 0], np.maximum(high[:, 0], low[:, 0] + 0.3)
        self.tops, self.bottoms, self.levels = low[:, 1], high[:, 1], bodies.mean(points[:, 1])
        self.start_levels = (
            np.where(self._scale[0] * chords[:, 0] >= 0, bodies.firsts[:, 1], bodies.lasts[:, 1]) / maps.size
        )
        self.middles, self.widths = (self.lefts + self.rights) / 2, self.rights - self.lefts
        corners = maps.to_cells(box_outline(0, 0, *maps.page_size)) * self._scale
        self.page = corners.min(axis=0), corners.max(axis=0)
        # Where two lines are nearest, each one's height is read off its own course, since lines slope and bend.
        heights = np.empty((len(chords),) * 2, np.float32)
        for index, course in enumerate(np.split(points, bodies.offsets[1:])):
            where = (np.maximum(self.lefts, self.lefts[index]) + np.minimum(self.rights, self.rights[index])) / 2
            course = course if course[0, 0] <= course[-1, 0] else course[::-1]
            heights[index] = np.interp(where, *course.T) if abs(self.angles[index]) < 0.8 else self.levels[index]
        self.drops = heights.T - heights  # [i, j]: how far line j runs below line i
        self.overlaps = (np.minimum.outer(self.rights, self.rights) - np.maximum.outer(self.lefts, self.lefts)).astype(
            np.float32
        )
        self.stacked = self.overlaps > 0.25 * np.minimum.outer(self.widths, self.widths)
        np.fill_diagonal(self.stacked, False)

    def __len__(self) -> int:
        return len(self.lefts)

    @cached_property
    def above(self) -> tuple[Array, Array]:
        """Each line's nearest neighbour above, and the distance to it."""
        return self._nearest(self.stacked & (self.drops < 0), -self.drops)

    @cached_property
    def below(self) -> tuple[Array, Array]:
        return self._nearest(self.stacked & (self.drops > 0), self.drops)

    @cached_property
    def usual_length(self) -> float:
        return float(np.quantile(self.lengths, 0.5, weights=self.lengths, method="inverted_cdf"))

    def _nearest(self, among: Array, distances: Array) -> tuple[Array, Array]:
        distances = np.where(among, distances, FAR)
        nearest = distances.argmin(axis=1)
        distance = distances[np.arange(len(self)), nearest].clip(max=FAR)
        return np.where(distance < FAR, nearest, np.arange(len(self))), distance

    def line_features(self) -> Array:
        roles, (low, high) = self.said[:, ROLES], self.page
        features: Features = {f"odds of {role.name}": np.log(roles[:, role] + 0.02) for role in Role}
        features |= {f"in {each.name}": self.said[:, FIGURES][:, each] for each in Figure if each != Figure.NONE}
        features |= {
            "first line": self.said[:, FIRST_LINE],
            "length": np.log(self.lengths),
            "length against the usual": np.log(self.lengths / self.usual_length),
            "size": self.sizes,
            "angle": np.sqrt(np.abs(self.angles)),
            "ink against the page's": self.ink - np.average(self.ink, weights=self.lengths),
            "place across the page": (self.middles - low[0]) / (high[0] - low[0]),
            "distance from the middle": np.abs((self.middles - low[0]) / (high[0] - low[0]) - 0.5),
            "place down the page": (self.levels - low[1]) / (high[1] - low[1]),
            "room to the top": np.arcsinh(self.levels - low[1]),
            "room to the side": np.arcsinh(np.minimum(self.lefts - low[0], high[0] - self.rights)),
            "lines on the page": np.full(len(self), np.log(len(self))),
        }
        beside = (np.abs(self.drops) < 2 * SAME_ROW) & ~self.stacked & ~np.eye(len(self), dtype=bool)
        sides = {
            "above": self.above,
            "below": self.below,
            "left": self._nearest(beside & np.greater.outer(self.middles, self.middles), -self.overlaps),
            "right": self._nearest(beside & np.less.outer(self.middles, self.middles), -self.overlaps),
        }
        for side, (other, distance) in sides.items():
            features[f"room {side}"] = np.arcsinh(2 * distance)
            features[f"length {side}"] = np.log(self.lengths[other] / self.lengths)
            features[f"main text {side}"] = np.where(distance < FAR, roles[other, Role.MAIN], 0.5)
        return feature_matrix(features | self._against_the_body())

    def _against_the_body(self) -> Features:
        """Return how each line stands to the running text."""
        is_body = self.lengths > BODY_SHARE * self.usual_length
        mass = is_body * self.lengths * (0.1 + self.said[:, ROLES][:, Role.MAIN])
        places = self.lefts + np.array([[0.1], [0.5], [0.9]]) * self.widths
        cover = np.array([((self.lefts <= each[:, None]) & (self.rights >= each[:, None])) @ mass for each in places])
        cover /= cover.max() + 1e-9
        near = np.abs(self.drops) < 4
        others = is_body & ~np.eye(len(self), dtype=bool)
        column = self.overlaps > -3
        rows = (np.where(others & (self.lengths > 1.5 * self.lengths[:, None]) & near, self.overlaps, -FAR)).max(axis=1)
        aligned = near & (np.abs(np.subtract.outer(self.lefts, self.lefts)) < 0.6)
        alike = near & self.stacked & (np.abs(np.log(np.divide.outer(self.lengths, self.lengths))) < 0.6)
        return {
            "text in its columns": cover[1],
            "least text in its columns": cover.min(axis=0),
            "most text in its columns": cover.max(axis=0),
            "lines above": np.log1p((self.drops < -SAME_ROW).sum(axis=1)),
            "lines below": np.log1p((self.drops > SAME_ROW).sum(axis=1)),
            "text above": np.log1p((others & column & (self.drops < -SAME_ROW)).sum(axis=1)),
            "text below": np.log1p((others & column & (self.drops > SAME_ROW)).sum(axis=1)),
            "height over the text": np.arcsinh(2 * np.where(others, self.drops, FAR).min(axis=1)),
            "depth under the text": np.arcsinh(2 * np.where(others, -self.drops, FAR).min(axis=1)),
            "share within longer lines": (rows / self.widths).clip(-1.5, 1),
            "aligned starts": np.log1p(aligned.sum(axis=1)),
            "lines like it": np.log1p(alike.sum(axis=1)),
            "notes around": (near & self.stacked)
            @ self.said[:, ROLES][:, Role.MARGIN]
            / (1 + (near & self.stacked).sum(axis=1)),
            "usual length": np.full(len(self), np.log(self.usual_length)),
        }

    def neighbour_pairs(self) -> tuple[Array, Array]:
        """Return the pairs that might share a region, each with the upper line first."""
        own = np.arange(len(self))
        distances = np.hypot(self.overlaps.clip(max=0) / 2, self.drops)
        np.fill_diagonal(distances, np.inf)
        count = min(NEIGHBOURS, len(self) - 1)
        nearest = np.argpartition(distances, count - 1, axis=1)[:, :count].T if count else ()
        by_height = np.argsort(self.levels)
        next_down = np.empty_like(own)
        next_down[by_height] = np.r_[by_height[1:], by_height[-1]]
        others = np.concatenate([self.above[0], self.below[0], self.below[0][self.below[0]], next_down, *nearest])
        pairs: Array = np.unique(np.sort([np.resize(own, len(others)), others], axis=0), axis=1)
        first, second = pairs[:, pairs[0] != pairs[1]]
        is_upper = self.drops[first, second] >= 0
        return np.where(is_upper, first, second), np.where(is_upper, second, first)

    def pair_features(self, upper: Array, lower: Array, kinds: Array) -> Array:
        """`kinds` holds each line's probability of each type, of which the first three are main, margin and number."""
        overlaps, drops = self.overlaps[upper, lower], self.drops[upper, lower]
        shorter, longer = (each(self.widths[upper], self.widths[lower]) for each in (np.minimum, np.maximum))
        features: Features = {
            "drop": np.arcsinh(2 * drops),
            "overlap": np.arcsinh(overlaps),
            "overlap of the shorter": (overlaps / shorter).clip(-1.5),
            "overlap of the longer": (overlaps / longer).clip(-1.5),
            "upper length": np.log(self.lengths[upper] / self.usual_length),
            "lower length": np.log(self.lengths[lower] / self.usual_length),
            "between the starts": np.arcsinh(np.abs(self.lefts[upper] - self.lefts[lower])),
            "between the ends": np.arcsinh(np.abs(self.rights[upper] - self.rights[lower])),
            "difference in size": np.abs(self.sizes[upper] - self.sizes[lower]),
            "difference in angle": np.sqrt(np.abs(self.angles[upper] - self.angles[lower])),
            "difference in ink": np.abs(self.ink[upper] - self.ink[lower]),
            "drop against the upper's spacing": np.log((drops + 0.3) / (self.above[1][upper].clip(max=4) + 0.3)),
            "drop against the lower's spacing": np.log((drops + 0.3) / (self.below[1][lower].clip(max=4) + 0.3)),
            "next below": self.below[0][upper] == lower,
            "next above": self.above[0][lower] == upper,
            "upper is first": self.said[upper, FIRST_LINE],
            "lower is first": self.said[lower, FIRST_LINE],
            "same type": (kinds[upper] * kinds[lower]).sum(axis=1),
            "same role": np.sqrt(self.said[upper, ROLES] * self.said[lower, ROLES]).sum(axis=1),
            "in cells": np.minimum(*(self.said[each, ROLES][:, Role.CELL :].sum(axis=1) for each in (upper, lower))),
        }
        for index, name in enumerate(("main", "margin", "number")):
            features[f"both {name}"] = np.minimum(kinds[upper, index], kinds[lower, index])
            features[f"either {name}"] = np.maximum(kinds[upper, index], kinds[lower, index])
        return feature_matrix(features | self._columns_between(upper, lower, kinds[:, 0]))

    def _columns_between(self, upper: Array, lower: Array, is_main: Array) -> Features:
        """Return whether a gutter or a fold parts two lines, or one spans a column that the other does not."""
        (low, high), level = self.page, (self.levels[upper] + self.levels[lower]) / 2
        gap = (
            np.maximum(self.lefts[upper], self.lefts[lower]) + np.minimum(self.rights[upper], self.rights[lower])
        ) / 2
        is_apart = ~self.stacked[upper, lower]
        distances = np.abs(self.levels.astype(np.float32) - level.astype(np.float32)[:, None])
        near, spans = distances < 8, self.stacked[upper] & self.stacked[lower]
        to_left, to_right = self.rights < gap[:, None] + 0.3, self.lefts > gap[:, None] - 0.3
        beside = (np.abs(self.drops) < SAME_ROW) & (self.overlaps < 0.3) & (is_main > 0.5)
        company = beside @ self.widths
        ends = np.column_stack([self.middles, self.levels]) / self._scale
        path = ends[upper, None] + np.linspace(0, 1, 12)[:, None] * (ends[lower] - ends[upper])[:, None]
        centre = (low[0] + high[0]) / 2
        return {
            "room to a line over both": np.arcsinh(np.where(spans, distances, FAR).min(axis=1)),
            "share of lines over both": (spans @ is_main) / ((self.stacked[upper] | self.stacked[lower]) @ is_main + 1),
            "lines across the gap": np.log1p((near & ~to_left & ~to_right).sum(axis=1)) * is_apart,
            "lines on both sides": np.log1p(np.minimum(*((near & each).sum(axis=1) for each in (to_left, to_right)))),
            "text beside the upper": np.arcsinh(company[upper]),
            "text beside the lower": np.arcsinh(company[lower]),
            "upper spans the lower's neighbour": np.arcsinh((beside[lower] & self.stacked[upper]) @ self.widths),
            "lower spans the upper's neighbour": np.arcsinh((beside[upper] & self.stacked[lower]) @ self.widths),
            "column border between": sample(self._maps.layout[..., COLUMN_BORDER], path).max(axis=1),
            "on either side of a fold": ((self.middles[upper] - centre) * (self.middles[lower] - centre) < 0)
            * is_apart
            * np.clip((high[0] - low[0]) / (high[1] - low[1]) - 0.8, 0, 0.5),
            "usual length": np.full(len(upper), np.log(self.usual_length)),
        }

    def row_pairs(self) -> tuple[Array, Array]:
        """Return the pairs of lines that stand at about one height, each with the line that starts first."""
        return np.nonzero((np.abs(self.drops) < ONE_ROW) & np.less.outer(self.lefts, self.lefts))  # type: ignore[return-value]

    def row_features(self, left: Array, right: Array, regions: Array) -> Array:
        """`regions` numbers each line's region; both lines of a pair are in one."""
        drops, overlaps = self.drops[left, right], self.overlaps[left, right]
        shorter = np.minimum(self.widths[left], self.widths[right])
        starts = self.start_levels[right] - self.start_levels[left]
        tops, bottoms = np.full(len(self), np.inf), np.full(len(self), -np.inf)
        np.minimum.at(tops, regions, self.start_levels)
        np.maximum.at(bottoms, regions, self.start_levels)
        own = regions[left]
        pitches = (bottoms[own] - tops[own]) / np.bincount(regions)[own] + 0.01
        from_corner = np.hypot(self.lefts - self.page[0][0], self.start_levels - self.page[0][1])
        further, is_level = from_corner[right] - from_corner[left], np.abs(starts) < SAME_START * pitches
        return feature_matrix(
            {
                "drop": drops,
                "drop of the levels": np.arcsinh(self.levels[right] - self.levels[left]),
                "drop of the starts": starts,
                "drop of the starts against the pitch": np.arcsinh(starts * len(self) / (np.ptp(self.levels) + 1)),
                "drop of the tops": np.arcsinh(2 * (self.tops[right] - self.tops[left])),
                "drop of the bottoms": np.arcsinh(2 * (self.bottoms[right] - self.bottoms[left])),
                "distance in height": np.abs(drops),
                "overlap": np.arcsinh(overlaps),
                "overlap of the shorter": (overlaps / shorter).clip(-1),
                "drop where they overlap": drops * self.stacked[left, right],
                "left length": np.log(self.lengths[left] / self.usual_length),
                "right length": np.log(self.lengths[right] / self.usual_length),
                "between the starts": np.arcsinh(self.lefts[right] - self.lefts[left]),
                "difference in size": self.sizes[right] - self.sizes[left],
                "room above the left": np.arcsinh(2 * self.above[1][left]),
                "room above the right": np.arcsinh(2 * self.above[1][right]),
                "room below the left": np.arcsinh(2 * self.below[1][left]),
                "room below the right": np.arcsinh(2 * self.below[1][right]),
                "drop of the starts against the region's pitch": np.arcsinh(2 * starts / pitches),
                "starts are level": is_level,
                "further from the page's corner": np.arcsinh(4 * further),
                "starts later": np.where(is_level, further, starts) > 0,
                "the region's pitch": np.log(pitches),
                "lines in the region": np.log(np.bincount(regions)[own]),
            }
        )
