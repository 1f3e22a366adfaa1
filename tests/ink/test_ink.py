import cv2
import numpy as np
import pytest

from rastrum.methods import View, find_method
from support import SAMPLES, run_rastrum


def ink_of(grey, name="background", preset="auto", **values):
    method = find_method("ink", name)
    return method.function(View(grey), method.configure(preset, values))


def f_measure(truth, found):
    return 2 * (truth & found).sum() / (truth.sum() + found.sum())


def writing(rows, size=1.1, pen=2):
    """Return how much of each pixel of a page the pen covers."""
    covered = np.zeros((600, 800), np.uint8)
    for row in rows:
        cv2.putText(covered, "quick brown foxes jump over", (40, row), cv2.FONT_HERSHEY_SCRIPT_SIMPLEX, size, 255, pen)
    return cv2.GaussianBlur(covered, (0, 0), 0.6) / 255


def scanned(light, noise=2.0):
    return np.clip(225 * light + np.random.default_rng(0).normal(0, noise, light.shape), 0, 255).astype(np.uint8)


ROWS = range(60, 580, 55)


@pytest.mark.parametrize("name", ["background", "otsu", "sauvola"])
@pytest.mark.parametrize("noise", [0, 3])
def test_plain_writing_is_found_with_or_without_grain(name, noise):
    covered = writing(ROWS)
    assert f_measure(covered > 0.5, ink_of(scanned(1 - 0.8 * covered, noise), name)) > 0.85


def test_a_page_that_is_black_and_white_already_keeps_its_ink():
    truth = writing(ROWS, pen=3) > 0.5
    assert f_measure(truth, ink_of(np.where(truth, 0, 255).astype(np.uint8))) > 0.95


def test_uneven_light_and_a_stain_defeat_otsu_but_not_the_default():
    covered, stain = writing(ROWS), np.ones((600, 800))
    cv2.circle(stain, (250, 300), 110, 0.65, -1)
    grey = scanned((1 - 0.6 * covered) * np.linspace(0.6, 1, 800) * cv2.GaussianBlur(stain, (0, 0), 4))
    assert f_measure(covered > 0.5, ink_of(grey)) > 0.85
    assert f_measure(covered > 0.5, ink_of(grey, "otsu")) < 0.6


def test_show_through_is_left_out_also_where_nothing_else_is_written():
    front, back = writing(ROWS[:4]), cv2.GaussianBlur(writing(range(85, 590, 55))[:, ::-1], (0, 0), 1.8)
    found = ink_of(scanned((1 - 0.75 * front) * (1 - 0.4 * back)))
    assert f_measure(front > 0.5, found) > 0.85
    assert found[300:].mean() < 0.001


def test_pale_entries_under_a_black_heading_are_kept():
    heading, entries = writing([70, 150], size=1.6, pen=5), writing(ROWS[4:])
    found = ink_of(scanned((1 - 0.9 * heading) * (1 - 0.2 * entries), noise=0.5))
    assert found[entries > 0.5].mean() > 0.8


@pytest.mark.parametrize("name", ["background", "sauvola"])
def test_blank_paper_has_no_ink(name):
    assert not ink_of(scanned(np.ones((400, 300))), name).any()


@pytest.mark.parametrize("name", ["background", "otsu", "sauvola"])
@pytest.mark.parametrize("shape", [(1, 1), (2, 300), (300, 2), (9, 9)])
def test_tiny_images_give_a_mask_of_their_size(name, shape):
    found = ink_of(np.random.default_rng(1).integers(0, 256, shape, np.uint8), name)
    assert (found.shape, found.dtype) == (shape, bool)


def test_sauvola_follows_its_formula():
    grey = np.random.default_rng(2).integers(0, 256, (60, 60), np.uint8)
    found = ink_of(grey, "sauvola", window=11, k=0.5)
    windows = np.lib.stride_tricks.sliding_window_view(grey, (11, 11))
    limits = windows.mean(axis=(2, 3)) * (1 + 0.5 * (windows.std(axis=(2, 3)) / 128 - 1))
    assert (found[5:-5, 5:-5] == (grey[5:-5, 5:-5] < limits)).all()


def test_the_worn_sample_page(tmp_path):
    assert run_rastrum("binarize", SAMPLES / "08-worn.jpg", "-o", tmp_path).returncode == 0
    truth, found = (cv2.imread(str(folder / "08-worn.png"), 0) < 128 for folder in (SAMPLES / "masks", tmp_path))
    assert f_measure(truth, found) > 0.8


def test_real_degraded_pages(reference):
    pages = sorted((reference / "corpus/ink/pages").iterdir())[::3]
    masks = [cv2.imread(str(page.parents[1] / "masks" / f"{page.stem}.png"), 0) < 128 for page in pages]
    scores = [f_measure(mask, ink_of(cv2.imread(str(page), 0))) for page, mask in zip(pages, masks, strict=True)]
    assert np.mean(scores) > 0.9
