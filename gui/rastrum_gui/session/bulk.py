"""One change to many pages, and taking it back. It is a step of undo in open pages, and saved in the others."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QObject

from rastrum.errors import FileError
from rastrum.facade.browsing import Collection, Entry, PageSummary, Reversal, check_fit, store_change, summarise
from rastrum.page import Page
from rastrum.progress import Progress
from rastrum_gui.session.document import Document
from rastrum_gui.session.pages import OpenPages
from rastrum_gui.session.queue import PageQueue
from rastrum_gui.session.state import SessionState
from rastrum_gui.widgets.messages import counted, show_errors
from rastrum_gui.widgets.notices import Notice

BULK_TASK = "several pages"

_SECONDS_BETWEEN_BATCHES = 1.0


@dataclass(eq=False)
class BulkEdit:
    """`change` may alter texts, notes, state and direction, which is all that a `Reversal` takes back."""

    label: str  # as a step of undo: "Approve"
    done: str  # which the count of pages follows: "Approved"
    change: Callable[[Entry, Page], Page]
    milestone: str = ""
    then: Callable[[list[Entry]], object] | None = None  # is given the pages that changed, also after undoing
    remark: Callable[[], str] = str  # ends the message
    undoes: "BulkEdit | None" = None
    reversals: dict[Entry, Reversal] = field(default_factory=dict)
    failures: list[FileError] = field(default_factory=list)


class BulkEditor(QObject):
    def __init__(self, session: SessionState, queue: PageQueue, pages: OpenPages) -> None:
        super().__init__(session)
        self._session, self._queue, self._pages = session, queue, pages
        self.made: list[BulkEdit] = []  # that can be undone, the latest last
        session.collection_changed.connect(self.made.clear)

    @property
    def is_free(self) -> bool:
        return not any(task.key == BULK_TASK for task in self._session.tasks.labelled)

    def apply(self, edit: BulkEdit, entries: Iterable[Entry]) -> None:
        def begin() -> None:
            if not self.is_free:
                self._session.say("Another change to several pages is still under way.")
            elif collection := self._session.collection:
                self._session.dismiss(BULK_TASK)
                self._session.canvas.cancel_tool()
                self._session.flushing.emit()
                self._go_on(collection, edit, list(entries))

        self._session.pending.after(begin)

    def undo(self) -> None:
        """Take back the latest change. What was edited since stays."""
        if not self.made:
            return
        made, spared = self.made[-1], list[int]()

        def take_back(entry: Entry, page: Page) -> Page:
            spared.append(made.reversals[entry].spared(page))
            return made.reversals[entry].apply(page)

        def remark() -> str:
            return f"Left alone, as edited since: {counted(sum(spared), 'line')}." if any(spared) else ""

        label = f"Undo: {made.label}"
        self.apply(BulkEdit(label, "Undone on", take_back, "", made.then, remark, made), made.reversals)

    def _go_on(self, collection: Collection, edit: BulkEdit, entries: list[Entry]) -> None:
        documents = self._pages.documents
        in_files = [entry for entry in entries if entry not in documents]
        for document in [documents[entry] for entry in entries if entry in documents]:
            self._edit_document(edit, document)
        if not in_files:
            self._report(edit)
            return
        opened_since: list[list[Entry]] = []  # stays empty if the work was cancelled

        def end() -> None:
            if collection is self._session.collection and opened_since:
                self._go_on(collection, edit, opened_since[0])
            elif collection is self._session.collection:
                self._report(edit, was_stopped=True)

        work = partial(self._edit_files, collection, edit, in_files)
        self._session.tasks.run(work, opened_since.append, BULK_TASK, edit.label, on_end=end)

    def _edit_document(self, edit: BulkEdit, document: Document) -> None:
        before = document.page
        if (after := edit.change(document.entry, before)) == before:
            return
        try:
            if document.is_untouched:
                check_fit(document.file)
        except FileError as error:
            edit.failures.append(error)
            return
        document.milestone = edit.milestone
        document.edit(edit.label, after, by_person=False)
        edit.reversals[document.entry] = Reversal.between(before, after)

    def _edit_files(
        self, collection: Collection, edit: BulkEdit, entries: list[Entry], progress: Progress
    ) -> list[Entry]:
        """Return the pages that have been opened meanwhile, and are still to do."""
        opened, batch, sent_at = [], dict[Entry, PageSummary](), time.monotonic()
        try:
            for done, entry in enumerate(entries):
                progress(done / len(entries))
                if entry in self._pages.documents:
                    opened.append(entry)
                    continue
                try:
                    file = collection.open_page(entry)
                    after = store_change(file, partial(edit.change, entry), edit.milestone)
                except FileError as error:
                    edit.failures.append(error)
                    continue
                if after != file.page:
                    edit.reversals[entry] = Reversal.between(file.page, after)
                    batch[entry] = summarise(file.signed(after))
                if entry in self._pages.documents or time.monotonic() - sent_at > _SECONDS_BETWEEN_BATCHES:
                    self._session.tasks.post(partial(self._note_stored, collection, batch))
                    batch, sent_at = {}, time.monotonic()
        finally:
            self._session.tasks.post(partial(self._note_stored, collection, batch))
        return opened

    def _note_stored(self, collection: Collection, summaries: dict[Entry, PageSummary]) -> None:
        if collection is self._session.collection:
            self._queue.learn(summaries)
            self._pages.catch_up(summaries)
            for entry in summaries:
                self._session.saved.emit(entry)

    def _report(self, edit: BulkEdit, was_stopped: bool = False) -> None:
        session, failures, choices = self._session, edit.failures, dict[str, Callable[[], object]]()
        parts = [f"{edit.done} {counted(len(edit.reversals), 'page')}{', then stopped' * was_stopped}.", edit.remark()]
        if edit.undoes is None and edit.reversals:
            self.made.append(edit)
            choices["Undo"] = self.undo
        elif edit.undoes and not (was_stopped or failures):
            self.made.remove(edit.undoes)
        if failures:
            parts.append(f"{counted(len(failures), 'page')} could not be changed.")
            choices["Show which"] = lambda: show_errors(session.window, "These pages stay as they were.", failures)
        session.notices.set_notice(BULK_TASK, Notice(" ".join(filter(None, parts)), choices, is_warning=bool(failures)))
        session.refresh_actions()
        if edit.then:
            edit.then(list(edit.reversals))
