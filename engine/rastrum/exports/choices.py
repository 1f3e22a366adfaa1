"""What can be exported, and with what options."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from rastrum.errors import FileError, UsageError

if TYPE_CHECKING:
    from rastrum.settings import Settings

MIN_LINE_HEIGHT, MAX_LINE_HEIGHT = 16, 1024

Item = TypeVar("Item")


class AlreadyExported(FileError):
    """The folder holds such an export already, in which someone may have corrected texts."""


class Kind(NamedTuple):
    title: str
    help: str


READERS_KINDS = {
    "pdf": Kind("Searchable PDF", "The scans, with their text invisible and in place"),
    "text": Kind("Plain text", "Line for line, in reading order"),
    "docx": Kind("Word document", "The text with its notes, tables and tags"),
    "tei": Kind("TEI", "For editions: the text with its tags, linked to the scans"),
    "tables": Kind("Tables", "A CSV file for each table, and one Excel workbook"),
    "alto": Kind("ALTO", "An XML file for each page, for catalogues and viewers"),
}
TOOLS_KINDS = {
    "lines": Kind("Line images", "Straightened, with their text, to train kraken and other recognisers"),
    "words": Kind("Word images", "One picture a word, with its text"),
    "glyphs": Kind("Character images", "One picture a character, with its text"),
    "masks": Kind("Masks", "Ink, writing, and numbered lines and regions"),
    "clean": Kind("Cleaned pages", "Only the writing, on white"),
    "overlays": Kind("Overlays", "Each scan with its regions, lines and words drawn on it"),
    "coco": Kind("COCO", "Outlines as JSON with the images, to train detectors"),
    "csv": Kind("Elements (CSV)", "One row for each region, line, word and character"),
    "zip": Kind("Zip for eScriptorium", "Images with their XML files and METS"),
}
KINDS = READERS_KINDS | TOOLS_KINDS

DOCUMENT_SUFFIXES = {"pdf": ".pdf", "text": ".txt", "docx": ".docx", "tei": ".tei.xml"}


@dataclass(frozen=True, kw_only=True)
class ExportChoices:
    kinds: tuple[str, ...]
    format: str = "page"  # of the XML files in the zip
    line_height: int | None = None  # in pixels; None keeps the scan's resolution
    per_page: bool = False  # a document for each page, and not one for all
    cell_pictures: bool = False  # in the workbook
    only_approved: bool = False
    overwrite: bool = False
    settings: Settings | None = None  # for masks and cleaned pages; by default the collection's own

    def __post_init__(self) -> None:
        if not self.kinds:
            raise UsageError(f"choose what to export: {', '.join(KINDS)}")
        for kind in self.kinds:
            if kind not in KINDS:
                raise UsageError(f"there is no export {kind!r}; choose from {', '.join(KINDS)}")
        if self.line_height is not None and not MIN_LINE_HEIGHT <= self.line_height <= MAX_LINE_HEIGHT:
            raise UsageError(f"a line's height must be from {MIN_LINE_HEIGHT} to {MAX_LINE_HEIGHT} pixels")

    def place_of(self, kind: str, name: str) -> str:
        """Return the file or folder that an export of this name makes in the output folder."""
        if kind in DOCUMENT_SUFFIXES and not self.per_page:
            return name + DOCUMENT_SUFFIXES[kind]
        return {"csv": "elements.csv", "zip": f"{self.format}.zip"}.get(kind, kind)


def pages_numbered(pages: Sequence[Item], numbers: str) -> list[Item]:
    """Return the pages that a text such as "1-20, 25, 30-" names, counted from 1, in their own order."""
    chosen: set[int] = set()
    for part in numbers.split(","):
        if not (found := re.fullmatch(r"(\d{1,9})(?:\s*([-–])\s*(\d{1,9})?)?", part.strip())):
            raise UsageError(f"{part.strip()!r} is no page number or range; write them as in 1-20,25")
        first, last = int(found[1]), int(found[3] or (len(pages) if found[2] else found[1]))
        if not 1 <= first <= last <= len(pages):
            raise UsageError(f"{part.strip()!r} is no range within the pages 1 to {len(pages)}")
        chosen.update(range(first - 1, last))
    return [pages[place] for place in sorted(chosen)]
