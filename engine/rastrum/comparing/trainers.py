"""Each stage's own training, as an experiment calls it: by steps and a seed, so that it can be repeated."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from rastrum.collection import Collection, labelled_pages
from rastrum.models import Model, shipped_model
from rastrum.progress import Progress
from rastrum.settings import Settings

LINE_STEPS = 200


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


TRAINERS: dict[str, Callable[[TrainingTask], Model]] = {"lines": _train_lines}
