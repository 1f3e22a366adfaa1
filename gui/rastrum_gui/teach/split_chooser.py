"""Choosing the pages that teach: all of them, or the training part of a named split."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox

from rastrum.facade.browsing import Collection, Entry, Split, read_splits
from rastrum.facade.teaching import with_only
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import tooltip
from rastrum_gui.widgets.parameter_form import ignore_wheel


def training_pages(collection: Collection, split: Split | None) -> Collection:
    return with_only(collection, split.entries(collection, "train")) if split else collection


class SplitChooser(QComboBox):
    """Splits are made in Compare or on the command line, so they are read again whenever this is shown."""

    TIP = "With a split, only its training pages teach, so the others can test. Make one in Compare."

    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(minimumContentsLength=10)
        self._session = session
        self._splits: list[Split] = []
        self.split: Split | None = None
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setToolTip(tooltip(self.TIP))
        ignore_wheel(self)
        self.activated.connect(lambda row: self._choose(self._splits[row - 1] if row else None))
        session.collection_changed.connect(self._start_afresh)
        self._show({})

    def teaches(self, entry: Entry) -> bool:
        return self.split is None or self.split.part_of(entry) == "train"

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._read()

    def _start_afresh(self) -> None:
        self._show({})
        self._read()

    def _read(self) -> None:
        if collection := self._session.collection:
            self._session.tasks.run(lambda _: read_splits(collection), self._show, key=("read splits", id(self)))

    def _show(self, splits: dict[str, Split]) -> None:
        self._splits, chosen = list(splits.values()), splits.get(self.split.name) if self.split else None
        self.clear()
        self.addItems(["All pages", *(f"{split.name}: training pages" for split in self._splits)])
        self.setCurrentIndex(self._splits.index(chosen) + 1 if chosen else 0)
        self._choose(chosen)

    def _choose(self, split: Split | None) -> None:
        if split != self.split:
            self.split = split
            self.changed.emit()
