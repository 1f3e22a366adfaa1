"""Cuts where the word network sees one letter end and the next begin."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.cuts._shared.glyphs import Cuts, WordStrip, cut_lines, text_parameter, threshold_parameter
from rastrum.cuts._shared.letter_paths import any_letters, borders, known_letters
from rastrum.cuts._shared.proposals import BODY, is_uncuttable
from rastrum.cuts._shared.punctuation import Spelling, spell
from rastrum.methods import View, register
from rastrum.page import Line
from rastrum.page.spelling import split_letters
from rastrum.words._shared.breaks import STEP
from rastrum.words._shared.network import load_word_network
from rastrum.words._shared.readings import reading_of
from rastrum.words._shared.strips import INK

LONGEST_SPELLED = 300  # frames; anything longer is no word, and its text is not followed
THRESHOLD_WEIGHT = 2.0


@dataclass(frozen=True)
class Letters:
    threshold: float = threshold_parameter()
    use_text: bool = text_parameter()


@dataclass(frozen=True, eq=False)
class _WordFrames:
    log_chances: Array
    left: float  # of the first frame, in the word's strip
    spelling: Spelling

    @property
    def is_spelled(self) -> bool:
        return 0 < len(self.spelling.letters) <= len(self.log_chances) <= LONGEST_SPELLED


@register("cuts", "letters", Letters)
def letters(view: View, lines: Sequence[Line], parameters: Letters) -> list[Line]:
    """Cuts along the likeliest row of letters, as the word network reads their left and right halves.

    It needs no proposals, and each letter has its own likely width, so an m stays whole and an i is parted. It runs on
    the model for words, which `rastrum train words` tunes.
    """
    network = load_word_network(view.models.get("words"))
    bonus = -THRESHOLD_WEIGHT * math.log(parameters.threshold / (1 - parameters.threshold))

    def frames_of(part: WordStrip) -> _WordFrames | None:
        inked = np.flatnonzero(part.image[BODY].max(axis=0) > INK)
        if len(inked) == 0 or is_uncuttable(part.image, inked[0], inked[-1] + 1):
            return None
        text = split_letters(part.word.text) if parameters.use_text else []
        spelling = spell(part.image, text, (inked[0], inked[-1] + 1), view.right_to_left)
        first, end = (round((part.left + side) / STEP) for side in spelling.span)
        log_chances = reading_of(part.strip, network).log_chances[first:end]
        return _WordFrames(log_chances, first * STEP - part.left, spelling) if len(log_chances) else None

    def cutter(parts: Sequence[WordStrip]) -> list[Cuts]:
        words = list(map(frames_of, parts))
        unspelled = [word.log_chances for word in words if word and not word.is_spelled]
        paths = iter(any_letters(unspelled, bonus) if unspelled else ())
        return [
            Cuts(np.zeros(0))
            if word is None
            else _cuts(word, known_letters(word.log_chances, word.spelling.letters) if word.is_spelled else next(paths))
            for word in words
        ]

    return cut_lines(view, lines, "letters", cutter)


def _cuts(word: _WordFrames, frames: Array) -> Cuts:
    places, sureness = borders(word.log_chances, frames)
    before, after = word.spelling.before, word.spelling.after
    return Cuts(
        np.concatenate([before, word.left + STEP * places, after]),
        np.concatenate([[1.0] * len(before), sureness, [1.0] * len(after)]),
        word.spelling.texts,
    )
