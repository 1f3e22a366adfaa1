"""Stamps, initials, rulers, colour bars and libraries' banners, put on any example."""

import string
from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array, Grey
from rastrum.detector.maps import Figure
from rastrum.page.geometry import as_array, box_outline
from rastrum.synthetic.paper import clouds
from rastrum.training.lines.examples import TINT_SHRINK, Example, changed, tint_plane

STROKE_FONTS = (cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_DUPLEX, cv2.FONT_HERSHEY_COMPLEX, cv2.FONT_HERSHEY_TRIPLEX)
_STAMP_TINTS = ((3.0, -0.7), (2.0, -0.3), (1.0, 2.5), (-0.7, 2.5), (0.0, 0.5), (0.0, 0.5))  # red, violet, blue, black
UNFRAMED = 0.2  # of the stamps: an owner's name and nothing else
ROW = 36  # pixels from one row of a drawn stamp's text to the next


def with_stamp(example: Example, stamped: Sequence[Example], random: Generator) -> Example:
    """Return the example with a drawn stamp on it, or one lifted from the `stamped` pages."""
    if random.random() < UNFRAMED:
        ink = _unframed_stamp(random)
        return _with_figure(example, Figure.STAMP, ink, np.sqrt(ink.size) / ROW * random.uniform(0.35, 0.8), random)
    ink = _lifted(stamped, Figure.STAMP, random) if stamped and random.random() < 0.55 else None
    ink = _drawn_stamp(random) if ink is None else ink
    return _with_figure(example, Figure.STAMP, ink, np.exp(random.uniform(np.log(0.8), np.log(4.5))), random)


def with_picture(example: Example, pictured: Sequence[Example], random: Generator) -> Example:
    """Return the example with a picture from one of the `pictured` pages, if it has room for it."""
    ink = _lifted(pictured, Figure.PICTURE, random)
    if ink is None:
        return example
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
    drawn = _banner(strip[box].shape, example.size, random) if is_banner else _ruler(colours[box], random)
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


def _letters(random: Generator, count: int, alphabet: str = string.ascii_uppercase + "EEAIO   ") -> str:
    return "".join(random.choice(list(alphabet), count))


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


def _drawn_stamp(random: Generator) -> Grey:
    side, font, pen = 200, int(random.choice(STROKE_FONTS)), int(random.integers(1, 4))
    ink = np.zeros((side, side), np.uint8)
    if random.random() < 0.3:
        rows = int(random.integers(1, 4))
        ink = ink[: ROW * rows + 22]
        cv2.rectangle(ink, (3, 3), (side - 4, len(ink) - 4), 255, pen + 1)
        for row in range(rows):
            cv2.putText(ink[:, : side - 10], _letters(random, 11), (12, 38 + ROW * row), font, 0.8, 255, pen)
        return ink
    band = np.zeros((int(random.integers(24, 36)), 520), np.uint8)
    cv2.putText(band, _letters(random, 40), (0, len(band) - 5), font, len(band) / 36, 255, pen)
    rows, columns = np.indices(ink.shape, dtype=np.float32) - side / 2
    around = (np.arctan2(rows, columns) / (2 * np.pi) + 0.5) * band.shape[1]
    ink = cv2.remap(band, around, side / 2 - 8 - np.hypot(rows, columns), cv2.INTER_LINEAR)
    centre, inner = (side // 2, side // 2), side // 2 - 11 - len(band)
    for radius, share in ((side // 2 - 3, 0.95), (side // 2 - 8, 0.35), (inner, 0.65)):
        if random.random() < share:
            cv2.circle(ink, centre, radius, 255, int(random.integers(1, 5)))
    if random.random() < 0.5:
        for y in (side // 2 - 6, side // 2 + 24):
            cv2.putText(ink, _letters(random, 5), (side // 2 - inner + 12, y), font, 0.85, 255, pen)
    else:
        emblem = np.abs(clouds(random, (side // 2, side), random.uniform(7, 20))) < random.uniform(0.15, 0.6)
        ink[np.hstack([emblem, emblem[:, ::-1]]) & (np.hypot(rows, columns * 1.2) < 0.85 * inner)] = 255
    return ink if random.random() < 0.6 else cv2.resize(ink, (side, int(side * random.uniform(0.5, 0.8))))


def _unframed_stamp(random: Generator) -> Grey:
    font, pen, rows = int(random.choice(STROKE_FONTS)), int(random.integers(1, 4)), int(random.choice([1, 1, 2]))
    ink, case = np.zeros((ROW * rows + 10, 640), np.uint8), random.choice([str.upper, str.title, str.capitalize])
    for row in range(rows):
        text = case(_letters(random, int(random.integers(14, 30))))
        width = cv2.getTextSize(text, font, 0.9, pen)[0][0]
        cv2.putText(ink, text, ((ink.shape[1] - width) // 2, 30 + ROW * row), font, 0.9, 255, pen)
    left, _, width, _ = cv2.boundingRect(ink)
    return ink[:, max(0, left - 6) : left + width + 6]


def _ruler(colours: Array, random: Generator) -> Grey:
    """Return a scale with its figures, or patches of colour, or both. The patches' tints go into `colours`."""
    height, width = colours.shape[:2]
    paper, ink = (int(random.integers(190, 256)), 20) if random.random() < 0.7 else (int(random.integers(10, 60)), 230)
    image = np.full((height, width), paper, np.uint8)
    has_patches = random.random() < 0.55
    depth = height * (0.45 if has_patches else 1)
    unit, font = max(8.0, depth * random.uniform(0.4, 1.2)), int(random.choice(STROKE_FONTS[:2]))
    scale = min(unit / 70, depth / 100) * random.uniform(0.8, 1.3)
    for tick, x in enumerate(np.arange(unit / 3, width, unit / 10)):
        reach = 0.35 if tick % 10 == 0 else 0.25 if tick % 5 == 0 else 0.16
        cv2.line(image, (int(x), 0), (int(x), int(reach * depth)), ink, 1, cv2.LINE_AA)
        if tick % 10 == 0:
            cv2.putText(
                image, str(tick // 10), (int(x - 10 * scale), int(0.68 * depth)), font, scale, ink, 1, cv2.LINE_AA
            )
    cv2.putText(
        image, _letters(random, 11).title(), (int(unit), int(0.95 * depth)), font, 0.8 * scale, ink, 1, cv2.LINE_AA
    )
    side = max(4, int(height * random.uniform(0.4, 0.9)))
    for x in range(2, width - side, side) if has_patches else ():
        name = _letters(random, 5, string.ascii_lowercase).title()
        cv2.putText(image, name, (x + side // 5, int(0.58 * height)), font, height / 230, ink, 1, cv2.LINE_AA)
        patch = np.s_[int(0.62 * height) : height - 2, x : x + side - 2]
        image[patch], colours[patch] = random.integers(20, 240), random.uniform(-4, 4, 2) * (random.random() < 0.75)
    return image


def _banner(shape: tuple[int, ...], size: float, random: Generator) -> Grey:
    paper, ink = (int(random.integers(200, 256)), int(random.integers(0, 90))) if random.random() < 0.8 else (15, 235)
    image, scale = np.full(shape, paper, np.uint8), size * random.uniform(0.008, 0.022)
    x, step = int(random.uniform(0.02, 0.5) * shape[1]), int(42 * scale) + 1
    for y in range(step + 2, shape[0] - 3, step)[: random.integers(1, 4)]:
        text = _letters(random, int(random.integers(15, 70)), string.ascii_lowercase + "eeaio   //..:0123B")
        cv2.putText(image, text, (x, y), int(random.choice(STROKE_FONTS[:3])), scale, ink, 1, cv2.LINE_AA)
    return image
