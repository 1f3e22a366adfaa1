"""Ground truth, for training and comparing."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike

from rastrum.collection.discovery import ScanMissing
from rastrum.collection.entry import Entry
from rastrum.collection.folder import Collection
from rastrum.errors import FileError
from rastrum.formats.images import Scan
from rastrum.formats.listing import OnError
from rastrum.page import PERSON, Page, ReviewState


@dataclass(frozen=True)
class Labelled:
    entry: Entry
    scan: Scan
    page: Page


def labelled_pages(folder: str | PathLike[str] | Collection, on_error: OnError | None = None) -> Iterator[Labelled]:
    """Yield the pages that have lines, but for Rastrum's own results that nobody has reviewed.

    A file that cannot be read raises, or goes to `on_error`. Given one file, only its pages are yielded.
    """
    collection = folder if isinstance(folder, Collection) else Collection.open(folder)
    report = on_error or _raise
    for problem in collection.problems:
        if on_error or not isinstance(problem, ScanMissing):
            report(problem)
    for entry in collection.entries if isinstance(folder, Collection) else collection.asked_for(folder):
        try:
            if os.path.lexists(entry.source):
                scan = entry.scan()
                if _is_truth(page := entry.read_surely(scan)):
                    yield Labelled(entry, scan, page)
        except FileError as error:
            report(error)


def _is_truth(page: Page) -> bool:
    is_reviewed = page.state in (ReviewState.CORRECTED, ReviewState.APPROVED)
    return any(is_reviewed or line.made_by in ("", PERSON) for line in page.lines)


def _raise(error: FileError) -> None:
    raise error
