"""The sheet with the chosen cell's picture and the table's commands."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from rastrum.facade.correcting import separators_in_doubt
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.tables.cell_view import CellView
from rastrum_gui.correct.tables.commands import TableCommands
from rastrum_gui.correct.tables.sheet import SheetView
from rastrum_gui.widgets.actions import Action, action_button
from rastrum_gui.widgets.messages import ElidedLabel, counted

_KEYS = "Type; Tab, Enter and the arrows move. F2 edits, Alt+Enter goes to the cell's next line, Ctrl+D repeats."


class SheetPanel(QWidget):
    def __init__(self, commands: TableCommands, use_as_template: Action) -> None:
        super().__init__()
        self._choice, self._session = commands.choice, commands.editor.session
        self.sheet = SheetView(commands)
        self.cell_view = CellView(self._session)
        self.summary = ElidedLabel()
        bar = QHBoxLayout()
        bar.setContentsMargins(8, 2, 6, 2)
        bar.setSpacing(2)
        bar.addWidget(self.summary, 1)
        for action in (*commands.on_cells, commands.by_column, commands.dissolve):
            bar.addWidget(flat_button(action))
        bar.addSpacing(6)
        bar.addWidget(action_button(use_as_template))
        self._parts = QSplitter(Qt.Orientation.Horizontal)
        self._parts.setHandleWidth(1)
        self._parts.addWidget(self.cell_view)
        self._parts.addWidget(self.sheet)
        self._parts.setSizes([300, 700])
        self._parts.setCollapsible(1, False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        layout.addWidget(self._parts, 1)
        self.sheet.caret_moved.connect(self._follow)
        commands.typing_wanted.connect(self._start_typing)

    def sizeHint(self) -> QSize:
        return QSize(400, 260)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _start_typing(self) -> None:
        self.sheet.start_typing()
        self._session.say(_KEYS)

    def _follow(self) -> None:
        grid = self._choice.grid
        self.cell_view.placeholder = "Click a cell to see it here, and type its text" if grid else ""
        self.cell_view.show_cell(self.sheet.cell, self.sheet.typed_row)
        if grid is None:
            self.summary.set_text("No table yet. Drag a box around one.", muted=True)
            return
        text = f"{counted(grid.mesh.rows, 'row')}, {counted(grid.mesh.columns, 'column')}"
        doubtful = len(separators_in_doubt(grid.table))
        self.summary.set_text(f"{text}, {doubtful} to check" if doubtful else text)
