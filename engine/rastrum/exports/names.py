"""The names of exported files."""

import re
import unicodedata
from collections.abc import Sequence

from rastrum.collection import Collection, Entry

_MAX_STEM_BYTES = 120
_RESERVED = re.compile(r"mets|con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def name_pages(entries: Sequence[Entry]) -> dict[Entry, str]:
    """Return a flat name of its own for each page. It has no dots, as kraken cuts a name at the first."""
    names, taken = {}, set()
    for entry in entries:
        stem = _plain(entry.file_name.removesuffix(entry.image.suffix)) or "page"
        stem += f"-{entry.index + 1:04}" if entry.page_count > 1 else ""
        name, copy = stem, 1
        while name.casefold() in taken or _RESERVED.fullmatch(name):
            copy += 1
            name = f"{stem}_{copy}"
        taken.add(name.casefold())
        names[entry] = name
    return names


def name_document(collection: Collection, pages: Sequence[tuple[Entry, str]]) -> tuple[str, str]:
    """Return the title of what holds all these named pages, and its file's name without a suffix."""
    if len(pages) == 1:
        return pages[0][0].title, pages[0][1]
    files = {entry.image for entry, _ in pages}
    title = files.pop().stem if len(files) == 1 else collection.root.name
    name = _plain(title) or "pages"
    return title, f"{name}_pages" if _RESERVED.fullmatch(name) else name


def _plain(name: str) -> str:
    composed = unicodedata.normalize("NFC", name)
    words = "".join(each if each == "-" or unicodedata.category(each)[0] in "LMN" else " " for each in composed)
    return "_".join(words.split()).encode()[-_MAX_STEM_BYTES:].decode(errors="ignore").lstrip("-")
