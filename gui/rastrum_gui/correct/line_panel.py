"""The chosen line under the page: its picture, and its transcription to read or type."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from rastrum.page import Line, Page, edits
from rastrum.page.edits.shapes import plain_outline, spacing_near
from rastrum.page.edits.texts import storable, transcription
from rastrum_gui.correct.line_view import LineView
from rastrum_gui.correct.tools.editor import Editor, ids_of

_STEPS = {Qt.Key.Key_Return: 1, Qt.Key.Key_Enter: 1, Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class TextField(QLineEdit):
    stepped = Signal(int)
    left = Signal()

    def event(self, event: QEvent) -> bool:
        """Undo and redo are the page's, so that there is one history."""
        is_asked = event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent)
        return False if is_asked and _is_undo_or_redo(event) else super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _STEPS:
            self.stepped.emit(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else _STEPS[key])
        elif key == Qt.Key.Key_Escape:
            self.left.emit()
        elif not _is_undo_or_redo(event):
            super().keyPressEvent(event)


def _is_undo_or_redo(event: QEvent) -> bool:
    keys = QKeySequence.StandardKey
    return isinstance(event, QKeyEvent) and (event.matches(keys.Undo) or event.matches(keys.Redo))


class LinePanel(QWidget):
    def __init__(self, editor: Editor, go_by: Callable[[int], bool]) -> None:
        super().__init__()
        self._editor = editor
        self._line_id = ""
        # While someone types: the page from before, the last that typing made, and the key of their one step of undo.
        self._typing: tuple[Page, Page, object] | None = None
        self.line_view = LineView(editor.session)
        self.text = TextField()
        self.text.setAccessibleName("Transcription")
        font = self.text.font()
        font.setPointSizeF(font.pointSizeF() * 1.4)
        self.text.setFont(font)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 8, 6)
        layout.setSpacing(4)
        layout.addWidget(self.line_view, 1)
        layout.addWidget(self.text)
        self.text.textEdited.connect(self._type)
        self.text.cursorPositionChanged.connect(self._follow_cursor)
        self.text.stepped.connect(go_by)
        self.text.left.connect(editor.session.canvas.setFocus)
        editor.session.canvas.lock_changed.connect(self._follow)
        editor.session.page_changed.connect(self._follow)
        editor.session.selection_changed.connect(self._follow)

    def sizeHint(self) -> QSize:
        return QSize(400, 140)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def start_typing(self) -> None:
        if self.text.isEnabled():
            self.text.setFocus()
            self._editor.session.say("Enter or ↓ goes to the next line, ↑ to the one before, Esc back to the page.")

    def _type(self, text: str) -> None:
        """Each key makes the edit afresh from the page as it was, or half-typed words would scatter over the line's."""
        editor = self._editor
        if not (editor.can_edit and self._line_id):
            return
        goes_on = self._typing is not None and self._typing[1] is editor.page
        before, _, step = self._typing if self._typing and goes_on else (editor.page, None, object())
        editor.apply("Type", edits.set_text(before, self._line_id, text), merge=step)
        self._typing = before, editor.page, step

    def _follow(self) -> None:
        if not self.isVisible():
            return
        editor, document = self._editor, self._editor.session.document
        line, gap = editor.chosen.line, document.doubt if document else None
        if (name := line.id if line else "") != self._line_id:
            self._line_id, self._typing = name, None
        has_lines = document is not None and any(region.lines for region in document.page.regions)
        self.line_view.placeholder = "Click a line to see it straightened here" if has_lines else ""
        if gap:
            outline = plain_outline(gap.baseline, spacing_near(editor.page, gap.baseline))
            self.line_view.show_line(Line(id=str(gap.baseline), baseline=gap.baseline, outline=outline))
        else:
            self.line_view.show_line(line, tuple(ids_of(editor.chosen.words)))
        text = (line.text if self._typing else transcription(line)) if line else ""
        if storable(self.text.text()) != text:
            self.text.setText(text)
        if line is None and self.text.hasFocus():
            editor.session.canvas.setFocus()
        self.text.setEnabled(line is not None)
        self.text.setPlaceholderText("Transcription: press Enter to type" if line else "Transcription")
        is_right_to_left = document is not None and document.page.right_to_left
        self.text.setLayoutDirection(
            Qt.LayoutDirection.RightToLeft if is_right_to_left else Qt.LayoutDirection.LeftToRight
        )

    def _follow_cursor(self, _: int, position: int) -> None:
        """A long line scrolls along with the typing. How long its text will be is guessed from its shape."""
        image = self.line_view.image
        if image is not None and self.text.hasFocus():
            share = position / max(len(self.text.text()), 3 * image.width() / image.height())
            self.line_view.scroll_to(1 - share if self._editor.page.right_to_left else share)
