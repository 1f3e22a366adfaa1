"""Measuring the writing on a levelled line: where its small letters lie, their height, their slant and their rhythm."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Mask

SLANTS = np.linspace(-0.6, 1.6, 23)  # steps to the right per step up
CORE_SHARE = 0.5  # rows that the pen crosses this often, against the busiest row, are the core
RHYTHM_STROKES = 4  # fewer have no rhythm: a lone letter would be stretched until it looked like two
TRUSTED_STROKES = 25  # a line with this many strokes counts as much as the rest of its page

DRIFTING_LENGTH = 12  # core heights; a shorter line is taken as straight
WIDEST_STEP = 2.2  # times the median step between strokes; a wider one is a space

INNER, NEAR = 0.3, 1.6  # core heights from the middle: strokes there give the pitch, and the slant
LEAST_PITCH, USUAL_PITCH, LONE_PITCH, MOST_PITCH = 0.3, 0.6, 0.8, 1.6  # core heights; the third is for a lone letter
DRIFT_BAND, DRIFT_REACH = 0.7, 3.5  # core heights: ascenders do not pull the middle, and a word or two set it


@dataclass(frozen=True, eq=False)
class LetterMetrics:
    """Sizes are in pixels of whatever was measured."""

    core_height: float  # of letters such as a, n and o
    pitch: float  # from one stroke to the next
    slant_votes: Array  # for each of SLANTS, 0 to 1
    strokes: float  # how much writing these figures rest on

    @property
    def slant(self) -> float:
        best = int(np.clip(self.slant_votes.argmax(), 1, len(SLANTS) - 2))
        before, peak, after = self.slant_votes[best - 1 : best + 2]
        bend = before - 2 * peak + after
        shift = np.clip((before - after) / (2 * bend), -1, 1) if bend < 0 else 0.0
        return float(SLANTS[best] + shift * (SLANTS[1] - SLANTS[0]))

    def scaled(self, factor: float) -> "LetterMetrics":
        return LetterMetrics(self.core_height * factor, self.pitch * factor, self.slant_votes, self.strokes)


def measure_letters(ink: Mask, guide: Array) -> tuple[LetterMetrics, Array]:
    """Return the metrics, and the row of the core's middle in each column. `guide` runs parallel to the writing."""
    edges = np.diff(ink.view(np.int8), axis=1, prepend=np.int8(0), append=np.int8(0))
    rows, columns = np.divmod(np.flatnonzero(edges != 0), edges.shape[1])
    rows, starts, ends = rows[::2], columns[::2], columns[1::2]
    if len(rows) < 4:
        return LetterMetrics(len(ink) / 3, len(ink) / 5, np.exp(-(SLANTS**2)), 0.0), np.full(ink.shape[1], len(ink) / 2)
    xs = (starts + ends - 1) // 2
    middle, height = _core(rows - guide[xs])
    centre = guide + middle
    if np.ptp(xs) > DRIFTING_LENGTH * height:
        for _ in range(2):
            centre = centre + _drift(xs, rows - centre[xs], height, len(centre))
        middle, height = _core(rows - centre[xs])
        centre = centre + middle
    below = rows - centre[xs]
    inner = np.abs(below) <= max(INNER * height, 1)
    steps = np.diff((starts + ends)[inner] / 2)[np.diff(rows[inner]) == 0]
    pitch = (
        float(steps[steps <= WIDEST_STEP * np.median(steps)].mean())
        if len(steps) > 0.3 * height
        else USUAL_PITCH * height
    )
    near = np.abs(below) < NEAR * height
    votes = _slant_votes((starts + ends)[near] / 2, below[near], height)
    strokes = inner.sum() / max(0.6 * height, 2)
    own = min(strokes / RHYTHM_STROKES, 1) ** 2
    pitch = own * float(np.clip(pitch, LEAST_PITCH * height, MOST_PITCH * height)) + (1 - own) * max(
        pitch, LONE_PITCH * height
    )
    return LetterMetrics(height, min(pitch, MOST_PITCH * height), votes, float(strokes)), centre


def pool_metrics(lines: Sequence[LetterMetrics]) -> list[LetterMetrics]:
    """Return each line's metrics drawn towards the page's: far for a short line, little for a long one."""
    weights = np.array([line.strokes for line in lines])
    if weights.sum() == 0:
        return list(lines)
    sizes = np.log([(line.core_height, line.pitch) for line in lines])
    usual = np.quantile(sizes, 0.5, axis=0, weights=weights, method="inverted_cdf")
    votes = np.average([line.slant_votes for line in lines], axis=0, weights=weights)
    pooled = []
    for line, size in zip(lines, sizes, strict=True):
        own = line.strokes / (line.strokes + TRUSTED_STROKES)
        height, pitch = np.exp(own * size + (1 - own) * usual)
        pooled.append(LetterMetrics(height, pitch, own * line.slant_votes + (1 - own) * votes, line.strokes))
    return pooled


def smooth(values: Array, sigma: float) -> Array:
    """Return a Gaussian average along a row of values, with zeros beyond its ends."""
    row = np.asarray(values, np.float32)[None]
    return cv2.GaussianBlur(row, (int(6 * sigma) | 1, 1), sigma, borderType=cv2.BORDER_CONSTANT)[0]


def _core(heights: Array) -> tuple[float, float]:
    """Return the middle and the height of the band in which most strokes are crossed."""
    low = np.floor(heights.min()) - 3
    profile = smooth(np.bincount((heights - low).round().astype(int), minlength=int(np.ptp(heights)) + 8), 1.2)
    # The best stretch is the one whose rows exceed the limit by the most in sum, so that a dip does not end it.
    gain = np.r_[0, np.cumsum(profile - CORE_SHARE * np.sort(profile)[-3:].mean())]
    end = int((gain - np.minimum.accumulate(gain)).argmax())
    start = int(gain[: end + 1].argmin())
    return float(low + (start + end - 1) / 2), float(max(end - start, 5))


def _drift(xs: Array, below: Array, height: float, width: int) -> Array:
    """Return how far the writing lies below the supposed middle, in each column."""
    weights = np.exp(-0.5 * (below / (DRIFT_BAND * height)) ** 2)
    bins = (xs / height).astype(int)
    total, moment = (
        smooth(np.bincount(bins, weights), DRIFT_REACH),
        smooth(np.bincount(bins, weights * below), DRIFT_REACH),
    )
    return np.interp(np.arange(width), (np.arange(len(total)) + 0.5) * height, moment / (total + 0.05 * total.max()))


def _slant_votes(xs: Array, below: Array, height: float) -> Array:
    """Strokes stack up in few columns when the line is sheared by its true slant."""
    if len(xs) == 0:
        return np.exp(-(SLANTS**2))
    columns = ((xs + SLANTS[:, None] * below) * (12 / height)).astype(np.int32)
    columns -= columns.min()
    width = int(columns.max()) + 1
    counts = np.bincount((columns + width * np.arange(len(SLANTS))[:, None]).ravel(), minlength=width * len(SLANTS))
    stacked = cv2.blur(counts.reshape(-1, width).astype(np.float32), (2, 1))
    votes = np.square(stacked).sum(axis=1)
    return votes / votes.max()
