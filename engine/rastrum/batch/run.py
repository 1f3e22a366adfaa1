"""A run over files and folders, which can be stopped at any moment and goes on where it was."""

import logging
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from rastrum.batch.inputs import Placed, gather
from rastrum.batch.pool import Workers
from rastrum.batch.products import OVERLAY_SUFFIX, MadeFiles, Product
from rastrum.batch.scans import failure_of, memory_for
from rastrum.batch.targets import ResultFiles, ResultStatus, content_of, place_of, read_result, status_of
from rastrum.errors import FileError, UsageError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.file_system import cause_of, try_writing_in
from rastrum.formats.images import Scan, open_scans
from rastrum.formats.signatures import HEAD_BYTES, OWN_MARK
from rastrum.formats.stamps import Stamp, digest, read_stamp, stamped
from rastrum.progress import SILENT, Progress

FILES_BETWEEN_REPORTS = 100

log = logging.getLogger(__name__)


@dataclass
class Summary:
    """How a run went."""

    written: int = 0
    lines: int = 0  # on the pages that were written
    already_done: int = 0
    kept: list[FileError] = field(default_factory=list)  # files that were not ours to replace, each with the reason
    failed: list[FileError] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # such as that results were entered in a workspace's mets.xml


@dataclass(frozen=True, slots=True)
class _Job:
    scan: Scan
    target: Path
    finished: bytes | None = None  # the result, where only its overlay is missing


@dataclass
class BatchRun:
    """The summary is up to date at every moment, so it also tells what an interrupted run has done."""

    product: Product
    output: Path
    overwrite: bool = False
    on_failed: Callable[[FileError], None] = lambda error: None
    on_kept: Callable[[FileError], None] = lambda error: None
    summary: Summary = field(default_factory=Summary)
    _results: list[tuple[Path, Path]] = field(default_factory=list, init=False)  # each scan with its file

    def process(self, inputs: Iterable[Path], workers: Workers, progress: Progress = SILENT) -> Summary:
        _prepare_folder(self.output)
        recipe = self.product.recipe()
        files = gather(inputs, self._fail)
        targets = ResultFiles(self.product.suffix, recipe, files)
        pages = list(self._plan(files, targets, progress))
        jobs = (_Job(scan, target, read_result(target) if is_done else None) for scan, target, is_done in pages)
        progress(0, f"0 of {len(pages):,} pages")
        work = partial(_work, self.product, recipe, Path.cwd())
        for done, (job, answer) in enumerate(workers.map(work, jobs, progress, lambda job: memory_for(job.scan)), 1):
            try:
                if isinstance(answer, Exception):
                    raise failure_of(job.scan, answer)
                self._save(job, answer, targets)
            except FileError as error:
                self._fail(error)
            progress(done / len(pages), f"{done:,} of {len(pages):,} pages")
        if self.product.suffix == ".xml":
            from rastrum.formats.workspaces import enter_results

            self.summary.notes += enter_results(self._results)
        return self.summary

    def _plan(self, files: list[Placed], targets: ResultFiles, progress: Progress) -> Iterator[tuple[Scan, Path, bool]]:
        """Yield the pages that need work, each with its result file and whether only the overlay is missing."""
        for number, (file, folder) in enumerate(files, 1):
            if number % FILES_BETWEEN_REPORTS == 0:
                progress(0, f"looking at file {number:,} of {len(files):,}")
            try:
                for scan in open_scans(file):
                    target, standing = targets.claim(scan, self.output / folder)
                    if standing == ResultStatus.FINISHED and not self.overwrite:
                        self.summary.already_done += 1
                        self._results.append((scan.path, target))
                        if self.product.overlay and not _has_overlay(target):
                            yield scan, target, True
                    elif self._may_replace(target, standing):
                        yield scan, target, False
            except FileError as error:
                self._fail(error)

    def _save(self, job: _Job, made: MadeFiles, targets: ResultFiles) -> None:
        if made.data:
            # Someone may have saved a correction while the page was in the works.
            if not self._may_replace(job.target, targets.standing(job.scan, job.target)):
                return
            write_atomically(job.target, made.data)
            self._results.append((job.scan.path, job.target))
            self.summary.written += 1
            self.summary.lines += made.lines
            if made.misfit:
                self.summary.notes.append(f"{job.target}: the template does not fit, as {made.misfit}")
        if made.overlay:
            path = job.target.with_suffix(OVERLAY_SUFFIX)
            if os.path.lexists(path) and OWN_MARK not in read_result(path, HEAD_BYTES):
                self._keep(FileError(path, ResultStatus.FOREIGN.value))  # even when told to overwrite: it may be a scan
            else:
                write_atomically(path, made.overlay)

    def _may_replace(self, target: Path, standing: ResultStatus) -> bool:
        if self.overwrite or standing in (ResultStatus.MISSING, ResultStatus.STALE, ResultStatus.FINISHED):
            return True
        self._keep(FileError(target, standing.value))
        return False

    def _keep(self, reason: FileError) -> None:
        log.info("kept: %s", reason)
        self.summary.kept.append(reason)
        self.on_kept(reason)

    def _fail(self, error: FileError) -> None:
        log.error("%s", error)
        plain = FileError(error.path, error.cause)  # without the traceback, which would keep the page in memory
        self.summary.failed.append(plain)
        self.on_failed(plain)


def _work(product: Product, recipe: str, caller_folder: Path, job: _Job) -> MadeFiles:
    scan = replace(job.scan, path=caller_folder / job.scan.path)
    try:
        # Taken before decoding, so that a scan which changes meanwhile is done again next time.
        stamp = Stamp(place_of(scan, caller_folder / job.target), status_of(scan), content_of(scan), recipe)
        made = product.make(scan, job.finished, _overlay_note(stamp), caller_folder / job.target)
    except FileError as error:
        raise FileError(job.scan.path, error.cause) if error.path == scan.path else error from None
    return replace(made, data=made.data and stamped(made.data, stamp))


def _overlay_note(stamp: Stamp) -> str:
    return digest((stamp.content, stamp.recipe))


def _has_overlay(target: Path) -> bool:
    stamp, _ = read_stamp(read_result(target))
    head = read_result(target.with_suffix(OVERLAY_SUFFIX), HEAD_BYTES)
    return stamp is not None and _overlay_note(stamp).encode() in head


def _prepare_folder(output: Path) -> None:
    """Refuse a folder that cannot take results before any work is spent."""
    try:
        output.mkdir(parents=True, exist_ok=True)
        try_writing_in(output)
    except FileExistsError as error:
        raise UsageError(f"{output}: is a file, and the results need a folder") from error
    except OSError as error:
        raise UsageError(f"{output}: results cannot be saved there: {cause_of(error)}") from error
