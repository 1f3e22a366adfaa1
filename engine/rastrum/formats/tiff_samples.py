"""TIFF pages with samples of any depth, number and format, decoded by tifffile."""

import logging
import math
import struct
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from rastrum.arrays import Array
from rastrum.formats.bit_depth import ValueRange, narrow, value_range
from rastrum.formats.pixels import BAND_PIXELS
from rastrum.formats.readers import MAX_PIXELS, TRUNCATED, Unreadable
from rastrum.formats.tiff import TiffPageFile

MAX_SAMPLE_BYTES = 8 * MAX_PIXELS

_WHITE_IS_ZERO, _PALETTE, _YCBCR, _ICCLAB = 0, 3, 6, 9
_MODES = {0: "L", 1: "L", 2: "RGB", 3: "L", 4: "L", 5: "CMYK", 6: "YCbCr", 8: "LAB", 9: "LAB"}
_JPEG = (6, 7, 33007, 34892)  # whose decoder gives RGB
_PREMULTIPLIED_ALPHA, _ALPHA = 1, 2

logging.getLogger("tifffile").addHandler(logging.NullHandler())  # its remarks belong in the log, not in the terminal


@contextmanager
def open_tiff_page(path: Path, header: bytes) -> Iterator[Any]:
    import tifffile

    with TiffPageFile(path, header) as file, ExitStack() as stack:
        try:
            tiff = stack.enter_context(tifffile.TiffFile(file, is_lsm=False, is_ndpi=False, is_scanimage=False))
            page = tiff.pages.first
        except (tifffile.TiffFileError, IndexError, struct.error) as error:
            raise Unreadable(f"{TRUNCATED}, or its directory is damaged") from error
        if not all(isinstance(side, int) for side in (page.imagewidth, page.imagelength)):
            raise Unreadable("is damaged: its size cannot be read")
        yield page


def eight_bit_image(page: Any) -> Image.Image:
    """Return the page with its colours and its alpha, and without any further samples."""
    mode = "RGB" if page.photometric == _YCBCR and page.compression in _JPEG else _MODES.get(page.photometric)
    if mode is None or page.dtype is None or page.dtype.kind == "c":
        raise Unreadable("is a kind of TIFF that Rastrum does not read; save it in grey or RGB")
    samples = _samples(page)
    if samples.shape[2] < Image.getmodebands(mode):
        mode = "L"
    count = Image.getmodebands(mode)
    colours, extras = samples[..., :count], dict(zip(page.extrasamples, range(count, samples.shape[2]), strict=False))
    if page.photometric == _PALETTE and page.colormap is not None:
        palette = narrow(page.colormap, (0, 65535 if page.colormap.max() > 255 else 255)).T
        mode, colours, levels = "RGB", palette[colours[..., 0].astype(np.uint16, copy=False)], (0.0, 255.0)
    elif mode in ("L", "RGB") and (page.dtype.kind not in "ub" or page.dtype.itemsize > 1):
        levels = value_range(colours)
    else:
        levels = _full_range(page)
    alpha = extras.get(_ALPHA, extras.get(_PREMULTIPLIED_ALPHA)) if mode in ("L", "RGB") else None
    opaque = (0, 0) if alpha is None else _alpha_range(page, samples[..., alpha])
    stored = mode if alpha is None else mode + ("A" if _ALPHA in extras else "a")
    image = Image.new(stored.replace("a", "A"), (page.imagewidth, page.imagelength))
    rows = max(1, BAND_PIXELS // image.width)
    for top in range(0, image.height, rows):
        band = narrow(colours[top : top + rows], levels)
        if page.photometric == _WHITE_IS_ZERO:
            band = 255 - band
        elif page.photometric == _ICCLAB:  # its a and b have no sign
            band[..., 1:] ^= 0x80
        if alpha is not None:
            band = np.dstack([band, narrow(samples[top : top + rows, :, alpha], opaque)])
        image.paste(Image.frombytes(stored, band.shape[1::-1], band.tobytes()).convert(image.mode), (0, top))
    return image


def _samples(page: Any) -> Array:
    """Return rows, columns and samples. Of a volume, this is the first slice."""
    if max(math.prod(page.shaped), math.prod(page.chunks)) * page.dtype.itemsize > MAX_SAMPLE_BYTES:
        raise Unreadable(f"is too large: its samples take more than {MAX_SAMPLE_BYTES / 1e9:.1f} GB")
    if len(page.dataoffsets) < math.prod(page.chunked) or not any(page.databytecounts):
        raise Unreadable("is damaged: some of its pixels are missing")
    planes = page.asarray(squeeze=False, maxworkers=1)[:, 0]
    return planes[0] if len(planes) == 1 else np.moveaxis(planes[..., 0], 0, -1)


def _full_range(page: Any) -> ValueRange:
    bits = page.bitspersample if isinstance(page.bitspersample, int) else 8  # tifffile widens packed RGB to 8 bits
    return 0, 1 if page.dtype.kind == "f" else 2 ** (bits - (page.dtype.kind == "i")) - 1


def _alpha_range(page: Any, alpha: Array) -> ValueRange:
    """A deep alpha, like the colours, may use only part of its range."""
    highest = float(np.nan_to_num(alpha).max())
    return (0, highest) if page.dtype.itemsize > 1 and highest > 0 else _full_range(page)
