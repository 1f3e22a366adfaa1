"""A copy of a scan that any tool reads with the same pixels in the same places as Rastrum does."""

import io
import struct
import zlib
from collections.abc import Callable
from dataclasses import dataclass

from PIL import ExifTags, Image

from rastrum.arrays import Array
from rastrum.batch.turning import TurnedScan
from rastrum.formats.images import Scan
from rastrum.formats.jpeg import with_end_marker
from rastrum.formats.signatures import HEAD_BYTES, OWN_MARK, kind_of

JPEG_QUALITY = 95

_SUFFIXES = {"JPEG": ".jpg", "PNG": ".png"}
_PNG_HEADER_BYTES = 33


@dataclass(frozen=True)
class PortableImage:
    suffix: str
    data: bytes

    def marked(self) -> bytes:
        """Return the same picture, marked so that it is passed over among scans."""
        if self.suffix == ".png":
            text = b"tEXtComment\0" + OWN_MARK
            mark = struct.pack(">I", len(text) - 4) + text + struct.pack(">I", zlib.crc32(text))
            place = _PNG_HEADER_BYTES
        else:
            mark = b"\xff\xfe" + struct.pack(">H", len(OWN_MARK) + 2) + OWN_MARK
            place = 20 if self.data[2:6] == b"\xff\xe0\0\x10" else 2  # behind the JFIF header, which must be first
        return self.data[:place] + mark + self.data[place:]


def portable_copy(scan: Scan, pixels: Callable[[], Array]) -> PortableImage:
    """Return the file itself if it is a plain, upright JPEG or PNG; else its pixels as one of those."""
    try:
        with scan.path.open("rb") as file:
            kind = kind_of(file.read(HEAD_BYTES)) or ""
        if kind in _SUFFIXES:
            scan.grey(10_000)  # names a damaged file
            if not isinstance(scan, TurnedScan) and _is_plain(scan):
                mended = with_end_marker(scan.path) if kind == "JPEG" else None
                return PortableImage(_SUFFIXES[kind], mended or scan.path.read_bytes())
    except OSError as error:
        raise scan.error(f"cannot be read: {error.strerror or error}") from error
    copy = io.BytesIO()
    if kind in ("JPEG", "HEIF", "AVIF"):
        Image.fromarray(pixels()).save(copy, "JPEG", quality=JPEG_QUALITY, subsampling=0)
        return PortableImage(".jpg", copy.getvalue())
    Image.fromarray(pixels()).save(copy, "PNG", compress_level=3)
    return PortableImage(".png", copy.getvalue())


def _is_plain(scan: Scan) -> bool:
    with Image.open(scan.path) as image:
        is_upright = image.getexif().get(ExifTags.Base.Orientation, 1) == 1
        is_opaque = image.mode in ("1", "L", "RGB") and "transparency" not in image.info
        return is_upright and is_opaque and image.format in _SUFFIXES
