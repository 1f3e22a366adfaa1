"""Punctuation at the ends of a transcribed word, which must not force a cut through a letter.

A comma often hangs under the last letter, lies outside the word's outline, or is only the editor's.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Grey
from rastrum.words._shared.strips import CORE_MIDDLE, CORE_TOP, INK

LOW_MARKS = ".,"
WIDEST_MARK, WIDEST_DASH = 20, 45  # strip pixels
TALL = 20  # rows of the core that a letter inks, and a dash or a pair of dots does not
STANDING_MARKS = "!?()[]{}/"  # are as tall as letters
LEAST_REST = 8  # strip pixels that must be left for the letters

MARK_TOP = CORE_TOP - 15  # the row above which ascenders reach over a mark
LOW_MARK_TOP = int(CORE_MIDDLE) - 5  # a stop or comma has no ink above this row
COLON_SLACK = 5  # more rows, which a colon's two dots may ink


@dataclass(frozen=True)
class Spelling:
    """A word's text as it can be cut, from left to right."""

    letters: tuple[str, ...]  # without the marks at its ends
    span: tuple[float, float]  # of those letters' ink
    before: tuple[float, ...]  # the cuts that part marks from them
    after: tuple[float, ...]
    texts: tuple[str, ...]  # of all glyphs; a mark that does not stand apart shares that of its neighbour


def spell(image: Grey, letters: Sequence[str], span: tuple[float, float], right_to_left: bool = False) -> Spelling:
    """Return how a word's strip takes these letters, which are in reading order."""
    order = -1 if right_to_left else 1
    letters = list(letters)[::order]
    plain = [at for at, letter in enumerate(letters) if not unicodedata.category(letter[0]).startswith("P")]
    if not plain or plain[-1] - plain[0] + 1 == len(letters):
        return Spelling(tuple(letters), span, (), (), tuple(letters))
    first, end, width = plain[0], plain[-1] + 1, image.shape[1]
    after, right = _marks_apart(image, letters[end:], span[0])
    right = min(span[1], right)
    mirrored, left = _marks_apart(image[:, ::-1], letters[:first][::-1], width - right)
    bounds = [*range(len(mirrored) + 1), *range(first + 1, end), *range(len(letters) - len(after), len(letters) + 1)]
    texts = tuple("".join(letters[bounds[at] : bounds[at + 1]][::order]) for at in range(len(bounds) - 1))
    before = tuple(width - cut for cut in mirrored)
    return Spelling(tuple(letters[first:end]), (max(span[0], width - left), right), before, tuple(after[::-1]), texts)


def _marks_apart(image: Grey, marks: Sequence[str], left: float) -> tuple[list[float], float]:
    """Return a cut before each of the last marks that stands apart, from the right, and where the other ink ends."""
    ink = image[MARK_TOP:] > INK
    pieces = np.flatnonzero(np.diff(ink.any(axis=0), prepend=False, append=False)).reshape(-1, 2).tolist()
    cuts = []
    for mark in reversed(marks):
        if len(pieces) < 2 or pieces[-2][1] < left + LEAST_REST or not _looks_like(mark, image[:, slice(*pieces[-1])]):
            break
        cuts.append((pieces.pop()[0] + pieces[-1][1]) / 2)
    return cuts, pieces[-1][1] if cuts else image.shape[1]


def _looks_like(mark: str, piece: Grey) -> bool:
    rows = piece.max(axis=1) > INK
    if piece.shape[1] > (WIDEST_DASH if unicodedata.category(mark[0]) == "Pd" else WIDEST_MARK):
        return False
    if mark in LOW_MARKS:
        return not rows[CORE_TOP:LOW_MARK_TOP].any()
    return mark in STANDING_MARKS or rows[CORE_TOP : CORE_TOP + 30].sum() < TALL + COLON_SLACK * (mark in ":;")
