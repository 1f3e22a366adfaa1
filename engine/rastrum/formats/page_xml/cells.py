"""Cells in a PAGE file: regions with a TableCellRole, or the TableCell of Transkribus's own schema."""

import math
from collections import defaultdict
from collections.abc import Collection
from copy import deepcopy

from rastrum.formats.markup.grids import GridPlace, UnusableGrid, cell_facts, cell_numbers, parse_cells, place_in_facts
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.points import bounds
from rastrum.formats.markup.tree import (
    add,
    child,
    children,
    ensure,
    insert,
    name_of,
    remove,
    set_attribute,
    set_text,
    text_of,
    unused,
)
from rastrum.formats.page_xml.custom import OURS, read_tag, schema_year
from rastrum.formats.page_xml.shapes import read_outline
from rastrum.page import Cell, Point, Points

_ROLE = "{*}Roles/{*}TableCellRole"
_ROLE_NUMBERS = ("rowIndex", "columnIndex", "rowSpan", "colSpan")
_CELL_NUMBERS = ("row", "col", "rowSpan", "colSpan")
_DEFAULTS = ("", "", "1", "1")
_CORNERS = ((0, 0), (0, 1), (1, 1), (1, 0))  # Transkribus counts from the top left, downwards first
_MARKS_OF_TRANSKRIBUS = ("{*}Metadata/{*}TranskribusMetadata", "{*}Page/{*}TableRegion/{*}TableCell")
_YEAR_OF_ROLES = 2019  # the first schema that has all their attributes


def read_place(node: Node) -> GridPlace | None:
    facts = read_tag(node, OURS)
    holder, names = (node, _CELL_NUMBERS) if name_of(node) == "TableCell" else (node.find(_ROLE), _ROLE_NUMBERS)
    if holder is None:
        return place_in_facts(facts)
    is_header = holder.get("header") in ("true", "1") or "header" in facts
    return GridPlace(tuple(map(holder.get, names, _DEFAULTS)), is_header, facts.get("table", ""))


def write_place(node: Node, cell: Cell | None) -> None:
    role = node.find(_ROLE)
    if role is not None and (cell is None or name_of(node) == "TableCell"):
        remove(role.getparent())
    if cell and name_of(node) == "TableCell":
        node.attrib.update(zip(_CELL_NUMBERS, cell_numbers(cell), strict=True))
    elif cell and (role is not None or schema_year(node) >= _YEAR_OF_ROLES):
        role = ensure(ensure(node, "Roles", ("AlternativeImage", "Coords", "UserDefined", "Labels")), "TableCellRole")
        role.attrib.update(zip(_ROLE_NUMBERS, cell_numbers(cell), strict=True))
        if schema_year(node) >= _YEAR_OF_ROLES or "header" in role.attrib:
            set_attribute(role, "header", "true" if cell.header else "")


def further_cell_facts(node: Node, cell: Cell) -> dict[str, str]:
    """Return what the node cannot say of its cell."""
    role = node.find(_ROLE)
    if role is None and name_of(node) != "TableCell":
        return cell_facts(cell)
    return {"header": "true"} if cell.header and (role is None or "header" not in role.attrib) else {}


def is_for_transkribus(root: Node) -> bool:
    """Whether the file is in Transkribus's own extension of PAGE 2013, which has the official one's namespace."""
    creator = text_of(root.find("{*}Metadata/{*}Creator"))
    has_its_marks = any(root.find(each) is not None for each in _MARKS_OF_TRANSKRIBUS)
    return schema_year(root) == 2013 and (has_its_marks or creator == "TRP" or "Transkribus" in creator)


def write_corners(node: Node, old: Points) -> None:
    """Make CornerPts count to the four corners of a TableCell's outline, which was `old` until now."""
    points, places = read_outline(node), text_of(child(node, "CornerPts")).split()
    are_sound = len(places) == 4 and all(each.isdecimal() and len(each) < 9 and int(each) < len(old) for each in places)
    earlier = [old[int(each)] for each in places] if are_sound else []
    shares = [_share_of_box(point, bounds(points)) for point in points] if points else []
    corners: list[int] = []
    for number, corner in enumerate(_CORNERS if points else ()):
        if earlier and earlier[number] in points:
            corners.append(points.index(earlier[number]))
            continue
        aim = _share_of_box(earlier[number], bounds(old)) if earlier else corner
        corners.append(min((each in corners, math.dist(share, aim), each) for each, share in enumerate(shares))[2])
    set_text(ensure(node, "CornerPts"), " ".join(map(str, corners)))


def in_grid_order(nodes: list[Node], ranked: Collection[str]) -> list[Node]:
    """Return the nodes with the cells of each table row by row, unless the reading order names them one by one."""
    by_table: dict[Node, list[Node]] = defaultdict(list)
    for node in nodes:
        if name_of(node.getparent()) == "TableRegion":
            by_table[node.getparent()].append(node)
    successors: dict[Node, Node] = {}
    for table, inside in by_table.items():
        if any(node.get("id") in ranked for node in inside):
            continue
        places = {node: place for node in inside if (place := read_place(node))}
        try:
            cells = dict(zip(places, parse_cells(places.values()), strict=True))
        except UnusableGrid:
            continue
        step = -1 if "byColumn" in read_tag(table, OURS) else 1
        keys = {node: (cell.row, cell.column)[::step] for node, cell in cells.items()}
        successors.update(zip(cells, sorted(cells, key=keys.__getitem__), strict=True))
    return [successors.get(node, node) for node in nodes]


def wrap_loose_lines(table: Node, taken: set[str]) -> None:
    """Give the lines that stand in a table beside its cells a region, as one node cannot be both."""
    lines = children(table, "TextLine")
    if lines and any(map(read_place, table.iterchildren("{*}*"))):
        region = add(table, "TextRegion", id=unused(f"{table.get('id', 'table')}_lines", taken))
        for node in (*map(deepcopy, children(table, "Coords")), *lines):
            insert(region, node, next(reversed(region), None))


def _share_of_box(point: Point, box: tuple[float, float, float, float]) -> Point:
    left, top, right, bottom = box
    return (point[0] - left) / max(1, right - left), (point[1] - top) / max(1, bottom - top)
