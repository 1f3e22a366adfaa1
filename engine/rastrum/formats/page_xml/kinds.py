"""The types of regions and lines in a PAGE file: in `custom`, where any name may stand, and as PAGE's own."""

from rastrum.formats.markup.facts import Facts
from rastrum.formats.markup.parsing import Node
from rastrum.formats.markup.pictures import GRAPHIC_TYPES, PICTURE_REGIONS, plain_name
from rastrum.formats.markup.tree import name_of, set_attribute
from rastrum.formats.page_xml.custom import read_tag, schema_year, write_value
from rastrum.page.zones import PAGE_TYPES, Zone, zone_of

# The types of a TextRegion, by the first of the schemas that we write which knows them.
_TEXT_TYPES = {
    2010: "paragraph heading caption header footer page-number drop-capital credit floating",
    2013: "signature-mark catch-word marginalia footnote footnote-continued endnote TOC-entry other",
    2019: "list-label",
}


def read_kind(node: Node, facts: Facts) -> str:
    """Return the type as Transkribus and eScriptorium write it, else as kraken does, else PAGE's own."""
    named = read_tag(node, "structure").get("type") or read_tag(node, "type").get("type")
    own = node.get("type", "")
    if name_of(node) in PICTURE_REGIONS:
        return named or (own if own in GRAPHIC_TYPES else plain_name(name_of(node)))
    if named and own and "kindBy" in facts and own != _own_type(node, named):
        return own  # we wrote both, so an editor that knows only PAGE's types has changed this one
    return named or own


def write_kind(node: Node, kind: str, with_page_type: bool = True) -> None:
    """Write a type. kraken and eScriptorium see the name in `custom` only where PAGE's own type is left out."""
    write_value(node, "structure", "type", kind)
    if "type" in read_tag(node, "type"):
        write_value(node, "type", "type", kind)
    if name_of(node) in ("TextRegion", "GraphicRegion"):
        own = _own_type(node, kind)
        set_attribute(node, "type", own if with_page_type or own == kind else "")


def _own_type(node: Node, kind: str) -> str:
    zone = zone_of(kind)
    if name_of(node) == "GraphicRegion":
        return kind if kind in GRAPHIC_TYPES else "stamp" if zone is Zone.STAMP else ""
    known = " ".join(names for year, names in _TEXT_TYPES.items() if year <= max(2010, schema_year(node))).split()
    return next((each for each in (kind, PAGE_TYPES.get(zone, "") if zone else "") if each in known), "")
