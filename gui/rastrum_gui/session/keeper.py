"""Saving each edit, and what to say and to offer when that fails or the file changes under it."""

import contextlib
import logging
from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QFileDialog

from rastrum.collection import ChangedOnDisk, Collection, PageFile, summarise
from rastrum.errors import FileError, RastrumError
from rastrum.page import Page
from rastrum_gui.document import Document
from rastrum_gui.frame.notices import Notice
from rastrum_gui.messages import ask, counted, describe_error

if TYPE_CHECKING:
    from rastrum_gui.desk import Desk

KEEP_ELSEWHERE = "Keep the results in another folder…"

_WATCH_MILLISECONDS = 1500

log = logging.getLogger(__name__)


class Keeper(QObject):
    def __init__(self, desk: "Desk") -> None:
        super().__init__(desk)
        self._desk = desk
        self._rescued: dict[Document, Page] = {}  # written by the saver's thread
        self._overtaken: list[Document] = []  # someone else wrote their files
        self._shown: dict[str, str] = {}
        desk.pages.loaded.connect(self._attend)
        desk.saver.written.connect(self._note_written)
        desk.saver.changed.connect(self._show_trouble)
        desk.collection_changed.connect(self._reset)
        self._watch = QTimer(self, interval=_WATCH_MILLISECONDS)
        self._watch.timeout.connect(self.look_at_file)
        self._watch.start()

    def save(self, document: Document, overwrite: bool = False) -> None:
        saver, file, page = self._desk.saver, document.file, document.page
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
        saver = self._desk.saver
        while not self._desk.save_now():
            cause = describe_error(next(iter(saver.failures.values())).error)
            is_rescued = all(isinstance(key, Document) and self._rescued.get(key) is key.page for key in saver.failures)
            fate = "They are kept in your user folder, and will be offered when their page is next opened."
            fate = fate if is_rescued else "If you close now, they are lost."
            text = f"Some changes are not saved.\n\n{cause}\n\n{fate}"
            copying = ["Save copies…"] if self._unsaved() else []
            choice = ask(
                self._desk.window, text, "Try again", *copying, "Close" if is_rescued else "Close and lose them"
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
        folder = QFileDialog.getExistingDirectory(self._desk.window, "Where to put the copies", str(Path.home()))
        if not folder:
            return False
        try:
            for document in documents:
                document.file.save_copy(document.page, _free_name(Path(folder), document.entry.xml.name))
        except FileError as error:
            self._desk.show_error(error)
            return False
        self._desk.say(f"Copied {counted(len(documents), 'page')} to {folder}")
        return True

    def move_unsaved(self, collection: Collection) -> None:
        """Save what the open collection has refused in another one with the same scans."""
        self._desk.save_now()
        for document in self._unsaved():
            if entry := collection.entry(document.entry.name):
                collection.open_page(entry).save(document.page, overwrite=True)
                self._desk.saver.give_up(document)

    def _unsaved(self) -> list[Document]:
        return [key for key in self._desk.saver.failures if isinstance(key, Document)]

    def _reset(self) -> None:
        self._rescued.clear()
        self._overtaken.clear()
        self._show_trouble()

    def _attend(self, document: Document) -> None:
        self._desk.queue.learn({document.entry: summarise(document.page)})
        document.page_changed.connect(partial(self._note_edit, document))

    def _note_edit(self, document: Document) -> None:
        self._desk.queue.learn({document.entry: summarise(document.page)}, keep_place=True)
        self.save(document)

    def _note_written(self, key: Hashable) -> None:
        if isinstance(key, Document):
            self._rescued.pop(key, None)
            if key in self._overtaken:
                self._overtaken.remove(key)
            self._desk.saved.emit(key.entry)

    def look_at_file(self) -> None:
        """Take over what someone else has written to the open page's file, or ask if it was edited here too."""
        desk, document = self._desk, self._desk.document
        if document is None or document in self._overtaken or desk.saver.holds(document):
            return

        def react(has_changed: bool) -> None:
            # Asked again, as a save of our own may have been under way.
            if not has_changed or desk.saver.holds(document) or not document.file.has_changed():
                return
            if not document.is_untouched:
                self._overtaken.append(document)
                self._show_trouble()
            elif not desk.canvas.is_dragging:
                self._load_theirs(document)

        if not desk.tasks.is_running("watch"):
            desk.run_on_page(lambda _: document.file.has_changed(), react, "watch")

    def _load_theirs(self, document: Document) -> None:
        desk, collection = self._desk, self._desk.collection
        if collection is None:
            return

        def take(file: PageFile) -> None:
            desk.saver.give_up(document)
            if document in self._overtaken:
                self._overtaken.remove(document)
            document.file.forget_rescued()
            undoing = "" if document.is_untouched else " Undo brings back your version."
            if file.scan == document.scan:
                document.adopt(file)
                desk.saver.give_up(document)  # the file holds this page already
            else:
                desk.pages.reload(document.entry)
            desk.say(f"Loaded {file.entry.xml.name} as it was changed elsewhere.{undoing}")

        def fail(error: Exception) -> None:
            if document.is_untouched:
                desk.pages.reload(document.entry)
            else:
                desk.show_error(error)

        desk.tasks.run(lambda _: collection.open_page(document.entry), take, "reload", on_error=fail)

    def _show_trouble(self) -> None:
        failures = self._desk.saver.failures
        clashes = [key for key in self._unsaved() if isinstance(failures[key].error, ChangedOnDisk)]
        self._overtaken = [each for each in self._overtaken if each.entry in self._desk.pages.documents]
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
        self._desk.dismiss("read-only")
        copying = {"Save copies…": self.save_copies} if unsaved else {}
        choices = {"Try again": self._desk.saver.retry, KEEP_ELSEWHERE: self._desk.opener.choose_results_folder}
        self._show("unsaved", text, {**choices, **copying})

    def _show(self, key: str, text: str = "", choices: dict[str, Callable[[], object]] | None = None) -> None:
        if text != self._shown.get(key, ""):
            self._shown[key] = text
            self._desk.notices.set_notice(key, Notice(text, choices or {}, can_close=False) if text else None)


def _free_name(folder: Path, name: str) -> Path:
    path, number = folder / name, 1
    while path.exists():
        number += 1
        path = folder / f"{Path(name).stem} ({number}){Path(name).suffix}"
    return path
