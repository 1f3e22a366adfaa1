"""Comparisons and sweeps over the whole collection, in the background, and keeping and saving them."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from rastrum.errors import FileError, UsageError
from rastrum.facade.browsing import Collection, write_atomically
from rastrum.facade.comparing import (
    Axis,
    Comparison,
    Contender,
    Experiment,
    KeptRun,
    Sweep,
    compare,
    illustrated,
    kept_runs,
    report_html,
    sweep,
)
from rastrum.progress import Progress
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session

Found = Comparison | Sweep

_KEY, _OPENING, _LISTING = "compare: collection", "compare: opening", "compare: listing"


class Runs(QObject):
    changed = Signal()  # a run began or ended
    finished = Signal(object)  # what it found, or what was opened
    kept_changed = Signal()

    def __init__(self, session: Session, setup: ComparisonSetup, design: Callable[[bool], Experiment]) -> None:
        super().__init__(session)
        self._session, self._setup, self._design = session, setup, design
        self.kept: list[KeptRun] = []
        session.collection_changed.connect(self._forget)

    @property
    def is_busy(self) -> bool:
        return self._session.tasks.is_running(_KEY)

    def compare(self, contenders: Sequence[Contender]) -> None:
        self._start_new("Comparing", True, partial(compare, stage=self._setup.stage, contenders=contenders))

    def sweep(self, contender: Contender, axes: Sequence[Axis]) -> None:
        work = partial(sweep, stage=self._setup.stage, contender=contender, axes=axes, pictures=False)
        self._start_new("Sweeping", False, work)

    def repeat(self, run: KeptRun) -> None:
        def work(collection: Collection, progress: Progress) -> tuple[Found, str]:
            found, _, verdict = kept_runs.run_again(collection, run, low_priority=True, progress=progress)
            return found, verdict

        self._start(f"Repeating run {run.number}", work)

    def open(self, runs: Sequence[KeptRun]) -> None:
        if runs and (collection := self._session.collection):
            self._session.dismiss(_KEY)
            self._session.tasks.run(lambda _: kept_runs.open_runs(collection, runs), self.finished.emit, _OPENING)

    def delete(self, runs: Sequence[KeptRun]) -> None:
        self._session.tasks.run(lambda _: list(map(kept_runs.delete_run, runs)), on_end=self.reload)

    def reload(self) -> None:
        if collection := self._session.collection:
            self._session.tasks.run(lambda _: kept_runs.list_runs(collection), self._take_list, _LISTING)

    def save_report(self, found: Found, path: Path) -> None:
        collection = self._session.collection

        def write(progress: Progress) -> None:
            whole = found
            if isinstance(found, Sweep) and not found.illustration and collection:
                whole = illustrated(found, collection, progress=progress)
            write_atomically(path, report_html(whole))

        self.save(path, write)

    def save(self, path: Path, write: Callable[[Progress], object]) -> None:
        self._session.tasks.run(write, lambda _: self._session.say(f"Saved {path}"), label=f"Saving {path.name}")

    def _forget(self) -> None:
        for key in (_KEY, _OPENING, _LISTING):
            self._session.tasks.cancel(key)
        self._session.dismiss(_KEY)
        self._take_list([])

    def _take_list(self, kept: list[KeptRun]) -> None:
        self.kept = kept
        self.kept_changed.emit()

    def _start_new(self, label: str, may_train: bool, run: Callable[..., Found]) -> None:
        try:
            design = self._design(may_train)
        except UsageError as error:
            self._session.show_error(error)
        else:
            self._start(
                label, lambda pages, progress: (run(pages, experiment=design, low_priority=True, progress=progress), "")
            )

    def _start(self, label: str, work: Callable[[Collection, Progress], tuple[Found, str]]) -> None:
        if (collection := self._session.collection) is None:
            return

        def run_and_keep(progress: Progress) -> tuple[Found, str]:
            found, notice = work(collection, progress)
            try:
                kept_runs.keep_run(collection, found)
            except FileError as error:  # the scores are still good
                notice = f"{notice} This run is not kept: {error}".strip()
            return found, notice

        self._session.dismiss(_KEY)
        self._session.save_now()  # the workers read the ground truth from the files
        self._session.tasks.run(run_and_keep, lambda done: self._finish(*done), _KEY, label, on_end=self.changed.emit)
        self.changed.emit()

    def _finish(self, found: Found, notice: str) -> None:
        self.finished.emit(found)
        self.reload()
        if notice:
            self._session.notify(_KEY, notice)
