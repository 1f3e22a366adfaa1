"""Writing pictures: masks, crops and overlays."""

import io

from PIL import Image, PngImagePlugin

from rastrum.arrays import Array
from rastrum.formats.signatures import OWN_MARK

JPEG_QUALITY = 88


def picture_bytes(pixels: Array, format: str = "png", note: str = "") -> bytes:
    """Return grey, RGB or RGBA pixels as "png" or "jpeg", marked so that it is passed over among scans.

    A mask becomes a 1-bit PNG in which True is white.
    """
    comment = f"{OWN_MARK.decode()} {note}".strip()
    file = io.BytesIO()
    if format == "png":
        texts = PngImagePlugin.PngInfo()
        texts.add_text("Comment", comment)
        Image.fromarray(pixels).save(file, "PNG", pnginfo=texts, compress_level=4)
    else:
        Image.fromarray(pixels).save(file, "JPEG", comment=comment, quality=JPEG_QUALITY, subsampling=0)
    return file.getvalue()
