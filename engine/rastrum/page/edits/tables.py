"""Making and dissolving tables, merging and splitting their cells, and saying how they are read."""

from collections.abc import Collection
from dataclasses import replace

from rastrum.page.edits.placing import AROUND_LINES
from rastrum.page.edits.settling import edit, own_text
from rastrum.page.edits.shapes import outline_around, stored
from rastrum.page.edits.table_grid import Grid, grid_of, lay_grid, placed
from rastrum.page.edits.texts import storable
from rastrum.page.geometry import as_polygon
from rastrum.page.grids import Span, span_of
from rastrum.page.mesh import Mesh, has_grid
from rastrum.page.model import Page, Points, Region, Table, new_id

SMALLEST = 100.0  # square pixels
TOUCHED, TAKEN_IN = 0.1, 0.7  # of a table, within an outline


@edit
def make_table(page: Page, table: Table, header_rows: int = 0) -> Page:
    """Add a table with these separators. It takes the lines that lie in it, but none from another table."""
    if not has_grid(table):
        return page
    mesh = Mesh(table)
    if as_polygon(stored(mesh.outline(0, 0, mesh.rows, mesh.columns), page)).area < SMALLEST:
        return page
    return lay_grid(page, None, Grid(replace(table, id=new_id("t"))), header_rows)


@edit
def dissolve_table(page: Page, table_id: str) -> Page:
    return without_table(page, table_id)


def without_table(page: Page, table_id: str) -> Page:
    """Remove a table but not its lines, which get one plain region. A cell with a text of its own stays a region."""
    cells = [each for each in page.regions if each.cell and each.cell.table == table_id]
    plain = [replace(each, cell=None) for each in cells if own_text(each)]
    if lines := tuple(line for each in cells if not own_text(each) for line in each.lines):
        outline = stored(outline_around(lines), page)
        plain.insert(0, Region(id=new_id("r"), outline=outline, lines=lines, made_by=AROUND_LINES))
    regions: list[Region] = []
    for region in page.regions:
        is_cell = region.cell is not None and region.cell.table == table_id
        regions += [region] if not is_cell else plain if region is cells[0] else []
    return replace(page, regions=tuple(regions), tables=tuple(each for each in page.tables if each.id != table_id))


def cleared_for(page: Page, outline: Points) -> Page:
    """Return the page without the tables that an outline goes around, whose place a new one is to take."""
    for table in page.tables:
        page = without_table(page, table.id) if _share_within(table, outline) >= TAKEN_IN else page
    return page


def in_the_way(page: Page, outline: Points) -> Table | None:
    """Return a table that lies only partly within an outline."""
    return next((table for table in page.tables if TOUCHED < _share_within(table, outline) < TAKEN_IN), None)


def _share_within(table: Table, outline: Points) -> float:
    own = as_polygon(table.outline or [(0, 0)])
    return float(own.intersection(as_polygon(outline)).area / own.area)


def block_around(grid: Grid, ids: Collection[str]) -> tuple[Span, list[Region]]:
    """Return the smallest block of whole cells that holds these, and its cells."""
    inside = [cell for cell in grid.cells if cell.id in ids]
    while inside:
        spans = [span_of(cell) for cell in inside]
        top, bottom = min(each.row for each in spans), max(each.row + each.row_span for each in spans)
        left, right = min(each.column for each in spans), max(each.column + each.column_span for each in spans)
        touched = [
            cell
            for cell in grid.cells
            for row, column, down, across in [span_of(cell)]
            if top - down < row < bottom and left - across < column < right
        ]
        if len(touched) == len(inside):
            return Span(top, left, bottom - top, right - left), inside
        inside = touched
    return Span(0, 0, 0, 0), []


@edit
def merge_cells(page: Page, ids: Collection[str]) -> Page:
    """Make one cell of the block around these, with all their lines and text."""
    for table in page.tables:
        if grid := grid_of(page, table.id):
            block, inside = block_around(grid, ids)
            if len(inside) > 1:
                merged = {cell.id: placed(cell, block) for cell in inside}
                cells = tuple(merged.get(cell.id, cell) for cell in grid.cells)
                page = lay_grid(page, grid, Grid(grid.table, cells), grid.header_rows)
    return page


@edit
def split_cells(page: Page, ids: Collection[str]) -> Page:
    """Divide merged cells at the separators that they span."""
    for table in page.tables:
        if grid := grid_of(page, table.id):
            spans = {cell.id: span for cell in grid.cells if cell.id in ids and max((span := span_of(cell))[2:]) > 1}
            if spans:
                cells = [placed(cell, Span(*spans[cell.id][:2])) if cell.id in spans else cell for cell in grid.cells]
                opened = {column + step for _, column, _, across in spans.values() for step in range(1, across)}
                page = lay_grid(page, grid, Grid(grid.table, tuple(cells)), grid.header_rows, opened)
    return page


@edit
def set_header(page: Page, table_id: str, rows: int) -> Page:
    """Make the first rows the header, and no others."""
    grid = grid_of(page, table_id)
    if grid is None or all(each.cell.header == (each.cell.row < rows) for each in grid.cells if each.cell):
        return page
    cells = tuple(replace(each, cell=replace(each.cell, header=False)) for each in grid.cells if each.cell)
    return lay_grid(page, grid, Grid(grid.table, cells), rows)


@edit
def name_column(page: Page, table_id: str, column: int, name: str) -> Page:
    grid, name = grid_of(page, table_id), storable(name).strip()
    if grid is None or not 0 <= column < grid.mesh.columns or (names := grid.column_names())[column] == name:
        return page
    names[column] = name
    table = replace(grid.table, column_names=tuple(names) if any(names) else ())
    return lay_grid(page, grid, Grid(table, grid.cells), grid.header_rows)


@edit
def read_by_column(page: Page, table_id: str, by_column: bool) -> Page:
    grid = grid_of(page, table_id)
    if grid is None or grid.table.by_column == by_column:
        return page
    return lay_grid(page, grid, Grid(replace(grid.table, by_column=by_column), grid.cells), grid.header_rows)
