"""Where results go, and which files a second run may replace."""

import os
import shutil
from dataclasses import dataclass, replace

import pytest
from PIL import Image

import rastrum
from batch_support import make_scan, names
from rastrum.batch.products import Binarization, Segmentation
from rastrum.batch.run import BatchRun
from rastrum.settings import Settings

QUICK = Settings(ink="otsu", lines="projection")
PAGES, MASKS = Segmentation(QUICK), Binarization(QUICK)


@dataclass
class InThisProcess:
    meanwhile: object = None

    def map(self, function, items, progress, memory):
        for item in items:
            try:
                answer = function(item)
            except rastrum.RastrumError as error:
                answer = error
            if self.meanwhile:
                self.meanwhile()
            yield item, answer


@pytest.fixture
def scans(tmp_path):
    make_scan(tmp_path / "scans/a.png")
    return tmp_path / "scans"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def run(inputs, output, product=PAGES, overwrite=False, meanwhile=None):
    return BatchRun(product, output, overwrite).process(
        inputs if isinstance(inputs, list) else [inputs], InThisProcess(meanwhile)
    )


def counts(summary):
    """Return the pages written, already done, kept and failed."""
    return summary.written, summary.already_done, len(summary.kept), len(summary.failed)


def correct(path):
    page = rastrum.read_page(path)
    region = rastrum.Region(id="mine", outline=((1, 1), (50, 1), (50, 50)))
    rastrum.write_page(replace(page, regions=(region,)), path)


def test_folders_are_mirrored_and_the_pages_of_a_book_numbered(scans, out):
    make_scan(scans / "Émile, 書簡/f 1.v.JPG")
    Image.new("L", (90, 90), 255).save(scans / "book.pdf", save_all=True, append_images=[Image.new("L", (80, 80), 255)])
    assert counts(run(scans, out)) == (4, 0, 0, 0)
    assert names(out) == ["a.xml", "book-0001.xml", "book-0002.xml", "Émile, 書簡/f 1.v.xml"]
    assert [rastrum.read_page(out / f"book-000{number}.xml").width for number in (1, 2)] == [90, 80]


@pytest.mark.parametrize("other", ["a.tif", "A.png", "a.png.jpg"])
def test_names_that_would_clash_get_results_of_their_own(other, scans, out):
    make_scan(scans / "a.jpg")
    make_scan(scans / other)
    assert counts(run(scans, out)) == (3, 0, 0, 0)
    assert len({name.casefold() for name in names(out)}) == 3
    assert sorted(rastrum.read_page(path).image_name.rpartition("/")[2] for path in out.iterdir()) == names(scans)
    assert counts(run(scans, out)) == (0, 3, 0, 0)


def test_a_book_and_a_scan_that_is_named_like_its_page(scans, out):
    Image.new("L", (90, 90), 255).save(scans / "b.tif", save_all=True, append_images=[Image.new("L", (80, 80), 255)])
    make_scan(scans / "b-0001.png")
    run(scans, out)
    assert sorted(rastrum.read_page(path).width for path in out.iterdir()) == [80, 90, 200, 200]


def test_a_scan_that_comes_later_leaves_its_namesakes_result_alone(scans, out):
    run(scans, out)
    make_scan(scans / "a.jpg")
    assert counts(run(scans, out)) == (1, 1, 0, 0)
    assert names(out) == ["a.jpg.xml", "a.xml"]


def test_equal_names_in_two_inputs_keep_their_folders(tmp_path, out):
    inputs = [make_scan(tmp_path / f"volume {number}/1.png") for number in (1, 2)]
    run([*inputs, inputs[0]], out)
    assert names(out) == ["volume 1/1.xml", "volume 2/1.xml"]


def test_equal_names_in_two_runs_do_not_overwrite_each_other(tmp_path, out):
    for width in (150, 160):
        run(make_scan(tmp_path / f"{width}/1.png", width).parent, out, overwrite=True)
    assert sorted(rastrum.read_page(path).width for path in out.iterdir()) == [150, 160]


@pytest.mark.parametrize("product", [PAGES, replace(PAGES, format="alto"), MASKS])
def test_a_page_is_redone_only_when_its_scan_or_the_settings_change(product, scans, out):
    run(scans, out, product)
    os.utime(scans / "a.png", (1, 1))
    assert counts(run(scans, out, product)) == (0, 1, 0, 0)
    make_scan(scans / "a.png", shade=250)
    os.utime(scans / "a.png", (1, 1))
    assert counts(run(scans, out, product)) == (1, 0, 0, 0)
    assert counts(run(scans, out, replace(product, settings=replace(QUICK, ink="sauvola")))) == (1, 0, 0, 0)
    assert len(names(out)) == 1


def test_a_collection_that_was_moved_with_other_line_ends_is_still_done(scans, out, tmp_path):
    run(scans, out)
    (out / "a.xml").write_bytes((out / "a.xml").read_bytes().replace(b"\n", b"\r\n"))
    assert counts(run(shutil.copytree(scans, tmp_path / "elsewhere"), out)) == (0, 1, 0, 0)


def edit_by_hand(path):
    path.write_bytes(path.read_bytes().replace(b"</PcGts>", b"<!-- seen --></PcGts>"))


@pytest.mark.parametrize("change", [correct, edit_by_hand, lambda path: path.write_text("<PcGts>by another program")])
def test_a_changed_or_foreign_file_is_kept_unless_told_otherwise(change, scans, out):
    run(scans, out)
    change(out / "a.xml")
    before = (out / "a.xml").read_bytes()
    make_scan(scans / "a.png", shade=250)
    summary = run(scans, out, replace(PAGES, format="alto"))
    assert counts(summary) == (0, 0, 1, 0)
    assert summary.kept[0].path == out / "a.xml"
    assert (out / "a.xml").read_bytes() == before
    assert counts(run(scans, out, overwrite=True)) == (1, 0, 0, 0)
    assert rastrum.read_page(out / "a.xml").regions == ()


def test_a_correction_that_is_saved_while_the_page_is_in_the_works_is_kept(scans, out):
    run(scans, out)
    make_scan(scans / "a.png", shade=250)
    assert counts(run(scans, out, meanwhile=lambda: correct(out / "a.xml"))) == (0, 0, 1, 0)
    assert rastrum.read_page(out / "a.xml").regions[0].id == "mine"


def test_no_result_ever_replaces_a_scan(scans):
    make_scan(scans / "a.overlay.jpg")
    before = {path: path.read_bytes() for path in scans.iterdir()}
    for _ in range(2):
        assert run(scans, scans, MASKS, overwrite=True).written == 2
        assert run(scans, scans, replace(PAGES, overlay=True), overwrite=True).written == 2
    assert {path: path.read_bytes() for path in before} == before


def test_overlays_are_added_to_finished_pages(scans, out):
    run(scans, out)
    assert counts(run(scans, out, replace(PAGES, overlay=True))) == (0, 1, 0, 0)
    assert names(out) == ["a.overlay.jpg", "a.xml"]


def test_bad_inputs_are_named_and_the_rest_is_done(scans, out, tmp_path):
    (scans / "b.jpg").touch()
    (tmp_path / "empty").mkdir()
    summary = run([tmp_path / "missing.jpg", tmp_path / "empty", scans], out)
    assert {error.path.name: error.cause for error in summary.failed} == {
        "missing.jpg": "does not exist",
        "empty": "holds no images or PDFs",
        "b.jpg": "is empty",
    }
    assert names(out) == ["a.xml"]


def test_what_a_shells_star_brings_in_is_passed_over(scans, out):
    run(scans, scans, replace(PAGES, overlay=True))
    (scans / "Thumbs.db").write_bytes(b"\xd0\xcf\x11\xe0")
    assert counts(run(sorted(scans.iterdir()), out)) == (1, 0, 0, 0)


def test_a_name_that_is_not_utf8_gets_a_readable_result(scans, out):
    try:
        (scans / "a.png").rename(scans / os.fsdecode(b"caf\xe9\x01.png"))
    except (OSError, ValueError):
        pytest.skip("this file system takes no such name")
    assert counts(run(scans, out)) == (1, 0, 0, 0)
    assert rastrum.read_page(next(out.iterdir())).image_name.startswith("../scans/caf")
