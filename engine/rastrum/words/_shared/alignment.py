"""Forced alignment: the best way to lay a known row of letters over a line's frames.

Each letter is two states, its left and its right half. A state lasts one frame or more. Both states of a space are
the same class, and either may be passed over, because words are often written without a gap.
"""

import string
from collections.abc import Sequence

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.words._shared.paths import NEVER
from rastrum.words._shared.spelling import base_of, usual_width

FRAME = 2  # coarse pixels
ALPHABET = " " + string.ascii_letters + string.digits + ".,'-:&"
CLASSES = 2 * (len(ALPHABET) + 1)  # the last pair is for every other character
INK_COST = 2.5  # of changing letter in a column that is full of ink

LEAST_LOG_CHANCE = -12  # so that no one frame can rule a letter out
PRIOR_WEIGHT = 0.6  # below 1, or rare classes, which are poorly learned, would win
BODY_ROWS, FULL_INK = slice(10, 28), 170  # of a coarse strip; their mean, of 255, along a stem
BLANK, SPACE_WIDTH = 0.03, 0.15  # of a full column's ink; of a letter's width, since blanks hardly count in the guess
INKED_SPACE, BLANK_LETTER = -2.5, -2.0  # the guess's log-scores for a frame that looks wrong
STRAYING, MOST_STRAYING = 0.25, 30  # its cost per squared letter from the expected place

_ALIKE = {"’": "'", ";": ":", "¬": "-", "–": "-", "—": "-", "=": "-", "·": "."}


def states_of(letters: Sequence[str]) -> Array:
    """Return the class of each half letter."""
    bases = [" " if letter == " " else _ALIKE.get(letter, base_of(letter).strip() or "?") for letter in letters]
    numbers = np.array([ALPHABET.index(base) if base in ALPHABET else len(ALPHABET) for base in bases])
    return np.column_stack([2 * numbers, 2 * numbers + (numbers > 0)]).ravel()


def column_ink(image: Grey) -> Array:
    """Return for each frame how much ink a cut at its left edge passes through, from 0 to about 1."""
    ink = image[BODY_ROWS].mean(axis=0) / FULL_INK
    return np.r_[ink[0], (ink[:-1] + ink[1:]) / 2][::FRAME]


def guessed_scores(image: Grey, letters: Sequence[str]) -> Array:
    """Return (frames, states) scores from nothing but blank columns and the letters' usual widths."""
    ink = column_ink(image)
    inked = cv2.blur((ink > BLANK).astype(np.float32)[None], (3, 1))[0]
    spaces = np.repeat([letter == " " for letter in letters], 2)
    widths = np.where(spaces, SPACE_WIDTH, np.repeat([usual_width(letter) for letter in letters], 2))
    frames, states = np.cumsum(inked + 0.02), np.cumsum(widths) - widths / 2
    apart = (frames[:, None] / frames[-1] - states / widths.sum()) * len(letters)
    return np.where(spaces, INKED_SPACE * inked[:, None], BLANK_LETTER * (1 - inked[:, None])) - np.minimum(
        STRAYING * apart**2, MOST_STRAYING
    )


def likelihoods(log_chances: Array, seen: Array) -> Array:
    """Dividing by how common a class is keeps frequent letters from swallowing their neighbours."""
    return np.maximum(log_chances, LEAST_LOG_CHANCE) - PRIOR_WEIGHT * np.log(seen / seen.sum())


def force(scores: Sequence[Array], states: Sequence[Array], inks: Sequence[Array]) -> list[Array]:
    """Return, for each line, the frame at which each letter starts, and the end. Lines are done side by side."""
    count, frames, longest = len(scores), max(map(len, scores)), max(map(len, states))
    emitted = np.full((frames, count, longest), NEVER, np.float32)
    cost = np.zeros((frames, count, 1), np.float32)
    leap = np.full((count, longest), NEVER, np.float32)
    for line, (score, state, ink) in enumerate(zip(scores, states, inks, strict=True)):
        emitted[: len(score), line, : len(state)] = score
        cost[: len(score), line, 0] = INK_COST * ink[: len(score)]
        leap[line, 1 : len(state)] = np.where(state[:-1] == 0, 0, NEVER)
    entering = -cost * (np.arange(longest) % 2 == 0)
    best = np.full((frames, count, longest + 2), NEVER, np.float32)  # two columns of padding on the left
    best[0, :, 2:4] = emitted[0, :, :2]
    for before, now, toll, gain in zip(best[:-1], best[1:, :, 2:], entering[1:], emitted[1:], strict=True):
        np.maximum(before[:, 1:-1], before[:, :-2] + leap, out=now)
        now += toll
        np.maximum(now, before[:, 2:], out=now)
        now += gain
    stepped, leapt = best[:-1, :, 1:-1], best[:-1, :, :-2] + leap
    moves = (np.maximum(stepped, leapt) + entering[1:] > best[:-1, :, 2:]) * (np.int8(1) + (leapt > stepped))
    return [_trace(moves[: len(scores[line]) - 1, line], len(states[line])) for line in range(count)]


def _trace(moves: Array, states: int) -> Array:
    path = [states - 1]
    for frame in range(len(moves) - 1, -1, -1):
        path.append(max(path[-1] - moves.item(frame, path[-1]), 0))
    return np.searchsorted(path[::-1], np.arange(0, states + 1, 2))
