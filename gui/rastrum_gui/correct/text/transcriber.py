"""What the text fields share: making typing an edit, and knowing which of them is meant."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, QPoint, Signal

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import runs_leftwards
from rastrum.page import Page
from rastrum_gui.correct.text.field import LinesField
from rastrum_gui.correct.tools.editor import Editor, ids_of


class Transcriber(QObject):
    pasted = Signal(str, str)
    menu_wanted = Signal(QPoint)

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor
        self._fields: list[LinesField] = []
        # While someone types in a line: the page from before, the last that typing made, and their step of undo.
        self._typing: tuple[Page, Page, tuple[frozenset[str], object]] | None = None
        self.switch_direction = editor.action(
            "Switch the writing direction",
            self._switch_direction,
            "Ctrl+Shift+X",
            "mdi6.format-pilcrow-arrow-left",
            "Edit",
            "Of the selected lines or regions, or else of the page",
        )
        editor.session.document_changed.connect(self._forget)

    @property
    def field(self) -> LinesField:
        """The field with the keyboard, or else the first."""
        focus = self._editor.session.window.focusWidget()
        return next((each for each in self._fields if each is focus), self._fields[0])

    def attend(self, field: LinesField) -> None:
        self._fields.append(field)
        field.typed.connect(self._type)
        field.pasted.connect(self.pasted)
        field.menu_wanted.connect(self.menu_wanted)
        field.left.connect(self._editor.session.canvas.setFocus)

    def _forget(self) -> None:
        self._typing = None

    def _type(self, texts: Mapping[str, str]) -> None:
        """Each key makes the edit afresh from the page as it was, or half-typed words would scatter over the line's."""
        editor, names = self._editor, frozenset(texts)
        if not editor.can_edit:
            return
        before, last, step = self._typing or (editor.page, None, (names, None))
        if last is not editor.page or step[0] != names:
            before, step = editor.page, (names, object())
        after = before
        for name, text in texts.items():
            after = edits.set_text(after, name, text)
        line = editor.chosen.line
        editor.apply("Type", after, None if line and line.id in names else list(texts)[:1], merge=step)
        self._typing = before, editor.page, step

    def _switch_direction(self) -> None:
        editor, chosen = self._editor, self._editor.chosen
        lines = chosen.lines or tuple(filter(None, [chosen.line]))
        if lines:
            what, was_leftwards = (
                "The line is" if len(lines) == 1 else "The lines are",
                runs_leftwards(editor.page, lines[0]),
            )
        elif chosen.regions:
            own = chosen.regions[0].right_to_left
            what, was_leftwards = "The region is", editor.page.right_to_left if own is None else own
        else:
            what, was_leftwards = "The page is", editor.page.right_to_left
        after = edits.set_direction(editor.page, ids_of(lines or chosen.regions), not was_leftwards)
        editor.apply("Switch the writing direction", after)
        editor.session.say(f"{what} now read from {'left to right' if was_leftwards else 'right to left'}.")
