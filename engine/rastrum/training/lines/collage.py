"""Tables, registers and crowded margins pasted together from real writing.

Labelled pages are mostly prose, and drawn pages have only fonts. These have real strokes in hard layouts.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.page.geometry import direction, length, resample
from rastrum.training.lines.examples import Example

SOURCE_LINES = 14
WIDTH, HEIGHT = 30, 24  # of a collage, in line sizes
RISE, DROP = 1.2, 0.8  # line sizes kept above and below a baseline


@dataclass(frozen=True, eq=False)
class _Strip:
    """A straightened line on its own: how much light each pixel lets through, and where its words are."""

    light: Array
    words: Array  # (n, 2) first and last columns


def make_collage(source: Example, random: Generator) -> Example | None:
    """Return a page in the source's hand, or None if it has too little writing."""
    size = source.size
    side = round(0.45 * size) | 1
    paper = cv2.blur(cv2.morphologyEx(source.grey, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8)), (side, side))
    strips = _strips(source, source.grey / (paper + np.float32(1)), random)
    if len(strips) < 5:
        return None
    sheet = _Sheet(strips, size, random)
    sheet.fill()
    grain = cv2.GaussianBlur(random.standard_normal(sheet.light.shape, np.float32), (0, 0), 0.8) * random.uniform(1, 7)
    tone = float(
        np.median(
            paper[tuple(np.vstack(source.baselines).astype(int).clip(0, np.array(paper.shape[::-1]) - 1).T[::-1])]
        )
    )
    grey = (sheet.light * (tone + grain)).clip(0, 255).astype(np.uint8)
    return Example(grey, sheet.baselines, np.full(len(sheet.baselines), size), size, "collage")


def _strips(source: Example, light: Array, random: Generator) -> list[_Strip]:
    size = source.size
    usable = [
        index for index, each in enumerate(source.baselines) if length(each) > 4 * size and direction(each)[0] > 0.97
    ]
    chosen = random.permutation(usable)[:SOURCE_LINES].tolist()
    strips = []
    for index, outline in zip(chosen, trace_outlines(source.grey, source.baselines, chosen), strict=True):
        centres = resample(source.baselines[index], 1)
        offsets = np.arange(-round(RISE * size), round(DROP * size))[:, None, None] * np.array([0, 1])
        strip = cv2.remap(light, (centres + offsets).astype(np.float32), None, cv2.INTER_LINEAR, borderValue=1)
        corners = np.array(outline)
        across = np.interp(corners[:, 0], centres[:, 0], np.arange(len(centres)))
        down = corners[:, 1] - np.interp(corners[:, 0], *centres.T) + round(RISE * size)
        own = cv2.fillPoly(np.zeros(strip.shape, np.float32), [np.column_stack([across, down]).astype(np.int32)], 1)
        dark = (np.median(strip) - strip).clip(0) * cv2.blur(own, (3, 3))
        profile = dark[round((RISE - 0.35) * size) : round((RISE + 0.05) * size)].max(axis=0)
        inked = (profile > 0.35 * np.quantile(profile, 0.9)).astype(np.uint8)
        inked = cv2.morphologyEx(inked[None], cv2.MORPH_CLOSE, np.ones((1, round(0.08 * size) | 1), np.uint8))[0]
        words = np.flatnonzero(np.diff(np.r_[0, inked, 0])).reshape(-1, 2)
        if len(words) >= 3:
            strips.append(_Strip(1 - dark, words))
    return strips


class _Sheet:
    def __init__(self, strips: list[_Strip], size: float, random: Generator) -> None:
        self.strips, self.size, self.random = strips, size, random
        self.light = np.ones((round(HEIGHT * size), round(WIDTH * size)), np.float32)
        self.baselines: list[Array] = []
        self._rules = np.zeros(self.light.shape, np.uint8)

    def fill(self) -> None:
        """Write columns from left to right. All measures are in line sizes."""
        random = self.random
        is_ruled, has_rows, depth = random.random() < 0.6, random.random() < 0.35, random.choice([1, 1, 1, 2, 3, 5])
        pitch = random.uniform(0.95, 1.15) if random.random() < 0.65 else random.uniform(1.2, 2)
        levels = np.arange(random.uniform(1.5, 4), HEIGHT - 1, pitch)
        begins_entry = (random.random(len(levels)) < 1 / depth) | (levels == levels[0])
        narrow = random.choice([0.15, 0.5, 0.75])
        left = random.uniform(0.5, 2.5)
        while left < WIDTH - 3:
            width = min(random.uniform(0.9, 3) if random.random() < narrow else random.uniform(3, 15), WIDTH - 1 - left)
            self._column(left, width, levels, begins_entry)
            gutter = random.uniform(0.3, 0.9) if is_ruled else random.uniform(0.8, 2.2)
            left += width + gutter
            if is_ruled:
                self._rule((left - gutter / 2, levels[0] - 1.2), (left - gutter / 2 + random.normal(0, 0.05), HEIGHT))
        for level in levels[begins_entry] if has_rows else ():
            self._rule((0, level - pitch + 0.2), (WIDTH, level - pitch + 0.2))
        strength = (1 - np.quantile(self.strips[0].light, 0.02)) * random.uniform(0.3, 1.3)
        self.light *= 1 - cv2.GaussianBlur(self._rules, (3, 3), 0.6) * np.float32(min(strength, 0.9) / 255)

    def _column(self, left: float, width: float, levels: Array, begins_entry: Array) -> None:
        random = self.random
        filled, ragged = min(1.0, random.uniform(0.25, 1.8)), random.choice([0.08, 0.3, 0.7])
        align = random.choice([0, 0.5, 1]) if width < 4 else 0
        is_running = random.random() < (0.8 if width > 5 else 0.3)
        shift = random.normal(0, 0.25) if random.random() < 0.2 else 0
        for level in levels[(begins_entry | is_running) & (random.random(len(levels)) < filled)]:
            room = width * random.uniform(1 - ragged, 1.04)
            self._write(left + random.normal(0, 0.07), level + shift + random.normal(0, 0.05), room, width, align)

    def _write(self, left: float, level: float, room: float, width: float, align: float) -> None:
        random, size = self.random, self.size
        snippets: list[tuple[Array, int]] = []
        used = 0
        for _ in range(6):
            strip = self.strips[random.integers(len(self.strips))]
            words = strip.words[random.integers(len(strip.words)) :]
            # Now and then a wide space, which must not part a line where no column begins.
            space = round(size * (random.uniform(0.6, 1.6) if random.random() < 0.15 else 0.35)) if snippets else 0
            fitting = words[words[:, 1] - words[0, 0] <= room * size - used - space]
            if len(fitting) and fitting[-1, 1] - fitting[0, 0] > 0.3 * size:
                snippets.append((strip.light[:, max(0, fitting[0, 0] - 1) : fitting[-1, 1] + 1], used + space))
                used += space + snippets[-1][0].shape[1]
        x, y = round((left + align * width) * size - align * used), round(level * size)
        top = y - round(RISE * size)
        if not snippets or min(x, top) < 0 or x + used > self.light.shape[1] or y + size > self.light.shape[0]:
            return
        for light, offset in snippets:
            self.light[top : top + light.shape[0], x + offset : x + offset + light.shape[1]] *= light
        self.baselines.append(resample([(x, y), (x + used, y)], size / 2))

    def _rule(self, start: tuple[float, float], end: tuple[float, float]) -> None:
        points = (np.array([start, end]) * self.size).astype(np.int32)
        cv2.polylines(self._rules, [points], False, 255, int(self.random.choice([1, 1, 2])), cv2.LINE_AA)
