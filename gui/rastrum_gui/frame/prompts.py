"""What a page asks of the person when it opens."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QObject

from rastrum.errors import RastrumError
from rastrum.facade.browsing import editor_of, is_skipped, may_be_upside_down, remark_on, turn_of_lines
from rastrum.page import Page, ReviewState
from rastrum_gui.frame.commands.marks import MarkCommands
from rastrum_gui.session.document import Document
from rastrum_gui.session.segmenting import FOLDER_TASK, PAGE_TASK
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import counted, show_errors
from rastrum_gui.widgets.notices import Notice

_LONGEST_NOTE = 240  # letters in a bar; the dialog shows the rest


class PagePrompts(QObject):
    def __init__(self, session: Session, marks: MarkCommands, show_preferences: Callable[[], object]) -> None:
        super().__init__(session)
        self._session, self._marks, self._show_preferences = session, marks, show_preferences
        self._shown: dict[str, tuple[Document, str] | None] = {}
        self._has_asked_for_name = False
        self._invitation: tuple[bool, bool] | None = None
        self.invites = True  # whether an empty page says how to get its lines
        session.document_changed.connect(self._ask_about_size)
        session.document_changed.connect(self._offer_rescued)
        session.document_changed.connect(self._show_warnings)
        session.document_changed.connect(self._ask_for_name)
        session.page_changed.connect(self._show_marks)
        session.page_changed.connect(self.invite)
        session.tasks.changed.connect(self.invite)

    def invite(self) -> None:
        session, page = self._session, self._session.document and self._session.document.page
        is_empty = bool(
            self.invites and page and page.state is ReviewState.NEW and not (page.regions or is_skipped(page))
        )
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

    def _show_marks(self) -> None:
        document, marks = self._session.document, self._marks
        page = document.page if document else Page(image_name="", width=0, height=0)
        note = " ".join(remark_on(page).split())
        note = note if len(note) <= _LONGEST_NOTE else f"{note[:_LONGEST_NOTE]}…"
        self._show("note", note and f"Note: {note}", {"Edit": marks.note.qaction.trigger})
        skipped = "This page is skipped: it is left out of segmenting, reviewing and exports." * is_skipped(page)
        self._show("skipped", skipped, {"Stop skipping": marks.skip.qaction.trigger})
        turns = {"It is upright": 0, "Turn it over": 180}
        if is_unsure := may_be_upside_down(page):
            turns = {"Turn it left": -90, "Turn it right": 90} if turn_of_lines(page) % 180 else turns
        choices = {text: partial(self._session.pending.after, partial(marks.turn, by)) for text, by in turns.items()}
        self._show("way up", "Which way is up on this page?" * is_unsure, choices, is_warning=True)

    def _show(self, key: str, text: str, choices: Mapping[str, Callable[[], object]], is_warning: bool = False) -> None:
        """A bar that the person has closed stays closed while it would say the same of the same page."""
        document = self._session.document
        shown = (document, text) if document and text else None
        if shown != self._shown.get(key):
            self._shown[key] = shown
            self._session.notices.set_notice(key, Notice(text, choices, is_warning=is_warning) if shown else None)

    def _show_warnings(self) -> None:
        session, document = self._session, self._session.document
        warnings = document.file.page.warnings if document else ()
        text, choices = "", {}
        if document and warnings:
            text = f"{document.entry.source.name}: {warnings[0]}"
            if len(warnings) > 1:
                errors = list(map(RastrumError, warnings))
                title = f"Show all {counted(len(warnings), 'warning')}"
                choices[title] = partial(show_errors, session.window, document.entry.source.name, errors)
        self._show("warnings", text, choices, is_warning=True)

    def _ask_for_name(self) -> None:
        session = self._session
        editor = editor_of(session.document.page) if session.document else ""
        if editor and not (session.editor or self._has_asked_for_name):
            self._has_asked_for_name = True
            text = f"{editor} last changed this page. Give your name too, and History shows who changed what."
            session.notices.set_notice("name", Notice(text, {"Give my name…": self._give_name}, is_warning=False))

    def _give_name(self) -> None:
        self._session.dismiss("name")
        self._show_preferences()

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
