"""Where public labels would teach the wrong thing: writing that they leave out, and lines drawn over the letters.

A detector that has learned from such labels shares their gaps. So they are found by an eager one, which for a while
has learned from the labelled lines alone and never from the paper around them.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.random import Generator
from scipy.spatial import KDTree

from rastrum.arrays import Array
from rastrum.detector.detection import find_lines
from rastrum.detector.evidence import gather_evidence
from rastrum.detector.inputs import PageImage
from rastrum.detector.survey import Survey
from rastrum.detector.weights import Detector
from rastrum.page.geometry import length, resample
from rastrum.progress import Progress
from rastrum.training.lines.examples import Example
from rastrum.training.lines.general import SCHEDULE, general_steps
from rastrum.training.lines.line_classifiers import plain_classifiers
from rastrum.training.lines.network import LineNetwork

EAGER_STEPS = 700
MAYBE_WRITING = 0.35  # the eager detector's likelihood
APART, ASTRAY = 0.3, 0.2  # line sizes: a found line from every label, and a label from every found line
MOST_ASTRAY = 0.5  # of a page's labels
EDGE, LONGEST_CUT_OFF = 2.0, 8.0  # line sizes: writing this near the scan's side, and this short, is the facing page


def eager_detector(start: Detector, examples: Sequence[Example], random: Generator, progress: Progress) -> Detector:
    network = LineNetwork.of(start.network, has_layout=True)
    partial = [replace(each, has_all_lines=False) for each in examples]
    for step in general_steps(network, partial, replace(SCHEDULE, steps=EAGER_STEPS), random):
        progress(step.share, "Learning to find unlabelled writing")
    return Detector(step.network.arrays(), plain_classifiers())


def mended(examples: Sequence[Example], detector: Detector, progress: Progress) -> list[Example]:
    """Return the examples whose labels are baselines, each with a note of the writing that they leave out."""
    kept = []
    for done, example in enumerate(examples):
        progress(done / len(examples), "Looking for unlabelled writing")
        image = PageImage(example.grey, example.contrast, example.tint)
        evidence, _ = gather_evidence(detector.reader, image, Survey(example.size, 0))
        found = [each.baseline for each in find_lines(evidence, detector.lines) if each.likelihood > MAYBE_WRITING]
        if not is_astray(example, found):
            kept.append(replace(example, unlabelled=left_out(example, found)))
    return kept


def is_astray(example: Example, found: Sequence[Array]) -> bool:
    """Whether the labels run beside the lines that were found. If little was found, the detector is at fault."""
    if sum(map(length, found)) <= 0.8 * sum(map(length, example.baselines)):
        return False
    distances = KDTree(_dense(found, example.size)).query(np.vstack(example.baselines))[0]
    return bool((distances > ASTRAY * example.size).mean() > MOST_ASTRAY)


def left_out(example: Example, found: Sequence[Array]) -> list[Array]:
    """Return the lines that lie on no labelled one, and not on the facing page."""
    size, width, labelled = example.size, example.grey.shape[1], _dense(example.baselines, example.size)
    truth, first, last = KDTree(labelled), labelled[:, 0].min(initial=width), labelled[:, 0].max(initial=0)

    def is_facing(points: Array) -> bool:
        left, right = points[0, 0], points[-1, 0]
        is_cut_off = (left < EDGE * size and right < first) or (right > width - EDGE * size and left > last)
        return bool(is_cut_off and length(points) < LONGEST_CUT_OFF * size)

    courses = [resample(each, size / 2) for each in found]
    return [each for each in courses if (truth.query(each)[0] > APART * size).mean() > 0.8 and not is_facing(each)]


def _dense(baselines: Sequence[Array], size: float) -> Array:
    return np.vstack([np.empty((0, 2)), *(resample(each, size / 6) for each in baselines)])
