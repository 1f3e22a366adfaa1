"""Which pages would teach a line detector most."""

from collections.abc import Sequence
from pathlib import Path

from rastrum.collection import Entry
from rastrum.errors import FileError
from rastrum.page.review import expected_corrections
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

MOST_READ = 24


def suggest_pages(entries: Sequence[Entry], model: Path, progress: Progress = SILENT) -> list[tuple[Entry, float]]:
    """Return pages with the corrections that the model expects there, most first. Of many, an even sample is read."""
    sampled = entries[:: 1 + max(0, len(entries) - 1) // MOST_READ]
    settings = Settings(models={"lines": model})
    rated = []
    for done, entry in enumerate(sampled):
        progress(done / len(sampled), f"Reading {entry.title}")
        try:
            rated.append((entry, expected_corrections(Pipeline(entry.scan()).segment(settings))))
        except FileError as error:
            if error.path == model:
                raise
    return sorted(rated, key=lambda each: -each[1])
