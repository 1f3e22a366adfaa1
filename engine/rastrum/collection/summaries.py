"""What the review queue shows of each page, and its text, cached so that a large collection need not be read again."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, dataclass
from itertools import islice
from pathlib import Path

from rastrum.collection.cache import PageCache
from rastrum.collection.entry import Entry
from rastrum.collection.search.matching import PageTranscript, SearchQuery, searchable
from rastrum.errors import FileError
from rastrum.formats.pages import read_page
from rastrum.page import Page, ReviewState, page_notes
from rastrum.page.review import expected_corrections, places_in_doubt
from rastrum.page.states import is_imported, is_locked

_PAGES_A_QUERY = 250

_UPSERT = """
INSERT INTO pages (name, stamp, summary, remarks, ids, transcript, text) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
ON CONFLICT (name) DO UPDATE SET stamp = ?2, summary = ?3, remarks = ?4, ids = ?5, transcript = ?6, text = ?7
"""


@dataclass(frozen=True)
class PageSummary:
    state: ReviewState = ReviewState.NEW
    lines: int = 0
    expected_corrections: float = 0.0
    doubtful: int = 0  # places to check
    error: str = ""  # why the XML file cannot be read
    is_imported: bool = False
    is_locked: bool = False
    is_skipped: bool = False
    may_be_upside_down: bool = False
    turn: int | None = None
    right_to_left: bool = False
    remark: str = ""
    editor: str = ""
    edited_at: float = 0.0  # seconds since 1970


def summarise(page: Page) -> PageSummary:
    edited_at = page_notes.edited_at(page)
    return PageSummary(
        page.state,
        len(page.lines),
        float(expected_corrections(page)),
        0 if page.state == ReviewState.APPROVED else len(places_in_doubt(page)),
        is_imported=is_imported(page),
        is_locked=is_locked(page),
        is_skipped=page_notes.is_skipped(page),
        may_be_upside_down=page_notes.may_be_upside_down(page),
        turn=page_notes.turn_of(page),
        right_to_left=page.right_to_left,
        remark=page_notes.remark_on(page),
        editor=page_notes.editor_of(page),
        edited_at=edited_at.timestamp() if edited_at else 0.0,
    )


def stamp_of(path: Path) -> str:
    """Return a text that changes when the file does; empty if there is no file."""
    try:
        status = os.stat(path)  # noqa: PTH116 - quicker, and a search asks it of every page
    except OSError:
        return ""
    return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size}"


class Summaries:
    def __init__(self, folder: Path) -> None:
        self._cache = PageCache(folder)

    @property
    def is_in_memory(self) -> bool:
        return self._cache.is_in_memory

    def known(self, entries: Iterable[Entry]) -> dict[Entry, PageSummary]:
        """Return the summaries that need no reading."""
        rows = {name: rest for name, *rest in self._cache.run("SELECT name, stamp, summary FROM pages")}
        found = ((entry, _if_fresh(rows.get(_name(entry)), stamp_of(entry.source))) for entry in entries)
        return {entry: summary for entry, summary in found if summary}

    def of(self, entry: Entry) -> PageSummary:
        stamp = stamp_of(entry.source)
        rows = self._cache.run("SELECT stamp, summary FROM pages WHERE name = ?", [_name(entry)])
        if summary := _if_fresh(next(iter(rows), None), stamp):
            return summary
        try:
            return self.note(entry, read_page(entry.source), stamp)
        except FileError as error:
            return PageSummary(error=str(error))

    def note(self, entry: Entry, page: Page, stamp: str = "") -> PageSummary:
        summary, transcript = summarise(page), PageTranscript.of(page)
        remarks = searchable(" ".join([summary.remark, summary.editor, *(line.note for line in page.lines)]))
        about = [_name(entry), stamp or stamp_of(entry.source), json.dumps(astuple(summary)), remarks]
        places = json.dumps([transcript.ids, transcript.numbers])
        self._cache.run(_UPSERT, [*about, places, transcript.text, searchable(transcript.text)])
        return summary

    def not_indexed(self, entries: Iterable[Entry]) -> list[Entry]:
        """Return the pages whose XML file is new or has changed."""
        stamps = dict(self._cache.run("SELECT name, stamp FROM pages"))
        return [entry for entry in entries if stamp_of(entry.source) not in ("", stamps.get(_name(entry)))]

    def transcripts_with(self, entries: Iterable[Entry], query: SearchQuery) -> Iterator[tuple[Entry, PageTranscript]]:
        """Yield at least the pages that match, as they were last summarised."""
        found = self._cache.names_with(searchable(query.text))
        waiting = ((name, entry) for entry in entries if (name := _name(entry)) in found)
        while batch := dict(islice(waiting, _PAGES_A_QUERY)):
            statement = f"SELECT name, ids, transcript, text FROM pages WHERE name IN ({', '.join('?' * len(batch))})"
            rows = {name: rest for name, *rest in self._cache.run(statement, list(batch))}
            for name, entry in batch.items():
                if name in rows and query.may_match(*rows[name][1:]) and stamp_of(entry.source):
                    ids, numbers = json.loads(rows[name][0])
                    yield entry, PageTranscript(tuple(ids), rows[name][1], tuple(numbers))

    def search(self, entries: Sequence[Entry], text: str) -> list[Entry]:
        """Return the pages with this text in their name, or as last summarised in their text, notes or editor."""
        wanted = searchable(text)
        noted = {name for (name,) in self._cache.run("SELECT name FROM pages WHERE instr(remarks, ?)", [wanted])}
        found = set(self._named(entries, noted | self._cache.names_with(wanted)))
        return [entry for entry in entries if entry in found or wanted in searchable(entry.title)]

    def close(self) -> None:
        self._cache.close()

    @staticmethod
    def _named(entries: Iterable[Entry], names: set[bytes]) -> Iterator[Entry]:
        return (entry for entry in entries if _name(entry) in names and stamp_of(entry.source))


def _name(entry: Entry) -> bytes:
    return entry.name.encode(errors="surrogatepass")


def _if_fresh(row: Sequence[str] | None, stamp: str) -> PageSummary | None:
    if not stamp:
        return PageSummary()
    if not row or row[0] != stamp:
        return None
    state, *rest = json.loads(row[1])
    return PageSummary(ReviewState(state), *rest)
