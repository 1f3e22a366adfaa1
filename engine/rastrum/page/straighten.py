"""A line cut out of its page and laid straight along its baseline, as people read it and recognisers train on it."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.geometry import as_array, as_points, as_polygon, band_around, direction, length, resample
from rastrum.page.model import Line, Points

MAX_SIDE = 30_000  # OpenCV remaps nothing past 32,767 pixels
_MAX_STOPS = 400


@dataclass(frozen=True, eq=False)
class Straight:
    pixels: Array
    baseline_row: float
    _spine: "_Spine"
    _start: float  # along the spine, at the first column
    _scale: float  # of the picture against the page

    def to_page(self, points: ArrayLike) -> Array:
        columns, rows = as_array(points).T
        return self._spine.to_page(columns / self._scale + self._start, (rows - self.baseline_row) / self._scale)

    def from_page(self, points: ArrayLike) -> Array:
        return (self._spine.from_page(points) - (self._start, 0)) * self._scale + (0, self.baseline_row)


def straighten_line(
    pixels: Array, line: Line, height: int | None = None, masked: bool = True, zoom: float = 1.0
) -> Straight:
    """Return the line from a grey or colour page, whose size is `zoom` times that of the line's coordinates.

    `masked` paints all outside the outline in the colour of the paper. Without a `height` the size stays.
    """
    outline = _outline_of(line)
    has_baseline = len(line.baseline) > 1 and length(line.baseline) >= 1
    baseline = as_array(line.baseline) if has_baseline else _long_axis(outline, line.orientation)
    spine = _Spine.along(baseline, thickness=as_polygon(outline).area / length(baseline))
    ring = np.vstack([outline, outline[:1]])
    rim = spine.from_page(np.vstack([outline, resample(ring, max(2.0, length(ring) / _MAX_STOPS))]))
    (start, top), size = rim.min(axis=0), np.maximum(np.ptp(rim, axis=0), 1)
    scale = min(height / size[1] if height else zoom, MAX_SIDE / size.max(), MAX_SIDE / 4 / np.sqrt(size.prod()))
    width, rows = np.maximum((size * scale).round().astype(int), 1)
    # Sampled at about the page's own resolution and then resized, so that hairlines survive shrinking.
    fine = max(1, min(int(np.ceil(zoom / scale - 1e-6)), MAX_SIDE // max(width, rows)))
    along = start + np.arange(width * fine) / (scale * fine)
    below = top + np.arange(rows * fine)[:, None] / (scale * fine)
    strip = _sample(pixels, spine.to_page(along, below) * zoom, outline * zoom if masked else None)
    if fine > 1:
        strip = cv2.resize(strip, (int(width), int(rows)), interpolation=cv2.INTER_AREA)
    return Straight(strip, float(-top * scale), spine, float(start), float(scale))


def guess_baseline(line: Line) -> Points:
    """Return a straight baseline a quarter of the way up the outline, for tools that need one."""
    outline = _outline_of(line)
    axis = _long_axis(outline, line.orientation)
    across, down = direction(axis)
    below = np.array([-down, across])
    return as_points((axis + below * np.ptp(outline @ below) / 4).round())


@dataclass(frozen=True, eq=False)
class _Spine:
    """A baseline with its corners rounded, which runs on straight beyond its ends."""

    points: Array
    tangents: Array
    step: float

    @classmethod
    def along(cls, baseline: Array, thickness: float) -> "_Spine":
        points = resample(baseline, max(1.0, length(baseline) / _MAX_STOPS))
        step = length(baseline) / (len(points) - 1)
        # Turning more sharply than the line is thick would fold its letters over each other.
        sigma = min(max(thickness / step, 0.5), len(points))
        reach = int(3 * sigma) + 1
        padded = np.pad(points, ((reach, reach), (0, 0)), mode="reflect", reflect_type="odd")
        rounded = cv2.GaussianBlur(padded, (1, 2 * reach + 1), 0, sigmaY=sigma / 3)
        slopes = np.gradient(cv2.GaussianBlur(padded, (1, 2 * reach + 1), 0, sigmaY=sigma), axis=0)[reach:-reach]
        angles = np.arctan2(slopes[:, 1], slopes[:, 0])
        return cls(rounded[reach:-reach], np.column_stack([np.cos(angles), np.sin(angles)]), step)

    def to_page(self, along: Array, below: Array) -> Array:
        stops = np.arange(len(self.points)) * self.step
        x, y, across, down = (np.interp(along, stops, each) for each in (*self.points.T, *self.tangents.T))
        beyond = along - np.clip(along, 0, stops[-1])
        return np.stack([x + beyond * across - below * down, y + beyond * down + below * across], axis=-1)

    def from_page(self, points: ArrayLike) -> Array:
        offsets = as_array(points)[:, None] - self.points
        ahead = (offsets * self.tangents).sum(axis=2)
        # The nearest stop whose normal passes through the point; failing that, the nearest of all.
        is_abreast = np.abs(ahead) <= self.step
        nearest = (np.hypot(*offsets.T).T * np.where(is_abreast, 1, 1.5)).argmin(axis=1)
        offset, (across, down) = offsets[np.arange(len(offsets)), nearest], self.tangents[nearest].T
        along = nearest * self.step + offset[:, 0] * across + offset[:, 1] * down
        return np.column_stack([along, offset[:, 1] * across - offset[:, 0] * down])


def _outline_of(line: Line) -> Array:
    if len(line.outline) >= 3:
        return as_array(line.outline)
    if corners := [point for word in line.words for point in word.outline]:
        return as_array(cv2.convexHull(as_array(corners).astype(np.float32)))
    return as_array(band_around(line.baseline or line.outline or [(0, 0)], 40, 15))


def _long_axis(outline: Array, orientation: float = 0.0) -> Array:
    """Return a stand-in for a baseline: along the outline if that is long and slopes, else level.

    Level is as the outline lies once it is turned clockwise by `orientation` degrees.
    """
    if orientation:
        cos, sin = np.cos(np.radians(orientation)), np.sin(np.radians(orientation))
        turn = np.array([[cos, sin], [-sin, cos]])
        return _long_axis(outline @ turn) @ turn.T
    corners = cv2.boxPoints(cv2.minAreaRect(outline.astype(np.float32)))
    short, long = sorted(np.diff(corners[:3], axis=0).astype(float), key=lambda side: np.hypot(*side))
    # A descender at one end tilts the tightest box, though the writing is level.
    if np.hypot(*long) <= 4 * np.hypot(*short) + 1 or np.ptp(outline[:, 1]) < 1.3 * np.hypot(*short):
        long = np.array([max(1.0, np.ptp(outline[:, 0])), 0.0])
    half = long / 2 if long[0] >= 0 else -long / 2
    return corners.mean(axis=0) + np.array([-half, half])


def _sample(pixels: Array, places: Array, outline: Array | None) -> Array:
    size = np.array(pixels.shape[1::-1])
    flat = places[[0, len(places) // 2, -1]].reshape(-1, 2)
    low = np.clip(flat.min(axis=0).astype(int) - 2, 0, size - 1)
    high = np.clip(flat.max(axis=0).astype(int) + 3, low + 1, low + MAX_SIDE)
    part = pixels[low[1] : high[1], low[0] : high[0]]
    places = (places - low).astype(np.float32)
    strip = cv2.remap(part, places, None, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)
    if outline is not None:
        mask = cv2.fillPoly(np.zeros(part.shape[:2], np.uint8), [(outline - low).round().astype(np.int32)], 1)
        inside = cv2.remap(mask, places, None, cv2.INTER_NEAREST) > 0
        strip[~inside] = paper_colour(strip, inside)
    return strip


def paper_colour(pixels: Array, inside: Array) -> Array:
    """Return the commonest shade within an outline, which is that of the paper."""
    return np.median(pixels[inside][::7], axis=0) if inside.any() else np.array(255)
