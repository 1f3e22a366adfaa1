"""Stamps, pictures, rulers, colour bars and libraries' banners, put on any example."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array, Grey
from rastrum.detector.maps import Figure
from rastrum.page.geometry import as_array, box_outline
from rastrum.synthetic.paper import clouds
from rastrum.training.lines.collages.artwork import (
    ROW,
    drawn_banner,
    drawn_picture,
    drawn_ruler,
    drawn_stamp,
    unframed_stamp,
)
from rastrum.training.lines.examples import TINT_SHRINK, Example, changed, tint_plane

_STAMP_TINTS = ((3.0, -0.7), (2.0, -0.3), (1.0, 2.5), (-0.7, 2.5), (0.0, 0.5), (0.0, 0.5))  # red, violet, blue, black
UNFRAMED = 0.2  # of the stamps: an owner's name and nothing else


def with_stamp(example: Example, stamped: Sequence[Example], random: Generator) -> Example:
    """Return the example with a drawn stamp on it, or one lifted from the `stamped` pages."""
    if random.random() < UNFRAMED:
        name = unframed_stamp(random)
        return _with_figure(example, Figure.STAMP, name, np.sqrt(name.size) / ROW * random.uniform(0.35, 0.8), random)
    ink = _lifted(stamped, Figure.STAMP, random) if stamped and random.random() < 0.55 else None
    ink = drawn_stamp(random) if ink is None else ink
    return _with_figure(example, Figure.STAMP, ink, np.exp(random.uniform(np.log(0.8), np.log(4.5))), random)


def with_picture(example: Example, pictured: Sequence[Example], random: Generator) -> Example:
    """Return the example with a drawn picture, or one lifted from the `pictured` pages, if it has room for it."""
    ink = _lifted(pictured, Figure.PICTURE, random) if pictured and random.random() < 0.5 else None
    ink = drawn_picture(random) if ink is None else ink
    return _with_figure(example, Figure.PICTURE, ink[:, :: random.choice([1, -1])], random.uniform(2.5, 8), random)


def _with_figure(example: Example, figure: Figure, ink: Grey, sizes: float, random: Generator) -> Example:
    """`sizes` is the side of a square of the figure's area, in line sizes."""
    is_stamp = figure == Figure.STAMP
    scale = example.size * max(sizes / np.sqrt(ink.size), 0.35 / min(ink.shape))
    ink = cv2.resize(ink, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    side = int(np.hypot(*ink.shape)) + 2
    if side >= min(example.grey.shape):
        return example
    is_round = max(ink.shape) < 1.15 * min(ink.shape)
    degrees = random.normal(0, 60 if is_round else 5)
    if is_text := is_stamp and ink.shape[1] > 3 * ink.shape[0]:  # only tilt and colour tell it from a letterhead
        degrees += np.copysign(2, degrees)
    turn = cv2.getRotationMatrix2D((ink.shape[1] / 2, ink.shape[0] / 2), degrees, 1)
    turn[:, 2] += (side - np.array(ink.shape[::-1])) / 2
    ink = cv2.warpAffine(ink, turn, (side, side)) / np.float32(255)
    hull = cv2.convexHull(np.argwhere(ink >= 0.3 * ink.max())[:, ::-1].astype(np.int32))[:, 0].astype(float)
    ink *= (
        0.8 + random.uniform(0, 0.3) * (clouds(random, (side, side), side / 3) + clouds(random, (side, side), 2))
    ).clip(0, 1)
    # Of a few places, the one with least writing: most stamps keep clear of it.
    corners = random.integers(
        0, np.array(example.grey.shape[::-1]) - side, (random.choice([2, 8, 16]) if is_stamp and not is_text else 40, 2)
    )
    x, y = min(corners, key=lambda at: example.grey[at[1] : at[1] + side : 3, at[0] : at[0] + side : 3].std())
    if not is_stamp and any(
        (np.abs(line - (x, y) - side / 2) < 0.4 * side).all(axis=1).any() for line in example.baselines
    ):
        return example
    grey, tint = example.grey.copy(), tint_plane(example)
    strength = min(0.9, example.contrast * random.uniform(0.5, 1.6))
    grey[y : y + side, x : x + side] = grey[y : y + side, x : x + side] * (1 - strength * ink)
    window = tint[y // TINT_SHRINK : (y + side) // TINT_SHRINK, x // TINT_SHRINK : (x + side) // TINT_SHRINK]
    if window.size and is_stamp:
        small = cv2.resize(ink, window.shape[1::-1], interpolation=cv2.INTER_AREA)
        hue = random.choice(_STAMP_TINTS[:4] if is_text else _STAMP_TINTS)
        window += small[..., None] * np.float32(random.uniform(0.4, 1.3)) * np.float32(hue)
    outline = (hull - hull.mean(axis=0)) * 1.08 + hull.mean(axis=0) + (x, y)
    return changed(
        example, grey=grey, tint=tint, figures=[*example.figures, (figure, outline)], focus=outline.mean(axis=0)
    )


def with_artefact(example: Example, random: Generator) -> Example:
    """Return the example with a ruler, a colour bar or a banner along one side."""
    quarters = int(random.choice([0, 0, 0, 1, 2, 3]))
    height, width = np.rot90(example.grey, quarters).shape
    depth = int(example.size * random.uniform(1.5, 6)) // TINT_SHRINK * TINT_SHRINK + 2 * TINT_SHRINK
    bed = int(random.choice([random.integers(10, 110), random.integers(200, 256)]))
    strip, colours = np.full((depth, width), bed, np.uint8), np.zeros((depth, width, 2), np.float32)
    is_banner = random.random() < 0.35
    left, right = (
        (0, width) if is_banner else (int(random.uniform(0, 0.35) * width), int(random.uniform(0.6, 1) * width))
    )
    top, bottom = (
        (0, depth) if is_banner else (int(random.uniform(0.05, 0.25) * depth), int(random.uniform(0.85, 1) * depth))
    )
    box = np.s_[top:bottom, left:right]
    drawn = drawn_banner(strip[box].shape, example.size, random) if is_banner else drawn_ruler(colours[box], random)
    strip[box] = drawn if random.random() < 0.75 else drawn[::-1, ::-1]
    strip = cv2.add(cv2.GaussianBlur(strip, (3, 3), 0.6), random.integers(0, 4, strip.shape, np.uint8))
    grey = np.rot90(np.vstack([np.rot90(example.grey, quarters), strip]), -quarters).copy()
    tint = np.rot90(tint_plane(example), quarters)
    tint = np.vstack([tint, cv2.resize(colours, (tint.shape[1], depth // TINT_SHRINK), interpolation=cv2.INTER_AREA)])
    area = np.zeros((height + depth, width), np.uint8)
    area[height + top : height + bottom, left:right] = 1
    x, y, across, down = cv2.boundingRect(np.rot90(area, -quarters).copy())
    moved = _shifted(example, np.array([depth * (quarters == 1), depth * (quarters == 2)]))
    figures = [*moved.figures, (Figure.ARTEFACT, as_array(box_outline(x, y, x + across, y + down)))]
    return changed(moved, grey=grey, tint=np.rot90(tint, -quarters).copy(), figures=figures)


def tightly_cut(example: Example, random: Generator) -> Example:
    """Return one line of the example as an image of its own, or the page cut close around its writing."""
    line = example.lines[random.integers(len(example.lines))]
    is_single = random.random() < 0.4
    points = line.baseline if is_single else np.vstack(example.baselines)
    low = points.min(axis=0) - line.size * np.array([random.uniform(0.02, 0.5), random.uniform(0.5, 0.9)])
    high = points.max(axis=0) + line.size * np.array([random.uniform(0.02, 0.5), random.uniform(0.15, 0.45)])
    limit = np.array(example.grey.shape[::-1]) // TINT_SHRINK
    low = (low // TINT_SHRINK).clip(0, limit - 2).astype(int)
    high = np.ceil(high / TINT_SHRINK).clip(low + 2, limit).astype(int)
    tint = tint_plane(example)[low[1] : high[1], low[0] : high[0]]
    low, high = low * TINT_SHRINK, high * TINT_SHRINK
    kept = replace(example, lines=[line], unlabelled=[], figures=[]) if is_single else example
    return replace(_shifted(kept, -low), grey=example.grey[low[1] : high[1], low[0] : high[0]].copy(), tint=tint.copy())


def _shifted(example: Example, offset: Array) -> Example:
    def moved(polylines: list[Array] | None) -> list[Array] | None:
        return None if polylines is None else [each + offset for each in polylines]

    return changed(
        example,
        lines=[replace(line, baseline=line.baseline + offset) for line in example.lines],
        figures=[(figure, outline + offset) for figure, outline in example.figures],
        unlabelled=moved(example.unlabelled),
        ignored=moved(example.ignored),
        focus=None,
        column_borders=moved(example.column_borders),
        row_borders=moved(example.row_borders),
    )


def _lifted(sources: Sequence[Example], wanted: Figure, random: Generator) -> Grey | None:
    source = sources[int(random.integers(len(sources)))]
    outlines = [outline for figure, outline in source.figures if figure == wanted]
    outline = outlines[random.integers(len(outlines))].clip(0, np.array(source.grey.shape[::-1]) - 1).astype(np.int32)
    x, y, width, height = cv2.boundingRect(outline)
    if min(width, height) < max(12, 0.1 * max(width, height)):
        return None
    grey = source.grey[y : y + height, x : x + width].astype(np.float32)
    ink = (np.quantile(grey, 0.7) - grey).clip(0) * cv2.fillPoly(np.zeros_like(grey), [outline - (x, y)], 1)
    return (ink * (255 / max(np.quantile(ink, 0.98), 1))).clip(0, 255).astype(np.uint8)
