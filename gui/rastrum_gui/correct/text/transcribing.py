"""The parts for transcribing, put together."""

from collections.abc import Callable

from rastrum_gui.correct.text.line_panel import LinePanel
from rastrum_gui.correct.text.page_text import PageText
from rastrum_gui.correct.text.palette import CharacterPalette
from rastrum_gui.correct.text.pasting import TextPaster
from rastrum_gui.correct.text.tags import TagCommands
from rastrum_gui.correct.text.transcriber import Transcriber
from rastrum_gui.correct.text.vocabulary import OpenVocabulary
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.widgets.actions import Action

_SHOWN = "page text"


class Transcribing:
    def __init__(self, editor: Editor, go_by: Callable[[int], bool]) -> None:
        self._session = session = editor.session
        transcriber, vocabulary, paster = Transcriber(editor), OpenVocabulary(session), TextPaster(editor)
        self._tags = TagCommands(editor, transcriber, vocabulary)
        palette = CharacterPalette(editor, transcriber, vocabulary)
        self._is_text_wanted: bool = recall(session.preferences, _SHOWN, bool)
        self._is_active = False
        show_text = Action(
            "The page's text",
            lambda: self._show_text(not self._is_text_wanted),
            "F8",
            "mdi6.text-box-outline",
            "View",
            "Beside the scan, line for line",
            checked=lambda: self._is_text_wanted,
        )
        self.line_panel = LinePanel(editor, go_by, palette, [self._tags.choose, palette.switch, show_text])
        self.page_text = PageText(editor, paster)
        transcriber.attend(self.line_panel.text)
        transcriber.attend(self.page_text)
        transcriber.pasted.connect(paster.lay)
        paster.laid.connect(lambda: self._show_text(True))
        self.all = [
            paster.paste,
            self._tags.choose,
            self.line_panel.write_note,
            transcriber.switch_direction,
            show_text,
            palette.switch,
            *palette.keys,
        ]

    def set_active(self, is_active: bool) -> None:
        self._is_active = is_active
        self.page_text.setVisible(is_active and self._is_text_wanted)

    def _show_text(self, is_wanted: bool) -> None:
        self._is_text_wanted = is_wanted
        store(self._session.preferences, _SHOWN, is_wanted)
        if self.page_text.hasFocus() and not is_wanted:
            self._session.canvas.setFocus()
        self.page_text.setVisible(self._is_active and is_wanted)
        self._session.refresh_actions()
