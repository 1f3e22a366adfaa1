"""The Networks panel: every network with the paper's figures, and the loss of the chosen one."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from rastrum.facade.teaching import HEADINGS, KINDS, CutTrainingPlan, format_layers
from rastrum_gui.session.session import Session
from rastrum_gui.teach.curve import Curve
from rastrum_gui.teach.cuts.networks import Candidate, Networks
from rastrum_gui.teach.cuts.trainer import Trainer
from rastrum_gui.widgets import messages
from rastrum_gui.widgets.actions import Action, action_button

_FACTS = ("Network", "State", "Layers", "Words", "Epochs")
_SHORT = {"Over-segmentation": "Over-seg."}
_MEANINGS = {
    "Words": "The kind of words that it is trained on",
    "Epochs": "Those that were trained in this panel",
    "D": "True cuts in the words that are left out of training",
    "C": "Cuts found rightly: within a quarter of a letter's width",
    "I": "Cuts found wrongly",
    "Over-segmentation": "Over-segmentation: (C + I − D) / D",
    "Precision": "C / (C + I)",
    "Recall": "C / D",
}


class NetworksPanel(QWidget):
    def __init__(self, session: Session, networks: Networks, trainer: Trainer) -> None:
        super().__init__()
        self._session, self._networks, self._trainer = session, networks, trainer
        self._plotted: tuple[Candidate | None, int] = None, 0
        self._actions = self._make_actions()
        self.table = _table()
        self.tested_on = QComboBox()
        self.tested_on.addItems(KINDS)
        self.tested_on.setCurrentText("mixed")
        self.report = messages.plain_label(muted=True)
        self.curve = Curve("Epoch", "Loss")
        self.curve.setMaximumHeight(10_000)
        bar = QHBoxLayout()
        for action in self._actions:
            bar.addWidget(action_button(action))
        bar.addStretch()
        bar.addWidget(messages.plain_label("Tested on", wrap=False))
        bar.addWidget(self.tested_on)
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.report)
        layout.addWidget(self.curve, 1)
        self.table.currentCellChanged.connect(lambda row, *_: networks.choose(networks.all[row]))
        for signal in (networks.changed, trainer.changed, self.tested_on.currentIndexChanged):
            signal.connect(self._show)
        self._show()

    def _make_actions(self) -> list[Action]:
        networks, trainer = self._networks, self._trainer

        def on_chosen(text: str, run: Callable, icon: str, tip: str, fits: Callable[[Candidate], object]) -> Action:
            def enabled() -> object:
                return networks.chosen and networks.chosen is not trainer.learner and fits(networks.chosen)

            return Action(text, lambda: run(networks.chosen), icon=icon, tip=tip, enabled=enabled)

        return [
            Action(
                "New",
                lambda: networks.add("Network", CutTrainingPlan()),
                icon="mdi6.plus",
                tip="Make an untrained network",
            ),
            Action(
                "Test all",
                trainer.test_all,
                icon="mdi6.clipboard-check-outline",
                tip="Cut the words that are left out of every training, and count",
                enabled=lambda: not trainer.is_busy and any(each.network for each in networks.all),
            ),
            on_chosen(
                "Store",
                networks.store,
                "mdi6.content-save-outline",
                "Keep it among the collection's models",
                lambda chosen: chosen.network and not chosen.stored,
            ),
            on_chosen(
                "Use",
                lambda chosen: networks.store(chosen, use=True),
                "mdi6.check",
                "Store it, and cut this collection's pages with it",
                lambda chosen: chosen.network and not networks.is_in_use(chosen),
            ),
            on_chosen(
                "Delete",
                self._delete,
                "mdi6.delete-outline",
                "",
                lambda chosen: not (chosen.stored and chosen.stored.is_shipped),
            ),
        ]

    def _delete(self, chosen: Candidate) -> None:
        if chosen.network is None or messages.ask(self, f"Delete the network {chosen.name}?", "Delete"):
            self._networks.delete(chosen)

    def _show(self) -> None:
        networks, table = self._networks, self.table
        table.blockSignals(True)
        table.setRowCount(len(networks.all))
        for row, candidate in enumerate(networks.all):
            for column, text in enumerate(self._cells(candidate)):
                item = QTableWidgetItem(text)
                item.setToolTip(messages.tooltip(f"{candidate.name}\n{candidate.data}".strip()))
                if column >= len(_FACTS) - 1:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                table.setItem(row, column, item)
            if candidate is networks.chosen and row != table.currentRow():
                table.setCurrentCell(row, 0)
        table.blockSignals(False)
        self.report.setText(self._trainer.report)
        self._plot(networks.chosen)
        for action in self._actions:
            action.refresh()

    def _cells(self, candidate: Candidate) -> list[str]:
        tally = candidate.tallies.get(self.tested_on.currentText())
        figures = tally.cells() if tally and tally.true else [""] * len(HEADINGS)
        plan, epochs = candidate.plan, str(len(candidate.epochs) or "")
        return [candidate.name, self._state(candidate), format_layers(plan.hidden), plan.kind, epochs, *figures]

    def _state(self, candidate: Candidate) -> str:
        if candidate is self._trainer.learner:
            return "training"
        if candidate.stored is None:
            return "draft" if candidate.network else "untrained"
        return "in use" if self._networks.is_in_use(candidate) else "stored"

    def _plot(self, chosen: Candidate | None) -> None:
        plotted, count = self._plotted
        if chosen is not plotted:
            self.curve.clear_points()
            count = 0
        epochs = chosen.epochs if chosen else []
        for epoch in epochs[count:]:
            self.curve.add("Training", epoch.number, epoch.loss)
            if epoch.left_out_loss is not None:
                self.curve.add("Words left out", epoch.number, epoch.left_out_loss)
        self._plotted = chosen, len(epochs)
        self.curve.setVisible(bool(epochs))


def _table() -> QTableWidget:
    names = (*_FACTS, *HEADINGS)
    table = QTableWidget(0, len(names))
    for column, name in enumerate(names):
        heading = QTableWidgetItem(_SHORT.get(name, name))
        heading.setToolTip(messages.tooltip(_MEANINGS.get(name, "")))
        side = Qt.AlignmentFlag.AlignRight if column >= len(_FACTS) - 1 else Qt.AlignmentFlag.AlignLeft
        heading.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        table.setHorizontalHeaderItem(column, heading)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    table.horizontalHeader().setMinimumSectionSize(56)
    table.horizontalHeader().setHighlightSections(False)
    table.verticalHeader().hide()
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    return table
