"""The one step from what a method found (separators, blobs, boxes or components) to lines.

A method says which line owns each pixel of the writing. Baselines and outlines are made here, alike for all.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.lines.baselines import baseline_of
from rastrum.lines.outlines import trace_outlines
from rastrum.methods import FoundLines, View, parameter
from rastrum.methods.writing import Preparation, Writing, prepare_writing
from rastrum.page import Line
from rastrum.page.geometry import as_points, invert, transform, turning

# In line spacings.
SCRAP_GAP = 0.7  # a scrap that stands this far from the end of a line is no part of it
SCRAP_WIDTH = 0.3  # of inked columns
LEAST_WIDTH = 0.4
LEAST_HEIGHT = 0.15


@dataclass(frozen=True, kw_only=True)
class LineParameters(Preparation):
    split_gap: float = parameter(
        3.0, "Split a line at a gap this wide; 0 never does", low=0, high=20, unit="line spacings", published=0.0
    )


Parameters = TypeVar("Parameters", bound=LineParameters)


def find_lines(view: View, parameters: Parameters, assign: Callable[[Writing, Parameters], Array]) -> FoundLines:
    """Run a method. `assign` returns the number of a line, or -1, for each of the writing's pixels."""
    view.progress(0, "Preparing the writing")
    writing = prepare_writing(view, parameters)
    if writing.is_blank:
        return FoundLines()
    view.progress(0.2, "Finding lines")
    owners = assign(writing, parameters)
    view.progress(0.8, "Tracing lines")
    baselines = [
        as_points(transform(baseline_of(xs, ys, writing.spacing), writing.to_source))
        for xs, ys in line_pixels(writing, owners, parameters.split_gap)
    ]
    outlines = trace_outlines(view.grey, baselines, ink=view.text) if baselines else []
    view.progress(1, "")
    return FoundLines(tuple(Line(baseline=b, outline=o) for b, o in zip(baselines, outlines, strict=True)))


def line_from_ink(grey: Grey, ink: Mask) -> Line | None:
    """Return the line whose ink is marked in a mask of the image's size, at any slope; None if nothing is marked."""
    ys, xs = np.nonzero(ink)
    if len(xs) == 0:
        return None
    points = np.column_stack([xs, ys])
    level, _ = turning(_long_axis(points), 1, 1)
    baseline = as_points(transform(baseline_of(*transform(points, level).T), invert(level)))
    return Line(baseline=baseline, outline=trace_outlines(grey, [baseline], ink=ink)[0])


def line_pixels(writing: Writing, owners: Array, split_gap: float = 0.0) -> Iterator[tuple[Array, Array]]:
    """Yield the x and y of each line's pixels, split at wide gaps, and without what is too slight to be a line."""
    xs, ys = writing.pixels
    for members in group_indices(owners):
        for left, right in _stretches(xs[members], writing.spacing, split_gap):
            own = members[(xs[members] >= left) & (xs[members] <= right)]
            if np.ptp(ys[own]) >= LEAST_HEIGHT * writing.spacing:
                yield xs[own], ys[own]


def group_indices(numbers: Array) -> list[Array]:
    """Return the indices that hold each number from 0 up, leaving out numbers that do not occur."""
    order = np.argsort(numbers.astype(np.int16) if numbers.max(initial=0) < 2**15 else numbers, kind="stable")
    order = order[numbers[order] >= 0]
    return np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1) if len(order) else []


def _stretches(xs: Array, spacing: float, split_gap: float) -> Iterator[tuple[int, int]]:
    """Yield the first and last column of each stretch of writing."""
    columns = np.flatnonzero(np.bincount(xs))
    for stretch in _split(columns, split_gap * spacing) if split_gap else [columns]:
        solid = [part for part in _split(stretch, SCRAP_GAP * spacing) if len(part) >= SCRAP_WIDTH * spacing]
        if solid and solid[-1][-1] - solid[0][0] >= LEAST_WIDTH * spacing:
            yield solid[0][0], solid[-1][-1]


def _split(columns: Array, gap: float) -> list[Array]:
    return np.split(columns, np.flatnonzero(np.diff(columns) > max(gap, 1)) + 1)


def _long_axis(points: Array) -> float:
    """Return the slope of elongated ink in degrees, and 0 for a short word, whose shape says nothing."""
    if len(points) < 3:
        return 0.0
    (least, most), axes = np.linalg.eigh(np.cov(points.T))
    degrees = np.degrees(np.arctan2(axes[1, 1], axes[0, 1]))
    return float((degrees + 90) % 180 - 90) if most > 9 * least else 0.0
