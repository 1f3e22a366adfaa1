"""The pages of the collection: what is known of each, which are listed, and in what order."""

import time
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from enum import StrEnum

from PySide6.QtCore import QObject, QStringListModel, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from rastrum.facade.browsing import IMPORTED, SKIPPED, Entry, PageSummary, review_rank, status_of
from rastrum.page import ReviewState
from rastrum.progress import Progress
from rastrum_gui.session.state import SessionState

UNREADABLE = "unreadable"
STATUSES = (*map(str, ReviewState), IMPORTED, SKIPPED, UNREADABLE)

_SECONDS_BETWEEN_BATCHES = 1.0
_RELIST_MILLISECONDS = 300  # between looks at whether a drag has ended


class Order(StrEnum):
    NAME = "By name"
    WORST = "Worst first"
    CHANGED = "Last changed"


class PageQueue(QObject):
    """A page that the person edits keeps its place until it is left, so that "next" stays next."""

    counts_changed = Signal()
    current_changed = Signal()
    selection_changed = Signal()

    def __init__(self, session: SessionState) -> None:
        super().__init__(session)
        self._session = session
        self.rows: list[Entry] = []
        self.listing = QStringListModel(self)  # the rows' titles; a view would ask a model in Python 10,000 times
        self.current: Entry | None = None  # open, being opened, or unreadable
        self.selected: list[Entry] = []  # for a command on several pages; two or more, or none
        self.order = Order.NAME
        self.statuses: frozenset[str] = frozenset()  # those listed; none means all
        self.counts: Counter[str] = Counter()
        self.summaries: dict[Entry, PageSummary] = {}
        self.errors: dict[Entry, str] = {}
        self._placed: dict[Entry, PageSummary] = {}  # what each page is sorted and filtered by
        self._behind: tuple[Entry, PageSummary] | None = None  # the page before this one, as it was placed then
        self._found: set[Entry] | None = None
        self._wanted = ""
        self._row_of: dict[Entry, int] = {}
        self._later = QTimer(self, singleShot=True, interval=_RELIST_MILLISECONDS)
        self._later.timeout.connect(self._list_at_rest)
        self._later.timeout.connect(self.counts_changed)

    @property
    def entries(self) -> tuple[Entry, ...]:
        return self._session.collection.entries if self._session.collection else ()

    def row_of(self, entry: Entry | None) -> int | None:
        return self._row_of.get(entry) if entry else None

    def error_of(self, entry: Entry) -> str:
        summary = self.summaries.get(entry)
        return self.errors.get(entry) or str((summary and summary.error) or "")

    def status(self, entry: Entry, summaries: Mapping[Entry, PageSummary] | None = None) -> str:
        """Return one of STATUSES, or nothing while the page's file has not been read."""
        summary = (self.summaries if summaries is None else summaries).get(entry)
        if (summary and summary.error) or (self.errors and entry in self.errors):
            return UNREADABLE
        return status_of(summary) if summary else ""

    def neighbour(self, step: int) -> Entry | None:
        if step == -1 and self._behind:
            return self._behind[0]
        row = self.row_of(self.current)
        row = 0 if row is None else row + step
        return self.rows[row] if 0 <= row < len(self.rows) else None

    def from_here(self) -> list[Entry]:
        """Return the listed pages from the current one on, and then those before it."""
        row = self.row_of(self.current) or 0
        return self.rows[row:] + self.rows[:row]

    def next_to_review(self) -> Entry | None:
        done = (ReviewState.APPROVED, SKIPPED, UNREADABLE)
        return next((each for each in self.from_here() if each != self.current and self.status(each) not in done), None)

    def start(self, known: Mapping[Entry, PageSummary]) -> None:
        """List the session's collection as the cache knows it."""
        self.summaries, self.errors, self.current = dict(known), {}, None
        self.statuses, self._found, self._wanted = frozenset(), None, ""
        self._count()
        self.arrange()
        self._session.tasks.cancel("search")

    def survey(self, should_wait: Callable[[], bool]) -> None:
        """Read in the background the pages that the cache does not know."""
        collection, tasks = self._session.collection, self._session.tasks
        entries = [entry for entry in self.entries if entry not in self.summaries]
        if collection is None or not entries:
            return

        def take(batch: dict[Entry, PageSummary]) -> None:
            if collection is self._session.collection:
                self.learn({entry: summary for entry, summary in batch.items() if entry not in self.summaries})

        def read(progress: Progress) -> dict[Entry, PageSummary]:
            batch, sent_at = {}, time.monotonic()
            for done, entry in enumerate(entries):
                progress(done / len(entries))
                while should_wait():  # the page that someone waits for goes first
                    progress.check()
                    time.sleep(0.02)
                batch[entry] = collection.summary(entry)
                if time.monotonic() - sent_at > _SECONDS_BETWEEN_BATCHES:
                    tasks.post(lambda batch=batch: take(batch))  # type: ignore[misc]
                    batch, sent_at = {}, time.monotonic()
            return batch

        def finish(batch: dict[Entry, PageSummary]) -> None:
            take(batch)
            if self._wanted:  # the search has not seen these pages' text
                self.search(self._wanted)

        tasks.run(read, finish, "survey", "Reading the pages")

    def set_current(self, entry: Entry | None) -> None:
        left, behind, is_next = self.current, self._behind, entry is not None and entry == self.neighbour(1)
        if entry != left:
            self.current, self._behind = entry, None
            self.select([])
            placed = self._placed.get(left) if left else None
            moved = {left: self.summaries[left]} if left and placed and placed != self.summaries[left] else {}
            if moved and left and placed and is_next and self._goes_by_summaries:
                self._behind = left, placed  # so that "previous" leads back, wherever the page goes now
            self._place(moved | dict([behind] if behind and behind[0] == entry else []))
        self.current_changed.emit()

    def select(self, entries: Iterable[Entry]) -> None:
        wanted = set(entries)
        selected = [entry for entry in self.rows if entry in wanted] if len(wanted) > 1 else []
        selected = selected if len(selected) > 1 else []
        if selected != self.selected:
            self.selected = selected
            self.selection_changed.emit()

    def learn(self, summaries: Mapping[Entry, PageSummary], keep_place: bool = False) -> None:
        news = {entry: summary for entry, summary in summaries.items() if summary != self.summaries.get(entry)}
        for entry, summary in news.items():
            self.counts[self.status(entry)] -= 1
            self.summaries[entry] = summary
            self.counts[self.status(entry)] += 1
        self._place({each: new for each, new in summaries.items() if not keep_place or each not in self._placed})
        if news:
            self.counts_changed.emit()

    @property
    def _goes_by_summaries(self) -> bool:
        return bool(self.statuses) or self.order is not Order.NAME

    def _place(self, summaries: Mapping[Entry, PageSummary]) -> None:
        if any(summary != self._placed.get(entry) for entry, summary in summaries.items()):
            self._placed.update(summaries)
            if self._goes_by_summaries:
                self._list_at_rest()

    def set_error(self, entry: Entry, cause: str) -> None:
        """Mark a page as unreadable, or with no cause as readable again."""
        is_listed = self._session.collection and self._session.collection.entry(entry.name) == entry
        if is_listed and cause != self.errors.get(entry, ""):
            self.counts[self.status(entry)] -= 1
            self.errors.pop(entry, None)
            self.errors.update({entry: cause} if cause else {})
            self.counts[self.status(entry)] += 1
            self.counts_changed.emit()

    def arrange(self, order: Order | None = None, statuses: frozenset[str] | None = None) -> None:
        self.order = order or self.order
        self.statuses = self.statuses if statuses is None else statuses
        self._placed, self._behind = dict(self.summaries), None
        self._list()
        self.counts_changed.emit()

    def search(self, text: str) -> None:
        """List only the pages with this text in their name, their transcription, their notes or their editor's name."""
        collection = self._session.collection
        self._session.tasks.cancel("search")
        self._wanted = text = text.strip()
        if collection and text:
            self._session.flushing.emit()
            saved = self._session.saver.barrier()

            def find(_: Progress) -> set[Entry]:
                saved.result()
                return set(collection.search(text))

            self._session.tasks.run(find, self._narrow, "search", "Searching")
        elif self._found is not None:
            self._narrow(None)

    def _narrow(self, found: set[Entry] | None) -> None:
        self._found = found
        self.arrange()

    def _list_at_rest(self) -> None:
        """Sorting a long list takes several frames, so it waits for the end of a drag."""
        if QGuiApplication.mouseButtons() == Qt.MouseButton.NoButton:
            self._list()
        else:
            self._later.start()

    def _list(self) -> None:
        rows = [entry for entry in self.entries if self._found is None or entry in self._found]
        if self.statuses:
            rows = [entry for entry in rows if self.status(entry, self._placed) in self.statuses]
        if self.order is Order.WORST:
            rows.sort(key=lambda entry: review_rank(self._placed.get(entry)))
        elif self.order is Order.CHANGED:
            rows.sort(key=lambda entry: -self._placed[entry].edited_at if entry in self._placed else 0)
        if rows != self.rows:
            self.rows, self._row_of = rows, {entry: row for row, entry in enumerate(rows)}
            self.listing.setStringList([entry.title for entry in rows])
            self.select(self.selected)

    def _count(self) -> None:
        self.counts = Counter(map(self.status, self.entries))
