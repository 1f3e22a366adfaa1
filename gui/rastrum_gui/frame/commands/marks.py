"""What a person says of the open page as a whole: a note, that it is to be skipped, and which way is up."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog

from rastrum.facade.browsing import (
    is_locked,
    is_skipped,
    remark_on,
    turn_of,
    was_read_another_way_up,
    with_remark,
    with_skip,
    with_turn,
)
from rastrum.page import Page, ReviewState
from rastrum_gui.session.document import Document
from rastrum_gui.session.segmenting import PAGE_TASK
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action

TURNS = {
    "left": (-90, "mdi6.file-rotate-left-outline"),
    "right": (90, "mdi6.file-rotate-right-outline"),
    "over": (180, ""),
}

_TURN_KEYS = {"left": "Shift+F6", "right": "F6"}


def turned_by(page: Page, degrees: int) -> Page:
    return with_turn(page, (turn_of(page) or 0) + degrees)


def needs_new_lines(page: Page) -> bool:
    """Whether its lines were found before it was turned, and a method may still replace them."""
    return was_read_another_way_up(page) and not is_locked(page) and page.state is not ReviewState.APPROVED


class MarkCommands:
    def __init__(self, session: Session) -> None:
        self._session = session
        action = partial(Action, menu="Page", enabled=lambda: session.document and not session.canvas.is_locked)
        self.note = action(
            "Note on this page…", self._ask_for_note, "Ctrl+Shift+M", "mdi6.note-text-outline", starts_group=True
        )
        self.skip = action(
            "Skip this page",
            self._switch_skip,
            "Ctrl+Shift+S",
            tip="Leave it out of segmenting, reviewing and exports",
            checked=lambda: session.document and is_skipped(session.document.page),
        )
        turns = [
            action(
                f"Turn the page {way}",
                partial(self.turn, degrees),
                _TURN_KEYS.get(way, ""),
                icon,
                tip="It stays so, and its lines are found that way up. The scan's file is not changed",
            )
            for way, (degrees, icon) in TURNS.items()
        ]
        self.all = [self.note, self.skip, *turns]

    def turn(self, degrees: int) -> None:
        session = self._session
        if document := session.document:
            session.canvas.cancel_tool()
            document.edit("Turn the page", turned_by(document.page, degrees), by_person=False)
            if needs_new_lines(document.page) or session.tasks.is_running(PAGE_TASK):
                session.segment_page()

    def _ask_for_note(self) -> None:
        if document := self._session.document:
            dialog = QInputDialog(self._session.window)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.setOption(QInputDialog.InputDialogOption.UsePlainTextEditForTextInput)
            dialog.setWindowTitle("Note on this page")
            dialog.setLabelText("It is saved in the page's file, and shown to whoever opens the page.")
            dialog.setTextValue(remark_on(document.page))
            dialog.textValueSelected.connect(partial(self._set_note, document))
            dialog.open()

    def _set_note(self, document: Document, text: str) -> None:
        document = self._session.pages.documents.get(document.entry, document)  # it may have been read anew
        document.edit("Write a note", with_remark(document.page, text), by_person=False)

    def _switch_skip(self) -> None:
        session, document = self._session, self._session.document
        if document is None or document.entry != session.queue.current:
            return
        skips = not is_skipped(document.page)
        document.edit("Skip" if skips else "Stop skipping", with_skip(document.page, skips), by_person=False)
        if skips:
            session.say(f"Skipped {document.entry.title}.")
            if following := session.queue.next_to_review():
                session.go_to(following)
