"""Lines between the linked minima of side-by-side strips."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.ownership import owners_between
from rastrum.lines._shared.profiles import averaged, strip_profiles
from rastrum.lines._shared.separators import StripParameters, link_minima
from rastrum.methods import FoundLines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

# What `auto` takes, in line spacings.
STRIP_WIDTH = 2.5
FILTER_REACH = 0.275


@dataclass(frozen=True, kw_only=True)
class Strips(StripParameters):
    strips: int | None = parameter(None, "Number of vertical strips", low=1, high=100, published=20)
    filter_width: float | None = parameter(
        None, "Reach of the average to each side", low=0.05, high=10, unit="% of the height", published=1.0
    )


@register("lines", "strips", Strips, credit="J. Zondag 2008, after Arivazhagan et al.")
def strips(view: View, parameters: Strips) -> FoundLines:
    """Links the gaps between lines from one vertical strip to the next.

    The paper's Otsu threshold is the ink method `otsu`; this method reads whichever ink is chosen.
    """
    return find_lines(view, parameters, _assign)


def _assign(writing: PreparedWriting, parameters: Strips) -> Array:
    view = writing.view
    count = parameters.strips or round(view.width / (STRIP_WIDTH * writing.spacing))
    edges = np.linspace(0, view.width, np.clip(count, 1, view.width) + 1).astype(np.intp)
    given = parameters.filter_width
    reach = FILTER_REACH * writing.spacing if given is None else given / 100 * view.height
    profiles = averaged(strip_profiles(view.text, edges[:-1], edges[1:]), 2 * reach)
    separators = link_minima(writing, (edges[:-1] + edges[1:]) / 2, profiles, parameters)
    return owners_between(writing, separators.stops, separators.heights)
