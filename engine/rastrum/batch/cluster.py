"""The same work on a Dask cluster. Its workers must see the scans and models under the same paths as the caller."""

import itertools
import logging
import queue
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Self
from uuid import uuid4

from rastrum.batch.pool import SECONDS_BETWEEN_CHECKS, Item, Result, WorkerCrash
from rastrum.batch.tasks import pack_task, unpack_answer
from rastrum.errors import RastrumError, UsageError
from rastrum.progress import SILENT, Progress
from rastrum.version import __version__

SECONDS_TO_CONNECT = 10
ITEMS_A_THREAD = 2  # one in hand and one waiting, so that no worker idles and the scheduler's memory stays flat

log = logging.getLogger(__name__)


class Cluster:
    """Use it in a `with` block. Dask gives the items of a worker that dies to the others."""

    def __init__(self, address: str, on_idle: Callable[[str], None] = log.warning) -> None:
        try:
            from distributed import Client
        except ImportError as error:
            raise UsageError('--scheduler needs Dask: install Rastrum with its extra, as in ".[dask]"') from error
        try:
            self._client = Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError) as error:
            raise UsageError(f"no Dask scheduler answers at {address}: {error}") from error
        self._address, self._on_idle = address, on_idle
        # Keys that share their first part are one group. The scheduler remembers every group for good.
        self._keys = zip(itertools.repeat(f"rastrum-{uuid4().hex}"), itertools.count())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()

    def map(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        progress: Progress = SILENT,
        memory: Callable[[Item], int] = lambda item: 0,
    ) -> Iterator[tuple[Item, Result | Exception]]:
        """Yield each item with its result or its exception, as they finish. Dask minds the workers' memory itself."""
        suspects = []
        for item, answer in self._map(function, iter(items), progress, alone=False):
            if isinstance(answer, WorkerCrash):  # Dask also blames the item that only waited behind the culprit
                suspects.append(item)
            else:
                yield item, answer
        yield from self._map(function, iter(suspects), progress, alone=True)

    def _map(
        self, function: Callable[[Item], Result], upcoming: Iterator[Item], progress: Progress, alone: bool
    ) -> Iterator[tuple[Item, Result | Exception]]:
        running: dict[Any, Item] = {}
        ended: queue.Queue[Any] = queue.Queue()
        threads = None
        while True:
            progress.check()
            if ended.empty():
                threads, before = self._threads(), threads
                if threads == 0 != before:
                    self._on_idle(f"waiting for workers to join the scheduler at {self._address}")
            at_a_time = 1 if alone else ITEMS_A_THREAD * (threads or 1)
            for item in itertools.islice(upcoming, max(0, at_a_time - len(running))):
                future = self._client.submit(
                    _task_runner(), __version__, pack_task(function, item), key=next(self._keys)
                )
                running[future] = item
                future.add_done_callback(ended.put)
            if not running:
                return
            try:
                future = ended.get(timeout=5 * SECONDS_BETWEEN_CHECKS)
            except queue.Empty:
                continue
            yield running.pop(future), self._answer(future)

    def _threads(self) -> int:
        try:
            if self._client.status == "running":
                return sum(self._client.nthreads().values())
        except OSError as error:
            log.info("%r", error)
        raise RastrumError(f"the Dask scheduler at {self._address} is gone; run the command again to go on")

    def _answer(self, future: Any) -> Any:
        from distributed import KilledWorker

        try:
            answer = future.result()
            return RastrumError(answer) if isinstance(answer, str) else unpack_answer(answer)
        except KilledWorker:
            return WorkerCrash("every worker that tried it crashed")
        except Exception as error:
            self._threads()  # without a scheduler, the item is not to blame
            return error
        finally:
            future.release()


def _task_runner() -> Callable[[str, bytes], bytes | str]:
    """Return what a worker calls. Dask sends a nested function as code, so the scheduler needs no Rastrum."""

    def run(version: str, task: bytes) -> bytes | str:
        try:
            from rastrum.batch.machine import release_free_memory
            from rastrum.batch.tasks import carry_out
            from rastrum.version import __version__ as own
        except ImportError:
            return f"its worker does not have Rastrum {version}"
        release_free_memory()
        return carry_out(task) if own == version else f"its worker has Rastrum {own}, not {version}"

    return run
