"""A table's cells as the rows and columns of a sheet."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont

from rastrum.facade.correcting import Grid, cell_text, span_of
from rastrum.page import Region
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    """It only shows. Typing edits the page, which comes back here as a new grid."""

    def __init__(self) -> None:
        super().__init__()
        self.grid: Grid | None = None

    def show(self, grid: Grid | None) -> bool:
        """Return whether the sheet was laid out anew, which it is only if the cells are others."""
        is_new = _layout(grid) != _layout(self.grid)
        if is_new:
            self.beginResetModel()
        self.grid = grid
        if is_new:
            self.endResetModel()
        elif grid:
            self.dataChanged.emit(self.index(0, 0), self.index(grid.mesh.rows - 1, grid.mesh.columns - 1))
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, grid.mesh.columns - 1)
        return is_new

    def cell(self, index: Index) -> Region | None:
        return self.grid.cell_at(index.row(), index.column()) if self.grid else None

    def index_of(self, cell: Region) -> QModelIndex:
        return self.index(*span_of(cell)[:2])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self.grid.mesh.rows if self.grid and not parent.isValid() else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return self.grid.mesh.columns if self.grid and not parent.isValid() else 0

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | (Qt.ItemFlag.ItemIsEditable if self.cell(index) else Qt.ItemFlag.NoItemFlags)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        cell = self.cell(index)
        if cell is None or cell.cell is None:
            return None
        if role == _Role.DisplayRole:
            return " ".join(cell_text(cell).split()) or ("…" if cell.lines else "")  # writing that waits to be typed
        if role == _Role.ToolTipRole:
            return tooltip(cell_text(cell))
        if role == _Role.ForegroundRole and not cell_text(cell):
            return theme.colour("muted")
        if role == _Role.BackgroundRole and cell.cell.header:
            return theme.colour("region", 0.14)
        if role == _Role.FontRole and cell.cell.header:
            font = QFont()
            font.setBold(True)
            return font
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if self.grid is None or orientation == Qt.Orientation.Vertical or section >= self.columnCount():
            return super().headerData(section, orientation, role)
        name = self.grid.column_names()[section]
        if role == _Role.ToolTipRole:
            return tooltip(f"{name}\nDouble-click to name the column".strip())
        return name or _letters(section) if role == _Role.DisplayRole else None


def _layout(grid: Grid | None) -> object:
    return grid and (grid.mesh.rows, grid.mesh.columns, {cell.id: span_of(cell) for cell in grid.cells})


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
