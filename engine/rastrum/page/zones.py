"""What a region is for, under the names that SegmOnto and PAGE give it."""

import re
from enum import StrEnum


class Zone(StrEnum):
    """The types that Rastrum tells apart. Each value is the SegmOnto name that a region's `kind` holds."""

    MAIN = "MainZone"
    MARGIN = "MarginTextZone"
    NUMBER = "NumberingZone"
    RUNNING_TITLE = "RunningTitleZone"
    QUIRE_MARK = "QuireMarksZone"
    STAMP = "StampZone"
    INITIAL = "DropCapitalZone"
    PICTURE = "GraphicZone"
    ARTEFACT = "DigitizationArtefactZone"
    TABLE = "TableZone"


# SegmOnto makes an addition between the lines a type of line, within the region that it adds to.
INTERLINEAR_LINE = "InterlinearLine"

PICTORIAL = frozenset({Zone.STAMP, Zone.INITIAL, Zone.PICTURE, Zone.ARTEFACT})  # these need no lines

_OTHER_GRAPHICS = ("letterhead", "frame", "barcode", "paper-grow", "punch-hole")  # PAGE's, which SegmOnto lacks

_OTHER_NAMES = {
    Zone.MAIN: "TitlePageZone text paragraph heading caption list-label toc-entry",
    Zone.MARGIN: "marginalia marginal footnote footnote-continued endnote",
    Zone.NUMBER: "page-number",
    Zone.RUNNING_TITLE: "header footer",
    Zone.QUIRE_MARK: "signature-mark catch-word",
    Zone.STAMP: "SealZone stamp seal",
    Zone.INITIAL: "drop-capital",
    Zone.PICTURE: "DecorationZone graphic image decoration linedrawing logo",
    Zone.ARTEFACT: "DigitisationArtefactZone noise",
    Zone.TABLE: "table",
}
_ZONES = {name.lower(): zone for zone, names in _OTHER_NAMES.items() for name in (zone.value, *names.split())}

# PAGE's own type for a region of text in each zone.
PAGE_TYPES = {
    Zone.MAIN: "paragraph",
    Zone.MARGIN: "marginalia",
    Zone.NUMBER: "page-number",
    Zone.RUNNING_TITLE: "header",
    Zone.QUIRE_MARK: "signature-mark",
    Zone.INITIAL: "drop-capital",
}


def is_picture(kind: str) -> bool:
    """Say whether a type is one that files store without lines. An initial is not: its letter may be a line."""
    return zone_of(kind) in PICTORIAL - {Zone.INITIAL} or kind in _OTHER_GRAPHICS


def zone_of(kind: str) -> Zone | None:
    """Return the zone that a type names, whatever its subtype or number ("MainZone:column#2"); else None."""
    return _ZONES.get(re.split("[:#]", kind, maxsplit=1)[0].strip().lower())
