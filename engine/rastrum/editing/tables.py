"""A grid for the box that a person drew."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from rastrum.lines.net import page_maps
from rastrum.page import Line, Page, Points, Table
from rastrum.page.edits.shapes import spine
from rastrum.page.geometry import as_points, as_polygon, compose
from rastrum.page.grids import line_bodies, line_height
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.tables._shared.gaps import grid_from_lines
from rastrum.tables.borders import grid_from_maps


def propose_table(pipeline: Pipeline, settings: Settings, page: Page, outline: Points) -> Table:
    """Return separators for `rastrum.page.edits.tables.make_table`. A page without lines has them found for this."""
    free = [line for region in page.regions if not region.cell for line in region.lines]
    lines = free if page.lines else pipeline.lines_within(outline, settings)
    return _from_scan(pipeline, settings, lines, outline) or grid_from_lines(lines, outline)


def _from_scan(pipeline: Pipeline, settings: Settings, lines: Sequence[Line], outline: Points) -> Table | None:
    inside = shapely.intersects_xy(as_polygon(outline), line_bodies(lines, line_height(lines)))
    view = pipeline.view(settings)
    if not inside.any() or (maps := page_maps(view)) is None:
        return None
    # With the maps in the page's own pixels, nothing else needs to be moved.
    maps = replace(maps, to_page=compose(view.to_page, maps.to_page))
    own = [Line(baseline=as_points(spine(line))) for line, is_in in zip(lines, inside, strict=True) if is_in]
    return grid_from_maps(own, maps, outline)
