"""The field in which a cell is typed."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QWidget

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
TABS = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
ARROWS = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Up, Qt.Key.Key_Down)

_MOST_ROWS = 6


class CellField(QPlainTextEdit):
    """Each row of its text is one line of the cell."""

    left = Signal(QKeyEvent)  # by a key that moves on in the sheet
    given_up = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.arrows_leave = False  # as in a spreadsheet, when typing began without F2
        self.setAccessibleName("The cell's text")
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setUndoRedoEnabled(False)
        self.setStyleSheet("QPlainTextEdit { border: 2px solid palette(highlight); }")
        self.document().setDocumentMargin(2)
        self.hide()

    @property
    def text(self) -> str:
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")  # with its no-break spaces

    def begin(self, text: str, replaces: bool) -> None:
        self.arrows_leave = replaces
        self.setPlainText(text)
        self.selectAll() if replaces else self.moveCursor(QTextCursor.MoveOperation.End)
        self.show()
        self.setFocus()

    def wanted_size(self) -> tuple[int, int]:
        rows, metrics = self.text.split("\n"), self.fontMetrics()
        return max(map(metrics.horizontalAdvance, rows)) + 24, min(len(rows), _MOST_ROWS) * metrics.lineSpacing() + 12

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent):
            if event.type() == QEvent.Type.ShortcutOverride and _is_undo_or_redo(event):
                return False  # they are the page's, so that there is one history
            if event.type() == QEvent.Type.KeyPress and event.key() in TABS:
                self.left.emit(event)
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = event.key(), event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if key in ENTER and modifiers & Qt.KeyboardModifier.AltModifier:
            self.insertPlainText("\n")
        elif key in ENTER or (key in ARROWS and self.arrows_leave and not modifiers):
            self.left.emit(event)
        elif key == Qt.Key.Key_Escape:
            self.given_up.emit()
        elif key == Qt.Key.Key_F2:
            self.arrows_leave = not self.arrows_leave
        else:
            super().keyPressEvent(event)
        event.accept()


def _is_undo_or_redo(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
