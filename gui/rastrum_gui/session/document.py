"""One open page: its scan, its states for undo, and what is selected."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from rastrum.facade.browsing import Collection, PageFile, as_corrected, find_all
from rastrum.page import Doubt, Element, Page
from rastrum_gui.canvas.picture import Picture
from rastrum_gui.canvas.viewport import Viewpoint

if TYPE_CHECKING:
    from rastrum.facade.comparing import Pipeline


class Document(QObject):
    page_changed = Signal()
    preview_changed = Signal()
    selection_changed = Signal()

    def __init__(self, file: PageFile, picture: Picture, collection: Collection) -> None:
        super().__init__()
        self._collection = collection
        self.file = file
        self.entry = file.entry
        self.scan = file.scan
        self.picture = picture
        self.page = file.page
        self.rescued = file.rescued  # unsaved work from an earlier day
        self.viewpoint: Viewpoint | None = None  # where the person looked when the page was left
        self.milestone = ""  # set it before an edit, and the history keeps the page from before under this name
        self.selection: tuple[str, ...] = ()
        self.doubt: Doubt | None = None  # the gap that the person was taken to
        self.undo_stack = QUndoStack(self)
        self._preview: Page | None = None
        self._states = [self.page]  # one for each step of undo that changed the page
        self._step = 0

    @cached_property
    def pipeline(self) -> "Pipeline":
        from rastrum.facade.comparing import Pipeline
        from rastrum.facade.segmenting import paint_of

        return Pipeline(self.scan, paint=paint_of(self._collection, self.entry))

    @property
    def is_untouched(self) -> bool:
        return not self.undo_stack.count()

    @property
    def shown_page(self) -> Page:
        return self._preview or self.page

    @property
    def step(self) -> int:
        """Where the page stands in its undo history; see `amend`."""
        return self._step

    def select(self, ids: Iterable[str], doubt: Doubt | None = None) -> None:
        selection = tuple(dict.fromkeys(ids))
        if (selection, doubt) != (self.selection, self.doubt):
            self.selection, self.doubt = selection, doubt
            self.selection_changed.emit()

    def edit(
        self,
        label: str,
        page: Page,
        select: Iterable[str] | None = None,
        merge: Hashable = None,
        by_person: bool = True,
    ) -> None:
        """Make `page` the page, as one step of undo. Steps in a row with the same `merge` key become one."""
        selection = self.selection if select is None else tuple(select)
        if page == self.page:
            self.preview(None)
            self.select(selection)
            return
        if by_person:
            page = as_corrected(self.page, page)
        stack = self.undo_stack
        last = stack.command(stack.index() - 1) if stack.canUndo() and not stack.canRedo() else None
        if merge is not None and isinstance(last, _Step) and last.merge == merge:
            self._states[self._step] = page
            self._show(self._step, selection)
            return
        step, before = self._step, self.selection
        self._states[step + 1 :] = [page]
        stack.push(_Step(label, lambda: self._show(step + 1, selection), lambda: self._show(step, before), merge))

    def push(self, label: str, redo: Callable[[], object], undo: Callable[[], object]) -> None:
        """Call `redo` now, as one step of undo for something that lives outside the page."""
        self.undo_stack.push(_Step(label, redo, undo))

    def amend(self, change: Callable[[Page], Page], since: int | None = None) -> None:
        """Complete an earlier edit with a result that came late, without a step of its own.

        `change` is applied to every state from the step `since` on, so undo and redo keep it. It must return a page
        that it no longer fits unchanged.
        """
        for step in [self._step] if since is None else range(since, len(self._states)):
            self._states[step] = change(self._states[step])
        if self._states[self._step] != self.page:
            self.page = self._states[self._step]
            self.page_changed.emit()

    def preview(self, page: Page | None) -> None:
        """Show a page that is neither saved nor a step of undo, until the next edit or `preview(None)`."""
        if page is not self._preview:
            self._preview = page
            self.preview_changed.emit()

    def adopt(self, file: PageFile) -> None:
        """Go on from the file as someone else has left it. If the page was edited here, that is a step of undo."""
        self.file = file
        if self.is_untouched or file.page == self.page:
            self._states[self._step] = file.page
            self._show(self._step, self.selection)
        else:
            self.edit("Load the changed file", file.page, by_person=False)

    def follow_direction(self, right_to_left: bool) -> None:
        """A page that has no file yet is read the way its collection is."""
        if self.is_untouched and self.page.source is None:
            self.page = self._states[0] = replace(self.page, right_to_left=right_to_left)

    def close(self) -> None:
        """Break the rings of references through Qt, which Python's collector cannot see."""
        self.blockSignals(True)
        self.undo_stack.clear()
        self.picture = self.picture.smallest()
        self.rest()
        self.deleteLater()

    def rest(self) -> None:
        """Let go of the large arrays while another page is open."""
        vars(self).pop("pipeline", None)
        self.picture.shrink()

    def _show(self, step: int, selection: tuple[str, ...]) -> None:
        self._step, self.page, self._preview = step, self._states[step], None
        before = self.selection, self.doubt
        self.selection = _present(self.page, selection)
        self.doubt = self.doubt if self.doubt in self.page.doubts and not self.selection else None
        self.page_changed.emit()
        if (self.selection, self.doubt) != before:
            self.selection_changed.emit()


class _Step(QUndoCommand):
    def __init__(
        self, label: str, redo: Callable[[], object], undo: Callable[[], object], merge: Hashable = None
    ) -> None:
        super().__init__(label)
        self.merge = merge
        self._redo, self._undo = redo, undo

    def redo(self) -> None:
        self._redo()

    def undo(self) -> None:
        self._undo()


def _present(page: Page, ids: tuple[str, ...]) -> tuple[str, ...]:
    known = {element.id for element in find_all(page, ids, Element)}
    return tuple(each for each in dict.fromkeys(ids) if each in known)
