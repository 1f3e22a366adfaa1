"""What `segment` and `binarize` share: the run, its messages and its summary."""

import logging
import signal
import time
from collections.abc import Sequence
from pathlib import Path

import typer

from rastrum.batch.cluster import Cluster
from rastrum.batch.manifests import process_inputs
from rastrum.batch.pool import Pool
from rastrum.batch.products import Product
from rastrum.batch.run import BatchRun, Summary
from rastrum.cli.reporting import counted, duration, progress_bar, say
from rastrum.errors import FileError
from rastrum.formats.iiif import PageSelection

INTERRUPTED = 130
KEPT_FILES_NAMED = 10


def run_batch(
    title: str,
    product: Product,
    inputs: Sequence[str | Path],
    output: Path,
    *,
    jobs: int | None,
    scheduler: str | None,
    overwrite: bool,
    selection: PageSelection | None = None,
) -> None:
    started = time.monotonic()

    def name_kept(reason: FileError) -> None:
        if len(run.summary.kept) <= KEPT_FILES_NAMED:
            say(f"kept: {reason}")

    run = BatchRun(product, output, overwrite, lambda error: say(f"failed: {error}"), name_kept)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # a shutdown or a job queue stops it as Ctrl-C does
    try:
        with Cluster(scheduler, say) if scheduler else Pool(jobs) as workers, progress_bar(title) as progress:
            process_inputs(run, inputs, workers, selection, progress)
    except KeyboardInterrupt:
        _sum_up(run.summary, output, time.monotonic() - started)
        say("Stopped. Run the same command again to go on.")
        raise typer.Exit(INTERRUPTED) from None
    _sum_up(run.summary, output, time.monotonic() - started)
    if run.summary.failed:
        raise typer.Exit(1)


def _sum_up(summary: Summary, output: Path, seconds: float) -> None:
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
