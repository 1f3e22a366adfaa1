"""One XLSX workbook with the records of all tables, and a sheet for each form of table."""

import contextlib
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import xlsxwriter
from PIL import Image
from xlsxwriter.exceptions import FileCreateError

from rastrum.exports.tables.records import PICTURE_SIZE, Record, TableRecords

MAX_SHEET_ROWS = 1_048_576
MAX_CELL_LENGTH = 32_767
MAX_FORMS = 60  # each sheet holds a file open; tables of further forms share one sheet

_SOURCE = ("Page", "Table", "Row")
_MARGIN = 3  # pixels around a picture

Form = tuple[int, tuple[str, ...]]  # the number of columns, and their names


@dataclass
class _Sheet:
    cells: Any
    header: tuple[str, ...] | None  # the header rows that its titles stand for
    rows: int = 1
    columns: int = 0


class WorkbookWriter:
    """Rows go to the disk as they come. With pictures, each column of text has a column of them after it."""

    def __init__(self, file: IO[bytes], has_pictures: bool) -> None:
        self.warnings: list[str] = []
        self._scratch = tempfile.TemporaryDirectory(dir=Path(file.name).parent, ignore_cleanup_errors=True)
        self._book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": self._scratch.name})
        self._book.use_zip64()
        self._step = 2 if has_pictures else 1
        self._pictures = 0
        self._sheets: dict[Form | None, _Sheet] = {}
        # The format "@" keeps a text a text when someone edits the cell.
        text = {"num_format": "@", "valign": "top", "text_wrap": True}
        self._text, self._heading = self._book.add_format(text), self._book.add_format(text | {"bold": True})
        self._title = self._book.add_format(text | {"bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
        self._number = self._book.add_format({"valign": "top"})

    def add(self, table: TableRecords) -> None:
        sheet = self._sheet_for(table)
        sheet.columns = max(sheet.columns, len(table.header))
        for record in table.records:
            if not (record.is_header and table.header == sheet.header):
                self._add_record(sheet, table, record)

    def finish(self) -> None:
        for sheet in self._sheets.values():
            sheet.cells.autofilter(0, 0, sheet.rows - 1, len(_SOURCE) + sheet.columns * self._step - 1)
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from error
        self.close()

    def close(self) -> None:
        for cells in self._book.worksheets():  # XlsxWriter has no call that gives a workbook up
            with contextlib.suppress(OSError):
                cells.row_data_fh.close()
        self._scratch.cleanup()

    def _sheet_for(self, table: TableRecords) -> _Sheet:
        form: Form | None = len(table.header), table.names
        if form not in self._sheets and len(self._sheets) >= MAX_FORMS:
            form = None
        if form not in self._sheets or self._sheets[form].rows + len(table.records) > MAX_SHEET_ROWS:
            self._sheets[form] = self._new_sheet(table if form else None)
        return self._sheets[form]

    def _new_sheet(self, first: TableRecords | None) -> _Sheet:
        number = len(self._book.worksheets()) + 1
        cells = self._book.add_worksheet(f"{'Form' if first else 'Other forms'} {number}")
        given = (first.names or first.header) if first else ()
        titles = [title or f"Column {place}" for place, title in enumerate(given, 1)]
        if first and first.right_to_left:
            cells.right_to_left()
        if self._step > 1:
            cells.set_default_row((PICTURE_SIZE[1] + 2 * _MARGIN) * 0.75)  # in points
            cells.set_row(0, 30)
            titles = [each for title in titles for each in (title, f"{title} (picture)")]
        cells.freeze_panes(1, 0)
        cells.set_column(0, 0, 24)
        if titles:
            cells.set_column_pixels(len(_SOURCE), len(_SOURCE) + len(titles) - 1, PICTURE_SIZE[0] + 2 * _MARGIN)
        for column, title in enumerate([*_SOURCE, *titles]):
            _write_text(cells, 0, column, title, self._title)
        return _Sheet(cells, first.header if first and not first.names else None)

    def _add_record(self, sheet: _Sheet, table: TableRecords, record: Record) -> None:
        cells, row = sheet.cells, sheet.rows
        sheet.rows += 1
        _write_text(cells, row, 0, table.page, self._text)
        cells.write_number(row, 1, table.number, self._number)
        cells.write_number(row, 2, record.row, self._number)
        for place, text in enumerate(record.texts):
            column = len(_SOURCE) + place * self._step
            if len(text) > MAX_CELL_LENGTH:
                where = f"{table.page}, table {table.number}, row {record.row}"
                self.warnings.append(f"{where}: a cell is too long for a workbook, and is whole only in the CSV file")
            _write_text(cells, row, column, text, self._heading if record.is_header else self._text)
            if place in record.pictures:
                self._add_picture(cells, row, column + 1, record.pictures[place])

    def _add_picture(self, cells: Any, row: int, column: int, data: bytes) -> None:
        self._pictures += 1
        path = Path(self._scratch.name, f"{self._pictures}.jpg")
        path.write_bytes(data)
        with Image.open(path) as picture:
            scale = min(1, PICTURE_SIZE[0] / picture.width, PICTURE_SIZE[1] / picture.height)
        place = {"x_offset": _MARGIN, "y_offset": _MARGIN, "x_scale": scale, "y_scale": scale}
        cells.insert_image(row, column, str(path), place | {"object_position": 1})  # so it is hidden with its row


def _write_text(cells: Any, row: int, column: int, text: str, style: Any) -> None:
    text = text[:MAX_CELL_LENGTH]
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
        cells.write_rich_string(row, column, text[0], text[1], text[2:], style)
    elif text:
        cells.write_string(row, column, text, style)
    else:
        cells.write_blank(row, column, None, style)
