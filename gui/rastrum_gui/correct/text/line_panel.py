"""The chosen line under the page: its picture, its transcription to read or type, its tags and its note."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import plain_outline, runs_leftwards, spacing_near, storable, transcription
from rastrum.page import Line
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.text.field import LinesField, TextRow
from rastrum_gui.correct.text.line_view import LineView
from rastrum_gui.correct.text.palette import CharacterPalette
from rastrum_gui.correct.text.tag_styles import describe_tag, is_shown
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ElidedLabel

_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}
_HEIGHT, _PALETTE_GAP = 152, 14
_MOST_ROWS = 2  # of a long text that show at once


class OneLineField(LinesField):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Transcription")
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet(
            "OneLineField { border-radius: 5px } OneLineField:focus { border-color: palette(highlight) }"
        )
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.4)
        self.setFont(font)
        self.document().setDocumentMargin(3)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _STEPS.get(Qt.Key(event.key())):
            self.stepped.emit(step)
        else:
            super().keyPressEvent(event)

    def _fit(self) -> None:
        row = self.fontMetrics().lineSpacing()
        self.setFixedHeight(min(max(round(self.document().size().height()), row + 7), _MOST_ROWS * (row + 5)) + 2)


class NoteField(QLineEdit):
    def __init__(self, done: Callable[[], object]) -> None:
        super().__init__()
        self._done = done
        self.setAccessibleName("Note on the line")
        self.setPlaceholderText("Note on the line")
        self.addAction(theme.icon("mdi6.note-text-outline", "muted"), QLineEdit.ActionPosition.LeadingPosition)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self._done()
        else:
            super().keyPressEvent(event)


class LinePanel(QWidget):
    def __init__(
        self, editor: Editor, go_by: Callable[[int], bool], palette: CharacterPalette, buttons: Sequence[Action]
    ) -> None:
        super().__init__()
        self._editor = editor
        self.line_view = LineView(editor.session)
        self.text = OneLineField()
        self.tags = ElidedLabel()
        self.note = NoteField(self._end_note)
        self.characters = palette
        self.write_note = editor.action(
            "Write a note on the line",
            self._start_note,
            "Ctrl+M",
            "mdi6.note-text-outline",
            "Edit",
            enabled=lambda: editor.chosen.line,
        )
        typing, remarks = QHBoxLayout(), QHBoxLayout()
        typing.setSpacing(2)
        typing.addWidget(self.text, 1)
        for action in (self.write_note, *buttons):
            typing.addWidget(flat_button(action))
        remarks.addWidget(self.tags, 1)
        remarks.addWidget(self.note, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.setSpacing(3)
        layout.addWidget(self.line_view, 1)
        layout.addLayout(remarks)
        layout.addLayout(typing)
        layout.addWidget(palette)
        palette.setVisible(palette.is_on)
        self.text.cursorPositionChanged.connect(self._follow_cursor)
        self.text.stepped.connect(go_by)
        self.note.textEdited.connect(self._type_note)
        editor.session.canvas.lock_changed.connect(self._follow)
        editor.session.page_changed.connect(self._follow)
        editor.session.selection_changed.connect(self._follow)

    def sizeHint(self) -> QSize:
        """The palette takes no room from the picture. Tags and notes do, or the page would jump from line to line."""
        return QSize(400, _HEIGHT + self.characters.is_on * (self.characters.sizeHint().height() + _PALETTE_GAP))

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.text.show_rows([])  # it no longer follows the selection, so no command may go by it

    @property
    def present_text(self) -> str | None:
        return transcription(line) if (line := self._editor.chosen.line) else None

    def start_typing(self) -> None:
        if self.text.isEnabled():
            self.text.setFocus()
            self._editor.session.say("Enter or ↓ goes to the next line, ↑ to the one before, Esc back to the page.")

    def type_on(self, text: str) -> QWidget:
        """Add to the end of the chosen line's text, and go on typing there."""
        if self.text.isEnabled():
            self.text.setFocus()
            self.text.go_to_row(0)
            self.text.type_in(text)
            self._editor.session.say("You are typing the line's text. Esc goes back to the page and its keys.")
        return self.text

    def _start_note(self) -> None:
        self.note.show()
        self.note.setFocus()

    def _end_note(self) -> None:
        self._editor.session.canvas.setFocus()
        self._follow()

    def _type_note(self, note: str) -> None:
        if line := self._editor.chosen.line:
            self._editor.apply(
                "Write a note", edits.set_note(self._editor.page, line.id, note), merge=("note", line.id)
            )

    def _follow(self) -> None:
        if not self.isVisible():
            return
        editor, document = self._editor, self._editor.session.document
        line, gap = editor.chosen.line, document.doubt if document else None
        leftwards = runs_leftwards(editor.page, line) if line else document is not None and document.page.right_to_left
        has_lines = document is not None and any(region.lines for region in document.page.regions)
        self.line_view.placeholder = "Click a line to see it straightened here" if has_lines else ""
        if gap:
            outline = plain_outline(gap.baseline, spacing_near(editor.page, gap.baseline))
            self.line_view.show_line(Line(id=str(gap.baseline), baseline=gap.baseline, outline=outline), (), leftwards)
        else:
            self.line_view.show_line(line, tuple(ids_of(editor.chosen.words)), leftwards)
        if line is None and (self.text.hasFocus() or self.note.hasFocus()):
            editor.session.canvas.setFocus()
        self.text.show_rows([TextRow(line, leftwards)] if line else [])
        self.text.setEnabled(line is not None)
        self.text.setPlaceholderText("Transcription: press Enter to type" if line else "Transcription")
        self._show_remarks(line)

    def _show_remarks(self, line: Line | None) -> None:
        tags = [describe_tag(line, tag) for tag in line.tags if is_shown(tag)] if line else []
        self.tags.set_text("  ·  ".join(tags), muted=True)
        self.tags.setVisible(bool(tags))
        note = line.note if line else ""
        if storable(self.note.text()) != note:
            self.note.setText(note)
            self.note.home(False)
        self.note.setVisible(bool(note) or self.note.hasFocus())

    def _follow_cursor(self) -> None:
        """A long line scrolls along with the typing. How long its text will be is guessed from its shape."""
        image, row = self.line_view.image, self.text.row
        if image is not None and row and self.text.hasFocus():
            share = self.text.textCursor().position() / max(len(self.text.text()), 3 * image.width() / image.height())
            self.line_view.scroll_to(1 - share if row.right_to_left else share)
