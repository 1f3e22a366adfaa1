"""How well a template's columns fit the other pages of a register, and which pages are flagged.

    templates.py [FOUND_DIR]

The notaries' registers in lines/train/repertoires are of two printed forms, and have their columns as regions. One page
of each form at a time is the template. A page's true lines are then scored by the column that the fitted table puts
them in. The fit sees the lines of FOUND_DIR, or else the true ones without their regions.
"""

import re
import sys
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
from common import corpus

from rastrum.formats.pages import read_page
from rastrum.page import Region, Separator, Table
from rastrum.page.edits.table_grid import grids_of
from rastrum.page.edits.tables import make_table, merge_cells
from rastrum.page.geometry import as_array, as_points, box_outline
from rastrum.page.grids import line_bodies, line_height
from rastrum.page.template_notes import misfit
from rastrum.tables._shared.gaps import grid_from_lines
from rastrum.tables._shared.templates import fit_template

COLUMNS = 7
FORMS = {"1900s": (1, 3, 5, 7, 9, 11, 13, 15, 17, 21, 24), "1830s": (4, 8, 12, 16, 20, 23)}
TEMPLATES = 3  # of each form
WHOLE = 0.9  # the share of each other's lines that a true and a fitted column must hold


def columns_of(truth):
    return {int(found[1]) - 1: each for each in truth.regions if (found := re.fullmatch(r"Col_(\d)", each.kind))}


def unsorted(page):
    lines = tuple(replace(line, made_by="net", text="") for line in page.lines)
    return replace(page, regions=(Region(id="all", lines=lines, made_by="from-lines"),), tables=(), source=None)


def corrected(truth, page):
    """Return the page with the table that a person would draw along the true columns: a header and one row."""
    corners = {at: quadrangle(each.outline) for at, each in columns_of(truth).items()}
    edges = [
        np.mean(
            [corners[at][list(ends)] for at, ends in ((index - 1, (1, 2)), (index, (0, 3))) if at in corners], axis=0
        )
        for index in range(COLUMNS + 1)
    ]
    header = quadrangle(next(each for each in truth.regions if each.kind == "header").outline)
    rows = header[[0, 1]], header[[3, 2]], [edges[0][1], edges[-1][1]]
    table = Table(
        row_separators=tuple(Separator(points=as_points(each)) for each in rows),
        column_separators=tuple(Separator(points=as_points(each)) for each in edges),
    )
    page = make_table(page, table, header_rows=1)
    for pair in ((2, 3), (5, 6)):
        page = merge_cells(page, [grids_of(page)[0].cell_at(0, column).id for column in pair])
    return page


def quadrangle(outline):
    points = as_array(outline)
    return points[np.argmax(points / np.ptp(points, axis=0) @ [[-1, 1, 1, -1], [-1, -1, 1, 1]], axis=0)]


def score(truth, page):
    """Count the true lines that lie in the right column, the whole columns, and the lines rightly in the header."""
    counts = Counter(pages=1, flagged=bool(misfit(page)))
    grid = max(grids_of(page), key=lambda each: len(each.lines), default=None)
    wanted = [(at, line) for at, each in columns_of(truth).items() for line in each.lines]
    header = [line for each in truth.regions if each.kind == "header" for line in each.lines]
    counts.update(lines=len(wanted), true=len({at for at, _ in wanted}), header=len(wanted) + len(header))
    if grid and not misfit(page):
        bodies = line_bodies([line for _, line in wanted] + header, line_height(truth.lines))
        (rows, columns), inside = grid.mesh.places(bodies), grid.mesh.holds(bodies)
        true, found = [at for at, _ in wanted], np.where(inside, columns, -1)[: len(wanted)].tolist()
        pairs = Counter(zip(true, found, strict=True))
        counts["right"] = sum(count for (one, other), count in pairs.items() if one == other)
        counts["found"] = len(set(found) - {-1})
        counts["whole"] = sum(n >= WHOLE * max(true.count(t), found.count(f)) for (t, f), n in pairs.items() if f >= 0)
        in_header = inside & (rows < grid.header_rows)
        counts["header right"] = int((~in_header[: len(wanted)]).sum() + in_header[len(wanted) :].sum())
    return counts


def report(name, counts, by_template=True):
    whole = 2 * counts["whole"] / (counts["true"] + counts["found"])
    text = f"{name:28} {counts['pages']:3} pages, whole columns F1 {whole:.3f}"
    if by_template:
        text += f", lines in the right column {counts['right'] / counts['lines']:.3f}"
        text += f", header or body right {counts['header right'] / counts['header']:.3f}, flagged {counts['flagged']}"
    print(text)


def main():
    folder = corpus("lines/train/repertoires")
    found = {path.stem: path for path in Path(sys.argv[1]).rglob("*.xml")} if len(sys.argv) > 1 else {}
    truths = {at: read_page(folder / f"repertoires-{at:02}.xml") for pages in FORMS.values() for at in pages}
    pages = {at: read_page(found[f"repertoires-{at:02}"]) if found else unsorted(each) for at, each in truths.items()}
    others = [unsorted(read_page(path)) for path in sorted(corpus("lines/dev").rglob("*.xml"))[::3]]
    others += [unsorted(read_page(path)) for path in sorted(corpus("lines/hard/parish").glob("*.xml"))[::4]]
    began, fits = time.process_time(), 0
    for form, numbers in FORMS.items():
        fitted, alone, refused = Counter(), Counter(), 0
        for chosen in numbers[:TEMPLATES]:
            template = corrected(truths[chosen], unsorted(pages[chosen]))
            for at in set(numbers) - {chosen}:
                fitted.update(score(truths[at], fit_template(template, pages[at])))
        for at in numbers:
            page = unsorted(pages[at])
            table = grid_from_lines(page.lines, box_outline(0, 0, page.width, page.height))
            alone.update(score(truths[at], make_table(page, table)))
        refused = sum(bool(misfit(fit_template(template, each))) for each in others)
        fits += fitted["pages"] + len(others)
        report(f"{form}, with a template", fitted)
        report(f"{form}, from the gaps alone", alone, by_template=False)
        print(f"{form}: {refused} of {len(others)} pages of other books are flagged")
    print(f"{(time.process_time() - began) / fits:.2f} s of processor time a page")


if __name__ == "__main__":
    main()
