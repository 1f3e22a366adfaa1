"""Reading image files, through Pillow."""

import functools
import importlib
import math
import os
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np
from PIL import Image, ImageFile
from PIL.ExifTags import Base as Tag

from rastrum.arrays import Array
from rastrum.formats import tiff
from rastrum.formats.pixels import narrow, to_eight_bits
from rastrum.formats.readers import MAX_PIXELS, TRUNCATED, Size, Unreadable, check_size

_PLUGINS = {"JPEG2000": "Jpeg2K", "WEBP": "WebP"}

# Pillow's own guard would stop at 179 megapixels; ours is `check_size`.
if Image.MAX_IMAGE_PIXELS is not None:
    Image.MAX_IMAGE_PIXELS = max(Image.MAX_IMAGE_PIXELS, MAX_PIXELS)


class RasterReader:
    """Only TIFF has pages. The further frames of other formats are previews, depth maps or animation."""

    def __init__(self, path: Path, kind: str) -> None:
        self._path, self._kind = path, kind
        self._headers = tiff.page_headers(path) if kind == "TIFF" else ()
        self.page_count = len(self._headers) or 1

    def close(self) -> None:
        pass

    def size(self, index: int) -> Size:
        with self._open(index) as (image, orientation):
            return _turned(image.size, orientation)

    def decode(self, index: int, mode: str, size: Size) -> Array:
        import cv2

        with self._open(index) as (image, orientation):
            stored = _turned(size, orientation)
            if self._kind == "JPEG":
                image.draft(mode, stored)  # leaves out the colour and the fine detail while decoding
            if self._kind == "JPEG2000":
                pixels = self._decode_wavelets(image.size, mode, stored)
            else:
                pixels = self._decode_whole(image, index, mode)
        if pixels.shape[1::-1] != stored:
            pixels = cv2.resize(pixels, stored, interpolation=cv2.INTER_AREA)
        return _upright(pixels, orientation)

    @contextmanager
    def _open(self, index: int) -> Iterator[tuple[ImageFile.ImageFile, int]]:
        """Yield the page, not yet decoded, and the EXIF orientation that is left to apply."""
        with tiff.FromPage(self._path, self._headers[index]) if self._headers else self._path.open("rb") as file:
            image = _opener(self._kind)(file, "")
            try:
                check_size(image.size)
                yield image, _orientation(image, self._kind, file)
            finally:
                image.close()

    def _decode_whole(self, image: ImageFile.ImageFile, index: int, mode: str) -> Array:
        tags = getattr(image, "tag_v2", {})
        if tags:
            _check_strips(tags, self._path)
        is_deep_colour = image.mode in ("RGB", "RGBA") and any(";16" in str(tile.args) for tile in image.tile)
        is_inverted = tags.get(Tag.PhotometricInterpretation) == 0 and image.mode.startswith(("I", "F"))
        image.decodermaxblock = 1 << 20
        image.load()
        pixels = to_eight_bits(image, mode)
        if is_deep_colour and pixels.max() < 64:  # Pillow keeps the high bytes, which hold little of 12 bits
            image.close()
            return _decode_deep_colour(self._path, index, mode)
        return 255 - pixels if is_inverted else pixels

    def _decode_wavelets(self, full: Size, mode: str, wanted: Size) -> Array:
        """Leave out the finest levels of a JPEG 2000 file, as many as it has and the size allows."""
        levels = int(math.log2(min(full[0] / wanted[0], full[1] / wanted[1])))
        while True:
            with self._open(0) as (image, _):
                if levels:
                    # Pillow rounds the reduced size where the codec rounds it up, and then refuses the result.
                    image._size = tuple(-(-side >> levels) << levels for side in full)  # type: ignore[assignment]
                    image.reduce = levels  # type: ignore[assignment, method-assign]
                try:
                    image.load()
                except OSError:
                    if not levels:
                        raise
                    levels -= 1
                    continue
                image.reduce = 0  # type: ignore[assignment, method-assign]
                return to_eight_bits(image, mode)


@functools.cache
def _opener(kind: str) -> Any:
    """Return one format's reader. `Image.open` would import all the others and hide why a file fails."""
    if kind == "HEIF":
        importlib.import_module("pillow_heif").register_heif_opener(thumbnails=False)
    else:
        try:
            importlib.import_module(f"PIL.{_PLUGINS.get(kind, kind.title())}ImagePlugin")
        except ImportError as error:
            raise Unreadable(f"is an {kind} file, which this version of Pillow cannot read") from error
    return Image.OPEN[kind][0]


def _orientation(image: ImageFile.ImageFile, kind: str, file: IO[bytes]) -> int:
    if kind in ("TIFF", "HEIF"):  # their decoders turn the picture themselves
        return 1
    try:
        if kind == "PNG" and "exif" not in image.info and (late := _late_png_exif(file)):
            image.info["exif"] = late
        # PNG's own `getexif` would decode the whole picture.
        return int(Image.Image.getexif(image).get(Tag.Orientation, 1))
    except (SyntaxError, ValueError, TypeError, OSError, struct.error):  # viewers ignore a damaged EXIF block too
        return 1


def _late_png_exif(file: IO[bytes]) -> bytes | None:
    """Return an EXIF chunk that follows the pixels, where ImageMagick puts it."""
    position = file.tell()
    file.seek(max(0, file.seek(0, os.SEEK_END) - (1 << 17)))
    tail = file.read()
    file.seek(position)
    start = max(tail.rfind(b"eXIfII*\0"), tail.rfind(b"eXIfMM\0*"))
    return tail[start + 4 :] if start >= 0 else None


def _turned(size: Size, orientation: int) -> Size:
    return (size[1], size[0]) if orientation in (5, 6, 7, 8) else size


def _upright(pixels: Array, orientation: int) -> Array:
    import cv2

    if orientation in (5, 6, 7, 8):
        pixels = cv2.transpose(pixels)
    flip = {2: 1, 3: -1, 4: 0, 6: 1, 7: -1, 8: 0}.get(orientation)
    return pixels if flip is None else cv2.flip(pixels, flip)


def _check_strips(tags: Any, path: Path) -> None:
    """libtiff fills a missing end with blank rows."""
    starts = tags.get(Tag.StripOffsets) or tags.get(Tag.TileOffsets) or ()
    lengths = tags.get(Tag.StripByteCounts) or tags.get(Tag.TileByteCounts) or ()
    if not starts or max(map(sum, zip(starts, lengths, strict=False)), default=0) > path.stat().st_size:
        raise Unreadable(TRUNCATED)


def _decode_deep_colour(path: Path, index: int, mode: str) -> Array:
    import cv2

    flags = cv2.IMREAD_ANYDEPTH | cv2.IMREAD_IGNORE_ORIENTATION | (cv2.IMREAD_COLOR if mode == "RGB" else 0)
    is_read, pages = cv2.imdecodemulti(np.memmap(path, mode="r"), flags, None, (index, index + 1))
    if not is_read:
        raise Unreadable("is damaged: its 16-bit colours cannot be decoded")
    pixels = narrow(pages[0], pages[0].max())
    return cv2.cvtColor(pixels, cv2.COLOR_BGR2RGB) if mode == "RGB" else pixels
