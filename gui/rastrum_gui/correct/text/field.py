"""Lines of a page as text to type in, one paragraph for each, with their tags and in their own directions."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from PySide6.QtCore import QEvent, QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QSyntaxHighlighter,
    QTextBlock,
    QTextBlockFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QTextEdit, QToolTip

from rastrum.facade.correcting import storable, tags_within, transcription
from rastrum.page import Line
from rastrum_gui.correct.text.tag_styles import describe_tag, is_shown, tag_format
from rastrum_gui.widgets.messages import tooltip

_Key, _Standard = Qt.Key, QKeySequence.StandardKey
_BREAKS = re.compile("[\n\r\t\x0b\x0c\x1c-\x1e\x85\u2028\u2029\ufdd0\ufdd1]")
_REGION_GAP = 10  # pixels


class TextRow(NamedTuple):
    line: Line
    right_to_left: bool
    starts_region: bool = False

    @property
    def text(self) -> str:
        return _BREAKS.sub(" ", transcription(self.line))


class Stretch(NamedTuple):
    """A part of a line's text, in code points."""

    line: Line
    start: int
    end: int


class LinesField(QTextEdit):
    """The page holds the text, and this only shows it and says what was typed. No key adds or removes a line."""

    typed = Signal(object)  # the new texts, by their lines' ids
    pasted = Signal(str, str)  # the id of a line, and a text of several lines to lay from there on
    stepped = Signal(int)
    left = Signal()
    menu_wanted = Signal(QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[TextRow] = ()
        self._texts: list[str] = []
        self._is_filling = False
        self._typed_in = -1  # the row whose change is being reported
        self._highlighter = _TagHighlighter(self)
        self.setAcceptRichText(False)
        self.setAcceptDrops(False)
        self.setUndoRedoEnabled(False)
        self.setTabChangesFocus(True)
        self.document().setDefaultCursorMoveStyle(Qt.CursorMoveStyle.VisualMoveStyle)
        self.textChanged.connect(self._report)

    def text(self) -> str:
        return "\n".join(self._texts)

    @property
    def is_filling(self) -> bool:
        return self._is_filling

    @property
    def row(self) -> TextRow | None:
        """The row with the cursor."""
        return self.rows[self.textCursor().blockNumber()] if self.rows else None

    def show_rows(self, rows: Sequence[TextRow]) -> None:
        earlier, self.rows = self.rows, rows
        with self._filling():
            if [row.line.id for row in rows] != [row.line.id for row in earlier]:
                self._fill()
                return
            for at, (row, old) in enumerate(zip(rows, earlier, strict=True)):
                if row.line is not old.line or row[1:] != old[1:]:
                    self._renew(at, row)

    def stretches(self) -> list[Stretch]:
        """Return what is selected in each line, or else the place of the cursor."""
        cursor, found = self.textCursor(), []
        block = self.document().findBlock(cursor.selectionStart())
        while self.rows and block.isValid() and block.position() <= cursor.selectionEnd():
            start, end = (_offset_in(block, each) for each in (cursor.selectionStart(), cursor.selectionEnd()))
            found.append(Stretch(self.rows[block.blockNumber()].line, start, end))
            block = block.next()
        return found

    def go_to_row(self, at: int) -> None:
        cursor = QTextCursor(self.document().findBlockByNumber(at))
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock)
        with self._filling():
            self.setTextCursor(cursor)

    def type_in(self, text: str) -> None:
        self._clear_several_lines()
        self.insertPlainText(storable(text))

    def event(self, event: QEvent) -> bool:
        """Undo and redo are the page's, so that there is one history."""
        is_asked = event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent)
        return False if is_asked and _is_undo_or_redo(event) else super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent) or not self.rows:
            return super().viewportEvent(event)
        cursor = self.cursorForPosition(event.pos())
        line, at = self.rows[cursor.blockNumber()].line, _offset_in(cursor.block(), cursor.position())
        tags = [describe_tag(line, tag) for tag in tags_within(line, at, at) if is_shown(tag)]
        QToolTip.showText(event.globalPos(), tooltip("\n".join(tags)), self)
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, cursor = event.key(), self.textCursor()
        if key in (_Key.Key_Return, _Key.Key_Enter):
            self.stepped.emit(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif key == _Key.Key_Escape:
            self.left.emit()
        elif event.matches(_Standard.Cut):
            self.cut_out()
        elif key in (_Key.Key_Backspace, _Key.Key_Delete):
            is_at_edge = cursor.atBlockStart() if key == _Key.Key_Backspace else cursor.atBlockEnd()
            if not self._clear_several_lines() and (cursor.hasSelection() or not is_at_edge):
                super().keyPressEvent(event)
        elif not _is_undo_or_redo(event):
            if (
                event.text()
                and event.text().isprintable()
                and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
            ):
                self._clear_several_lines()
            super().keyPressEvent(event)
            if key in (_Key.Key_Left, _Key.Key_Right) and _ends(self.textCursor()) == _ends(cursor):
                self._cross_line_end(event)

    def _cross_line_end(self, event: QKeyEvent) -> None:
        """Arrows that go where they point stop at a paragraph's ends."""
        cursor, moves, modes = self.textCursor(), QTextCursor.MoveOperation, QTextCursor.MoveMode
        is_onwards = (event.key() == _Key.Key_Right) != bool(self.row and self.row.right_to_left)
        mode = modes.KeepAnchor if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else modes.MoveAnchor
        if cursor.movePosition(moves.NextBlock if is_onwards else moves.PreviousBlock, mode):
            cursor.movePosition(moves.StartOfBlock if is_onwards else moves.EndOfBlock, mode)
            self.setTextCursor(cursor)

    def cut_out(self) -> None:
        self.copy()
        if not self._clear_several_lines():
            self.textCursor().removeSelectedText()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if not self.textCursor().hasSelection():
            self.setTextCursor(self.cursorForPosition(event.pos()))
        self.menu_wanted.emit(event.globalPos())

    def createMimeDataFromSelection(self) -> QMimeData:
        copied = QMimeData()
        copied.setText(self.textCursor().selectedText().replace("\u2029", "\n"))
        return copied

    def insertFromMimeData(self, source: QMimeData) -> None:
        if self.rows and len(source.text().strip().splitlines()) > 1:
            self.pasted.emit(self.stretches()[0].line.id, source.text())
        else:
            self.type_in(source.text().strip("\r\n"))

    def _clear_several_lines(self) -> bool:
        """Take a selection that spans lines out of each of them, and return whether there was one."""
        stretches, cursor = self.stretches(), self.textCursor()
        if len(stretches) < 2:
            return False
        cursor.setPosition(cursor.selectionStart())
        self.setTextCursor(cursor)
        texts = {line.id: transcription(line)[:start] + transcription(line)[end:] for line, start, end in stretches}
        self.typed.emit(texts)
        return True

    def _report(self) -> None:
        if self._is_filling or not self.rows:
            return
        block = self.textCursor().block()
        if self.document().blockCount() != len(self.rows):
            with self._filling():
                self._fill()
        elif block.text() != self._texts[at := block.blockNumber()]:
            self._texts[at], self._typed_in = block.text(), at
            self.typed.emit({self.rows[at].line.id: block.text()})
            self._typed_in = -1

    def _fill(self) -> None:
        self._texts = [row.text for row in self.rows]
        self.clear()
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        for at, row in enumerate(self.rows):
            (cursor.insertBlock if at else cursor.setBlockFormat)(_block_format(row))
            cursor.insertText(self._texts[at])
        cursor.endEditBlock()
        self.go_to_row(0)

    def _renew(self, at: int, row: TextRow) -> None:
        block, own = self.document().findBlockByNumber(at), self.textCursor()
        cursor = QTextCursor(block)
        if at != self._typed_in and row.text != self._texts[at]:
            place = own.positionInBlock() if own.blockNumber() == at else None
            cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
            cursor.insertText(row.text)
            self._texts[at] = row.text
            if place is not None:
                own.setPosition(block.position() + min(place, block.length() - 1))
                self.setTextCursor(own)
        if (wanted := _block_format(row)) != block.blockFormat():
            cursor.setBlockFormat(wanted)
        self._highlighter.rehighlightBlock(block)

    @contextmanager
    def _filling(self) -> Iterator[None]:
        was_filling, self._is_filling = self._is_filling, True
        try:
            yield
        finally:
            self._is_filling = was_filling


class _TagHighlighter(QSyntaxHighlighter):
    def __init__(self, field: LinesField) -> None:
        super().__init__(field.document())
        self._field = field

    def highlightBlock(self, text: str) -> None:
        at, rows = self.currentBlock().blockNumber(), self._field.rows
        tags = rows[at].line.tags if at < len(rows) else ()
        for tag in sorted(filter(is_shown, tags), key=lambda each: -each.length):
            added = tag_format(tag)
            for place in range(_units(text[: tag.offset]), _units(text[: tag.offset + tag.length])):
                look = self.format(place)
                look.merge(added)
                self.setFormat(place, 1, look)


def _block_format(row: TextRow) -> QTextBlockFormat:
    form = QTextBlockFormat()
    form.setLayoutDirection(Qt.LayoutDirection.RightToLeft if row.right_to_left else Qt.LayoutDirection.LeftToRight)
    form.setTopMargin(_REGION_GAP * row.starts_region)
    return form


def _ends(cursor: QTextCursor) -> tuple[int, int]:
    return cursor.anchor(), cursor.position()


def _units(text: str) -> int:
    """Return a text's length as Qt counts it, in UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _offset_in(block: QTextBlock, position: int) -> int:
    units = max(0, position - block.position())
    return len(block.text().encode("utf-16-le", "surrogatepass")[: 2 * units].decode("utf-16-le", "ignore"))


def _is_undo_or_redo(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and (event.matches(_Standard.Undo) or event.matches(_Standard.Redo))
