"""Typing into one cell. Every key reaches the page at once, so that nothing waits in a field to be lost."""

from rastrum.facade.correcting import cell_text, find, set_cell_text
from rastrum.page import Page, Region
from rastrum_gui.correct.tools.editor import Editor


class CellTyping:
    def __init__(self, editor: Editor, cell: Region) -> None:
        self.cell_id = cell.id
        self._editor, self._document = editor, editor.document
        self._base = self._last = editor.page
        self._first_step = self._document.step
        self._original = self._typed = cell_text(cell)

    @property
    def is_current(self) -> bool:
        """Whether the cell still says what was typed, which undo and other commands may change."""
        return self._editor.session.document is self._document and self._text_on(self._document.page) == self._typed

    def type(self, text: str) -> None:
        """Make the edit afresh from the page as it was, or half-typed words would scatter over the lines'."""
        if self._editor.page is not self._last:
            self._base = self._editor.page
        after = set_cell_text(self._base, self.cell_id, text)
        self._typed = self._text_on(after) or ""
        self._editor.apply("Type", after, merge=self)
        self._last = self._editor.page

    def give_up(self) -> None:
        if self._document.step == self._first_step + 1 and self._typed != self._original:
            self._document.undo_stack.undo()
        else:
            self.type(self._original)

    def _text_on(self, page: Page) -> str | None:
        cell = find(page, self.cell_id, Region)
        return cell_text(cell) if cell else None
