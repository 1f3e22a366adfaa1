"""A threshold that follows the local mean and deviation."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Mask
from rastrum.ink._shared.preparation import Preparation, local_moments, prepare
from rastrum.methods import View, register
from rastrum.methods.parameters import parameter

WINDOW_IN_STROKES = 10
SMALLEST_WINDOW = 25


@dataclass(frozen=True)
class Sauvola(Preparation):
    wiener: bool = parameter(False, "Smooth the noise first with an adaptive Wiener filter", published=True)
    window: int | None = parameter(None, "Side of the window", low=3, high=1000, unit="px", published=40)
    k: float = parameter(0.2, "How far below the local mean ink must be", low=0, high=1, published=0.5)
    r: float = parameter(128, "The deviation that counts as full contrast", low=1, high=255, unit="grey levels")


@register("ink", "sauvola", Sauvola, credit="Sauvola and Pietikäinen 2000, as used by Pitkänen 2016")
def sauvola(view: View, parameters: Sauvola) -> Mask:
    """A threshold that follows the local mean m and deviation s: m · (1 + k · (s / R − 1)).

    The published k loses faint ink, so `auto` takes a lower one, and a window of ten stroke widths.
    """
    grey = prepare(view.grey, parameters)
    window = parameters.window or max(SMALLEST_WINDOW, round(WINDOW_IN_STROKES * view.scale.stroke_width))
    mean, variance = local_moments(grey, window)
    return grey < mean * (1 + parameters.k * (np.sqrt(variance) / parameters.r - 1))
