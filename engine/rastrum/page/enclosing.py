"""Keeping lines inside their region's outline, as PAGE demands."""

from collections.abc import Collection
from dataclasses import replace

import shapely

from rastrum.page.geometry import as_polygon, pixel_outline
from rastrum.page.model import PERSON, Line, Region

SLACK = 1.0  # pixels: outlines are rounded to whole ones
MOST_TRIMMED = 0.15  # of a line's area


def with_lines_inside(region: Region, width: int, height: int, only: Collection[str] | None = None) -> Region:
    """Return the region with its outline around all its lines, or around those whose ids are given.

    An outline that someone drew goes before a method's line, which is trimmed to it where that costs little.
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
        if region.made_by in ("", PERSON) and (part := _trimmed(line, own, area)):
            trimmed[line.id] = replace(line, outline=pixel_outline(shapely.get_coordinates(part)[:-1], width, height))
        else:
            outside.append(own)
    if trimmed:
        region = replace(region, lines=tuple(trimmed.get(line.id, line) for line in region.lines))
    if not outside:
        return region
    # A hull for each line, so that the region gains a few points and not every bend of a seam.
    whole = shapely.union_all([area, *(each.convex_hull.buffer(SLACK, join_style="mitre") for each in outside)])
    rim = whole.exterior if isinstance(whole, shapely.Polygon) else whole.convex_hull.exterior
    outline = pixel_outline(shapely.get_coordinates(rim.simplify(SLACK / 4))[:-1], width, height)
    if not shapely.covers(as_polygon(outline).buffer(SLACK), outside).all():
        outline = pixel_outline(shapely.get_coordinates(whole.convex_hull)[:-1], width, height)
    return replace(region, outline=outline)


def _trimmed(line: Line, own: shapely.Polygon, area: shapely.Polygon) -> shapely.Polygon | None:
    if line.made_by in ("", PERSON) or line.words or len(line.baseline) < 2:
        return None
    part = own.intersection(area)
    is_whole = isinstance(part, shapely.Polygon) and part.area > (1 - MOST_TRIMMED) * own.area
    return part if is_whole and area.buffer(SLACK).covers(shapely.linestrings(line.baseline)) else None
