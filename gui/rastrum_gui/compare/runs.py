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
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session

Found = Comparison | Sweep

WRITERS = {".html": comparing.report_html, ".csv": comparing.to_csv, ".json": comparing.to_json}

_KEY = "compare: collection"


class Runs(QObject):
    changed = Signal()  # a run began or ended
    finished = Signal(object)  # what it found

    def __init__(self, session: Session, setup: ComparisonSetup) -> None:
        super().__init__(session)
        self._session, self._setup = session, setup
        session.collection_changed.connect(lambda: session.tasks.cancel(_KEY))

    @property
    def is_busy(self) -> bool:
        return self._session.tasks.is_running(_KEY)

    def compare(self, contenders: Sequence[Contender]) -> None:
        if collection := self._session.collection:
            self._start("Comparing", partial(comparing.compare, collection, self._setup.stage, contenders))

    def sweep(self, contender: Contender, axes: Sequence[Axis]) -> None:
        if collection := self._session.collection:
            work = partial(comparing.sweep, collection, self._setup.stage, contender, axes, pictures=False)
            self._start("Sweeping", work)

    def save(self, found: Found, path: Path) -> None:
        """Write a report, CSV or JSON, by the file's suffix."""
        collection, suffix = self._session.collection, path.suffix.lower()

        def write(progress: Progress) -> None:
            whole = found
            if isinstance(found, Sweep) and suffix == ".html" and collection:
                whole = illustrated(found, collection, progress=progress)
            write_atomically(path, WRITERS[suffix](whole))

        self._session.tasks.run(write, lambda _: self._session.say(f"Saved {path}"), label=f"Saving {path.name}")

    def _start(self, label: str, work: Callable[..., Found]) -> None:
        self._session.save_now()  # the workers read the ground truth from the files
        self._session.tasks.run(
            lambda progress: work(low_priority=True, progress=progress),
            self.finished.emit,
            _KEY,
            label,
            on_end=self.changed.emit,
        )
        self.changed.emit()
