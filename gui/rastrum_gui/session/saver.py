"""Writing files soon after a change, off the UI thread, one at a time and in order."""

from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass

from PySide6.QtCore import QObject, Qt, QTimer, Signal

# Counted from the first unsaved change, not the last, so that steady typing cannot put saving off.
DELAY_MILLISECONDS = 400
RETRY_MILLISECONDS = 5000

Write = Callable[[], object]


@dataclass(frozen=True)
class Failure:
    write: Write
    error: BaseException


class Saver(QObject):
    changed = Signal()
    written = Signal(object)  # the key
    _ended = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.failures: dict[Hashable, Failure] = {}
        self._due: dict[Hashable, Write] = {}
        self._running: list[tuple[Hashable, Write, Future]] = []
        self._thread = ThreadPoolExecutor(1, "saver")
        self._delay = QTimer(self, singleShot=True, interval=DELAY_MILLISECONDS)
        self._delay.timeout.connect(self._start_if_free)
        self._retry = QTimer(self, singleShot=True, interval=RETRY_MILLISECONDS)
        self._retry.timeout.connect(self.retry)
        self._ended.connect(self._collect, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return bool(self._due or self._running)

    def is_writing(self, key: Hashable) -> bool:
        return key in self._due or any(key == running[0] for running in self._running)

    def holds(self, key: Hashable) -> bool:
        """Say whether something under this key is not on the disk yet."""
        return key in self.failures or self.is_writing(key)

    def schedule(self, key: Hashable, write: Write) -> None:
        """A later write replaces one with the same key that has not begun."""
        self._due[key] = write
        if not self._delay.isActive():
            self._delay.start()
        self.changed.emit()

    def retry(self) -> None:
        for key, failure in self.failures.items():
            if not self.is_writing(key):
                self._due[key] = failure.write
        self.start()

    def flush(self) -> bool:
        """Write everything now and wait for it. Return whether all is saved."""
        self.retry()
        while self._running:
            wait([future for _, _, future in self._running])
            self._collect()
        return not self.failures

    def barrier(self) -> Future:
        """Return a future that is done when all that is due now has been tried. A task may wait for it."""
        self.start()
        return self._thread.submit(lambda: None)

    def give_up(self, key: Hashable) -> None:
        self._due.pop(key, None)
        wait([future for each, _, future in self._running if each == key])
        self._collect()
        self.failures.pop(key, None)
        self.changed.emit()

    def start(self) -> None:
        """Begin the writes that are due, without the delay."""
        self._delay.stop()
        due, self._due = self._due, {}
        for key, write in due.items():
            future = self._thread.submit(write)
            self._running.append((key, write, future))
            future.add_done_callback(self._announce_end)

    def _start_if_free(self) -> None:
        """Behind a slow write only the latest change waits, so that a queue of stale ones cannot build up."""
        if not (self._running or self._delay.isActive()):
            self.start()

    def _announce_end(self, _: Future) -> None:
        self._ended.emit()

    def _collect(self) -> None:
        while self._running and self._running[0][2].done():
            key, write, future = self._running.pop(0)
            if error := future.exception():
                self.failures[key] = Failure(write, error)
                self._retry.start()
            else:
                self.failures.pop(key, None)
                self.written.emit(key)
            self.changed.emit()
        self._start_if_free()

    def close(self) -> None:
        self._retry.stop()
        self.start()
        self._thread.shutdown()
