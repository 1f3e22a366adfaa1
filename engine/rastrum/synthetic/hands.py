"""A writer's habits, and words written with them along a straight baseline, in x-heights."""

import unicodedata
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from rastrum.arrays import Array
from rastrum.synthetic.fonts import PRINT, Font, Letter, load_font

ENVELOPE_STEP = 0.6
ENVELOPE_MARGIN = 0.2
_JOIN_STEPS = np.linspace(0, 1, 6)[:, None]


@dataclass(frozen=True)
class Hand:
    font: Font
    size: float  # the x-height in pixels; all other lengths are in x-heights
    slant: float = 0.0  # to the right, per unit of height
    stretch: float = 1.0
    stroke: float = 0.15
    tracking: float = 0.0  # added between letters
    space: float = 0.8
    wobble: float = 0.0  # 0 for type, 1 for a hurried hand
    joining: float = 0.0  # the share of neighbouring letters that get a joining stroke
    colour: tuple[int, int, int] = (40, 35, 35)

    def scaled(self, factor: float) -> "Hand":
        """Return this hand writing larger or smaller with much the same pen."""
        return replace(self, size=self.size * factor, stroke=self.stroke / factor**0.6)

    def spell(self, word: str) -> str:
        """Return the word as this font can write it: accents and characters that it lacks are left out."""
        plain = (each if self.font.letter(each) else unicodedata.normalize("NFD", each)[0] for each in word)
        return "".join(each for each in plain if self.font.letter(each))

    def letters(self, word: str) -> list[Letter]:
        return [letter for letter in map(self.font.letter, word) if letter]

    def width(self, word: str) -> float:
        """Return about how many pixels a word and the space after it take."""
        advance = sum(letter.advance + self.tracking for letter in self.letters(word))
        return (advance * self.stretch + self.space) * self.size


def random_hand(rng: np.random.Generator, font_name: str, size: float, wobble: float) -> Hand:
    font = load_font(font_name)
    if font_name in PRINT:
        return Hand(font, size, font.slant, stroke=font.stroke * rng.uniform(0.9, 1.3), space=rng.uniform(0.5, 1.0))
    joins = not font.face.joined and not font.face.capitals and rng.random() < 0.65
    return Hand(
        font,
        size,
        slant=0.6 * font.slant + rng.uniform(-0.15, 0.5) * min(1.0, 0.4 + wobble),
        stretch=rng.uniform(0.9, 1.3),
        stroke=float(np.clip(font.stroke, 0.12, 0.17)) * rng.uniform(0.75, 1.35),
        tracking=rng.uniform(0.0, 0.2) if joins else rng.uniform(-0.05, 0.03),
        space=rng.uniform(0.6, 1.4),
        wobble=wobble,
        joining=rng.uniform(0.7, 1.0) if joins else 0.9 * font.face.joined,
    )


@dataclass(frozen=True, eq=False)
class PenLine:
    """Upright words from x = 0 on. Slant, wobble and the line's course are added when they are put on paper."""

    words: list[str]
    points: Array  # every letter's rings
    starts: Array  # where each letter's points start, and the last one's end
    rings: list[tuple[int, ...]]  # per letter
    joins: Array  # (n, steps, 2): the joining strokes
    joined: list[int]  # the letter that each of them leaves
    edges: list[Array]  # per word: its left end, its cuts, and its right end

    @property
    def length(self) -> float:
        return float(self.edges[-1][-1])


def write(hand: Hand, words: list[str], rng: np.random.Generator) -> PenLine:
    """Set words, each of which the hand can spell, one after another."""
    letters = [letter for word in words for letter in hand.letters(word)]
    firsts = np.cumsum([0, *map(len, words)])
    count, wobble = len(letters), hand.wobble
    scales = (1 + wobble * rng.normal(0, 0.07, (count, 2)).clip(-0.2, 0.2)) * (hand.stretch, 1)
    advances = np.array([letter.advance + hand.tracking for letter in letters]) * scales[:, 0]
    advances[firsts[1:] - 1] += hand.space * np.exp(rng.normal(0, 0.25 * wobble, len(words)))
    lifts = rng.normal(0, 0.03, count) + np.repeat(rng.normal(0, 0.07, len(words)), np.diff(firsts))
    origins = np.column_stack([np.cumsum(advances) - advances - letters[0].left * scales[0, 0], wobble * lifts])

    sizes = [len(letter.points) for letter in letters]
    # Filling a polygon also inks its edge, which adds about half a pixel.
    growth = (hand.stroke - hand.font.stroke - 0.4 / hand.size) / 2
    points = np.vstack([letter.points for letter in letters]) + growth * np.vstack([each.normals for each in letters])
    points = points * np.repeat(scales, sizes, axis=0) + np.repeat(origins, sizes, axis=0)

    lefts, rights = np.array([(letter.left, letter.right) for letter in letters]).T * scales[:, 0] + origins[:, 0]
    # Where two letters overlap, the first one's tail runs into the second, so the cut lies before the second.
    cuts = np.minimum((rights[:-1] + lefts[1:]) / 2, lefts[1:] - growth)
    edges = [
        _rising(np.r_[lefts[first] - 0.1, cuts[first : end - 1], rights[end - 1] + 0.1])
        for first, end in pairwise(firsts)
    ]

    text, lasts = "".join(words), set(firsts[1:] - 1)
    wanted = (rng.random(count - 1) < hand.joining) & (lefts[1:] - rights[:-1] > -2 * growth - 0.02)
    joined = [int(at) for at in np.flatnonzero(wanted) if at not in lasts and _joinable(text[at : at + 2])]
    exits = (np.array([letter.exit for letter in letters]) * scales + origins)[joined, None] - (0.06, 0)
    entries = (np.array([letter.entry for letter in letters]) * scales + origins)[1:][joined, None] + (0.06, 0)
    joins = exits + (entries - exits) * _JOIN_STEPS + _JOIN_STEPS * (1 - _JOIN_STEPS) * (0.1, 0.55)
    return PenLine(words, points, np.cumsum([0, *sizes]), [each.rings for each in letters], joins, joined, edges)


class LineWarp:
    """The slant and the smooth unsteadiness of one line, as a map from upright x-heights to pixels."""

    def __init__(self, hand: Hand, rng: np.random.Generator) -> None:
        self._hand = hand
        self._phases = rng.uniform(0, 2 * np.pi, 4).astype(np.float32)
        self._rates = (rng.uniform(0.7, 1.3, 4) * (0.16, 1.9, 0.5, 2.3)).astype(np.float32)
        self.slant = hand.slant + hand.wobble * rng.normal(0, 0.03)

    def __call__(self, points: Array) -> Array:
        x, y = points.astype(np.float32).T
        drift, tremor, swell, sway = np.sin(self._rates[:, None] * x + self._phases[:, None]) * self._hand.wobble
        across = x - (self.slant + 0.06 * sway) * y + 0.04 * self._hand.wobble * np.sin(3 * y + x)
        down = y * (1 + 0.12 * swell) + 0.16 * drift + 0.035 * tremor
        return np.column_stack([across, down]) * self._hand.size


def envelope(points: Array) -> Array:
    """Return an outline that follows ascenders and descenders, and is never lower than the letters' bodies."""
    left, right = points[:, 0].min() - ENVELOPE_MARGIN, points[:, 0].max() + ENVELOPE_MARGIN
    count = max(1, round((right - left) / ENVELOPE_STEP))
    cells = ((points[:, 0] - left) / (right - left) * count).astype(int) + 1
    tops, bottoms = np.full(count + 2, -1.0), np.zeros(count + 2)
    np.minimum.at(tops, cells, points[:, 1])
    np.maximum.at(bottoms, cells, points[:, 1])
    stops = np.linspace(left, right, count + 1)
    upper = np.column_stack([stops, np.minimum(tops[:-1], tops[1:]) - ENVELOPE_MARGIN])
    lower = np.column_stack([stops, np.maximum(bottoms[:-1], bottoms[1:]) + ENVELOPE_MARGIN])
    return np.vstack([upper, lower[::-1]])


def _joinable(pair: str) -> bool:
    return pair.isalpha() and pair[1].islower()


def _rising(edges: Array) -> Array:
    least = 0.2 * np.arange(len(edges))
    return np.maximum.accumulate(edges - least) + least
