"""The cut networks at hand: those in the library, and the drafts that are not stored there yet."""

import itertools
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from rastrum.errors import FileError
from rastrum.facade.browsing import StoredModel
from rastrum.facade.teaching import (
    CutDraft,
    CutNetwork,
    CutTrainingPlan,
    delete_draft,
    load_cut_network,
    new_draft_path,
    read_drafts,
    write_draft,
)
from rastrum.progress import Progress
from rastrum_gui.session.session import Session
from rastrum_gui.teach.library import ModelLibrary


@dataclass(eq=False)
class Candidate(CutDraft):
    stored: StoredModel | None = None
    draft_path: Path | None = None  # where it is kept until it is stored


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
        self._forget()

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
            self._drop_draft(candidate)
            self._read_library()

        self.library.add(candidate.as_model(), use, stored)

    def keep(self, candidate: Candidate) -> None:
        """Save a network that is not stored, so that it is there when the collection is opened again."""
        collection = self._session.collection
        if collection and candidate.network and not candidate.stored and candidate in self.all:
            path = candidate.draft_path = candidate.draft_path or new_draft_path(collection)
            self._session.save_later(path, partial(write_draft, candidate.snapshot(), path))

    def delete(self, candidate: Candidate) -> None:
        if candidate.stored:
            self.library.delete(candidate.stored)
        else:
            self._drop_draft(candidate)
            self._show([each for each in self.all if each is not candidate])

    def _drop_draft(self, candidate: Candidate) -> None:
        path, candidate.draft_path = candidate.draft_path, None
        if path:
            self._session.save_later(path, partial(delete_draft, path))

    def _forget(self) -> None:
        self._show([])
        self._read_library()
        collection = self._session.collection
        if collection is None:
            return

        def take(drafts: dict[Path, CutDraft]) -> None:
            known = {each.draft_path for each in self.all}
            if collection is self._session.collection:
                self.all += [Candidate(**vars(drafts[path]), draft_path=path) for path in drafts if path not in known]
                self.changed.emit()

        self._session.tasks.run(lambda _: read_drafts(collection, self._report), take, key="load cut drafts")

    def _report(self, error: FileError) -> None:
        self._session.tasks.post(partial(self._session.say, str(error)))

    def _read_library(self) -> None:
        models = self.library.models("cuts")
        known = {each.stored.path: each.network for each in self.all if each.stored}

        def load(_: Progress) -> list[tuple[StoredModel, CutNetwork]]:
            loaded = []
            for model in models:
                try:
                    loaded.append((model, known.get(model.path) or load_cut_network(model.path)))
                except FileError as error:
                    self._report(error)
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
