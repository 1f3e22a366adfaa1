"""Drawn words, whose cuts are exact, as training material."""

import string
from collections.abc import Sequence

import numpy as np

from rastrum.errors import RastrumError
from rastrum.labels.words import LabelledWord, Origin, inked_span, labelled_word
from rastrum.progress import SILENT, Progress
from rastrum.synthetic import PRINT, draw_word, installed_fonts
from rastrum.training.words.transcribed import TranscribedLine
from rastrum.words._shared.coarse import COARSE, COARSE_HEIGHT
from rastrum.words._shared.straightening import line_around, straighten_lines

LEFT_OUT_FONTS = ("breip", "dancing", "femke", "leckerli")  # never trained on, so that they can measure
WORDS_PER_LINE = 7
LONE_LETTERS = 0.06  # the share of words that are one letter

HAND_REPEATS = 3  # how much more often a handwriting font is drawn than a print font
REAL_TEXTS, LONGEST_TEXT = 0.6, 12  # the share of words that are spelled as in the real lines; letters
X_HEIGHTS = 13, 22  # pixels, as in common scans


def drawn_words(count: int, lines: Sequence[TranscribedLine] = (), progress: Progress = SILENT) -> list[LabelledWord]:
    """Return words named by their text. Most are taken from real lines, which have more pairs of letters."""
    if count == 0:
        return []
    fonts = [name for name in installed_fonts() if name not in LEFT_OUT_FONTS] * HAND_REPEATS + installed_fonts(PRINT)[
        ::2
    ]
    if not fonts:
        raise RastrumError("drawing words needs handwriting fonts, and none is installed")
    spelt = {word for line in lines for word in "".join(line.letters).split()}
    texts = sorted(word for word in spelt if word.isascii() and word.isalpha() and len(word) < LONGEST_TEXT)
    random, words = np.random.default_rng(0), []
    for done in range(count):
        progress(done / count, "Drawing words")
        font = fonts[done % len(fonts)]
        text = texts[random.integers(len(texts))] if texts and random.random() < REAL_TEXTS else None
        if random.random() < LONE_LETTERS:
            text = string.ascii_letters[random.integers(len(string.ascii_letters))]
        words.append(drawn_word(int(random.integers(1 << 31)), font, text, random.uniform(*X_HEIGHTS)))
    return words


def drawn_word(seed: int, font: str, text: str | None = None, x_height: float = 20) -> LabelledWord:
    word = draw_word(seed, font, text, x_height)
    (strip,) = straighten_lines(word.grey, word.ink, [line_around(word.ink)])
    middles = np.column_stack([word.cuts, np.full(len(word.cuts), word.baseline - word.x_height / 2)])
    return labelled_word(strip.image, strip.from_page(middles)[:, 0] + 0.5, Origin.DRAWN, font, word.text)


def drawn_lines(words: Sequence[LabelledWord]) -> list[TranscribedLine]:
    """Return drawn words set side by side, font by font."""
    random, lines = np.random.default_rng(0), []
    ordered = sorted(words, key=lambda word: word.source)
    for start in range(0, len(ordered), WORDS_PER_LINE):
        parts, letters, edges, left = [], [" "], [0.0], 0
        for word in ordered[start : start + WORDS_PER_LINE]:
            gap = int(random.integers(1, 9))
            first, last = inked_span(word.image)
            edges += list(left + gap + np.r_[first, np.clip(word.cuts / COARSE, first, last), last])
            letters += [*word.name, " "]
            parts += [np.zeros((COARSE_HEIGHT, gap), np.uint8), word.image]
            left += gap + word.image.shape[1]
        image = np.hstack([*parts, np.zeros((COARSE_HEIGHT, 6), np.uint8)])
        lines.append(TranscribedLine(image, letters, ordered[start].source, np.r_[edges, left + 6]))
    return lines
