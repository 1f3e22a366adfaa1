"""The status bar: what the tool does, work in progress, the zoom, and whether all is saved."""

import time

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QStatusBar, QToolButton, QWidget

from rastrum_gui.session.session import Session
from rastrum_gui.tasks import Task
from rastrum_gui.widgets.messages import ElidedLabel, plain_label

_MESSAGE_MILLISECONDS = 7000
_TASKS_SHOWN = 2
_QUIET_SECONDS = 0.2  # quicker tasks would only flicker


class TaskProgress(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._task: Task | None = None
        self.label = plain_label(wrap=False)
        self.label.setMinimumWidth(40)
        self.bar = QProgressBar()
        self.bar.setTextVisible(False)
        self.bar.setFixedSize(110, 8)
        self.cancel = QToolButton()
        self.cancel.setText("Cancel")
        self.cancel.setAutoRaise(True)
        self.cancel.clicked.connect(self._cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 0, 0)
        for widget in (self.label, self.bar, self.cancel):
            layout.addWidget(widget)

    def show_task(self, task: Task | None) -> None:
        self._task = task
        self.setVisible(task is not None)
        if task:
            doing = "stopping" if task.is_cancelled else task.doing[:1].lower() + task.doing[1:]
            text = f"{task.label}: {doing}" if doing else task.label
            self.label.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, 380))
            self.bar.setRange(0, 1000 if task.share > 0 else 0)
            self.bar.setValue(round(1000 * task.share))
            self.cancel.setEnabled(not task.is_cancelled)

    def _cancel(self) -> None:
        if self._task:
            self._task.cancel()
            self._session.tasks.changed.emit()


class StatusBar(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._hint = ""
        self.setSizeGripEnabled(False)
        self.setMinimumWidth(1)  # or long tasks would widen the window beyond a small screen
        self.message = ElidedLabel()
        self.message.setContentsMargins(8, 4, 0, 4)
        self.progress = [TaskProgress(session) for _ in range(_TASKS_SHOWN)]
        self.zoom = plain_label(muted=True, wrap=False)
        self.zoom.setContentsMargins(8, 0, 4, 0)
        self.saved = plain_label(muted=True, wrap=False)
        self.saved.setContentsMargins(4, 0, 8, 0)
        self.saved.setMinimumWidth(self.fontMetrics().horizontalAdvance("Not saved") + 16)
        self.saved.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.addPermanentWidget(self.message, 1)
        for widget in (*self.progress, self.zoom, self.saved):
            self.addPermanentWidget(widget)
        self._timer = QTimer(self, singleShot=True, interval=_MESSAGE_MILLISECONDS)
        self._timer.timeout.connect(self._show_hint)
        self._later = QTimer(self, singleShot=True, interval=100)
        self._later.timeout.connect(self._show_tasks)
        session.said.connect(self._say)
        session.hint_changed.connect(self._set_hint)
        session.tool_changed.connect(self._show_hint)
        session.tasks.changed.connect(self._show_tasks)
        session.canvas.view_changed.connect(self._show_zoom)
        session.document_changed.connect(self._show_zoom)
        session.collection_changed.connect(self._show_saving)
        session.saver.changed.connect(self._show_saving)
        self._show_tasks()

    def _say(self, text: str) -> None:
        self.message.set_text(text)
        self._timer.start()

    def _set_hint(self, text: str) -> None:
        self._hint = text
        if not self._timer.isActive():
            self._show_hint()

    def _show_hint(self) -> None:
        self._timer.stop()
        self.message.set_text(self._hint, muted=True)

    def _show_tasks(self) -> None:
        labelled = self._session.tasks.labelled
        tasks = [task for task in labelled if time.monotonic() - task.asked_at > _QUIET_SECONDS]
        if len(tasks) < len(labelled):
            self._later.start()
        tasks = tasks[-_TASKS_SHOWN:]
        for place, widget in enumerate(self.progress):
            widget.show_task(tasks[place] if place < len(tasks) else None)

    def _show_zoom(self) -> None:
        self.zoom.setText(f"{self._session.canvas.viewpoint.zoom:.0%}" if self._session.document else "")

    def _show_saving(self) -> None:
        saver = self._session.saver
        text = "Not saved" if saver.failures else "Saving…" if saver.is_busy else "Saved"
        self.saved.setText(text if self._session.collection else "")
