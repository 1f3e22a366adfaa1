"""What can be exported, and with what options."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from rastrum.errors import FileError, UsageError

if TYPE_CHECKING:
    from rastrum.settings import Settings

MIN_LINE_HEIGHT, MAX_LINE_HEIGHT = 16, 1024


class AlreadyExported(FileError):
    """The folder holds such an export already, in which someone may have corrected texts."""


class Kind(NamedTuple):
    title: str
    help: str


KINDS = {
    "lines": Kind("Line images", "Straightened, with their text, to train kraken and other recognisers"),
    "words": Kind("Word images", "One picture a word, with its text"),
    "glyphs": Kind("Character images", "One picture a character, with its text"),
    "masks": Kind("Masks", "Ink, writing, and numbered lines and regions"),
    "clean": Kind("Cleaned pages", "Only the writing, on white"),
    "overlays": Kind("Overlays", "Each scan with its regions, lines and words drawn on it"),
    "coco": Kind("COCO", "Outlines as JSON with the images, to train detectors"),
    "csv": Kind("Table (CSV)", "One row for each region, line, word and character"),
    "zip": Kind("Zip for eScriptorium", "Images with their XML files and METS"),
}


@dataclass(frozen=True, kw_only=True)
class ExportChoices:
    kinds: tuple[str, ...]
    format: str = "page"  # of the XML files in the zip
    line_height: int | None = None  # in pixels; None keeps the scan's resolution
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

    def place_of(self, kind: str) -> str:
        """Return the file or folder that an export makes in the output folder."""
        return {"csv": "elements.csv", "zip": f"{self.format}.zip"}.get(kind, kind)
