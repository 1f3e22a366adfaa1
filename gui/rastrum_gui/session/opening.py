"""Opening and closing a collection, and coming back to the place where it was left."""

import contextlib
import hashlib
import os
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QFileDialog

from rastrum.errors import FileError, RastrumError
from rastrum.facade.browsing import Collection, Entry, InUse, PageSummary, Settings
from rastrum.progress import Progress
from rastrum_gui.canvas.viewport import Viewpoint
from rastrum_gui.session.autosave import KEEP_ELSEWHERE, Autosave
from rastrum_gui.session.document import Document
from rastrum_gui.session.pages import OpenPages
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.session.queue import Order, PageQueue
from rastrum_gui.session.state import SessionState
from rastrum_gui.widgets.messages import ask, counted, show_errors

RECENT_KEPT = 8
_PLACE_MILLISECONDS = 1000
_LONG_SECONDS = 30  # work that has run so long is not stopped without asking
_RELOCK_MILLISECONDS = 3000  # between tries for a lock that another window holds


@dataclass
class _Opened:
    collection: Collection
    settings: Settings
    summaries: dict[Entry, PageSummary]
    problems: list[RastrumError] = field(default_factory=list)


class Opener(QObject):
    def __init__(self, session: SessionState, queue: PageQueue, pages: OpenPages, autosave: Autosave) -> None:
        super().__init__(session)
        self._session, self._queue, self._pages, self._autosave = session, queue, pages, autosave
        self._place: tuple[Entry | None, Viewpoint] | None = None  # to go back to, once that page has loaded
        self._timer = QTimer(self, singleShot=True, interval=_PLACE_MILLISECONDS)
        self._timer.timeout.connect(self._remember_place)
        self._relock = QTimer(self, interval=_RELOCK_MILLISECONDS)
        self._relock.timeout.connect(self._lock)
        self._pages.loaded.connect(self._restore_view)
        for changed in (session.document_changed, session.canvas.view_changed):
            changed.connect(self._remember_soon)

    @property
    def recent(self) -> list[Path]:
        return [Path(str(each)) for each in recall(self._session.preferences, "recent", list)]

    def reopen(self) -> None:
        """Open the collection that was open when the program last ended, if it is still there."""
        path = recall(self._session.preferences, "open", str)
        if path and os.access(path, os.F_OK):
            self.open(Path(path), is_return=True)

    def open(self, path: Path, is_return: bool = False, then: Callable[[], object] | None = None) -> None:
        """On a return, the page that was last seen opens, even if `path` names another."""
        path = path.expanduser().absolute()
        label = f"Opening {path.name}"
        read = partial(_read, path, recall(self._session.preferences, "results", dict))
        self._session.tasks.run(read, partial(self._take, path, is_return, then), "open", label)

    def choose_results_folder(self) -> None:
        """Ask where this collection's XML files and store are to be from now on; the scans' own folder undoes it."""
        session, before = self._session, self._session.collection
        if before is None:
            return
        title = f"Where to keep the results for {before.root.name}"
        if not (
            folder := QFileDialog.getExistingDirectory(session.window, title, str(before.xml_folder or Path.home()))
        ):
            return
        path = Path(recall(session.preferences, "open", str) or before.root)
        results = recall(session.preferences, "results", dict) | {str(before.root): folder}

        def take(opened: _Opened) -> None:
            if session.collection is not before:
                return
            try:
                if opened.settings == Settings():
                    opened.settings = session.settings
                opened.collection.save_settings(opened.settings)
                self._autosave.move_unsaved(opened.collection)
            except FileError as error:
                session.show_error(error)
                return
            session.saver.give_up("settings")
            store(session.preferences, "results", results)
            self.open(path, is_return=True)

        session.tasks.run(partial(_read, path, results), take, "open", "Opening the folder of results")

    def close(self) -> bool:
        """Return whether the collection was closed; the person may refuse if something cannot be saved."""
        if not self.may_leave():
            return False
        self.let_go()
        store(self._session.preferences, "open", "")
        self._session.set_collection(None, Settings())
        self._queue.start({})
        return True

    def may_leave(self) -> bool:
        """Ask before long work is stopped, and save everything."""
        session, now = self._session, time.monotonic()
        long = [
            task for task in session.tasks.labelled if not task.is_cancelled and now - task.asked_at > _LONG_SECONDS
        ]
        if long and not ask(session.window, f"“{long[0].label}” is still under way. Stop it?", "Stop it"):
            return False
        return self._autosave.may_leave()

    def let_go(self) -> None:
        session = self._session
        self._remember_place()
        self._relock.stop()
        self._pages.clear()
        session.tasks.cancel_all()
        for key in list(session.notices.bars):
            session.dismiss(key)
        if session.collection:
            session.collection.close()

    def _take(self, path: Path, is_return: bool, then: Callable[[], object] | None, opened: _Opened) -> None:
        session, collection = self._session, opened.collection
        if not self.may_leave():
            return
        self.let_go()
        again = path if collection.start else collection.root  # a scan's folder is listed without its subfolders
        store(self._session.preferences, "open", str(again))
        store(
            self._session.preferences,
            "recent",
            [str(each) for each in dict.fromkeys([again, *self.recent])][:RECENT_KEPT],
        )
        session.set_collection(collection, opened.settings)
        self._lock()
        place = recall(session.preferences, _place_key(collection), dict)
        self._queue.order = next((order for order in Order if order == place.get("order")), Order.NAME)
        self._queue.start(opened.summaries)
        self._warn(collection, opened.problems)
        if then:
            then()
        if not collection.entries:
            session.problem_shown.emit(
                "There are no scans here",
                f"{collection.root} holds no image or PDF that Rastrum can read.",
                {},
            )
            return
        left_at = next((entry for entry in collection.entries if entry.name == place.get("page")), None)
        with contextlib.suppress(KeyError, TypeError):
            self._place = left_at, Viewpoint(**place["view"] | {"centre": tuple(place["view"]["centre"])})
        self._pages.go_to((left_at if is_return else None) or collection.start or left_at or self._queue.rows[0])
        self._queue.survey(lambda: self._pages.is_opening)

    def _warn(self, collection: Collection, problems: list[RastrumError]) -> None:
        session = self._session
        if not collection.is_writable:
            session.notify(
                "read-only",
                f"{collection.home} is read-only, so nothing can be saved there.",
                {KEEP_ELSEWHERE: self.choose_results_folder},
            )
        elif collection.xml_folder:
            session.say(f"The results are kept in {collection.xml_folder}")
        if len(problems) == 1:
            session.notify("problems", str(problems[0]))
        elif problems:
            text = f"{counted(len(problems), 'file')} could not be used, and are left as they are."
            session.notify("problems", text, {"Show which": lambda: show_errors(session.window, text, problems)})

    def _lock(self) -> None:
        session = self._session
        try:
            if session.collection:
                session.collection.lock()
        except InUse:
            if not self._relock.isActive():
                self._relock.start()
                session.notify(
                    "in use",
                    "This folder is also open in another Rastrum window. You can work in both: "
                    "if both change the same page, you are asked which version to keep.",
                )
        else:
            self._relock.stop()
            session.dismiss("in use")

    def _restore_view(self, document: Document) -> None:
        if self._place and self._place[0] == document.entry:
            document.viewpoint, self._place = self._place[1], None

    def _remember_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _remember_place(self) -> None:
        session = self._session
        if session.collection and session.document:
            place = {
                "page": session.document.entry.name,
                "view": asdict(session.viewpoint),
                "order": self._queue.order,
            }
            store(self._session.preferences, _place_key(session.collection), place)


def _place_key(collection: Collection) -> str:
    return f"places/{hashlib.sha256(bytes(collection.root)).hexdigest()[:16]}"


def _read(path: Path, results: dict[str, str], progress: Progress) -> _Opened:
    """`results` names the folder of results for each collection that keeps them apart."""
    collection = Collection.open(path, progress, results.get(str(path)))
    folder, problems = results.get(str(collection.root)), list[RastrumError]()
    if folder and not os.access(folder, os.F_OK):  # as on a drive that is not plugged in
        problems.append(FileError(folder, "held this folder's results and is gone; you see what lies by the scans"))
        collection = Collection.open(path, progress)
    elif folder and path != collection.root:
        collection = Collection.open(path, progress, folder)
    opened = _Opened(collection, Settings(), dict(collection.known_summaries()), [*problems, *collection.problems])
    try:
        opened.settings = collection.read_settings()
    except FileError as error:
        opened.problems.append(error)
    return opened
