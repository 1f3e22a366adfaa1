"""Telling writing from one-key commands, for a person who starts to type a text without pressing Enter.

Each key runs its command at once. When the keys turn out to be writing, all that they did is taken back, and they go
into the chosen line or cell instead.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QMenu, QTableView, QWidget

from rastrum.page import Doubt
from rastrum_gui.canvas import CanvasTool, Display
from rastrum_gui.canvas.viewport import Viewpoint
from rastrum_gui.correct.tools.editor import Editor

PAUSE_SECONDS = 1.5  # after which a key no longer belongs with those before it

_REPEATED = "anN+-="  # the keys of the round of doubts and of zooming, which people do press in runs
_ON_CELLS = "JKH"  # merge, split and header, which follow each other and alone spell nothing
_ILLEGIBLE = "?"  # transcribers begin with it, so with a line chosen it does not list the keys
_LONGEST_OPENING = 4  # of those keys that a word can begin with, as "anna" does
_MOST_COMMANDS = 2  # different ones in a row without the mouse, not counting those

_Key, _Modifier, _Type = Qt.Key, Qt.KeyboardModifier, QEvent.Type
_MODIFIER_KEYS = _Key.Key_Shift, _Key.Key_AltGr, _Key.Key_CapsLock, _Key.Key_Control, _Key.Key_Alt


@dataclass(frozen=True)
class _Keystroke:
    """A key, with how things stood before it."""

    text: str
    command: QAction | None
    was_checked: bool
    at: float
    undo_index: int
    selection: tuple[str, ...]
    doubt: Doubt | None
    tool: CanvasTool | None
    display: Display
    viewpoint: Viewpoint


class TypingTarget(Protocol):
    """Where writing belongs: the chosen line, or the chosen cell."""

    @property
    def present_text(self) -> str | None:
        """None while nothing is chosen."""

    def type_on(self, text: str) -> QWidget:
        """Add to the end of the text, and return the field that has the keyboard from then on."""


class KeyGuard(QObject):
    def __init__(self, editor: Editor, get_target: Callable[[], TypingTarget]) -> None:
        super().__init__(editor)
        self._editor, self._session, self._get_target = editor, editor.session, get_target
        self._run: list[_Keystroke] = []
        self._last_at = 0.0
        self._is_on = False
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)
        self._session.document_changed.connect(self._run.clear)

    def switch(self, is_on: bool) -> None:
        self._is_on = is_on
        self._run.clear()
        self._follow_focus(None, self._session.window.focusWidget())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in (_Type.MouseButtonPress, _Type.MouseButtonDblClick):
            self._run.clear()
        elif isinstance(event, QFocusEvent) and event.reason() == Qt.FocusReason.PopupFocusReason:
            if self._run and (menu := QApplication.activePopupWidget()):  # a capital letter has opened it
                menu.installEventFilter(self)
        elif kind in (_Type.ShortcutOverride, _Type.KeyPress) and isinstance(event, QKeyEvent):
            if not self._concerns(watched, event):
                return False
            event.accept()  # as an override, this has the key come here and not to the window's shortcuts
            return kind == _Type.ShortcutOverride or self._take(watched, event)
        return False

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if old is not None:
            old.removeEventFilter(self)
        if new is not None and new.window() is self._session.window:
            takes_keys = new.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
            if takes_keys or isinstance(new, QComboBox | QTableView):
                self._run.clear()
            else:
                new.installEventFilter(self)

    def _concerns(self, watched: QObject, event: QKeyEvent) -> bool:
        if event.key() in _MODIFIER_KEYS or _Key.Key_Dead_Grave <= event.key() <= _Key.Key_Dead_Longsolidusoverlay:
            return False
        if time.monotonic() - self._last_at > PAUSE_SECONDS:
            self._run.clear()
        if not self._is_on or self._session.canvas.is_dragging:
            return False
        if not self._run and self._get_target().present_text is None:
            return False
        text = _text_of(event)
        if isinstance(watched, QMenu):
            concerns = bool(self._run and text and not text.isdigit())
        elif event.key() in (_Key.Key_Return, _Key.Key_Enter, _Key.Key_Backspace):
            is_plain = not event.modifiers() & ~_Modifier.KeypadModifier
            concerns = is_plain and len(self._run) > 1 and bool(self._commands())
        else:
            concerns = bool(text)
        if not concerns:
            self._run.clear()
        return concerns

    def _take(self, watched: QObject, event: QKeyEvent) -> bool:
        """Return whether the key is dealt with."""
        text = _text_of(event)
        if not text:
            QApplication.sendEvent(self._write(), event)
            return True
        if text == " " and (not self._run or event.isAutoRepeat()):
            return False  # it is held for panning
        command = None if isinstance(watched, QMenu) or text == _ILLEGIBLE else self._command_for(text)
        self._note(text, command)
        if self._is_writing():
            self._write()
        elif command:
            if text not in _REPEATED and command.isEnabled():
                key = f"Shift+{text}" if text.isupper() else text.upper()
                self._session.say(f"{key}: {command.iconText()}. To type the text, press Enter first.")
            command.trigger()
        elif text != " ":
            self._session.say("To type the text, press Enter.")
        self._last_at = time.monotonic()
        return text != " " or not self._run

    def _command_for(self, text: str) -> QAction | None:
        keys = QKeySequence(f"Shift+{text}" if text.isupper() else text.upper())
        return next((each for each in self._session.window.actions() if keys in each.shortcuts()), None)

    def _note(self, text: str, command: QAction | None) -> None:
        document, canvas = self._editor.document, self._session.canvas
        texts = "".join(each.text for each in self._run)
        if not texts.strip(_REPEATED) and (len(texts) > _LONGEST_OPENING or "aaa" in texts or "nnn" in texts):
            self._run.clear()  # those were answers to doubts, and stay so
        self._run.append(
            _Keystroke(
                text,
                command,
                bool(command and command.isChecked()),
                time.monotonic(),
                document.undo_stack.index(),
                document.selection,
                document.doubt,
                canvas.tool,
                canvas.display,
                canvas.viewpoint,
            )
        )

    def _commands(self) -> set[str]:
        if all(each.text in _ON_CELLS for each in self._run):
            return set()
        return {each.text for each in self._run if each.text not in _REPEATED + " "}

    def _is_writing(self) -> bool:
        """A key that is no command is writing, but a single one may be a slip and must not spoil a text."""
        run = self._run
        strangers = [each for each in run if each.command is None and not (each is run[-1] and each.text == " ")]
        may_be_a_slip = len(run) == 1 and bool(self._get_target().present_text)
        return (bool(strangers) and not may_be_a_slip) or len(self._commands()) > _MOST_COMMANDS

    def _write(self) -> QWidget:
        session, document, run = self._session, self._editor.document, list(self._run)
        first = run[0]
        self._run.clear()
        if menu := QApplication.activePopupWidget():
            menu.close()
        for task in session.tasks.labelled:
            if task.asked_at >= first.at:
                task.cancel()
        document.undo_stack.setIndex(first.undo_index)
        document.select(first.selection, first.doubt)
        session.choose_tool(first.tool)
        session.canvas.set_display(**vars(first.display))
        for command, was_checked in {each.command: each.was_checked for each in reversed(run)}.items():
            if command and command.isChecked() and not was_checked:  # such as the ink view
                command.trigger()
        session.canvas.set_viewpoint(first.viewpoint)
        return self._get_target().type_on("".join(each.text for each in run))


def _text_of(event: QKeyEvent) -> str:
    """Return what a key writes. AltGr comes as Ctrl and Alt together on some systems."""
    held = [bool(event.modifiers() & each) for each in (_Modifier.ControlModifier, _Modifier.AltModifier)]
    text = event.text() if event.text().isprintable() and held[0] == held[1] else ""
    if event.modifiers() & _Modifier.MetaModifier:
        return ""
    return text.upper() if event.modifiers() & _Modifier.ShiftModifier and text.isascii() else text
