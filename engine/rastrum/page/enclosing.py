"""Keeping lines inside their region's outline, and cells inside their table's, as PAGE demands."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import compress

import shapely

from rastrum.page.geometry import as_polygon, pixel_outline
from rastrum.page.model import PERSON, Line, Points, Region, Table

SLACK = 1.0  # pixels: outlines are rounded to whole ones
MOST_TRIMMED = 0.15  # of a line's area


def with_lines_inside(region: Region, width: int, height: int, only: Collection[str] | None = None) -> Region:
    """Return the region with its outline around all its lines, or around those whose ids are given.

    An outline that someone drew goes before a method's line, which is trimmed to it where that costs little. A cell
    trims none: writing runs over rules, and a separator may move again.
    """
    lines = [line for line in region.lines if len(line.outline) > 2 and (only is None or line.id in only)]
    if len(region.outline) < 3 or not lines:
        return region
    area = as_polygon(region.outline)
    areas = [as_polygon(line.outline) for line in lines]
    are_inside = shapely.covers(area.buffer(SLACK), areas)
    trimmed, outside = {}, []
    for line, own, is_inside in zip(lines, areas, are_inside, strict=True):
        if is_inside:
            continue
        if region.made_by in ("", PERSON) and not region.cell and (part := _trimmed(line, own, area)):
            trimmed[line.id] = replace(line, outline=pixel_outline(shapely.get_coordinates(part)[:-1], width, height))
        else:
            outside.append(own)
    if trimmed:
        region = replace(region, lines=tuple(trimmed.get(line.id, line) for line in region.lines))
    return replace(region, outline=_grown(area, outside, width, height)) if outside else region


def with_cells_inside(table: Table, regions: Sequence[Region], width: int, height: int) -> Table:
    """Return the table with its outline around its cells, which grow where a line crosses the table's border."""
    cells = [as_polygon(each.outline) for each in regions if each.cell and each.cell.table == table.id and each.outline]
    if len(table.outline) < 3 or not cells:
        return table
    area = as_polygon(table.outline)
    outside = list(compress(cells, ~shapely.covers(area.buffer(SLACK), cells)))
    return replace(table, outline=_grown(area, outside, width, height)) if outside else table


def _grown(area: shapely.Polygon, outside: Sequence[shapely.Polygon], width: int, height: int) -> Points:
    # A hull for each part, so that the outline gains a few points and not every bend of a seam.
    whole = shapely.union_all([area, *(each.convex_hull.buffer(SLACK, join_style="mitre") for each in outside)])
    rim = whole.exterior if isinstance(whole, shapely.Polygon) else whole.convex_hull.exterior
    outline = pixel_outline(shapely.get_coordinates(rim.simplify(SLACK / 4))[:-1], width, height)
    if not shapely.covers(as_polygon(outline).buffer(SLACK), outside).all():
        outline = pixel_outline(shapely.get_coordinates(whole.convex_hull)[:-1], width, height)
    return outline


def _trimmed(line: Line, own: shapely.Polygon, area: shapely.Polygon) -> shapely.Polygon | None:
    if line.made_by in ("", PERSON) or line.words or len(line.baseline) < 2:
        return None
    part = own.intersection(area)
    is_whole = isinstance(part, shapely.Polygon) and part.area > (1 - MOST_TRIMMED) * own.area
    return part if is_whole and area.buffer(SLACK).covers(shapely.linestrings(line.baseline)) else None
