"""Edits that are still being computed, and the commands that must not outrun them."""

import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Signal

from rastrum.progress import SILENT, Progress
from rastrum_gui.tasks import Task, TaskRunner

Result = TypeVar("Result")

LONG_SECONDS = 30  # saving does not wait for work that runs longer


@dataclass(eq=False)
class _Edit:
    work: Callable[[Progress], Any]
    on_done: Callable[[Any], object]
    holds_commands: bool
    results: list[Any] = field(default_factory=list)  # filled by the task's thread


class PendingEdits(QObject):
    waiting = Signal(str)  # the label of the task that a command has to wait for

    def __init__(self, tasks: TaskRunner) -> None:
        super().__init__(tasks)
        self._tasks = tasks
        self._edits: dict[Task, _Edit] = {}
        self._before_approval: list[Task] = []
        self._commands: list[tuple[Callable[[], object], bool]] = []
        self._is_going_on = False
        tasks.changed.connect(self._go_on)

    def run(
        self,
        work: Callable[[Progress], Result],
        on_done: Callable[[Result], object],
        key: Hashable,
        label: str,
        on_end: Callable[[], object] | None = None,
        holds_commands: bool = True,
    ) -> Task:
        """Start a task whose result edits the open page. Saving waits for it.

        So do commands, unless the result finds its place by itself after undo and on a page that was left.
        """
        edit = _Edit(work, on_done, holds_commands)

        def compute(progress: Progress) -> Result:
            edit.results.append(work(progress))
            return edit.results[0]

        task = self._tasks.run(compute, on_done, key, label, self._fail, on_end=on_end)
        self._edits[task] = edit
        return task

    def hold_approval(self, task: Task) -> None:
        """Have approving, and no other command, wait for a labelled task."""
        self._before_approval.append(task)

    def after(self, command: Callable[[], object], is_approval: bool = False) -> None:
        """Run a command now, or else in its turn, once the edits that were asked for before it are on the page."""
        task = self._in_the_way(is_approval)
        if task or (self._commands and not self._is_going_on):
            self._commands.append((command, is_approval))
            if task:
                self.waiting.emit(task.label)
        else:
            command()

    def finish(self) -> None:
        """Wait for the edits and make them, as saving must."""
        while task := next((each for each in self._edits if self._is_live(each)), None):
            edit = self._edits.pop(task)
            if task.thread:
                task.thread.join(max(0.0, task.asked_at + LONG_SECONDS - time.monotonic()))
            if edit.results or not task.thread:
                task.cancel()  # or its result would come a second time
                edit.on_done(edit.results[0] if edit.results else edit.work(SILENT))
        if self._commands and self._commands[0][1] and not self._in_the_way(is_approval=True):
            self._commands.pop(0)[0]()  # an approval is something to save too

    def leave_page(self) -> None:
        """What was asked of one page must never be done to another."""
        self._commands.clear()
        for task, edit in self._edits.items():
            if edit.holds_commands:
                task.cancel()

    def _is_live(self, task: Task) -> bool:
        return task in self._tasks and not task.is_cancelled

    def _in_the_way(self, is_approval: bool) -> Task | None:
        tasks = [task for task, edit in self._edits.items() if edit.holds_commands]
        return next(filter(self._is_live, tasks + (self._before_approval if is_approval else [])), None)

    def _fail(self, error: Exception) -> None:
        self._commands.clear()
        self._tasks.failed.emit(error)

    def _go_on(self) -> None:
        self._edits = {task: edit for task, edit in self._edits.items() if self._is_live(task)}
        self._before_approval = list(filter(self._is_live, self._before_approval))
        if self._commands:
            self._tasks.post(self._run_commands)  # not from within a task's result, which may start the next task

    def _run_commands(self) -> None:
        while self._commands and not self._in_the_way(self._commands[0][1]):
            self._is_going_on = True
            try:
                self._commands.pop(0)[0]()
            finally:
                self._is_going_on = False
