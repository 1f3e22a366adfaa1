"""A fax's pixels are twice as tall as wide. Methods see it stretched, and results are in its own pixels."""

import numpy as np
from PIL import Image

import rastrum
from rastrum.formats.images import open_scan
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES


def test_a_fax_gives_the_clean_lines_in_its_stored_pixels(tmp_path):
    clean = Image.open(SAMPLES / "01-plain.jpg").convert("L").crop((60, 100, 760, 500))
    clean.save(tmp_path / "clean.png")
    clean.resize((700, 200)).save(tmp_path / "fax.tif", dpi=(196, 98))
    view = Pipeline(open_scan(tmp_path / "fax.tif")).view(Settings())
    assert view.grey.shape == view.colour.shape[:2] == (400, 700)
    pages = [rastrum.segment(tmp_path / name, lines="projection") for name in ("clean.png", "fax.tif")]
    assert (pages[1].width, pages[1].height) == (700, 200)
    wanted, found = (np.array([np.mean(line.baseline, axis=0)[1] for line in page.lines]) for page in pages)
    assert len(wanted) >= 3 and np.abs(wanted / 2 - found).max() < 3
