"""A sheet that takes writing and other marks, and keeps the truth about them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

import cv2
import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array, Grey
from rastrum.page import Glyph, Line, Region, Separator, Table, Word
from rastrum.page.geometry import as_array, as_points, resample, simplify
from rastrum.page.grids import build_table
from rastrum.synthetic.hands import Hand, LineWarp, PenLine, envelope, write

FINE = 2  # marks are drawn this much larger and then averaged, for soft edges
_SHIFT = 3

Rgb = tuple[int, int, int]
Placing = Callable[[Array], Array]


@dataclass
class Sheet:
    """Positions are given as on a flat, straight sheet; `warp` takes them to the scan."""

    width: int
    height: int
    rng: np.random.Generator
    warp: Placing = as_array
    level: str = "glyphs"
    regions: list[Region] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    inks: dict[tuple[Rgb, bool], Grey] = field(default_factory=dict)  # by colour, and whether it is writing

    def canvas(self, colour: Rgb, is_text: bool) -> Grey:
        if (colour, is_text) not in self.inks:
            self.inks[colour, is_text] = np.zeros((self.height * FINE, self.width * FINE), np.uint8)
        return self.inks[colour, is_text]

    def stroke(self, points: ArrayLike, colour: Rgb, width: float = 1.0) -> None:
        """Draw a line that is not writing."""
        course = as_array(points)
        course = resample(course, 25) if len(course) == 2 else course
        _polylines(self.canvas(colour, False), [_fixed(self.warp(course))], 255, width)

    def write(
        self,
        hand: Hand,
        words: list[str],
        start: tuple[float, float],
        degrees: float = 0.0,
        *,
        align: float = 0.0,
        room: float | None = None,
        justify: bool = False,
        sag: float = 0.0,
    ) -> list[Line]:
        """Write one line and return it, or nothing if the hand cannot spell it or it would leave the scan.

        `align` is the share of the line that lies before `start`. A line longer than `room` is squeezed into it.
        Its end sinks by `sag` x-heights.
        """
        words = [word for word in map(hand.spell, words) if word]
        if not words:
            return []
        writing, warp = write(hand, words, self.rng), LineWarp(hand, self.rng)
        length = writing.length * hand.size
        squeeze = room / length if room and (length > room or (justify and length > 0.8 * room)) else 1.0
        cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))

        def place(upright: Array) -> Array:
            x, y = warp(upright).T
            x, y = (x - align * length) * squeeze, y + sag * hand.size * np.abs(x / length) ** 3
            return self.warp(np.column_stack([start[0] + cos * x - sin * y, start[1] + sin * x + cos * y]))

        outline = place(envelope(writing.points))
        if outline.min() < 0 or (outline.max(axis=0) >= (self.width, self.height)).any():
            return []
        ink_writing(self.canvas(hand.colour, True), writing, place, hand)
        baseline = simplify(place(resample([(0, 0), (writing.length, 0)], 2.5)), 0.6)
        return [
            Line(
                baseline=as_points(baseline),
                outline=as_points(simplify(outline, 0.8)),
                text=" ".join(words),
                words=() if self.level == "lines" else _words(writing, place, self.level == "glyphs"),
            )
        ]

    def add_region(self, lines: list[Line], kind: str = "paragraph") -> None:
        if lines:
            hull = shapely.multipoints(np.vstack([line.outline for line in lines])).convex_hull
            outline = shapely.get_coordinates(hull.buffer(3, join_style="mitre", mitre_limit=1.5).simplify(1.5))
            self.regions.append(Region(outline=as_points(outline[:-1]), lines=tuple(lines), kind=kind))

    def add_table(self, lines: list[Line], edges: Array, levels: Array) -> None:
        """`edges` are the x of the borders of its columns, and `levels` the y of its rows', the first a header."""

        def separator(*ends: tuple[float, float]) -> Separator:
            return Separator(points=as_points(simplify(self.warp(resample(ends, 25)), 0.6)))

        grid = Table(
            id=f"t{len(self.tables) + 1}",
            row_separators=tuple(separator((edges[0], y), (edges[-1], y)) for y in levels),
            column_separators=tuple(separator((x, levels[0]), (x, levels[-1])) for x in edges),
        )
        table, cells = build_table(grid, lines, header_rows=1)
        self.tables.append(table)
        self.regions += cells


def ink_writing(canvas: Grey, writing: PenLine, place: Placing, hand: Hand, numbered: bool = False) -> None:
    """Fill the letters and their joins with 255, or each with its number."""
    if writing.joined:
        joins = _fixed(place(writing.joins.reshape(-1, 2))).reshape(writing.joins.shape)
        for letter, join in zip(writing.joined, joins, strict=True):
            _polylines(canvas, [join], min(255, letter + 1) if numbered else 255, 0.6 * hand.stroke * hand.size)
    points, at = _fixed(place(writing.points)), 0
    for number, sizes in enumerate(writing.rings, 1):
        rings = []
        for size in sizes:
            rings.append(points[at : at + size])
            at += size
        cv2.fillPoly(canvas, rings, min(255, number) if numbered else 255, cv2.LINE_8, _SHIFT)


def coverage(canvas: Grey) -> Grey:
    """Return how much of each of the scan's pixels is inked, from 0 to 255."""
    return cv2.resize(canvas, None, fx=1 / FINE, fy=1 / FINE, interpolation=cv2.INTER_AREA)


def _fixed(points: Array) -> Array:
    return np.rint(((points + 0.5) * FINE - 0.5) * (1 << _SHIFT)).astype(np.int32)


def _polylines(canvas: Grey, courses: list[Array], value: int, width: float) -> None:
    cv2.polylines(canvas, courses, False, value, max(1, round(width * FINE - 0.5)), cv2.LINE_8, _SHIFT)


def _words(writing: PenLine, place: Placing, with_glyphs: bool) -> tuple[Word, ...]:
    heights = writing.points[:, 1]
    tops = np.minimum(np.minimum.reduceat(heights, writing.starts[:-1]), -1) - 0.15
    bottoms = np.maximum(np.maximum.reduceat(heights, writing.starts[:-1]), 0) + 0.15
    lefts, rights = np.array([pair for edges in writing.edges for pair in pairwise(edges)]).T
    corners = np.column_stack([lefts, tops, rights, tops, rights, bottoms, lefts, bottoms])
    boxes = place(corners.reshape(-1, 2)).reshape(-1, 4, 2)
    words = []
    for text, (first, end) in zip(writing.words, pairwise(np.cumsum([0, *map(len, writing.words)])), strict=True):
        own = np.vstack(
            [writing.points[writing.starts[first] : writing.starts[end]], corners[first:end].reshape(-1, 2)]
        )
        pairs = zip(text, boxes[first:end], strict=True) if with_glyphs else ()
        glyphs = tuple(Glyph(outline=as_points(box), text=letter) for letter, box in pairs)
        words.append(Word(outline=as_points(simplify(place(envelope(own)), 0.8)), text=text, glyphs=glyphs))
    return tuple(words)
