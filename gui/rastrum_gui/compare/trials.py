"""Running the contenders on the open page, and keeping what the panes show up to date."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from rastrum.comparing.bench import Bench, Trial
from rastrum.comparing.contenders import Contender
from rastrum.evaluation.verdicts import LETTERS
from rastrum.progress import Progress
from rastrum_gui.compare.contest import Contest
from rastrum_gui.compare.sights import Sight, sight_of
from rastrum_gui.desk import Desk
from rastrum_gui.messages import describe_error

TOGETHER = "together"  # the key of the difference view's sight; the others go by their contender's letter

_BENCH, _SIGHTS = "compare: page", "compare: sights"


class Trials(QObject):
    """A contender runs again only when it has changed, and a newer run cancels the one before."""

    changed = Signal()

    def __init__(self, desk: Desk, contest: Contest) -> None:
        super().__init__(desk)
        self._desk, self._contest = desk, contest
        self.is_on = False
        self.as_one = False
        self.uses_truth = True
        self.shows_work = False
        self.bench: Bench | None = None
        self.fault = ""  # why nothing can be run on this page
        self.done: dict[str, Trial] = {}
        self.sights: dict[str, Sight] = {}
        self._subject: tuple[object, ...] = ()
        self._asked: dict[str, tuple[Contender, bool]] = {}
        contest.changed.connect(self._follow)
        desk.page_changed.connect(self._follow)

    @property
    def is_judged(self) -> bool:
        return bool(self.uses_truth and self.bench and not self.bench.lack)

    def is_working(self, letter: str) -> bool:
        return any(map(self._desk.tasks.is_running, (_BENCH, ("compare", letter))))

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
        desk, stage = self._desk, self._contest.stage
        collection, document = desk.collection, desk.document
        subject = (document, stage, document.page) if self.is_on and collection and document else ()
        if subject != self._subject:
            self._forget(subject)
            if subject and collection and document:
                make = partial(Bench, collection, document.entry, document.pipeline, document.page, stage)
                desk.run_on_page(lambda _: make(), self._take_bench, _BENCH, on_error=self._fail)
        elif self.bench:
            self._run_changed(self.bench)
        self.changed.emit()

    def _forget(self, subject: tuple[object, ...]) -> None:
        for key in (_BENCH, _SIGHTS, *(("compare", letter) for letter in LETTERS)):
            self._desk.tasks.cancel(key)
        self._subject, self.bench, self.fault = subject, None, ""
        self.done, self.sights, self._asked = {}, {}, {}

    def _take_bench(self, bench: Bench) -> None:
        self.bench = bench
        self._follow()

    def _fail(self, error: Exception) -> None:
        self.fault = describe_error(error)
        self._desk.tasks.post(self.changed.emit)

    def _run_changed(self, bench: Bench) -> None:
        contenders = dict(zip(LETTERS, self._contest.contenders, strict=False))
        for letter in set(self._asked).difference(contenders):
            self._desk.tasks.cancel(("compare", letter))
            del self._asked[letter]
            self.done.pop(letter, None)
            self._draw()
        for letter, contender in contenders.items():
            if self._asked.get(letter) != (contender, self.shows_work):
                self._asked[letter] = contender, self.shows_work
                work = partial(bench.run, contender, shows_work=self.shows_work)
                self._desk.run_on_page(work, partial(self._take_trial, letter), ("compare", letter))

    def _take_trial(self, letter: str, trial: Trial) -> None:
        self.done[letter] = trial
        self._draw()

    def _draw(self) -> None:
        bench, trials, before = self.bench, dict(sorted(self.done.items())), list(self.sights.values())
        as_one, is_judged, is_spare = self.as_one, self.is_judged, self.shows_work and not self.as_one

        def draw(progress: Progress) -> dict[str, Sight]:
            assert bench is not None
            verdicts = {letter: trial.verdict for letter, trial in trials.items()}
            if as_one or not is_judged:
                found = bench.disagreement(trials, is_judged)
                verdicts = {TOGETHER: found.together} if as_one else found.each
            progress.check()
            kept = {sight.verdict: sight for sight in before}
            return {key: kept.get(verdict) or sight_of(verdict, bench, is_spare) for key, verdict in verdicts.items()}

        if bench:
            self._desk.run_on_page(draw, self._take_sights, _SIGHTS, on_error=self._fail)
        self.changed.emit()

    def _take_sights(self, sights: dict[str, Sight]) -> None:
        self.sights = sights
        self.changed.emit()
