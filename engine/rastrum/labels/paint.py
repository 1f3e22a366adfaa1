"""What a person painted on a page: one label for each pixel, at working size."""

import zlib
from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import Components
from rastrum.page.geometry import as_array

RIM = 3  # pixels


class Label(IntEnum):
    NONE = 0
    TEXT = 1
    OTHER = 2
    IGNORE = 3  # "don't care": nothing learns from it, and no score counts it
    # Kinds of non-text. The numbers that follow are a collection's own classes.
    STAMP = 4
    RULE = 5
    DECORATION = 6


MOST_LABELS = 16


def is_non_text(paint: Array) -> Mask:
    return (paint == Label.OTHER) | (paint > Label.IGNORE)


@dataclass(frozen=True)
class PaintPatch:
    """A rectangle of paint, packed so that a long history of them stays small."""

    left: int
    top: int
    shape: tuple[int, ...]
    packed: bytes

    @classmethod
    def of(cls, labels: Array, left: int = 0, top: int = 0) -> Self:
        return cls(left, top, labels.shape, zlib.compress(labels.tobytes(), 1))

    @property
    def window(self) -> tuple[slice, slice]:
        return np.s_[self.top : self.top + self.shape[0], self.left : self.left + self.shape[1]]

    def lay_on(self, paint: Array) -> None:
        paint[self.window] = np.frombuffer(zlib.decompress(self.packed), np.uint8).reshape(self.shape)


@dataclass(frozen=True)
class PaintChange:
    """One step of painting, which can be taken back."""

    before: PaintPatch
    after: PaintPatch


def change_between(paint: Array, wanted: Array, left: int = 0, top: int = 0) -> PaintChange | None:
    """Return the smallest change that gives `paint` these labels from this corner on; None if it has them."""
    now = paint[top : top + wanted.shape[0], left : left + wanted.shape[1]]
    differs = now != wanted
    if not differs.any():
        return None
    x, y, width, height = cv2.boundingRect(differs.view(np.uint8))
    before, after = (
        PaintPatch.of(each[y : y + height, x : x + width], int(left + x), int(top + y)) for each in (now, wanted)
    )
    return PaintChange(before, after)


def brush(paint: Array, points: ArrayLike, width: float, label: int) -> PaintChange | None:
    path = as_array(points).round().astype(np.int32)
    wanted, corner = _around(paint, path, width)
    if wanted.size:
        cv2.polylines(wanted, [np.vstack([path[:1], path]) - corner], False, int(label), max(1, round(width) - 1))
    return change_between(paint, wanted, *corner)


def fill_polygon(paint: Array, points: ArrayLike, label: int) -> PaintChange | None:
    path = as_array(points).round().astype(np.int32)
    wanted, corner = _around(paint, path, 0)
    if wanted.size:
        cv2.fillPoly(wanted, [path - corner], int(label))
    return change_between(paint, wanted, *corner)


def fill_components(paint: Array, components: Components, chosen: Mask, label: int) -> PaintChange | None:
    """Paint whole components, with a rim of paper so that the paint shows beside the ink."""
    boxes = components.boxes[chosen]
    if len(boxes) == 0:
        return None
    wanted, (left, top) = _around(paint, np.vstack([boxes[:, :2], boxes[:, :2] + boxes[:, 2:]]), RIM)
    owners = components.labels[top : top + wanted.shape[0], left : left + wanted.shape[1]]
    own = np.r_[False, chosen][owners]
    rim = cv2.dilate(own.view(np.uint8), cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (2 * RIM + 1,) * 2)).view(bool)
    wanted[own | (rim & (owners == 0))] = label
    return change_between(paint, wanted, left, top)


def _around(paint: Array, points: Array, margin: float) -> tuple[Array, Array]:
    """Return a copy of the part of the paint that holds these points, and its corner."""
    size = paint.shape[::-1]
    left, top = corner = np.clip(points.min(axis=0) - margin - 1, 0, size).astype(np.int32)
    right, bottom = np.clip(points.max(axis=0) + margin + 2, 0, size).astype(np.int32)
    return paint[top:bottom, left:right].copy(), corner
