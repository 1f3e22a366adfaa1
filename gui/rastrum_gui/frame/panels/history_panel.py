"""Who changed what on the open page, with its earlier versions to look at and to restore."""

from datetime import date, datetime
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QListWidget, QVBoxLayout, QWidget

from rastrum.facade.browsing import ChangeLog, Revision, Version
from rastrum.page import Page
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import counted, plain_label, tooltip
from rastrum_gui.widgets.notices import Notice

_KEY = "version"


class HistoryPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.revisions: list[Revision] = []  # the page as it is now comes first
        self._log: ChangeLog | None = None
        self._is_looking = False
        self.list = QListWidget()
        self.list.setAccessibleName("Versions")
        self.list.setFixedHeight(9 * self.fontMetrics().height() + 16)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setWordWrap(True)
        self.list.setAlternatingRowColors(True)
        self.list.setSpacing(2)
        self.list.currentRowChanged.connect(self._look)
        self.list.clicked.connect(self._show_latest)
        self._none = plain_label("Earlier versions of this page appear here once it has been changed.", muted=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        layout.addWidget(self._none)
        session.page_changed.connect(self._come_back)
        session.document_changed.connect(self._start_anew)
        session.saved.connect(lambda entry: self._read() if entry == session.queue.current else None)
        self._fill([])

    def showEvent(self, event: QShowEvent) -> None:
        self._read()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._come_back()

    def _start_anew(self) -> None:
        document = self._session.document
        self._log = ChangeLog(document.file) if document else None
        self._fill([])
        self._read()

    def _read(self) -> None:
        if (document := self._session.document) and (log := self._log) and self.isVisible():
            now = document.file.signed(document.page)
            self._session.run_on_page(lambda _: log.revisions(now), self._take, "versions")

    def _take(self, revisions: list[Revision]) -> None:
        if revisions != self.revisions:
            self._come_back()
            self._fill(revisions)

    def _fill(self, revisions: list[Revision]) -> None:
        self.revisions = revisions
        with QSignalBlocker(self.list):
            self.list.clear()
            for row, revision in enumerate(revisions):
                self.list.addItem(_describe(revision))
                self.list.item(row).setToolTip(tooltip(revision.version.label if revision.version else ""))
            self.list.setCurrentRow(0)
        has_any = len(revisions) > 1 or any(each.editor for each in revisions)
        self.list.setVisible(has_any)
        self._none.setVisible(not has_any)

    def _show_latest(self) -> None:
        if self.list.currentRow() == 0 and (document := self._session.document):
            there = {line.id for line in document.page.lines}
            document.select(each for each in self.revisions[0].line_ids if each in there)

    def _look(self, row: int) -> None:
        document, revision = self._session.document, self.revisions[row] if row > 0 else None
        if document and revision and (version := revision.version):
            show = partial(self._show, revision, version)
            self._session.run_on_page(lambda _: document.file.read_version(version), show, _KEY)
        else:
            self._come_back()

    def _show(self, revision: Revision, version: Version, old: Page) -> None:
        session = self._session
        assert session.document
        session.document.select(())
        session.canvas.set_locked(True)
        session.document.preview(old)
        session.canvas.set_selection(revision.line_ids)
        self._is_looking = True
        text = f"This is the page of {_when(version.time)} ({version.label.lower()})"
        text += f", with {counted(len(old.lines), 'line')}." + " Those that changed are marked." * bool(
            revision.line_ids
        )
        choices = {"Restore this version": lambda: self._restore(old), "Back to now": self._come_back}
        session.notices.set_notice(_KEY, Notice(text, choices, can_close=False, is_warning=False))

    def _restore(self, old: Page) -> None:
        self._come_back()
        if (document := self._session.document) and old != document.page:
            document.milestone = "Before restoring"
            document.edit("Restore a version", old, by_person=False)

    def _come_back(self) -> None:
        session = self._session
        session.tasks.cancel(_KEY)
        with QSignalBlocker(self.list):
            self.list.setCurrentRow(0)
        if self._is_looking:
            self._is_looking = False
            session.dismiss(_KEY)
            session.canvas.set_locked(False)
            if session.document:
                session.document.preview(None)
                session.canvas.set_selection(session.document.selection)


def _describe(revision: Revision) -> str:
    version = revision.version
    head = [_when(revision.time) if revision.time else "", revision.editor]
    head = head if version else ["Now", *head[1:]]
    return "\n".join(filter(None, ["  ".join(head).strip(), revision.changes or (version.label if version else "")]))


def _when(time: datetime) -> str:
    today = date.today()
    if time.date() == today:
        return f"{time:%H:%M}"
    return f"{time.day} {time:%b %H:%M}" if time.year == today.year else f"{time.day} {time:%b %Y}"
