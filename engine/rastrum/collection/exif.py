"""Where a scan's stored pixels go when its EXIF orientation is applied. Many tools draw on the stored ones."""

import contextlib
from collections.abc import Callable

from PIL import Image
from PIL.ExifTags import Base
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile
from PIL.TiffImagePlugin import TiffImageFile

from rastrum.formats.images import Scan
from rastrum.page import Point

SIDEWAYS = (5, 6, 7, 8)


def exif_orientation(scan: Scan) -> int:
    """Return the orientation from the header alone; 1, for upright, if there is none to be read."""
    for opener in (JpegImageFile, TiffImageFile, PngImageFile):
        # Each refuses another's format, and any may fail at a damaged block, which viewers ignore too.
        with contextlib.suppress(Exception), opener(scan.path) as image:
            image.seek(scan.index)
            orientation = int(Image.Image.getexif(image).get(Base.Orientation, 1))  # PNG's own would decode it all
            return orientation if 1 <= orientation <= 8 else 1
    return 1


def to_upright(orientation: int, zoom: float, width: int, height: int) -> Callable[[Point], Point]:
    """Return the map from stored pixels, enlarged by `zoom`, to those of an upright scan of this size."""

    def move(point: Point) -> Point:
        x, y = (zoom * each for each in (point[::-1] if orientation in SIDEWAYS else point))
        return width - 1 - x if orientation in (2, 3, 6, 7) else x, height - 1 - y if orientation in (3, 4, 7, 8) else y

    return move
