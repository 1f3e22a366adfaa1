"""Exporting a collection."""

import logging
import os
from collections import Counter
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from os import PathLike
from pathlib import Path

from rastrum.batch.machine import WORKER_BYTES, default_jobs
from rastrum.batch.pool import Pool
from rastrum.batch.scans import failure_of, memory_for
from rastrum.collection import Collection, Entry
from rastrum.errors import FileError
from rastrum.exports.choices import KINDS, AlreadyExported, ExportChoices
from rastrum.exports.making import PageExport, make_page, name_pages
from rastrum.exports.output import Output
from rastrum.formats.images import Scan
from rastrum.formats.listing import OnError
from rastrum.progress import SILENT, Progress

FEW_PAGES = 3  # are done here before workers would have started

_UNITS = {"lines": "picture", "words": "picture", "glyphs": "picture", "csv": "row", "coco": "outline"}
_NEEDS = {"words": "words", "glyphs": "characters"}

Named = tuple[Entry, str]


@dataclass
class Exported:
    choices: ExportChoices
    pages: int = 0
    counts: Counter[str] = field(default_factory=Counter)
    failures: list[FileError] = field(default_factory=list)

    def describe(self) -> list[str]:
        """Return a line for each kind of export: what was made and where, or why nothing was."""
        if not self.pages:
            return ["No page is approved yet."] if self.choices.only_approved and not self.failures else []
        lines = []
        for kind in filter(self.choices.kinds.__contains__, KINDS):
            count, unit = self.counts[kind], _UNITS.get(kind, "page")
            made = f"{count:,} {unit}{'s' * (count != 1)} in {self.choices.place_of(kind)}"
            lacking = f"none, as these pages have no {_NEEDS.get(kind, 'lines')} yet"
            lines.append(f"{KINDS[kind].title}: {made if count else lacking}")
        return lines


def export(
    collection: Collection,
    folder: str | PathLike[str],
    choices: ExportChoices,
    entries: Sequence[Entry] | None = None,
    progress: Progress = SILENT,
    jobs: int | None = None,
    on_error: OnError | None = None,
) -> Exported:
    """Export these pages, or all, in the collection's order. A page that fails is named, and the rest go on."""
    folder, exported = Path(folder), Exported(choices)
    for kind in () if choices.overwrite else choices.kinds:
        if _holds_anything(place := folder / choices.place_of(kind)):
            raise AlreadyExported(place, "exists already")
    if {"masks", "clean"}.intersection(choices.kinds):
        choices = replace(choices, settings=choices.settings or collection.read_settings())
    wanted = set(collection.entries if entries is None else entries)
    pages = [(entry, stem) for entry, stem in name_pages(collection.entries).items() if entry in wanted]
    try:
        with Output(folder, choices, collection) as output, closing(_made(pages, choices, jobs, progress)) as results:
            output.begin()
            for done, ((entry, stem), made) in enumerate(results, 1):
                if isinstance(made, Exception):
                    exported.failures.append(_failure(entry, made))
                    if on_error:
                        on_error(exported.failures[-1])
                elif made:
                    output.add(stem, made)
                    exported.pages += 1
                    exported.counts += made.counts
                progress(done / len(pages), f"{done:,} of {len(pages):,}")
            if exported.pages:
                output.finish()
    except OSError as error:
        raise FileError(folder, f"cannot be written to: {error.strerror or error}") from error
    return exported


def _made(
    pages: list[Named], choices: ExportChoices, jobs: int | None, progress: Progress
) -> Generator[tuple[Named, PageExport | Exception | None], None, None]:
    """Yield each page with what it gave or its exception, in order."""
    make = partial(make_page, choices)
    if (jobs or (1 if len(pages) <= FEW_PAGES else default_jobs())) == 1:
        for page in pages:
            try:
                made: PageExport | Exception | None = make(page)
            except Exception as error:
                logging.getLogger(__name__).info("%s", page[0].image, exc_info=True)
                made = error
            yield page, made
        return
    with Pool(jobs) as pool:
        early, place = {}, 0
        for page, result in pool.map(make, pages, progress, _memory):
            early[page] = result
            while place < len(pages) and pages[place] in early:
                yield pages[place], early.pop(pages[place])
                place += 1


def _memory(page: Named) -> int:
    try:
        return memory_for(page[0].scan())
    except FileError:
        return WORKER_BYTES


def _failure(entry: Entry, error: Exception) -> FileError:
    if isinstance(error, FileError):
        return error
    return failure_of(Scan(entry.image, 0, 0, entry.index, entry.page_count), error)


def _holds_anything(place: Path) -> bool:
    return os.path.isfile(place) or any(files for _, _, files in os.walk(place))  # noqa: PTH113 - never raises
