"""Small pages of rings and stems, whose lines are known to the pixel."""

import cv2
import numpy as np

from rastrum.imaging.scale import Scale
from rastrum.methods import View, find_method
from rastrum.methods.writing import WritingParameters, prepare_writing

SPACING, BODY, PEN = 40, 12, 2
PAPER, INK = 235, 30


def blank(width=640, height=320):
    return np.full((height, width), PAPER, np.uint8)


def write(grey, y, left=40, right=600, slope=0.0, sag=0.0):
    """Draw words of joined rings that stand on y, some with an ascender or a descender, and return the baseline."""
    random = np.random.default_rng(int(y) + left)

    def foot(x):
        return round(y + slope * (x - left) + sag * np.sin(np.pi * (x - left) / (right - left)))

    x, letters_left, last = left + 5, 4, left
    while x + 5 <= right:
        cv2.ellipse(grey, (x, foot(x) - BODY // 2), (5, BODY // 2), 0, 0, 360, INK, 1)
        cv2.ellipse(grey, (x, foot(x) - BODY // 2), (4, BODY // 2 - 1), 0, 0, 360, INK, 1)
        stem = random.choice([0, 0, 0, -2 * BODY, 8])
        if stem:
            cv2.rectangle(grey, (x + 4, foot(x) - BODY // 2), (x + 5, foot(x) + int(stem)), INK, -1)
        last, letters_left = x + 5, letters_left - 1
        x += 11 if letters_left else 22 + int(random.integers(6))
        letters_left = letters_left or int(random.integers(3, 7))
    return np.array([(x, foot(x)) for x in np.linspace(left, last, 20)])


def page(ys=(60, 100, 140, 180, 220, 260), size=(640, 320), **shape):
    """Return a page with a line at each y, and its baselines."""
    grey = blank(*size)
    return grey, [write(grey, y, **shape) for y in ys]


def view_of(grey, **options):
    """Return a view that is told its sheet and scale, so that a test of a method depends on that method alone."""
    return View(grey, get_sheet=lambda: np.ones(grey.shape, bool), get_scale=lambda: Scale(SPACING, PEN), **options)


def writing_of(grey, **options):
    return prepare_writing(view_of(grey, **options), WritingParameters(straighten=False, clean=False))


def run(name, grey, preset="auto", layers=None, stage="lines", **values):
    """Return a method's lines from the top down, or its regions' outlines."""
    method = find_method(stage, name)
    found = method.function(view_of(grey, layers=layers), method.configure(preset, values))
    return sorted(found.lines, key=lambda line: np.mean(line.baseline, axis=0)[1]) if stage == "lines" else found


def layer(layers, name):
    return next(each for each in layers if each.name == name)


def assert_lines(lines, truth, tolerance=3):
    """Assert that each line runs along its true baseline, from its first ink to its last."""
    assert len(lines) == len(truth)
    for line, true in zip(lines, truth, strict=True):
        found = np.array(line.baseline)
        assert np.abs(found[[0, -1], 0] - true[[0, -1], 0]).max() <= 2 * tolerance
        assert np.abs(np.interp(true[:, 0], *found.T) - true[:, 1]).max() <= tolerance
