"""From a decoded image of any depth and colour model to 8-bit grey or RGB."""

from collections.abc import Callable, Iterator

import numpy as np
from PIL import Image

from rastrum.arrays import Array

BAND_PIXELS = 1 << 20  # converting a band at a time needs no second copy of a large image
BLANK_RANGE = 40
OVERSHOOT = 1.2  # compression and sharpening ring past the scanner's white


def to_eight_bits(image: Image.Image, mode: str) -> Array:
    """Return the pixels in mode "L" or "RGB", as a viewer would show them."""
    if image.mode in ("I", "F") or image.mode.startswith("I;16"):
        highest = max(np.nanmax(np.asarray(band)) for _, band in _bands(image))
        return _assemble(image, mode, lambda band: Image.fromarray(narrow(np.asarray(band), highest)))
    if image.has_transparency_data:
        return _flatten(image, mode)
    if image.mode == "LAB":
        return _assemble(image, mode, lambda band: band.convert("RGB"))
    return _assemble(image, mode, lambda band: band)


def narrow(values: Array, highest: float) -> Array:
    """Return deep values in 8 bits. Scanners often fill only 10, 12 or 14 bits of 16, and do not say so."""
    if values.dtype.kind == "f" and highest < 2:
        return (np.nan_to_num(values).clip(0, 1) * 255).round().astype(np.uint8)
    bits = next((bits for bits in (8, 10, 12, 14, 16, 24) if highest < OVERSHOOT * (1 << bits)), 31)
    if values.dtype.kind != "u":
        values = np.nan_to_num(values).clip(0, (1 << bits) - 1).astype(np.uint32)
    return np.minimum(values >> (bits - 8), 255).astype(np.uint8)


def _flatten(image: Image.Image, mode: str) -> Array:
    """Lay the image on white; on black if that hides light ink; and ignore an alpha that hides everything."""

    def on(ground: str) -> Callable[[Image.Image], Image.Image]:
        return lambda band: Image.alpha_composite(Image.new("RGBA", band.size, ground), band.convert("RGBA"))

    ways = [on("white"), on("black"), lambda band: band.convert("RGBA")]
    shown = next((way for way in ways if not _is_blank(image, way)), ways[0])
    return _assemble(image, mode, shown)


def _is_blank(image: Image.Image, convert: Callable[[Image.Image], Image.Image]) -> bool:
    darkest, lightest = 255, 0
    for _, band in _bands(image):
        grey = np.asarray(convert(band).convert("L"))
        darkest, lightest = min(darkest, int(grey.min())), max(lightest, int(grey.max()))
        if lightest - darkest > BLANK_RANGE:
            return False
    return True


def _assemble(image: Image.Image, mode: str, convert: Callable[[Image.Image], Image.Image]) -> Array:
    pixels = np.empty((image.height, image.width, 3) if mode == "RGB" else (image.height, image.width), np.uint8)
    for top, band in _bands(image):
        converted = convert(band)
        pixels[top : top + band.height] = np.asarray(converted if converted.mode == mode else converted.convert(mode))
    return pixels


def _bands(image: Image.Image) -> Iterator[tuple[int, Image.Image]]:
    rows = max(1, BAND_PIXELS // image.width)
    for top in range(0, image.height, rows):
        yield top, image.crop((0, top, image.width, min(top + rows, image.height)))
