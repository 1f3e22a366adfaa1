"""A scan's pixels at every zoom. They stay in arrays, so none of Qt's limits on images applies."""

import math
import threading

import cv2
import numpy as np

from rastrum.arrays import Affine, Array
from rastrum.facade.browsing import Scan, box_outline, compose, invert, scaling, transform

PREVIEW_PIXELS = 6_000_000  # enough to fill a screen; the rest is decoded when someone zooms in
_LARGEST_IN_COLOUR = 120_000_000  # past this the detail is kept in grey, and takes its hue from the preview
_SMALLEST_SIDE = 256


class Picture:
    """A pyramid of grey or RGB arrays that cover a page of `size`, which is (width, height)."""

    def __init__(self, array: Array, size: tuple[int, int] | None = None, scan: Scan | None = None) -> None:
        self.width: int = size[0] if size else array.shape[1]
        self.height: int = size[1] if size else array.shape[0]
        self.pixel_aspect = scan.pixel_aspect if scan else 1.0
        self._scan = scan
        self._preview = self._levels = _pyramid(array, _SMALLEST_SIDE)
        self._lock = threading.Lock()

    @classmethod
    def from_scan(cls, scan: Scan) -> "Picture":
        """Decode a preview; call it off the UI thread."""
        return cls(scan.colour(PREVIEW_PIXELS), (scan.width, scan.height), scan)

    @property
    def detail(self) -> float:
        """The finest level's pixels for each pixel of the page."""
        return self._levels[0].shape[1] / self.width

    @property
    def thumbnail(self) -> Array:
        return self._preview[-1]

    def can_sharpen(self, zoom: float) -> bool:
        return self._scan is not None and self.detail < min(1.0, zoom / 1.1)

    def sharpen(self) -> None:
        """Decode the scan at full size; call it off the UI thread."""
        with self._lock:
            scan, self._scan = self._scan, None  # a failure is not tried again
            if scan and self.detail < 1:
                pixels = scan.grey() if scan.width * scan.height > _LARGEST_IN_COLOUR else scan.colour()
                self._levels = _pyramid(pixels, 2 * max(self._preview[0].shape[:2])) + self._preview
            self._scan = scan

    def shrink(self) -> None:
        """Let go of the full-size pixels."""
        self._levels = self._preview

    def smallest(self) -> "Picture":
        """Return a picture that holds next to no memory."""
        return Picture(self.thumbnail, (self.width, self.height))

    def render(self, to_target: Affine, size: tuple[int, int]) -> Array:
        """Return (width, height) pixels, given the map from the page to them."""
        zoom = math.hypot(*to_target[:, 0])
        levels = self._levels
        level = next((each for each in reversed(levels) if each.shape[1] / self.width >= zoom * 0.85), levels[0])
        pixels = self._warp(level, to_target, size)
        if level.ndim == self._preview[0].ndim:
            return pixels
        hues = cv2.cvtColor(self._warp(self._preview[0], to_target, size), cv2.COLOR_RGB2YCrCb)
        return cv2.cvtColor(cv2.insertChannel(pixels, hues, 0), cv2.COLOR_YCrCb2RGB)

    def _warp(self, level: Array, to_target: Affine, size: tuple[int, int]) -> Array:
        height, width = level.shape[:2]
        to_level = compose(scaling(width / self.width, height / self.height), invert(to_target))
        # OpenCV warps only images below 32,768 pixels a side, so cut out what is seen.
        corners = transform(box_outline(0, 0, *size), to_level)
        left, top = np.clip(np.floor(corners.min(axis=0)) - 1, 0, [width - 1, height - 1]).astype(int)
        right, bottom = np.clip(np.ceil(corners.max(axis=0)) + 1, [left + 1, top + 1], [width, height]).astype(int)
        to_level[:, 2] += to_level[:, :2] @ (0.5, 0.5) - 0.5 - (left, top)  # OpenCV counts from pixel centres
        return cv2.warpAffine(
            level[top:bottom, left:right],
            to_level,
            size,
            flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
            borderMode=cv2.BORDER_REPLICATE,
        )


def _pyramid(array: Array, smallest_side: int) -> list[Array]:
    levels = [array]
    while max(levels[-1].shape[:2]) > smallest_side and min(levels[-1].shape[:2]) > 1:
        # By a factor, not to a size: only an exact half takes OpenCV's quick path.
        levels.append(cv2.resize(levels[-1], None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA))
    return levels
