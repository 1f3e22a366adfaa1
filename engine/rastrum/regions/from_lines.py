"""Regions from the lines that stand together."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from rastrum.methods import View, register
from rastrum.page import Line, Points, Region
from rastrum.page.geometry import valid_outline


@dataclass(frozen=True)
class FromLinesParameters:
    pass


@register("regions", "from-lines", FromLinesParameters)
def from_lines(view: View, parameters: FromLinesParameters) -> list[Points]:
    """Find the lines on the whole page first, then group those that stand together."""
    return []


def group_lines(lines: Sequence[Line], right_to_left: bool = False) -> list[Region]:
    if not lines:
        return []
    hull = shapely.multipoints([point for line in lines for point in line.outline + line.baseline]).convex_hull
    ordered = sorted(lines, key=lambda line: line.baseline[0][1])
    return [Region(outline=valid_outline(shapely.get_coordinates(hull)), lines=tuple(ordered))]


def order_regions(regions: Sequence[Region], right_to_left: bool = False) -> list[Region]:
    return sorted(regions, key=lambda region: min(y for _, y in region.outline))
