"""The collection's kept runs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from rastrum.facade.comparing import KeptRun
from rastrum_gui.compare.runs import Runs
from rastrum_gui.widgets.layouts import button, row
from rastrum_gui.widgets.messages import ask, counted, plain_label, tooltip


class RunsPanel(QWidget):
    def __init__(self, runs: Runs) -> None:
        super().__init__()
        self._runs = runs
        self._hint = plain_label(muted=True)
        self.list = QListWidget()
        self.list.setAccessibleName("Kept runs")
        self.list.setAlternatingRowColors(True)
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setFixedHeight(8 * self.fontMetrics().lineSpacing() + 12)
        self.list.itemSelectionChanged.connect(self._follow)
        self.list.itemActivated.connect(lambda: runs.open(self._chosen()))
        self._open = button("Open", lambda: runs.open(self._chosen()))
        self._again = button("Repeat", lambda: runs.repeat(self._chosen()[0]), "Run it again on the same pages")
        self._delete = button("Delete", self._ask_to_delete)
        for each in (self._open, self._again, self._delete):
            each.setMinimumWidth(50)
        self._buttons = row(self._open, self._again, self._delete)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.list, self._buttons, self._hint):
            layout.addWidget(widget)
        runs.kept_changed.connect(self._fill)
        runs.changed.connect(self._follow)
        self._fill()

    def _chosen(self) -> list[KeptRun]:
        rows = sorted((index.row() for index in self.list.selectedIndexes()), reverse=True)
        return [self._runs.kept[place] for place in rows]

    def _fill(self) -> None:
        self.list.clear()
        for run in self._runs.kept:
            item = QListWidgetItem(f"Run {run.number}  {run.made[:16]}\n{run.title or run.fault}", self.list)
            item.setToolTip(tooltip(run.fault or f"{run.title}\n{run.conclusion}\nRastrum {run.version}"))
        for widget in (self.list, self._buttons):
            widget.setVisible(bool(self._runs.kept))
        self._hint.setText(
            "Select several to open them side by side." if self._runs.kept else "Every run is kept here."
        )
        self._follow()

    def _follow(self) -> None:
        count = len(self.list.selectedIndexes())
        self._open.setEnabled(count > 0)
        self._again.setEnabled(count == 1 and not self._runs.is_busy)
        self._delete.setEnabled(count > 0)

    def _ask_to_delete(self) -> None:
        chosen = self._chosen()
        if ask(self, f"Delete {counted(len(chosen), 'kept run')}?", "Delete"):
            self._runs.delete(chosen)
