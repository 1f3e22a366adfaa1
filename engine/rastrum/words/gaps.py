"""Words by the gaps between them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rastrum.arrays import Array
from rastrum.methods import Profiles, View, parameter, register
from rastrum.page import PERSON, Line, Word
from rastrum.page.spelling import split_letters, split_words
from rastrum.words._shared.breaks import (
    EARLY_WEIGHTS,
    SAME_BREAK,
    STEP,
    WEIGHTS,
    WordBreaks,
    break_by_text,
    break_by_threshold,
    possible_breaks,
    weigh_gaps,
)
from rastrum.words._shared.network import StripReading, load_word_network, sigmoid
from rastrum.words._shared.readings import reading_of
from rastrum.words._shared.shapes import word_outlines
from rastrum.words._shared.spelling import line_text
from rastrum.words._shared.straightening import strips_of
from rastrum.words._shared.strips import CORE_BOTTOM, INK, UprightStrip

MOST_WORDS = 200  # a longer text is no transcription of one line

TEXT_ODDS = 3.0  # log-odds that a known number of words adds to each break's confidence


@dataclass(frozen=True)
class Gaps:
    threshold: float = parameter(
        0.5, "Raise it for fewer words; a line's transcription overrules it", low=0.01, high=0.99
    )
    use_text: bool = parameter(True, "Follow a line's transcription, where it has one")


@register("words", "gaps", Gaps)
def gaps(view: View, lines: Sequence[Line], parameters: Gaps) -> list[Line]:
    """Splits each line, cleaned and set upright, at the gaps that a small network takes for spaces.

    A gap counts for less where it is narrower or darker than the page's spaces, and for more near the line's end.
    Punctuation stays with its word. A transcription sets the number of words and gives each its text. A line whose
    words a person has changed keeps them.
    """
    network, strips, readings = load_word_network(view.models.get("words")), strips_of(view, lines), []
    for number, strip in enumerate(strips):
        view.progress(number / len(lines), "Finding words")
        readings.append(reading_of(strip, network))
    images = [strip.image for strip in strips]
    weights = EARLY_WEIGHTS if network.is_early else WEIGHTS
    possibles = weigh_gaps(images, list(map(possible_breaks, images, readings)), weights, view.right_to_left)
    done = []
    for line, strip, reading, possible in zip(lines, strips, readings, possibles, strict=True):
        view.progress.check()
        if all(each.made_by != PERSON for word in line.words for each in (word, *word.glyphs)):
            texts = split_words(line_text(line)) if parameters.use_text else []
            line = replace(
                line, words=_words(strip, reading, possible, texts, parameters.threshold, view.right_to_left)
            )
        done.append(line)
    if view.shows_work:
        view.show(Profiles("Chance of a space", list(map(_curve, strips, readings))))
    return done


def _curve(strip: UprightStrip, reading: StripReading) -> Array:
    chances = sigmoid(reading.gap_odds)
    return strip.to_page(np.c_[(np.arange(len(chances)) + 0.5) * STEP, CORE_BOTTOM - 45 * chances])


def _words(
    strip: UprightStrip,
    reading: StripReading,
    possible: WordBreaks,
    texts: list[str],
    threshold: float,
    right_to_left: bool,
) -> tuple[Word, ...]:
    order = -1 if right_to_left else 1
    breaks = None
    if 0 < len(texts) <= MOST_WORDS:
        breaks = break_by_text(
            strip.image, possible, reading, [split_letters(text)[::order] for text in texts][::order]
        )
    if breaks is None or len(breaks.places) + 1 != len(texts):
        if not (strip.image > INK).any():
            return ()
        breaks = break_by_threshold(strip.image, possible, threshold)
        texts = [""] * (len(breaks.places) + 1)
    outlines, confidences = word_outlines(strip, breaks.places), _confidences(possible, breaks, any(texts))
    return tuple(
        Word(outline=outline, text=text, made_by="gaps", confidence=confidence)
        for outline, text, confidence in zip(outlines[::order], texts, confidences[::order], strict=True)
    )


def _confidences(possible: WordBreaks, kept: WordBreaks, has_text: bool) -> list[float]:
    """A word is right if it parts from both neighbours and nowhere within. A known count settles most doubts."""
    slack = TEXT_ODDS * has_text
    sides = np.r_[1, sigmoid(kept.odds + slack), 1]
    chances = sides[:-1] * sides[1:]
    passed = possible[np.abs(possible.places[:, None] - kept.places).min(axis=1, initial=np.inf) > SAME_BREAK]
    np.multiply.at(chances, np.searchsorted(kept.places, passed.places), sigmoid(slack - passed.odds))
    return chances.tolist()
