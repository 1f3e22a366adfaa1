"""Walking through a folder's labelled pages for training, within a time limit."""

import hashlib
import math
import random
import time
from collections.abc import Iterator
from pathlib import Path

from rastrum.collection import Collection, Labelled, labelled_pages
from rastrum.errors import FileError
from rastrum.formats.listing import OnError
from rastrum.progress import SILENT, Progress
from rastrum.training.words.transcribed import TranscribedLine, read_lines, transcribed_lines, write_lines

LEAST_PAGES = 3  # that are read however short the time is


def pages_until(
    collection: Collection, deadline: float, on_error: OnError, progress: Progress = SILENT
) -> Iterator[Labelled]:
    """Yield labelled pages in a fixed, mixed order, so that those read by the deadline stand for all."""
    entries, found = random.Random(0).sample(collection.entries, len(collection.entries)), 0
    for done, entry in enumerate(entries):
        if found >= LEAST_PAGES and time.monotonic() > deadline:
            return
        progress(done / len(entries), f"Reading {entry.title}")
        for labelled in labelled_pages(Collection(collection.root, [entry]), on_error, partly_corrected=True):
            found += 1
            yield labelled


def gather_lines(
    collection: Collection,
    on_error: OnError,
    cache: Path | None = None,
    deadline: float = math.inf,
    progress: Progress = SILENT,
) -> list[TranscribedLine]:
    """Return a collection's transcribed lines. A cache file keeps them for as long as its pages stay the same."""
    key = fingerprint(collection)
    if cache and (kept := read_lines(key, cache)) is not None:
        return kept
    lines: list[TranscribedLine] = []
    for each in pages_until(collection, deadline, on_error, progress):
        try:
            lines += transcribed_lines(each.scan, each.page, each.entry.name)
        except FileError as error:
            on_error(error)
    if cache and time.monotonic() <= deadline:
        write_lines(lines, key, cache)
    return lines


def fingerprint(collection: Collection) -> str:
    """Return a text that changes when any scan or XML file does."""
    files = [path for entry in collection.entries for path in (entry.image, entry.xml) if path.is_file()]
    facts = [(path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in files]
    return hashlib.sha256(ascii(facts).encode()).hexdigest()
