"""What a person painted on a page: one label for each pixel, at working size."""

import zlib
from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array, Mask
from rastrum.page.geometry import as_array


class Label(IntEnum):
    NONE = 0
    TEXT = 1
    OTHER = 2


@dataclass(frozen=True)
class Patch:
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
class Change:
    """One step of painting, which can be taken back."""

    before: Patch
    after: Patch


def change_between(paint: Array, wanted: Array, left: int = 0, top: int = 0) -> Change | None:
    """Return the smallest change that gives `paint` these labels from this corner on; None if it has them."""
    now = paint[top : top + wanted.shape[0], left : left + wanted.shape[1]]
    x, y, width, height = cv2.boundingRect((now != wanted).view(np.uint8))
    if width == 0:
        return None
    before, after = (Patch.of(each[y : y + height, x : x + width], left + x, top + y) for each in (now, wanted))
    return Change(before, after)


def brush(paint: Array, points: ArrayLike, width: float, label: Label) -> Change | None:
    path = as_array(points).round().astype(np.int32)
    wanted = cv2.polylines(paint.copy(), [np.vstack([path[:1], path])], False, int(label), max(1, round(width)))
    return change_between(paint, wanted)


def fill_polygon(paint: Array, points: ArrayLike, label: Label) -> Change | None:
    return change_between(paint, cv2.fillPoly(paint.copy(), [as_array(points).round().astype(np.int32)], int(label)))


def fill_mask(paint: Array, mask: Mask, label: Label, left: int = 0, top: int = 0) -> Change | None:
    now = paint[top : top + mask.shape[0], left : left + mask.shape[1]]
    return change_between(paint, np.where(mask, np.uint8(label), now), left, top)
