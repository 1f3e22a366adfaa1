"""Training contenders anew, for folds, splits and learning curves."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rastrum.collection import Collection
from rastrum.comparing.cases import Case
from rastrum.comparing.contenders import MAX_CONTENDERS, Contender, Retraining
from rastrum.comparing.experiments import Experiment, Round
from rastrum.comparing.taught import model_stage, recorded_training
from rastrum.comparing.trainers import TRAINERS, TUNED_STAGES, TrainingTask
from rastrum.errors import RastrumError, UsageError
from rastrum.labels.splits import with_only
from rastrum.methods import STAGES
from rastrum.models import write_model
from rastrum.models.files import SUFFIX
from rastrum.progress import Progress


def trained_stage(contender: Contender, stage: str) -> str:
    """Return the stage whose model an experiment trains for this contender; nothing if it learns nothing."""
    return "" if contender.is_fixed else model_stage(contender, stage)


def plan_retraining(
    stage: str, contenders: Sequence[Contender], experiment: Experiment, cases: Sequence[Case]
) -> tuple[list[Contender], list[str]]:
    """Return the contenders as they start, one for each point of a curve, and notes for the reader."""
    planned, notes = [], []
    for contender in contenders:
        if not experiment.trains or not (own := trained_stage(contender, stage)):
            planned.append(contender)
            continue
        models = dict(contender.settings.models)
        if own in models and (own not in TUNED_STAGES or _may_have_seen(Path(models[own]), cases)):
            why = ", which may have seen these pages" * (own in TUNED_STAGES)
            notes.append(f"{contender.name} starts from the shipped model, not from {Path(models.pop(own)).name}{why}.")
        start = replace(contender, settings=replace(contender.settings, models=models))
        for size in experiment.curve or (None,):
            name = start.name if size is None else f"{start.name} after {size:,} page{'s' * (size != 1)}"
            planned.append(replace(start, name=name, retraining=Retraining(start.name, size)))
    if len(planned) > MAX_CONTENDERS + 1:
        raise UsageError(f"that makes more than {MAX_CONTENDERS} contenders, which is the limit")
    learners = dict.fromkeys(each.retraining.name for each in planned if each.retraining)
    if experiment.curve and not learners:
        raise UsageError("a learning curve needs a contender that learns, such as net, knn, gaps or hybrid")
    if experiment.trains:
        notes.insert(0, f"Trained anew: {', '.join(learners)}." if learners else "None of the contenders learns.")
    return planned, notes


def retrain_all(
    collection: Collection,
    stage: str,
    contenders: Sequence[Contender],
    experiment: Experiment,
    round_: Round,
    folder: Path,
    progress: Progress,
) -> list[Contender]:
    """Return the contenders with the models of this round, which are written into `folder`."""
    ready = list(contenders)
    sizes = {at: each.retraining.pages for at, each in enumerate(contenders) if each.retraining}
    alike: dict[object, list[int]] = {}
    for index, size in sizes.items():
        if size != 0:
            alike.setdefault((size, _training_key(contenders[index], stage)), []).append(index)
    for done, members in enumerate(alike.values()):
        contender = contenders[members[0]]
        own, title = trained_stage(contender, stage), contender.name + f", fold {round_.fold}" * bool(round_.fold)
        task = TrainingTask(
            with_only(collection, round_.training[: sizes[members[0]]]),
            contender.settings,
            experiment.steps,
            experiment.seed,
            _titled(progress.part(done / len(alike), (done + 1) / len(alike)), title),
        )
        try:
            model = TRAINERS[own](task)
        except RastrumError as error:
            raise RastrumError(f"{title} cannot be trained: {error}") from error
        path = folder / f"{round_.fold or 0}-{done}{SUFFIX}"
        write_model(model, path)
        for index in members:
            settings = contenders[index].settings
            ready[index] = replace(ready[index], settings=replace(settings, models={**settings.models, own: path}))
    return ready


def _training_key(contender: Contender, stage: str) -> tuple[object, ...]:
    """Return what its training depends on. Contenders that only read the model differently share one training."""
    own, settings = trained_stage(contender, stage), contender.settings
    earlier = map(settings.key, STAGES[: STAGES.index(own)])
    return own, settings.models.get(own), settings.preset, settings.right_to_left, *earlier


def _may_have_seen(path: Path, cases: Sequence[Case]) -> bool:
    record = recorded_training(path)
    return not record.version or any(record.has_seen(case.digest) for case in cases)


def _titled(progress: Progress, title: str) -> Progress:
    return Progress(lambda share, _: progress(share, f"Training {title}"), progress.is_cancelled)
