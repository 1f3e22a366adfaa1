"""Tables for tests: grids that are tilted and bent, with lines whose text names their cell."""

from dataclasses import replace

import numpy as np

from rastrum.page import Line, Page, Region, ReviewState, Separator, Table
from rastrum.page.edits.shapes import outline_around
from rastrum.page.edits.table_grid import grid_of
from rastrum.page.edits.table_texts import cell_text
from rastrum.page.geometry import as_points, band_around, pixel_outline
from rastrum.page.grids import build_table


def unmoved(points):
    return np.asarray(points, float)


def warp(seed):
    """Return a map that tilts a page and bends it as a fold does."""
    tilt, shear, sag = np.random.default_rng(seed).uniform(-1, 1, 3) * (0.04, 0.03, 14)

    def warped(points):
        x, y = np.asarray(points, float).T
        return np.column_stack([x + shear * y, y + tilt * x + sag * np.sin(x / 350)])

    return warped


def ruled(xs, ys, move=unmoved, name="t"):
    across, down = np.linspace(xs[0], xs[-1], 9), np.linspace(ys[0], ys[-1], 3)
    return Table(
        id=name,
        row_separators=tuple(Separator(points=as_points(move([(x, y) for x in across]).round())) for y in ys),
        column_separators=tuple(Separator(points=as_points(move([(x, y) for y in down]).round())) for x in xs),
    )


def written(left, right, level, text="", move=unmoved, name=""):
    baseline = move([(x, level) for x in np.linspace(left, right, 4)]).round()
    outline = as_points(np.round(band_around(baseline, 18, 6)))
    return Line(id=name, baseline=as_points(baseline), outline=outline, text=text, made_by="net")


def entries(xs, ys, move=unmoved, depth=2):
    """Return `depth` lines for each cell, with the text "row column line"."""
    return [
        written(xs[c] + 12, xs[c + 1] - 14, ys[r] + 30 + 28 * n, f"{r} {c} {n}", move, f"l{r}_{c}_{n}")
        for r in range(len(ys) - 1)
        for c in range(len(xs) - 1)
        for n in range(depth)
    ]


XS, YS = [100, 220, 500, 640, 900], [100, 190, 280, 400, 490, 600]


def loose_page(lines, size=(1000, 700)):
    region = Region(id="block", outline=outline_around(lines), lines=tuple(lines), made_by="from-lines")
    return Page(image_name="page.png", width=size[0], height=size[1], regions=(region,), state=ReviewState.SEGMENTED)


def found_page(xs=XS, ys=YS, move=unmoved, lines=None, size=(1000, 700), **options):
    """Return a page as a method leaves it, whose table "t" has cells named "c<row>_<column>"."""
    lines = entries(xs, ys, move) if lines is None else lines
    table, cells = build_table(replace(ruled(xs, ys, move), made_by="net"), lines, **options)
    cells = [
        replace(each, id=f"c{each.cell.row}_{each.cell.column}", outline=pixel_outline(each.outline, *size))
        for each in cells
    ]
    table = replace(table, outline=pixel_outline(table.outline, *size))
    return replace(loose_page(lines, size), regions=tuple(cells), tables=(table,))


def sheet(page):
    """Return the text of the first table's cells, row by row; a merged cell's stands at each of its places."""
    grid = grid_of(page, page.tables[0].id)
    return [[cell_text(grid.cell_at(r, c)) for c in range(grid.mesh.columns)] for r in range(grid.mesh.rows)]


FORM = [100, 170, 400, 480, 640, 900]
NAMES = ("No.", "Name", "Age", "Place", "Remarks")


def register(seed, move, xs=FORM, skip=()):
    """Return a printed header and six entries of one to three lines in each cell, named "row column"."""
    chance = np.random.default_rng(seed)
    columns = range(len(xs) - 1)
    lines = [written(xs[c] + 20, xs[c + 1] - 20, 110, f"0 {c}", move, f"h{c}") for c in columns]
    for row in range(1, 7):
        for c in set(columns) - set(skip):
            for n in range(chance.integers(1, 4)):
                right = xs[c + 1] - chance.uniform(8, 0.3 * (xs[c + 1] - xs[c]))
                left, level = xs[c] + chance.uniform(6, 14), 60 + 120 * row + 27 * n
                lines.append(written(left, right, level, f"{row} {c}", move, f"l{row}_{c}_{n}"))
    return lines


def template(xs=FORM, size=(1000, 1100)):
    page = found_page(xs, [70, *range(150, 871, 120)], lines=register(0, np.array, xs), size=size, header_rows=1)
    names = (NAMES * 2)[: len(xs) - 1]
    return replace(page, tables=(replace(page.tables[0], column_names=names),))
