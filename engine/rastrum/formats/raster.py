"""Reading image files of one page, through Pillow."""

import functools
import importlib
import io
import math
import os
import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np
from PIL import Image, ImageFile
from PIL.ExifTags import Base as Tag

from rastrum.arrays import Array
from rastrum.formats.bit_depth import narrow, value_range
from rastrum.formats.colour_profiles import ColourProfile, embedded_profile
from rastrum.formats.jpeg import with_end_marker
from rastrum.formats.pixels import decoding_mode, finish, pixel_aspect, reduced, to_eight_bits, turned
from rastrum.formats.readers import MAX_PIXELS, TRUNCATED, PageHeader, Size, Unreadable, check_size

_PLUGINS = {"JPEG2000": "Jpeg2K", "WEBP": "WebP"}

# Pillow's own guard would stop at 179 megapixels; ours is `check_size`.
if Image.MAX_IMAGE_PIXELS is not None:
    Image.MAX_IMAGE_PIXELS = max(Image.MAX_IMAGE_PIXELS, MAX_PIXELS)


class RasterReader:
    """The further frames of these formats are previews, depth maps or animation, and no pages."""

    page_count = 1

    def __init__(self, path: Path, kind: str) -> None:
        self._path, self._kind = path, kind

    def close(self) -> None:
        pass

    def header(self, index: int) -> PageHeader:
        with self._open() as (image, orientation):
            resolution = next(filter(None, map(image.info.get, ("jfif_density", "dpi", "aspect"))), None)
            return PageHeader(turned(image.size, orientation), pixel_aspect(resolution, orientation))

    def decode(self, index: int, mode: str, size: Size) -> Array:
        with self._open(with_end_marker(self._path) if self._kind == "JPEG" else None) as (image, orientation):
            icc = _jp2_profile(self._path) if self._kind == "JPEG2000" else image.info.get("icc_profile")
            profile = embedded_profile(icc, image.mode)
            pixels = self._pixels(image, decoding_mode(mode, profile), turned(size, orientation), profile)
        return finish(pixels, mode, size, orientation, profile)

    @contextmanager
    def _open(self, content: bytes | None = None) -> Iterator[tuple[ImageFile.ImageFile, int]]:
        """Yield the picture, not yet decoded, and the EXIF orientation that is left to apply."""
        with io.BytesIO(content) if content else self._path.open("rb") as file:
            image = pillow_opener(self._kind)(file, "")
            try:
                check_size(image.size)
                yield image, _orientation(image, self._kind, file)
            finally:
                image.close()

    def _pixels(self, image: ImageFile.ImageFile, mode: str, wanted: Size, profile: ColourProfile | None) -> Array:
        """Return the pixels as they are stored, at the wanted size or above."""
        if self._kind == "JPEG2000":
            return self._decode_wavelets(image.size, mode, wanted)
        if self._kind == "PPM" and image.tile[0].codec_name == "ppm":
            return _decode_deep_netpbm(self._path, image, mode)
        if self._kind == "WEBP" and image.mode == "RGB" and not getattr(image, "is_animated", False):
            return to_eight_bits(_decode_plain_webp(self._path), mode)
        if self._kind == "JPEG":
            image.draft(mode, wanted)  # leaves out the colour and the fine detail while decoding
        is_deep_colour = self._kind == "PNG" and image.mode in ("RGB", "RGBA") and ";16" in str(image.tile)
        image.decodermaxblock = 1 << 20
        image.load()
        pixels = to_eight_bits(reduced(image, wanted), mode, profile)
        if is_deep_colour and pixels.max() < 64:  # Pillow keeps the high bytes, which hold little of 12 bits
            image.close()
            return _decode_deep_colour(self._path, mode)
        return pixels

    def _decode_wavelets(self, full: Size, mode: str, wanted: Size) -> Array:
        """Leave out the finest levels of a JPEG 2000 file, as many as it has and the size allows."""
        levels = int(math.log2(min(full[0] / wanted[0], full[1] / wanted[1])))
        while True:
            with self._open() as (image, _):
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
def pillow_opener(kind: str) -> Any:
    """Return one format's reader. `Image.open` would import all the others and hide why a file fails."""
    if kind == "HEIF":
        importlib.import_module("pi_heif").register_heif_opener(thumbnails=False)
    else:
        try:
            importlib.import_module(f"PIL.{_PLUGINS.get(kind, kind.title())}ImagePlugin")
        except ImportError as error:
            raise Unreadable(f"is an {kind} file, which this version of Pillow cannot read") from error
    return Image.OPEN[kind][0]


def _orientation(image: ImageFile.ImageFile, kind: str, file: IO[bytes]) -> int:
    if kind == "HEIF":  # its decoder turns the picture itself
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


def _jp2_profile(path: Path) -> bytes | None:
    """Return the ICC profile in a JPEG 2000 file's colour box, which Pillow passes over."""
    with path.open("rb") as file:
        head = file.read(1 << 16)
        box = re.search(rb"(....)colr[\x02\x03]..", head.partition(b"jp2c")[0], re.DOTALL)
        if box is None:
            return None
        file.seek(box.end())
        return file.read(min(int.from_bytes(box[1]), 1 << 24))


def _decode_plain_webp(path: Path) -> Image.Image:
    """Pillow treats every WebP file as an animation, and holds four copies of its pixels."""
    import cv2

    pixels = cv2.imdecode(np.fromfile(path, np.uint8), cv2.IMREAD_COLOR | cv2.IMREAD_IGNORE_ORIENTATION)
    if pixels is None:
        raise Unreadable("is damaged or truncated: its pixels cannot be decoded")
    return Image.frombytes("RGB", pixels.shape[1::-1], pixels.data, "raw", "BGR")


def _decode_deep_colour(path: Path, mode: str) -> Array:
    import cv2

    flags = cv2.IMREAD_ANYDEPTH | cv2.IMREAD_IGNORE_ORIENTATION | (cv2.IMREAD_COLOR if mode == "RGB" else 0)
    values = cv2.imdecode(np.memmap(path, mode="r"), flags)
    if values is None:
        raise Unreadable("is damaged: its 16-bit colours cannot be decoded")
    pixels = narrow(values, value_range(values))
    return cv2.cvtColor(pixels, cv2.COLOR_BGR2RGB) if mode == "RGB" else pixels


def _decode_deep_netpbm(path: Path, image: ImageFile.ImageFile, mode: str) -> Array:
    """Pillow decodes an unusual maximum value, and 16-bit colour, one pixel at a time in Python."""
    tile: Any = image.tile[0]
    declared = tile.args[-1]
    shape = (image.height, image.width, 3) if image.mode == "RGB" else (image.height, image.width)
    dtype = np.dtype(">u2" if declared > 255 else "u1")
    if tile.offset + math.prod(shape) * dtype.itemsize > path.stat().st_size:
        raise Unreadable(TRUNCATED)
    values = np.memmap(path, dtype, "r", tile.offset, shape)
    table = narrow(np.arange(1 << 16), value_range(values) if declared == 65535 else (0, declared))
    pixels = np.empty(shape, np.uint8)
    for row, stored in zip(pixels, values, strict=True):
        row[:] = table[stored]
    return to_eight_bits(Image.fromarray(pixels), mode)
