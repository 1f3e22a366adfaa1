"""The classifier that follows the brush."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QTimer, Signal

from rastrum.arrays import Array
from rastrum.collection import Entry
from rastrum.errors import FileError, RastrumError
from rastrum.page import ReviewState
from rastrum.progress import Progress
from rastrum.text.knn import Knn
from rastrum.training.text.assessment import Tally, feature_importance, leave_pages_out
from rastrum.training.text.examples import Example, read_examples
from rastrum.training.text.fitting import Verdict, judge_page
from rastrum_gui.canvas import Picture
from rastrum_gui.desk import Desk
from rastrum_gui.teach.easel import Easel
from rastrum_gui.teach.text.palette import LOOKS, colouring
from rastrum_gui.teach.tint import Tint, tinted

MOST_CORRECTED = 6  # pages that teach with no paint on them; every painted page does

_JUDGING, _ASSESSING, _READING, _UNREAD = "judge text", "assess text", "read labelled pages", "unread labels"
_MILLISECONDS_TO_REST = 500


@dataclass(frozen=True)
class Assessment:
    tally: Tally | None  # None while no page can be left out
    importance: dict[str, float]


class Pupil(QObject):
    judged = Signal()
    assessed = Signal()
    selected = Signal()

    def __init__(self, desk: Desk, easel: Easel) -> None:
        super().__init__(desk)
        self.desk, self.easel = desk, easel
        self.verdict: Verdict | None = None
        self.assessment: Assessment | None = None
        self.fault = ""  # why there is no verdict
        self.look = LOOKS[0]
        self.tint = Tint()
        self.selection: Array = np.zeros(0, int)
        self._is_attending = False
        self._pages: dict[Entry, Example] = {}
        self._ink_key: str | None = None  # what those were measured with
        self._rest = QTimer(self, singleShot=True, interval=_MILLISECONDS_TO_REST)
        self._rest.timeout.connect(self._assess)
        easel.changed.connect(self._follow_easel)
        easel.leaving.connect(self._keep_page)
        easel.settings_changed.connect(self._judge)
        desk.page_changed.connect(self._judge)
        desk.saved.connect(self._forget_page)
        desk.collection_changed.connect(self._forget_pages)

    @property
    def others(self) -> list[Example]:
        here = self.easel.document and self.easel.document.entry
        return [self._pages[entry] for entry in sorted(self._pages, key=lambda each: each.name) if entry != here]

    @property
    def is_reading(self) -> bool:
        return self.desk.tasks.is_running(_READING)

    def attend(self, is_attending: bool) -> None:
        self._is_attending = is_attending
        if is_attending:
            if self._ink_key == self.easel.ink_key:
                self._read_pages()
            self._follow_easel()
        else:
            self._rest.stop()
            for key in (_JUDGING, _ASSESSING, _READING):
                self.desk.tasks.cancel(key)
            self.desk.dismiss(_UNREAD)

    def set_look(self, look: str) -> None:
        self.look = look
        self._judge()

    def select(self, components: Array) -> None:
        self.selection = components
        self.desk.canvas.update()
        self.desk.refresh_actions()
        self.selected.emit()

    def this_page(self) -> Callable[[], Example] | None:
        """Return a function, to call off the UI thread, that gives the open page's labels as they are now."""
        document, ink, painting = self.easel.document, self.easel.ink, self.easel.painting
        if document is None or ink is None or painting is None:
            return None
        return partial(Example.of, document.entry.title, ink, painting.labels, document.page)

    def _follow_easel(self) -> None:
        ink = self.easel.ink
        if self.verdict and (ink is None or ink.measures is not self.verdict.example.measures):
            self._show(None, None)
            self.select(np.zeros(0, int))
        if self._is_attending and ink is not None and self._ink_key != self.easel.ink_key:
            self._pages, self._ink_key = {}, self.easel.ink_key
            self._read_pages()
        self.desk.canvas.update()
        self._judge()

    def _judge(self) -> None:
        ink, document = self.easel.ink, self.easel.document
        labelled = self.this_page() if self._is_attending else None
        if labelled is None or ink is None or document is None:
            return
        others, settings, look = self.others, self.easel.settings, self.look

        def judge(progress: Progress) -> tuple[Verdict, Picture]:
            verdict = judge_page(ink, labelled(), others, settings)
            progress.check()
            palette, choices = colouring(verdict, look)
            return verdict, tinted(
                ink, (document.scan.width, document.scan.height), palette, choices[ink.pixels.owners]
            )

        self._rest.stop()
        self.desk.tasks.cancel(_ASSESSING)
        self.desk.run_on_page(judge, lambda result: self._show(*result), _JUDGING, on_error=self._fail)

    def _show(self, verdict: Verdict | None, picture: Picture | None, fault: str = "") -> None:
        self.verdict, self.tint.picture, self.fault = verdict, picture, fault
        if verdict:
            self._rest.start()
        self.desk.canvas.update()
        self.desk.refresh_actions()
        self.judged.emit()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, RastrumError):
            raise error
        self._show(None, None, str(error))

    def _assess(self) -> None:
        verdict, others = self.verdict, self.others
        if verdict is None:
            return

        def assess(progress: Progress) -> Assessment:
            learner = verdict.learner
            tally = leave_pages_out([verdict.example, *others], learner, progress) if learner else None
            importance = feature_importance(verdict.references, learner, progress) if isinstance(learner, Knn) else {}
            return Assessment(tally, importance)

        def take(assessment: Assessment) -> None:
            self.assessment = assessment
            self.assessed.emit()

        self.desk.tasks.run(assess, take, _ASSESSING)

    # The other labelled pages

    def _room(self) -> int:
        return max(0, MOST_CORRECTED - sum(not each.is_painted.any() for each in self._pages.values()))

    def _read_pages(self) -> None:
        collection, document, settings = self.desk.collection, self.easel.document, self.easel.settings
        if collection is None or document is None:
            return
        pages, known, room = self._pages, {document.entry, *self._pages}, self._room()
        # Other tools' ground truth counts as segmented too, but has no doubts.
        unreviewed = {
            entry
            for entry, summary in self.desk.queue.summaries.items()
            if summary.state == ReviewState.SEGMENTED and summary.expected_corrections
        }
        failures: list[FileError] = []

        def read(progress: Progress) -> dict[Entry, Example]:
            return dict(read_examples(collection, settings, failures.append, progress, room, None, known, unreviewed))

        def take(found: dict[Entry, Example]) -> None:
            pages.update(found | pages)
            if failures:
                more = f" ({len(failures) - 1:,} more pages failed)" if len(failures) > 1 else ""
                self.desk.notify(_UNREAD, f"Labels left out of learning: {failures[0]}{more}")
            self._judge()

        self.desk.save_now()
        self.desk.tasks.run(read, take, _READING, "Reading the labelled pages")

    def _keep_page(self) -> None:
        document, labelled, pages = self.easel.document, self.this_page(), self._pages
        if document is None or labelled is None:
            return
        has_room = pages.pop(document.entry, None) is not None or self._room() > 0

        def take(example: Example) -> None:
            if example.is_painted.any() or (has_room and example.labels.any()):
                pages[document.entry] = example
                self._judge()

        if self._ink_key == self.easel.ink_key:
            self.desk.tasks.run(lambda _: labelled(), take)

    def _forget_page(self, entry: Entry) -> None:
        if not self._is_attending:
            self._pages.pop(entry, None)

    def _forget_pages(self) -> None:
        self.desk.tasks.cancel(_READING)
        self._pages, self._ink_key, self.assessment = {}, None, None
        self.assessed.emit()
