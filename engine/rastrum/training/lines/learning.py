"""A whole training, from labelled pages to a model with its test."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, replace
from itertools import groupby
from typing import TypeVar

import numpy as np
import torch

from rastrum.collection import Labelled
from rastrum.detector.detection import KEEPING, detect
from rastrum.detector.weights import Detector, Weights, read_weights
from rastrum.errors import FileError, RastrumError
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.evaluation.matching import harmonic_mean
from rastrum.formats.listing import OnError
from rastrum.models import Model, ModelCard
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings
from rastrum.training.lines.crops import Cropper, Variety
from rastrum.training.lines.examples import Example, make_example
from rastrum.training.lines.fitting import Schedule, fit
from rastrum.training.lines.judging import fit_judges, plain_judges
from rastrum.training.lines.lessons import read_lessons
from rastrum.training.lines.network import LineNetwork
from rastrum.training.lines.plan import Outcome, Plan, Quality
from rastrum.training.lines.variety import made_up_examples, mark_unlabelled

FEWEST_LINES = 3
MOST_TUNED, MOST_TESTED, MOST_JUDGED = 100, 8, 10  # pages, when tuning
MOST_JUDGED_IN_GENERAL = 20  # pages of each collection
CHECKPOINT_SECONDS = 300
GENERAL = Variety(), Schedule(seconds=0, rate=3e-3, batch=4, keep_statistics=False)
TUNING = (
    Variety(height=192, width=384, any_size=0.06, turned=0.02, strength=0.4),
    Schedule(seconds=0, rate=6e-4, batch=3, keep_statistics=True),
)

Item = TypeVar("Item")


def learn_lines(
    pages: Iterable[Labelled],
    plan: Plan,
    progress: Progress = SILENT,
    on_loss: Callable[[float, float], None] | None = None,
    on_checkpoint: Callable[[Model], None] | None = None,
    on_error: OnError | None = None,
) -> Outcome:
    """Train a line detector. `on_loss` gets the seconds so far and the recent loss, for a live curve."""
    random = np.random.default_rng(plan.seed)
    torch.manual_seed(plan.seed)
    weights = read_weights(plan.base) if plan.base else Weights(LineNetwork(), plain_judges())
    pages = list(pages)
    examples = _read_examples(pages if plan.general else _spread(pages, MOST_TUNED), progress.part(0, 0.03), on_error)
    # A general model is tested on other collections, not on more pages of these.
    tested = [] if plan.general else _kept_for_testing(examples)
    trained = [example for example in examples if example not in tested]
    lines = sum(len(example.baselines) for example in trained)
    if lines < FEWEST_LINES:
        raise RastrumError(f"learning needs corrected pages with {FEWEST_LINES} baselines or more, and found {lines}")
    data = f"{lines:,} lines on {len(trained):,} page{'s' * (len(trained) > 1)}. {plan.credit}".strip()
    card = ModelCard("lines", plan.name, data, config={"minutes": plan.minutes, "general": plan.general})

    start = Detector.of(weights)
    before = measure_quality(start, tested, progress.part(0.03, 0.05)) if tested else None
    made_up = made_up_examples(trained, plan.minutes, random, progress.part(0.03, 0.04)) if plan.general else []
    judged = _some_of_each_group(trained, MOST_JUDGED_IN_GENERAL if plan.general else MOST_JUDGED)
    used = trained if plan.minutes else judged
    for done, example in enumerate(used if plan.general and plan.base else ()):
        progress(0.04 + 0.01 * done / len(used), "Looking for unlabelled writing")
        mark_unlabelled(example, start)

    variety, schedule = GENERAL if plan.general else TUNING
    saved, loss = time.monotonic(), None
    for step in fit(
        weights.network, Cropper([*trained, *made_up], variety, random), replace(schedule, seconds=60 * plan.minutes)
    ):
        loss = step.loss if loss is None else loss + (step.loss - loss) * max(1 / step.number, 0.03)
        progress(0.05 + 0.9 * step.share, f"Learning, loss {loss:.2f}")
        if on_loss:
            on_loss(60 * plan.minutes * step.share, loss)
        if on_checkpoint and time.monotonic() - saved > CHECKPOINT_SECONDS:
            saved = time.monotonic()
            on_checkpoint(weights.model(card))

    if on_checkpoint and plan.general:
        on_checkpoint(weights.model(card))
    lessons = read_lessons(Detector.of(weights), judged, random, variety.strength, progress.part(0.95, 0.98))
    weights = replace(weights, judges=fit_judges(lessons, weights.judges, plan.general, progress))
    after = measure_quality(Detector.of(weights), tested, progress.part(0.98, 1)) if tested else None
    model = weights.model(replace(card, scores=asdict(after) if after else {}))
    return Outcome(model, [each.title for each in trained], [each.title for each in tested], before, after)


def measure_quality(detector: Detector, examples: Sequence[Example], progress: Progress = SILENT) -> Quality:
    scores = []
    for done, example in enumerate(examples):
        progress(done / len(examples), "Testing")
        found = [line.baseline for line in detect(detector, example.grey).lines if line.likelihood >= KEEPING]
        scores.append(score_baselines(Baselines(example.baselines), Baselines(found)))
    precision, recall, line_f1 = np.mean(
        [(each.precision, each.recall, each.line_f1) for each in scores], axis=0
    ).tolist()
    corrections = sum(each.matching.errors["corrections"] for each in scores)
    return Quality(round(harmonic_mean(precision, recall), 4), round(line_f1, 4), int(corrections))


def _read_examples(pages: Sequence[Labelled], progress: Progress, on_error: OnError | None) -> list[Example]:
    examples = []
    for done, labelled in enumerate(pages):
        progress(done / len(pages), f"Reading {labelled.entry.title}")
        try:
            grey = Pipeline(labelled.scan).view(Settings()).grey
        except FileError as error:
            if on_error is None:
                raise
            on_error(error)
            continue
        example = make_example(grey, labelled.page, labelled.scan.path.parent.name)
        # Lines without baselines would teach that their writing is none.
        if 2 * len(example.baselines) > len(labelled.page.lines):
            examples.append(replace(example, title=labelled.entry.title))
    return examples


def _kept_for_testing(examples: Sequence[Example]) -> list[Example]:
    """Return about one page in five, spread over the collection. Two pages are too few to spare one."""
    count = 0 if len(examples) < 3 else min(MOST_TESTED, max(1, len(examples) // 5))
    return _spread(examples, count)


def _some_of_each_group(examples: Sequence[Example], most: int) -> list[Example]:
    groups = [list(members) for _, members in groupby(examples, key=lambda each: each.group)]
    return [example for members in groups for example in _spread(members, most)]


def _spread(items: Sequence[Item], most: int) -> list[Item]:
    count = min(most, len(items))
    return [items[int((place + 0.5) * len(items) / count)] for place in range(count)]
