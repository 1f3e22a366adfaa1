"""Tables as the shipped model finds them."""

import cv2
import numpy as np
import pytest

import rastrum
from rastrum.editing.tables import propose_table
from rastrum.errors import UsageError
from rastrum.evaluation.layout import count_layout, layout_scores, pool
from rastrum.formats.images import open_scan
from rastrum.page.edits.tables import dissolve_table, make_table
from rastrum.page.geometry import box_outline
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES, run_rastrum

REGISTER = SAMPLES / "06-register.jpg"


def truth_of(scan):
    return rastrum.read_page(scan.with_suffix(".xml"))


def grid_scores(*pairs):
    scores = layout_scores(pool(count_layout(truth, found) for truth, found in pairs))
    return scores["rows"], scores["columns"]


def test_the_sample_register_gets_its_cells_unless_tables_are_turned_off(tmp_path):
    assert run_rastrum("segment", REGISTER, "-o", tmp_path, "--jobs", 1).returncode == 0
    found = rastrum.read_page(tmp_path / "06-register.xml")
    assert min(grid_scores((truth_of(REGISTER), found))) >= 0.9
    assert found.regions[0].lines and not found.regions[0].cell  # the heading above it

    assert run_rastrum("segment", REGISTER, "-o", tmp_path, "--jobs", 1, "--tables", "no").returncode == 0
    plain = rastrum.read_page(tmp_path / "06-register.xml")
    assert plain.lines and not plain.tables and not any(region.cell for region in plain.regions)


def test_tables_are_turned_off_from_python():
    assert not rastrum.segment(REGISTER, tables=False).tables
    with pytest.raises(UsageError, match="True or False"):
        rastrum.segment(REGISTER, tables="no")


@pytest.mark.parametrize("name", ["02-ruled", "04-columns", "05-notes"])
def test_ruled_paper_columns_and_notes_are_no_tables(name):
    assert not rastrum.segment(SAMPLES / f"{name}.jpg").tables


def test_a_register_on_its_side_keeps_its_rows(tmp_path):
    cv2.imwrite(str(tmp_path / "turned.png"), np.rot90(cv2.imread(str(REGISTER))))
    (table,), (true,) = rastrum.segment(tmp_path / "turned.png").tables, truth_of(REGISTER).tables
    assert len(table.column_separators) == len(true.column_separators)
    assert abs(len(table.row_separators) - len(true.row_separators)) <= 1


def test_a_box_around_the_register_proposes_its_grid_on_a_scan_that_is_scaled_down():
    truth = truth_of(REGISTER)
    corners = np.array(truth.tables[0].outline)
    box = box_outline(*corners.min(axis=0) - 10, *corners.max(axis=0) + 10)
    loose = dissolve_table(truth, truth.tables[0].id)
    table = propose_table(Pipeline(open_scan(REGISTER), max_pixels=700_000), Settings(), loose, box)
    assert min(grid_scores((truth, make_table(loose, table)))) >= 0.9


def test_real_registers(reference):
    scans = [
        next((reference / "corpus/lines/hard/parish").glob(f"parish-{number}.[!x]*")) for number in ("04", "09", "19")
    ]
    assert min(grid_scores(*((truth_of(scan), rastrum.segment(scan)) for scan in scans))) > 0.85
