"""Finding the lines of one region again."""

from dataclasses import replace

import shapely

from rastrum.page import Line, Page, Region
from rastrum.page.edits.placing import AROUND_LINES
from rastrum.page.edits.shapes import line_spacing, region_area
from rastrum.page.geometry import as_points
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

MARGIN = 0.3  # line spacings


def lines_of_region(
    pipeline: Pipeline, page: Page, region: Region, settings: Settings, method: str, progress: Progress = SILENT
) -> list[Line]:
    """Return the lines that a method finds in a region, for `rastrum.page.edits.merge_into_region`."""
    area = region_area(region)
    if area.is_empty:
        return []
    if region.made_by == AROUND_LINES or not region.outline:  # it hugs lines that are in doubt
        area = area.buffer(MARGIN * line_spacing(region.lines), 2)
    if method != settings.lines:
        named = {(settings.stage_of(key), key.rpartition(".")[2]): value for key, value in settings.values.items()}
        values = {f"{stage}.{name}": value for (stage, name), value in named.items() if stage != "lines"}
        settings = replace(settings, lines=method, values=values)
    settings = replace(settings, right_to_left=settings.right_to_left or page.right_to_left)
    return pipeline.lines_within(as_points(shapely.get_coordinates(area.exterior)), settings, progress)
