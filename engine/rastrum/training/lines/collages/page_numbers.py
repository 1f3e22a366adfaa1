"""Page numbers put on real pages: faint, or hard by the first line, where labelled pages have few."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
import shapely
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector.maps import Role
from rastrum.page.geometry import as_array, as_polygon, box_outline, length, resample, transform
from rastrum.training.lines.collages.figures import STROKE_FONTS
from rastrum.training.lines.collages.specimens import RISE, SIZE, Specimen
from rastrum.training.lines.examples import Example, TrueLine, changed

LONGEST = 2.4  # line sizes: a longer number is a shelf mark or in words
FEWEST_NUMBERED = 0.2  # of a collection's pages; with fewer, its labels leave the numbers out
IN_FIRST_ROW = 0.4  # of the numbers, where the first line is long enough to give way
CORNER = np.array([0.2, 0.11])  # of a scan's width and height


def real_numbers(examples: Sequence[Example]) -> list[Array]:
    """Return the ink of each labelled number, from 0 to 1, with its baseline in row RISE."""
    numbers = []
    for example in examples:
        for line in example.lines:
            if line.role == Role.NUMBER and 0.2 < length(line.baseline) / example.size < LONGEST:
                step, (left, level) = example.size / SIZE, (line.baseline[:, 0].min(), line.baseline[:, 1].mean())
                matrix = np.array([[step, 0, left - 2 * step], [0, step, level - RISE * step]])
                shape = round(np.ptp(line.baseline[:, 0]) / step) + 5, RISE + SIZE // 3
                flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
                grey = cv2.warpAffine(example.grey, matrix, shape, flags=flags, borderMode=cv2.BORDER_REPLICATE)
                ink = (np.median(grey) - grey).clip(0) * np.interp(range(shape[1]), (0.3 * SIZE, 0.55 * SIZE), (0, 1))[
                    :, None
                ]
                if (strong := np.quantile(ink, 0.985)) > 25:
                    numbers.append((ink / strong - 0.08).clip(0, 1).astype(np.float32))
    return numbers


def with_corners_ignored(examples: Sequence[Example]) -> list[Example]:
    """Where a collection's labels leave the page numbers out, its top corners must not teach that they are no lines."""
    numbered: dict[str, list[bool]] = {}
    for example in examples:
        numbered.setdefault(example.group, []).append(has_number(example))

    def corners(example: Example) -> list[Array]:
        width, (across, down) = example.grey.shape[1], CORNER * example.grey.shape[::-1]
        return [as_array(box_outline(left, 0, left + across, down)) for left in (0, width - across)]

    return [
        each
        if has_number(each) or np.mean(numbered[each.group]) >= FEWEST_NUMBERED
        else replace(each, ignored=[*each.ignored, *corners(each)])
        for each in examples
    ]


def has_number(example: Example) -> bool:
    return any(line.role == Role.NUMBER for line in example.lines)


def with_page_number(example: Example, real: Sequence[Array], drawn: Specimen | None, random: Generator) -> Example:
    ink, size = _ink(real, drawn, random), example.size
    scale = size / SIZE * np.exp(random.normal(0, 0.25))
    width = ink.shape[1] * scale
    shortened = _first_line_shortened(example, width, random) if random.random() < IN_FIRST_ROW else None
    example, start = shortened or (example, _place(example, width, random))
    if start is None:
        return example
    matrix = cv2.getRotationMatrix2D((0, RISE), random.normal(0, 5), scale)
    matrix[:, 2] += start - (0, RISE)
    corner = (start - 3 * size).clip(0).astype(int)
    grey = example.grey.copy()
    window = grey[corner[1] : int(start[1] + 2 * size), corner[0] : int(start[0] + 6 * size)]
    placed = cv2.warpAffine(ink, matrix - np.column_stack([np.zeros((2, 2)), corner]), window.shape[::-1])
    is_pencil = random.random() < 0.55
    strength = example.contrast * (random.uniform(0.22, 0.6) if is_pencil else random.uniform(0.7, 1.8))
    grain = random.uniform(0.55, 1.2, placed.shape) if is_pencil else 1
    window[:] = window * (1 - (strength * placed * grain).clip(0, 0.92))
    baseline = resample(transform([(0, RISE), (ink.shape[1], RISE)], matrix), size / 2)
    number = TrueLine(baseline, size, Role.NUMBER, 1, max(line.region for line in example.lines) + 1, "NumberingZone")
    ignored = [
        each for each in example.ignored if not shapely.intersects(as_polygon(each), shapely.linestrings(baseline))
    ]
    return changed(example, grey=grey, lines=[number, *example.lines], ignored=ignored, focus=start)


def _ink(real: Sequence[Array], drawn: Specimen | None, random: Generator) -> Array:
    choice = random.random()
    if real and choice < 0.5:
        return real[int(random.integers(len(real)))]
    if drawn and choice < 0.8:
        line = drawn.lines[random.integers(len(drawn.lines))]
        left, right = line.words[np.argsort(np.diff(line.words)[:, 0])[random.integers(1 + len(line.words) // 2)]]
        if 4 < right - left < LONGEST * SIZE:
            return line.ink[:, left:right] / np.float32(max(line.ink.max(), 1))
    # As a numbering machine prints it.
    text, font, pen = (
        str(int(10 ** random.uniform(0, 2.8))),
        int(random.choice(STROKE_FONTS)),
        int(random.integers(1, 4)),
    )
    image = np.zeros((3 * RISE, cv2.getTextSize(text, font, 1.3, pen)[0][0] + 2), np.uint8)
    cv2.putText(image, text, (1, 2 * RISE), font, 1.3, 255, pen, cv2.LINE_AA)
    return cv2.resize(image, None, fx=random.uniform(0.35, 0.5), fy=0.5, interpolation=cv2.INTER_AREA) / np.float32(255)


def _first_line_shortened(example: Example, width: float, random: Generator) -> tuple[Example, Array] | None:
    """Make room at the end of the first line, as a writer does whose leaves are numbered already."""
    size, first = example.size, min(example.lines, key=lambda line: line.baseline[:, 1].min())
    end, level = first.baseline[-1]
    cut = end - width - size * random.uniform(0.35, 1.3)
    right = max(baseline[:, 0].max() for baseline in example.baselines)
    if end < right - 3 * size or cut < first.baseline[0, 0] + 3 * size or level < size or example.right_to_left:
        return None
    grey, side = example.grey.copy(), round(0.45 * size) | 1
    window = grey[int(level - 0.9 * size) : int(level + 0.35 * size), int(cut) : int(end + 0.4 * size)]
    if not window.size:
        return None
    paper = cv2.blur(cv2.morphologyEx(window, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8)), (side, side))
    window[:] = (paper + np.median(window - paper.astype(float)) / 2).clip(0, 255)
    kept = replace(
        first,
        baseline=resample(
            [*first.baseline[first.baseline[:, 0] < cut], (cut, np.interp(cut, *first.baseline.T))], size / 2
        ),
    )
    lines = [kept if line is first else line for line in example.lines]
    return changed(example, grey=grey, lines=lines), np.array([end - width, level - size * random.uniform(-0.15, 0.4)])


def _place(example: Example, width: float, random: Generator) -> Array | None:
    """Return where the number's baseline starts: on paper, by a top corner of the writing, and clear of it."""
    size, points = example.size, np.vstack(example.baselines)
    (left, top), right = points.min(axis=0), points[:, 0].max()
    paper = np.median(example.grey[tuple(points[::7, ::-1].clip(0, np.array(example.grey.shape) - 1).astype(int).T)])
    for _ in range(12):
        side = random.random()
        outward = size * random.uniform(-2, 2.5)
        x = right - width + outward if side < 0.68 else left - outward if side < 0.92 else (left + right) / 2
        y = top - size * (random.uniform(-0.4, 0.9) if random.random() < 0.7 else random.uniform(0.9, 3.5))
        if x < 2 or y < 0.7 * size or x + width > example.grey.shape[1] - 2 or y > example.grey.shape[0] - size:
            continue
        away = np.abs(points - (x + width / 2, y))
        under = example.grey[int(y - 0.6 * size) : int(y), int(x) : int(x + width) + 1]
        is_clear = not ((away[:, 0] < width / 2 + 0.25 * size) & (away[:, 1] < 0.5 * size)).any()
        if is_clear and np.quantile(under, 0.1) > (1 - 0.35 * example.contrast) * max(np.median(under), 0.8 * paper):
            return np.array([x, y])
    return None
