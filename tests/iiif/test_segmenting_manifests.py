"""A manifest is an input like any other."""

import json

import pytest

import rastrum
from iiif_support import PAGE, manifest
from support import run_rastrum


def test_segment_takes_an_address_beside_a_scan(library, tmp_path):
    address = library.publish(manifest(library.address, 2, viewingDirection="right-to-left"))
    PAGE.save(tmp_path / "own.png")
    command = ("segment", address, tmp_path / "own.png", "-o", tmp_path / "out", "--pages", 2, "--size", 630)
    done = run_rastrum(*command, "--lines", "projection", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    (result,) = (tmp_path / "out").glob("*/*.xml")
    page = rastrum.read_page(result)
    assert (result.name, page.width, page.right_to_left) == ("0002 f. 1r.xml", 630, True)
    assert page.lines and (result.parent / page.image_name).is_file() and (result.parent / "CREDIT.txt").is_file()
    assert not rastrum.read_page(tmp_path / "out" / "own.xml").right_to_left
    assert "2 already done" in run_rastrum(*command, "--lines", "projection").stderr
    assert len(library.image_requests) == 1


def test_segment_files_takes_a_file_and_lists_what_fails(library, tmp_path):
    (tmp_path / "book.json").write_text(json.dumps(manifest(library.address)))
    inputs = [f"{library.address}/gone", tmp_path / "book.json"]
    summary = rastrum.segment_files(inputs, tmp_path / "out", pages="-2", lines="projection", jobs=1)
    assert summary.written == 2
    assert [str(error) for error in summary.failed] == [f"{inputs[0]}: the server answers 404 Not Found"]


def test_pages_without_a_manifest_are_refused(tmp_path):
    with pytest.raises(rastrum.UsageError, match="IIIF"):
        rastrum.segment_files(tmp_path, tmp_path / "out", pages="2")
