import csv
from dataclasses import replace

import docx
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from export_support import cell, page_of, passage, register, run_export, save
from rastrum.errors import RastrumError
from rastrum.exports.tables import workbook
from rastrum.exports.tables.grid import grid_of
from rastrum.exports.tables.records import records_of
from rastrum.exports.transcript import transcript_of
from rastrum.page import Table


def rows_of(sheet):
    return [[each.value for each in row] for row in sheet.iter_rows()]


def written(path, *pages):
    with path.open("wb") as file:
        writer = workbook.WorkbookWriter(file, has_pictures=False)
        for page in pages:
            writer.add(records_of(transcript_of(page, "a").blocks[0], "=a.jpg", 1, None))
        writer.finish()
        writer.close()
    return openpyxl.load_workbook(path), writer.warnings


def test_the_csv_is_the_bare_grid_and_the_workbook_tells_where_each_record_is_from(tmp_path):
    run_export(save(tmp_path / "book", a=register(), b=page_of(passage("r", "prose")), c=register()), "tables")
    out = tmp_path / "out/tables"
    assert sorted(path.name for path in out.iterdir()) == ["a.table1.csv", "book.xlsx", "c.table1.csv"]
    with (out / "a.table1.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [["Name", "", "Year"], ["Huber", "Anna\nMaria", "'=1+1"], ["", "", "007"]]
    [sheet] = openpyxl.load_workbook(out / "book.xlsx")
    records = [[1, 2, "Huber", "Anna\nMaria", "=1+1"], [1, 3, "Huber", None, "007"]]
    assert rows_of(sheet) == [
        ["Page", "Table", "Row", "Name", "Name", "Year"],
        *([page, *record] for page in ("a.jpg", "c.jpg") for record in records),
    ]
    assert sheet["F2"].data_type == "s"


def test_each_picture_stands_beside_its_text(tmp_path):
    run_export(save(tmp_path / "book", a=register()), "tables", cell_pictures=True)
    [sheet] = openpyxl.load_workbook(tmp_path / "out/tables/a.xlsx")
    places = [(each.anchor._from.row + 1, each.anchor._from.col) for each in sheet._images]
    assert [sheet.cell(*place).value for place in places] == ["Huber", "Anna\nMaria", "=1+1", "007"]
    assert {(each.width, each.height) for each in sheet._images} == {(140, 50)}


def test_any_text_stays_text_in_the_workbook(tmp_path):
    texts = ["=A1", "{=A1}", "@SUM(1)", "http://example.org", "1e5", "<r><t>x</t></r>", "<r>&</r>", "𠮷", "x" * 40_000]
    page = page_of(*(cell(row, 0, text) for row, text in enumerate([*texts, "a\0b\ud800"])))
    [sheet], warnings = written(tmp_path / "a.xlsx", page)
    assert [row[3] for row in rows_of(sheet)[1:]] == [*(text[:32_767] for text in texts), "a�b�"]
    assert {each.data_type for each in (*sheet["A"], *sheet["D"])} == {"s"}
    assert len(warnings) == 1 and "row 9" in warnings[0]


def test_each_form_has_its_sheet_and_no_record_is_lost_at_a_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_FORMS", 2)
    monkeypatch.setattr(workbook, "MAX_SHEET_ROWS", 3)
    named = page_of(cell(0, 0, "named"), tables=(Table(id="t", column_names=("Born",)),))
    headed = [page_of(cell(0, 0, text, header=True)) for text in ("first", "first", "other")]
    book, _ = written(tmp_path / "a.xlsx", named, *headed, page_of(cell(0, 1, "wide")), named, named)
    assert [[row[-1] for row in rows_of(sheet)] for sheet in book] == [
        ["Born", "named", "named"],
        ["first", "other"],
        [None, "wide"],
        ["Born", "named"],
    ]


def test_exporting_again_removes_the_file_of_a_table_that_is_gone(tmp_path):
    run_export(save(tmp_path / "book", a=register(), b=register()), "tables")
    run_export(save(tmp_path / "book", b=page_of()), "tables", overwrite=True)
    assert [path.name for path in (tmp_path / "out/tables").glob("*.csv")] == ["a.table1.csv"]
    [said] = run_export(save(tmp_path / "book", a=page_of()), "tables", overwrite=True).describe()
    assert "no tables" in said and not list((tmp_path / "out/tables").iterdir())


INDEX = st.integers(0, 4) | st.sampled_from([-1, 10**6])


@given(st.lists(st.tuples(INDEX, INDEX, INDEX, INDEX), min_size=1, max_size=12))
def test_a_broken_grid_becomes_a_rectangle_with_every_text_once(places):
    cells = [
        cell(row, column, f"text{number}", row_span=rows, column_span=columns)
        for number, (row, column, rows, columns) in enumerate(places)
    ]
    grid = grid_of(Table(), cells)
    assert sorted(" ".join(map(" ".join, grid.texts())).split()) == sorted(each.lines[0].text for each in cells)
    first = [each for row in range(len(grid.rows)) for each in grid.beginning_in(row)]
    assert sum(each.row_span * each.column_span for each in first) == len(grid.rows) * len(grid.rows[0]) <= 144


def test_an_enormous_grid_is_refused_with_its_cause():
    with pytest.raises(RastrumError, match="2,000 rows and 500 columns"):
        grid_of(Table(), [cell(1999, 499, "x")])


def test_a_table_runs_leftwards_if_its_first_column_is_on_the_right():
    left, right = cell(0, 0, "a"), cell(0, 1, "b")
    assert not grid_of(Table(), [left, right]).right_to_left
    assert grid_of(Table(), [replace(right, cell=left.cell), replace(left, cell=right.cell)]).right_to_left


def test_a_broken_grid_is_named_in_the_summary(tmp_path):
    broken = page_of(cell(0, 0, "wide", column_span=2), cell(0, 1, "under it"))
    exported = run_export(save(tmp_path / "book", a=register(), b=broken), "tables", "text")
    assert [line for line in exported.describe() if "overlap" in line] == [
        "Check b.jpg: table t has cells that overlap in row 1"
    ]
    assert "wide\tunder it" in (tmp_path / "out/book.txt").read_text("utf-8")


def test_in_word_a_page_with_a_wide_table_lies_on_its_side(tmp_path):
    wide = page_of(*(cell(0, column, "Oberpfaffenhofen" if column else "1") for column in range(9)))
    run_export(save(tmp_path / "book", a=register(), b=wide, c=wide, d=register()), "docx")
    document = docx.Document(tmp_path / "out/book.docx")
    assert [each.page_width > each.page_height for each in document.sections] == [False, True, False]
    assert document.tables[1].columns[1].width > 3 * document.tables[1].columns[0].width
