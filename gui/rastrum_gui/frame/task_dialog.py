"""A dialog that starts one long task, shows its progress and can stop it."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from rastrum.progress import Progress
from rastrum_gui.tasks import Result, Task, TaskRunner
from rastrum_gui.widgets.layouts import button


class TaskDialog(QDialog):
    """A subclass lays out `bar` and `close_button`."""

    def __init__(self, title: str, tasks: TaskRunner, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._tasks = tasks
        self._task: Task | None = None
        self.bar = QProgressBar(maximum=1000)
        self.bar.hide()
        self.close_button = button("Close", self.reject, style="roomy")

    @property
    def is_running(self) -> bool:
        return self._task is not None

    def reject(self) -> None:
        """Stop the task; without one, close."""
        if self._task:
            self._task.cancel()
        else:
            super().reject()
            self.deleteLater()

    def run(
        self,
        label: str,
        work: Callable[[Progress], Result],
        on_done: Callable[[Result], object],
        on_error: Callable[[Exception], object],
    ) -> None:
        self.bar.setValue(0)
        self._task = self._tasks.run(
            work, on_done, label=label, on_error=on_error, on_progress=self.show_progress, on_end=self._end
        )
        self.show_state()

    def show_state(self) -> None:
        self.bar.setVisible(self.is_running)
        self.close_button.setText("Stop" if self.is_running else "Close")

    def show_progress(self, share: float, doing: str) -> None:
        self.bar.setValue(round(share * self.bar.maximum()))

    def ended(self, was_stopped: bool) -> None:
        """Called after success, failure or stopping."""

    def _end(self) -> None:
        task, self._task = self._task, None
        self.show_state()
        self.ended(bool(task and task.is_cancelled))
