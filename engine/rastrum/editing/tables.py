"""A grid for the box that a person drew."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from rastrum.detector.maps import ROLES, Role
from rastrum.detector.page_maps import DetectedPage, PageMaps
from rastrum.page import Line, Page, Points, Separator, Table
from rastrum.page.geometry import as_points, as_polygon, invert, transform, transform_line
from rastrum.page.grids import line_bodies, line_height
from rastrum.page.mesh import Mesh
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import DEFAULT_METHODS, Settings
from rastrum.tables._shared.gaps import grid_from_lines
from rastrum.tables.borders import find_tables

HELD = 0.9  # of the lines in the box, which the detector's grid must hold to be the one that was meant


def propose_table(
    pipeline: Pipeline, settings: Settings, page: Page, outline: Points, progress: Progress = SILENT
) -> Table:
    """Return separators for `rastrum.page.edits.tables.make_table`.

    They follow the borders that the detector sees, or else the gaps between the lines. A page without lines has them
    found for this.
    """
    free = [line for region in page.regions if not region.cell for line in region.lines]
    lines = free if page.lines else pipeline.lines_within(outline, settings, progress)
    is_inside = shapely.intersects_xy(as_polygon(outline), line_bodies(lines, line_height(lines)))
    lines = [line for line, is_in in zip(lines, is_inside, strict=True) if is_in]
    return _from_borders(pipeline, settings, lines, progress) or grid_from_lines(lines, outline)


def _from_borders(pipeline: Pipeline, settings: Settings, lines: Sequence[Line], progress: Progress) -> Table | None:
    lines = [line for line in lines if len(line.baseline) > 1]
    if not lines or settings.lines != DEFAULT_METHODS["lines"]:
        return None
    view = pipeline.view(settings, progress)
    found = settings.method("lines").function(view, settings.parameters("lines"))
    if not isinstance(found, DetectedPage) or found.maps is None:
        return None
    to_view = invert(view.to_page)
    tables, _ = find_tables([transform_line(line, to_view) for line in lines], _all_cells(found.maps))
    if len(tables) != 1:
        return None

    def on_page(own: Sequence[Separator]) -> tuple[Separator, ...]:
        return tuple(replace(each, points=as_points(transform(each.points, view.to_page))) for each in own)

    seen = tables[0].table
    table = Table(row_separators=on_page(seen.row_separators), column_separators=on_page(seen.column_separators))
    return table if Mesh(table).holds(line_bodies(lines, line_height(lines))).mean() >= HELD else None


def _all_cells(maps: PageMaps) -> PageMaps:
    """The person has said that this is a table, so the detector is asked only where its borders are."""
    layout = maps.layout.copy()
    layout[..., ROLES] = 0
    layout[..., Role.HEADER_CELL] = maps.layout[..., Role.HEADER_CELL]
    layout[..., Role.CELL] = 1 - layout[..., Role.HEADER_CELL]
    return replace(maps, layout=layout)
