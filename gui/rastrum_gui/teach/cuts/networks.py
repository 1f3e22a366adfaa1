"""The cut networks at hand: those in the library, and those made here that are not stored yet."""

import itertools
from dataclasses import dataclass, field, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from rastrum.cuts._shared.network import CutNetwork, load_cut_network
from rastrum.errors import FileError
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.models.library import StoredModel
from rastrum.progress import Progress
from rastrum.training.cuts.cards import cut_model
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import Epoch
from rastrum_gui.session.session import Session
from rastrum_gui.teach.library import ModelLibrary


@dataclass(eq=False)
class Candidate:
    name: str
    plan: CutTrainingPlan
    network: CutNetwork | None = None  # None until its first epoch ends
    stored: StoredModel | None = None
    data: str = ""  # what it has learned from
    epochs: list[Epoch] = field(default_factory=list)  # those that were trained here
    tallies: dict[str, CutCounts] = field(default_factory=dict)  # by the kind of words, from its last test


class Networks(QObject):
    """One of them is chosen, and both panels work with that one."""

    changed = Signal()
    chosen_changed = Signal()  # another is chosen, or the chosen one has learned something

    def __init__(self, session: Session, library: ModelLibrary) -> None:
        super().__init__(session)
        self._session, self.library = session, library
        self.all: list[Candidate] = []
        self.chosen: Candidate | None = None
        library.changed.connect(self._read_library)
        session.collection_changed.connect(self._forget)
        self._read_library()

    def choose(self, candidate: Candidate | None) -> None:
        if candidate is not self.chosen:
            self.chosen = candidate
            self.changed.emit()
            self.chosen_changed.emit()

    def add(self, name: str, plan: CutTrainingPlan, network: CutNetwork | None = None, data: str = "") -> Candidate:
        taken = {each.name for each in self.all}
        names = itertools.chain([name], (f"{name} {number}" for number in itertools.count(2)))
        self.all.append(Candidate(next(each for each in names if each not in taken), plan, network, data=data))
        self.choose(self.all[-1])
        return self.all[-1]

    def is_in_use(self, candidate: Candidate) -> bool:
        used = self.library.in_use("cuts")
        return bool(used and candidate.stored and candidate.stored.path == used.path)

    def store(self, candidate: Candidate, use: bool = False) -> None:
        if candidate.network is None:
            return
        if candidate.stored:
            if use:
                self.library.use(candidate.stored)
            return

        def stored(model: StoredModel) -> None:
            candidate.stored, candidate.name = model, model.card.name
            self._read_library()

        plan = replace(candidate.plan, epochs=len(candidate.epochs) or candidate.plan.epochs)
        model = cut_model(candidate.network, candidate.name, candidate.data, plan, candidate.tallies.get("mixed"))
        self.library.add(model, use, stored)

    def delete(self, candidate: Candidate) -> None:
        if candidate.stored:
            self.library.delete(candidate.stored)
        else:
            self._show([each for each in self.all if each is not candidate])

    def _forget(self) -> None:
        self._show([])
        self._read_library()

    def _read_library(self) -> None:
        models = self.library.models("cuts")
        known = {each.stored.path: each.network for each in self.all if each.stored}

        def load(_: Progress) -> list[tuple[StoredModel, CutNetwork]]:
            loaded = []
            for model in models:
                try:
                    loaded.append((model, known.get(model.path) or load_cut_network(model.path)))
                except FileError as error:
                    self._session.tasks.post(partial(self._session.say, str(error)))
            return loaded

        self._session.tasks.run(load, self._take, key="load cut networks")

    def _take(self, loaded: list[tuple[StoredModel, CutNetwork]]) -> None:
        known = {each.stored.path: each for each in self.all if each.stored}
        in_library = []
        for model, network in reversed(loaded):
            candidate = known.get(model.path) or Candidate(
                "", CutTrainingPlan.to_tune(network), network, data=model.card.data
            )
            candidate.stored, candidate.name = model, model.card.name
            in_library.append(candidate)
        self._show(in_library + [each for each in self.all if not each.stored])

    def _show(self, candidates: list[Candidate]) -> None:
        self.all = candidates
        if self.chosen not in candidates:
            self.choose(next(filter(self.is_in_use, candidates), next(iter(candidates), None)))
        self.changed.emit()
