"""From a decoded image of any depth and colour model to 8-bit grey or RGB."""

from collections.abc import Callable, Iterator

import numpy as np
from PIL import Image

from rastrum.arrays import Array
from rastrum.formats.bit_depth import narrow, value_range
from rastrum.formats.colour_profiles import ColourProfile
from rastrum.formats.readers import MAX_PIXEL_ASPECT, Size

BAND_PIXELS = 1 << 20  # converting a band at a time needs no second copy of a large image
SPARE_DETAIL = 4  # times the wanted size that is kept, so that a part block at the edge shifts nothing visibly
BLANK_RANGE = 40
LEAST_PIXEL_ASPECT = 1.1  # a fine fax, at 204 × 196 dpi, is square enough


def to_eight_bits(image: Image.Image, mode: str, profile: ColourProfile | None = None) -> Array:
    """Return the pixels in mode "L" or "RGB", as a viewer would show them. Only a CMYK profile is applied here."""
    if image.mode in ("I", "F") or image.mode.startswith("I;16"):
        sample = image.resize((min(image.width, 1024), min(image.height, 1024)), Image.Resampling.NEAREST)
        levels = value_range(np.asarray(sample))
        return _assemble(image, mode, lambda band: Image.fromarray(narrow(np.asarray(band), levels)))
    if image.has_transparency_data:
        return _flatten(image.convert("LA") if image.mode == "La" else image, mode)
    if image.mode == "CMYK" and profile:
        return _assemble(image, mode, profile.to_srgb)
    if image.mode in ("LAB", "YCbCr"):
        return _assemble(image, mode, lambda band: band.convert("RGB"))
    return _assemble(image, mode, lambda band: band)


def reduced(image: Image.Image, wanted: Size) -> Image.Image:
    """Return a plain image nearer to a far smaller size, so that a preview needs no second copy of a huge scan."""
    factor = int((image.width * image.height / (wanted[0] * wanted[1])) ** 0.5 / SPARE_DETAIL)
    is_plain = image.mode in ("L", "RGB") and not image.has_transparency_data
    return image.reduce(factor) if is_plain and factor > 1 else image


def decoding_mode(mode: str, profile: ColourProfile | None) -> str:
    """Return the mode to decode in. The grey of a colour is known only after its profile is applied."""
    return "RGB" if profile and profile.mode != "L" else mode


def finish(pixels: Array, mode: str, size: Size, orientation: int, profile: ColourProfile | None) -> Array:
    """Return decoded pixels upright, at this size, in sRGB and in this mode."""
    import cv2

    if pixels.shape[1::-1] != (stored := turned(size, orientation)):
        pixels = cv2.resize(pixels, stored, interpolation=cv2.INTER_AREA)
    if profile:
        pixels = profile.apply(pixels)
    if mode == "L" and pixels.ndim == 3:
        pixels = cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY)
    if orientation in (5, 6, 7, 8):
        pixels = cv2.transpose(pixels)
    flip = {2: 1, 3: -1, 4: 0, 6: 1, 7: -1, 8: 0}.get(orientation)
    return pixels if flip is None else cv2.flip(pixels, flip)


def turned(size: Size, orientation: int) -> Size:
    """Return the size on the other side of an EXIF orientation."""
    return (size[1], size[0]) if orientation in (5, 6, 7, 8) else size


def pixel_aspect(resolution: tuple[float, float] | None, orientation: int) -> float:
    """Return an upright pixel's height over its width, from the resolution across and down that a file declares."""
    try:
        across, down = map(float, resolution or (1, 1))
        aspect = down / across if orientation in (5, 6, 7, 8) else across / down
        return aspect if LEAST_PIXEL_ASPECT < max(aspect, 1 / aspect) < MAX_PIXEL_ASPECT else 1.0
    except (TypeError, ValueError, ZeroDivisionError):
        return 1.0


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
