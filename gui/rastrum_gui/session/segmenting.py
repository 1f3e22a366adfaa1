"""Segmenting the open page, or many pages in the background, without touching what people have done."""

import logging
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from rastrum.errors import FileError, RastrumError
from rastrum.facade.browsing import (
    Collection,
    Entry,
    Layer,
    Scan,
    Settings,
    is_locked,
    places_in_doubt,
    segment_turned,
    segmenting_milestone,
    should_segment,
    store_result,
    summarise,
    turn_of,
    turned_scan,
)
from rastrum.page import Page, ReviewState
from rastrum.progress import Progress
from rastrum_gui.session.autosave import Autosave
from rastrum_gui.session.document import Document
from rastrum_gui.session.locking import explain_lock
from rastrum_gui.session.pages import OpenPages
from rastrum_gui.session.preferences import recall
from rastrum_gui.session.queue import PageQueue
from rastrum_gui.session.state import SessionState
from rastrum_gui.widgets.messages import counted, show_errors, time_left

if TYPE_CHECKING:
    from rastrum.facade.comparing import Pipeline

PAGE_TASK, FOLDER_TASK = "segment page", "segment folder"

_RETRY_MILLISECONDS = 200  # before merging again into a page that the person was changing
_FEWEST_TO_ESTIMATE = 3  # pages; the first ones also pay for starting the workers
_SAVE_FAILURES_BORNE = 3  # in a row; after that the disk is full or locked, and going on would waste hours

log = logging.getLogger(__name__)


class Segmenter(QObject):
    def __init__(self, session: SessionState, queue: PageQueue, pages: OpenPages, autosave: Autosave) -> None:
        super().__init__(session)
        self._session, self._queue, self._pages, self._autosave = session, queue, pages, autosave
        self._warmed_for: Settings | None = None
        session.document_changed.connect(self._warm_up)

    def _warm_up(self) -> None:
        """A page without lines is likely to be segmented next. What fails here is named when it is."""
        document, settings = self._session.document, self._session.settings

        def load(_: Progress) -> None:
            from rastrum.facade.segmenting import warm_up

            warm_up(settings)

        if document and not document.page.regions and settings != self._warmed_for:
            self._warmed_for = settings
            self._session.tasks.run(load, on_error=lambda _: None)

    def segment_page(self) -> None:
        session, document, settings = self._session, self._session.document, self._session.settings
        if document is None or document.entry != self._queue.current:  # the page that is meant is not shown yet
            return
        if document.page.state is ReviewState.APPROVED:
            session.say("This page is approved, so it stays as it is. Withdraw the approval to segment it again.")
            return
        if is_locked(document.page):
            explain_lock(session, document)
            return
        layers: list[Layer] = []
        turn = turn_of(document.page)
        saved = session.saver.barrier()  # paint is read from its file

        def segment(progress: Progress) -> Page:
            settings.check()
            saved.result()
            if turn is None:
                return document.pipeline.segment(settings, progress, layers)
            return segment_turned(turned_scan(document.scan, turn), settings, document.pipeline.paint, progress)

        def report() -> None:
            if document is session.document:
                session.canvas.set_layers(layers, visible=False)
            doubtful = len(places_in_doubt(document.page))
            to_check = f", {counted(doubtful, 'place')} to check" if doubtful else ""
            session.say(f"{document.entry.title}: {counted(len(document.page.lines), 'line')}{to_check}.")

        task = session.tasks.run(
            segment, lambda fresh: self.deliver(document.entry, fresh, settings, report), PAGE_TASK, "Segmenting"
        )
        session.pending.hold_approval(task)

    def segment_folder(self, entries: Iterable[Entry] | None = None) -> None:
        session = self._session
        if session.collection is None:
            return
        only_empty = entries is None
        chosen = self.without_lines() if entries is None else list(entries)
        cores = max(0, recall(session.preferences, "cores", int)) or None
        run = _FolderRun(session, self, session.collection, session.settings, chosen, only_empty, cores)
        session.dismiss(FOLDER_TASK)
        session.save_now()  # paint is read from its files
        session.tasks.run(run.work, key=FOLDER_TASK, label="Segmenting", on_end=run.report)

    def without_lines(self) -> list[Entry]:
        """Return the pages that may still be empty, in the order in which the person will come to them."""
        queue = self._queue
        known = queue.summaries
        return [
            entry
            for entry in dict.fromkeys([*queue.from_here(), *queue.entries])
            if entry not in known or should_segment(known[entry], only_empty=True)
        ]

    def deliver(self, entry: Entry, fresh: Page, settings: Settings, then: Callable[[], object] = lambda: None) -> None:
        """Merge a result into its page: as a step of undo if the page is in memory, or else into its file."""
        session, collection = self._session, self._session.collection
        if collection is None or collection.entry(entry.name) != entry:
            return
        if document := self._pages.documents.get(entry):
            base = document.page
            again = partial(self.deliver, entry, fresh, settings, then)
            task = session.tasks.run(
                lambda progress: _merge(base, fresh, settings, lambda: document.pipeline, progress),
                partial(self._apply, document, base, again, then),
                label="Merging the result",
            )
            session.pending.hold_approval(task)
        else:
            session.tasks.run(partial(_store, collection, entry, fresh, settings), partial(self.note_stored, entry))

    def is_in_memory(self, entry: Entry) -> bool:
        return entry in self._pages.documents

    def note_failed(self, entry: Entry, error: FileError) -> None:
        self._queue.set_error(entry, str(error))

    def note_stored(self, entry: Entry, page: Page) -> None:
        self._queue.learn({entry: summarise(page)})
        self._session.saved.emit(entry)
        self._pages.catch_up([entry])
        self._autosave.look_at_file()  # the page may have been opened while it was being written

    def _apply(
        self, document: Document, base: Page, again: Callable[[], object], then: Callable[[], object], merged: Page
    ) -> None:
        session = self._session
        is_in_hand = document is session.document and (session.canvas.is_dragging or document.shown_page is not base)
        if is_in_hand or document.page is not base or self._pages.documents.get(document.entry) is not document:
            QTimer.singleShot(_RETRY_MILLISECONDS, self, again)
            return
        if document is not session.document:
            document.rest()
        document.milestone = segmenting_milestone(base, merged)
        document.edit("Segment", merged, by_person=False)
        self._queue.learn({document.entry: summarise(document.file.signed(merged))})  # also the open page moves
        then()


@dataclass
class _FolderRun:
    session: SessionState
    segmenter: Segmenter
    collection: Collection
    settings: Settings
    entries: list[Entry]
    only_empty: bool
    cores: int | None
    done: int = 0
    passed_over: int = 0
    failures: list[RastrumError] = field(default_factory=list)

    def work(self, progress: Progress) -> None:
        from rastrum.facade.segmenting import paints_of, segment_scans

        self.settings.check()
        in_hand: dict[Scan, Entry] = {}
        began, unsaved = time.monotonic(), 0
        progress(0, f"0 of {len(self.entries):,}")
        scans, paints = self._scans(in_hand, progress), paints_of(self.collection)
        for scan, result in segment_scans(
            scans, self.settings, self.cores, low_priority=True, progress=progress, paints=paints
        ):
            entry = in_hand.pop(scan)
            if isinstance(result, FileError):
                self._fail(entry, result)
            else:
                unsaved = 0 if self._keep(entry, result, progress) else unsaved + 1
                if unsaved >= _SAVE_FAILURES_BORNE:
                    return
            handled, total = self.done + len(self.failures), len(self.entries) - self.passed_over
            left = (
                time_left((time.monotonic() - began) / handled * (total - handled))
                if handled >= _FEWEST_TO_ESTIMATE
                else ""
            )
            progress(handled / total, f"{handled:,} of {total:,}{left and ', '}{left}")

    def report(self) -> None:
        session, failures = self.session, list(self.failures)
        if session.collection is not self.collection:
            return
        rest = len(self.entries) - self.done - self.passed_over - len(failures)
        text = f"Segmented {counted(self.done, 'page')}" + (f"; {rest:,} not done." if rest else ".")
        session.say(text)
        if len(failures) == 1:
            session.notify(FOLDER_TASK, f"{text} One failed: {failures[0]}")
        elif failures:
            text += f" {len(failures):,} failed, and their files are left as they are."
            session.notify(FOLDER_TASK, text, {"Show which": lambda: show_errors(session.window, text, failures)})

    def _scans(self, in_hand: dict[Scan, Entry], progress: Progress) -> Iterator[Scan]:
        for entry in self.entries:
            progress.check()
            summary = self.collection.summary(entry)
            if not should_segment(summary, self.only_empty):
                self.passed_over += 1
                continue
            try:
                scan = entry.scan()
                if summary.error:
                    entry.read(scan)  # raises it, before any work is spent on the page
            except FileError as error:
                self._fail(entry, error)
            else:
                scan = scan if summary.turn is None else turned_scan(scan, summary.turn)
                in_hand[scan] = entry
                yield scan

    def _keep(self, entry: Entry, fresh: Page, progress: Progress) -> bool:
        """Return False if the disk refused the page."""
        segmenter = self.segmenter
        if segmenter.is_in_memory(entry):
            self._post(lambda: segmenter.deliver(entry, fresh, self.settings))
        else:
            try:
                page = _store(self.collection, entry, fresh, self.settings, progress)
            except FileError as error:
                self._fail(entry, error)
                return not isinstance(error.__cause__, OSError)
            self._post(lambda: segmenter.note_stored(entry, page))
        self.done += 1
        return True

    def _fail(self, entry: Entry, error: FileError) -> None:
        log.warning("%s", error)
        self.failures.append(error)
        self._post(lambda: self.segmenter.note_failed(entry, error))

    def _post(self, call: Callable[[], object]) -> None:
        self.session.tasks.post(lambda: self.session.collection is self.collection and call())


def _merge(
    page: Page, fresh: Page, settings: Settings, get_pipeline: Callable[[], "Pipeline"], progress: Progress
) -> Page:
    from rastrum.facade.segmenting import merge_result

    return merge_result(page, fresh, settings, get_pipeline, progress)


def _store(collection: Collection, entry: Entry, fresh: Page, settings: Settings, progress: Progress) -> Page:
    from rastrum.facade.comparing import Pipeline
    from rastrum.facade.segmenting import paint_of

    def pipeline() -> Pipeline:
        return Pipeline(file.scan, paint=paint_of(collection, entry))

    file = collection.open_page(entry)
    return file.signed(store_result(file, lambda page: _merge(page, fresh, settings, pipeline, progress)))
