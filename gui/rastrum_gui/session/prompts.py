"""What a page asks of the person when it opens."""

from functools import partial

from PySide6.QtCore import QObject

from rastrum.page import Page, ReviewState
from rastrum_gui.desk import Desk
from rastrum_gui.document import Document
from rastrum_gui.frame.notices import Notice
from rastrum_gui.session.segmenting import FOLDER_TASK, PAGE_TASK


class PagePrompts(QObject):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self._invitation: tuple[bool, bool] | None = None
        self.invites = True  # whether an empty page says how to get its lines
        desk.document_changed.connect(self._ask_about_size)
        desk.document_changed.connect(self._offer_rescued)
        desk.page_changed.connect(self.invite)
        desk.tasks.changed.connect(self.invite)

    def invite(self) -> None:
        desk, page = self._desk, self._desk.document and self._desk.document.page
        is_empty = bool(self.invites and page and page.state is ReviewState.NEW and not page.regions)
        invitation = (desk.tasks.is_running(PAGE_TASK), desk.tasks.is_running(FOLDER_TASK)) if is_empty else None
        if invitation == self._invitation and (invitation is None or "empty" in desk.notices.bars):
            return
        self._invitation = invitation
        notice = None
        if invitation:
            choices = {"Segment this page": desk.segment_page}
            if len(desk.queue.entries) > 1 and not invitation[1]:
                choices["Segment all new pages"] = desk.segment_folder
            text = "Finding the lines…" if invitation[0] else "This page has no lines yet."
            notice = Notice(text, {} if invitation[0] else choices, can_close=False, is_warning=False)
        desk.notices.set_notice("empty", notice)

    def _ask_about_size(self) -> None:
        desk, document = self._desk, self._desk.document
        desk.dismiss("size")
        if not (document and (fit := document.file.fit) and document.is_untouched):
            return
        choices = {label: partial(self._choose_size, document, page) for label, page in fit.choices.items()}
        desk.notices.set_notice("size", Notice(fit.message, choices, is_warning=not fit.is_sure))

    def _choose_size(self, document: Document, page: Page) -> None:
        """The bar stays, so that both can be tried."""
        is_first = document.is_untouched
        document.edit("Fit to the scan", page, by_person=False)
        if is_first:
            self._desk.keeper.save(document)

    def _offer_rescued(self) -> None:
        desk, document = self._desk, self._desk.document
        desk.dismiss("rescued")
        if not (document and (rescued := document.rescued)):
            return

        def settle(is_wanted: bool) -> None:
            document.rescued = None
            desk.dismiss("rescued")
            if is_wanted:
                document.milestone = "Before bringing back unsaved work"
                document.edit("Bring back unsaved work", rescued, by_person=False)
            else:
                document.file.forget_rescued()

        if (
            desk.collection and not desk.collection.is_writable
        ):  # there, the kept changes are all there is to go on from
            settle(True)
            return
        text = "Changes to this page could not be saved last time, and were kept in your user folder."
        choices = {"Bring them back": partial(settle, True), "Discard them": partial(settle, False)}
        desk.notices.set_notice("rescued", Notice(text, choices, can_close=False))
