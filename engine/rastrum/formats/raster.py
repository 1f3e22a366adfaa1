"""Reading image files, through Pillow."""

import functools
import importlib
import math
import mmap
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
                _check_jpeg_end(self._path)
                image.draft(mode, stored)  # leaves out the colour and the fine detail while decoding
            if self._kind == "JPEG2000":
                pixels = self._decode_wavelets(image.size, mode, stored)
            elif self._kind == "PPM" and image.tile[0].codec_name == "ppm":
                pixels = _decode_deep_netpbm(self._path, image, mode)
            elif self._kind == "WEBP" and image.mode == "RGB" and not getattr(image, "is_animated", False):
                pixels = to_eight_bits(_decode_plain_webp(self._path), mode)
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
            _mend_deep_planes(image, tags)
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


def _check_jpeg_end(path: Path) -> None:
    """A copy that broke off may keep its full length in zeros, which libjpeg decodes as a flat pattern."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        if not any(data[-512:]) and data.rfind(b"\xff\xd9") < data.rfind(b"\xff\xda"):
            raise Unreadable(TRUNCATED)


def _mend_deep_planes(image: ImageFile.ImageFile, tags: Any) -> None:
    """Pillow takes the uncompressed 16-bit planes of a TIFF file for 8-bit ones."""
    if tags.get(Tag.PlanarConfiguration) == 2 and tags.get(Tag.BitsPerSample, ())[:2] == (16, 16):
        depth = ";16L" if tags.prefix == b"II" else ";16B"
        tiles: list[Any] = image.tile
        image.tile = [
            tile._replace(args=(tile.args[0] + depth, *tile.args[1:])) if tile.codec_name == "raw" else tile
            for tile in tiles
        ]


def _decode_plain_webp(path: Path) -> Image.Image:
    """Pillow treats every WebP file as an animation, and holds four copies of its pixels."""
    import cv2

    pixels = cv2.imdecode(np.fromfile(path, np.uint8), cv2.IMREAD_COLOR | cv2.IMREAD_IGNORE_ORIENTATION)
    if pixels is None:
        raise Unreadable("is damaged or truncated: its pixels cannot be decoded")
    return Image.frombytes("RGB", pixels.shape[1::-1], pixels.data, "raw", "BGR")


def _decode_deep_colour(path: Path, index: int, mode: str) -> Array:
    import cv2

    flags = cv2.IMREAD_ANYDEPTH | cv2.IMREAD_IGNORE_ORIENTATION | (cv2.IMREAD_COLOR if mode == "RGB" else 0)
    is_read, pages = cv2.imdecodemulti(np.memmap(path, mode="r"), flags, None, (index, index + 1))
    if not is_read:
        raise Unreadable("is damaged: its 16-bit colours cannot be decoded")
    pixels = narrow(pages[0], pages[0].max())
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
    levels = np.arange(1 << 16)
    table = narrow(levels, values.max()) if declared == 65535 else (levels * 255 / declared).clip(0, 255).round()
    pixels = np.empty(shape, np.uint8)
    for row, stored in zip(pixels, values, strict=True):
        row[:] = table[stored]
    return to_eight_bits(Image.fromarray(pixels), mode)
