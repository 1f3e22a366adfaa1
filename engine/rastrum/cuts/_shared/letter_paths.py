"""The likeliest row of letters through the word network's frames. A letter is its left half, and then its right."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.words._shared.alignment import ALPHABET, states_of
from rastrum.words._shared.paths import NEVER, best_path
from rastrum.words._shared.spelling import usual_width

USUAL_FRAMES = 4.8  # of a mean letter
WIDTH_SPREAD = 0.35  # of the logarithm of a letter's width
WIDEST = 12  # frames
FLOOR = -8.0  # against a frame's best class; no one frame can rule a letter out
MISREAD = 0.03  # the chance that a known letter reads as any other, as in a script that the network never saw

NUDGE = 0.8  # of half a frame, by which the chances on both sides may move a border

_WIDTHS = np.arange(1, WIDEST + 1)
_USUAL = USUAL_FRAMES * np.array([usual_width(letter) for letter in ALPHABET[1:] + "?"])
_FITS = (-0.5 * np.square(np.log(_WIDTHS[:, None] / _USUAL) / WIDTH_SPREAD)).astype(np.float32)


def any_letters(words: Sequence[Array], bonus: float) -> list[Array]:
    """Return the frames at which each word's letters part, given its (frames, classes) log-chances.

    Each letter gains `bonus`. The words go side by side, which costs little more than the longest alone.
    """
    counts = np.array([len(word) for word in words])
    starts, everyone = np.cumsum(counts) - counts, np.arange(len(words))
    gains = _letter_gains(np.vstack(words)) + np.float32(bonus)
    best = np.full((len(words), WIDEST + counts.max() + 1), NEVER)
    best[:, WIDEST] = 0
    widths = np.zeros((len(words), counts.max() + 1), int)
    for end in range(1, counts.max() + 1):
        ways = best[:, end : end + WIDEST][:, ::-1] + gains.take(starts + end, axis=0, mode="clip")
        widths[:, end] = chosen = ways.argmax(axis=1)
        best[:, WIDEST + end] = ways[everyone, chosen]
    paths = []
    for own, end in zip((widths + 1).tolist(), counts.tolist(), strict=True):
        path = []
        while (end := end - own[end]) > 0:
            path.append(end)
        paths.append(np.array(path[::-1], int))
    return paths


def known_letters(log_chances: Array, letters: Sequence[str]) -> Array:
    """Return the frames at which these letters part. There must be a frame for each."""
    chances = np.exp(log_chances)
    halves = np.column_stack([chances[:, 2::2].sum(axis=1), chances[:, 3::2].sum(axis=1)])
    scores = np.log(chances[:, states_of(letters)] + MISREAD * np.tile(halves, len(letters)) + np.exp(FLOOR))
    sums, stops = _running_sums(scores).T, np.arange(len(scores) + 1)
    widths, middles = stops - stops[:, None], (stops + stops[:, None]) // 2
    logs, barred = np.log(np.maximum(widths, 0.1)), np.where(widths > 0, 0, NEVER)
    shapes = np.array([usual_width(letter) for letter in letters])
    tables = [
        barred + (left - right)[middles] - left[:, None] + right - 0.5 * np.square((logs - usual) / WIDTH_SPREAD)
        for left, right, usual in zip(sums[::2], sums[1::2], np.log(shapes * len(scores) / shapes.sum()), strict=True)
    ]
    return best_path(tables)


def borders(log_chances: Array, frames: Array) -> tuple[Array, Array]:
    """Return where between two frames a right half gives way to a left one, and how sure the network is of that."""
    around = np.exp(log_chances.take(frames[:, None] + np.arange(-2, 2), axis=0, mode="clip"))
    ending = around[:, :, 3::2].sum(axis=2)
    sureness = np.sqrt(ending[:, :2].max(axis=1) * (1 - ending[:, 2:].min(axis=1)).clip(0))
    return frames + NUDGE * (ending[:, 1] + ending[:, 2] - 1) / 2, sureness.clip(0, 1)


def _letter_gains(log_chances: Array) -> Array:
    """Return (frames + 1, WIDEST): the gain of the best letter of each width that ends before each frame."""
    scores = np.maximum(log_chances - log_chances.max(axis=1, keepdims=True), FLOOR)
    # Around their mean, the sums stay small enough for single precision.
    level = scores.mean()
    left, right = (_running_sums(np.ascontiguousarray((scores[:, first::2] - level).T), axis=1) for first in (2, 3))
    turns, gains = left - right, np.full((WIDEST, len(scores) + 1), NEVER, np.float32)
    either = np.maximum(turns[:, :-1], turns[:, 1:])  # a letter of odd width may turn before or after its middle
    for width in _WIDTHS[: len(scores)].tolist():
        count = len(scores) + 1 - width
        sums = (either if width % 2 else turns)[:, width // 2 : width // 2 + count] - left[:, :count]
        sums += right[:, width:]
        sums += _FITS[width - 1][:, None]
        gains[width - 1, width:] = sums.max(axis=0) + level * width
    return np.ascontiguousarray(gains.T)


def _running_sums(scores: Array, axis: int = 0) -> Array:
    return np.insert(scores.cumsum(axis=axis), 0, 0, axis=axis)
