"""A pen draws strokes of even width."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.imaging.components import find_components
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.decision import decide
from rastrum.text._shared.features import InkPixels, edge_distances


@dataclass(frozen=True)
class StrokeWidth:
    variation: float = parameter(0.65, "The most that deviation / mean may be", low=0.01, high=3, published=0.4)


@register("text", "stroke-width", StrokeWidth, credit="Pitkänen 2016")
def stroke_width(view: View, parameters: StrokeWidth) -> TextScores:
    """Rejects components whose distance transform varies much, as that of a blot does.

    Even a perfect stroke varies by up to 0.58 from rim to middle, which is why the published limit rejects real
    writing. `auto` lies above that. A component on the limit scores a half.
    """
    components = find_components(view.ink)
    pixels = InkPixels(components)
    distances = pixels.of(edge_distances(view.ink, cv2.DIST_L2)).astype(float)
    means = pixels.means(distances)
    variation = np.sqrt(np.maximum(pixels.means(distances**2) - means**2, 0)) / means
    return decide(view, components, np.clip(1 - variation / parameters.variation / 2, 0, 1), 0.5)
