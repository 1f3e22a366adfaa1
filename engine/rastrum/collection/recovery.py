"""Ways on for a page whose XML file is damaged. The damaged file is always kept."""

import contextlib
import itertools
import os
from dataclasses import dataclass
from pathlib import Path

from rastrum.collection.entry import Entry
from rastrum.collection.history import History, Version
from rastrum.errors import FileError
from rastrum.formats.atomic import write_atomically
from rastrum.formats.pages import page_bytes, parse_page
from rastrum.formats.workspaces import image_name_for
from rastrum.page import Page


@dataclass(frozen=True)
class DamagedPage:
    entry: Entry
    last_good: Version | None  # the newest version in the history that can be read
    lines: int = 0  # of that version

    def restore(self) -> Path:
        """Go on from the last good version. Return where the damaged file is now."""
        assert self.last_good
        return self._replace_with(self.last_good.content())

    def start_afresh(self) -> Path:
        """Go on from an empty page. Return where the damaged file is now."""
        scan, name = self.entry.scan(), image_name_for(self.entry.image, self.entry.xml)
        return self._replace_with(page_bytes(Page(image_name=name, width=scan.width, height=scan.height)))

    def _replace_with(self, content: bytes) -> Path:
        path = kept = self.entry.source
        if not _is_damaged(self.entry):
            raise FileError(path, "was mended meanwhile, and is left as it is; open the page again")
        if path == self.entry.xml:  # one by the scans is only ever read
            names = (path.with_name(f"{path.name}.damaged-{number}") for number in itertools.count(1))
            kept = next(name for name in names if not os.path.lexists(name))
            write_atomically(kept, _bytes_of(path))
        write_atomically(self.entry.xml, content)
        return kept


def examine(entry: Entry, history: History) -> DamagedPage | None:
    """Return None unless the scan is sound and it is the content of the XML file that cannot be read."""
    try:
        entry.scan()
        if not _is_damaged(entry):
            return None
    except FileError:
        return None
    for version in history.versions():
        with contextlib.suppress(FileError):
            return DamagedPage(entry, version, len(parse_page(version.content()).lines))
    return DamagedPage(entry, None)


def _is_damaged(entry: Entry) -> bool:
    try:
        if (content := entry.content()) is not None:
            parse_page(content)
    except FileError as error:
        is_out_of_reach = isinstance(error.__cause__, OSError) or not entry.source.is_file()
        return not is_out_of_reach and "newer Rastrum" not in error.cause
    return False


def _bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
