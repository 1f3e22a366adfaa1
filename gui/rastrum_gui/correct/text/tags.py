"""Tagging the text that is selected."""

import re
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QMenu

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import (
    ABBREVIATION,
    CLOSING,
    CONTINUED,
    EXPANSION,
    OPENING,
    STRUCK_OUT,
    STYLE,
    Attributes,
    is_struck_out,
    tag_name,
    tags_within,
    transcription,
)
from rastrum.page import Tag
from rastrum_gui.correct.popups import add_choice, add_numbered, ask_for_text, new_menu
from rastrum_gui.correct.text.field import Stretch
from rastrum_gui.correct.text.tag_styles import TITLES, is_shown, tag_colour
from rastrum_gui.correct.text.transcriber import Transcriber
from rastrum_gui.correct.text.vocabulary import OpenVocabulary
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.frame.panels.layer_list import swatch

_PUNCTUATION = "".join(CLOSING | OPENING)


class TagCommands:
    def __init__(self, editor: Editor, transcriber: Transcriber, vocabulary: OpenVocabulary) -> None:
        self._editor, self._transcriber, self._vocabulary = editor, transcriber, vocabulary
        self.choose = editor.action(
            "Tag the text…",
            self._offer,
            "Ctrl+T",
            "mdi6.tag-text-outline",
            "Edit",
            "Mark the selected text, or the word at the cursor, as a person, a place, a date and so on",
            lambda: editor.chosen.line,
        )
        transcriber.menu_wanted.connect(self._show_field_menu)

    def _meant(self) -> list[Stretch]:
        """Return the selected text; or the word at the cursor; or, coming from the page, the chosen words or line."""
        field = self._transcriber.field
        stretches = field.stretches()
        if not stretches or field.textCursor().hasSelection():
            return [each for each in stretches if each.start < each.end]
        line, at, _ = stretches[0]
        text = transcription(line)
        words = list(re.finditer(r"\S+", text))
        if self._editor.session.window.focusWidget() is field:
            words = [word for word in words if word.start() <= at <= word.end()]
        elif self._editor.chosen.words and len(words) == len(line.words):
            words = [word for word, shape in zip(words, line.words, strict=True) if shape in self._editor.chosen.words]
        if not words:
            return []
        start, end = words[0].start(), words[-1].end()
        if bare := text[start:end].strip(_PUNCTUATION):
            start = text.index(bare, start)
            end = start + len(bare)
        return [Stretch(line, start, end)]

    def _offer(self) -> None:
        field = self._transcriber.field
        if stretches := self._meant():
            menu = new_menu(self._editor.session.window)
            self._fill(menu, stretches)
            place, height = field.viewport().mapToGlobal(field.cursorRect().bottomLeft()), menu.sizeHint().height()
            if place.y() + height > field.screen().availableGeometry().bottom():  # it must not cover the text
                place -= QPoint(0, height + field.cursorRect().height())
            menu.popup(place)
        else:
            self._editor.session.say("Select some of a line's text to tag it.")

    def _show_field_menu(self, place: QPoint) -> None:
        field, menu = self._transcriber.field, new_menu(self._editor.session.window)
        for text, run in (("Cut", field.cut_out), ("Copy", field.copy)):
            add_choice(menu, text, run).setEnabled(field.textCursor().hasSelection())
        add_choice(menu, "Paste", field.paste).setEnabled(field.canPaste())
        menu.addSeparator()
        if stretches := self._meant():
            self._fill(menu, stretches)
        menu.popup(place)

    def _fill(self, menu: QMenu, stretches: Sequence[Stretch]) -> None:
        """The usual tags keep their digits, whichever others there are."""
        on_page = sorted({tag.name for line in self._editor.page.lines for tag in line.tags})
        names = dict.fromkeys([*TITLES, *self._vocabulary.current.tags, *on_page])
        for number, name in enumerate(names, 1):
            title = TITLES.get(name, name) + "…" * (name == ABBREVIATION)
            is_ticked = all(_covering(each, name) for each in stretches)
            run = partial(self._switch, stretches, name)
            choice = add_numbered(menu, number if name in TITLES else None, title, run, is_ticked)
            if not is_ticked:
                choice.setIcon(swatch(tag_colour(name)))
        add_numbered(menu, None, "Other…", partial(self._ask_for_name, stretches))
        menu.addSeparator()
        within = [[tag for tag in tags_within(*each) if is_shown(tag)] for each in stretches]
        add_numbered(menu, 0, "Remove the tags", partial(self._remove, stretches, within)).setEnabled(any(within))

    def _switch(self, stretches: Sequence[Stretch], name: str) -> None:
        present = [_covering(each, name) for each in stretches]
        if name == ABBREVIATION:
            ask_for_text(
                self._editor.session.window,
                "The abbreviation's expansion:",
                lambda typed: self._add(stretches, name, ((EXPANSION, typed.strip()),)),
                next((dict(tag.attributes).get(EXPANSION, "") for tag in present[0]), ""),
            )
        elif all(present):
            self._remove(stretches, present)
        else:
            self._add(stretches, name, (STRUCK_OUT,) if name == STYLE else ())

    def _ask_for_name(self, stretches: Sequence[Stretch]) -> None:
        def take(typed: str) -> None:
            if name := tag_name(typed):
                if name not in (*TITLES, *self._vocabulary.current.tags):
                    self._vocabulary.change(tags=(*self._vocabulary.current.tags, name))
                self._add(stretches, name, ())

        ask_for_text(self._editor.session.window, "Name of the tag:", take)

    def _add(self, stretches: Sequence[Stretch], name: str, attributes: Attributes) -> None:
        page, attributes = self._editor.page, (*attributes, CONTINUED) if len(stretches) > 1 else attributes
        for line, start, end in stretches:
            page = edits.add_tag(page, line.id, start, end, name, attributes)
        self._editor.apply("Tag the text", page)

    def _remove(self, stretches: Sequence[Stretch], tags: Sequence[Sequence[Tag]]) -> None:
        page = self._editor.page
        for stretch, own in zip(stretches, tags, strict=True):
            page = edits.remove_tags(page, stretch.line.id, own)
        self._editor.apply("Remove tags", page)


def _covering(stretch: Stretch, name: str) -> list[Tag]:
    """Return the tags of a name that cover a whole stretch."""
    return [
        tag
        for tag in stretch.line.tags
        if tag.name == name and (name != STYLE or is_struck_out(tag))
        if tag.offset <= stretch.start and stretch.end <= tag.offset + tag.length
    ]
