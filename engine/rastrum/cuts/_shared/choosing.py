"""From scored proposals to cuts: each on its own, as published, or as the likeliest row of letters."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.words._shared.paths import NEVER, best_path
from rastrum.words._shared.spelling import usual_width

USUAL_WIDTH = 26.0  # of a letter, in strip pixels
WIDTH_SPREAD = 0.45  # of its logarithm
EVIDENCE = 1.4  # the weight of a score's log-odds
EAGERNESS = -0.7
LONGEST_WORD = 400  # proposals; anything longer is no word, and is judged place by place

USUAL_STEP = 6  # strip pixels between proposals
SUREST = 0.002, 0.998  # no one score can force a cut or rule it out


@dataclass(frozen=True, eq=False)
class Choice:
    kept: Array  # indices of the proposals
    confidence: float  # 0 to 1
    texts: tuple[str, ...] = ()  # of the glyphs from left to right, where it went by the spelling


def keep_alone(scores: Array, threshold: float) -> Choice:
    """Keep each proposal that reaches the threshold."""
    return Choice(np.flatnonzero(scores >= threshold), float(np.maximum(scores, 1 - scores).min(initial=1)))


def best_sequence(
    places: Array, scores: Array, span: tuple[float, float], threshold: float = 0.5, letters: Sequence[str] = ()
) -> Choice:
    """Keep the proposals that score well and leave letters of likely widths between them.

    The number of letters is that of `letters` where they are given. Otherwise it is the likeliest, summed over all
    ways of cutting, and the confidence is its probability.
    """
    if len(places) == 0:
        return Choice(np.zeros(0, int), 1.0)
    if len(places) > LONGEST_WORD:
        peaks = (scores >= np.r_[0, scores[:-1]]) & (scores > np.r_[scores[1:], 0])
        return keep_alone(scores * peaks, threshold)
    stops = np.concatenate([span[:1], places, span[1:]])
    gains = np.zeros(len(stops))
    gains[1:-1] = EVIDENCE * _log_odds(scores) - 2 * math.log(threshold / (1 - threshold)) + EAGERNESS
    widths = stops - stops[:, None]
    logs = np.log(np.maximum(widths, 0.1))
    barred = np.where(widths > 0, 0, NEVER)

    def steps(usual: float) -> Array:
        return barred + gains - 0.5 * ((logs - np.log(usual)) / WIDTH_SPREAD) ** 2

    any_letter = steps(USUAL_WIDTH)
    # A proposal stands for the stretch around it, so that many close ones count for no more than one.
    shares = np.ones(len(stops))
    shares[1:-1] = (stops[2:] - stops[:-2]) / 2 / USUAL_STEP
    chances = _count_chances(np.exp(any_letter) * shares, min(len(stops) - 1, max(len(letters), len(stops) // 2 + 1)))
    if letters and len(letters) <= len(chances):
        shapes = np.array([usual_width(letter) for letter in letters])
        tables = [steps(width) for width in shapes * (span[1] - span[0]) / shapes.sum()]
    else:
        tables = [any_letter] * (len(chances) if letters else int(chances.argmax()) + 1)
    return Choice(best_path(tables) - 1, float(chances[len(tables) - 1]))


def _count_chances(steps: Array, most: int) -> Array:
    """Return the probability of one letter, two letters and so on."""
    reached, scale, totals = np.eye(1, len(steps))[0], 0.0, []
    for _ in range(most):
        reached = reached @ steps
        peak = reached.max() + 1e-300
        reached, scale = reached / peak, scale + math.log(peak)
        totals.append(scale + math.log(reached[-1] + 1e-300))
    chances = np.exp(np.array(totals) - max(totals))
    return chances / chances.sum()


def _log_odds(chances: Array) -> Array:
    chances = chances.clip(*SUREST)
    return np.log(chances / (1 - chances))
