"""What a page asks of the person when it opens."""

from functools import partial

from PySide6.QtCore import QObject

from rastrum.page import Page, ReviewState
from rastrum_gui.session.document import Document
from rastrum_gui.session.segmenting import FOLDER_TASK, PAGE_TASK
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.notices import Notice


class PagePrompts(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._invitation: tuple[bool, bool] | None = None
        self.invites = True  # whether an empty page says how to get its lines
        session.document_changed.connect(self._ask_about_size)
        session.document_changed.connect(self._offer_rescued)
        session.page_changed.connect(self.invite)
        session.tasks.changed.connect(self.invite)

    def invite(self) -> None:
        session, page = self._session, self._session.document and self._session.document.page
        is_empty = bool(self.invites and page and page.state is ReviewState.NEW and not page.regions)
        invitation = (session.tasks.is_running(PAGE_TASK), session.tasks.is_running(FOLDER_TASK)) if is_empty else None
        if invitation == self._invitation and (invitation is None or "empty" in session.notices.bars):
            return
        self._invitation = invitation
        notice = None
        if invitation:
            choices = {"Segment this page": session.segment_page}
            if len(session.queue.entries) > 1 and not invitation[1]:
                choices["Segment all new pages"] = session.segment_folder
            text = "Finding the lines…" if invitation[0] else "This page has no lines yet."
            notice = Notice(text, {} if invitation[0] else choices, can_close=False, is_warning=False)
        session.notices.set_notice("empty", notice)

    def _ask_about_size(self) -> None:
        session, document = self._session, self._session.document
        session.dismiss("size")
        if not (document and (fit := document.file.fit) and document.is_untouched):
            return
        choices = {label: partial(self._choose_size, document, page) for label, page in fit.choices.items()}
        session.notices.set_notice("size", Notice(fit.message, choices, is_warning=not fit.is_sure))

    def _choose_size(self, document: Document, page: Page) -> None:
        """The bar stays, so that both can be tried."""
        is_first = document.is_untouched
        document.edit("Fit to the scan", page, by_person=False)
        if is_first:
            self._session.autosave.save(document)

    def _offer_rescued(self) -> None:
        session, document = self._session, self._session.document
        session.dismiss("rescued")
        if not (document and (rescued := document.rescued)):
            return

        def settle(is_wanted: bool) -> None:
            document.rescued = None
            session.dismiss("rescued")
            if is_wanted:
                document.milestone = "Before bringing back unsaved work"
                document.edit("Bring back unsaved work", rescued, by_person=False)
            else:
                document.file.forget_rescued()

        if (
            session.collection and not session.collection.is_writable
        ):  # there, the kept changes are all there is to go on from
            settle(True)
            return
        text = "Changes to this page could not be saved last time, and were kept in your user folder."
        choices = {"Bring them back": partial(settle, True), "Discard them": partial(settle, False)}
        session.notices.set_notice("rescued", Notice(text, choices, can_close=False))
