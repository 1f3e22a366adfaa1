"""Borders that run side by side across a map, and the best course for each."""

from dataclasses import dataclass, replace

import cv2
import numpy as np

from rastrum.arrays import Array


@dataclass(frozen=True, eq=False)
class Borders:
    """Of rows or of columns, in order, and with the outer ones."""

    stops: Array  # places along them: x for rows, y for columns
    places: Array  # (borders, stops): where each lies there
    confidences: Array

    def at(self, along: Array) -> Array:
        """Return (borders, places along them)."""
        return between_stops(self.stops, self.places, along)

    def homes(self, along: Array, across: Array) -> Array:
        """Return the number of the row or column of each point; the nearest for one outside."""
        return (self.at(along)[1:-1] < across).sum(axis=0)

    def hold(self, along: Array, across: Array) -> Array:
        first, last = between_stops(self.stops, self.places[[0, -1]], along)
        return (first < across) & (across < last)

    def widened(self, along: Array, across: Array) -> "Borders":
        """Return them with the outer ones shifted as far as some corners, but never inwards."""
        first, last = self.at(along)[[0, -1]]
        places = self.places.copy()
        places[0] += min(0, np.sort(across - first)[1])
        places[-1] += max(0, np.sort(across - last)[-2])
        return replace(self, places=places)


def between_stops(stops: Array, places: Array, along: Array) -> Array:
    at = np.interp(along, stops, np.arange(len(stops)))
    before = np.minimum(at.astype(int), len(stops) - 2)
    return places[:, before] + (at - before) * (places[:, before + 1] - places[:, before])


def read_map(values: Array, x: Array, y: Array) -> Array:
    """Return a map's values between its pixels, in the shape to which x and y broadcast."""
    x, y = np.broadcast_arrays(x, y)
    flat = [each.astype(np.float32).reshape(-1, x.shape[-1]) for each in (x, y)]
    most = np.iinfo(np.int16).max - 1  # rows that OpenCV takes at once
    parts = [
        cv2.remap(values, flat[0][at : at + most], flat[1][at : at + most], cv2.INTER_LINEAR)
        for at in range(0, len(flat[0]), most)
    ]
    return np.concatenate(parts).reshape(x.shape)


def best_courses(gains: Array, offsets: Array, stiffness: float) -> Array:
    """Return (borders, stops): the offsets that gather most of the gains (borders, stops, offsets).

    A step from one offset to another costs `stiffness` times its square.
    """
    steps = (stiffness * (offsets - offsets[:, None]) ** 2).astype(np.float32)
    totals = [gains[:, 0]]
    for stop in range(1, gains.shape[1]):
        totals.append((totals[-1][:, :, None] - steps).max(axis=1) + gains[:, stop])
    chosen = [totals[-1].argmax(axis=1)]
    for total in totals[-2::-1]:
        chosen.append((total - steps[chosen[-1]]).argmax(axis=1))
    return offsets[np.array(chosen[::-1]).T]


def blurred(values: Array, sigma: float) -> Array:
    """Along the last of two axes."""
    return cv2.GaussianBlur(values, (0, 1), sigmaX=sigma, sigmaY=0, borderType=cv2.BORDER_REPLICATE)


def peaks(profile: Array, reach: int) -> Array:
    """Return the places that are highest within `reach` on either side."""
    level = profile.astype(float) - 1e-9 * np.arange(len(profile))
    return np.flatnonzero(level >= cv2.dilate(level[None], np.ones((1, 2 * reach + 1), np.uint8))[0])


def log_odds(probability: Array, surest: float = 0.02) -> Array:
    held = np.clip(probability, surest, 1 - surest)
    return np.log(held / (1 - held))


def confidence_of(odds: Array) -> Array:
    """Log odds that were summed from evidence which is far from independent count half."""
    return 0.5 + 0.5 * np.tanh(odds / 4)
