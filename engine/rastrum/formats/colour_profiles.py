"""Embedded ICC profiles, which say what a scan's numbers look like. Pixels are brought to sRGB."""

import functools
import io
import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np
from PIL import Image

from rastrum.arrays import Array

BAND_ROWS = 256
SAME_LEVELS = 2  # the many profiles of sRGB differ by rounding

_SPACES = {b"GRAY": "L", b"RGB ": "RGB", b"CMYK": "CMYK"}
_MODES = {"RGB": "RGB", "RGBA": "RGB", "RGBX": "RGB", "P": "RGB", "PA": "RGB", "YCbCr": "RGB", "CMYK": "CMYK"}


@dataclass(frozen=True, eq=False)
class ColourProfile:
    mode: str  # "L", "RGB" or "CMYK"
    transform: Any

    def to_srgb(self, image: Image.Image) -> Image.Image:
        return self.transform.apply(image)

    def apply(self, pixels: Array) -> Array:
        """Return decoded grey or RGB pixels in sRGB. CMYK is converted earlier, while it has its four inks."""
        import cv2

        if self.mode == "L":
            return cv2.LUT(pixels, np.ascontiguousarray(np.asarray(self.to_srgb(_probe("L")))[0, :, 1]))
        if self.mode == "RGB":
            for top in range(0, len(pixels), BAND_ROWS):
                band = pixels[top : top + BAND_ROWS]
                band[:] = np.asarray(self.to_srgb(Image.fromarray(band)))
        return pixels


def embedded_profile(data: object, image_mode: str) -> ColourProfile | None:
    """Return None for sRGB and, as viewers do, for a profile that is damaged or made for another colour model."""
    if not isinstance(data, bytes) or image_mode in ("1", "LAB"):
        return None
    mode = _MODES.get(image_mode, "L")
    return _profile(data, mode) if _SPACES.get(data[16:20]) == mode else None


@functools.lru_cache(maxsize=8)  # the scans of a collection share one
def _profile(data: bytes, mode: str) -> ColourProfile | None:
    from PIL import ImageCms

    flags = ImageCms.Flags.BLACKPOINTCOMPENSATION
    if mode == "L":  # an optimised transform has too few steps for the shadows
        flags |= ImageCms.Flags.NOOPTIMIZE
    try:
        transform = ImageCms.buildTransform(io.BytesIO(data), ImageCms.createProfile("sRGB"), mode, "RGB", flags=flags)
    except ImageCms.PyCMSError:
        return None
    profile = ColourProfile(mode, transform)
    if mode == "CMYK":
        return profile
    change = np.asarray(profile.to_srgb(_probe(mode)), int) - np.asarray(_probe(mode).convert("RGB"))
    return profile if np.abs(change).max() > SAME_LEVELS else None


def _probe(mode: str) -> Image.Image:
    """Return a row of all greys, or of colours from all over the cube."""
    values = range(256) if mode == "L" else itertools.product(range(40, 256, 42), repeat=3)
    return Image.fromarray(np.array([list(values)], np.uint8))
