"""Words and lines with known cuts, for the tests of words and characters."""

import functools
from dataclasses import replace

import cv2

from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.methods import View
from rastrum.synthetic import draw_word
from rastrum.training.cuts.drawn import drawn_words
from support import SAMPLES


@functools.cache
def sample():
    """Return the view of the plain sample page, and its true lines."""
    grey = open_scan(SAMPLES / "01-plain.jpg").grey()
    ink = grey <= cv2.threshold(grey, 0, 1, cv2.THRESH_OTSU)[0]
    return View(grey, get_ink=lambda: ink), read_page(SAMPLES / "01-plain.xml").lines


def bare(line, text=""):
    return replace(line, words=(), text=text)


@functools.cache
def labelled(count=160):
    return drawn_words(count)


def write_word_images(folder, texts):
    folder.mkdir(exist_ok=True)
    for seed, text in enumerate(texts):
        cv2.imwrite(str(folder / f"{seed:02}-{text}.png"), draw_word(seed, "century", text).grey)
    return folder
