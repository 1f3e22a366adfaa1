"""What a cell says, and typing it."""

import csv
import io
from collections.abc import Collection, Mapping
from dataclasses import replace

from rastrum.page.edits.elements import set_text
from rastrum.page.edits.settling import edit, own_text, repeats_its_lines, sketch, text_of_lines
from rastrum.page.edits.table_grid import Grid
from rastrum.page.edits.tables import block_around
from rastrum.page.edits.texts import joined, storable, transcription
from rastrum.page.edits.tree import by_person, find, rewrite
from rastrum.page.grids import span_of
from rastrum.page.model import Page, Region


def cell_text(cell: Region) -> str:
    """Return one row of text for each line of a cell, and then the text that belongs to none of them."""
    rows = [transcription(line) for line in cell.lines]
    return "\n".join([*rows, own_text(cell)]).rstrip("\n") if any(rows) else own_text(cell)


@edit
def set_cell_text(page: Page, cell_id: str, text: str) -> Page:
    """Give each line of a cell its row of a text.

    Where nothing says which line holds which words, the cell itself keeps them, so that no line is given the words of
    another: in a cell without lines, or one whose untranscribed lines get a single row, or more rows than there are.
    """
    cell = find(page, cell_id, Region)
    if cell is None or text == cell_text(cell):
        return page
    rows, count = [storable(row) for row in text.replace("\r\n", "\n").replace("\r", "\n").split("\n")], len(cell.lines)
    own = ""
    if not any(map(transcription, cell.lines)) and (len(rows) > count or len(rows) == 1 < count):
        rows, own = [], "\n".join(rows).strip()
    elif own_text(cell):
        rows, own = rows[:count], "\n".join(rows[count:]).strip()
    elif len(rows) > count:
        rows[count - 1 :] = [joined(rows[count - 1 :])]
    for line, row in zip(cell.lines, [*rows, *[""] * count], strict=False):
        if row != transcription(line):
            # Words may hold a text that their line does not, and only a change of the line's text reaches them.
            page = sketch(set_text)(sketch(set_text)(page, line.id, transcription(line)), line.id, row)
    typed = find(page, cell_id, Region)
    assert typed is not None
    own = own or (text_of_lines(typed.lines) if repeats_its_lines(cell) else "")
    return rewrite(page, {cell_id: [by_person(replace(typed, text=own))]})


@edit
def set_cell_texts(page: Page, texts: Mapping[str, str]) -> Page:
    for cell_id, text in texts.items():
        page = sketch(set_cell_text)(page, cell_id, text)
    return page


def block_text(grid: Grid, ids: Collection[str]) -> str:
    """Return the block around some cells as spreadsheets copy one, with tabs between its columns."""
    (top, left, down, across), cells = block_around(grid, ids)
    texts, file = {span_of(cell)[:2]: cell_text(cell) for cell in cells}, io.StringIO()
    rows = ([texts.get((top + row, left + column), "") for column in range(across)] for row in range(down))
    csv.writer(file, "excel-tab").writerows(rows)
    return file.getvalue()


def pair_with_cells(grid: Grid, corner: Region, copied: str) -> dict[str, str] | None:
    """Return the texts of a block from a spreadsheet by their cells' ids; None if one would find no cell."""
    (top, left, _, _), texts = span_of(corner), dict[str, str]()
    try:
        rows = list(csv.reader(io.StringIO(copied, newline=""), "excel-tab"))
    except csv.Error:
        return None
    for row, fields in enumerate(rows, top):
        for column, text in enumerate(fields, left):
            if cell := grid.cell_at(row, column):
                texts[cell.id] = joined([texts.get(cell.id, ""), text])  # a merged cell has several places
            elif text:
                return None
    return texts


def cell_above(grid: Grid, cell: Region) -> Region | None:
    """Return the cell whose text a ditto in this one stands for. A header's is not meant."""
    row, column, _, _ = span_of(cell)
    above = grid.cell_at(row - 1, column)
    return above if above and above.cell and not above.cell.header else None
