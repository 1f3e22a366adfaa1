"""Work off the UI thread. Results, progress and errors come back on it."""

import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from rastrum.errors import Cancelled
from rastrum.progress import Progress

Result = TypeVar("Result")

THREAD_NAME = "rastrum task"

_SECONDS_BETWEEN_REPORTS = 0.05


@dataclass(eq=False)
class Task:
    work: Callable[[Progress], Any]
    on_done: Callable[[Any], object] | None
    on_error: Callable[[Exception], object] | None
    on_progress: Callable[[float, str], object] | None
    on_end: Callable[[], object] | None
    key: Hashable
    label: str
    asked_at: float = field(default_factory=time.monotonic)
    share: float = 0.0
    doing: str = ""
    is_cancelled: bool = False
    is_replaced: bool = False
    thread: threading.Thread | None = field(default=None, repr=False)

    def cancel(self) -> None:
        """Drop the result, and stop the work when it next reports its progress."""
        self.is_cancelled = True


class TaskRunner(QObject):
    changed = Signal()  # a task with a label began, moved on or ended
    failed = Signal(object)  # the error of a task that has no `on_error`
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._tasks: list[Task] = []
        self._is_closed = False
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def run(
        self,
        work: Callable[[Progress], Result],
        on_done: Callable[[Result], object] | None = None,
        key: Hashable = "",
        label: str = "",
        on_error: Callable[[Exception], object] | None = None,
        on_progress: Callable[[float, str], object] | None = None,
        on_end: Callable[[], object] | None = None,
    ) -> Task:
        """Start `work(progress)` in a thread.

        A run replaces the earlier one with its key, and starts once that has stopped, so a dragged slider cannot
        pile up work. `on_end` is called after success, failure or cancelling, but not for a run that was replaced.
        """
        task = Task(work, on_done, on_error, on_progress, on_end, key, label)
        if self._is_closed:
            return task
        for earlier in self._with_key(key):
            earlier.is_cancelled = earlier.is_replaced = True
            if earlier.thread is None:
                self._tasks.remove(earlier)
        must_wait = bool(self._with_key(key))
        self._tasks.append(task)
        if not must_wait:
            self._start(task)
        self._announce(task)
        return task

    def cancel_all(self) -> None:
        for task in self._tasks:
            task.cancel()
        self.changed.emit()

    def cancel(self, key: Hashable) -> None:
        for task in self._with_key(key):
            task.cancel()
            self._announce(task)

    def __contains__(self, task: Task) -> bool:
        return task in self._tasks

    def is_running(self, key: Hashable) -> bool:
        return any(not task.is_cancelled for task in self._with_key(key))

    @property
    def is_idle(self) -> bool:
        return not self._tasks

    @property
    def labelled(self) -> list[Task]:
        return [task for task in self._tasks if task.label and not task.is_replaced]

    def post(self, call: Callable[[], object]) -> None:
        """From any thread, have `call` made on the UI thread."""
        try:
            self._posted.emit(call)
        except RuntimeError:  # Qt has deleted the runner with its window
            self._is_closed = True

    def close(self, seconds: float = 3.0) -> None:
        """Cancel everything, call nothing back, and give the threads a moment to stop."""
        self._is_closed = True
        deadline = time.monotonic() + seconds
        for task in self._tasks:
            task.cancel()
        for task in self._tasks:
            if task.thread:
                task.thread.join(max(0.0, deadline - time.monotonic()))
        self._tasks.clear()

    def _with_key(self, key: Hashable) -> list[Task]:
        return [task for task in self._tasks if key and task.key == key]

    def _start(self, task: Task) -> None:
        task.thread = threading.Thread(target=self._work, args=(task,), name=THREAD_NAME, daemon=True)
        task.thread.start()

    def _work(self, task: Task) -> None:
        reported_at = 0.0

        def report(share: float, doing: str) -> None:
            nonlocal reported_at
            if doing != task.doing or share >= 1 or time.monotonic() - reported_at > _SECONDS_BETWEEN_REPORTS:
                reported_at = time.monotonic()
                task.share, task.doing = share, doing
                self.post(lambda: self._progressed(task, share, doing))

        result, failure = None, None
        try:
            progress = Progress(report, lambda: task.is_cancelled or self._is_closed)
            progress.check()
            result = task.work(progress)
        except Cancelled:
            task.cancel()
        except Exception as error:
            failure = error
        self.post(lambda: self._finish(task, result, failure))

    def _call(self, call: Callable[[], object]) -> None:
        if not self._is_closed:
            call()

    def _progressed(self, task: Task, share: float, doing: str) -> None:
        if task.on_progress and not task.is_cancelled:
            task.on_progress(share, doing)
        self._announce(task)

    def _finish(self, task: Task, result: object, failure: Exception | None) -> None:
        self._tasks.remove(task)
        for waiting in self._with_key(task.key):
            self._start(waiting)
        try:
            if task.is_cancelled:
                return
            if failure:
                (task.on_error or self.failed.emit)(failure)
            elif task.on_done:
                task.on_done(result)
        finally:
            if task.on_end and not task.is_replaced:
                task.on_end()
            self._announce(task)

    def _announce(self, task: Task) -> None:
        if task.label:
            self.changed.emit()
