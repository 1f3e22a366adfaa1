"""What the tools and commands share: the selection by kind, and making an edit a step of undo."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass

from PySide6.QtCore import QObject, QPoint, Signal

from rastrum.facade.browsing import find_all
from rastrum.facade.correcting import find_outlines, lines_to_outline, parent_of, with_outlines
from rastrum.page import Element, Line, Page, Points, Region, Word
from rastrum.progress import Progress, give_way
from rastrum_gui.session.document import Document
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action


@dataclass(frozen=True)
class Chosen:
    """What is selected, in reading order."""

    regions: tuple[Region, ...] = ()
    lines: tuple[Line, ...] = ()
    words: tuple[Word, ...] = ()
    line: Line | None = None  # the one to show straightened: the last that was selected, or that of the last word


def ids_of(elements: Iterable[Element]) -> list[str]:
    return [each.id for each in elements]


class Editor(QObject):
    menu_wanted = Signal(QPoint)
    page_pressed = Signal()  # with a tool that knows no separators, or Esc

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self._chosen: tuple[Page | None, tuple[str, ...], Chosen] = None, (), Chosen()

    @property
    def document(self) -> Document:
        assert self.session.document is not None
        return self.session.document

    @property
    def page(self) -> Page:
        return self.document.page

    @property
    def can_edit(self) -> bool:
        return self.session.document is not None and not self.session.canvas.is_locked

    @property
    def chosen(self) -> Chosen:
        if not self.can_edit:
            return Chosen()
        page, selection = self.page, self.document.selection
        if self._chosen[0] is not page or self._chosen[1] != selection:
            self._chosen = page, selection, _sorted_out(page, selection)
        return self._chosen[2]

    def apply(
        self,
        label: str,
        page: Page,
        select: Iterable[str] | None = None,
        otherwise: str = "",
        merge: Hashable = None,
        by_person: bool = True,
    ) -> bool:
        """Make an edit's result the page, and have outlines follow. If nothing changed, say `otherwise`."""
        document, before = self.document, self.page
        if page == before:
            document.preview(None)
            if otherwise:
                self.session.say(otherwise)
            return False
        document.edit(label, page, select, merge, by_person)
        if lines := lines_to_outline(before, page):
            self._trace_outlines(document, lines, merge)
        return True

    def action(
        self,
        text: str,
        run: Callable[[], object],
        keys: tuple[str, ...] | str,
        icon: str = "",
        menu: str = "",
        tip: str = "",
        enabled: Callable[[], object] = lambda: True,
        starts_group: bool = False,
    ) -> Action:
        """Return an action that holds only while a page can be edited, and does nothing in the middle of a drag."""

        def guarded() -> None:
            if self.can_edit and enabled() and not self.session.canvas.is_dragging:
                run()

        return Action(text, guarded, keys, icon, menu, tip, lambda: self.can_edit and enabled(), None, starts_group)

    def show(self, element: Element, close_up: bool = False) -> None:
        """Select one element and bring it into view."""
        self.document.select([element.id])
        self.session.canvas.reveal(element.outline + getattr(element, "baseline", ()), close_up)

    def _trace_outlines(self, document: Document, lines: list[Line], merge: Hashable) -> None:
        session, page, step, settings = self.session, document.page, document.step, self.session.settings

        def trace(progress: Progress) -> dict[Line, Points]:
            give_way()
            return find_outlines(document.pipeline.view(settings, progress), page, lines)

        def complete(outlines: dict[Line, Points]) -> None:
            if session.pages.documents.get(document.entry) is document:
                document.amend(lambda state: with_outlines(state, outlines), step)
                if document is not session.document:
                    document.rest()

        # Not tied to the page: the last edit is often followed at once by approving it.
        session.pending.run(
            trace, complete, ("outlines", merge) if merge else "", "Tracing outlines", holds_commands=False
        )


def _sorted_out(page: Page, selection: tuple[str, ...]) -> Chosen:
    found = {each.id: each for each in find_all(page, selection, Element)} if selection else {}
    last = next((each for name in reversed(selection) if isinstance(each := found.get(name), Line | Word)), None)
    return Chosen(
        tuple(each for each in found.values() if isinstance(each, Region)),
        tuple(each for each in found.values() if isinstance(each, Line)),
        tuple(each for each in found.values() if isinstance(each, Word)),
        parent_of(page, last.id, Line) if isinstance(last, Word) else last,
    )
