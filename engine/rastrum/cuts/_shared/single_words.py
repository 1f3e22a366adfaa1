"""Images that each hold one word, which is what HAWOST was given."""

from dataclasses import replace

import cv2
import numpy as np

from rastrum.arrays import Grey
from rastrum.methods import View
from rastrum.page import Line, Word
from rastrum.page.geometry import as_points
from rastrum.words._shared.straightening import line_around, strips_of
from rastrum.words._shared.strips import CORE_BOTTOM

LEAST_CONTRAST = 20  # grey levels between ink and paper


def word_view(grey: Grey) -> View:
    """Return the view of a word's image: its ink is the rarer side of one threshold, be that dark or light."""
    split, _ = cv2.threshold(grey, 0, 1, cv2.THRESH_OTSU)
    ink = grey <= split
    if ink.all() or not ink.any() or grey[~ink].mean() - grey[ink].mean() < LEAST_CONTRAST:
        ink = np.zeros_like(ink)
    elif ink.mean() > 0.5 and np.r_[ink[0], ink[-1], ink[:, 0], ink[:, -1]].mean() > 0.5:
        grey, ink = 255 - grey, ~ink
    return View(grey, get_ink=lambda: ink)


def word_line(view: View) -> Line:
    """Return a line whose one word is all the ink of the view."""
    line = line_around(view.ink)
    return replace(line, words=(Word(outline=line.outline),))


def with_true_baseline(view: View, line: Line) -> Line:
    """Return the line of `word_line` with its baseline under the small letters."""
    (strip,) = strips_of(view, [line])
    ((_, level),) = strip.to_page([(strip.width / 2, CORE_BOTTOM)])
    return replace(line, baseline=as_points([(x, level) for x, _ in line.baseline]))
