"""Restating a page for another copy of its scan, together with all that its file holds and the model leaves out."""

from collections.abc import Callable
from dataclasses import replace

from rastrum.errors import FileError
from rastrum.formats.alto import shapes as alto
from rastrum.formats.markup.parsing import parse_xml, xml_bytes
from rastrum.formats.markup.tree import name_of
from rastrum.formats.page_xml import writer as page_xml
from rastrum.formats.pages import DamagedSource, parse_page
from rastrum.page import Page, Point, Points


def is_in_physical_units(page: Page) -> bool:
    """Whether the page came from ALTO that measures the paper, so that its pixels are those of an assumed scan."""
    root = parse_xml(page.source) if page.source else None
    return root is not None and name_of(root) == "alto" and alto.unit_of(root) != "pixel"


def moved(page: Page, move: Callable[[Point], Point], width: int, height: int) -> Page:
    """Return a page that was just read with every point scaled or turned, for a scan of this size."""
    root = parse_xml(page.source or b"")
    if name_of(root) == "alto":
        alto.convert_to_pixels(root)
        alto.move_points(root, move)
        root.find("{*}Layout/{*}Page").attrib.update({"WIDTH": str(width), "HEIGHT": str(height)})
    else:
        page_xml.move_points(root, move)
        root.find("{*}Page").attrib.update({"imageWidth": str(width), "imageHeight": str(height)})

    def whole(points: Points) -> Points:
        return tuple((round(x), round(y)) for x, y in map(move, points))

    try:
        restated = parse_page(xml_bytes(root))
    except FileError as error:  # enlarging can take a point past the limit
        raise DamagedSource(page.image_name, f"at its scan's size {error.cause}") from error
    return replace(
        restated,
        image_name=page.image_name,
        doubts=tuple(replace(doubt, baseline=whole(doubt.baseline)) for doubt in page.doubts),
        rejected=tuple(map(whole, page.rejected)),
    )
