"""Exporting a collection."""

import logging
import os
from collections import Counter
from collections.abc import Callable, Generator, Sequence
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
from rastrum.exports.choices import DOCUMENT_SUFFIXES, KINDS, AlreadyExported, ExportChoices
from rastrum.exports.making import NamedPage, Omission, PageExport, make_page
from rastrum.exports.names import name_document, name_pages
from rastrum.exports.output import Output
from rastrum.exports.staging import Staging
from rastrum.formats.images import Scan
from rastrum.formats.listing import OnError
from rastrum.progress import SILENT, Progress

FEW_PAGES = 3  # are done here before workers would have started

_PAGES_A_ROUND = 16  # for each worker; it bounds the results that wait in memory behind a slow page
_MOST_NAMED = 10

_UNITS = {
    "lines": "picture",
    "words": "picture",
    "glyphs": "picture",
    "csv": "row",
    "coco": "outline",
    "tables": "table",
}
_NEEDS = {"words": "words", "glyphs": "characters", "tables": "tables"}

Outcome = PageExport | Omission | Exception


@dataclass
class Exported:
    choices: ExportChoices
    name: str  # of the files that hold all pages
    pages: int = 0
    counts: Counter[str] = field(default_factory=Counter)
    failures: list[FileError] = field(default_factory=list)
    skipped: list[Entry] = field(default_factory=list)  # that a person marked so
    without_text: int = 0
    warnings: list[str] = field(default_factory=list)

    def describe(self) -> list[str]:
        """Return a line for each kind of export, with what was made and where, and then what was left out."""
        lines = []
        for kind in filter(self.choices.kinds.__contains__, KINDS) if self.pages else ():
            count, place = self.counts[kind], self.choices.place_of(kind, self.name)
            made = f"{_counted(count, _UNITS.get(kind, 'page'))} in {place}"
            lacking = f"none, as these pages have no {_NEEDS.get(kind, 'lines')} yet"
            lines.append(f"{KINDS[kind].title}: {made if count else lacking}")
        if self.choices.only_approved and not (self.pages or self.failures or self.skipped):
            lines.append("No page is approved yet.")
        if self.without_text and DOCUMENT_SUFFIXES.keys() & self.choices.kinds:
            lines.append(f"Not yet transcribed: {_counted(self.without_text, 'page')}")
        if self.skipped:
            names = ", ".join(entry.title for entry in self.skipped[:_MOST_NAMED])
            others = f" and {more:,} more" if (more := len(self.skipped) - _MOST_NAMED) > 0 else ""
            lines.append(f"Left out, as marked to skip: {names}{others}")
        for warning in self.warnings[:_MOST_NAMED]:
            lines.append(f"Check {warning}")
        if (more := len(self.warnings) - _MOST_NAMED) > 0:
            lines.append(f"The log has {_counted(more, 'more warning')}.")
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
    wanted = set(collection.entries if entries is None else entries)
    named = enumerate(name_pages(collection.entries).items(), 1)
    pages = [NamedPage(entry, stem, number) for number, (entry, stem) in named if entry in wanted]
    title, name = name_document(collection, [(page.entry, page.stem) for page in pages])
    folder, exported = Path(folder), Exported(choices, name)
    for kind in () if choices.overwrite else choices.kinds:
        if _holds_anything(place := folder / choices.place_of(kind, name)):
            raise AlreadyExported(place, "exists already")
    if {"masks", "clean"}.intersection(choices.kinds):
        choices = replace(choices, settings=choices.settings or collection.read_settings())
    try:
        with (
            Output(Staging(folder, collection), choices, title, name) as output,
            closing(_made(partial(make_page, choices, folder), pages, jobs, progress)) as results,
        ):
            output.begin()
            for done, (page, made) in enumerate(results, 1):
                if isinstance(made, Exception):
                    exported.failures.append(_failure(page.entry, made))
                    if on_error:
                        on_error(exported.failures[-1])
                elif isinstance(made, PageExport):
                    output.add(page, made)
                    exported.pages += 1
                    exported.without_text += not made.has_text
                    exported.counts += made.counts
                    exported.warnings += [f"{page.entry.title}: {each}" for each in made.warnings]
                elif made is Omission.SKIPPED:
                    exported.skipped.append(page.entry)
                progress(done / len(pages), f"{done:,} of {len(pages):,}")
            if exported.pages:
                exported.warnings += output.finish(progress)
    except OSError as error:
        raise FileError(folder, f"cannot be written to: {error.strerror or error}") from error
    for warning in exported.warnings:
        logging.getLogger(__name__).info("%s", warning)
    return exported


def _made(
    make: Callable[[NamedPage], Outcome], pages: list[NamedPage], jobs: int | None, progress: Progress
) -> Generator[tuple[NamedPage, Outcome], None, None]:
    """Yield each page with what it gave or its exception, in order."""
    if (jobs or (1 if len(pages) <= FEW_PAGES else default_jobs())) == 1:
        for page in pages:
            try:
                made: Outcome = make(page)
            except Exception as error:
                logging.getLogger(__name__).info("%s", page.entry.image, exc_info=True)
                made = error
            yield page, made
        return
    with Pool(jobs) as pool:
        early, place = {}, 0
        while place < len(pages):
            for page, result in pool.map(make, pages[place : place + _PAGES_A_ROUND * pool.jobs], progress, _memory):
                early[page] = result
                while place < len(pages) and pages[place] in early:
                    yield pages[place], early.pop(pages[place])
                    place += 1


def _counted(count: int, unit: str) -> str:
    return f"{count:,} {unit}{'s' * (count != 1)}"


def _memory(page: NamedPage) -> int:
    try:
        return memory_for(page.entry.scan())
    except FileError:
        return WORKER_BYTES


def _failure(entry: Entry, error: Exception) -> FileError:
    if isinstance(error, FileError):
        return FileError(error.path, error.cause)  # without the traceback, which holds the page's pixels
    return failure_of(Scan(entry.image, 0, 0, entry.index, entry.page_count), error)


def _holds_anything(place: Path) -> bool:
    return os.path.isfile(place) or any(files for _, _, files in os.walk(place))  # noqa: PTH113 - never raises
