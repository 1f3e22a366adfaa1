"""The words that the Cut panel shows, with what the network and the person say about each."""

from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from rastrum.arrays import Array
from rastrum.errors import RastrumError
from rastrum.facade.browsing import Collection, Entry
from rastrum.facade.teaching import (
    CutAnalysis,
    CutMarks,
    Hybrid,
    MarkedWord,
    analyse_cuts,
    marks_path,
    words_around,
    write_marked,
)
from rastrum.page import Points
from rastrum.progress import Progress
from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.networks import Networks

READING, STUDYING = "read words", "study words"
_WAITING = "Finding the words…"


@dataclass(eq=False)
class QueuedWord:
    """One word of the queue."""

    entry: Entry
    specimen: MarkedWord
    study: CutAnalysis

    @property
    def marks(self) -> CutMarks:
        return self.specimen.marks

    @property
    def cuts(self) -> Array:
        return self.marks.over(self.study.cuts)


class WordQueue(QObject):
    """The open page's words, least sure first. It works only while it is shown, and catches up then."""

    filled = Signal()
    changed = Signal()  # marks or cuts, but not which words there are
    moved = Signal()  # another word or another place in it is chosen

    def __init__(self, session: Session, networks: Networks) -> None:
        super().__init__(session)
        self._session, self._networks = session, networks
        self.words: list[QueuedWord] = []
        self.index = 0
        self.place: float | None = None  # the chosen cut or proposal
        self.parameters = Hybrid()
        self.why_empty = ""  # why there are no words
        self._is_shown = self._is_read = self._is_studied = False
        self._specimens: list[tuple[Entry, MarkedWord]] = []
        # Once a page's marks were read, these count, since its file may still wait to be written.
        self._marked: dict[Entry, dict[Points, MarkedWord]] = {}
        session.collection_changed.connect(self._marked.clear)
        session.page_changed.connect(self._follow_page)
        networks.chosen_changed.connect(self._follow_network)
        self._follow_network()

    @property
    def current(self) -> QueuedWord | None:
        return self.words[self.index] if self.words else None

    def set_shown(self, is_shown: bool) -> None:
        self._is_shown = is_shown
        self._catch_up()

    def set_parameters(self, parameters: Hybrid) -> None:
        self.parameters, self._is_studied = parameters, False
        self._catch_up()

    def go_to(self, index: int) -> None:
        if 0 <= index < len(self.words):
            word, self.index = self.words[index], index
            self.choose(float(word.cuts[0]) if len(word.cuts) else None)

    def choose(self, place: float | None) -> None:
        self.place = place
        self.moved.emit()

    def mark(self, label: str, marks: CutMarks) -> None:
        """Give the current word these marks, as a step of undo."""
        word, document, collection = self.current, self._session.document, self._session.collection
        if word and document and collection and marks != word.marks:
            keep = partial(self._keep, collection, word.entry)
            document.push(label, partial(keep, replace(word.specimen, marks=marks)), partial(keep, word.specimen))

    def _keep(self, collection: Collection, entry: Entry, specimen: MarkedWord) -> None:
        marked = self._marked[entry]
        marked[specimen.outline] = specimen
        path = marks_path(collection, entry)
        self._session.save_later(path, partial(write_marked, list(marked.values()), path))
        for index, word in enumerate(self.words):
            if (word.entry, word.specimen.outline) == (entry, specimen.outline):
                word.specimen = specimen
                if index != self.index:
                    self.go_to(index)
        self.changed.emit()

    def _follow_page(self) -> None:
        self._is_read, self._specimens = False, []
        self._session.tasks.cancel(READING)
        self._session.tasks.cancel(STUDYING)
        self._fill([], "")
        self._catch_up()

    def _follow_network(self) -> None:
        chosen, settings = self._networks.chosen, self._session.settings
        if chosen and self._networks.is_in_use(chosen):
            self.set_parameters(settings.parameters("cuts"))
        else:
            self.set_parameters(chosen.plan.cutting if chosen else Hybrid())

    def _catch_up(self) -> None:
        if self._is_shown and not self._is_read:
            self._read()
        elif self._is_shown and self._specimens and not self._is_studied:
            self._study()

    def _read(self) -> None:
        session = self._session
        document, collection = session.document, session.collection
        if document is None or collection is None:
            self._fill([], "Open a page to see its words.")
            return
        self._is_read = True
        page, settings, entries = document.page, session.settings, session.entries()
        known = {entry: list(marked.values()) for entry, marked in self._marked.items()}

        def work(progress: Progress) -> list[tuple[Entry, MarkedWord]]:
            opened = document.entry, document.pipeline, page
            return words_around(collection, entries, opened, settings, known, progress)

        def ended() -> None:
            if not self._specimens and self.why_empty == _WAITING:
                self._fill([], "Finding the words was cancelled. Open the page again to go on.")

        self._fill([], _WAITING)
        session.tasks.run(work, self._take, READING, "Finding words", self._fail, on_end=ended)

    def _take(self, specimens: list[tuple[Entry, MarkedWord]]) -> None:
        for entry, specimen in specimens:
            marked = self._marked.setdefault(entry, {})
            if specimen.marks != CutMarks():
                marked.setdefault(specimen.outline, specimen)
        self._specimens, self._is_studied = specimens, False
        if not specimens:
            self._fill([], "This page has no lines with words. Segment it first.")
        self._catch_up()

    def _study(self) -> None:
        chosen, parameters, specimens = self._networks.chosen, self.parameters, self._specimens
        if chosen is None or (network := chosen.network) is None:
            self._fill([], "This network is not trained yet. Choose another, or train it under Networks.")
            return
        self._is_studied = True
        document = self._session.document
        backwards = self._session.settings.right_to_left or bool(document and document.page.right_to_left)
        earlier = {(word.entry, word.specimen.outline): word.study for word in self.words}

        def work(progress: Progress) -> list[QueuedWord]:
            words = []
            for entry, specimen in specimens:
                progress.check()
                before = earlier.get((entry, specimen.outline))
                words.append(
                    QueuedWord(entry, specimen, analyse_cuts(specimen, network, parameters, backwards, before))
                )
            return words

        self._session.tasks.run(work, self._show_studies, STUDYING)

    def _show_studies(self, words: list[QueuedWord]) -> None:
        """Words that are shown keep their order, so that none jumps away under a moving slider."""
        if self.words:
            studies = {(word.entry, word.specimen.outline): word.study for word in words}
            for word in self.words:
                word.study = studies[word.entry, word.specimen.outline]
            self.changed.emit()
            return
        for word in words:
            word.specimen = self._marked[word.entry].get(word.specimen.outline, word.specimen)
        self._fill(sorted(words, key=lambda word: (word.marks.complete, word.study.confidence)), "")

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, RastrumError):
            raise error
        self._fill([], str(error))

    def _fill(self, words: list[QueuedWord], why_empty: str) -> None:
        self.words, self.why_empty, self.index, self.place = words, why_empty, 0, None
        self.filled.emit()
        self.go_to(0)
