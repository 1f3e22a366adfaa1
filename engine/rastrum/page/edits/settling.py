"""What follows from every edit: the page's state, its regions' outlines and texts, and the doubts that are left."""

import functools
import inspect
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Concatenate, ParamSpec

from rastrum.page.edits.matching import share_near
from rastrum.page.edits.placing import AROUND_LINES, is_automatic, is_in_a_grid, needs_no_lines, with_tables_together
from rastrum.page.edits.shapes import (
    line_area,
    one_polygon,
    outline_around,
    region_area,
    share_inside,
    spacing_near,
    stored,
)
from rastrum.page.enclosing import with_cells_inside, with_lines_inside
from rastrum.page.geometry import as_polygon
from rastrum.page.model import Line, Page, Points, Region, ReviewState

Arguments = ParamSpec("Arguments")

CONVEX = 1.02  # a hull's area over its outline's, up to which no one has shaped the outline
SETTLES_DOUBT = 0.5  # of a doubt, which a new line must run along to answer it
UNDOES_DELETION = 0.8  # of a deleted line; more than for a doubt, since a person decided it


def edit(function: Callable[Concatenate[Page, Arguments], Page]) -> Callable[Concatenate[Page, Arguments], Page]:
    """Make a function a person's edit. One that changes nothing returns the very page it was given."""

    @functools.wraps(function)
    def edited(page: Page, /, *arguments: Arguments.args, **options: Arguments.kwargs) -> Page:
        after = function(page, *arguments, **options)
        if after == page:
            return page
        return replace(_without_settled_doubts(page, tidy_regions(page, after)), state=ReviewState.CORRECTED)

    return edited


def sketch(an_edit: Callable[Arguments, Page]) -> Callable[Arguments, Page]:
    """Return an edit without all that follows from it: quick enough to show while the mouse moves."""
    return inspect.unwrap(an_edit)


def tidy_regions(before: Page, after: Page) -> Page:
    """Bring the regions whose lines changed into step with them.

    An automatic region goes with its last line, unless it is a cell or a picture.
    """
    known = {region.id: region for region in before.regions}
    regions = []
    for region in after.regions:
        old = known.get(region.id)
        if old is None or old is region or old.lines == region.lines:
            regions.append(region)
            continue
        if repeats_its_lines(old) and region.text == old.text:
            region = replace(region, text=text_of_lines(region.lines))
        if region.lines or region.text or not is_automatic(region) or needs_no_lines(region):
            regions.append(region if needs_no_lines(region) else _fitted(after, old, region))
    regions = [_enclosing(before, after, known.get(region.id), region) for region in regions]
    changed = {
        each.cell.table for each in regions if each.cell and each.outline != known.get(each.id, Region()).outline
    }
    tables = tuple(
        with_cells_inside(table, regions, after.width, after.height)
        if table.id in changed or table not in before.tables
        else table
        for table in after.tables
    )
    return with_tables_together(replace(after, regions=tuple(regions), tables=tables))


def _enclosing(before: Page, page: Page, old: Region | None, region: Region) -> Region:
    """Keep the lines that changed inside their region. Where a table has no separators, its cells are its grid."""
    if old is region or (region.cell and not is_in_a_grid(page, region)):
        return region
    if old and region.cell and old.lines == region.lines and _borders(before, old) == _borders(page, region):
        return replace(region, outline=old.outline)  # as it had grown, which is slow to work out for every cell
    known = {(line.id, line.outline) for line in old.lines} if old and old.outline == region.outline else set()
    changed = {line.id for line in region.lines if (line.id, line.outline) not in known}
    return with_lines_inside(region, page.width, page.height, changed)


def _borders(page: Page, region: Region) -> list[Points]:
    """Return the separators that a cell touches."""
    cell = region.cell
    table = next((each for each in page.tables if cell and each.id == cell.table), None)
    if cell is None or table is None:
        return []
    rows = table.row_separators[cell.row : cell.row + cell.row_span + 1]
    columns = table.column_separators[cell.column : cell.column + cell.column_span + 1]
    return [each.points for each in (*rows, *columns)]


def repeats_its_lines(region: Region) -> bool:
    """Say whether the region's text is only that of its lines once more, as many tools store it."""
    return bool(region.text) and region.text.split() == text_of_lines(region.lines).split()


def own_text(region: Region) -> str:
    return "" if repeats_its_lines(region) else region.text


def text_of_lines(lines: Sequence[Line]) -> str:
    return "\n".join(line.text for line in lines).strip()


def _fitted(page: Page, old: Region, region: Region) -> Region:
    """An automatic outline follows its lines. One that someone drew only grows, to a newcomer that lies outside it."""
    known = {line.id: (line.baseline, line.outline) for line in old.lines}
    moved = [line for line in region.lines if known.get(line.id) != (line.baseline, line.outline)]
    if not region.outline or not region.lines or (not moved and len(region.lines) == len(old.lines)):
        return region
    area = fitted = region_area(region)
    if not is_automatic(region):
        moved = [line for line in moved if line.id not in known and share_inside(line, area) < 0.5]
    if outside := [each for each in map(line_area, moved) if not area.covers(each)]:
        fitted = one_polygon([area, *outside])
    if region.made_by == AROUND_LINES:
        hull = as_polygon(outline_around(region.lines))
        fitted = hull if outside and area.convex_hull.area < CONVEX * area.area else fitted.intersection(hull)
    return region if fitted.is_empty or fitted.equals(area) else replace(region, outline=stored(fitted, page))


def _without_settled_doubts(before: Page, after: Page) -> Page:
    """A line that a person lays over a doubt or over a deleted line has the last word."""
    if not (after.doubts or after.rejected):
        return after
    known = {line.id: line.baseline for line in before.lines}
    laid = [line.baseline for line in after.lines if line.baseline and line.baseline != known.get(line.id)]
    if not laid:
        return after
    spacing = spacing_near(after, laid[0])
    return replace(
        after,
        doubts=tuple(doubt for doubt in after.doubts if share_near(doubt.baseline, laid, spacing) < SETTLES_DOUBT),
        rejected=tuple(
            baseline for baseline in after.rejected if share_near(baseline, laid, spacing) < UNDOES_DELETION
        ),
    )
