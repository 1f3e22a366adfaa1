"""Limits on a component's size and holes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rastrum.arrays import Array
from rastrum.imaging.components import Components, find_components
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.decision import decide
from rastrum.text._shared.features import InkPixels

LEAST_AREA, LEAST_MINOR = 0.75, 0.5  # in stroke widths: a little less than the dot of an i
MOST_STROKE, MOST_MAJOR, MOST_MINOR = 120, 12, 3  # in line spacings: more than words that run together have


def _limit(help: str, unit: str = "px") -> Any:
    return parameter(None, help, low=0, high=10_000_000, unit=unit)


@dataclass(frozen=True)
class Properties:
    min_area: float | None = _limit("Smaller components are specks", "px²")
    max_area: float | None = _limit("Larger components are blots or pictures", "px²")
    min_euler: int = parameter(-40, "The least Euler number, which is one less the holes", low=-100_000, high=1)
    min_major: float | None = _limit("The least length of the major axis")
    max_major: float | None = _limit("Longer components are rules or frames")
    min_minor: float | None = _limit("The least length of the minor axis")
    max_minor: float | None = _limit("Broader components are stamps or drawings")


@register("text", "properties", Properties, credit="Pitkänen 2016")
def properties(view: View, parameters: Properties) -> TextScores:
    """Rejects components by limits on their area, Euler number and the axes of their ellipse.

    No values are published, so both presets take them from the line spacing and the stroke width. A component that
    lies on its tightest limit scores a half.
    """
    components = find_components(view.ink)
    spacing, pen = view.scale.line_spacing, view.scale.stroke_width
    major, minor = 4 * np.sqrt(InkPixels(components).spreads())

    def limit(name: str, auto: float) -> float:
        given = getattr(parameters, name)
        return max(auto if given is None else given, 1e-9)

    room = [
        components.areas / limit("min_area", LEAST_AREA * pen**2),
        limit("max_area", MOST_STROKE * spacing * pen) / components.areas,
        (1.5 - parameters.min_euler) / np.maximum(1 - euler_numbers(components), 0.5),
        major / limit("min_major", pen),
        limit("max_major", MOST_MAJOR * spacing) / major,
        minor / limit("min_minor", LEAST_MINOR * pen),
        limit("max_minor", MOST_MINOR * spacing) / minor,
    ]
    tightest = np.min(room, axis=0)
    return decide(view, components, tightest / (1 + tightest), 0.5)


def euler_numbers(components: Components) -> Array:
    """Return one less the number of holes, for 8-connected components."""
    holes = find_components(np.pad(components.labels == 0, 1, constant_values=True), connectivity=4)
    # The first of these is the outside. Above the top of any other lies the component that encloses it.
    owners = [
        components.labels[top - 2, left - 1 + np.argmax(holes.labels[top, left : left + width] == label)]
        for label, (left, top, width, _) in enumerate(holes.boxes[1:], 2)
    ]
    return 1 - np.bincount(np.array(owners, int), minlength=len(components) + 1)[1:]
