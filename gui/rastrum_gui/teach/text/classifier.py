"""The classifier that follows the brush."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal

from rastrum.arrays import Array
from rastrum.errors import FileError, RastrumError
from rastrum.facade.browsing import Entry
from rastrum.facade.teaching import (
    Knn,
    LabelledInk,
    TextCounts,
    TextPrediction,
    awaits_review,
    classify_page,
    feature_importance,
    leave_pages_out,
    page_digest,
    read_examples,
)
from rastrum.progress import Progress
from rastrum_gui.canvas import Picture
from rastrum_gui.session.session import Session
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.split_chooser import SplitChooser
from rastrum_gui.teach.text.palette import LOOKS, colouring
from rastrum_gui.teach.tint import Tint, tinted

MOST_CORRECTED = 6  # pages that teach with no paint on them; every painted page does

_CLASSIFYING, _ASSESSING, _READING, _UNREAD = "classify text", "assess text", "read labelled pages", "unread labels"
_MILLISECONDS_TO_REST = 500


@dataclass(frozen=True)
class Assessment:
    tally: TextCounts | None  # None while no page can be left out
    importance: dict[str, float]


class LiveClassifier(QObject):
    classified = Signal()
    assessed = Signal()
    selected = Signal()

    def __init__(self, session: Session, page_paint: PagePaint) -> None:
        super().__init__(session)
        self.session, self.page_paint = session, page_paint
        self.verdict: TextPrediction | None = None
        self.assessment: Assessment | None = None
        self.fault = ""  # why there is no verdict
        self.look = LOOKS[0]
        self.tint = Tint()
        self.selection: Array = np.zeros(0, int)
        self._is_active = False
        self._pages: dict[Entry, LabelledInk] = {}
        self._ink_key: str | None = None  # what those were measured with
        self.splits = SplitChooser(session)
        self.splits.changed.connect(self._follow_split)
        self._rest = QTimer(self, singleShot=True, interval=_MILLISECONDS_TO_REST)
        self._rest.timeout.connect(self._assess)
        page_paint.changed.connect(self._follow_paint)
        page_paint.leaving.connect(self._keep_page)
        page_paint.settings_changed.connect(self._classify)
        session.page_changed.connect(self._classify)
        session.saved.connect(self._forget_page)
        session.collection_changed.connect(self._forget_pages)

    @property
    def others(self) -> list[LabelledInk]:
        here = self.page_paint.document and self.page_paint.document.entry
        entries = sorted(filter(self.splits.teaches, self._pages), key=lambda each: each.name)
        return [self._pages[entry] for entry in entries if entry != here]

    @property
    def open_page_teaches(self) -> bool:
        return self.page_paint.document is not None and self.splits.teaches(self.page_paint.document.entry)

    @property
    def is_reading(self) -> bool:
        return self.session.tasks.is_running(_READING)

    def set_active(self, is_active: bool) -> None:
        self._is_active = is_active
        if is_active:
            if self._ink_key == self.page_paint.ink_key:
                self._read_pages()
            self._follow_paint()
        else:
            self._rest.stop()
            for key in (_CLASSIFYING, _ASSESSING, _READING):
                self.session.tasks.cancel(key)
            self.session.dismiss(_UNREAD)

    def set_look(self, look: str) -> None:
        self.look = look
        self._classify()

    def select(self, components: Array) -> None:
        self.selection = components
        self.session.canvas.update()
        self.session.refresh_actions()
        self.selected.emit()

    def this_page(self) -> Callable[[], LabelledInk] | None:
        """Return a function, to call off the UI thread, that gives the open page's labels as they are now."""
        document, ink, mask = self.page_paint.document, self.page_paint.ink, self.page_paint.mask
        if document is None or ink is None or mask is None:
            return None
        paint, page = mask.labels, document.page
        return lambda: LabelledInk.of(document.entry.title, ink, paint, page, page_digest(document.scan))

    def _follow_split(self) -> None:
        if self._is_active:
            self._read_pages()

    def _follow_paint(self) -> None:
        ink = self.page_paint.ink
        if self.verdict and (ink is None or ink.descriptors is not self.verdict.example.descriptors):
            self._show(None, None)
            self.select(np.zeros(0, int))
        if self._is_active and ink is not None and self._ink_key != self.page_paint.ink_key:
            self._pages, self._ink_key = {}, self.page_paint.ink_key
            self._read_pages()
        self.session.canvas.update()
        self._classify()

    def _classify(self) -> None:
        ink, document = self.page_paint.ink, self.page_paint.document
        labelled = self.this_page() if self._is_active else None
        if labelled is None or ink is None or document is None:
            return
        others, settings, look, teaches = self.others, self.page_paint.settings, self.look, self.open_page_teaches

        def classify(progress: Progress) -> tuple[TextPrediction, Picture]:
            verdict = classify_page(ink, labelled(), others, settings, teaches)
            progress.check()
            palette, choices = colouring(verdict, look)
            return verdict, tinted(
                ink, (document.scan.width, document.scan.height), palette, choices[ink.pixels.owners]
            )

        self._rest.stop()
        self.session.tasks.cancel(_ASSESSING)
        self.session.run_on_page(classify, lambda result: self._show(*result), _CLASSIFYING, on_error=self._fail)

    def _show(self, verdict: TextPrediction | None, picture: Picture | None, fault: str = "") -> None:
        self.verdict, self.tint.picture, self.fault = verdict, picture, fault
        if verdict:
            self._rest.start()
        self.session.canvas.update()
        self.session.refresh_actions()
        self.classified.emit()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, RastrumError):
            raise error
        self._show(None, None, str(error))

    def _assess(self) -> None:
        verdict, others = self.verdict, self.others
        if verdict is None:
            return

        examples = [verdict.example, *others] if self.open_page_teaches else others

        def assess(progress: Progress) -> Assessment:
            learner = verdict.learner
            tally = leave_pages_out(examples, learner, progress) if learner else None
            importance = feature_importance(verdict.references, learner, progress) if isinstance(learner, Knn) else {}
            return Assessment(tally, importance)

        def take(assessment: Assessment) -> None:
            self.assessment = assessment
            self.assessed.emit()

        self.session.tasks.run(assess, take, _ASSESSING)

    # The other labelled pages

    def _room(self) -> int:
        teaching = (each for entry, each in self._pages.items() if self.splits.teaches(entry))
        return max(0, MOST_CORRECTED - sum(not each.is_painted.any() for each in teaching))

    def _read_pages(self) -> None:
        collection, document, settings = self.session.collection, self.page_paint.document, self.page_paint.settings
        if collection is None or document is None:
            return
        pages, known, room = self._pages, {document.entry, *self._pages}, self._room()
        unreviewed = {entry for entry, summary in self.session.queue.summaries.items() if awaits_review(summary)}
        known |= {entry for entry in collection.entries if not self.splits.teaches(entry)}
        failures: list[FileError] = []

        def read(progress: Progress) -> dict[Entry, LabelledInk]:
            return dict(read_examples(collection, settings, failures.append, progress, room, None, known, unreviewed))

        def take(found: dict[Entry, LabelledInk]) -> None:
            pages.update(found | pages)
            if failures:
                more = f" ({len(failures) - 1:,} more pages failed)" if len(failures) > 1 else ""
                self.session.notify(_UNREAD, f"Labels left out of learning: {failures[0]}{more}")
            self._classify()

        self.session.save_now()
        self.session.tasks.run(read, take, _READING, "Reading the labelled pages")

    def _keep_page(self) -> None:
        document, labelled, pages = self.page_paint.document, self.this_page(), self._pages
        if document is None or labelled is None:
            return
        has_room = pages.pop(document.entry, None) is not None or self._room() > 0

        def take(example: LabelledInk) -> None:
            if example.is_painted.any() or (has_room and example.labels.any()):
                pages[document.entry] = example
                self._classify()

        if self._ink_key == self.page_paint.ink_key:
            self.session.tasks.run(lambda _: labelled(), take)

    def _forget_page(self, entry: Entry) -> None:
        if not self._is_active:
            self._pages.pop(entry, None)

    def _forget_pages(self) -> None:
        self.session.tasks.cancel(_READING)
        self._pages, self._ink_key, self.assessment = {}, None, None
        self.assessed.emit()
