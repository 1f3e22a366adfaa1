"""A scan as a PDF holds it."""

import io
import zlib
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from PIL import ExifTags, Image

from rastrum.arrays import Array
from rastrum.formats.images import Scan
from rastrum.formats.signatures import HEAD_BYTES, kind_of

JPEG_QUALITY = 90
MAX_JPEG_SIDE = 65_500
USUAL_DPI = 300
LIKELY_DPI = 100, 2400  # cameras and editors write 72 or 96 whatever the paper's size
PAGE_SIDES = 144, 14_400  # points; the longer is the most that Acrobat shows

# By EXIF orientation: the matrix that lays the stored picture upright on the unit square.
_PLACEMENTS = {
    1: (1, 0, 0, 1, 0, 0),
    2: (-1, 0, 0, 1, 1, 0),
    3: (-1, 0, 0, -1, 1, 1),
    4: (1, 0, 0, -1, 0, 1),
    5: (0, -1, -1, 0, 1, 1),
    6: (0, -1, 1, 0, 0, 1),
    7: (0, 1, 1, 0, 0, 0),
    8: (0, 1, -1, 0, 1, 0),
}
_HUFFMAN_FRAMES = (0xC0, 0xC1, 0xC2)  # PDF readers know no other coding of JPEG


@dataclass(frozen=True)
class PdfPicture:
    data: bytes
    size: tuple[int, int]  # as stored
    is_grey: bool
    filter: str = "DCTDecode"
    bits: int = 8
    placement: tuple[int, ...] = _PLACEMENTS[1]


def picture_of(scan: Scan, pixels: Callable[[], Array]) -> PdfPicture:
    """Return a JPEG file as it is, black and white without loss, and any other scan as a new JPEG."""
    if original := _as_it_is(scan):
        return original
    values, size = pixels(), (scan.width, scan.height)
    is_grey = values.ndim == 2
    if is_grey and ((values == 0) | (values == 255)).all():
        return PdfPicture(zlib.compress(np.packbits(values, axis=1).tobytes()), size, True, "FlateDecode", bits=1)
    if max(size) > MAX_JPEG_SIDE:
        return PdfPicture(zlib.compress(values.tobytes(), 3), size, is_grey, "FlateDecode")
    file = io.BytesIO()
    Image.fromarray(values).save(file, "JPEG", quality=JPEG_QUALITY)
    return PdfPicture(file.getvalue(), size, is_grey)


def points_a_pixel(scan: Scan) -> float:
    """Return the scale that gives the page its paper's size, as far as the file tells."""
    try:
        with Image.open(scan.path) as image:
            dpi = float(image.info["dpi"][0])
    except Exception:  # a PDF, or a header that says nothing of use
        dpi = USUAL_DPI
    longest = max(scan.width, scan.height)
    side = longest * 72 / (dpi if LIKELY_DPI[0] <= dpi <= LIKELY_DPI[1] else USUAL_DPI)
    return min(max(side, PAGE_SIDES[0]), PAGE_SIDES[1]) / longest


def _as_it_is(scan: Scan) -> PdfPicture | None:
    try:
        with scan.path.open("rb") as file:
            if kind_of(head := file.read(HEAD_BYTES)) != "JPEG":
                return None
            data = head + file.read()
    except OSError as error:
        raise scan.error(f"cannot be read: {error.strerror or error}") from error
    scan.grey(10_000)  # names a damaged file
    try:
        with Image.open(io.BytesIO(data)) as image:
            size, mode, orientation = image.size, image.mode, image.getexif().get(ExifTags.Base.Orientation, 1)
    except Exception:  # at a damaged EXIF block; the pixels are sound
        return None
    upright = size[::-1] if orientation in (5, 6, 7, 8) else size
    if mode not in ("L", "RGB") or _frame_marker(data) not in _HUFFMAN_FRAMES or upright != (scan.width, scan.height):
        return None
    return PdfPicture(data, size, mode == "L", placement=_PLACEMENTS.get(orientation, _PLACEMENTS[1]))


def _frame_marker(data: bytes) -> int | None:
    place = 2
    while place + 4 < len(data) and data[place] == 0xFF:
        marker = data[place + 1]
        if 0xC0 <= marker <= 0xCF and marker not in (0xC4, 0xC8, 0xCC):
            return marker
        place += 1 if marker == 0xFF else 2 + int.from_bytes(data[place + 2 : place + 4])
    return None
