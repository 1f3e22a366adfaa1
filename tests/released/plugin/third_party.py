"""Another package's methods, one for each stage. With its folder on the path, it counts as installed."""

from dataclasses import dataclass, replace

import cv2
import numpy as np

from rastrum import Glyph, Line, Word
from rastrum.methods import FoundLines, Heatmap, TextScores, View, parameter, register


@dataclass(frozen=True)
class Darker:
    margin: int = parameter(30, "How much darker than the paper ink is", low=1, high=200, unit="grey levels")
    paper: str = parameter(auto="median", help="How the paper is found", choices=("median", "mean"), published="mean")
    share: float | None = parameter(None, "A number that may be left to the page")
    shown: bool = parameter(True, "Show the paper")


@dataclass(frozen=True)
class Nothing:
    pass


def box(left, top, right, bottom):
    return (left, top), (right, top), (right, bottom), (left, bottom)


def halves(outline):
    (left, top), (right, bottom) = np.min(outline, axis=0).tolist(), np.max(outline, axis=0).tolist()
    return box(left, top, (left + right) / 2, bottom), box((left + right) / 2, top, right, bottom)


@register("ink", "darker", Darker)
def darker(view: View, parameters: Darker):
    """Takes for ink what is darker than the paper around it.

    This is not part of the summary.
    """
    paper = cv2.medianBlur(view.grey, 31) if parameters.paper == "median" else cv2.blur(view.grey, (31, 31))
    if parameters.shown:
        view.show(Heatmap("Paper", paper / 255))
    return view.grey.astype(int) < paper.astype(int) - parameters.margin


@register(stage="text", name="large", parameters=Nothing, credit="An example")
def large(view, parameters):
    """Keeps all but specks."""
    components = View(view.grey, get_ink=lambda: view.ink).components
    return TextScores(components=components, scores=np.minimum(components.areas / 20, 1), threshold=0.5)


@register("regions", "whole", Nothing)
def whole(view, parameters):
    """One region for the page."""
    return [box(0, 0, view.width - 1, view.height - 1)]


@register("lines", "dark-rows", Nothing)
def dark_rows(view, parameters):
    """A line for each run of rows with much writing."""
    view.progress(0.5)
    amounts = np.convolve(view.text.sum(axis=1), np.ones(9), "same")
    runs = np.flatnonzero(np.diff(np.r_[0, amounts > amounts.max() / 2, 0])).reshape(-1, 2).tolist()
    left, right = np.flatnonzero(view.text.any(axis=0))[[0, -1]].tolist()
    lines = [Line(baseline=((left, low), (right, low)), outline=box(left, top, right, low)) for top, low in runs]
    return FoundLines(lines=tuple(reversed(lines)), doubts=())


@register("words", "two-words", Nothing)
def two_words(view, lines, parameters):
    """Halves each line."""
    return [replace(line, words=tuple(Word(outline=half) for half in halves(line.outline))) for line in lines]


@register("cuts", "two-glyphs", Nothing)
def two_glyphs(view, lines, parameters):
    """Halves each word."""

    def cut(word):
        return replace(word, glyphs=tuple(Glyph(outline=half) for half in halves(word.outline)))

    return [replace(line, words=tuple(map(cut, line.words))) for line in lines]
