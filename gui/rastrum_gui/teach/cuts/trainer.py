"""Training and testing cut networks in the background, one job at a time."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from rastrum.errors import FileError
from rastrum.facade.browsing import Collection
from rastrum.facade.teaching import (
    CutCounts,
    CutNetwork,
    CutTrainingPlan,
    Epoch,
    LabelledWord,
    TrainedCutNetwork,
    TrainingWords,
    describe_words,
    of_kind,
    score_by_kind,
    three_way,
    training_facts,
)
from rastrum.progress import Progress
from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.networks import Candidate, Networks
from rastrum_gui.teach.split_chooser import SplitChooser, training_pages
from rastrum_gui.widgets import messages

TASK = "cut networks"

Words = list[LabelledWord]


class Trainer(QObject):
    changed = Signal()

    def __init__(self, session: Session, networks: Networks) -> None:
        super().__init__(session)
        self._session, self._networks = session, networks
        self.is_busy = False
        self.learner: Candidate | None = None
        self.report = ""  # what the last job found, or why it failed
        self.uses_pages = True
        self.drawn = 0
        self.splits = SplitChooser(session)
        self._supply = TrainingWords()
        session.collection_changed.connect(self.stop)

    def train(self, candidate: Candidate) -> None:
        """A stored network stays as it is: a copy of it learns."""
        base = candidate.stored.path if candidate.stored else candidate.draft_path
        if candidate.stored:
            candidate = self._networks.add(f"{candidate.name}, tuned", candidate.plan, candidate.network)
        plan, start, done, post = candidate.plan, candidate.network, len(candidate.epochs), self._session.tasks.post
        steps = candidate.epochs[-1].steps if done else 0

        def work(pages: Collection, words: Words, progress: Progress) -> dict[str, CutCounts]:
            from rastrum.facade.training import fit_network

            learned = [word for word in of_kind(words, plan.kind) if not word.is_left_out]
            data, facts = describe_words(learned), training_facts(pages, learned, plan.seed, 0, base)

            def on_epoch(epoch: Epoch, network: CutNetwork) -> None:
                epoch = replace(epoch, number=done + epoch.number, steps=steps + epoch.steps)
                post(partial(self._note, candidate, epoch, network, data, facts))

            network = fit_network(words, plan, start, progress.part(0, 0.95), on_epoch)
            return score_by_kind(network, words, plan.cutting, progress.part(0.95, 1))

        self.learner = candidate
        self._run("Training the cut network", work, lambda tallies: self._scored({candidate: tallies}))

    def test_all(self) -> None:
        trained = [(each, each.network, each.plan.cutting) for each in self._networks.all if each.network]

        def work(_: Collection, words: Words, progress: Progress) -> dict[Candidate, dict[str, CutCounts]]:
            parts = (progress.part(at / len(trained), (at + 1) / len(trained)) for at in range(len(trained)))
            return {each: score_by_kind(network, words, cutting, next(parts)) for each, network, cutting in trained}

        self._run("Testing the cut networks", work, self._scored)

    def experiment(self, plan: CutTrainingPlan) -> None:
        """Train three fresh networks: on easy, on hard and on mixed words."""

        def work(pages: Collection, words: Words, progress: Progress) -> list[tuple[TrainedCutNetwork, Any]]:
            results = three_way(words, plan, progress)
            return [(each, training_facts(pages, each.words, plan.seed, 0, None)) for each in results]

        self._run("Training on easy, hard and mixed words", work, self._adopt)

    def stop(self) -> None:
        self._session.tasks.cancel(TASK)

    def _run(
        self, label: str, work: Callable[[Collection, Words, Progress], Any], on_done: Callable[[Any], object]
    ) -> None:
        collection, uses_pages, drawn, post = (
            self._session.collection,
            self.uses_pages,
            self.drawn,
            self._session.tasks.post,
        )
        if collection is None or self.is_busy:
            return
        self._session.save_now()  # the marks are read from their files
        errors: list[FileError] = []
        split = self.splits.split

        def job(progress: Progress) -> Any:
            pages = training_pages(collection, split)
            words = self._supply.words(pages, errors.append, uses_pages, drawn, progress.part(0, 0.2))
            post(partial(self._say, f"Found {describe_words(words)}."))
            return work(pages, words, progress.part(0.2, 1))

        def ended() -> None:
            learner, self.learner, self.is_busy = self.learner, None, False
            self.changed.emit()
            if learner is self._networks.chosen:
                self._networks.chosen_changed.emit()
            if errors:
                messages.show_errors(self._session.window, "These files were left out:", errors)

        self.is_busy = True
        self._say("Gathering the words…")
        self._session.tasks.run(job, on_done, TASK, label, self._fail, on_end=ended)

    def _note(
        self, candidate: Candidate, epoch: Epoch, network: CutNetwork, data: str, facts: dict[str, object]
    ) -> None:
        candidate.epochs.append(epoch)
        candidate.network, candidate.data, candidate.tallies, candidate.facts = network, data, {}, facts
        self._networks.keep(candidate)
        self.changed.emit()

    def _scored(self, scores: dict[Candidate, dict[str, CutCounts]]) -> None:
        for candidate, tallies in scores.items():
            candidate.tallies = tallies
            self._networks.keep(candidate)
        if not any(tallies["mixed"].true for tallies in scores.values()):
            self._say(f"{self.report} Nothing was tested: one accepted word in eight is left out for that.")

    def _adopt(self, results: list[tuple[TrainedCutNetwork, dict[str, object]]]) -> None:
        scores = {}
        for result, facts in results:
            name = f"{result.plan.kind.capitalize()} words"
            candidate = self._networks.add(name, result.plan, result.network, describe_words(result.words))
            candidate.epochs, candidate.facts, scores[candidate] = result.epochs, facts, result.tallies
        self._scored(scores)

    def _fail(self, error: Exception) -> None:
        self._say("")
        self._session.show_error(error)

    def _say(self, report: str) -> None:
        self.report = report
        self.changed.emit()
