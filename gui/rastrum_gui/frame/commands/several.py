"""The commands on the pages that are selected in the list."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from rastrum.facade.browsing import Entry, should_segment, with_skip, without_approval
from rastrum.page import Page, ReviewState
from rastrum_gui.frame.commands.marks import TURNS, needs_new_lines, turned_by
from rastrum_gui.session.bulk import BulkEdit
from rastrum_gui.session.segmenting import FOLDER_TASK
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import counted


class SeveralCommands:
    def __init__(self, session: Session, export: Callable[[], object]) -> None:
        self._session, queue = session, session.queue
        action = partial(Action, menu="Page/Selected pages", enabled=lambda: queue.selected and session.bulk.is_free)
        self.on_several = [
            action(
                "Segment them",
                self._segment,
                icon="mdi6.auto-fix",
                enabled=lambda: queue.selected and not session.tasks.is_running(FOLDER_TASK),
            ),
            action("Approve them", self._approve, icon="mdi6.check-circle-outline"),
            action("Withdraw their approval", partial(self._change, "Withdraw the approval", "Reopened", _reopened)),
            action("Skip them", partial(self._change, "Skip", "Skipped", partial(with_skip, skipped=True))),
            action(
                "Stop skipping them",
                partial(self._change, "Stop skipping", "Took back", partial(with_skip, skipped=False)),
            ),
            *(action(f"Turn them {way}", partial(self._turn, by), icon=icon) for way, (by, icon) in TURNS.items()),
            action("Export them…", export, icon="mdi6.export-variant"),
        ]
        select_all = Action(
            "Select the listed pages",
            lambda: queue.select(queue.rows),
            "Ctrl+Shift+A",
            menu="Page",
            tip="Or click pages in the list with Ctrl or Shift",
            enabled=lambda: len(queue.rows) > 1,
            starts_group=True,
        )
        self.all = [select_all, *self.on_several]

    def _change(self, label: str, done: str, change: Callable[[Page], Page]) -> None:
        self._session.bulk.apply(BulkEdit(label, done, lambda _, page: change(page)), self._session.queue.selected)

    def _segment(self) -> None:
        queue = self._session.queue
        known = queue.summaries
        if entries := [each for each in queue.selected if each not in known or should_segment(known[each], False)]:
            self._session.segment_folder(entries)
        else:
            self._session.say("There is nothing to segment: approved, locked and skipped pages stay as they are.")

    def _approve(self) -> None:
        unsegmented: list[Entry] = []

        def approved(entry: Entry, page: Page) -> Page:
            if page.state is ReviewState.NEW and not page.regions:  # approving would keep it empty for good
                unsegmented.append(entry)
                return page
            return replace(page, state=ReviewState.APPROVED)

        def remark() -> str:
            return f"Left out, as not yet segmented: {counted(len(unsegmented), 'page')}." if unsegmented else ""

        self._session.bulk.apply(BulkEdit("Approve", "Approved", approved, remark=remark), self._session.queue.selected)

    def _turn(self, degrees: int) -> None:
        session, stale = self._session, set[Entry]()

        def turned(entry: Entry, page: Page) -> Page:
            page = turned_by(page, degrees)
            stale.update([entry] * needs_new_lines(page))
            return page

        def find_lines_anew(changed: list[Entry]) -> None:
            entries = [entry for entry in changed if entry in stale]
            if entries and session.tasks.is_running(FOLDER_TASK):
                text = f"The lines of {counted(len(entries), 'turned page')} were found another way up."
                session.notify("turned", text, {"Segment them now": partial(segment, entries)})
            elif entries:
                segment(entries)

        def segment(entries: list[Entry]) -> None:
            session.dismiss("turned")
            session.segment_folder(entries)

        session.bulk.apply(BulkEdit("Turn", "Turned", turned, then=find_lines_anew), session.queue.selected)


def _reopened(page: Page) -> Page:
    return without_approval(page) if page.state is ReviewState.APPROVED else page
