"""One table of a template on one page: its columns, its header, the page's own rows, and whether it fits."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rastrum.arrays import Array
from rastrum.page import Cell, Line, Page, Region, Separator, Table, new_id
from rastrum.page.edits.table_grid import Grid, grids_of, placed
from rastrum.page.edits.table_lines import spanning
from rastrum.page.geometry import as_array, as_points, simplify
from rastrum.page.grids import Span, line_bodies, span_of
from rastrum.page.mesh import COLUMNS, ROWS, Mesh
from rastrum.page.template_notes import TEMPLATE
from rastrum.tables._shared.alignment import Alignment, Form, align
from rastrum.tables._shared.entries import rows_from_entries
from rastrum.tables._shared.extents import Extents
from rastrum.tables._shared.gaps import on_page

FEWEST_LINES = 6
LEAST_LIKENESS, PLAIN_LIKENESS = 0.5, 0.7
OVERRUN = 0.2  # the confidence of a separator that nearly all the writing beside it spans
LEAST_FILLED = 0.5  # of the columns that are written in on the template
MOST_SPANNING = 0.4  # of the lines below the header
LEAST_INSIDE = 0.6  # of the lines in and near the table
MOST_UNMATCHED = 0.35  # of the page's own sure separators
SURE = 0.8
HEADER_REACH = 0.15  # of a page's height, by which a header may lie higher or lower
ALIKE_IN_WIDTH = 0.25  # the squared overlap from which a line may be a header line's twin
SAME_BORDER = 0.7  # line heights within which a found border is the header's own


@dataclass(frozen=True)
class FormFit:
    grid: Grid  # its cells are only the merged ones of the header
    header_rows: int = 0
    quality: float = 0.0
    fault: str = ""  # why it does not fit


def fit_form(
    grid: Grid, part: tuple[int, int], page: Page, side: tuple[float, float], scale: float, has_fold: bool
) -> FormFit:
    """Fit a template's grid, from one column separator to another, to the lines between two x of a page."""
    first, last = part
    bodies = line_bodies(page.lines, 0)
    lines = [line for line, (x, _) in zip(page.lines, bodies, strict=True) if side[0] <= x <= side[1]]
    extents = Extents.of(lines)
    if len(extents) < FEWEST_LINES:
        return FormFit(Grid(Table()), fault="it has too little writing")
    crossings = grid.mesh.crossings[:, first : last + 1]
    cells = [cell for cell in grid.cells if first <= span_of(cell).column < last]
    columns, middle = crossings[[0, -1], :, 0].mean(axis=0), crossings[[0, -1], :, 1].mean()
    if np.ptp(columns) < len(columns):
        return FormFit(Grid(Table()), fault="the template's table has no width")
    lean = float(np.median(np.subtract(*crossings[[-1, 0], :, 0]) / np.subtract(*crossings[[-1, 0], :, 1]).clip(min=1)))
    writing = Extents.of([line for cell in cells for line in cell.lines], grid.mesh.level(np.eye(2)))
    own = _own_grid(page, side)
    rules = [each for each in own.table.column_separators if (each.confidence or 1) >= SURE] if own else []
    rule_points = as_array([as_array(each.points)[[0, -1]].mean(axis=0) for each in rules]) @ extents.turn
    form = Form(columns, *writing.upright(lean, middle))
    found = align(form, extents, rule_points, scale, has_fold)

    header = Extents.of([line for cell in cells if cell.cell and cell.cell.header for line in cell.lines], writing.turn)
    ends = np.array([np.interp(each, columns, found.columns) for each in header.upright(lean, middle)])
    drop = _drop(header, ends, extents, found, page)
    header_rows = min(grid.header_rows, grid.mesh.rows - 1)

    def row(index: int) -> Array:
        """A row separator of the template, turned as the page is."""
        x, y = found.columns, found.scale * crossings[index, :, 1] + drop
        y = y - (found.shear - lean) * (x - x.mean())
        return np.column_stack([x + found.shear * (y - found.level), y])

    rows = _rows([row(index) for index in range(header_rows + 1)], row(-1), extents, found, own)
    top, bottom = as_array(rows[0].points)[:, 1].min(), as_array(rows[-1].points)[:, 1].max()
    uprights = [
        Separator(points=as_points([(x + found.shear * (y - found.level), y) for y in (top, bottom)]))
        for x in found.columns
    ]
    names = grid.column_names()[first:last]
    table = Table(
        row_separators=on_page(rows, extents.turn),
        column_separators=_along_rules(on_page(uprights, extents.turn), rules, extents.height),
        column_names=tuple(names) if any(names) else (),
        by_column=grid.table.by_column,
    )
    merged = [
        placed(
            Region(id=new_id("r"), cell=Cell(table="", row=0, column=0)),
            Span(top, left - first, min(down, header_rows - top), across),
        )
        for top, left, down, across in map(span_of, cells)
        if top < header_rows and max(down, across) > 1
    ]
    filled = len({span_of(cell).column for cell in cells if cell.lines})
    return _judged(
        FormFit(Grid(table, tuple(merged)), header_rows, found.likeness), lines, rules, filled, extents.height
    )


def _own_grid(page: Page, side: tuple[float, float]) -> Grid | None:
    """Return the table that was found on this side of the page. An earlier template's says nothing about it."""
    grids = [each for each in grids_of(page) if each.table.made_by != TEMPLATE]
    counts = [sum(side[0] <= x <= side[1] for x, _ in line_bodies(each.lines, 0)) for each in grids]
    return grids[int(np.argmax(counts))] if any(counts) else None


def _drop(header: Extents, ends: Array, extents: Extents, found: Alignment, page: Page) -> float:
    """Return how much lower the form lies on the page: where most lines of its header find a twin."""
    if not len(header):
        return 0.0
    lefts, rights = extents.upright(found.shear, found.level)
    shared = np.minimum(ends[1, :, None], rights) - np.maximum(ends[0, :, None], lefts)
    twins = (shared / (np.maximum(ends[1, :, None], rights) - np.minimum(ends[0, :, None], lefts))).clip(min=0) ** 2
    gaps = extents.levels - found.scale * header.levels[:, None]
    tried = gaps[(twins > ALIKE_IN_WIDTH) & (np.abs(gaps) < HEADER_REACH * page.height)]
    votes = [
        (twins * np.exp(-(((gaps - each) / (0.6 * extents.height)) ** 2))).max(axis=1).sum()
        * (1 - abs(each) / page.height)
        for each in tried
    ]
    return float(tried[np.argmax(votes)]) if votes else 0.0


def _rows(
    header: Sequence[Array], foot: Array, extents: Extents, found: Alignment, own: Grid | None
) -> list[Separator]:
    """Return the header's separators, and below them the page's own, or else those that its lines give."""
    lefts, rights = extents.upright(found.shear, found.level)
    homes, height = np.searchsorted(found.columns, (lefts + rights) / 2), extents.height
    neck = header[-1]
    is_below = extents.levels - 0.2 * height > np.interp(extents.middles, *neck.T)
    is_body = (homes > 0) & (homes < len(found.columns)) & (is_below | (len(header) == 1))
    if own:
        rows = [
            replace(each, points=as_points(as_array(each.points) @ extents.turn)) for each in own.table.row_separators
        ]
    else:
        top, bottom = neck[:, 1].mean(), foot[:, 1].mean()
        is_body &= (extents.levels > top - 2 * height) & (extents.levels < bottom + 3 * height)
        rows = rows_from_entries(
            extents.only(is_body), homes[is_body], (neck[0, 0], top, neck[-1, 0], max(bottom, top + 2 * height))
        )
    if len(header) == 1:
        return rows
    depths = [np.median(np.interp(neck[:, 0], *as_array(each.points).T) - neck[:, 1]) for each in rows]
    fixed = [Separator(points=as_points(simplify(each, 1))) for each in header]
    nearest = int(np.argmin(np.abs(depths)))
    if own and abs(depths[nearest]) < SAME_BORDER * height:
        fixed[-1] = rows[nearest]
    body = [each for each, depth in zip(rows, depths, strict=True) if depth >= SAME_BORDER * height]
    return [*fixed, *(body or [Separator(points=as_points(neck + np.array([0, 2 * height])))])]


def _along_rules(columns: Sequence[Separator], rules: Sequence[Separator], height: float) -> tuple[Separator, ...]:
    """A separator that was found on the page has the page's own bends, so it stands in for the nearest."""
    done = list(columns)
    for rule in rules:
        gaps = _distances(columns, rule)
        nearest, second = np.argsort(gaps)[:2]
        if gaps[nearest] < min(0.6 * height, gaps[second] / 3):
            done[nearest] = rule
    return tuple(done)


def _distances(columns: Sequence[Separator], rule: Separator) -> Array:
    middle = as_array(rule.points)[[0, -1]].mean(axis=0)
    ends = np.array([(each.points[0], each.points[-1]) for each in columns])
    (across, down), (x, y) = (ends[:, 1] - ends[:, 0]).T, (middle - ends[:, 0]).T
    return np.abs(across * y - down * x) / np.hypot(across, down).clip(min=1)


def _judged(fit: FormFit, lines: Sequence[Line], rules: Sequence[Separator], filled: int, height: float) -> FormFit:
    """Return the fit with its fault, if any, and with doubt in each separator that much writing runs across."""
    table = fit.grid.table
    mesh = Mesh(table)
    bodies = line_bodies(lines, height)
    inside = mesh.holds(bodies)
    is_body = inside & (mesh.beyond(ROWS, bodies)[fit.header_rows] > 0)
    crossed = spanning(mesh, lines, height) & is_body
    counts = np.bincount(mesh.places(bodies[is_body])[1], minlength=mesh.columns)
    beside = np.convolve(counts, [0.5, 0.5])
    near = np.abs(mesh.beyond(COLUMNS, bodies)).min(axis=0) < np.ptp(mesh.crossings[..., 0]) / 2
    lone = [_distances(table.column_separators, rule).min() > height for rule in rules[1:-1]]
    used = len({*mesh.places(bodies[inside])[1], *(np.flatnonzero(crossed.any(axis=1))[:, None] - [0, 1]).flat})
    sure = (1 - crossed.sum(axis=1) / (beside + 3)).clip(0, 1)
    # An empty column and an overrun separator each happen on the right form; together they speak of another.
    is_suspect = used < filled and sure.min() < OVERRUN
    fault = ""
    if inside.sum() < max(FEWEST_LINES, LEAST_INSIDE * near.sum()):
        fault = "much of its writing lies outside the columns"
    elif crossed.any(axis=0).sum() > MOST_SPANNING * max(is_body.sum(), FEWEST_LINES):
        fault = "its writing runs across the columns"
    elif used < LEAST_FILLED * filled:
        fault = "most of the columns would be empty"
    elif sum(lone) > max(1, MOST_UNMATCHED * len(lone)):
        fault = "it has other columns"
    elif fit.quality < (PLAIN_LIKENESS if is_suspect else LEAST_LIKENESS):
        fault = "its writing does not follow the columns"
    sure *= min(1, 0.5 + fit.quality)
    columns = tuple(
        replace(each, confidence=round(float(value), 3))
        for each, value in zip(table.column_separators, sure, strict=True)
    )
    table = replace(table, column_separators=columns, outline=mesh.outline(0, 0, mesh.rows, mesh.columns))
    return replace(fit, grid=replace(fit.grid, table=table), fault=fault)
