"""Lines between the linked minima of overlapping strips."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.ownership import owners_between
from rastrum.lines._shared.profiles import gaussian_smoothed, strip_profiles
from rastrum.lines._shared.separators import Separators, StripParameters, link_minima
from rastrum.methods import FoundLines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

# What `auto` takes, in line spacings.
STRIP_WIDTH = 4.0
FILTER_WIDTH = 0.2


@dataclass(frozen=True, kw_only=True)
class OverlapStrips(StripParameters):
    strip_width: float | None = parameter(
        None, "Width of a strip", low=1, high=100, unit="% of the width", published=5.0
    )
    overlap: float = parameter(0.7, "Share of a strip that the next one covers", low=0, high=0.9, published=0.5)
    filter_width: float | None = parameter(
        None, "Deviation of the Gaussian", low=0.05, high=5, unit="% of the height", published=0.5
    )


@register("lines", "overlap-strips", OverlapStrips, credit="J. Zondag 2008")
def overlap_strips(view: View, parameters: OverlapStrips) -> FoundLines:
    """Links the gaps between lines through overlapping strips with Gaussian profiles."""
    return find_lines(view, parameters, _assign)


def find_separators(writing: PreparedWriting, parameters: OverlapStrips) -> Separators:
    view = writing.view
    given_width, given_sigma = parameters.strip_width, parameters.filter_width
    width = STRIP_WIDTH * writing.spacing if given_width is None else given_width / 100 * view.width
    width = min(max(width, 1), view.width)
    sigma = FILTER_WIDTH * writing.spacing if given_sigma is None else given_sigma / 100 * view.height
    count = round((view.width - width) / (width * (1 - parameters.overlap))) + 1
    lefts = np.linspace(0, view.width - width, count)
    sums = strip_profiles(view.text, lefts.round().astype(np.intp), (lefts + width).round().astype(np.intp))
    return link_minima(writing, lefts + width / 2, gaussian_smoothed(sums, sigma), parameters)


def _assign(writing: PreparedWriting, parameters: OverlapStrips) -> Array:
    separators = find_separators(writing, parameters)
    return owners_between(writing, separators.stops, separators.heights)
