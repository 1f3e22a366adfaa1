"""What the review queue shows of each page, cached so that a large collection need not be read again."""

import contextlib
import sqlite3
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from unicodedata import combining, normalize

from rastrum.collection.entry import Entry
from rastrum.errors import FileError
from rastrum.formats.pages import read_page
from rastrum.page import Page, ReviewState
from rastrum.page.review import expected_corrections, places_in_doubt
from rastrum.page.states import is_imported, is_locked

CACHE_NAME = "summaries-2.sqlite"  # the number goes up when a summary is counted differently

_COLUMNS = "name, stamp, state, lines, expected, doubtful, imported, locked"


@dataclass(frozen=True)
class PageSummary:
    state: ReviewState = ReviewState.NEW
    lines: int = 0
    expected_corrections: float = 0.0
    doubtful: int = 0  # places to check
    error: str = ""  # why the XML file cannot be read
    is_imported: bool = False
    is_locked: bool = False


def summarise(page: Page) -> PageSummary:
    plain = PageSummary(page.state, len(page.lines), is_imported=is_imported(page), is_locked=is_locked(page))
    if page.state == ReviewState.APPROVED:
        return plain
    doubtful = len(places_in_doubt(page))
    return replace(plain, expected_corrections=float(expected_corrections(page)), doubtful=doubtful)


def stamp_of(path: Path) -> str:
    """Return a text that changes when the file does; empty if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return ""
    return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size}"


def searchable(text: str) -> str:
    """Return the text without case, accents or line breaks."""
    plain = "".join(each for each in normalize("NFKD", text) if not combining(each))
    return " ".join(plain.casefold().encode(errors="replace").decode().split())


class Summaries:
    """The cache is disposable: where it cannot be read it is made anew, and where not written it lives in memory."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / CACHE_NAME
        self._lock = threading.Lock()
        self._database: sqlite3.Connection | None = None

    def known(self, entries: Iterable[Entry]) -> dict[Entry, PageSummary]:
        """Return the summaries that need no reading."""
        rows = {row[0]: row for row in self._run(f"SELECT {_COLUMNS} FROM pages")}
        found = ((entry, _if_fresh(rows.get(_name(entry)), stamp_of(entry.source))) for entry in entries)
        return {entry: summary for entry, summary in found if summary}

    def of(self, entry: Entry) -> PageSummary:
        stamp = stamp_of(entry.source)
        rows = self._run(f"SELECT {_COLUMNS} FROM pages WHERE name = ?", [_name(entry)])
        if summary := _if_fresh(next(iter(rows), None), stamp):
            return summary
        try:
            return self.note(entry, read_page(entry.source), stamp)
        except FileError as error:
            return PageSummary(error=str(error))

    def note(self, entry: Entry, page: Page, stamp: str = "") -> PageSummary:
        summary = summarise(page)
        texts = [line.text or " ".join(word.text for word in line.words) for line in page.lines]
        text = searchable(" ".join([*texts, *(region.text for region in page.regions)]))
        counts = summary.lines, summary.expected_corrections, summary.doubtful, summary.is_imported, summary.is_locked
        row = [_name(entry), stamp or stamp_of(entry.source), summary.state.value, *counts, text]
        self._run("INSERT OR REPLACE INTO pages VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", row)
        return summary

    def search(self, entries: Sequence[Entry], text: str) -> list[Entry]:
        """Return the pages with this text in their name, or in their transcription as it was last summarised."""
        wanted = searchable(text)
        stamps = dict(self._run("SELECT name, stamp FROM pages WHERE instr(text, ?)", [wanted]))
        return [
            entry
            for entry in entries
            if wanted in searchable(entry.title) or (_name(entry) in stamps and stamp_of(entry.source))
        ]

    def close(self) -> None:
        with self._lock:
            if self._database:
                self._database.close()
            self._database = None

    def _run(self, statement: str, values: Sequence[Any] = ()) -> list[Any]:
        with self._lock:
            if self._database is None and not values and not stamp_of(self._path):
                return []  # merely looking at a folder leaves nothing in it
            try:
                self._database = self._database or _connect(self._path)
                return self._database.execute(statement, values).fetchall()
            except (sqlite3.Error, OSError) as error:
                if self._database:
                    self._database.close()
                if type(error) is sqlite3.DatabaseError:  # damaged, and not just busy or read-only
                    with contextlib.suppress(OSError):
                        self._path.unlink()
                self._database = _connect(None)
                return self._database.execute(statement, values).fetchall()


def _connect(path: Path | None) -> sqlite3.Connection:
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
    database = sqlite3.connect(path or ":memory:", timeout=1, isolation_level=None, check_same_thread=False)
    try:
        database.execute("PRAGMA synchronous = OFF")
        database.execute(f"CREATE TABLE IF NOT EXISTS pages ({_COLUMNS}, text, PRIMARY KEY (name))")
    except sqlite3.Error:
        database.close()
        raise
    return database


def _name(entry: Entry) -> bytes:
    return entry.name.encode(errors="surrogatepass")


def _if_fresh(row: Sequence[Any] | None, stamp: str) -> PageSummary | None:
    if not stamp:
        return PageSummary()
    if not row or row[1] != stamp:
        return None
    return PageSummary(ReviewState(row[2]), *row[3:6], is_imported=bool(row[6]), is_locked=bool(row[7]))
