"""Where things are in a PAGE file."""

from collections.abc import Callable

from rastrum.formats.markup.facts import with_moved_separators
from rastrum.formats.markup.parsing import BadDocument, Node
from rastrum.formats.markup.points import parse_points, points_text, read_baseline, read_number, read_points
from rastrum.formats.markup.tree import add, child, children, ensure, remove
from rastrum.formats.markup.turning import turn_angles
from rastrum.formats.page_xml.custom import OURS, read_tag, schema_year, write_tag, write_value
from rastrum.page import Point, Points

_WITH_POINTS = ("Coords", "GridPoints", "Border", "PrintSpace", "AscentLine", "MeanLine", "DescentLine")


def read_outline(node: Node) -> Points:
    coords = child(node, "Coords")
    return () if coords is None else points_in(coords)


def points_in(node: Node) -> Points:
    """Return the points of a Coords or Baseline, which were elements before 2013 and are an attribute since."""
    if "points" in node.attrib:
        return read_points(node, "points")
    return tuple((read_number(each, "x") or 0.0, read_number(each, "y") or 0.0) for each in children(node, "Point"))


def read_line_baseline(line: Node, outline: Points) -> Points:
    node = child(line, "Baseline")
    if node is not None:
        return read_baseline(node, "points", outline) if "points" in node.attrib else points_in(node)
    try:
        return parse_points(read_tag(line, OURS).get("baseline", ""))
    except ValueError:
        raise BadDocument(f"is damaged at line {line.sourceline}: its baseline cannot be read") from None


def write_outline(node: Node, outline: Points) -> None:
    """Write an element's outline, and forget the pictures that were cut out along the old one."""
    for picture in children(node, "AlternativeImage"):
        remove(picture)
    write_points(ensure(node, "Coords", ()), outline or ((0, 0),))


def write_points(node: Node, points: Points) -> None:
    """Write a Coords or Baseline as the schemas demand: two points or more, whole and not negative."""
    whole = [(max(0, round(x)), max(0, round(y))) for x, y in points]
    for point in children(node, "Point"):
        remove(point)
    if schema_year(node) >= 2013 or "points" in node.attrib:
        node.set("points", " ".join(f"{x},{y}" for x, y in (whole * 2 if len(whole) == 1 else whole)))
    else:
        for x, y in whole:
            add(node, "Point", x=str(x), y=str(y))


def move_points(root: Node, move: Callable[[Point], Point]) -> None:
    """Map every coordinate in the file."""
    turn_angles(child(root, "Page"), "orientation", move, _outline_if_no_baseline)
    for table in root.iter("{*}TableRegion"):
        write_tag(table, OURS, with_moved_separators(read_tag(table, OURS), move))
    for line in root.iter("{*}TextLine"):
        baseline = read_line_baseline(line, read_outline(line))
        if (node := child(line, "Baseline")) is None:
            write_value(line, OURS, "baseline", points_text(tuple(map(move, baseline))))
        elif baseline:
            write_points(node, tuple(map(move, baseline)))
    for node in list(root.iter(*("{*}" + name for name in _WITH_POINTS))):
        if points := points_in(node):
            write_points(node, tuple(map(move, points)))


def _outline_if_no_baseline(line: Node) -> Points:
    outline = read_outline(line)
    return () if read_line_baseline(line, outline) else outline
