"""Earlier versions of the open page, to look at and to restore."""

from datetime import date

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QListWidget, QVBoxLayout, QWidget

from rastrum.collection import Version
from rastrum.page import Page
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import counted, plain_label
from rastrum_gui.widgets.notices import Notice

_KEY = "version"


class HistoryPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.versions: list[Version] = []
        self._is_looking = False
        self.list = QListWidget()
        self.list.setAccessibleName("Versions")
        self.list.setFixedHeight(6 * self.fontMetrics().height() + 16)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._look)
        self._none = plain_label("Earlier versions of this page appear here once it has been changed.", muted=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        layout.addWidget(self._none)
        session.page_changed.connect(self._come_back)
        session.document_changed.connect(lambda: self._fill([]))
        session.document_changed.connect(self._read)
        session.saved.connect(self._read)
        self._fill([])

    def showEvent(self, event: QShowEvent) -> None:
        self._read()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._come_back()

    def _read(self) -> None:
        if (document := self._session.document) and self.isVisible():
            self._session.run_on_page(lambda _: document.file.versions(), self._take, "versions")

    def _take(self, versions: list[Version]) -> None:
        if versions != self.versions:
            self._come_back()
            self._fill(versions)

    def _fill(self, versions: list[Version]) -> None:
        self.versions = versions
        with QSignalBlocker(self.list):
            self.list.clear()
            self.list.addItems(["Now", *(f"{_when(version)}  {version.label}" for version in versions)])
            self.list.setCurrentRow(0)
        self.list.setVisible(bool(versions))
        self._none.setVisible(not versions)

    def _look(self, row: int) -> None:
        if row <= 0 or not (document := self._session.document):
            self._come_back()
            return
        version = self.versions[row - 1]
        self._session.run_on_page(
            lambda _: document.file.read_version(version), lambda old: self._show(version, old), _KEY
        )

    def _show(self, version: Version, old: Page) -> None:
        session = self._session
        assert session.document
        session.document.select(())
        session.canvas.set_locked(True)
        session.document.preview(old)
        self._is_looking = True
        text = (
            f"This is the page of {_when(version)} ({version.label.lower()}), with {counted(len(old.lines), 'line')}."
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


def _when(version: Version) -> str:
    time, today = version.time, date.today()
    if time.date() == today:
        return f"{time:%H:%M}"
    return f"{time.day} {time:%b %H:%M}" if time.year == today.year else f"{time.day} {time:%b %Y}"
