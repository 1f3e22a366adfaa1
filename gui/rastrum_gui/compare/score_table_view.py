"""Shows a table of scores, sorted by any column."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QTableView

from rastrum_gui.compare.score_tables import ScoreCell, ScoreTable
from rastrum_gui.frame.panels.layer_list import swatch
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WIDEST_COLUMN, _NARROWEST_NAMES = 320, 110


class ScoreTableModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.headings: list[tuple[str, str]] = []
        self.rows: list[list[ScoreCell]] = []

    def set_contents(self, contents: ScoreTable) -> None:
        self.beginResetModel()
        self.headings, self.rows = contents.headings, list(contents.rows)
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.headings):
            return None
        if role == _Role.TextAlignmentRole:
            return (
                Qt.AlignmentFlag.AlignRight if section else Qt.AlignmentFlag.AlignLeft
            ) | Qt.AlignmentFlag.AlignVCenter
        title, tip = self.headings[section]
        return title if role == _Role.DisplayRole else tooltip(tip) if role == _Role.ToolTipRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        cell = self.rows[index.row()][index.column()]
        if role == _Role.DisplayRole:
            return cell.text
        if role == _Role.ToolTipRole:
            return tooltip(cell.tip)
        if role == _Role.TextAlignmentRole and cell.value is not None:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole and cell.is_best:
            font = QFont()
            font.setBold(True)
            return font
        if role == _Role.ForegroundRole and cell.is_failure:
            return theme.colour("bad")
        return swatch(QColor(cell.colour)) if role == _Role.DecorationRole and cell.colour else None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """What is unknown goes last, either way."""
        if 0 <= column < len(self.headings):
            known = [row for row in self.rows if not row[column].is_unknown]
            known.sort(key=lambda row: row[column].rank, reverse=order == Qt.SortOrder.DescendingOrder)
            self.beginResetModel()
            self.rows = known + [row for row in self.rows if row[column].is_unknown]
            self.endResetModel()


class ScoreTableView(QTableView):
    picked = Signal(object)  # a target

    def __init__(self) -> None:
        super().__init__()
        self.contents = ScoreTableModel()
        self.needed_width = self._names_width = 0
        self.setModel(self.contents)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setMaximumSectionSize(_WIDEST_COLUMN)
        header.setResizeContentsPrecision(40)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.clicked.connect(self._pick)
        self.activated.connect(self._pick)

    def set_contents(self, contents: ScoreTable) -> None:
        header = self.horizontalHeader()
        self.contents.set_contents(contents)
        self.contents.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self.resizeColumnsToContents()
        self._names_width = self.columnWidth(0)
        self.needed_width = header.length() + self.verticalScrollBar().sizeHint().width() + 2
        self._fit_names()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_names()

    def _fit_names(self) -> None:
        """Where room is short the names give way, which their tooltips hold in full, and never a figure."""
        room = self.viewport().width() - (self.horizontalHeader().length() - self.columnWidth(0))
        self.setColumnWidth(0, min(self._names_width, max(room, _NARROWEST_NAMES)))

    def _pick(self, index: QModelIndex) -> None:
        self.picked.emit(self.contents.rows[index.row()][index.column()].target)
