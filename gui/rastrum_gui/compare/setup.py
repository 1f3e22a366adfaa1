"""Which stage is compared, who takes part, and which of them the inspector shows."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from rastrum.facade.browsing import Collection, Settings, StoredModel
from rastrum.facade.comparing import (
    FEWEST,
    LETTERS,
    MOST,
    ChosenContenders,
    Contender,
    adopted,
    contender_for,
    next_contender,
    reading,
    write_chosen_contenders,
)
from rastrum_gui.session.session import Session


class ComparisonSetup(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._collection: Collection | None = None
        self._by_stage = ChosenContenders()
        self._temporary: Contender | None = None
        self.models: list[StoredModel] = []
        self.contenders: tuple[Contender, ...] = ()
        self.chosen = 0
        self._settle(self._by_stage.stage, ())

    @property
    def stage(self) -> str:
        return self._by_stage.stage

    @property
    def current(self) -> Contender:
        return self.contenders[self.chosen]

    @property
    def letter(self) -> str:
        return LETTERS[self.chosen]

    def restore(self, stored: ChosenContenders, models: Sequence[StoredModel]) -> None:
        """Go on where the open collection was left."""
        if self._collection is not self._session.collection:
            self._collection, self._by_stage, self.chosen = self._session.collection, stored, 0
        self.models = [each for each in models if not each.is_shipped and not each.fault]
        self._settle(self.stage, self._by_stage.contenders.get(self.stage, ()))
        self.changed.emit()

    def set_stage(self, stage: str) -> None:
        if stage != self.stage:
            self._change(self._by_stage.contenders.get(stage, ()), 0, stage)

    def choose(self, index: int) -> None:
        if index != self.chosen and index < len(self.contenders):
            self.chosen = index
            self.changed.emit()

    def put(self, index: int, contender: Contender) -> None:
        self._change((*self.contenders[:index], contender, *self.contenders[index + 1 :]), index)

    def tune(self, settings: Settings) -> None:
        """Give the chosen contender other settings."""
        self.put(self.chosen, replace(self.current, settings=settings))

    def add(self) -> None:
        if len(self.contenders) < MOST:
            self.put(len(self.contenders), next_contender(self.stage, self._session.settings, self.contenders))

    def remove(self, index: int) -> None:
        if len(self.contenders) > FEWEST:
            self._change(self.contenders[:index] + self.contenders[index + 1 :], self.chosen - (index < self.chosen))

    def show_contender(self, stage: str, contender: Contender) -> None:
        """Show a contender from a table or a plot. One brought before makes way, so the person's own ones stay."""
        self.set_stage(stage)
        contender = self._named(contender)
        if contender in self.contenders:
            self.choose(self.contenders.index(contender))
            return
        temporary, self._temporary = self._temporary, contender
        free = min(len(self.contenders), MOST - 1)
        self.put(self.contenders.index(temporary) if temporary in self.contenders else free, contender)

    def adopt(self, stage: str, contender: Contender) -> None:
        """Make a contender's methods and parameters the collection's."""
        self._session.set_settings(adopted(self._session.settings, stage, contender))
        self._session.say(f"This collection now uses {contender.describe(stage)}.")

    def _change(self, contenders: Sequence[Contender], chosen: int, stage: str = "") -> None:
        self.chosen = chosen
        self._settle(stage or self.stage, contenders)
        stored = self._by_stage = ChosenContenders(
            self.stage, {**self._by_stage.contenders, self.stage: self.contenders}
        )
        if (collection := self._collection) and collection.is_writable:
            self._session.save_later("contenders", lambda: write_chosen_contenders(collection, stored))
        self.changed.emit()

    def _settle(self, stage: str, contenders: Sequence[Contender]) -> None:
        self._by_stage = replace(self._by_stage, stage=stage)
        self.contenders = tuple(map(self._named, contenders))
        while len(self.contenders) < FEWEST:
            self.contenders += (next_contender(stage, self._session.settings, self.contenders),)
        self.chosen = min(self.chosen, len(self.contenders) - 1)

    def _named(self, contender: Contender) -> Contender:
        if contender.folder:
            return reading(contender.folder)
        settings = replace(contender.settings, right_to_left=self._session.settings.right_to_left)
        return contender_for(self.stage, settings, contender.starts_from_truth, contender.is_fixed)
