"""Tuning the line detector, from the button to the pages that are done again."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from rastrum.errors import FileError, RastrumError
from rastrum.facade.browsing import Entry, Split, StoredModel
from rastrum.facade.teaching import Labelled, is_untouched, labelled_pages, left_out_note
from rastrum.progress import Progress
from rastrum_gui.session.session import Session
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.split_chooser import training_pages
from rastrum_gui.widgets.messages import describe_error

if TYPE_CHECKING:
    from rastrum.facade.training import Outcome

MOST_SUGGESTED = 5

_LEARNING, _SUGGESTING = "learn lines", "suggest pages"


class Phase(Enum):
    IDLE = auto()
    LEARNING = auto()
    CHOOSING = auto()
    IN_USE = auto()


class Tuning(QObject):
    """It goes on while another topic or workspace is shown. A tuned model is stored whether it is chosen or not."""

    changed = Signal()
    began = Signal()
    loss_measured = Signal(float, float)  # the seconds so far, and the loss

    def __init__(self, session: Session, library: ModelLibrary, is_watched: Callable[[], bool]) -> None:
        super().__init__(session)
        self.session, self._library, self._is_watched = session, library, is_watched
        session.collection_changed.connect(self._reset)
        library.changed.connect(self._follow_library)
        self._reset()

    def _reset(self) -> None:
        self.session.tasks.cancel(_LEARNING)
        self.session.tasks.cancel(_SUGGESTING)
        self.session.dismiss(_LEARNING)
        self.outcome: Outcome | None = None
        self.stored: StoredModel | None = None
        self.failures: list[FileError] = []
        self.suggestions: list[tuple[Entry, float]] = []
        self._taught: set[Entry] = set()  # other tools' ground truth is among them, and its state does not show it
        self.share = 0.0
        self._enter(Phase.IDLE)

    @property
    def is_suggesting(self) -> bool:
        return self.session.tasks.is_running(_SUGGESTING)

    def untouched(self) -> list[Entry]:
        """Return the pages that hold nobody's work."""
        summaries = self.session.queue.summaries
        return [
            entry
            for entry in self.session.queue.entries
            if (known := summaries.get(entry)) and is_untouched(known) and entry not in self._taught
        ]

    def start(self, minutes: float, split: Split | None = None) -> None:
        session, collection = self.session, self.session.collection
        if collection is None:
            return
        self._reset()
        session.save_now()
        failures, taught, unfinished = self.failures, self._taught, list[Entry]()

        def pages() -> Iterator[Labelled]:
            chosen = training_pages(collection, split)
            for labelled in labelled_pages(chosen, failures.append, on_left_out=unfinished.append):
                taught.add(labelled.entry)
                yield labelled
            if unfinished:
                session.tasks.post(lambda: session.notify("unfinished pages", left_out_note(len(unfinished))))

        def learn(progress: Progress) -> "Outcome":
            from rastrum.facade.training import Plan, learn_lines

            def on_loss(seconds: float, loss: float) -> None:
                session.tasks.post(lambda: plot(seconds, loss))

            plan = Plan(minutes=minutes, name=f"Lines of {collection.root.name}")
            return learn_lines(pages(), plan, progress, on_loss, on_error=failures.append)

        def plot(seconds: float, loss: float) -> None:
            if not task.is_cancelled:
                self.loss_measured.emit(seconds, loss)

        def end() -> None:
            if task.is_cancelled and self.phase is Phase.LEARNING:
                self._enter(Phase.IDLE, "Cancelled. The model in use stays.")

        task = session.tasks.run(learn, self._store, _LEARNING, "Learning lines", self._fail, self._advance, end)
        self.began.emit()
        self._enter(Phase.LEARNING, "Reading the corrected pages")

    def cancel(self) -> None:
        self.session.tasks.cancel(_LEARNING)
        self._enter(Phase.IDLE, "Cancelled. The model in use stays.")

    def accept(self) -> None:
        self.session.dismiss(_LEARNING)
        if self.stored:
            self._library.use(self.stored)
        elif self.outcome:  # storing it has failed so far
            self._library.add(self.outcome.model, then=self._take_stored_and_use)

    def decline(self) -> None:
        self.session.dismiss(_LEARNING)
        self._enter(Phase.IDLE, "The model in use stays." + " The tuned one is kept under Models." * bool(self.stored))

    def redo_untouched(self) -> None:
        self.session.segment_folder(self.untouched())
        self._enter(Phase.IDLE)

    def suggest(self) -> None:
        entries, model = self.untouched(), self._library.in_use("lines")
        if not entries or model is None:
            return

        def rate(progress: Progress) -> list[tuple[Entry, float]]:
            from rastrum.facade.training import suggest_pages

            return suggest_pages(entries, model.path, progress)[:MOST_SUGGESTED]

        def take(suggestions: list[tuple[Entry, float]]) -> None:
            self.suggestions = suggestions

        self.session.tasks.run(rate, take, _SUGGESTING, "Choosing pages", on_end=self.changed.emit)
        self.changed.emit()

    def _advance(self, share: float, doing: str) -> None:
        self.share = share
        self._enter(Phase.LEARNING, doing)

    def _fail(self, error: Exception) -> None:
        cause = describe_error(error)
        self._enter(Phase.IDLE, f"{cause[0].upper()}{cause[1:]}. The model in use stays.")
        if not (isinstance(error, RastrumError) and self._is_watched()):
            self.session.show_error(error)

    def _store(self, outcome: "Outcome") -> None:
        self.outcome = outcome
        self._library.add(outcome.model, then=self._take_stored, at_last=self._offer)
        if not self._is_watched():
            self.session.notify(_LEARNING, "The line detector is tuned. See how it did under Teach, Lines.")

    def _offer(self) -> None:
        if self.outcome:
            self._enter(Phase.CHOOSING)

    def _take_stored(self, stored: StoredModel) -> None:
        self.stored = stored

    def _take_stored_and_use(self, stored: StoredModel) -> None:
        self.stored = stored
        self._library.put_to_use(stored)

    def _follow_library(self) -> None:
        used = self._library.in_use("lines")
        if self.phase is Phase.CHOOSING and used and self.stored and used.path == self.stored.path:
            self._enter(Phase.IN_USE, "The tuned model is in use.")
            self.suggest()

    def _enter(self, phase: Phase, message: str = "") -> None:
        self.phase, self.message = phase, message
        self.changed.emit()
