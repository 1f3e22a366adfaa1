"""Choosing the type of regions and lines."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QMenu

from rastrum.facade.browsing import INTERLINEAR_LINE, Zone, edits
from rastrum.facade.correcting import storable
from rastrum.page import Line, Region
from rastrum_gui.canvas.kind_colours import kind_mark, kind_title
from rastrum_gui.correct.popups import add_choice, add_numbered, ask_for_text, new_menu, pop_up
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.frame.panels.layer_list import swatch
from rastrum_gui.session.preferences import recall, store

# Each answers to the digit of its place here, whatever other types are in use.
_NUMBERED = {
    "region": ["", *(zone.value for zone in Zone if zone is not Zone.TABLE)],
    "line": ["", "DefaultLine", "HeadingLine", INTERLINEAR_LINE, "DropCapitalLine", "MusicLine"],
}
_VOCABULARIES = {
    "region": {
        "PAGE": "paragraph heading marginalia page-number header footer footnote caption catch-word signature-mark",
        "SegmOnto": "TitlePageZone SealZone TableZone MusicZone DamageZone CustomZone",
    },
    "line": {"PAGE": "heading interlinear correction signature numbering", "SegmOnto": "CustomLine"},
}
_REMEMBERED = 12


class Kinds:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self.choose = editor.action(
            "Set the type…", self._offer, "Shift+T", "mdi6.tag-outline", "Edit", enabled=lambda: self.typed
        )

    @property
    def typed(self) -> Sequence[Line | Region]:
        """What a type would be set on: lines and regions have different ones."""
        return self._editor.chosen.lines or self._editor.chosen.regions

    def fill(self, menu: QMenu) -> None:
        """The numbered types come first, then those of this page and those that were chosen lately."""
        page, level = self._editor.page, self._level
        on_page = [each.kind for each in (page.lines if level == "line" else page.regions)]
        numbered, present = _NUMBERED[level], {each.kind for each in self.typed}
        for number, kind in enumerate([*numbered, *sorted({*on_page, *self._own()} - {*numbered})]):
            title, is_ticked = kind_title(kind) or "No type", present == {kind}
            choice = add_numbered(
                menu, number if kind in numbered else None, title, partial(self._set, kind), is_ticked
            )
            if level == "region" and kind and not is_ticked:
                choice.setIcon(swatch(kind_mark(kind)))
        menu.addSeparator()
        for name, kinds in _VOCABULARIES[level].items():
            vocabulary = menu.addMenu(f"More of {name}")
            for kind in kinds.split():
                add_choice(vocabulary, kind, partial(self._set_own, kind), present == {kind})
        add_choice(menu, "Other…", self._ask)

    @property
    def _level(self) -> str:
        return "line" if self._editor.chosen.lines else "region"

    def _own(self) -> list[str]:
        stored = recall(self._editor.session.preferences, f"types/{self._level}", list)
        return [each for each in stored if isinstance(each, str)]

    def _offer(self) -> None:
        menu = new_menu(self._editor.session.window)
        self.fill(menu)
        pop_up(menu, self._editor.session.canvas)

    def _ask(self) -> None:
        question = f"Name of the {self._level} type:"
        ask_for_text(self._editor.session.window, question, lambda text: self._set_own(storable(text).strip()))

    def _set_own(self, kind: str) -> None:
        if kind:
            recent = list(dict.fromkeys([kind, *self._own()]))[:_REMEMBERED]
            store(self._editor.session.preferences, f"types/{self._level}", recent)
            self._set(kind)

    def _set(self, kind: str) -> None:
        if self.typed:
            self._editor.apply("Set the type", edits.set_kind(self._editor.page, ids_of(self.typed), kind))
