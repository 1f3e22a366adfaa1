"""What `segment` and `binarize` share: the run, its messages and its summary."""

import gc
import logging
import os
import signal
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from rastrum.batch.cluster import Cluster
from rastrum.batch.here import ThisProcess, is_one_plain_page
from rastrum.batch.pool import ONE_THREAD, Pool, Workers
from rastrum.batch.products import Product
from rastrum.cli.reporting import counted, duration, progress_bar, say
from rastrum.errors import FileError

if TYPE_CHECKING:
    from rastrum.batch.run import Summary

INTERRUPTED = 130
KEPT_FILES_NAMED = 10
OBJECTS_BETWEEN_COLLECTIONS = 100_000  # collecting while libraries are imported only costs time


def run_batch(
    title: str,
    make_product: Callable[[], Product],
    inputs: Sequence[str | Path],
    output: Path,
    *,
    jobs: int | None,
    scheduler: str | None,
    overwrite: bool,
    pages: str | None = None,
    size: int | None = None,
) -> None:
    """The product is made, and the libraries that it needs are loaded, only once the workers are starting too."""
    started, run = time.monotonic(), None

    def name_kept(reason: FileError) -> None:
        if run and len(run.summary.kept) <= KEPT_FILES_NAMED:
            say(f"kept: {reason}")

    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # a shutdown or a job queue stops it as Ctrl-C does
    try:
        with _workers_for(inputs, jobs, scheduler) as workers:
            from rastrum.batch.manifests import process_inputs
            from rastrum.batch.run import BatchRun
            from rastrum.formats.iiif import PageSelection

            run = BatchRun(make_product(), output, overwrite, lambda error: say(f"failed: {error}"), name_kept)
            selection = PageSelection.parse(pages, size)
            with progress_bar(title) as progress:
                process_inputs(run, inputs, workers, selection, progress)
    except KeyboardInterrupt:
        if run:
            _sum_up(run.summary, output, time.monotonic() - started)
        say("Stopped. Run the same command again to go on.")
        raise typer.Exit(INTERRUPTED) from None
    _sum_up(run.summary, output, time.monotonic() - started)
    if run.summary.failed:
        raise typer.Exit(1)


@contextmanager
def _workers_for(inputs: Sequence[str | Path], jobs: int | None, scheduler: str | None) -> Iterator[Workers]:
    # As in a worker, but a lone page's network may have all cores.
    os.environ.update({name: one for name, one in ONE_THREAD.items() if jobs == 1 or name != "OMP_NUM_THREADS"})
    if scheduler:
        with Cluster(scheduler, say) as cluster:
            yield cluster
    elif is_one_plain_page(inputs):
        yield ThisProcess()
    else:
        with Pool(jobs) as pool:
            pool.start_early()
            yield pool


def _sum_up(summary: "Summary", output: Path, seconds: float) -> None:
    lines = f" with {counted(summary.lines, 'line')}" if summary.lines else ""
    parts = [f"{counted(summary.written, 'page')}{lines} written to {output} in {duration(seconds)}"]
    others = {"already done": summary.already_done, "kept": len(summary.kept), "failed": len(summary.failed)}
    text = ", ".join(parts + [f"{count:,} {what}" for what, count in others.items() if count]) + "."
    logging.getLogger(__name__).info("%s", text)
    for note in summary.notes:
        say(f"note: {note}")
    say(text)
    if len(summary.kept) > KEPT_FILES_NAMED:
        say("The log names every kept file.")
    if summary.kept:
        say("To replace kept files, and lose any corrections in them, add --overwrite.")
