"""Page numbers put on real pages: faint, or hard by the first line, where labelled pages have few."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector.maps import Role
from rastrum.page.geometry import as_array, box_outline, length, resample
from rastrum.training.lines.collages.artwork import STROKE_FONTS
from rastrum.training.lines.collages.numerals import written_number
from rastrum.training.lines.collages.overlay import Overlay, Pen
from rastrum.training.lines.collages.specimens import RISE, SIZE, Specimen, paper_of
from rastrum.training.lines.examples import Example, changed

LONGEST = 2.4  # line sizes: a longer number is a shelf mark or in words
FEWEST_NUMBERED = 0.2  # of a collection's pages; with fewer, its labels leave the numbers out
IN_FIRST_ROW = 0.4  # of the numbers, where the first line is long enough to give way
OVER_THE_WRITING, AT_THE_FOOT = 0.2, 0.08  # of the others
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
    """A page that has a number gets a second, as many have from a later foliation."""
    ink, scale = _ink(real, drawn, random), float(np.exp(random.normal(0, 0.28)))
    width = ink.shape[1] * scale * example.size / SIZE
    is_in_row = random.random() < IN_FIRST_ROW and not has_number(example)
    shortened = _first_line_shortened(example, width, random) if is_in_row else None
    overlay = Overlay(shortened[0] if shortened else example, random)
    start = shortened[1] if shortened else _place(overlay, width)
    if start is None:
        return example
    overlay.write(ink, start, scale, random.normal(0, 5), Pen.later(random, 0.55), Role.NUMBER, 1, overlay.new_region())
    return overlay.example()


def _ink(real: Sequence[Array], drawn: Specimen | None, random: Generator) -> Array:
    choice = random.random()
    if choice < 0.4:
        return written_number(random)
    if real and choice < 0.7:
        return real[int(random.integers(len(real)))]
    if drawn and choice < 0.85:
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
    """Make room at the end of a top line, as a writer does whose leaves are numbered already."""
    size, highest = example.size, sorted(example.lines, key=lambda line: line.baseline[:, 1].min())
    first = highest[min(int(random.random() < 0.25), len(highest) - 1)]
    end, level = first.baseline[-1]
    cut = end - width - size * random.uniform(0.12, 1.1)
    right = max(baseline[:, 0].max() for baseline in example.baselines)
    if end < right - 3 * size or cut < first.baseline[0, 0] + 3 * size or level < size or example.right_to_left:
        return None
    grey = example.grey.copy()
    window = grey[int(level - 0.9 * size) : int(level + 0.35 * size), int(cut) : int(end + 0.4 * size)]
    if not window.size:
        return None
    paper = paper_of(window, size)
    window[:] = (paper + np.median(window - paper.astype(float)) / 2).clip(0, 255)
    kept = replace(
        first,
        baseline=resample(
            [*first.baseline[first.baseline[:, 0] < cut], (cut, np.interp(cut, *first.baseline.T))], size / 2
        ),
    )
    lines = [kept if line is first else line for line in example.lines]
    return changed(example, grey=grey, lines=lines), np.array([end - width, level - size * random.uniform(-0.25, 0.45)])


def _place(overlay: Overlay, width: float) -> Array | None:
    """Return where the number's baseline starts: on paper, by a corner of the writing or over its middle."""
    random, size, points = overlay.random, overlay.size, np.vstack(overlay.base.baselines)
    (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
    if random.random() < OVER_THE_WRITING:
        end, level = min(overlay.base.baselines, key=lambda baseline: baseline[:, 1].min())[-1]
        x, y = end - width + size * random.uniform(-0.3, 0.7), level - size * random.uniform(0.3, 0.6)
        if end > right - 2 * size and y > 0.6 * size and x + width < overlay.base.grey.shape[1]:
            return np.array([x, y])
    for _ in range(20):
        side, height = random.random(2)
        outward = size * random.uniform(-2, 2.5)
        x = right - width + outward if side < 0.66 else left - outward if side < 0.88 else (left + right) / 2
        y = top - size * (random.uniform(-0.4, 0.9) if height < 0.65 else random.uniform(0.9, 3.5))
        y = bottom + size * random.uniform(1, 3.5) if height > 1 - AT_THE_FOOT else y
        if overlay.is_blank(x, y - 0.5 * size, x + width, y):
            return np.array([x, y])
    return None
