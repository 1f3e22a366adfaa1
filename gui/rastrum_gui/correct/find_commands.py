"""Having a method find part of a page again: the lines of a region, or the words and characters of lines."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtWidgets import QMenu

from rastrum.facade.browsing import Method, edits, is_locked, list_methods
from rastrum.facade.correcting import find, parent_of, protects_words
from rastrum.page import PERSON, Line, Region, Word
from rastrum.progress import Progress
from rastrum_gui.correct.popups import add_choice, new_menu, pop_up
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.words import WordLevelTool
from rastrum_gui.session.locking import explain_lock
from rastrum_gui.widgets.messages import counted, tooltip
from rastrum_gui.widgets.notices import Notice

_WORDS = "find words"


class FindCommands:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._session = session = editor.session
        action = partial(editor.action, menu="Page")
        self.redo = action(
            "Redo the region with…",
            self._offer_methods,
            "Shift+R",
            "mdi6.refresh",
            tip="Find the lines of this region with another method. What people made or changed stays",
            enabled=self._region,
        )
        self.words = action(
            "Find words",
            partial(self._divide, False),
            "Shift+W",
            tip="In the selected lines, or in all that have none",
            enabled=lambda: editor.page.regions,
        )
        self.characters = action(
            "Find characters",
            partial(self._divide, True),
            "Shift+C",
            tip="In the selected lines, or in all that have none",
            enabled=lambda: editor.page.regions,
        )
        self.all = [self.redo, self.words, self.characters]
        session.tool_changed.connect(self._invite)
        session.page_changed.connect(self._invite)

    def _region(self) -> Region | None:
        """The selected region, or else that of the chosen line."""
        chosen = self._editor.chosen
        if chosen.regions:
            return chosen.regions[0] if len(chosen.regions) == 1 else None
        return parent_of(self._editor.page, chosen.line.id, Region) if chosen.line else None

    def _offer_methods(self) -> None:
        region = self._region()
        if is_locked(self._editor.page):
            explain_lock(self._session, self._editor.document)
            return

        def offer(methods: Sequence[Method]) -> None:
            if region and self._editor.can_edit:
                pop_up(self._method_menu(region, methods), self._session.canvas)

        self._session.run_on_page(lambda _: list_methods("lines"), offer, "line methods", "Loading the methods")

    def _method_menu(self, region: Region, methods: Sequence[Method]) -> QMenu:
        menu, used = new_menu(self._session.window), {line.made_by for line in region.lines}
        menu.setToolTipsVisible(True)
        for method in methods:
            choice = add_choice(menu, method.name, partial(self._redo, region, method.name), method.name in used)
            choice.setToolTip(tooltip(method.summary))
        return menu

    def _redo(self, region: Region, method: str) -> None:
        editor, document, page, settings = (
            self._editor,
            self._editor.document,
            self._editor.page,
            self._session.settings,
        )

        def find_lines(progress: Progress) -> list[Line]:
            from rastrum.facade.segmenting import lines_of_region

            return lines_of_region(document.pipeline, page, region, settings, method, progress)

        def merge(lines: list[Line]) -> None:
            after = edits.merge_into_region(editor.page, region.id, lines) if lines else editor.page
            editor.apply("Redo a region", after, [region.id], by_person=False)
            redone = find(after, region.id, Region)
            kept = sum(line.made_by == PERSON for line in redone.lines) if redone else 0
            outcome = f" {counted(kept, 'corrected line')} stayed." if kept else ""
            self._session.say(
                f"{method} found {counted(len(lines), 'line')}.{outcome if lines else ' Nothing was changed.'}"
            )

        self._session.pending.run(find_lines, merge, ("redo", region.id), "Redoing the region")

    def _divide(self, to_characters: bool) -> None:
        editor, document, page, settings = (
            self._editor,
            self._editor.document,
            self._editor.page,
            self._session.settings,
        )
        chosen, parts = editor.chosen, "characters" if to_characters else "words"
        lines = list(dict.fromkeys([*chosen.lines, *(line for region in chosen.regions for line in region.lines)]))
        lines = lines or (
            [chosen.line] if chosen.line else [line for line in page.lines if _lacks(line, to_characters)]
        )
        if not lines:
            self._session.say(f"Every line has its {parts}. Select lines to have theirs found again.")
            return
        if protects_words(page, lines):
            explain_lock(self._session, document)
            return

        def divide(progress: Progress) -> Mapping[Line, tuple[Word, ...]]:
            from rastrum.facade.segmenting import find_characters, find_words

            return (find_characters if to_characters else find_words)(
                document.pipeline, page, lines, settings, progress
            )

        def merge(found: Mapping[Line, tuple[Word, ...]]) -> None:
            from rastrum.facade.segmenting import with_words

            canvas = self._session.canvas
            canvas.set_display(shown=canvas.display.shown | ({"words", "cuts"} if to_characters else {"words"}))
            editor.apply(f"Find {parts}", with_words(editor.page, found), by_person=False)
            count = sum(len(word.glyphs) if to_characters else 1 for words in found.values() for word in words)
            kept = " Lines whose words were corrected stay as they are." if len(found) < len(lines) else ""
            self._session.say(f"Found {counted(count, parts[:-1])} in {counted(len(found), 'line')}.{kept}")

        self._session.pending.run(divide, merge, _WORDS, f"Finding {parts}")

    def _invite(self) -> None:
        session, tool = self._session, self._session.tool
        if not (isinstance(tool, WordLevelTool) and session.document):
            session.dismiss(_WORDS)
            return
        to_characters, lines = "cuts" in tool.shows, session.document.page.lines
        if not lines or not all(_lacks(line, to_characters) for line in lines):
            session.dismiss(_WORDS)
            return

        def find_all() -> None:
            self._editor.document.select([])
            (self.characters if to_characters else self.words).qaction.trigger()
            session.canvas.setFocus()

        parts = "characters" if to_characters else "words"
        notice = Notice(f"This page has no {parts} yet.", {f"Find {parts}": find_all}, is_warning=False)
        session.notices.set_notice(_WORDS, notice)


def _lacks(line: Line, characters: bool) -> bool:
    return not any(word.glyphs for word in line.words) if characters else not line.words
