"""Saving each edit, and what to say and to offer when that fails or the file changes under it."""

import contextlib
import logging
from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QFileDialog

from rastrum.errors import FileError, RastrumError
from rastrum.facade.browsing import ChangedOnDisk, Collection, PageFile, summarise
from rastrum.page import Page
from rastrum_gui.session.document import Document
from rastrum_gui.session.pages import OpenPages
from rastrum_gui.session.queue import PageQueue
from rastrum_gui.session.state import SessionState
from rastrum_gui.widgets.messages import ask, counted, describe_error
from rastrum_gui.widgets.notices import Notice

KEEP_ELSEWHERE = "Keep the results in another folder…"

_WATCH_MILLISECONDS = 1500

log = logging.getLogger(__name__)


class Autosave(QObject):
    other_folder_wanted = Signal()  # the person has asked to keep the results elsewhere

    def __init__(self, session: SessionState, queue: PageQueue, pages: OpenPages) -> None:
        super().__init__(session)
        self._session, self._queue, self._pages = session, queue, pages
        self._rescued: dict[Document, Page] = {}  # written by the saver's thread
        self._overtaken: list[Document] = []  # someone else wrote their files
        self._shown: dict[str, str] = {}
        self._pages.loaded.connect(self._attend)
        session.saver.written.connect(self._note_written)
        session.saver.changed.connect(self._show_trouble)
        session.collection_changed.connect(self._reset)
        self._watch = QTimer(self, interval=_WATCH_MILLISECONDS)
        self._watch.timeout.connect(self.look_at_file)
        self._watch.start()

    def save(self, document: Document, overwrite: bool = False) -> None:
        saver, file, page = self._session.saver, document.file, document.page
        milestone, document.milestone = document.milestone, ""

        def write() -> None:
            try:
                file.save(page, overwrite=overwrite, milestone=milestone)
            except Exception:
                if self._rescued.get(document) is not page:
                    with contextlib.suppress(FileError):
                        file.rescue(page)
                        self._rescued[document] = page
                raise
            if document.rescued:  # still on offer, and saving has just cleared it
                with contextlib.suppress(FileError):
                    file.rescue(document.rescued)

        if milestone:
            saver.start()  # the version must hold the edits that came just before
        saver.schedule(document, write)
        if milestone or overwrite:
            saver.start()

    def may_leave(self) -> bool:
        """Save everything. If that fails, ask what to do, and return whether the collection may be closed."""
        saver = self._session.saver
        while not self._session.save_now():
            cause = describe_error(next(iter(saver.failures.values())).error)
            is_rescued = all(isinstance(key, Document) and self._rescued.get(key) is key.page for key in saver.failures)
            fate = "They are kept in your user folder, and will be offered when their page is next opened."
            fate = fate if is_rescued else "If you close now, they are lost."
            text = f"Some changes are not saved.\n\n{cause}\n\n{fate}"
            copying = ["Save copies…"] if self._unsaved() else []
            choice = ask(
                self._session.window, text, "Try again", *copying, "Close" if is_rescued else "Close and lose them"
            )
            if choice is None:
                return False
            if choice.startswith("Close") or (choice in copying and self.save_copies()):
                for key in list(saver.failures):
                    saver.give_up(key)
                break
        return True

    def save_copies(self, documents: list[Document] | None = None) -> bool:
        """Ask for a folder, and write there the pages that are not saved."""
        documents = documents or self._unsaved()
        folder = QFileDialog.getExistingDirectory(self._session.window, "Where to put the copies", str(Path.home()))
        if not folder:
            return False
        try:
            for document in documents:
                document.file.save_copy(document.page, _free_name(Path(folder), document.entry.xml.name))
        except FileError as error:
            self._session.show_error(error)
            return False
        self._session.say(f"Copied {counted(len(documents), 'page')} to {folder}")
        return True

    def move_unsaved(self, collection: Collection) -> None:
        """Save what the open collection has refused in another one with the same scans."""
        self._session.save_now()
        for document in self._unsaved():
            if entry := collection.entry(document.entry.name):
                collection.open_page(entry).save(document.page, overwrite=True)
                self._session.saver.give_up(document)

    def _unsaved(self) -> list[Document]:
        return [key for key in self._session.saver.failures if isinstance(key, Document)]

    def _reset(self) -> None:
        self._rescued.clear()
        self._overtaken.clear()
        self._show_trouble()

    def _attend(self, document: Document) -> None:
        self._queue.learn({document.entry: summarise(document.page)})
        document.page_changed.connect(partial(self._note_edit, document))

    def _note_edit(self, document: Document) -> None:
        summary = summarise(document.file.signed(document.page))
        self._queue.learn({document.entry: summary}, keep_place=document is self._session.document)
        self.save(document)

    def _note_written(self, key: Hashable) -> None:
        if isinstance(key, Document):
            self._rescued.pop(key, None)
            if key in self._overtaken:
                self._overtaken.remove(key)
            self._session.saved.emit(key.entry)

    def look_at_file(self) -> None:
        """Take over what someone else has written to the open page's file, or ask if it was edited here too."""
        session, document = self._session, self._session.document
        if document is None or document in self._overtaken or session.saver.holds(document):
            return

        def react(has_changed: bool) -> None:
            # Asked again, as a save of our own may have been under way.
            if not has_changed or session.saver.holds(document) or not document.file.has_changed():
                return
            if not document.is_untouched:
                self._overtaken.append(document)
                self._show_trouble()
            elif not session.canvas.is_dragging:
                self._load_theirs(document)

        if not session.tasks.is_running("watch"):
            session.run_on_page(lambda _: document.file.has_changed(), react, "watch")

    def _load_theirs(self, document: Document) -> None:
        session, collection = self._session, self._session.collection
        if collection is None:
            return

        def take(file: PageFile) -> None:
            session.saver.give_up(document)
            if document in self._overtaken:
                self._overtaken.remove(document)
            document.file.forget_rescued()
            undoing = "" if document.is_untouched else " Undo brings back your version."
            if file.scan == document.scan:
                document.adopt(file)
                session.saver.give_up(document)  # the file holds this page already
            else:
                self._pages.reload(document.entry)
            session.say(f"Loaded {file.entry.xml.name} as it was changed elsewhere.{undoing}")

        def fail(error: Exception) -> None:
            if document.is_untouched:
                self._pages.reload(document.entry)
            else:
                session.show_error(error)

        session.tasks.run(lambda _: collection.open_page(document.entry), take, "reload", on_error=fail)

    def _show_trouble(self) -> None:
        failures = self._session.saver.failures
        clashes = [key for key in self._unsaved() if isinstance(failures[key].error, ChangedOnDisk)]
        self._overtaken = [each for each in self._overtaken if each.entry in self._pages.documents]
        if document := next(iter(clashes + self._overtaken), None):
            self._show(
                "changed",
                f"{document.entry.xml.name} was changed by another program or window while you had it open. "
                "If you keep your version, the other goes into the page's history.",
                {
                    "Keep my version": lambda: self.save(document, overwrite=True),
                    "Load the other": lambda: self._load_theirs(document),
                    "Save a copy…": lambda: self.save_copies([document]),
                },
            )
        else:
            self._show("changed")
        errors = [failure.error for key, failure in failures.items() if key not in clashes]
        if not errors:
            self._show("unsaved")
            return
        more = f" The same goes for {counted(len(errors) - 1, 'other file')}." if len(errors) > 1 else ""
        unsaved = self._unsaved()
        kept = ", a spare copy is in your user folder" if unsaved and all(map(self._rescued.get, unsaved)) else ""
        text = f"{describe_error(errors[0])}.{more} Your work is still here{kept}, and Rastrum keeps trying to save it."
        if text != self._shown.get("unsaved"):
            log.warning("%s", errors[0], exc_info=None if isinstance(errors[0], RastrumError) else errors[0])
        self._session.dismiss("read-only")
        copying = {"Save copies…": self.save_copies} if unsaved else {}
        choices: dict[str, Callable[[], object]] = {
            "Try again": self._session.saver.retry,
            KEEP_ELSEWHERE: self.other_folder_wanted.emit,
        }
        self._show("unsaved", text, {**choices, **copying})

    def _show(self, key: str, text: str = "", choices: dict[str, Callable[[], object]] | None = None) -> None:
        if text != self._shown.get(key, ""):
            self._shown[key] = text
            self._session.notices.set_notice(key, Notice(text, choices or {}, can_close=False) if text else None)


def _free_name(folder: Path, name: str) -> Path:
    path, number = folder / name, 1
    while path.exists():
        number += 1
        path = folder / f"{Path(name).stem} ({number}){Path(name).suffix}"
    return path
