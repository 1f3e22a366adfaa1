"""Pasting a finished transcription, and saying where it does not fit the lines."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from rastrum.facade.browsing import edits, find_all
from rastrum.facade.correcting import TextPairing
from rastrum.page import Line
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets.messages import counted
from rastrum_gui.widgets.notices import Notice

_KEY = "pasted text"
_MOST_NAMED = 6  # lines


class TextPaster(QObject):
    laid = Signal()
    misfits_changed = Signal()

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._session = editor, editor.session
        self.misfits: frozenset[str] = frozenset()  # the lines at which the last text did not fit
        self._step = 0
        self.paste = editor.action(
            "Paste a transcription",
            self._paste,
            "Ctrl+V",
            "mdi6.content-paste",
            "Edit",
            "Lay the copied text on the lines, from the chosen one on",
            lambda: editor.page.lines,
        )
        self._session.document_changed.connect(self._forget)
        self._session.page_changed.connect(self._follow_undo)

    def lay(self, first: str, text: str, one_by_one: bool = False) -> None:
        editor, before = self._editor, self._editor.page
        pairing = edits.pair_with_lines(before, text, first, one_by_one)
        if not pairing.texts:
            self._session.say("There is no text to paste.")
            return
        self._forget()
        after = edits.lay_text(before, pairing)
        replaced = sum(old.text not in ("", new.text) for old, new in zip(before.lines, after.lines, strict=True))
        if replaced:
            editor.document.milestone = "Before pasting a transcription"
        has_changed = editor.apply("Paste a transcription", after)
        outcome = f", in place of the text that {replaced:,} had" if replaced else ""
        self._session.say(f"Laid the text on {counted(len(pairing.texts), 'line')}{outcome}.")
        self.laid.emit()
        if pairing.bare or pairing.surplus:
            is_plain = not has_changed or pairing == edits.pair_with_lines(before, text, first, one_by_one=True)
            self._warn(pairing, None if is_plain else partial(self._lay_one_by_one, first, text))

    def _paste(self) -> None:
        chosen = self._editor.chosen
        lines = chosen.lines or [
            *filter(None, [chosen.line]),
            *(line for each in chosen.regions for line in each.lines),
        ]
        self.lay(lines[0].id if lines else "", QGuiApplication.clipboard().text())

    def _warn(self, pairing: TextPairing, one_by_one: Callable[[], object] | None) -> None:
        self.misfits = frozenset([*pairing.bare, *(home for home, _ in pairing.surplus)])
        self._step = self._editor.document.step
        numbers = [str(at) for at, line in enumerate(self._editor.page.lines, 1) if line.id in self.misfits]
        named = f"line{'s' * (len(numbers) > 1)} {', '.join(numbers[:_MOST_NAMED])}{'…' * (len(numbers) > _MOST_NAMED)}"
        pairs = len(pairing.texts)
        room = pairs + len(pairing.bare)
        text = f"The text has {counted(pairs + len(pairing.surplus), 'line')}, the page {room:,}"
        text += ". " if room == len(self._editor.page.lines) else " from there on. "
        text += f"What is left over is in the note of {named}." if pairing.surplus else f"There was none for {named}."
        choices: dict[str, Callable[[], object]] = {"Show where": self._show_next}
        choices |= {"Lay it line after line": one_by_one} if one_by_one else {}
        self._session.notices.set_notice(_KEY, Notice(text, choices))
        self.misfits_changed.emit()

    def _lay_one_by_one(self, first: str, text: str) -> None:
        document = self._editor.document
        if document.step == self._step:
            document.undo_stack.undo()
            self.lay(first, text, one_by_one=True)
        else:
            self._session.say("The page has been changed since. Undo that first.")

    def _show_next(self) -> None:
        lines, chosen = find_all(self._editor.page, self.misfits, Line), self._editor.chosen.line
        if lines:
            self._editor.show(lines[(ids_of(lines).index(chosen.id) + 1) % len(lines) if chosen in lines else 0], True)

    def _follow_undo(self) -> None:
        if self.misfits and self._session.document and self._session.document.step < self._step:
            self._forget()

    def _forget(self) -> None:
        self._session.dismiss(_KEY)
        self.misfits = frozenset()
        self.misfits_changed.emit()
