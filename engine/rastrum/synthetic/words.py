"""Single words with exact cuts."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.errors import RastrumError
from rastrum.synthetic.fonts import pick_font
from rastrum.synthetic.hands import LineWarp, random_hand, write
from rastrum.synthetic.prose import VOCABULARY, choose
from rastrum.synthetic.sheets import FINE, coverage, ink_writing

MARGIN = 6


@dataclass(frozen=True, eq=False)
class DrawnWord:
    text: str
    font: str
    grey: Grey
    ink: Mask
    owners: Array  # per pixel of ink, the place of its letter in `text`, counted from 1; 0 elsewhere
    cuts: Array  # x of each cut, half an x-height above the baseline; one fewer than the letters
    slant: float  # cuts lean to the right by this much per pixel of height
    baseline: float
    x_height: float


def draw_word(
    seed: int, font: str | None = None, text: str | None = None, x_height: float = 20, wobble: float | None = None
) -> DrawnWord:
    """Return one word in a random hand. What is not given is drawn from the seed."""
    rng = np.random.default_rng(seed)
    font = font or pick_font(rng)
    hand = random_hand(rng, font, x_height, rng.uniform(0.3, 1.2) if wobble is None else wobble)
    if text is None:
        vocabulary = VOCABULARY[choose(rng, ["english", "english", "french", "latin"])]
        text = choose(rng, [word for word in vocabulary if len(word) > 2])
        text = text.capitalize() if rng.random() < 0.15 else text
    if not (spelt := hand.spell(text)):
        raise RastrumError(f"the font {font} has none of the letters of {text!r}")
    writing, warp = write(hand, [spelt], rng), LineWarp(hand, rng)
    points = warp(writing.points)
    corner = np.floor(points.min(axis=0)) - MARGIN
    width, height = np.ceil(points.max(axis=0) - corner).astype(int) + MARGIN
    labels = np.zeros((height * FINE, width * FINE), np.uint8)
    ink_writing(labels, writing, lambda upright: warp(upright) - corner, hand, numbered=True)
    covered = coverage((labels > 0).astype(np.uint8) * 255)
    ink = covered >= 127
    owners = labels.reshape(height, FINE, width, FINE).max(axis=(1, 3)) * ink
    middles = warp(np.column_stack([writing.edges[0], np.full(len(spelt) + 1, -0.5)])) - corner
    baseline = float(middles[:, 1].mean() + x_height / 2)
    grey = 255 - cv2.GaussianBlur(covered, (3, 3), 0.5)
    return DrawnWord(spelt, font, grey, ink, owners, middles[1:-1, 0], float(warp.slant), baseline, x_height)
