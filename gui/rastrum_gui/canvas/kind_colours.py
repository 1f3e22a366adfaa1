"""What the types of regions are called, and their colours."""

import zlib

from PySide6.QtGui import QColor

from rastrum.facade.browsing import INTERLINEAR_LINE, Zone, zone_of
from rastrum_gui.widgets import theme

# Paul Tol's muted colours, which stay apart under the common kinds of colour blindness, and a grey.
_ZONES = {
    Zone.MAIN: ("Main text", "#aa4499"),
    Zone.MARGIN: ("Margin note", "#117733"),
    Zone.NUMBER: ("Page number", "#332288"),
    Zone.RUNNING_TITLE: ("Running title", "#44aa99"),
    Zone.QUIRE_MARK: ("Quire mark", "#999933"),
    Zone.STAMP: ("Stamp", "#882255"),
    Zone.INITIAL: ("Initial", "#cc6677"),
    Zone.PICTURE: ("Picture", "#88ccee"),
    Zone.ARTEFACT: ("Artefact", "#777777"),
    Zone.TABLE: ("Table", "#ddcc77"),
}
_LINES = {
    "DefaultLine": "Ordinary line",
    "HeadingLine": "Heading",
    INTERLINEAR_LINE: "Interlinear addition",
    "DropCapitalLine": "Initial letter",
    "MusicLine": "Music",
}
_DARKEST_MARK = 0.55
_OTHERS = "#8c5a2b", "#4477aa", "#225555"  # for types that are none of these


def kind_colour(kind: str) -> QColor:
    """Return the same colour for a type on every page, whichever program's name for it is used."""
    if not kind:
        return theme.colour("region")
    zone = zone_of(kind)
    return QColor(_ZONES[zone][1] if zone else _OTHERS[zlib.crc32(kind.encode(errors="replace")) % len(_OTHERS)])


def kind_mark(kind: str) -> QColor:
    """Return the type's colour for a mark in a panel, where the darkest would vanish in the dark theme."""
    colour = kind_colour(kind)
    if theme.colour("surface").lightnessF() < 0.5:
        colour.setHslF(colour.hslHueF(), colour.hslSaturationF(), max(colour.lightnessF(), _DARKEST_MARK))
    return colour


def kind_title(kind: str) -> str:
    """Return a SegmOnto type in plain words, with its subtype. Any other keeps its name."""
    zone = zone_of(kind)
    if zone is None or not kind.startswith(zone.value):
        return _LINES.get(kind, kind)
    return _ZONES[zone][0] + kind.removeprefix(zone.value).replace(":", ": ").replace("#", " ")
