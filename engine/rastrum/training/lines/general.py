"""Training a detector for any collection."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector import script
from rastrum.detector.weights import Detector
from rastrum.progress import Progress
from rastrum.training.lines.collages.mixture import Mixture
from rastrum.training.lines.collages.page_numbers import with_corners_ignored
from rastrum.training.lines.crops import Augmentation, Cropper
from rastrum.training.lines.examples import Example, spread
from rastrum.training.lines.fitting import Schedule, Step, fit
from rastrum.training.lines.layout_classifiers import fit_layout_classifiers
from rastrum.training.lines.line_classifiers import fit_line_classifiers
from rastrum.training.lines.network import LineNetwork
from rastrum.training.lines.quantizing import with_ranges
from rastrum.training.lines.samples import PageSample, read_samples
from rastrum.training.lines.script import fit_script_network

SCHEDULE = Schedule(rate=2.2e-3, batch=4, keep_statistics=False, memory=300)
GOING_ON = replace(SCHEDULE, rate=8e-4)  # from a model that knows layout: the full rate would undo its last hours
# A shorter run from such a model is averaged with it, so that it forgets no rare script. A longer one strays too far.
MOST_AVERAGED = 7000
LAST_STRENGTH = 0.5  # of distortion and wear
SCRIPT_STEPS = 7000  # a shorter training keeps the script network that it started with
MOST_SAMPLED = 30  # pages of each collection that the classifiers learn from
MADE_UP_SHARE = 0.4  # of those pages
RANGE_PAGES = 2  # of each collection


def schedule_for(start: Detector) -> Schedule:
    return SCHEDULE if start.layout is None else GOING_ON


def general_steps(
    network: LineNetwork, examples: Sequence[Example], schedule: Schedule, random: Generator
) -> Iterator[Step]:
    cropper = Cropper(Mixture(examples, random).draw, Augmentation(), random)
    for step in fit(network, cropper, schedule):
        # Heavy wear teaches robustness early on; the last steps go to pages as they really look.
        cropper.augmentation = Augmentation(strength=min(1.0, LAST_STRENGTH + 1 - step.share))
        yield step


def general_detector(
    network: dict[str, Array],
    steps: int,
    start: Detector,
    examples: Sequence[Example],
    random: Generator,
    progress: Progress,
) -> Detector:
    """Return the trained network with its ranges and new classifiers. Too few pages for those leave `start`'s."""
    if start.layout and steps < MOST_AVERAGED:
        network = {name: _halfway(each, start.network[name]) for name, each in network.items()}
    network |= {name: each for name, each in start.network.items() if name.startswith(script.PREFIX)}
    if steps >= SCRIPT_STEPS:
        network |= fit_script_network(examples, SCRIPT_STEPS, random, progress.part(0, 0.3))
    detector = Detector(with_ranges(network, _of_each_group(examples, RANGE_PAGES)), start.lines)
    samples = general_samples(detector, examples, random, progress.part(0.3, 0.9))
    lines = fit_line_classifiers(samples, start.lines, True, progress)
    laid_out = [each for sample in samples if sample.example.has_all_lines and (each := sample.laid_out(lines))]
    return Detector(detector.network, lines, fit_layout_classifiers(laid_out) or start.layout)


def general_samples(
    detector: Detector, examples: Sequence[Example], random: Generator, progress: Progress
) -> list[PageSample]:
    real = _of_each_group([each for each in with_corners_ignored(examples) if each.has_all_lines], MOST_SAMPLED)
    mixture = Mixture(examples, random)
    makers: list[Callable[[], Example | None]] = [
        mixture.register,
        mixture.other_script,
        mixture.register,
        mixture.numbered,
        mixture.prose,
        mixture.form,
        mixture.numbered,
        mixture.annotated,
        mixture.annotated,
        mixture.damaged,
    ]
    made_up = [makers[number % len(makers)]() for number in range(int(MADE_UP_SHARE * len(real)))]
    return read_samples(detector.reader, [*real, *filter(None, made_up)], random, 1.0, progress)


def _halfway(one: Array, other: Array) -> Array:
    return ((one.astype(np.float32) + other) / 2).astype(one.dtype)


def _of_each_group(examples: Sequence[Example], most: int) -> list[Example]:
    groups = groupby(sorted(examples, key=lambda each: each.group), key=lambda each: each.group)
    return [example for _, members in groups for example in spread(list(members), most)]
