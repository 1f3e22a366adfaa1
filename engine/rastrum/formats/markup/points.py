"""Coordinates as files spell them."""

import re
from collections.abc import Iterable

from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.tree import name_of
from rastrum.page import Element, Line, Points, Region, Word

MAX_COORDINATE = 10_000_000

_SEPARATORS = str.maketrans(",;()[]", "      ")
_NOTHING = re.compile(r"\s*(none|null)?\s*", re.IGNORECASE)


class _PastLimit(ValueError):
    pass


def parse_numbers(text: str) -> list[float]:
    numbers = [float(part) for part in text.translate(_SEPARATORS).split()]
    if not sum(map(abs, numbers)) < MAX_COORDINATE and not all(abs(each) < MAX_COORDINATE for each in numbers):
        raise (_PastLimit if any(abs(each) >= MAX_COORDINATE for each in numbers) else ValueError)(text)
    return numbers


def parse_points(text: str) -> Points:
    numbers = parse_numbers(text)
    return tuple(zip(numbers[::2], numbers[1::2], strict=True))


def read_points(node: Node, attribute: str) -> Points:
    text = node.get(attribute, "")
    try:
        return () if _NOTHING.fullmatch(text) else parse_points(text)
    except ValueError as error:
        raise _unreadable(node, attribute, "a list of points", error) from None


def read_number(node: Node, attribute: str) -> float | None:
    text = node.get(attribute, "")
    if _NOTHING.fullmatch(text):
        return None
    try:
        (number,) = parse_numbers(text.replace(",", "."))
    except ValueError as error:
        raise _unreadable(node, attribute, "a number", error) from None
    return number


def read_baseline(node: Node, attribute: str, outline: Points) -> Points:
    """Return a baseline from its points, or from the one number that gives its height."""
    if len(node.get(attribute, "").translate(_SEPARATORS).split()) != 1:
        return read_points(node, attribute)
    height = read_number(node, attribute)
    if height is None or not outline:
        return ()
    left, top, right, bottom = bounds(outline)
    if height <= bottom - top and height < top:  # some tools count from the top of the line
        height += top
    return (left, height), (right, height)


def within_limit(node: Node, points: Points) -> Points:
    """Check a shape that was worked out from a place and a size, each of which is within the limit."""
    if max(max(map(abs, point)) for point in points) >= MAX_COORDINATE:
        raise _unreadable(node, "extent", "", _PastLimit())
    return points


def number_text(number: float) -> str:
    return f"{round(number, 2) + 0.0:.2f}".rstrip("0").rstrip(".")


def points_text(points: Points, between: str = ",") -> str:
    return " ".join(f"{number_text(x)}{between}{number_text(y)}" for x, y in points)


def bounds(points: Points) -> tuple[float, float, float, float]:
    """Return left, top, right and bottom."""
    across, down = zip(*points, strict=True)
    return min(across), min(down), max(across), max(down)


def box(left: float, top: float, right: float, bottom: float) -> Points:
    return (left, top), (right, top), (right, bottom), (left, bottom)


def parts_of(element: Element) -> tuple[Element, ...]:
    if isinstance(element, Region):
        return element.lines
    if isinstance(element, Line):
        return element.words
    return element.glyphs if isinstance(element, Word) else ()


def box_around(elements: Iterable[Element]) -> Points:
    points = tuple(
        point for each in elements for point in (*outline_of(each), *(each.baseline if isinstance(each, Line) else ()))
    )
    return box(*bounds(points)) if points else ()


def outline_of(element: Element) -> Points:
    """Return the outline, or a stand-in from what else is known, for the formats that demand one."""
    if element.outline:
        return element.outline
    if (around := box_around(parts_of(element))) or not isinstance(element, Line) or not element.baseline:
        return around
    from rastrum.page.geometry import band_around  # shapely is slow to import, and seldom needed here

    return band_around(element.baseline, 20, 8)


def _unreadable(node: Node, attribute: str, expected: str, error: ValueError) -> BadDocument:
    if isinstance(error, _PastLimit):
        place = f"{name_of(node)}'s {attribute} at line {node.sourceline}"
        return BadDocument(f"has a number in {place} that is too large: the limit is {MAX_COORDINATE:,}")
    found = node.get(attribute)[:40]
    return BadDocument(
        f"is damaged at line {node.sourceline}: {name_of(node)} has {attribute}={found!r}, not {expected}"
    )
