"""A grid for the box that a person drew."""

from rastrum.page import Page, Points, Table
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.tables._shared.gaps import grid_from_lines


def propose_table(pipeline: Pipeline, settings: Settings, page: Page, outline: Points) -> Table:
    """Return separators for `rastrum.page.edits.tables.make_table`. A page without lines has them found for this."""
    free = [line for region in page.regions if not region.cell for line in region.lines]
    return grid_from_lines(free if page.lines else pipeline.lines_within(outline, settings), outline)
