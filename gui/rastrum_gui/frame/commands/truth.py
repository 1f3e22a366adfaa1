"""The Page menu's commands for locking ground truth."""

from functools import partial

from rastrum.errors import FileError
from rastrum.facade.browsing import Collection, Entry, is_locked, store_lock, summarise
from rastrum.page import Page, ReviewState
from rastrum.progress import Progress
from rastrum_gui.session.locking import dismiss_lock_notice, set_lock
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ask, counted, show_errors

_KEY = "locking pages"


class TruthCommands:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.lock = Action(
            "Lock as ground truth",
            self._switch,
            "Ctrl+Shift+L",
            "mdi6.lock-outline",
            menu="Page",
            tip="All on this page is right: Compare and Teach may use it, and no method changes it",
            enabled=lambda: session.document and not session.canvas.is_locked,
            checked=lambda: session.document and is_locked(session.document.page),
        )
        listed = partial(Action, menu="Page", enabled=lambda: session.queue.rows and not session.tasks.is_running(_KEY))
        self.all = [
            self.lock,
            listed("Lock the listed pages…", partial(self._set_listed, True)),
            listed("Unlock the listed pages…", partial(self._set_listed, False)),
        ]
        session.document_changed.connect(partial(dismiss_lock_notice, session))

    def _switch(self) -> None:
        if document := self._session.document:
            set_lock(self._session, document, not is_locked(document.page))

    def _set_listed(self, locked: bool) -> None:
        session, collection, known = self._session, self._session.collection, self._session.queue.summaries
        entries = [each for each in session.queue.rows if each in known and known[each].is_locked != locked]
        if locked:  # a method's result that nobody has looked at is not made truth in bulk
            entries = [each for each in entries if known[each].state in (ReviewState.CORRECTED, ReviewState.APPROVED)]
        if not entries or collection is None:
            session.say(
                "No listed page is corrected or approved, and unlocked." if locked else "No listed page is locked."
            )
            return
        question = f"Unlock {counted(len(entries), 'page')}? Segmenting may then replace lines that were imported."
        if locked:
            question = f"Take all on {counted(len(entries), 'corrected or approved page')} as right, and lock it?"
        if not ask(session.window, question, "Lock" if locked else "Unlock"):
            return

        def store(progress: Progress) -> list[FileError]:
            failures = []
            for done, entry in enumerate(entries):
                progress(done / len(entries))
                try:
                    if session.segmenter.is_in_memory(entry):
                        session.tasks.post(partial(self._set_in_memory, entry, locked))
                    else:
                        page = store_lock(collection.open_page(entry), locked)
                        session.tasks.post(partial(self._note, collection, entry, page))
                except FileError as error:
                    failures.append(error)
            return failures

        def report(failures: list[FileError]) -> None:
            session.say(f"{'Locked' if locked else 'Unlocked'} {counted(len(entries) - len(failures), 'page')}.")
            if failures:
                show_errors(session.window, "These pages stay as they were.", failures)

        session.tasks.run(store, report, _KEY, "Locking" if locked else "Unlocking")

    def _set_in_memory(self, entry: Entry, locked: bool) -> None:
        if document := self._session.pages.documents.get(entry):
            set_lock(self._session, document, locked)
            self._session.queue.learn({entry: summarise(document.page)})

    def _note(self, collection: Collection, entry: Entry, page: Page) -> None:
        if collection is self._session.collection:
            self._session.segmenter.note_stored(entry, page)
