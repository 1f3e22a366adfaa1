"""Special characters: a row of buttons, and a key for each of the first nine."""

import unicodedata
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QToolBar

from rastrum.facade.correcting import DOTTED_CIRCLE, parse_characters
from rastrum_gui.correct.popups import ask_for_text
from rastrum_gui.correct.text.transcriber import Transcriber
from rastrum_gui.correct.text.vocabulary import OpenVocabulary
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import tooltip

_SHOWN = "special characters"
_KEYED = 9


class CharacterPalette(QToolBar):
    def __init__(self, editor: Editor, transcriber: Transcriber, vocabulary: OpenVocabulary) -> None:
        super().__init__()
        self._editor, self._transcriber, self._vocabulary = editor, transcriber, vocabulary
        self.is_on: bool = recall(editor.session.preferences, _SHOWN, bool)
        self.switch = Action(
            "Special characters",
            self._switch,
            "Ctrl+Shift+K",
            "mdi6.omega",
            "View",
            "This collection's palette. Alt+1 to Alt+9 type its first nine",
            checked=lambda: self.is_on,
        )
        self.keys = [
            editor.action(
                f"Special character {at + 1}",
                partial(self._type_number, at),
                f"Alt+{at + 1}",
                enabled=lambda: editor.chosen.line,
            )
            for at in range(_KEYED)
        ]
        self.setIconSize(QSize(16, 16))
        self.setStyleSheet("QToolBar { padding: 0; spacing: 0 } QToolButton { padding: 0 2px; font-size: 16px }")
        vocabulary.changed.connect(self._fill)
        self._fill()

    def _switch(self) -> None:
        self.is_on = not self.is_on
        store(self._editor.session.preferences, _SHOWN, self.is_on)
        self.setVisible(self.is_on)

    def _fill(self) -> None:
        for action in self.actions():
            self.removeAction(action)
            action.deleteLater()
        change = self.addAction(theme.icon("mdi6.pencil-outline"), "Change the characters…")
        change.triggered.connect(self._ask)
        for at, entry in enumerate(self._vocabulary.current.characters):
            action = self.addAction(_legible(entry).replace("&", "&&"))
            action.setIconText(action.text())  # or Qt would leave out dots and ampersands
            names = ", ".join(unicodedata.name(each, f"U+{ord(each):04X}").capitalize() for each in entry)
            action.setToolTip(tooltip(names + (f"  (Alt+{at + 1})" if at < _KEYED else "")))
            action.triggered.connect(lambda _=False, entry=entry: self._type(entry))
        for action in self.actions():
            self.widgetForAction(action).setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def _type_number(self, at: int) -> None:
        for entry in self._vocabulary.current.characters[at : at + 1]:
            self._type(entry)

    def _type(self, entry: str) -> None:
        field = self._transcriber.field
        if field.rows and self._editor.can_edit:
            field.setFocus()
            field.type_in(entry)
        else:
            self._editor.session.say("Choose a line to type in.")

    def _ask(self) -> None:
        ask_for_text(
            self._editor.session.window,
            "This collection's characters, with spaces between them. U+A751 gives one by its number:",
            lambda typed: self._vocabulary.change(characters=parse_characters(typed)),
            " ".join(map(_legible, self._vocabulary.current.characters)),
        )


def _legible(entry: str) -> str:
    if entry.isspace() or unicodedata.category(entry[0]) == "Cf":
        return "".join(f"U+{ord(each):04X}" for each in entry)
    return DOTTED_CIRCLE + entry if unicodedata.category(entry[0]).startswith("M") else entry
