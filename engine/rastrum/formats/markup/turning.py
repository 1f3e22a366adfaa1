"""Keeping the angle of writing true when a file's points are turned."""

import math
from collections.abc import Callable

from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import bounds, number_text, read_number
from rastrum.page import Point, Points


def normal_angle(degrees: float) -> float:
    """Return the same angle above -180 and up to 180."""
    return 180 - (180 - degrees) % 360


def turn_angles(
    page: Node, attribute: str, move: Callable[[Point], Point], outline_if_no_baseline: Callable[[Node], Points]
) -> None:
    """Restate the angles of a page whose points are about to be moved.

    A baseline shows which way is up by itself. Level lines without one were upright, so their region gets an angle.
    """
    if abs(_moved(0, move)) < 1:
        return
    for region in dict.fromkeys(line.getparent() for line in page.iter("{*}TextLine")):
        if all(read_number(each, attribute) is None for each in (region, *region.iterancestors())):
            outlines = filter(None, map(outline_if_no_baseline, region.iterchildren("{*}TextLine")))
            if sum(right - left - (bottom - top) for left, top, right, bottom in map(bounds, outlines)) > 0:
                region.set(attribute, "0")
    for node in page.xpath(f"descendant-or-self::*[@{attribute}]"):
        if (angle := read_number(node, attribute)) is not None:
            node.set(attribute, number_text(_moved(angle, move)))


def _moved(degrees: float, move: Callable[[Point], Point]) -> float:
    up = -math.sin(math.radians(degrees)), -math.cos(math.radians(degrees))
    (x, y), (origin_x, origin_y) = move(up), move((0, 0))
    return normal_angle(round(math.degrees(math.atan2(origin_x - x, origin_y - y)), 2))
