"""The regions that are not writing, under PAGE's names for them."""

from rastrum.page import Region
from rastrum.page.zones import Zone, zone_of

PICTURE_REGIONS = ("GraphicRegion", "ImageRegion", "LineDrawingRegion", "NoiseRegion")
GRAPHIC_TYPES = frozenset(
    "logo letterhead decoration frame handwritten-annotation stamp signature barcode paper-grow punch-hole".split()  # noqa: SIM905
)

_BY_ZONE = {Zone.STAMP: "GraphicRegion", Zone.PICTURE: "ImageRegion", Zone.ARTEFACT: "NoiseRegion"}


def plain_name(region_name: str) -> str:
    """Return the type that a PAGE region's name stands for: "image" for an ImageRegion."""
    return region_name.removesuffix("Region").lower()


def picture_region_for(kind: str) -> str | None:
    """Return the name of the PAGE region for a type, unless that is a type of writing."""
    if kind in GRAPHIC_TYPES:
        return "GraphicRegion"
    named = next((name for name in PICTURE_REGIONS if plain_name(name) == kind), None)
    zone = zone_of(kind)
    return named or (_BY_ZONE.get(zone) if zone else None)


def holds_nothing(region: Region) -> bool:
    return not (region.lines or region.text or region.cell)
