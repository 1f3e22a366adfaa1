"""Segmenting many scans for a caller that keeps the pages itself."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rastrum.batch.machine import WORKER_BYTES
from rastrum.batch.pool import Pool
from rastrum.errors import FileError, RastrumError
from rastrum.progress import SILENT, Progress

if TYPE_CHECKING:
    from rastrum.arrays import Mask
    from rastrum.formats.images import Scan
    from rastrum.methods.painted import Paint
    from rastrum.page import Page
    from rastrum.settings import Settings

DECODING_BYTES_A_PIXEL = 8
INK_PIXELS = 25_000_000


def segment_scans(
    scans: Iterable[Scan],
    settings: Settings,
    jobs: int | None = None,
    low_priority: bool = False,
    progress: Progress = SILENT,
    paints: Mapping[tuple[Path, int], Paint] | None = None,  # of the painted scans, by path and index
) -> Iterator[tuple[Scan, Page | FileError]]:
    """Yield each scan with its page or its failure, as they finish. Nothing is written.

    A scan is taken from `scans` only when a worker is free for it, in the caller's thread.
    Cancelling through `progress` ends the workers at once and raises `Cancelled`.
    """
    with Pool(jobs, low_priority) as pool:
        for scan, result in pool.map(partial(find_page, settings, paints=paints), scans, progress, memory_for):
            yield scan, failure_of(scan, result) if isinstance(result, Exception) else result


def find_page(settings: Settings, scan: Scan, paints: Mapping[tuple[Path, int], Paint] | None = None) -> Page:
    from rastrum.batch.turning import TurnedScan, segment_turned
    from rastrum.pipeline import Pipeline

    paint = (paints or {}).get((scan.path, scan.index))
    if isinstance(scan, TurnedScan):
        return segment_turned(scan, settings, paint)
    return Pipeline(scan, paint=paint).segment(settings)


def warm_up(settings: Settings) -> None:
    """Load the libraries and the model that the first page would otherwise wait for."""
    importlib.import_module("rastrum.pipeline")
    settings.check()
    if settings.lines == "net":
        from rastrum.detector.weights import load_detector

        load_detector(settings.models.get("lines"))


def find_ink(settings: Settings, scan: Scan) -> Mask:
    """Return the ink at the scan's full size. Beyond `INK_PIXELS` it is found at that size and enlarged."""
    import cv2

    from rastrum.pipeline import Pipeline

    ink = Pipeline(scan, INK_PIXELS).ink(settings)
    if ink.shape == (scan.height, scan.width):
        return ink
    return cv2.resize(ink.astype("uint8") * 255, (scan.width, scan.height), interpolation=cv2.INTER_LINEAR) > 127


def memory_for(scan: Scan) -> int:
    """Return about the most that a worker needs for this scan."""
    return max(WORKER_BYTES, scan.width * scan.height * DECODING_BYTES_A_PIXEL)


def failure_of(scan: Scan, error: Exception) -> FileError:
    """Return whatever went wrong with a scan as an error that names it."""
    if isinstance(error, FileError) and error.path == scan.path:
        return error
    if isinstance(error, MemoryError):
        return scan.error("there is not enough memory for it")
    if isinstance(error, RastrumError):
        return scan.error(str(error))
    return scan.error(f"unexpected error ({type(error).__name__}: {error}); the log has the details")
