"""An open collection."""

import os
from collections.abc import Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Self

from rastrum.collection.discovery import find_around_image, find_around_xml, find_entries, kept_apart
from rastrum.collection.entry import Entry
from rastrum.collection.heads import head_of
from rastrum.collection.history import History
from rastrum.collection.page_file import PageFile
from rastrum.collection.search.matching import PageTranscript, SearchQuery
from rastrum.collection.store import STORE, read_settings, write_settings
from rastrum.collection.summaries import PageSummary, Summaries
from rastrum.collection.zips import is_zip, unpack
from rastrum.errors import FileError
from rastrum.formats.file_system import can_write_in
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.progress import SILENT, Progress

if TYPE_CHECKING:
    from filelock import BaseFileLock

    from rastrum.settings import Settings


class InUse(FileError):
    """Another window has the collection open."""


class Collection:
    """The pages under one folder. Its methods may be called from any thread."""

    def __init__(
        self,
        root: Path,
        entries: Sequence[Entry],
        start: Entry | None = None,
        problems: Sequence[FileError] = (),
        xml_folder: Path | None = None,
    ) -> None:
        self.root = root
        self.xml_folder = xml_folder
        self.home = xml_folder or root  # all that is written goes under it
        self.store = self.home / STORE
        self.entries = tuple(entries)
        self.start = start  # the page that was asked for, if a file was opened
        self.problems = tuple({str(each): each for each in problems}.values())
        self.editor = ""  # the name with which pages are signed as they are saved
        self._by_name = {entry.name: entry for entry in entries}
        self._summaries = Summaries(self.store / "cache")
        self._lock: BaseFileLock | None = None

    @classmethod
    def open(
        cls, path: str | PathLike[str], progress: Progress = SILENT, xml_folder: str | PathLike[str] | None = None
    ) -> Self:
        """Open a folder, a METS file, a zip (unpacked beside it), or the folder around a scan or an XML file.

        With `xml_folder`, the XML files and the store are kept there, as `rastrum segment` writes its results, and
        nothing is written by the scans. A page that has no file there yet starts from the one by its scan.
        """
        path = Path(os.path.abspath(path))  # noqa: PTH100 - resolving would follow a link out of its folder
        problems: list[FileError] = []
        if not os.path.exists(path):  # noqa: PTH110 - never raises
            raise FileError(path, "does not exist")
        if path.is_file() and is_zip(path):
            path = unpack(path, progress)
        elif path.is_file() and path.suffix.lower() == ".xml" and head_of(str(path)).kind == "mets":
            path = path.parent
        if path.is_dir():
            root, entries = path, find_entries(path, problems.append)
        elif path.suffix.lower() == ".xml":
            read_page(path)
            root, entries = find_around_xml(path, problems.append)
        else:
            open_scan(path)
            root, entries = find_around_image(path, problems.append)
        apart = Path(os.path.abspath(xml_folder)) if xml_folder else root  # noqa: PTH100
        if apart != root:
            entries = kept_apart(entries, apart, problems.append if path == root else None)
        start = None if path == root else next((each for each in entries if each.has_file(path)), None)
        return cls(root, entries, start, problems, None if apart == root else apart)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def entry(self, name: str) -> Entry | None:
        return self._by_name.get(name)

    def asked_for(self, path: str | PathLike[str]) -> tuple[Entry, ...]:
        """Return the pages of the file that was opened, or all pages if that was no single scan or XML file."""
        opened = Path(os.path.abspath(path))  # noqa: PTH100
        return tuple(each for each in self.entries if self.start is None or each.has_file(opened))

    def open_page(self, entry: Entry) -> PageFile:
        return PageFile(entry, self.history(entry), self._summaries.note, lambda: self.editor)

    def history(self, entry: Entry) -> History:
        return History(self.store / "history" / entry.key)

    def known_summaries(self) -> dict[Entry, PageSummary]:
        """Return the summaries that are at hand without reading any XML file."""
        return self._summaries.known(self.entries)

    def summary(self, entry: Entry) -> PageSummary:
        return self._summaries.of(entry)

    def search(self, text: str) -> list[Entry]:
        """Return the pages with this text in their name or, once summarised, in their transcription or notes."""
        return self._summaries.search(self.entries, text)

    @property
    def is_index_in_memory(self) -> bool:
        return self._summaries.is_in_memory

    def not_indexed(self) -> list[Entry]:
        return self._summaries.not_indexed(self.entries)

    def transcripts_with(self, query: SearchQuery) -> Iterator[tuple[Entry, PageTranscript]]:
        return self._summaries.transcripts_with(self.entries, query)

    def read_settings(self) -> "Settings":
        return read_settings(self.home)

    def save_settings(self, settings: "Settings") -> None:
        write_settings(self.home, settings)

    @property
    def is_writable(self) -> bool:
        return can_write_in(next(filter(os.path.exists, (self.home, *self.home.parents)), self.home))

    def lock(self) -> None:
        """Claim the collection until `close` or the end of this process, however it ends."""
        from filelock import FileLock, Timeout

        lock = self._lock or FileLock(self.store / "lock", thread_local=False)
        try:
            self.store.mkdir(parents=True, exist_ok=True)
            lock.acquire(blocking=False)
        except Timeout:
            if not can_write_in(self.store):  # on Windows, a lock that cannot be made looks like one that is held
                return
            raise InUse(self.root, "is open in another Rastrum window") from None
        except (OSError, NotImplementedError):
            return  # a read-only folder, or a share without locks; each save still checks for others' changes
        self._lock = lock

    def close(self) -> None:
        self._summaries.close()
        if self._lock:
            self._lock.release(force=True)
        self._lock = None
