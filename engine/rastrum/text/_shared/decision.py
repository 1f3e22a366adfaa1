"""From scores to a decision, and its picture."""

from typing import Any

import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.components import Components
from rastrum.ink._shared.paper import otsu_level
from rastrum.methods import Heatmap, TextScores, View, parameter

EVEN = 0.5  # the score at which text is as likely as not


def threshold_parameter() -> Any:
    return parameter(None, "The least score of text; auto takes Otsu's split of the page's scores", low=0, high=1)


def choose_threshold(scores: Array, given: float | None = None) -> float:
    """Return Otsu's split of the scores, but at most a half: it would split a page of nothing but writing too."""
    if given is not None:
        return given
    levels = np.rint(scores * 255).astype(np.uint8)
    if len(levels) == 0 or levels.min() == levels.max():
        return EVEN
    split = otsu_level(levels)
    return min(EVEN, float(scores[levels <= split].max() + scores[levels > split].min()) / 2)


def decide(view: View, components: Components, scores: Array, threshold: float | None) -> TextScores:
    decided = TextScores(components, scores, choose_threshold(scores, threshold))
    if view.shows_work:
        by_pixel = np.r_[0, scores].astype(np.float32)[components.labels]
        view.show(Heatmap("Text score", by_pixel), Heatmap("Not text", components.mask(scores < decided.threshold)))
    return decided
