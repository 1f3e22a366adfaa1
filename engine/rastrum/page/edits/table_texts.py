"""What a cell says, and typing it."""

from dataclasses import replace

from rastrum.page.edits.elements import set_text
from rastrum.page.edits.settling import edit, own_text, repeats_its_lines, sketch, text_of_lines
from rastrum.page.edits.table_grid import Grid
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


def cell_above(grid: Grid, cell: Region) -> Region | None:
    """Return the cell whose text a ditto in this one stands for. A header's is not meant."""
    row, column, _, _ = span_of(cell)
    above = grid.cell_at(row - 1, column)
    return above if above and above.cell and not above.cell.header else None
