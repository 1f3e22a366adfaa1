"""A table with its cells, and laying it anew on its page: what every edit of a grid ends with."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rastrum.arrays import Array
from rastrum.page.edits.placing import place_region, region_around
from rastrum.page.edits.settling import own_text, repeats_its_lines, text_of_lines
from rastrum.page.edits.table_lines import cut_at_columns, rejoined
from rastrum.page.edits.texts import joined
from rastrum.page.finishing import pixel_baseline
from rastrum.page.geometry import as_array, pixel_outline, pixel_outlines
from rastrum.page.grid_from_cells import grid_from_cells
from rastrum.page.grids import Span, in_reading_order, line_bodies, line_height, lines_by_block, span_of, tile
from rastrum.page.mesh import COLUMNS, ROWS, Mesh, has_grid, separators, with_separators
from rastrum.page.model import PERSON, Cell, Line, Page, Point, Region, Table, new_id

INSET = 2.0  # pixels


@dataclass(frozen=True)
class Grid:
    """A table that has separators, and its cells in reading order."""

    table: Table
    cells: tuple[Region, ...] = ()

    @cached_property
    def mesh(self) -> Mesh:
        return Mesh(self.table)

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(line for cell in self.cells for line in cell.lines)

    @cached_property
    def header_rows(self) -> int:
        body = [each.cell.row for each in self.cells if each.cell and not each.cell.header]
        return min(body, default=self.mesh.rows if self.cells else 0)

    def column_names(self) -> list[str]:
        """Return a name, which may be empty, for each column."""
        return [*self.table.column_names, *[""] * self.mesh.columns][: self.mesh.columns]

    def cell_at(self, row: int, column: int) -> Region | None:
        is_inside = 0 <= row < self.mesh.rows and 0 <= column < self.mesh.columns
        return self.cells[at] if is_inside and (at := self._owners[row, column]) >= 0 else None

    def cell_under(self, point: Point) -> Region | None:
        return self.cell_at(*(int(each[0]) for each in self.mesh.places(point))) if self.mesh.holds(point)[0] else None

    @cached_property
    def _owners(self) -> Array:
        owners = np.full((self.mesh.rows, self.mesh.columns), -1)
        for at, (row, column, down, across) in reversed(list(enumerate(map(span_of, self.cells)))):
            owners[row : row + down, column : column + across] = at
        return owners


def grid_of(page: Page, table_id: str) -> Grid | None:
    """Return a table as edits see it, with separators worked out from its cells where it has none that fit them."""
    table = next((each for each in page.tables if each.id == table_id), None)
    if table is None:
        return None
    cells = tuple(each for each in page.regions if each.cell and each.cell.table == table_id)
    rows, columns = len(table.row_separators), len(table.column_separators)
    fits = all(
        0 <= row < row + down < rows and 0 <= column < column + across < columns
        for row, column, down, across in map(span_of, cells)
    )
    if not (fits and has_grid(table)):
        table, cells = grid_from_cells(replace(table, row_separators=(), column_separators=()), cells)
    return Grid(table, cells) if has_grid(table) else None


def grids_of(page: Page) -> list[Grid]:
    return [grid for table in page.tables if (grid := grid_of(page, table.id))]


def placed(region: Region, span: Span) -> Region:
    """Return a cell at another place. With a span of 0 it is taken up by the cell that lies there."""
    assert region.cell is not None
    row, column, down, across = span
    return replace(region, cell=replace(region.cell, row=row, column=column, row_span=down, column_span=across))


def lay_grid(
    page: Page, old: Grid | None, new: Grid, header_rows: int, cut_at: Collection[int] = (), maker: str = PERSON
) -> Page:
    """Return the page with a grid in place of another, or added.

    `new.cells` only say which cells go on, and where: the rest are made, and outlines and lines follow from the
    separators. Lines come in and go out where the outer border moved. Newcomers are cut at every column separator
    that they span, and the others only at those in `cut_at`.
    """
    table = _trimmed(page, new)
    mesh = Mesh(table)
    blocks, owners = tile(mesh.rows, mesh.columns, map(span_of, new.cells))
    lines = [*(old.lines if old else ()), *(arrivals := _arrivals(page, old, mesh, maker))]
    height = line_height(lines)
    former = {line.id: cell for cell in (old.cells if old else ()) for line in cell.lines}
    may_cut = np.zeros((mesh.columns + 1, len(lines)), bool)
    may_cut[list(cut_at)] = may_cut[:, len(lines) - len(arrivals) :] = True
    pieces = cut_at_columns(page, mesh, owners, lines, may_cut, height, maker)
    bodies = _anchors(old, lines, former, height)
    if pieces:
        kept = [at for at, line in enumerate(lines) if line.id not in pieces]
        parts = [part for each in pieces.values() for part in each]
        former |= {part.id: former[name] for name, each in pieces.items() for part in each if name in former}
        lines, bodies = [*(lines[at] for at in kept), *parts], np.vstack([bodies[kept], line_bodies(parts, height)])
    stays = mesh.holds(bodies)
    leaving = [line for line, is_in in zip(lines, stays, strict=True) if not is_in]
    lines = [line for line, is_in in zip(lines, stays, strict=True) if is_in]
    held = lines_by_block(mesh, blocks, owners, bodies[stays], height, page.right_to_left)
    sources: list[list[Region]] = [[] for _ in blocks]
    for cell in new.cells:
        row, column, _, _ = span_of(cell)
        sources[owners[min(row, mesh.rows - 1), min(column, mesh.columns - 1)]].append(cell)
    outlines = pixel_outlines([mesh.outline(*block) for block in blocks], page.width, page.height)
    cells = []
    for block, outline, own, earlier in zip(blocks, outlines, held, sources, strict=True):
        inside = [lines[at] for at in own]
        cell = _successor(earlier, rejoined(page, inside, former) if maker == PERSON else inside)
        is_header = block.row < header_rows or bool(cell.cell and cell.cell.header)
        cell = replace(cell, cell=Cell(table=table.id, row=0, column=0, header=is_header))
        cells.append(placed(replace(cell, outline=outline, made_by=maker, confidence=None), block))
    outline = pixel_outline(mesh.outline(0, 0, mesh.rows, mesh.columns), page.width, page.height)
    table = replace(table, outline=outline, made_by=maker, confidence=None if maker == PERSON else table.confidence)
    page = _installed(page, table, in_reading_order(cells, table.by_column, page.right_to_left), arrivals)
    if leaving:
        at = _place(page, outside := region_around(page, leaving))
        page = replace(page, regions=(*page.regions[:at], outside, *page.regions[at:]))
    return page


def _trimmed(page: Page, grid: Grid) -> Table:
    """Return the table with each separator on whole pixels, running from border to border."""
    table = grid.table
    for axis in (ROWS, COLUMNS):
        done = []
        for index, separator in enumerate(separators(table, axis)):
            points, whole = as_array(separator.points), as_array(grid.mesh.whole(axis, index))
            is_whole = np.abs(points[[0, -1]] - whole[[0, -1]]).max() < INSET
            done.append(
                replace(separator, points=pixel_baseline(points if is_whole else whole, page.width, page.height))
            )
        table = with_separators(table, axis, done)
    return table


def _arrivals(page: Page, old: Grid | None, mesh: Mesh, maker: str) -> list[Line]:
    """Return the lines that the table has grown over. An automatic step takes none from a person's region."""
    donors = [each for each in page.regions if not each.cell and (maker == PERSON or each.made_by != PERSON)]
    lines = [line for region in donors for line in region.lines]
    bodies = line_bodies(lines, line_height(lines))
    comes = mesh.holds(bodies) & ~old.mesh.holds(bodies) if old else mesh.holds(bodies)
    return [line for line, does in zip(lines, comes, strict=True) if does]


def _anchors(old: Grid | None, lines: Sequence[Line], former: dict[str, Region], height: float) -> Array:
    """Return the lines' bodies, each moved into the cell that held it: someone may have put it there on purpose."""
    bodies = line_bodies(lines, height)
    if old and (count := len(old.lines)):
        spans, own = np.array([span_of(former[line.id]) for line in old.lines]), np.arange(count)
        for axis in (COLUMNS, ROWS, COLUMNS):
            beyond = old.mesh.beyond(axis, bodies[:count])
            first, last = beyond[spans[:, axis], own], beyond[spans[:, axis] + spans[:, axis + 2], own]
            inset = np.minimum(INSET, (first - last) / 2)
            steps = np.where(first <= 0, inset - first, np.where(last > 0, -inset - last, 0))
            bodies[:count] += old.mesh.path(axis, np.zeros(count), steps)
    return bodies


def _successor(earlier: Sequence[Region], lines: Sequence[Line]) -> Region:
    """Return the cell that goes on from these, with all that was typed into them."""
    if not earlier:
        return Region(id=new_id("r"), lines=tuple(lines))
    heir = next((each for each in earlier if min(span_of(each)[2:]) > 0), earlier[0])
    if len(lines) == len(heir.lines) and (known := {line.id: line for line in lines}):
        lines = [known[each.id] for each in heir.lines] if all(each.id in known for each in heir.lines) else lines
    text = joined(map(own_text, earlier), "\n")
    if not text and any(map(repeats_its_lines, earlier)):
        text = heir.text if tuple(lines) == heir.lines else text_of_lines(lines)
    return replace(heir, lines=tuple(lines), text=text)


def _installed(page: Page, table: Table, cells: Sequence[Region], arrivals: Sequence[Line]) -> Page:
    """Put the cells where the table stood in the reading order, or else where its first line did."""
    taken = {line.id for line in arrivals}
    others: list[Region] = []
    own_place = first_line = None
    for region in page.regions:
        if region.cell and region.cell.table == table.id:
            own_place = len(others) if own_place is None else own_place
            continue
        left = tuple(line for line in region.lines if line.id not in taken)
        if len(left) < len(region.lines) and first_line is None:
            first_line = len(others) + (region.lines[0].id not in taken)
        if left or not region.lines or own_text(region) or region.made_by == PERSON:
            others.append(replace(region, lines=left))
    at = first_line if own_place is None else own_place
    if at is None:
        at = _place(replace(page, regions=tuple(others)), Region(id=table.id, outline=table.outline))
    is_known = any(each.id == table.id for each in page.tables)
    tables = (
        tuple(table if each.id == table.id else each for each in page.tables) if is_known else (*page.tables, table)
    )
    return replace(page, regions=(*others[:at], *cells, *others[at:]), tables=tables)


def _place(page: Page, region: Region) -> int:
    """Return where a region belongs in the reading order, which is never among a table's cells."""
    at = place_region(page, region).regions.index(region)
    homes = [each.cell.table if each.cell else None for each in page.regions]
    while 0 < at < len(homes) and homes[at] is not None and homes[at] == homes[at - 1]:
        at += 1
    return at
