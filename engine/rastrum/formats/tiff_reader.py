"""Reading the pages of a TIFF file: the usual ones through Pillow, and all others through tifffile."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PIL.ExifTags import Base as Tag

from rastrum.arrays import Array
from rastrum.formats.colour_profiles import embedded_profile
from rastrum.formats.pixels import decoding_mode, finish, pixel_aspect, reduced, to_eight_bits, turned
from rastrum.formats.raster import pillow_opener
from rastrum.formats.readers import TRUNCATED, PageHeader, Size, Unreadable, check_size
from rastrum.formats.tiff import TiffPageFile, page_headers
from rastrum.formats.tiff_samples import eight_bit_image, open_tiff_page

log = logging.getLogger(__name__)


class TiffReader:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._starts = page_headers(path)
        self.page_count = len(self._starts)

    def close(self) -> None:
        pass

    def header(self, index: int) -> PageHeader:
        with self._in_pillow(index) as image:
            if image:
                tags = image.tag_v2
                size, resolution = (tags[Tag.ImageWidth], tags[Tag.ImageLength]), _resolution(tags.get)
                return self._header(index, size, resolution, tags.get(Tag.Orientation))
        with open_tiff_page(self._path, self._starts[index].header) as page:
            size, resolution = (page.imagewidth, page.imagelength), _resolution(page.tags.valueof)
            return self._header(index, size, resolution, page.tags.valueof(Tag.Orientation))

    def decode(self, index: int, mode: str, size: Size) -> Array:
        outer = self._starts[index].outer_orientation
        with self._in_pillow(index) as image:
            if image and self._load(image):  # Pillow turns the picture by its own tag
                profile = embedded_profile(image.info.get("icc_profile"), image.mode)
                pixels = to_eight_bits(reduced(image, size), decoding_mode(mode, profile), profile)
                image.close()
                return finish(pixels, mode, size, outer, profile)
        with open_tiff_page(self._path, self._starts[index].header) as page:
            self._check_strips(page.dataoffsets, page.databytecounts)
            orientation = page.tags.valueof(Tag.Orientation, outer)
            with eight_bit_image(page) as image:
                profile = embedded_profile(page.iccprofile, image.mode)
                pixels = to_eight_bits(image, decoding_mode(mode, profile), profile)
        return finish(pixels, mode, size, orientation, profile)

    def _header(self, index: int, size: Size, resolution: Any, orientation: int | None) -> PageHeader:
        orientation = orientation or self._starts[index].outer_orientation
        return PageHeader(turned(check_size(size), orientation), pixel_aspect(resolution, orientation))

    @contextmanager
    def _in_pillow(self, index: int) -> Iterator[Any]:
        """Yield the page, not yet decoded, or None if Pillow does not know its kind."""
        with TiffPageFile(self._path, self._starts[index].header) as file:
            try:
                image = pillow_opener("TIFF")(file, "")
            except Exception as error:
                log.debug("%s: %r", self._path, error)
                image = None
            try:
                yield image
            finally:
                if image:
                    image.close()

    def _load(self, image: Any) -> bool:
        """Decode the page, unless it is of a kind that Pillow misreads or fails at."""
        tags = image.tag_v2
        is_plain = max(tags.get(Tag.BitsPerSample, (1,))) <= 8 and set(tags.get(Tag.SampleFormat, (1,))) == {1}
        is_ycbcr = tags.get(Tag.PhotometricInterpretation) == 6 and tags.get(Tag.Compression, 1) == 1
        if not is_plain or (is_ycbcr and tags.get(Tag.YCbCrSubSampling) == (1, 1)):
            return False
        if tags.get(Tag.PlanarConfiguration) == 2 and Tag.ExtraSamples in tags:
            return False
        self._check_strips(
            tags.get(Tag.StripOffsets) or tags.get(Tag.TileOffsets) or (),
            tags.get(Tag.StripByteCounts) or tags.get(Tag.TileByteCounts) or (),
        )
        image.decodermaxblock = 1 << 20
        try:
            image.load()
        except (OSError, ValueError) as error:
            if image.mode == "1":  # libtiff knows every fax coding, so this one is damaged
                raise
            log.debug("%s: %r", self._path, error)
            return False
        return True

    def _check_strips(self, starts: tuple[int, ...], lengths: tuple[int, ...]) -> None:
        """The decoders fill a missing end with blank rows."""
        if not starts or max(map(sum, zip(starts, lengths, strict=False)), default=0) > self._path.stat().st_size:
            raise Unreadable(TRUNCATED)


def _resolution(value_of: Any) -> tuple[Any, ...]:
    """tifffile gives a fraction as a pair."""
    values = value_of(Tag.XResolution), value_of(Tag.YResolution)
    return tuple(each[0] / each[1] if isinstance(each, tuple) and each[1] else each for each in values)
