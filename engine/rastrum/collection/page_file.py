"""A page that is open for editing, and its way back to the disk."""

import contextlib
import hashlib
import logging
import os
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from platformdirs import user_data_path

from rastrum.collection.entry import Entry
from rastrum.collection.history import HANDED_ON, History, Version
from rastrum.collection.summaries import stamp_of
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.pages import page_bytes, source_format
from rastrum.formats.workspaces import enter_results, image_name_for, with_workspace_id
from rastrum.page import Page
from rastrum.page.page_notes import editor_of, signed

SECONDS_BETWEEN_VERSIONS = 120

_SAVING = threading.Lock()  # so that no other thread saves between one's check and its write


class ChangedOnDisk(FileError):
    """Someone else has written the file since it was read."""


class PageFile:
    """Remembers what the file held when it was last read or saved here, so that nobody's change is overwritten."""

    def __init__(
        self,
        entry: Entry,
        history: History,
        on_saved: Callable[[Entry, Page], object],
        get_editor: Callable[[], str] = str,
    ) -> None:
        self.entry = entry
        self.scan = entry.scan()
        self._stamp = stamp_of(entry.source)
        self._content = entry.content()
        self.page, self.fit = entry.page_from(self._content, self.scan)
        self._format = source_format(self.page) or "page"
        self._is_new = not os.path.lexists(entry.xml)  # so the way from it to its scan is ours to write
        self._history = history
        self._on_saved = on_saved
        self._get_editor = get_editor
        self._last_editor = editor_of(self.page)
        self._in_use = threading.Lock()  # so that a save of our own is not taken for someone else's
        self._kept_at: float | None = None
        place = hashlib.sha256(os.fsencode(entry.image.parent)).hexdigest()[:10]
        self._rescue_path = user_data_path("rastrum") / "rescued" / place / f"{entry.key}.xml"
        self.rescued = self._read_rescued()

    def save(self, page: Page, overwrite: bool = False, milestone: str = "") -> None:
        """Save in the file's own format. What it held goes to the history now and then, and at every `milestone`.

        A change by someone else raises `ChangedOnDisk`, or with `overwrite` goes to the history too.
        """
        path, page = self.entry.xml, self.signed(page)
        named = replace(page, image_name=image_name_for(self.entry.image, path)) if self._is_new else page
        content = page_bytes(named, self._format)
        if self._is_new:
            content = with_workspace_id(content, self.entry.image, path)
        with _SAVING, self._in_use:
            found = self.entry.content()
            is_foreign = found is not None and found != self._content
            if found != content:
                if is_foreign and not overwrite:
                    raise ChangedOnDisk(path, "was changed by another program since it was opened here")
                if found is not None:
                    if os.path.lexists(path) and not os.access(path, os.W_OK):
                        raise FileError(path, "cannot be saved: it is read-only")
                    handing_on = HANDED_ON if editor_of(page) != self._last_editor else ""
                    self._keep(found, "Changed by another program" if is_foreign else handing_on or milestone)
                write_atomically(path, content)
                for note in enter_results([(self.entry.image, path)]) if found is None else ():
                    logging.getLogger(__name__).info("%s", note)
            self._content, self._stamp = content, stamp_of(self.entry.source)
            self._last_editor = editor_of(page)
            self._on_saved(self.entry, page)
        self.forget_rescued()

    def signed(self, page: Page) -> Page:
        """Return the page with the name of the person at work, unless it is just as it was opened."""
        return page if page == self.page else signed(page, self._get_editor())

    def has_changed(self) -> bool:
        """Whether another program has changed the file's content. Cheap enough to ask often."""
        if not self._in_use.acquire(blocking=False):
            return False
        try:
            stamp = stamp_of(self.entry.source)
            if stamp != self._stamp and self.entry.content() in (None, self._content):
                self._stamp = stamp
            return stamp != self._stamp
        except FileError:
            return True
        finally:
            self._in_use.release()

    def save_copy(self, page: Page, path: str | PathLike[str]) -> None:
        write_atomically(Path(path), page_bytes(page, self._format))

    def rescue(self, page: Page) -> Path:
        """Keep work that cannot be saved in the user's own data folder; it is `rescued` at the next opening."""
        self.save_copy(page, self._rescue_path)
        return self._rescue_path

    def forget_rescued(self) -> None:
        self.rescued = None
        with contextlib.suppress(OSError):
            self._rescue_path.unlink()

    def versions(self) -> list[Version]:
        """Return the earlier versions, the newest first."""
        return self._history.versions()

    def read_version(self, version: Version) -> Page:
        return replace(self.entry, xml=version.path, original=None).page_from(version.content(), self.scan)[0]

    def _keep(self, content: bytes, occasion: str) -> None:
        now = time.monotonic()
        if occasion or self._kept_at is None or now - self._kept_at > SECONDS_BETWEEN_VERSIONS:
            label = occasion or ("As opened" if self._kept_at is None else "While editing")
            try:
                self._history.keep(content, self.entry.source.stat().st_mtime, label)
            except FileError as error:
                raise FileError(self.entry.xml, error.cause) from error
            self._kept_at = now

    def _read_rescued(self) -> Page | None:
        try:
            page = replace(self.entry, xml=self._rescue_path, original=None).read(self.scan)
        except FileError:
            return None
        return page if page.source and page != self.page else None
