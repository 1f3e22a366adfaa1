"""The Page menu: turning, segmenting and approving."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from rastrum.facade.browsing import SKIPPED, without_approval
from rastrum.page import ReviewState
from rastrum_gui.frame.commands.marks import MarkCommands
from rastrum_gui.frame.commands.truth import TruthCommands
from rastrum_gui.session.queue import UNREADABLE
from rastrum_gui.session.segmenting import FOLDER_TASK, PAGE_TASK
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ask, counted


class PageCommands:
    def __init__(self, session: Session) -> None:
        self._session = session
        page = partial(Action, menu="Page")
        self.previous = page(
            "Previous page",
            lambda: session.go_by(-1),
            "PgUp",
            "mdi6.chevron-left",
            enabled=lambda: session.queue.neighbour(-1),
        )
        self.next = page(
            "Next page",
            lambda: session.go_by(1),
            "PgDown",
            "mdi6.chevron-right",
            enabled=lambda: session.queue.neighbour(1),
        )
        self.segment = page(
            "Segment this page",
            session.segment_page,
            ("Ctrl+R", "F5"),
            "mdi6.auto-fix",
            tip="Find its lines with the chosen method. What people made or changed stays",
            enabled=lambda: session.document and not session.tasks.is_running(PAGE_TASK),
            starts_group=True,
        )
        self.segment_new = page(
            "Segment all new pages",
            self._segment_new,
            "Ctrl+Shift+R",
            "mdi6.folder-play-outline",
            tip="Find the lines of every page that has none, in the background",
            enabled=self._can_run_folder,
        )
        self.approve = page(
            "Approve and go on",
            self._approve,
            ("Ctrl+Return", "Ctrl+Enter"),
            "mdi6.check-circle-outline",
            tip="Mark this page as finished, and open the next that is not",
            enabled=lambda: session.document and not session.canvas.is_locked,
            starts_group=True,
        )
        withdraw = page("Withdraw the approval", self._withdraw, "Ctrl+Shift+Return", enabled=self._is_approved)
        show = page(
            "Show its folder",
            self._show_folder,
            icon="mdi6.folder-outline",
            enabled=lambda: session.queue.current,
            starts_group=True,
        )
        truth, self.marks = TruthCommands(session), MarkCommands(session)
        self.on_a_row = [self.segment, self.approve, withdraw, truth.lock, *self.marks.all, show]
        self.all = [
            self.previous,
            self.next,
            self.segment,
            self.segment_new,
            page("Segment the listed pages again…", self._segment_again, enabled=self._can_run_folder),
            self.approve,
            withdraw,
            *truth.all,
            *self.marks.all,
            show,
        ]

    def _show_folder(self) -> None:
        if entry := self._session.queue.current:
            QDesktopServices.openUrl(QUrl.fromLocalFile(entry.image.parent))

    def _can_run_folder(self) -> bool:
        return bool(self._session.queue.entries) and not self._session.tasks.is_running(FOLDER_TASK)

    def _is_approved(self) -> bool:
        return bool(self._session.document and self._session.document.page.state is ReviewState.APPROVED)

    def _segment_new(self) -> None:
        if any(self._session.queue.status(each) != UNREADABLE for each in self._session.segmenter.without_lines()):
            self._session.segment_folder()
        else:
            self._segment_again("Every page has lines already, or is skipped.\n\n")

    def _segment_again(self, preamble: str = "") -> None:
        queue = self._session.queue
        left_alone = ReviewState.APPROVED, SKIPPED, UNREADABLE
        entries = [each for each in queue.from_here() if queue.status(each) not in left_alone]
        entries = [each for each in entries if each not in queue.summaries or not queue.summaries[each].is_locked]
        if not entries:
            self._session.say("There is nothing to segment: approved, locked and imported pages stay as they are.")
            return
        text = (
            f"{preamble}Segment the {counted(len(entries), 'listed page')} that nobody has approved or locked?\n\n"
            "Corrections and transcriptions are kept, and each page's history keeps it as it is now."
        )
        if ask(self._session.window, text, "Segment"):
            self._session.segment_folder(entries)

    def _approve(self) -> None:
        session, document = self._session, self._session.document
        if document is None or document.entry != session.queue.current:  # the next page is not on the screen yet
            return
        session.canvas.cancel_tool()
        session.flushing.emit()
        document.edit("Approve", replace(document.page, state=ReviewState.APPROVED))
        if following := session.queue.next_to_review():
            session.go_to(following)
            session.say(f"Approved {document.entry.title}.")
        else:
            session.say(f"Approved {document.entry.title}. No listed page is left to review.")

    def _withdraw(self) -> None:
        if document := self._session.document:
            document.edit("Withdraw the approval", without_approval(document.page))
