"""Who changed what on a page, told from the versions in its history."""

import contextlib
from collections import Counter
from dataclasses import dataclass
from datetime import datetime

from rastrum.collection.history import Version
from rastrum.collection.page_file import PageFile
from rastrum.errors import FileError
from rastrum.page import Line, Page, ReviewState
from rastrum.page.page_notes import edited_at, editor_of, is_skipped, remark_on, turn_of


@dataclass(frozen=True)
class Revision:
    """A state of the page, and what sets it apart from the one before."""

    version: Version | None  # None for the page as it is now
    time: datetime | None
    editor: str = ""
    changes: str = ""  # such as "2 lines retyped, approved"; empty for the first of all
    line_ids: tuple[str, ...] = ()  # of the lines that are new or changed


class ChangeLog:
    """Asking again reads only the versions that are new. It is for one thread at a time."""

    def __init__(self, file: PageFile) -> None:
        self._file = file
        self._known: list[Revision] = []
        self._newest: Page | None = None

    def revisions(self, now: Page) -> list[Revision]:
        """Return the page as it is now, and then its versions from the newest on."""
        versions = self._file.versions()[::-1]
        if [each.version for each in self._known] != versions[: len(self._known)]:  # the history was thinned
            self._known, self._newest = [], None
        for version in versions[len(self._known) :]:
            revision = Revision(version, version.time, changes="cannot be read")
            with contextlib.suppress(FileError):
                page = self._file.read_version(version)
                revision, self._newest = self._compared(version, page), page
            self._known.append(revision)
        return [self._compared(None, now), *reversed(self._known)]

    def _compared(self, version: Version | None, page: Page) -> Revision:
        time = edited_at(page) or (version.time if version else None)
        return Revision(version, time, editor_of(page), *(changes_between(self._newest, page) if self._newest else ()))


def changes_between(before: Page, after: Page) -> tuple[str, tuple[str, ...]]:
    """Return the changes in words, and the ids of the lines that are new or changed."""
    old = {line.id: line for line in before.lines}
    changed = {line.id: kind for line in after.lines if (kind := _kind_of_change(old.get(line.id), line))}
    counts = Counter(changed.values())
    counts["removed"] = len(old.keys() - {line.id for line in after.lines})
    parts = [f"{count:,} line{'s' * (count != 1)} {kind}" for kind, count in counts.items() if count]
    if not parts and (before.regions, before.tables) != (after.regions, after.tables):
        parts.append("layout changed")
    was_approved, is_approved = (each.state is ReviewState.APPROVED for each in (before, after))
    others = {
        "approved" if is_approved else "approval withdrawn": is_approved != was_approved,
        "skipped" if is_skipped(after) else "no longer skipped": is_skipped(before) != is_skipped(after),
        "note changed": remark_on(before) != remark_on(after),
        "turned": turn_of(before) != turn_of(after),
    }
    return ", ".join([*parts, *(text for text, holds in others.items() if holds)]), tuple(changed)


def _kind_of_change(old: Line | None, new: Line) -> str:
    if old is None:
        return "added"
    if old.text != new.text:
        return "retyped" if old.text else "transcribed"
    if (old.baseline, old.outline) != (new.baseline, new.outline):
        return "reshaped"
    return "annotated" if (old.tags, old.note, old.kind) != (new.tags, new.note, new.kind) else ""
