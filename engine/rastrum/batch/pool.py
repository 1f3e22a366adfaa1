"""Worker processes. Each holds one item at a time, so a crash costs that item and no other.

The pools of the standard library fail every pending item when one worker dies, and run the caller's script again.
"""

import contextlib
import logging
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import IO, Any, Protocol, Self, TypeVar, cast

from rastrum.batch.machine import default_jobs, usable_memory
from rastrum.batch.programs import worker_command
from rastrum.batch.tasks import pack_task, unpack_answer
from rastrum.errors import RastrumError
from rastrum.progress import SILENT, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

STARTS_TRIED = 3
EARLY_WORKERS = 2  # no more, as the run may turn out to have nothing to do
ITEMS_A_WORKER = 500  # then a new one takes over, since libraries keep a little memory for each size of page
SECONDS_BETWEEN_CHECKS = 0.1

# Pages in parallel keep the cores busier than threads within a page, and the result cannot depend on their number.
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "MKL_NUM_THREADS", "OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "OPENCV_FOR_THREADS_NUM"),
    "1",
)

# glibc would hand each large array back to the system and fault it in again for the next layer of the network.
KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(256 << 20)}

log = logging.getLogger(__name__)


class WorkerCrash(RastrumError):
    """The process that held an item died."""


class _NotBegun(Exception):
    """The process died before it took the item, which is therefore not to blame."""


class Workers(Protocol):
    """Processes on this computer, or a cluster."""

    def map(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        progress: Progress,
        memory: Callable[[Item], int],
    ) -> Iterator[tuple[Item, Result | Exception]]: ...


class Pool:
    """Use it in a `with` block; leaving the block ends the workers at once."""

    def __init__(self, jobs: int | None = None, low_priority: bool = False) -> None:
        # Work in the background leaves a core to the person at the window.
        self.jobs = jobs or max(1, default_jobs() - low_priority)
        self._low_priority = low_priority
        self._idle: list[_Worker] = []
        self._busy: dict[_Worker, tuple[Any, int]] = {}  # the item and the bytes that it needs

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        _stop([*self._idle, *self._busy])
        self._idle.clear()
        self._busy.clear()

    def start_early(self) -> None:
        """Let the first workers load their libraries while the caller loads its own and plans."""
        self._idle += [_Worker(self._low_priority) for _ in range(min(self.jobs, EARLY_WORKERS))]

    def map(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        progress: Progress = SILENT,
        memory: Callable[[Item], int] = lambda item: 0,
    ) -> Iterator[tuple[Item, Result | Exception]]:
        """Yield each item with its result or its exception, as they finish.

        An item is taken only when a worker is free. It waits while the `memory` of those in hand leaves no room.
        `progress` is only asked whether to stop.
        """
        answers: queue.Queue[tuple[_Worker, Any]] = queue.Queue()
        upcoming, waiting = iter(items), list[Item]()
        budget, false_starts = usable_memory(), 0

        def hand_out() -> None:
            while len(self._busy) < self.jobs:
                try:
                    item = waiting.pop() if waiting else next(upcoming)
                except StopIteration:
                    return
                needed = memory(item)
                if self._busy and needed + sum(held for _, held in self._busy.values()) > budget:
                    waiting.append(item)
                    return
                worker = self._idle.pop() if self._idle else _Worker(self._low_priority)
                self._busy[worker] = item, needed
                worker.begin(pack_task(function, item), answers)

        try:
            progress.check()
            hand_out()
            while self._busy:
                progress.check()
                try:
                    worker, answer = answers.get(timeout=SECONDS_BETWEEN_CHECKS)
                except queue.Empty:
                    continue
                item, _ = self._busy.pop(worker)
                if worker.is_alive:
                    false_starts = 0
                if worker.is_alive and worker.items_taken < ITEMS_A_WORKER:
                    self._idle.append(worker)
                else:
                    _stop([worker])
                if isinstance(answer, _NotBegun):
                    false_starts += 1
                    if false_starts >= STARTS_TRIED * self.jobs:
                        raise RastrumError(f"the worker processes cannot start: {answer}")
                    waiting.append(item)
                hand_out()  # before the caller's turn, so that no core waits for it
                if not isinstance(answer, _NotBegun):
                    yield item, answer
        finally:
            _stop(list(self._busy))
            self._busy.clear()


class _Worker:
    def __init__(self, low_priority: bool) -> None:
        # In a group of its own it does not see Ctrl-C, which is the parent's to handle.
        options: dict[str, Any] = {"process_group": 0}
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
            options = {"creationflags": flags | subprocess.BELOW_NORMAL_PRIORITY_CLASS * low_priority}
        self.process = subprocess.Popen(
            worker_command(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**KEEP_MEMORY, **os.environ, **ONE_THREAD, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            **options,
        )
        if low_priority and hasattr(os, "setpriority"):
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, self.process.pid, 19)
        self.is_alive = True
        self.items_taken = 0
        self._last_words = ""
        self._listener = threading.Thread(target=self._log_output, daemon=True)
        self._listener.start()

    def begin(self, task: bytes, answers: queue.Queue) -> None:
        self.items_taken += 1
        threading.Thread(target=lambda: answers.put((self, self._exchange(task))), daemon=True).start()

    def _exchange(self, task: bytes) -> Any:
        tasks, replies = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)
        is_begun = False
        try:
            pickle.dump(task, tasks)
            tasks.flush()
            is_begun = pickle.load(replies)
            reply = pickle.load(replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self.is_alive = False
            cause = self._cause_of_death()
            return WorkerCrash(f"the worker crashed ({cause})") if is_begun else _NotBegun(self._last_words or cause)
        return unpack_answer(reply)

    def _cause_of_death(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(2)
        self._listener.join(1)
        status = self.process.returncode
        if status is None or status >= 0:
            return f"exit status {status}"
        return "killed, perhaps for lack of memory" if status == -signal.SIGKILL else str(signal.strsignal(-status))

    def _log_output(self) -> None:
        """Put tracebacks and the chatter of image libraries in the log, where they do not tear the progress bar."""
        with cast(IO[bytes], self.process.stderr) as output:
            for line in output:
                self._last_words = line.decode(errors="replace").rstrip()
                log.info("worker %d: %s", self.process.pid, self._last_words)


def _stop(workers: list[_Worker]) -> None:
    """Workers write no files, so they can be killed at any moment."""
    for worker in workers:
        worker.process.kill()
    for worker in workers:
        worker.process.wait()
        for pipe in (worker.process.stdin, worker.process.stdout):
            with contextlib.suppress(OSError):
                cast(IO[bytes], pipe).close()
