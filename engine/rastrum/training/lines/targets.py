"""What the network should answer for a crop."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.maps import BASELINE, COARSE_STRIDE, END, LINE_SIZE, START, STRIDE, TURNS, Figure
from rastrum.page.geometry import direction, length
from rastrum.training.lines.examples import UNKNOWN, Example, TrueLine

SUBPIXEL_BITS = 4
STEEPEST_LEVEL, FLATTEST_TURNED = 35, 60  # degrees; between them a line is neither asked for nor forbidden
FULL_FIGURE, MOST_EMPHASIS = 6 * LINE_SIZE, 12.0  # the side, in input pixels, below which a figure weighs more
IGNORED = UNKNOWN
RIDGE = np.array([[0.08], [0.62], [0.8], [0.62], [0.08]], np.float32)  # a baseline's profile, top to bottom
COLUMNS, ROWS, FIRST, LEFTWARDS = range(4)  # the flags, in the order of the layout maps

Placing = Callable[[Array], Array]


class Targets(NamedTuple):
    """Classes are IGNORED, and numbers NaN, where nothing is known."""

    lines: Array  # (3, height, width) from 0 to 1
    weight: Array  # of each pixel of the line maps
    size: Array
    turn: Array
    role: Array
    figure: Array
    figure_weight: Array
    flags: Array  # (4, height, width) from 0 to 1


def draw_targets(shape: tuple[int, ...], example: Example, placed: Placing, scale: float) -> Targets:
    """`placed` takes the example's points to the crop's, in which lengths are `scale` times as long."""
    height, width = shape
    fine, coarse = (height // STRIDE, width // STRIDE), (height // COARSE_STRIDE, width // COARSE_STRIDE)
    targets = Targets(
        lines=np.zeros((3, *fine), np.uint8),
        weight=np.full(fine, example.has_all_lines, np.float32),
        size=np.full(coarse, np.nan, np.float32),
        turn=np.full(coarse, TURNS if example.has_all_lines else IGNORED, np.int32),
        role=np.full(coarse, IGNORED, np.int32),
        figure=np.full(coarse, Figure.NONE if example.has_all_figures else IGNORED, np.int32),
        figure_weight=np.ones(coarse, np.float32),
        flags=np.full((4, *coarse), np.nan, np.float32),
    )

    def is_visible(baseline: Array) -> bool:
        return bool((baseline.max(axis=0) > -20).all() and (baseline.min(axis=0) < (width + 20, height + 20)).all())

    lines = [TrueLine(placed(each.baseline), each.size * scale, each.role, each.is_first) for each in example.lines]
    lines = [line for line in lines if is_visible(line.baseline)]
    for line in () if example.has_all_lines else lines:
        _stroke(targets.weight, line.baseline, STRIDE, 1, 1.2 * line.size)
    for baseline in filter(is_visible, map(placed, example.unlabelled)):
        _stroke(targets.weight, baseline, STRIDE, 0, 0.8 * example.size * scale)
        _stroke(targets.turn, baseline, COARSE_STRIDE, IGNORED, 1.5 * example.size * scale)
    is_level = abs(direction(placed(np.array([[0.0, 0.0], [1.0, 0.0]])))[0]) > np.cos(np.radians(STEEPEST_LEVEL))
    for line in lines:
        _draw_line(targets, line, example.right_to_left)
    for figure, outline in example.figures:
        _draw_figure(targets, figure, placed(outline))
    for plane, borders in ((COLUMNS, example.column_borders), (ROWS, example.row_borders)):
        if borders is not None and is_level:
            targets.flags[plane] = _border_map(coarse, [placed(border) for border in borders])
    for outline in map(placed, example.ignored):
        cv2.fillPoly(targets.weight, [_fixed(outline, STRIDE)], 0, shift=SUBPIXEL_BITS)
        for classes in (targets.turn, targets.role, targets.figure):
            cv2.fillPoly(classes, [_fixed(outline, COARSE_STRIDE)], IGNORED, shift=SUBPIXEL_BITS)
    targets.lines[BASELINE] = cv2.filter2D(targets.lines[BASELINE], -1, RIDGE)
    return targets._replace(lines=targets.lines.astype(np.float32) / 255)


def _draw_line(targets: Targets, line: TrueLine, right_to_left: bool) -> None:
    across, down = direction(line.baseline)
    angle = np.degrees(np.arctan2(down, across))
    body = line.baseline + 0.2 * line.size * np.array([down, -across])

    def mark(plane: Array, value: Any) -> None:
        _stroke(plane, body, COARSE_STRIDE, float(value), 0.6 * line.size)

    mark(targets.size, np.log(line.size / LINE_SIZE))
    mark(targets.turn, round(angle / 90) % TURNS)
    mark(targets.flags[LEFTWARDS], right_to_left)
    mark(targets.role, line.role)
    if abs(angle) <= STEEPEST_LEVEL:
        _draw_baseline(targets, line)
        if line.is_first != UNKNOWN:
            mark(targets.flags[FIRST], line.is_first)
    elif not FLATTEST_TURNED < abs(angle) < 180 - FLATTEST_TURNED:
        # Upside-down writing is not forbidden either: an unknown script may look like it.
        _stroke(targets.weight, body, STRIDE, 0, 1.2 * line.size)


def _draw_baseline(targets: Targets, line: TrueLine) -> None:
    # A page number counts as much as a full line when lines are counted, so short ones weigh more.
    emphasis = float(np.clip(np.sqrt(6 * line.size / max(length(line.baseline), 1)), 1, 2.5))
    if emphasis > 1:
        _stroke(targets.weight, line.baseline, STRIDE, emphasis, 0.7 * line.size)
    points = _fixed(line.baseline, STRIDE)
    cv2.polylines(targets.lines[BASELINE], [points], False, 255, 1, cv2.LINE_AA, SUBPIXEL_BITS)
    radius = round(np.clip(line.size / 10, 1.5, 3) * 2**SUBPIXEL_BITS)
    for plane, point in ((START, points[0]), (END, points[-1])):
        cv2.circle(targets.lines[plane], tuple(point.tolist()), radius, 255, -1, cv2.LINE_AA, SUBPIXEL_BITS)


def _draw_figure(targets: Targets, figure: Figure, outline: Array) -> None:
    """A small figure counts as much as a large one. Its surround weighs the same, or its box would swell."""
    points, side = _fixed(outline, COARSE_STRIDE), np.sqrt(cv2.contourArea(outline.astype(np.float32))) + 1
    emphasis = float(np.clip((FULL_FIGURE / side) ** 2, 1, MOST_EMPHASIS))
    cv2.fillPoly(targets.figure, [points], int(figure), shift=SUBPIXEL_BITS)
    cv2.fillPoly(targets.figure_weight, [points], emphasis, shift=SUBPIXEL_BITS)
    _stroke(targets.figure_weight, np.vstack([outline, outline[:1]]), COARSE_STRIDE, emphasis, 0.7 * side)


def _border_map(shape: tuple[int, int], borders: Sequence[Array]) -> Array:
    """Return soft ridges, whose crest tells a border's place to a fraction of a cell."""
    finer = 4
    drawn = np.zeros((shape[0] * finer, shape[1] * finer), np.uint8)
    for border in borders:
        _stroke(drawn, border, COARSE_STRIDE // finer, 255, 1.5 * COARSE_STRIDE)
    return cv2.resize(drawn, shape[::-1], interpolation=cv2.INTER_AREA) / np.float32(255)


def _stroke(plane: Array, polyline: Array, stride: int, value: float, thickness: float) -> None:
    pixels = max(1, round(thickness / stride))
    cv2.polylines(plane, [_fixed(polyline, stride)], False, value, pixels, cv2.LINE_8, SUBPIXEL_BITS)


def _fixed(points: Array, stride: int) -> Array:
    return (((points + 0.5) / stride - 0.5) * 2**SUBPIXEL_BITS).round().astype(np.int32)
