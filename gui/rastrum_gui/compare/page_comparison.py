"""Running the contenders on the open page, and keeping what the panes show up to date."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from rastrum.facade.browsing import Scan
from rastrum.facade.comparing import LETTERS, Contender, ContenderRun, PageComparer, Pipeline
from rastrum.progress import Progress
from rastrum_gui.compare.drawings import VerdictDrawing, draw_verdict
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import describe_error

TOGETHER = "together"  # the key of the difference view's drawing; the others go by their contender's letter

_PREPARING, _DRAWING = "compare: page", "compare: drawings"


class PageComparison(QObject):
    """A contender runs again only when it has changed, and a newer run cancels the one before."""

    changed = Signal()

    def __init__(self, session: Session, setup: ComparisonSetup) -> None:
        super().__init__(session)
        self._session, self._setup = session, setup
        self.is_on = False
        self.as_one = False
        self.uses_truth = True
        self.shows_work = False
        self.runner: PageComparer | None = None
        self.fault = ""  # why nothing can be run on this page
        self.done: dict[str, ContenderRun] = {}
        self.drawings: dict[str, VerdictDrawing] = {}
        self._pipeline: Pipeline | None = None
        self._subject: tuple[object, ...] = ()
        self._asked: dict[str, tuple[Contender, bool]] = {}
        setup.changed.connect(self._follow)
        session.page_changed.connect(self._follow)

    @property
    def is_scored(self) -> bool:
        return bool(self.uses_truth and self.runner and not self.runner.lack)

    def is_working(self, letter: str) -> bool:
        return any(map(self._session.tasks.is_running, (_PREPARING, ("compare", letter))))

    def switch(self, is_on: bool) -> None:
        self.is_on = is_on
        self._follow()

    def set_view(self, as_one: bool, uses_truth: bool) -> None:
        self.as_one, self.uses_truth = as_one, uses_truth
        self._draw()

    def show_work(self, shows_work: bool) -> None:
        self.shows_work = shows_work
        self._follow()

    def _follow(self) -> None:
        session, stage = self._session, self._setup.stage
        collection, document = session.collection, session.document
        subject = (document, stage, document.page) if self.is_on and collection and document else ()
        if subject != self._subject:
            self._forget(subject)
            if subject and collection and document:
                make = partial(
                    PageComparer, collection, document.entry, self._pipeline_for(document.scan), document.page, stage
                )
                session.run_on_page(lambda _: make(), self._take_runner, _PREPARING, on_error=self._fail)
        elif self.runner:
            self._run_changed(self.runner)
        self.changed.emit()

    def _pipeline_for(self, scan: Scan) -> Pipeline:
        """Not the document's own, which obeys paint: a contender must see the scan alone, as in a run."""
        if self._pipeline is None or self._pipeline.scan is not scan:
            self._pipeline = Pipeline(scan)
        return self._pipeline

    def _forget(self, subject: tuple[object, ...]) -> None:
        for key in (_PREPARING, _DRAWING, *(("compare", letter) for letter in LETTERS)):
            self._session.tasks.cancel(key)
        self._subject, self.runner, self.fault = subject, None, ""
        self.done, self.drawings, self._asked = {}, {}, {}
        self._pipeline = self._pipeline if subject else None

    def _take_runner(self, runner: PageComparer) -> None:
        self.runner = runner
        self._follow()

    def _fail(self, error: Exception) -> None:
        self.fault = describe_error(error)
        self._session.tasks.post(self.changed.emit)

    def _run_changed(self, runner: PageComparer) -> None:
        contenders = dict(zip(LETTERS, self._setup.contenders, strict=False))
        for letter in set(self._asked).difference(contenders):
            self._session.tasks.cancel(("compare", letter))
            del self._asked[letter]
            self.done.pop(letter, None)
            self._draw()
        for letter, contender in contenders.items():
            if self._asked.get(letter) != (contender, self.shows_work):
                self._asked[letter] = contender, self.shows_work
                work = partial(runner.run, contender, shows_work=self.shows_work)
                self._session.run_on_page(work, partial(self._take_result, letter), ("compare", letter))

    def _take_result(self, letter: str, result: ContenderRun) -> None:
        self.done[letter] = result
        self._draw()

    def _draw(self) -> None:
        runner, results, before = self.runner, dict(sorted(self.done.items())), list(self.drawings.values())
        as_one, is_scored, is_spare = self.as_one, self.is_scored, self.shows_work and not self.as_one

        def draw(progress: Progress) -> dict[str, VerdictDrawing]:
            assert runner is not None
            verdicts = {letter: result.verdict for letter, result in results.items()}
            if as_one or not is_scored:
                found = runner.disagreement(results, is_scored)
                verdicts = {TOGETHER: found.together} if as_one else found.each
            progress.check()
            kept = {drawing.verdict: drawing for drawing in before}
            return {
                key: kept.get(verdict) or draw_verdict(verdict, runner, is_spare) for key, verdict in verdicts.items()
            }

        if runner:
            self._session.run_on_page(draw, self._take_drawings, _DRAWING, on_error=self._fail)
        self.changed.emit()

    def _take_drawings(self, drawings: dict[str, VerdictDrawing]) -> None:
        self.drawings = drawings
        self.changed.emit()
