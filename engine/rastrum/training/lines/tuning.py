"""Teaching a detector one collection's habits, from a few of its pages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector.graph import RANGE_PREFIX
from rastrum.detector.weights import Detector
from rastrum.progress import Progress
from rastrum.training.lines.crops import Augmentation, Cropper, example_drawer
from rastrum.training.lines.examples import Example, spread
from rastrum.training.lines.fitting import Schedule, Step, fit
from rastrum.training.lines.layout_classifiers import adapt_layout_classifiers
from rastrum.training.lines.line_classifiers import fit_line_classifiers
from rastrum.training.lines.network import LineNetwork
from rastrum.training.lines.quality import Trial, layout_merit, quality_of, run_trials, with_best_habits
from rastrum.training.lines.quantizing import with_ranges
from rastrum.training.lines.samples import read_samples

SCHEDULE = Schedule(rate=6e-4, batch=3, keep_statistics=True, memory=40)
AUGMENTATION = Augmentation(height=192, width=384, any_size=0.06, turned=0.02, strength=0.5)
MOST_SAMPLED = 10  # pages that the classifiers and habits learn from
READINGS = 6  # at least, of those pages together: each is at another scale and wear


def tuning_steps(
    network: LineNetwork, examples: Sequence[Example], schedule: Schedule, random: Generator
) -> Iterator[Step]:
    return fit(network, Cropper(example_drawer(examples, random), AUGMENTATION, random), schedule)


def tuned_detector(
    network: dict[str, Array], start: Detector, examples: Sequence[Example], random: Generator, progress: Progress
) -> Detector:
    """Return the tuned network, with `start`'s classifiers adapted to it and to the pages."""
    sampled = spread(examples, MOST_SAMPLED)
    network = {**start.network, **network}
    if any(name.startswith(RANGE_PREFIX) for name in network):
        network = with_ranges(network, sampled)
    detector = replace(start, network=network)
    repeated = sampled * -(-READINGS // len(sampled))
    samples = read_samples(detector.reader, repeated, random, AUGMENTATION.strength, progress.part(0, 0.6))
    detector = replace(detector, lines=fit_line_classifiers(samples, start.lines, False, progress))
    if start.layout is None:
        return detector
    laid_out = [each for sample in samples if (each := sample.laid_out(detector.lines))]
    detector = replace(detector, layout=adapt_layout_classifiers(start.layout, laid_out))
    return with_best_habits(detector, run_trials(detector, sampled, progress.part(0.6, 1)), progress)


def never_worse(
    tuned: Detector, start: Detector, trials: Sequence[Trial], earlier: Sequence[Trial]
) -> tuple[Detector, Sequence[Trial], tuple[str, ...]]:
    """Return the tuned detector with `start`'s lines or layout where those did better, its trials, and what fell."""
    dropped: tuple[str, ...] = ()
    before, after = quality_of(earlier, start), quality_of(trials, tuned)
    if after.corrections > before.corrections and after.line_f1 < before.line_f1:
        tuned, trials, dropped = replace(start, layout=tuned.layout), earlier, ("lines",)
    if layout_merit(trials, tuned) < layout_merit(trials, start):
        tuned, dropped = replace(tuned, layout=start.layout), (*dropped, "layout")
    return tuned, trials, dropped
