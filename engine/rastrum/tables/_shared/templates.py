"""Fitting the table of one corrected page to the other pages of the same form."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.page import PERSON, Page, ReviewState, Separator, Table
from rastrum.page.edits.settling import own_text, tidy_regions
from rastrum.page.edits.table_grid import grids_of, lay_grid
from rastrum.page.edits.tables import without_table
from rastrum.page.geometry import as_polygon
from rastrum.page.mesh import COLUMNS, Mesh
from rastrum.page.template_notes import FITTED, MISFIT, TEMPLATE
from rastrum.tables._shared.forms import FormFit, fit_form

MISFIT_CONFIDENCE = 0.3

ANOTHER_SIDE = 1.45  # how much wider than the other a scan must be to hold two pages where that holds one
SHARED = 0.25  # of the smaller of two tables, beyond which they claim the same place
PAST_THE_FOLD = 0.15  # of the page's width, by which a table must reach over on both sides


def fit_template(template: Page, page: Page) -> Page:
    """Return the page with the template's tables: their columns, names and header, and the page's own rows.

    A page that does not fit keeps its layout, and gets a note and doubtful columns. One that is approved, has no lines,
    or has a table that no method made or that was typed into, comes back as it is.
    """
    if not takes_template(page):
        return page
    fits = sorted(_fits(template, page), key=lambda fit: (bool(fit.fault), -fit.quality))
    chosen: list[FormFit] = []
    for fit in fits:
        if not fit.fault and not any(_overlap(fit.grid.table, other.grid.table) for other in chosen):
            chosen.append(fit)
    if not chosen:
        return _flagged(page, fits[0].fault if fits else "the template has no table")
    after = page
    for table in page.tables:
        if any(_overlap(table, fit.grid.table) for fit in chosen):
            after = without_table(after, table.id)
    for fit in sorted(chosen, key=lambda fit: min(fit.grid.table.outline), reverse=page.right_to_left):
        taken = {each.id for each in (*after.tables, *after.regions)}
        name = next(f"t{number}" for number in range(1, len(taken) + 2) if f"t{number}" not in taken)
        grid = replace(fit.grid, table=replace(fit.grid.table, id=name))
        after = lay_grid(after, None, grid, fit.header_rows, maker=TEMPLATE)
    return replace(tidy_regions(page, after), notes={**page.notes, TEMPLATE: FITTED})


def takes_template(page: Page) -> bool:
    cells = [region for region in page.regions if region.cell]
    is_own = any(table.made_by in ("", PERSON) for table in page.tables)
    is_typed = any(cell.made_by == PERSON or own_text(cell) for cell in cells)
    return bool(page.lines) and page.state is not ReviewState.APPROVED and not is_own and not is_typed


def _fits(template: Page, page: Page) -> Iterator[FormFit]:
    """Try each table on the page; a single page's on both sides of a double one, and a double page's by halves."""
    scale = page.height / template.height
    ratio = page.width / (template.width * scale)
    sides = [(0.0, 0.5), (0.5, 1.0)] if ratio > ANOTHER_SIDE else [(0.0, 1.0)]
    for grid in grids_of(template):
        fold = _fold(grid.mesh, template)
        parts = [(0, grid.mesh.columns)]
        if fold and ratio < 1 / ANOTHER_SIDE:
            parts = [(0, fold), (fold, grid.mesh.columns)]
        for part in parts:
            for left, right in sides:
                has_fold = bool(fold) and len(parts) == 1
                yield fit_form(grid, part, page, (left * page.width, right * page.width), scale, has_fold)


def _fold(mesh: Mesh, template: Page) -> int:
    """Return the column separator that is nearest the middle of a double page, or 0 if the table does not cross it."""
    gaps = mesh.beyond(COLUMNS, (template.width / 2, template.height / 2))[:, 0]
    crosses = min(gaps[0], -gaps[-1]) > PAST_THE_FOLD * template.width
    return int(np.abs(gaps).argmin()) % mesh.columns if crosses and template.width > template.height else 0


def _overlap(one: Table, other: Table) -> bool:
    if not (one.outline and other.outline):
        return False
    first, second = as_polygon(one.outline), as_polygon(other.outline)
    return bool(shapely.intersection(first, second).area > SHARED * min(first.area, second.area))


def _flagged(page: Page, fault: str) -> Page:
    def doubted(own: Sequence[Separator]) -> tuple[Separator, ...]:
        return tuple(replace(each, confidence=min(each.confidence or 1, MISFIT_CONFIDENCE)) for each in own)

    tables = tuple(replace(each, column_separators=doubted(each.column_separators)) for each in page.tables)
    return replace(page, tables=tables, notes={**page.notes, TEMPLATE: f"{MISFIT}: {fault}"})
