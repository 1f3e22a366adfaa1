"""No filter."""

from dataclasses import dataclass

import numpy as np

from rastrum.imaging.components import find_components
from rastrum.methods import TextScores, View, register


@dataclass(frozen=True)
class Everything:
    """There is nothing to set."""


@register("text", "all", Everything)
def keep_all(view: View, parameters: Everything) -> TextScores:
    """Takes all ink for writing."""
    components = find_components(view.ink)
    return TextScores(components, np.ones(len(components)))
