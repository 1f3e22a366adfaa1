"""The sheet: a table's text, typed as in a spreadsheet."""

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QInputMethodEvent, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QFrame, QHeaderView, QTableView, QWidget

from rastrum.facade.correcting import block_text, cell_text, pair_with_cells, set_cell_texts, span_of
from rastrum.page import Region
from rastrum_gui.correct.tables.cell_field import ARROWS, ENTER, TABS, CellField
from rastrum_gui.correct.tables.cell_typing import CellTyping
from rastrum_gui.correct.tables.commands import TableCommands
from rastrum_gui.correct.tables.sheet_model import SheetModel
from rastrum_gui.correct.tools.editor import ids_of

_Key, _Modifier, _Standard = Qt.Key, Qt.KeyboardModifier, QKeySequence.StandardKey
_CLEARING = (_Key.Key_Delete, _Key.Key_Backspace)
_NARROWEST = 56  # pixels


class SheetView(QTableView):
    caret_moved = Signal()

    def __init__(self, commands: TableCommands) -> None:
        super().__init__()
        self._commands, self._choice, self._editor = commands, commands.choice, commands.editor
        self._typing: CellTyping | None = None
        self._tabbed_from: int | None = None  # the column to which Enter returns
        self._is_following = False
        self.cells = SheetModel()
        self.setModel(self.cells)
        self.field = CellField(self.viewport())
        self.setAccessibleName("The table's text")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWordWrap(False)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 10)
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.horizontalHeader().sectionDoubleClicked.connect(commands.name_column)
        self.customContextMenuRequested.connect(lambda at: commands.menu(None).popup(self.viewport().mapToGlobal(at)))
        self.doubleClicked.connect(lambda: self._open(replaces=False))
        self.pressed.connect(self._end_tab_run)
        self.selectionModel().selectionChanged.connect(self._tell_page)
        self.selectionModel().currentChanged.connect(self._tell_page)
        self.field.textChanged.connect(self._type)
        self.field.cursorPositionChanged.connect(self.caret_moved)
        self.field.left.connect(self._move_on)
        self.field.given_up.connect(self._give_up)
        self._choice.changed.connect(self._follow)

    @property
    def cell(self) -> Region | None:
        return self.cells.cell(self.currentIndex())

    @property
    def typed_row(self) -> int | None:
        """The row of the cell's text that the caret is in, while someone types."""
        return self.field.textCursor().blockNumber() if self._typing else None

    def start_typing(self) -> None:
        if (grid := self.cells.grid) and self.cell is None:
            first = next((each for each in grid.cells if each.cell and not each.cell.header), None)
            self._editor.document.select(ids_of([first] if first else grid.cells[:1]))
        self.setFocus()

    @property
    def present_text(self) -> str | None:
        return cell_text(self.cell) if self.cell and self._editor.can_edit else None

    def type_on(self, text: str) -> QWidget:
        if self._open(replaces=False):
            self.field.insertPlainText(text)
        return self.field

    # Keys

    def event(self, event: QEvent) -> bool:
        """Letters are text here, and not the keys of tools."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and _is_ours(event):
            event.accept()
            return True
        return super().event(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return False if self.cell else super().focusNextPrevChild(forwards)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, cell = event.key(), self.cell
        if key == _Key.Key_Escape:
            self._editor.session.canvas.setFocus()
        elif cell is None or not self._editor.can_edit:
            super().keyPressEvent(event)
        elif key in (*ENTER, *TABS, *ARROWS):
            self._move_on(event)
        elif key == _Key.Key_F2:
            self._open(replaces=False)
        elif key in _CLEARING:
            self._clear()
        elif event.matches(_Standard.Copy):
            self._copy(cell)
        elif event.matches(_Standard.Paste) and "\t" in (copied := QApplication.clipboard().text()):
            self._paste_block(cell, copied)
        elif event.matches(_Standard.Paste) or _is_text(event):
            self._open(replaces=True)
            self.field.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        """Dead keys and input methods begin a cell's text as a letter does."""
        if (event.commitString() or event.preeditString()) and self._open(replaces=True):
            QApplication.sendEvent(self.field, event)

    def _move_on(self, event: QKeyEvent) -> None:
        self._close()
        here, moves = self.currentIndex(), QTableView.CursorAction
        is_back = event.key() == _Key.Key_Backtab or bool(event.modifiers() & _Modifier.ShiftModifier)
        if event.key() in ARROWS:
            self._end_tab_run()
            super().keyPressEvent(event)
            return
        if event.key() in TABS:
            self._tabbed_from = here.column() if self._tabbed_from is None else self._tabbed_from
            there = self.moveCursor(moves.MovePrevious if is_back else moves.MoveNext, _Modifier.NoModifier)
        else:
            there = self.moveCursor(moves.MoveUp if is_back else moves.MoveDown, _Modifier.NoModifier)
            there = there if self._tabbed_from is None else there.siblingAtColumn(self._tabbed_from)
            self._end_tab_run()
        if there.isValid():
            self.selectionModel().setCurrentIndex(there, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def _end_tab_run(self) -> None:
        self._tabbed_from = None

    # Typing

    def _open(self, replaces: bool) -> bool:
        if self._typing is None and self._editor.can_edit and (cell := self.cell):
            self.scrollTo(self.currentIndex())
            self.field.begin(cell_text(cell), replaces)
            self._typing = CellTyping(self._editor, cell)
            self._place_field()
            self.caret_moved.emit()
        return self._typing is not None

    def _type(self) -> None:
        if self._typing and self._editor.can_edit:
            self._typing.type(self.field.text)
            self._place_field()

    def _give_up(self) -> None:
        typing = self._typing
        self._close()
        if typing:
            typing.give_up()

    def _close(self) -> None:
        if self._typing:
            self._typing = None
            if self.field.hasFocus():
                self.setFocus()
            self.field.hide()
            self.caret_moved.emit()

    def _clear(self) -> None:
        cleared = dict.fromkeys(ids_of(self._choice.cells), "")
        self._editor.apply("Clear the text", set_cell_texts(self._editor.page, cleared))

    def _copy(self, cell: Region) -> None:
        grid, chosen = self.cells.grid, ids_of(self._choice.cells)
        QApplication.clipboard().setText(block_text(grid, chosen) if grid and len(chosen) > 1 else cell_text(cell))

    def _paste_block(self, corner: Region, text: str) -> None:
        if grid := self.cells.grid:
            if (texts := pair_with_cells(grid, corner, text)) is None:
                self._editor.session.say("That does not fit the cells from here on, so nothing was pasted.")
            else:
                self._editor.apply("Paste", set_cell_texts(self._editor.page, texts))

    def _place_field(self) -> None:
        place, room, (width, height) = (
            self.visualRect(self.currentIndex()),
            self.viewport().rect(),
            self.field.wanted_size(),
        )
        width, height = min(max(width, place.width()), room.width()), min(max(height, place.height()), room.height())
        left, top = min(place.left(), room.width() - width), min(place.top(), room.height() - height)
        self.field.setGeometry(QRect(left, top, width, height))
        self.field.ensureCursorVisible()

    # Keeping in step with the page

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._share_width()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._close()
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)

    def _tell_page(self) -> None:
        if self._is_following or not self._editor.can_edit or (cell := self.cell) is None:
            return
        others = [each.id for index in self.selectedIndexes() if (each := self.cells.cell(index)) and each is not cell]
        self._is_following = True
        try:
            self._editor.document.select([*others, cell.id])
        finally:
            self._is_following = False
        self._close_if_stale()
        self._editor.session.canvas.reveal(cell.outline)
        self.caret_moved.emit()

    def _follow(self) -> None:
        if self._is_following or not self.isVisible():
            return
        self._is_following = True
        try:
            self._show_grid()
        finally:
            self._is_following = False
        self._close_if_stale()
        self.caret_moved.emit()

    def _close_if_stale(self) -> None:
        if self._typing and not (self._typing.is_current and self.cell and self.cell.id == self._typing.cell_id):
            self._close()

    def _show_grid(self) -> None:
        grid, chosen, flags = self._choice.grid, self._choice.cells, QItemSelectionModel.SelectionFlag
        if grid is not self.cells.grid and self.cells.show(grid):
            self.clearSpans()
            for cell in grid.cells if grid else ():
                if grid and max((span := span_of(cell))[2:]) > 1 and grid.cell_at(*span[:2]) is cell:
                    self.setSpan(*span)
            is_leftwards = grid is not None and self._editor.page.right_to_left
            self.field.setLayoutDirection(Qt.LayoutDirection.RightToLeft if is_leftwards else self.layoutDirection())
            self._share_width()
        selection = QItemSelection()
        for index in map(self.cells.index_of, chosen):
            selection.select(index, index)
        self.selectionModel().select(selection, flags.ClearAndSelect)
        if not chosen:
            self.selectionModel().clearCurrentIndex()
        elif self.cell is not chosen[-1]:
            self.selectionModel().setCurrentIndex(self.cells.index_of(chosen[-1]), flags.NoUpdate)

    def _share_width(self) -> None:
        """Columns are as wide against each other as they are on the page."""
        if grid := self.cells.grid:
            edges = grid.mesh.crossings[0, :, 0]
            spare = max(0, self.viewport().width() - _NARROWEST * grid.mesh.columns)
            for column, width in enumerate(edges[1:] - edges[:-1]):
                self.setColumnWidth(column, _NARROWEST + int(spare * width / max(1, edges[-1] - edges[0])))


def _is_text(event: QKeyEvent) -> bool:
    """AltGr comes as Ctrl with Alt on Windows."""
    held = event.modifiers() & (_Modifier.ControlModifier | _Modifier.AltModifier | _Modifier.MetaModifier)
    is_command = held in (_Modifier.ControlModifier, _Modifier.MetaModifier)
    return bool(event.text()) and event.text().isprintable() and not is_command


def _is_ours(event: QKeyEvent) -> bool:
    is_plain = not event.modifiers() & _Modifier.ControlModifier
    is_own_key = event.key() in (*_CLEARING, *ENTER, *TABS, *ARROWS, _Key.Key_Escape, _Key.Key_Home, _Key.Key_End)
    is_f2 = event.key() == _Key.Key_F2 and not event.modifiers()
    is_standard = any(map(event.matches, (_Standard.Copy, _Standard.Paste, _Standard.SelectAll)))
    return _is_text(event) or (is_plain and is_own_key) or is_f2 or is_standard
