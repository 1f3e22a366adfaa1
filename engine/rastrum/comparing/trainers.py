"""Each stage's own training, as an experiment calls it: by steps and a seed, so that it can be repeated."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from rastrum.collection import Collection, labelled_pages
from rastrum.errors import FileError
from rastrum.models import Model, shipped_model
from rastrum.progress import Progress
from rastrum.settings import Settings

NAME = "Trained for an experiment"
LINE_STEPS = 200
TUNED_STAGES = ("lines", "cuts")  # whose training can go on from a contender's own model


@dataclass(frozen=True)
class TrainingTask:
    pages: Collection
    settings: Settings
    steps: int | None
    seed: int
    progress: Progress

    def base(self, stage: str) -> Path:
        return Path(self.settings.models.get(stage) or shipped_model(stage))


def _train_lines(task: TrainingTask) -> Model:
    from rastrum.training.lines.learning import learn_lines
    from rastrum.training.lines.plan import Plan

    plan = Plan(steps=task.steps or LINE_STEPS, base=task.base("lines"), seed=task.seed)
    return learn_lines(labelled_pages(task.pages), plan, task.progress).model


def _train_text(task: TrainingTask) -> Model:
    """A set of references takes no steps: it holds all the pages."""
    from rastrum.training.text.examples import read_examples
    from rastrum.training.text.fitting import fit_text_model

    count, reading = len(task.pages.entries), task.progress.part(0, 0.9)
    examples = [
        example for _, example in read_examples(task.pages, task.settings, _raise, reading, count, seed=task.seed)
    ]
    return fit_text_model(examples, NAME, task.settings, task.progress.part(0.9, 1), task.seed)


def _train_words(task: TrainingTask) -> Model:
    from rastrum.training.words.learning import learn_words

    return learn_words(task.pages, NAME, _raise, steps=task.steps, seed=task.seed, progress=task.progress)


def _train_cuts(task: TrainingTask) -> Model:
    """Under `published` it is the paper's network from nothing."""
    from rastrum.cuts._shared.network import load_cut_network
    from rastrum.training.cuts.cards import cut_model, training_facts
    from rastrum.training.cuts.fitting import fit_network
    from rastrum.training.cuts.gathering import marked_words, page_words
    from rastrum.training.cuts.plan import CutTrainingPlan

    base = None if task.settings.preset == "published" else task.base("cuts")
    start = load_cut_network(base) if base else None
    plan = CutTrainingPlan.to_tune(start) if start else CutTrainingPlan.of("published")
    plan, steps = replace(plan, steps=task.steps, seed=task.seed), [0]
    words = marked_words(task.pages, _raise) + page_words(task.pages, _raise, progress=task.progress.part(0, 0.3))
    network = fit_network(words, plan, start, task.progress.part(0.3, 1), lambda epoch, _: steps.append(epoch.steps))
    return cut_model(network, NAME, "", plan, None, **training_facts(task.pages, words, task.seed, steps[-1], base))


def _raise(error: FileError) -> None:
    """A page that cannot be read would silently make one training differ from the next."""
    raise error


TRAINERS: dict[str, Callable[[TrainingTask], Model]] = {
    "lines": _train_lines,
    "text": _train_text,
    "words": _train_words,
    "cuts": _train_cuts,
}
