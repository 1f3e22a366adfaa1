"""The topic Models: one list of every kind."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFileDialog, QHeaderView, QInputDialog, QTreeWidget, QTreeWidgetItem, QWidget

from rastrum.facade.browsing import StoredModel
from rastrum.facade.teaching import SUFFIX, provenance_of
from rastrum_gui.frame.workspace import Panel
from rastrum_gui.session.session import Session
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.topic import Topic
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action, action_button
from rastrum_gui.widgets.layouts import column, row
from rastrum_gui.widgets.messages import ask, counted, plain_label, tooltip

_COLUMNS = ("Name", "For", "Data", "Scores", "Date")
_FILES = f"Rastrum models (*{SUFFIX});;All files (*)"


class ModelsTopic(Topic):
    shared_panels = ()

    def __init__(self, session: Session, library: ModelLibrary) -> None:
        super().__init__(session, library)
        self._listed: list[StoredModel] = []
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setAllColumnsShowFocus(True)
        self.table.setHeaderLabels(_COLUMNS)
        self.table.header().setStretchLastSection(False)
        for place, title in enumerate(_COLUMNS):
            mode = (
                QHeaderView.ResizeMode.ResizeToContents if title in ("For", "Date") else QHeaderView.ResizeMode.Stretch
            )
            self.table.header().setSectionResizeMode(place, mode)
        self.card = plain_label()
        self.card.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        action = partial(Action, menu="Teach")
        self._actions = [
            action("Use", self._use, icon="mdi6.check", enabled=self._can_use, starts_group=True),
            action("Rename…", self._rename, "F2", "mdi6.pencil-outline", enabled=self._can_rename),
            action("Export…", self._export, icon="mdi6.export", tip="Save a copy to share", enabled=self._is_sound),
            action("Import…", self._import, icon="mdi6.import", tip="Copy a model file into this collection"),
            action("Delete", self._delete, "Del", "mdi6.delete-outline", enabled=self._is_own),
        ]
        self._page = column(row(*map(action_button, self._actions), None), self.table)
        self._page.setContentsMargins(10, 10, 10, 10)
        self._panel = Panel("Model", self.card)
        self.table.currentItemChanged.connect(self._show_card)
        self.table.itemDoubleClicked.connect(self._use)
        library.changed.connect(self._fill)
        self._fill()

    @property
    def chosen(self) -> StoredModel | None:
        place = self.table.currentIndex().row()
        return self._listed[place] if 0 <= place < len(self._listed) else None

    def central_widget(self) -> QWidget:
        return self._page

    def panels(self) -> list[Panel]:
        return [self._panel]

    def actions(self) -> list[Action]:
        return self._actions

    def activate(self) -> None:
        self.library.reload()
        self.table.setFocus()
        self.session.set_hint("A tick marks the model in use for each stage. Double-click another to use it.")

    def _fill(self) -> None:
        before = self.chosen
        self.table.clear()
        self._listed = self.library.models()
        for stored in self._listed:
            card = stored.card
            name = card.name + " (shipped)" * (stored.is_shipped and not card.name.startswith("Shipped"))
            texts = name, card.stage, stored.fault or card.data, ", ".join(_scores(stored)), card.date
            item = QTreeWidgetItem(self.table, [" ".join(text.split()) for text in texts])
            item.setIcon(0, self._icon(stored))
            for place, text in enumerate(texts):
                item.setToolTip(place, tooltip(text))
            if stored is self._listed[0] or (before and stored.path == before.path):
                self.table.setCurrentItem(item)
        self._show_card()

    def _icon(self, stored: StoredModel) -> QIcon:
        if stored.fault:
            return theme.icon("mdi6.alert-outline", "bad")
        if self._is_in_use(stored):
            return theme.icon("mdi6.check-circle", "good")
        return theme.icon("mdi6.circle-outline", "disabled")

    def _show_card(self) -> None:
        stored = self.chosen
        if stored is None:
            self.card.setText("Models that you train or import are listed here.")
        elif stored.fault:
            self.card.setText(f"{stored.path.name} {stored.fault}.")
        else:
            card, origin = stored.card, "ships with Rastrum" if stored.is_shipped else stored.path.name
            facts = f"For {card.stage}, {card.date}{', in use' * self._is_in_use(stored)}\n{origin}"
            parts = [card.name, facts, "\n".join(_scores(stored)), card.data, _training(stored)]
            self.card.setText("\n\n".join(filter(None, parts)))
        self.session.refresh_actions()

    def _is_in_use(self, stored: StoredModel) -> bool:
        return self.library.in_use(stored.card.stage) == stored

    def _is_sound(self) -> bool:
        return self.chosen is not None and not self.chosen.fault

    def _is_own(self) -> bool:
        return self.chosen is not None and not self.chosen.is_shipped

    def _can_rename(self) -> bool:
        return self._is_sound() and self._is_own()

    def _can_use(self) -> bool:
        return self.chosen is not None and self._is_sound() and not self._is_in_use(self.chosen)

    def _use(self) -> None:
        if self.chosen:
            self.library.use(self.chosen)

    def _rename(self) -> None:
        if stored := self.chosen:
            name, is_given = QInputDialog.getText(
                self.session.window, "Rename the model", "Name", text=stored.card.name
            )
            if is_given:
                self.library.rename(stored, name)

    def _export(self) -> None:
        if stored := self.chosen:
            name, _ = QFileDialog.getSaveFileName(self.session.window, "Export the model", stored.path.name, _FILES)
            if name:
                self.library.export(stored, Path(name))

    def _import(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self.session.window, "Import a model", "", _FILES)
        if name:
            self.library.import_file(Path(name))

    def _delete(self) -> None:
        if stored := self.chosen:
            in_use = " It is in use; the shipped model takes its place." * self._is_in_use(stored)
            if ask(self.session.window, f"Delete {stored.card.name} for good?{in_use}", "Delete"):
                self.library.delete(stored)


def _training(stored: StoredModel) -> str:
    record = provenance_of(stored.card)
    facts = [
        counted(len(record.pages), "page") if record.pages else "",
        counted(record.steps, "step") if record.steps else "",
        "" if record.seed is None else f"seed {record.seed}",
        f"Rastrum {record.version}" if record.version else "",
    ]
    return f"Training: {', '.join(filter(None, facts))}" if any(facts) else ""


def _scores(stored: StoredModel) -> list[str]:
    texts = []
    for name, score in stored.card.scores.items():
        words = [word.upper() if word in ("f", "f1") else word for word in name.split("_")]
        texts.append(" ".join([*words, f"{score:,}" if isinstance(score, int) else f"{score:.3f}"]))
    return texts
