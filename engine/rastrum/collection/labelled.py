"""Ground truth, for training and comparing."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from rastrum.collection.discovery import ScanMissing
from rastrum.collection.entry import Entry
from rastrum.collection.folder import Collection
from rastrum.errors import FileError
from rastrum.formats.images import Scan
from rastrum.formats.listing import OnError
from rastrum.page import Page
from rastrum.page.states import PARTLY_CORRECTED, why_not_truth


@dataclass(frozen=True)
class Labelled:
    entry: Entry
    scan: Scan
    page: Page
    store: Path | None = None  # its collection's, where its paint is kept


def labelled_pages(
    folder: str | PathLike[str] | Collection,
    on_error: OnError | None = None,
    *,
    partly_corrected: bool = False,
    on_left_out: Callable[[Entry], object] | None = None,
) -> Iterator[Labelled]:
    """Yield the pages whose lines are ground truth: approved, locked or imported ones.

    A page that is only corrected may still hold a method's faults, so it goes to `on_left_out`, unless
    `partly_corrected` asks for it.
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
                page = entry.read_surely(scan)
                lack = why_not_truth(page, page.lines)
                if page.lines and (not lack or (lack == PARTLY_CORRECTED and partly_corrected)):
                    yield Labelled(entry, scan, page, collection.store)
                elif page.lines and lack == PARTLY_CORRECTED and on_left_out:
                    on_left_out(entry)
        except FileError as error:
            report(error)


def left_out_note(count: int) -> str:
    """Return what to tell a person whose corrected pages took no part."""
    pages = "1 corrected page is" if count == 1 else f"{count:,} corrected pages are"
    return (
        f"{pages} left out, since a page that is corrected in part would teach its mistakes. Where every line is "
        "right, approve the page or lock it as ground truth; `rastrum truth DIR --lock` locks all corrected pages."
    )


def _raise(error: FileError) -> None:
    raise error
