"""The database that holds each page's summary and text, with a full-text index over the text."""

import contextlib
import sqlite3
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any

CACHE_NAME = "summaries-4.sqlite"  # the number goes up when a summary is counted, or a text indexed, differently

_TABLE = """
CREATE TABLE IF NOT EXISTS pages (id INTEGER PRIMARY KEY, name UNIQUE, stamp, summary, remarks, ids, transcript, text);
CREATE INDEX IF NOT EXISTS stamps ON pages (name, stamp);
"""
_TRIGRAMS = """
CREATE VIRTUAL TABLE IF NOT EXISTS trigrams
    USING fts5(text, content = pages, content_rowid = id, tokenize = 'trigram case_sensitive 1');
CREATE TRIGGER IF NOT EXISTS added AFTER INSERT ON pages BEGIN
    INSERT INTO trigrams (rowid, text) VALUES (new.id, new.text);
END;
CREATE TRIGGER IF NOT EXISTS changed AFTER UPDATE ON pages WHEN old.text != new.text BEGIN
    INSERT INTO trigrams (trigrams, rowid, text) VALUES ('delete', old.id, old.text);
    INSERT INTO trigrams (rowid, text) VALUES (new.id, new.text);
END;
"""


class PageCache:
    """It is disposable: where it cannot be read it is made anew, and where not written it lives in memory."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / CACHE_NAME
        self.is_in_memory = False  # since the file failed; what it held must be read again
        self._lock = threading.Lock()
        self._database: sqlite3.Connection | None = None

    def run(self, statement: str, values: Sequence[Any] = ()) -> list[Any]:
        with self._lock:
            if self._database is None and statement.startswith("SELECT") and not _exists(self._path):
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
                self._database, self.is_in_memory = _connect(None), True
                return self._database.execute(statement, values).fetchall()

    def names_with(self, text: str) -> set[bytes]:
        """Return the pages whose indexed text holds this one. It is always a value, and never the index's syntax."""
        if len(text) >= 3 and self.run("SELECT 1 FROM sqlite_master WHERE name = 'trigrams'"):
            phrase = '"' + text.replace('"', '""') + '"'
            rows = self.run("SELECT name FROM pages WHERE id IN (SELECT rowid FROM trigrams(?))", [phrase])
        else:
            rows = self.run("SELECT name FROM pages WHERE instr(text, ?)", [text])
        return {name for (name,) in rows}

    def close(self) -> None:
        with self._lock:
            if self._database:
                self._database.close()
            self._database, self.is_in_memory = None, False


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def _connect(path: Path | None) -> sqlite3.Connection:
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
    database = sqlite3.connect(path or ":memory:", timeout=1, isolation_level=None, check_same_thread=False)
    try:
        database.execute("PRAGMA synchronous = OFF")
        if not database.execute("SELECT 1 FROM sqlite_master").fetchall():
            # An SQLite from before trigrams reads through all the text, which is slower and as right.
            has_trigrams = sqlite3.sqlite_version_info >= (3, 34) and _has_full_text(database)
            database.executescript(f"BEGIN IMMEDIATE; {_TABLE} {_TRIGRAMS * has_trigrams} COMMIT;")
    except sqlite3.Error:
        database.close()
        raise
    return database


def _has_full_text(database: sqlite3.Connection) -> bool:
    return ("ENABLE_FTS5",) in database.execute("PRAGMA compile_options").fetchall()
