"""The runs that a collection keeps: listing them, opening them, setting them side by side and repeating them."""

import contextlib
import itertools
import json
import math
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from rastrum.collection import Collection
from rastrum.comparing.cases import LeftOut
from rastrum.comparing.comparer import compare
from rastrum.comparing.comparison import Comparison
from rastrum.comparing.run_records import from_home, from_record, to_record
from rastrum.comparing.sweeps import Sweep, comparison_of, sweep
from rastrum.comparing.taught import models_of
from rastrum.errors import FileError, UsageError
from rastrum.evaluation.measures import SECONDS
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_system import can_write_in
from rastrum.formats.stamps import digest
from rastrum.models.provenance import file_digest
from rastrum.version import __version__

FORMAT_VERSION = 1
SUFFIX = ".jsonl"  # a line that sums the run up, so that listing is quick, and a line with all of it
SAME = 1e-9


@dataclass(frozen=True)
class KeptRun:
    number: int
    path: Path
    made: str = ""  # the local date and time
    version: str = ""  # of Rastrum
    title: str = ""
    conclusion: str = ""
    fault: str = ""  # why it cannot be read


def keep_run(collection: Collection, found: Comparison | Sweep) -> KeptRun:
    head = {
        "format_version": FORMAT_VERSION,
        "made": datetime.now().astimezone().isoformat(" ", "seconds"),
        "version": __version__,
        "title": _title(found),
        "conclusion": found.conclusion(),
    }
    record = to_record(found, collection.home) | {"models": _model_digests(collection, found)}
    own, apart = _folders(collection)
    folder = own if can_write_in(collection.store) else apart
    first = max((run.number for run in list_runs(collection)), default=0) + 1
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for number in itertools.count(first):
            with contextlib.suppress(FileExistsError):  # another process was quicker
                (path := folder / f"{number:04}{SUFFIX}").touch(exist_ok=False)
                break
    except OSError as error:
        raise FileError(folder, f"cannot keep the run: {error.strerror}") from error
    write_atomically(path, f"{json.dumps(head)}\n{json.dumps(record)}\n".encode())
    return _describe(path)


def list_runs(collection: Collection) -> list[KeptRun]:
    """Return the kept runs, the newest first."""
    paths = [path for folder in _folders(collection) for path in folder.glob(f"*{SUFFIX}") if path.stem.isdecimal()]
    return sorted(map(_describe, paths), key=lambda run: -run.number)


def find_run(collection: Collection, number: int) -> KeptRun:
    if (run := next((each for each in list_runs(collection) if each.number == number), None)) is None:
        raise UsageError(f"{collection.root} has no run {number}; `rastrum runs DIR` lists them")
    return run


def delete_run(run: KeptRun) -> None:
    try:
        run.path.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(run.path, f"cannot be deleted: {error.strerror}") from error


def open_runs(collection: Collection, runs: Sequence[KeptRun]) -> Comparison | Sweep:
    """Return one run as it was, or several as one comparison over the pages that they have in common."""
    opened = [_open(collection, run)[0] for run in runs]
    return opened[0] if len(opened) == 1 else _side_by_side(runs, opened)


def run_again(collection: Collection, run: KeptRun, **options: Any) -> tuple[Comparison | Sweep, bool, str]:
    """Repeat a run on its own pages. Also return whether the figures are the same, and a sentence that says so."""
    before, models = _open(collection, run)
    old = comparison_of(before)
    after: Comparison | Sweep
    if isinstance(before, Sweep):
        options |= {"measure": before.measure.key, "experiment": old.experiment}
        after = sweep(collection, old.stage, old.contenders[-1], before.axes, **options)
    else:
        given = {
            (own := each.retraining or each).name: replace(each, name=own.name, retraining=None)
            for each in old.contenders
        }
        after = compare(collection, old.stage, list(given.values()), experiment=old.experiment, **options)
    new = comparison_of(after)
    if _has_same_figures(old, new):
        return after, True, f"The figures are the same as in run {run.number}, apart from the times."
    now = {page.name: (page.scan_digest, page.truth_digest) for page in new.pages}
    changed = [page.name for page in old.pages if now.get(page.name) != (page.scan_digest, page.truth_digest)]
    causes = [f"the scan or the truth of {', '.join(changed[:3])}{' and more' * (len(changed) > 3)}"] * bool(changed)
    causes += [
        f"the model {Path(name).name}"
        for name, own in _model_digests(collection, after).items()
        if models.get(name) != own
    ]
    causes += [f"Rastrum, from {run.version} to {__version__}"] * (run.version != __version__)
    unknown = (
        "No scan, truth or model of the test has changed; training pages, folders of results or the machine may have."
    )
    return (
        after,
        False,
        f"The figures differ from run {run.number}. " + (f"Changed since: {'; '.join(causes)}." if causes else unknown),
    )


def _folders(collection: Collection) -> tuple[Path, Path]:
    """A folder that is only read, or in which Rastrum has stored nothing, has its runs in the user's data folder."""
    return collection.store / "runs", user_data_path("rastrum") / "runs" / digest(
        os.fsencode(collection.home.resolve())
    )


def _title(found: Comparison | Sweep) -> str:
    comparison = comparison_of(found)
    if isinstance(found, Sweep):
        what = f"sweep of {' and '.join(axis.parameter for axis in found.axes)} in {comparison.contenders[-1].name}"
    else:
        what = ", ".join(dict.fromkeys((each.retraining or each).name for each in comparison.contenders))
    pages = f"{len(comparison.pages):,} page{'s' * (len(comparison.pages) != 1)}"
    design = [pages, "learning curve" * bool(comparison.curves), comparison.experiment.describe()]
    return f"{comparison.stage.capitalize()}: {what} ({', '.join(filter(None, design))})"


def _model_digests(collection: Collection, found: Comparison | Sweep) -> dict[str, str]:
    comparison, digests = comparison_of(found), {}
    for path in {path for each in comparison.contenders for path in models_of(each, comparison.stage)}:
        with contextlib.suppress(FileError):
            digests[from_home(path, collection.home)] = file_digest(path)
    return dict(sorted(digests.items()))


@contextlib.contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError, UsageError) as error:
        raise FileError(path, "is damaged") from error


def _describe(path: Path) -> KeptRun:
    try:
        with _reading(path), path.open("rb") as file:
            head = json.loads(file.readline())
            if head["format_version"] > FORMAT_VERSION:
                raise FileError(path, "was made by a newer Rastrum; update to open it")
            return KeptRun(
                int(path.stem), path, *(str(head[key]) for key in ("made", "version", "title", "conclusion"))
            )
    except FileError as error:
        return KeptRun(int(path.stem), path, fault=error.cause)


def _open(collection: Collection, run: KeptRun) -> tuple[Comparison | Sweep, dict[str, str]]:
    if run.fault:
        raise FileError(run.path, run.fault)
    with _reading(run.path):
        _, body = run.path.read_bytes().splitlines()
        record = json.loads(body)
        return from_record(record, collection), dict(record["models"])


def _has_same_figures(old: Comparison, new: Comparison) -> bool:
    if [page.name for page in old.pages] != [page.name for page in new.pages]:
        return False
    return all(
        math.isclose(value, after.scores.get(key, math.nan), rel_tol=SAME, abs_tol=SAME)
        for one, other in zip(old.pages, new.pages, strict=True)
        for before, after in zip(one.outcomes, other.outcomes, strict=True)
        for key, value in before.scores.items()
        if key != SECONDS.key
    )


def _side_by_side(runs: Sequence[KeptRun], opened: Sequence[Comparison | Sweep]) -> Comparison:
    """A sweep takes part with its best and its starting values."""
    parts = [comparison_of(each) for each in opened]
    if len({part.stage for part in parts}) > 1:
        raise UsageError("only runs of one stage can stand side by side")
    shown = [
        (run, part, index)
        for run, part, each in zip(runs, parts, opened, strict=True)
        for index in (
            dict.fromkeys((each.winner, each.start)) if isinstance(each, Sweep) else range(len(part.contenders))
        )
    ]
    contenders = [
        replace(
            own, name=f"run {run.number}: {own.name}", retraining=own.retraining and replace(own.retraining, pages=None)
        )
        for run, part, index in shown
        for own in [part.contenders[index]]
    ]
    by_name = {part: {page.name: page for page in part.pages} for part in parts}
    pages, left_out = [], []
    for name in dict.fromkeys(name for own in by_name.values() for name in own):
        versions = [own[name] for own in by_name.values() if name in own]
        if len(versions) < len(parts):
            left_out.append(LeftOut(name, "not every one of these runs has it"))
        elif len({(page.scan_digest, page.truth_digest) for page in versions}) > 1:
            left_out.append(LeftOut(name, "its scan or its truth changed between the runs"))
        else:
            outcomes = tuple(by_name[part][name].outcomes[index] for _, part, index in shown)
            pages.append(replace(versions[0], outcomes=outcomes, fold=None))
    if not pages:
        raise UsageError("these runs have no page with the same scan and truth in common")
    notes = [f"Run {run.number}: {note}" for run, part in zip(runs, parts, strict=True) for note in part.remarks()]
    return Comparison(
        parts[0].folder, parts[0].stage, tuple(contenders), tuple(pages), tuple(left_out), notes=tuple(notes)
    )
