"""How a method shows its work: plain data that the window and the report draw without knowing the method."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from rastrum.arrays import Affine, Array
from rastrum.page.geometry import IDENTITY, compose, transform


@dataclass(frozen=True, eq=False)
class Heatmap:
    """A picture of values from 0 to 1, or a mask."""

    name: str
    values: Array
    to_page: Affine = field(default_factory=IDENTITY.copy)  # from its pixels to the coordinates it is shown in
    on_page: bool = True  # False for a picture in a space of its own, such as an accumulator

    def transformed(self, matrix: Affine) -> Self:
        return replace(self, to_page=compose(matrix, self.to_page)) if self.on_page else self


@dataclass(frozen=True, eq=False)
class Marks:
    name: str
    points: Array  # (n, 2)

    def transformed(self, matrix: Affine) -> Self:
        return replace(self, points=transform(self.points, matrix))


@dataclass(frozen=True, eq=False)
class Polylines:
    name: str
    polylines: Sequence[Array]
    closed: bool = False

    def transformed(self, matrix: Affine) -> Self:
        return replace(self, polylines=[transform(polyline, matrix) for polyline in self.polylines])


@dataclass(frozen=True, eq=False)
class Profiles(Polylines):
    """Graphs laid over the part of the page that they measure; drawn thin."""


@dataclass(frozen=True, eq=False)
class Frames:
    """Polylines that change over time. Each frame's name says which step it shows."""

    name: str
    frames: Sequence[Polylines]

    def transformed(self, matrix: Affine) -> Self:
        return replace(self, frames=[frame.transformed(matrix) for frame in self.frames])


Layer = Heatmap | Marks | Polylines | Frames
