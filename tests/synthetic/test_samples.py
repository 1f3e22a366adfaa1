import pytest
from PIL import Image

from rastrum.collection import labelled_pages
from rastrum.sample_pages import copy_samples
from rastrum.synthetic import installed_fonts
from rastrum.synthetic.samples import SAMPLES as RECIPES
from support import SAMPLES, run_rastrum


def test_every_sample_has_truth_down_to_glyphs_and_both_masks():
    pages = list(labelled_pages(SAMPLES))
    assert [each.entry.image.stem for each in pages] == list(RECIPES)
    for each in pages:
        assert all(word.glyphs for line in each.page.lines for word in line.words or [None])
        for tail in ("", ".text"):
            with Image.open(SAMPLES / "masks" / f"{each.entry.image.stem}{tail}.png") as mask:
                assert mask.size == (each.scan.width, each.scan.height)


def test_a_working_copy_keeps_what_was_changed_in_it(tmp_path):
    (copy_samples(tmp_path) / "01-plain.xml").write_text("mine")
    (tmp_path / "02-ruled.jpg").unlink()
    copy_samples(tmp_path)
    assert (tmp_path / "01-plain.xml").read_text() == "mine"
    assert (tmp_path / "02-ruled.jpg").read_bytes() == (SAMPLES / "02-ruled.jpg").read_bytes()


@pytest.mark.skipif(not installed_fonts(), reason="no handwriting font is installed")
def test_the_command_draws_pages_and_replaces_none_unasked(tmp_path):
    call = "samples", "-o", tmp_path, "--random", 1, "--seed", 7
    assert run_rastrum(*call).returncode == 0
    [drawn] = labelled_pages(tmp_path)
    assert drawn.entry.name == "synthetic-00007.jpg"
    again = run_rastrum(*call)
    assert again.returncode == 2
    assert "--overwrite" in again.stderr
