"""Running contenders over a collection, with the training that an experiment asks for."""

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path

from rastrum.batch import Pool, WorkerCrash
from rastrum.batch.scans import failure_of, memory_for
from rastrum.collection import Collection, Entry
from rastrum.comparing.cases import Case, LeftOut, find_cases, open_truth
from rastrum.comparing.comparison import Comparison
from rastrum.comparing.contenders import Contender, distinctly_named
from rastrum.comparing.experiments import Experiment
from rastrum.comparing.report.overlays import picture_side
from rastrum.comparing.retraining import plan_retraining, retrain_all
from rastrum.comparing.scoring import PageResult, score_case
from rastrum.comparing.taught import taught_pages, unrecorded_models
from rastrum.errors import RastrumError, UsageError
from rastrum.evaluation.measures import MEASURES
from rastrum.progress import SILENT, Progress

TRAINING_SHARE = 0.8  # of the time, where there is any


def compare(
    folder: str | PathLike[str] | Collection,
    stage: str,
    contenders: Sequence[Contender],
    *,
    experiment: Experiment | None = None,
    jobs: int | None = None,
    pictures: bool = True,
    low_priority: bool = False,
    progress: Progress = SILENT,
) -> Comparison:
    """Score each contender on every page under `folder` that has ground truth for the stage.

    A contender that fails on a page scores zero there. With `jobs=0` all runs in this process, as methods that a
    script registers need. `pictures` keeps what a report needs for its overlays.
    """
    if stage not in MEASURES or not contenders:
        raise UsageError(f"a comparison needs a contender and one of the stages {', '.join(MEASURES)}")
    experiment = experiment or Experiment()
    experiment.check()
    for contender in contenders:
        contender.check(stage)
    collection = open_truth(folder)
    tested, set_aside = experiment.entries(collection)
    found, left_out = find_cases(collection, stage, progress.part(0, 0.02), {*tested, *set_aside})
    wanted = set(tested)
    cases, training = [c for c in found if c.entry in wanted], [c.entry for c in found if c.entry not in wanted]
    named, notes = plan_retraining(stage, distinctly_named(contenders), experiment, cases)
    notes += _unrecorded(stage, named)
    if not experiment.with_taught:
        cases, taught = _without_taught(stage, named, cases)
        left_out += taught
    if not cases:
        raise nothing_to_score(collection, stage, left_out)

    by_entry = {case.entry: case for case in cases}
    rounds, side = experiment.rounds(list(by_entry), training), picture_side(len(cases)) if pictures else 0
    share = TRAINING_SHARE * any(each.retraining for each in named)
    results: dict[Entry, PageResult] = {}
    with Pool(jobs, low_priority) as pool, tempfile.TemporaryDirectory(prefix="rastrum-") as models:
        for number, round_ in enumerate(rounds):
            part = progress.part(0.02 + 0.98 * number / len(rounds), 0.02 + 0.98 * (number + 1) / len(rounds))
            ready = retrain_all(collection, stage, named, experiment, round_, Path(models), part.part(0, share))
            own = [by_entry[entry] for entry in round_.tested]
            scored = _score(None if jobs == 0 else pool, stage, ready, side, own, progress)
            for done, (case, result) in enumerate(scored, 1):
                if isinstance(result, Exception):
                    left_out.append(LeftOut(case.name, str(failure_of(case.scan, result)), is_fault=True))
                else:
                    results[case.entry] = replace(result, fold=round_.fold)
                part(share + (1 - share) * done / len(own), f"{len(results):,} of {len(cases):,} pages")
    if not results:
        raise nothing_to_score(collection, stage, left_out)
    pinned = replace(experiment, tested=_names(list(by_entry)), training=_names(training))
    pages = tuple(results[entry] for entry in by_entry if entry in results)
    taught_with = {each.fold or 0: _names(each.training) for each in rounds if experiment.trains}
    return Comparison(collection.root, stage, tuple(named), pages, tuple(left_out), pinned, taught_with, tuple(notes))


def _names(entries: Sequence[Entry]) -> tuple[str, ...]:
    return tuple(entry.name for entry in entries)


def nothing_to_score(collection: Collection, stage: str, left_out: Sequence[LeftOut]) -> RastrumError:
    reason = f" ({left_out[0].message})" if left_out else ""
    return RastrumError(f"no page in {collection.root} has ground truth for {stage} that can be used{reason}")


def _unrecorded(stage: str, contenders: Sequence[Contender]) -> list[str]:
    names = dict.fromkeys(path.name for each in contenders for path in unrecorded_models(each, stage))
    return [f"{name} does not record its training pages, so these may be among them." for name in names]


def _without_taught(stage: str, contenders: Sequence[Contender], cases: list[Case]) -> tuple[list[Case], list[LeftOut]]:
    """A page goes for all contenders, so that they stay comparable. If none would be left, all stay and are marked."""
    known = [(each.name, pages) for each in contenders if (pages := taught_pages(each, stage))]
    pupils = {case: next((name for name, pages in known if case.digest in pages), "") for case in cases}
    if all(pupils.values()):
        return cases, []
    taught = [LeftOut(case.name, f"{name} was trained on it", is_taught=True) for case, name in pupils.items() if name]
    return [case for case in cases if not pupils[case]], taught


def _score(
    pool: Pool | None, stage: str, contenders: Sequence[Contender], side: int, cases: list[Case], progress: Progress
) -> Iterator[tuple[Case, PageResult | Exception]]:
    work = partial(score_case, stage, contenders, side)
    if pool is None:
        for case in cases:
            try:
                yield case, work(case, progress=Progress(is_cancelled=progress.is_cancelled))
            except RastrumError as error:
                yield case, error
        return
    crashed = []
    for case, result in pool.map(work, cases, progress, lambda case: memory_for(case.scan)):
        if isinstance(result, WorkerCrash):
            crashed.append(case)
        else:
            yield case, result
    for case in crashed:
        yield case, _one_by_one(pool, stage, contenders, side, case, progress)


def _one_by_one(
    pool: Pool, stage: str, contenders: Sequence[Contender], side: int, case: Case, progress: Progress
) -> PageResult | Exception:
    """Score a page that killed its worker, so that only the contender that is to blame fails."""
    parts: list[PageResult] = []
    for contender in contenders:
        [(_, result)] = pool.map(partial(score_case, stage, [contender], side), [case], progress)
        if isinstance(result, WorkerCrash):
            failed = partial(score_case, stage, [contender], side, failure=str(result))
            [(_, result)] = pool.map(failed, [case], progress)
        if isinstance(result, Exception):
            return result
        parts.append(result)
    return replace(parts[0], outcomes=tuple(part.outcomes[0] for part in parts))
