"""Where things are in an ALTO file."""

import math
import re
from collections.abc import Callable

from rastrum.formats.alto.stored_facts import read_stored_facts, write_stored_facts
from rastrum.formats.markup.facts import with_moved_separators
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.points import (
    bounds,
    box,
    number_text,
    points_text,
    read_baseline,
    read_number,
    read_points,
    within_limit,
)
from rastrum.formats.markup.tree import child, ensure, name_of, namespace_of, remove, set_text, text_of
from rastrum.formats.markup.turning import turn_angles
from rastrum.page import Point, Points

ASSUMED_DPI = 300
UNITS_PER_INCH = {"mm10": 254, "inch1200": 1200}

_OLD_NAMESPACE = re.compile(r"ns-v[12]#|ccs-gmbh")
_BOX = ("HPOS", "VPOS", "WIDTH", "HEIGHT")


def read_box(node: Node) -> Points:
    left, top, width, height = (read_number(node, name) for name in _BOX)
    if left is None or top is None or width is None or height is None:
        return ()
    return within_limit(node, box(left, top, round(left + width, 4), round(top + height, 4)))


def read_outline(node: Node) -> Points:
    shape = child(node, "Shape")
    for form in () if shape is None else shape:
        if name_of(form) == "Polygon" and (points := read_points(form, "POINTS")):
            return points
        if name_of(form) in ("Circle", "Ellipse"):
            return _round_outline(form)
    return read_box(node)


def write_box(node: Node, points: Points) -> None:
    left, top, right, bottom = bounds(points)
    for name, value in zip(_BOX, (left, top, right - left, bottom - top), strict=True):
        node.set(name, number_text(value))


def write_outline(node: Node, outline: Points) -> None:
    shape = ensure(node, "Shape", ())
    for form in list(shape):
        if name_of(form) in ("Circle", "Ellipse"):
            remove(form)
    ensure(shape, "Polygon").set("POINTS", points_text(outline, " "))
    write_box(node, outline)


def unit_of(root: Node) -> str:
    """Return the unit. Up to version 2 it could be left out, and then was a tenth of a millimetre."""
    usual = "mm10" if _OLD_NAMESPACE.search(namespace_of(root)) else "pixel"
    unit = text_of(root.find("{*}Description/{*}MeasurementUnit")).strip().lower() or usual
    if unit != "pixel" and unit not in UNITS_PER_INCH:
        raise BadDocument(f"measures in {unit[:40]!r}; ALTO knows pixel, mm10 and inch1200")
    return unit


def convert_to_pixels(root: Node) -> None:
    """Restate a file in physical units in pixels, at a resolution that is assumed until the scan is known."""
    unit = unit_of(root)
    if unit != "pixel":
        factor = ASSUMED_DPI / UNITS_PER_INCH[unit]
        move_points(root, lambda point: (point[0] * factor, point[1] * factor))
        set_unit(root, "pixel")


def set_unit(root: Node, unit: str) -> None:
    set_text(ensure(ensure(root, "Description", ()), "MeasurementUnit", ()), unit)


def move_points(root: Node, move: Callable[[Point], Point]) -> None:
    """Map every coordinate in the layout, by a scaling or a quarter turn."""
    for page in root.iterfind("{*}Layout/{*}Page"):
        turn_angles(page, "ROTATION", move, lambda line: () if line.get("BASELINE") else read_outline(line))
    if (facts := read_stored_facts(root)).elements:
        facts.elements = {name: with_moved_separators(own, move) for name, own in facts.elements.items()}
        write_stored_facts(root, facts, set())
    origin = move((0, 0))
    across, down = math.dist(move((1, 0)), origin), math.dist(move((0, 1)), origin)
    lengths = {"WIDTH": across, "HEIGHT": down, "HLENGTH": across, "VLENGTH": down, "RADIUS": across}
    for node in [each for layout in root.iterchildren("{*}Layout") for each in layout.iter("{*}*")]:
        if "BASELINE" in node.attrib and (baseline := read_baseline(node, "BASELINE", read_outline(node))):
            node.set("BASELINE", points_text(tuple(map(move, baseline)), " "))
        if "POINTS" in node.attrib:
            node.set("POINTS", points_text(tuple(map(move, read_points(node, "POINTS"))), " "))
        if corners := read_box(node):
            write_box(node, tuple(map(move, corners)))
            continue
        moved = move((read_number(node, "HPOS") or 0, read_number(node, "VPOS") or 0))
        values = {name: (read_number(node, name) or 0) * factor for name, factor in lengths.items()}
        for name, value in (values | {"HPOS": moved[0], "VPOS": moved[1]}).items():
            if name in node.attrib:
                node.set(name, number_text(value))


def _round_outline(form: Node) -> Points:
    x, y, radius, wide, high, degrees = (
        read_number(form, name) or 0.0 for name in ("HPOS", "VPOS", "RADIUS", "HLENGTH", "VLENGTH", "ROTATION")
    )
    turn = complex(math.cos(math.radians(degrees)), -math.sin(math.radians(degrees)))
    angles = (step * math.pi / 12 for step in range(24))
    rim = (turn * complex((radius or wide / 2) * math.cos(at), (radius or high / 2) * math.sin(at)) for at in angles)
    return within_limit(form, tuple((round(x + point.real, 2), round(y + point.imag, 2)) for point in rim))
