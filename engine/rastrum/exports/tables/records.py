"""What a page's tables give to spreadsheets: a CSV file each, and records for the workbook."""

import io
from dataclasses import dataclass

from PIL import Image

from rastrum.arrays import Array
from rastrum.exports.elements import box_of
from rastrum.exports.tables.grid import GridCell, TextGrid
from rastrum.formats import spreadsheet

PICTURE_SIZE = 240, 90  # the room for a cell's picture on the screen, in pixels
PICTURE_DETAIL = 2  # pixels of a picture for each of those, so that it bears zooming


@dataclass(frozen=True)
class Record:
    row: int  # from 1, as in the table's CSV file
    texts: tuple[str, ...]
    pictures: dict[int, bytes]  # JPEG, by column
    is_header: bool


@dataclass(frozen=True)
class TableRecords:
    page: str
    number: int  # of the table on its page, from 1
    names: tuple[str, ...]  # that a person gave to the columns
    header: tuple[str, ...]  # each column's text in the header rows
    right_to_left: bool
    records: tuple[Record, ...]


def grid_csv(grid: TextGrid) -> bytes:
    return spreadsheet.START + spreadsheet.csv_bytes(grid.texts())


def records_of(grid: TextGrid, page: str, number: int, pixels: Array | None) -> TableRecords:
    """A cell that spans rows counts for each of them, so that a record is whole after sorting or filtering."""
    records = []
    for row, cells in enumerate(grid.rows):
        texts = tuple(cell.text if cell.column == column else "" for column, cell in enumerate(cells))
        pictures = {} if pixels is None else {each.column: _picture(pixels, each) for each in grid.beginning_in(row)}
        shown = {column: data for column, data in pictures.items() if data}
        records.append(Record(row + 1, texts, shown, row < grid.header_rows))
    header = tuple(
        " ".join(" ".join(dict.fromkeys(cell.text for cell in column[: grid.header_rows])).split())
        for column in zip(*grid.rows, strict=True)
    )
    return TableRecords(page, number, grid.names, header, grid.right_to_left, tuple(records))


def _picture(pixels: Array, cell: GridCell) -> bytes:
    left, top, width, height = box_of(cell.region) or (0, 0, 0, 0)
    part = pixels[max(0, top) : max(0, top + height), max(0, left) : max(0, left + width)]
    if not part.size:
        return b""
    picture, file = Image.fromarray(part), io.BytesIO()
    picture.thumbnail((PICTURE_SIZE[0] * PICTURE_DETAIL, PICTURE_SIZE[1] * PICTURE_DETAIL))
    picture.save(file, "JPEG", quality=80)
    return file.getvalue()
