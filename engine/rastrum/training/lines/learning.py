"""A whole training, from labelled pages to a model with its test."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np
import torch

from rastrum.arrays import Array
from rastrum.collection import Labelled
from rastrum.detector.graph import RANGE_PREFIX
from rastrum.detector.weights import Detector, load_detector
from rastrum.errors import FileError, RastrumError
from rastrum.formats.images import Scan
from rastrum.formats.listing import OnError
from rastrum.models import Model, ModelCard, read_card
from rastrum.models.provenance import with_provenance
from rastrum.progress import SILENT, Progress
from rastrum.training.lines import general, tuning
from rastrum.training.lines.examples import Example, spread
from rastrum.training.lines.gathering import model_labelled, read_example
from rastrum.training.lines.label_faults import eager_detector, mended
from rastrum.training.lines.line_classifiers import plain_classifiers
from rastrum.training.lines.network import LineNetwork
from rastrum.training.lines.plan import Outcome, Plan
from rastrum.training.lines.quality import quality_of, run_trials

FEWEST_LINES = 3
MOST_TUNED, MOST_TESTED = 100, 8  # pages, when tuning
CHECKPOINT_SECONDS = 300
LONG_STEPS, LONG_MINUTES = 7000, 30  # from either, a general run is worth the minutes of an eager detector
DONE = "done"  # in a checkpoint's card: the share of the run behind it


def learn_lines(
    pages: Iterable[Labelled],
    plan: Plan,
    progress: Progress = SILENT,
    on_loss: Callable[[float, float], None] | None = None,
    on_checkpoint: Callable[[Model], None] | None = None,
    on_error: OnError | None = None,
) -> Outcome:
    """Train a detector. `on_loss` gets the seconds so far and the recent loss, for a live curve."""
    done = _share_done(plan)
    random = np.random.default_rng([plan.seed, round(1e6 * done)])
    torch.manual_seed(plan.seed)
    start = load_detector(plan.base) if plan.base else Detector(LineNetwork().arrays(), plain_classifiers())
    pages = list(pages)
    scans = _read_examples(pages if plan.general else spread(pages, MOST_TUNED), progress.part(0, 0.03), on_error)
    # A general model is tested on other collections, not on more pages of these.
    tested = [] if plan.general else _kept_for_testing(list(scans))
    trained = [example for example in scans if example not in tested]
    card = _card(plan, trained)
    examples = _general_examples(plan, trained, start, random, progress.part(0.03, 0.05)) if plan.general else trained

    def model_of(detector: Detector, card: ModelCard, steps: int) -> Model:
        seen = [*scans.values(), *plan.right_to_left_scans]
        return detector.model(with_provenance(card, seen, seed=plan.seed, steps=plan.steps or steps, base=plan.base))

    network = LineNetwork.of(start.network, plan.general or start.reader.has_layout)
    run, schedule = (
        (general.general_steps, general.schedule_for(start)) if plan.general else (tuning.tuning_steps, tuning.SCHEDULE)
    )
    schedule = replace(schedule, seconds=60 * plan.minutes, steps=plan.steps, done=done)
    began = saved = time.monotonic()
    steps, loss = 0, 0.0
    for step in run(network, examples, schedule, random):
        network, steps = step.network, step.number
        loss += (sum(step.losses.values()) - loss) * max(1 / steps, 0.03)
        progress(0.05 + 0.8 * step.share, f"Learning, loss {loss:.2f}")
        if on_loss:
            on_loss(time.monotonic() - began if plan.steps else schedule.seconds * step.share, loss)
        if on_checkpoint and (time.monotonic() - saved > CHECKPOINT_SECONDS or (plan.general and step.share == 1)):
            saved, marked = time.monotonic(), replace(card, config={**card.config, DONE: step.share})
            on_checkpoint(
                model_of(replace(start, network=_without_ranges(start.network) | network.arrays()), marked, steps)
            )

    titles = [each.title for each in trained], [each.title for each in tested]
    if plan.general:
        random = np.random.default_rng([plan.seed, 1])  # its own, so that the classifiers follow from the network alone
        detector = general.general_detector(
            network.arrays(), plan.steps or steps, start, examples, random, progress.part(0.85, 1)
        )
        return Outcome(model_of(detector, card, steps), *titles)
    detector = tuning.tuned_detector(network.arrays(), start, trained, random, progress.part(0.85, 0.94))
    # Without pages to spare, the taught ones still show a training that went astray.
    earlier = run_trials(start, tested or trained, progress.part(0.94, 0.97))
    trials = run_trials(detector, tested or trained, progress.part(0.97, 1))
    detector, kept, dropped = tuning.never_worse(detector, start, trials, earlier)
    before, after = (quality_of(earlier, start), quality_of(kept, detector)) if tested else (None, None)
    model = model_of(detector, replace(card, scores=asdict(after) if after else {}), steps)
    return Outcome(model, *titles, before, after, dropped)


def _without_ranges(network: Mapping[str, Array]) -> dict[str, Array]:
    return {name: each for name, each in network.items() if not name.startswith(RANGE_PREFIX)}


def _share_done(plan: Plan) -> float:
    if not plan.resume or plan.base is None:
        return 0.0
    done = read_card(plan.base).config.get(DONE)
    if not isinstance(done, float) or not 0 <= done <= 1:
        raise FileError(plan.base, "is a finished model, not the checkpoint of a training that was cut short")
    return done


def _card(plan: Plan, trained: Sequence[Example]) -> ModelCard:
    lines = sum(len(example.lines) for example in trained)
    if lines < FEWEST_LINES:
        raise RastrumError(f"learning needs corrected pages with {FEWEST_LINES} baselines or more, and found {lines}")
    data = f"{lines:,} lines on {len(trained):,} page{'s' * (len(trained) > 1)}"
    if plan.right_to_left_scans:
        data += f", and {len(plan.right_to_left_scans):,} model-labelled"
    length = {"steps": plan.steps} if plan.steps else {"minutes": plan.minutes}
    return ModelCard("lines", plan.name, f"{data}. {plan.credit}".strip(), config={**length, "general": plan.general})


def _general_examples(
    plan: Plan, labelled: list[Example], start: Detector, random: np.random.Generator, progress: Progress
) -> list[Example]:
    """Have the base find the labels' faults, and label the scans that have none."""
    if not plan.base:
        return labelled
    is_long = plan.steps >= LONG_STEPS if plan.steps else plan.minutes >= LONG_MINUTES
    finder = eager_detector(start, labelled, random, progress.part(0, 0.6)) if is_long else start
    own = [each for scan in plan.right_to_left_scans if (each := model_labelled(scan, start, right_to_left=True))]
    return [*(mended(labelled, finder, progress.part(0.6, 1)) or labelled), *own]


def _read_examples(pages: Sequence[Labelled], progress: Progress, on_error: OnError | None) -> dict[Example, Scan]:
    scans = {}
    for done, labelled in enumerate(pages):
        progress(done / len(pages), f"Reading {labelled.entry.title}")
        try:
            if example := read_example(labelled):
                scans[example] = labelled.scan
        except FileError as error:
            if on_error is None:
                raise
            on_error(error)
    return scans


def _kept_for_testing(examples: Sequence[Example]) -> list[Example]:
    """Return about one page in five, spread over the collection. Two pages are too few to spare one."""
    return spread(examples, 0 if len(examples) < 3 else min(MOST_TESTED, max(1, len(examples) // 5)))
