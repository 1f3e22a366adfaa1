"""The public API. Its main path runs in the manual's examples."""

from dataclasses import replace

import pytest
from PIL import Image

import rastrum
from batch_support import make_scan
from rastrum.api import make_settings
from rastrum_resources import resource_path
from support import SAMPLES


def test_what_was_released_stays():
    released = "FileError Glyph Line Page RastrumError Region Scan Summary UsageError Word __version__ binarize"
    released += " divide open_scans read_page segment segment_files write_page"
    assert rastrum.__all__ == released.split()
    assert all(getattr(rastrum, name) for name in rastrum.__all__)


def test_a_book_is_not_taken_for_its_first_page(tmp_path):
    Image.new("L", (90, 90)).save(tmp_path / "book.tif", save_all=True, append_images=[Image.new("L", (80, 80))])
    with pytest.raises(rastrum.FileError, match="has 2 pages"):
        rastrum.binarize(tmp_path / "book.tif")
    assert rastrum.binarize(rastrum.open_scans(tmp_path / "book.tif")[1]).shape == (80, 80)


def test_wrong_choices_are_refused_before_any_work(tmp_path):
    scan = make_scan(tmp_path / "a.png")
    with pytest.raises(TypeError, match="there is no choice 'line'"):
        rastrum.segment(scan, line="net")
    for wrong in ({"format": "hocr"}, {"jobs": -1}, {"level": "pixels"}):
        with pytest.raises(rastrum.UsageError):
            rastrum.segment_files(scan, tmp_path / "out", **wrong)
    assert not (tmp_path / "out").exists()


def test_a_model_brings_the_method_that_reads_it():
    model = resource_path("models", "text.safetensors")
    assert make_settings(models=model).text == "knn"
    assert make_settings(models=[model], text="run-length").text == "run-length"
    with pytest.raises(rastrum.UsageError, match="both models for text"):
        make_settings(models=[model, model])


def test_a_transcribed_line_is_divided_by_its_text(tmp_path):
    truth = rastrum.read_page(SAMPLES / "01-plain.xml")
    line = truth.lines[1]
    page = replace(truth, regions=(replace(truth.regions[0], lines=(replace(line, words=()),)),))
    (divided,) = rastrum.divide(SAMPLES / "01-plain.jpg", page).lines
    assert divided.baseline == line.baseline
    assert ["".join(glyph.text for glyph in word.glyphs) for word in divided.words] == line.text.split()
    with pytest.raises(rastrum.FileError, match="has 200 × 100 pixels, but the page is for"):
        rastrum.divide(make_scan(tmp_path / "other.png"), page)
