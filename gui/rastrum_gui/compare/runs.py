"""Comparisons and sweeps over the whole collection, in the background, and saving them."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from rastrum import comparing
from rastrum.comparing import Axis, Comparison, Contender, Sweep
from rastrum.comparing.sweeps import illustrated
from rastrum.formats.atomic import write_atomically
from rastrum.progress import Progress
from rastrum_gui.compare.contest import Contest
from rastrum_gui.desk import Desk

Found = Comparison | Sweep

WRITERS = {".html": comparing.report_html, ".csv": comparing.to_csv, ".json": comparing.to_json}

_KEY = "compare: collection"


class Runs(QObject):
    changed = Signal()  # a run began or ended
    finished = Signal(object)  # what it found

    def __init__(self, desk: Desk, contest: Contest) -> None:
        super().__init__(desk)
        self._desk, self._contest = desk, contest
        desk.collection_changed.connect(lambda: desk.tasks.cancel(_KEY))

    @property
    def is_busy(self) -> bool:
        return self._desk.tasks.is_running(_KEY)

    def compare(self, contenders: Sequence[Contender]) -> None:
        if collection := self._desk.collection:
            self._start("Comparing", partial(comparing.compare, collection, self._contest.stage, contenders))

    def sweep(self, contender: Contender, axes: Sequence[Axis]) -> None:
        if collection := self._desk.collection:
            work = partial(comparing.sweep, collection, self._contest.stage, contender, axes, pictures=False)
            self._start("Sweeping", work)

    def save(self, found: Found, path: Path) -> None:
        """Write a report, CSV or JSON, by the file's suffix."""
        collection, suffix = self._desk.collection, path.suffix.lower()

        def write(progress: Progress) -> None:
            whole = found
            if isinstance(found, Sweep) and suffix == ".html" and collection:
                whole = illustrated(found, collection, progress=progress)
            write_atomically(path, WRITERS[suffix](whole))

        self._desk.tasks.run(write, lambda _: self._desk.say(f"Saved {path}"), label=f"Saving {path.name}")

    def _start(self, label: str, work: Callable[..., Found]) -> None:
        self._desk.save_now()  # the workers read the ground truth from the files
        self._desk.tasks.run(
            lambda progress: work(low_priority=True, progress=progress),
            self.finished.emit,
            _KEY,
            label,
            on_end=self.changed.emit,
        )
        self.changed.emit()
