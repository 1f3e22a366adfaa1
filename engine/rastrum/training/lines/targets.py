"""What the network should answer for a crop."""

from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.lines.detector.features import BASELINE, COARSE_STRIDE, END, LINE_SIZE, START, STRIDE, TURNS
from rastrum.page.geometry import direction, length

SUBPIXEL_BITS = 4
STEEPEST_LEVEL, FLATTEST_TURNED = 35, 60  # degrees; between them a line is neither asked for nor forbidden
IGNORED = -100
RIDGE = np.array([[0.08], [0.62], [0.8], [0.62], [0.08]], np.float32)  # a baseline's profile, top to bottom


class Targets(NamedTuple):
    lines: Array  # (3, height, width) from 0 to 1
    weight: Array  # of each pixel of the line maps
    size: Array  # NaN where there is no writing
    turn: Array


def draw_targets(
    shape: tuple[int, ...], baselines: Sequence[Array], sizes: Array, unlabelled: Sequence[Array]
) -> Targets:
    height, width = shape
    lines = np.zeros((3, height // STRIDE, width // STRIDE), np.uint8)
    weight = np.ones(lines.shape[1:], np.float32)
    size_map = np.full((height // COARSE_STRIDE, width // COARSE_STRIDE), np.nan, np.float32)
    turn_map = np.full(size_map.shape, TURNS, np.int32)

    def is_visible(baseline: Array) -> bool:
        return bool((baseline.max(axis=0) > -20).all() and (baseline.min(axis=0) < (width + 20, height + 20)).all())

    for baseline in filter(is_visible, unlabelled):
        _stroke(weight, baseline, STRIDE, 0, LINE_SIZE)
        _stroke(turn_map, baseline, COARSE_STRIDE, IGNORED, 1.5 * LINE_SIZE)
    for baseline, size in zip(baselines, sizes, strict=True):
        if not is_visible(baseline):
            continue
        across, down = direction(baseline)
        angle = np.degrees(np.arctan2(down, across))
        body = baseline + 0.2 * size * np.array([down, -across])
        _stroke(size_map, body, COARSE_STRIDE, float(np.log(size / LINE_SIZE)), 0.6 * size)
        _stroke(turn_map, body, COARSE_STRIDE, round(angle / 90) % TURNS, 0.6 * size)
        if abs(angle) <= STEEPEST_LEVEL:
            _draw_line(lines, weight, baseline, size)
        elif not FLATTEST_TURNED < abs(angle) < 180 - FLATTEST_TURNED:
            # Upside-down writing is not forbidden either: an unknown script may look like it.
            _stroke(weight, body, STRIDE, 0, 1.2 * size)
    lines[BASELINE] = cv2.filter2D(lines[BASELINE], -1, RIDGE)
    return Targets(lines.astype(np.float32) / 255, weight, size_map, turn_map.astype(np.int64))


def _draw_line(lines: Array, weight: Array, baseline: Array, size: float) -> None:
    # A page number counts as much as a full line when lines are counted, so short ones weigh more.
    emphasis = float(np.clip(np.sqrt(6 * size / max(length(baseline), 1)), 1, 2.5))
    if emphasis > 1:
        _stroke(weight, baseline, STRIDE, emphasis, 0.7 * size)
    points = _fixed(baseline, STRIDE)
    cv2.polylines(lines[BASELINE], [points], False, 255, 1, cv2.LINE_AA, SUBPIXEL_BITS)
    radius = round(np.clip(size / 10, 1.5, 3) * 2**SUBPIXEL_BITS)
    for plane, point in ((START, points[0]), (END, points[-1])):
        cv2.circle(lines[plane], tuple(point.tolist()), radius, 255, -1, cv2.LINE_AA, SUBPIXEL_BITS)


def _stroke(plane: Array, polyline: Array, stride: int, value: float, thickness: float) -> None:
    pixels = max(1, round(thickness / stride))
    cv2.polylines(plane, [_fixed(polyline, stride)], False, value, pixels, cv2.LINE_8, SUBPIXEL_BITS)


def _fixed(points: Array, stride: int) -> Array:
    return (((points + 0.5) / stride - 0.5) * 2**SUBPIXEL_BITS).round().astype(np.int32)
