"""Turning pages. Neighbours are loaded ahead, and recently edited pages keep their undo."""

import logging
from collections import OrderedDict
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from rastrum.errors import RastrumError
from rastrum.facade.browsing import Collection, DamagedPage, Entry, PageFile, examine
from rastrum.progress import Progress
from rastrum_gui.canvas import Picture
from rastrum_gui.session.document import Document
from rastrum_gui.session.queue import PageQueue
from rastrum_gui.session.state import SessionState
from rastrum_gui.widgets.messages import counted, describe_error

PAGES_WITH_UNDO = 40
_LARGEST_LOADED_AHEAD = 120_000_000  # pixels; decoding two larger scans at once could take all memory
_LANES = 3  # loads at a time, however fast the pages are turned

log = logging.getLogger(__name__)


class OpenPages(QObject):
    loaded = Signal(object)  # a new Document

    def __init__(self, session: SessionState, queue: PageQueue) -> None:
        super().__init__(session)
        self._session, self._queue = session, queue
        self.documents: OrderedDict[Entry, Document] = OrderedDict()  # the last seen comes last
        self._with_pixels: set[Entry] = set()
        self._loading: set[Entry] = set()
        self._bad_neighbours: set[Entry] = set()
        session.settings_changed.connect(self._follow_direction)

    @property
    def is_opening(self) -> bool:
        """Whether the person is waiting for a page."""
        return self._queue.current in self._loading

    def go_to(self, entry: Entry) -> None:
        self._session.pending.after(partial(self._go_to, entry))

    def _go_to(self, entry: Entry) -> None:
        self._queue.set_current(entry)
        self._bad_neighbours.clear()
        self._advance()

    def go_by(self, step: int) -> None:
        if entry := self._queue.neighbour(step):
            self.go_to(entry)
        elif self._queue.rows:
            self._session.say(f"This is the {'last' if step > 0 else 'first'} page of the list.")

    def reload(self, entry: Entry) -> None:
        """Forget the page, and read it again if it is the one that is open."""
        if document := self.documents.get(entry):
            self._forget(document)
        self._advance()

    def catch_up(self, entries: Iterable[Entry]) -> None:
        """Read again those of these pages that were opened while their files were being written."""
        for entry in entries:
            if (document := self.documents.get(entry)) and document.is_untouched and document.file.has_changed():
                self.reload(entry)

    def clear(self) -> None:
        self._queue.set_current(None)
        self._session.set_document(None)
        self._loading.clear()
        for document in list(self.documents.values()):
            self._forget(document)

    def _advance(self) -> None:
        """Show the current page if it is ready, and load whichever is wanted next."""
        session, entry = self._session, self._queue.current
        if entry is None:
            return
        document = self.documents.get(entry)
        if document and document is not session.document and document.is_untouched and document.file.has_changed():
            self._forget(document)
        if entry not in self._with_pixels:
            self._load(entry, f"Opening {entry.title}")
            return
        self.documents.move_to_end(entry)
        left = session.document
        session.set_document(self.documents[entry])
        if left and left is not session.document:
            left.rest()
        neighbours = [each for each in (self._queue.neighbour(1), self._queue.neighbour(-1)) if each]
        self._trim({entry, *neighbours})
        scan = self.documents[entry].scan
        if not self._loading and scan.width * scan.height <= _LARGEST_LOADED_AHEAD:
            missing = (each for each in neighbours if each not in self._with_pixels | self._bad_neighbours)
            if ahead := next(missing, None):
                self._load(ahead)

    def _load(self, entry: Entry, label: str = "") -> None:
        collection = self._session.collection
        if collection is None or entry in self._loading or len(self._loading) >= _LANES:
            return
        self._loading.add(entry)
        kept = self.documents.get(entry)
        self._session.tasks.run(
            partial(_read, collection, entry, kept.file if kept else None),
            lambda read: self._take(collection, *read),
            label=label,
            on_error=partial(self._fail, collection, entry),
            on_end=partial(self._end_load, collection, entry),
        )

    def _take(self, collection: Collection, file: PageFile, picture: Picture) -> None:
        if collection is not self._session.collection:
            return
        entry = file.entry
        self._loading.discard(entry)
        if entry not in self.documents and file.has_changed():  # while its scan was being decoded
            self._advance()
            return
        self._with_pixels.add(entry)
        self._queue.set_error(entry, "")
        if entry in self.documents:
            self.documents[entry].picture = picture
        else:
            self.documents[entry] = Document(file, picture, collection)
            self._follow_direction()
            self.loaded.emit(self.documents[entry])
        self._advance()

    def _fail(self, collection: Collection, entry: Entry, error: Exception) -> None:
        session = self._session
        if collection is not session.collection:
            return
        log.warning("%s cannot be opened", entry.name, exc_info=None if isinstance(error, RastrumError) else error)
        self._loading.discard(entry)
        self._queue.set_error(entry, describe_error(error))
        if entry == self._queue.current:
            session.set_document(None)
            offer = partial(self._offer_ways_on, entry, describe_error(error))
            session.tasks.run(lambda _: examine(entry, collection.history(entry)), offer, "examine")
        else:
            self._bad_neighbours.add(entry)
            self._advance()

    def _offer_ways_on(self, entry: Entry, cause: str, damaged: DamagedPage | None) -> None:
        if entry != self._queue.current or self._session.document:
            return
        if damaged is None:
            self._show_problem(entry, "This page cannot be opened", f"{cause}\n\nThe file is left as it is.")
            return
        choices = {"Start afresh": partial(self._recover, entry, damaged.start_afresh)}
        offer = "Its history holds no version that can be read. You can start afresh, with an empty page."
        if version := damaged.last_good:
            choices = {"Restore the last good version": partial(self._recover, entry, damaged.restore), **choices}
            when = f"{version.time.day} {version.time:%b %Y, %H:%M}"
            offer = f"Its history holds the page as it was on {when}, with {counted(damaged.lines, 'line')}."
        self._show_problem(
            entry, "This page's file is damaged", f"{cause}\n\n{offer} The damaged file is kept.", choices
        )

    def _recover(self, entry: Entry, recover: Callable[[], Path]) -> None:
        def go_on(kept: Path) -> None:
            self._session.notify("recovered", f"The damaged file is kept as {kept}.")
            self.reload(entry)

        if not self._session.tasks.is_running("recover"):
            self._session.tasks.run(lambda _: recover(), go_on, "recover", f"Recovering {entry.title}")

    def _follow_direction(self) -> None:
        for document in self.documents.values():
            document.follow_direction(self._session.settings.right_to_left)

    def _end_load(self, collection: Collection, entry: Entry) -> None:
        if collection is self._session.collection and entry in self._loading:  # it was cancelled
            self._loading.discard(entry)
            if entry == self._queue.current:
                self._show_problem(entry, "This page was not opened", f"Opening {entry.title} was cancelled.")

    def _show_problem(self, entry: Entry, title: str, text: str, first: dict[str, Any] | None = None) -> None:
        session = self._session
        session.set_document(None)
        choices = {"Next page": lambda: self.go_by(1)} if self._queue.neighbour(1) else {}
        session.problem_shown.emit(title, text, (first or {}) | choices | {"Try again": lambda: self.reload(entry)})

    def _trim(self, near: set[Entry]) -> None:
        spare = len(self.documents) - PAGES_WITH_UNDO
        for entry, document in list(self.documents.items()):
            if entry in near:
                continue
            if (document.is_untouched or spare > 0) and not self._session.saver.holds(document):
                self._forget(document)
                spare -= 1
            elif entry in self._with_pixels:
                self._with_pixels.remove(entry)
                document.picture = document.picture.smallest()

    def _forget(self, document: Document) -> None:
        del self.documents[document.entry]
        self._with_pixels.discard(document.entry)
        if document is self._session.document:
            self._session.set_document(None)
        document.close()


def _read(collection: Collection, entry: Entry, file: PageFile | None, _: Progress) -> tuple[PageFile, Picture]:
    file = file or collection.open_page(entry)
    return file, Picture.from_scan(file.scan)
