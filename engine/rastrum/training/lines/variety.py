"""What a general model learns from besides the labelled pages."""

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from scipy.spatial import KDTree

from rastrum.detector.detection import detect
from rastrum.detector.weights import Detector
from rastrum.page.geometry import length, resample
from rastrum.progress import Progress
from rastrum.synthetic import HANDWRITING, PRINT, installed_fonts, random_page
from rastrum.training.lines.collage import make_collage
from rastrum.training.lines.examples import Example, make_example

MADE_UP_PER_MINUTE, MOST_MADE_UP = 6, 350  # pages of each kind
SURELY_WRITING = 0.6
EDGE = 1.0  # line sizes: unlabelled writing this near the scan's side is the facing page, and rightly left out


def made_up_examples(real: Sequence[Example], minutes: float, random: Generator, progress: Progress) -> list[Example]:
    """Return drawn pages, if there are fonts to draw with, and collages of the real writing."""
    count, has_fonts = min(int(MADE_UP_PER_MINUTE * minutes), MOST_MADE_UP), bool(installed_fonts(HANDWRITING | PRINT))
    examples: list[Example | None] = []
    for done in range(count):
        progress(done / count, "Making up pages")
        examples.append(make_collage(real[int(random.integers(len(real)))], random))
        if has_fonts:
            drawn = random_page(int(random.integers(1 << 30)), "lines")
            examples.append(make_example(drawn.grey, drawn.page, "drawn"))
    return [example for example in examples if example]


def mark_unlabelled(example: Example, detector: Detector) -> None:
    """Note the writing that a partly labelled page leaves out, so that finding it is not punished."""
    truth = KDTree(np.vstack([np.empty((0, 2)), *example.baselines]))
    margin, width = EDGE * example.size, example.grey.shape[1]
    for found in detect(detector, example.grey, sideways=False).lines:
        points = resample(found.baseline, example.size / 2)
        is_cut_off = length(points) < 6 * example.size and not margin < points[0, 0] <= points[-1, 0] < width - margin
        is_apart = (truth.query(points)[0] > 0.7 * example.size).mean() > 0.8
        if found.likelihood > SURELY_WRITING and is_apart and not is_cut_off:
            example.unlabelled.append(points)
