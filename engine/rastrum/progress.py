"""How long work reports where it is, and learns that it should stop or wait."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

from rastrum.errors import Cancelled


@dataclass(frozen=True)
class Progress:
    """Call it with the share that is done; it raises `Cancelled` once the work is no longer wanted."""

    on_step: Callable[[float, str], None] | None = None
    is_cancelled: Callable[[], bool] | None = None

    def __call__(self, share: float, doing: str = "") -> None:
        self.check()
        if self.on_step:
            self.on_step(share, doing)

    def check(self) -> None:
        if self.is_cancelled and self.is_cancelled():
            raise Cancelled

    def part(self, start: float, end: float) -> "Progress":
        """Return the progress of a step that covers this stretch of the whole."""
        return Progress(lambda share, doing: self(start + share * (end - start), doing), self.is_cancelled)


SILENT = Progress()

_held_until = 0.0


def hold_other_threads(seconds: float) -> None:
    """Have the main thread go first. Beside a busy thread, it waits for Python's lock after every call into C."""
    global _held_until
    _held_until = time.monotonic() + seconds


def give_way() -> None:
    """Wait while other threads are held. Long loops of pure Python call it."""
    if (left := _held_until - time.monotonic()) > 0 and threading.current_thread() is not threading.main_thread():
        time.sleep(left)
