"""A sheet on which words and rules are pasted. All measures are in line sizes."""

from dataclasses import dataclass, field, replace

import cv2
import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from rastrum.arrays import Array, Grey
from rastrum.page.geometry import as_array, resample, transform
from rastrum.training.lines.collages.specimens import DROP, RISE, SIZE, Specimen
from rastrum.training.lines.examples import UNKNOWN, Example, TrueLine


@dataclass(eq=False)
class Collage:
    width: float
    height: float
    specimen: Specimen
    random: Generator
    lines: list[TrueLine] = field(default_factory=list)
    column_borders: list[Array] | None = field(default_factory=list)
    row_borders: list[Array] | None = field(default_factory=list)
    wide_spaces: float = 0.1  # the share of spaces that are wide, which must not part a line where no column begins

    def __post_init__(self) -> None:
        self.light = np.full((round(self.height * SIZE), round(self.width * SIZE)), 255, np.uint8)
        self._rules = np.zeros_like(self.light)
        self.darkness = self.specimen.darkness

    def words(self, room: float, specimen: Specimen | None = None, most: int = 99) -> Grey | None:
        return (specimen or self.specimen).words(room, self.random, most, self.wide_spaces)

    def paste(
        self,
        ink: Grey | None,
        x: float,
        y: float,
        *,
        align: float = 0.0,
        scale: float = 1.0,
        degrees: float = 0.0,
        role: int = UNKNOWN,
        is_first: int = UNKNOWN,
        is_line: bool = True,
    ) -> float:
        """Paste a line so that the share `align` of it lies before (x, y). Return its width: 0 if it is left out."""
        if ink is None:
            return 0.0
        cos, sin, width = scale * np.cos(np.radians(degrees)), scale * np.sin(np.radians(degrees)), ink.shape[1]
        matrix = np.array([[cos, -sin, 0], [sin, cos, 0]])
        matrix[:, 2] = np.array([x, y]) * SIZE - matrix[:, :2] @ (align * width, RISE)
        baseline, limit = transform([(0, RISE), (width, RISE)], matrix), np.array(self.light.shape[::-1])
        if is_line and (baseline.min() < 0 or baseline[:, 1].min() < 0.4 * SIZE or (baseline >= limit).any()):
            return 0.0
        corners = transform([(0, 0), (width, 0), (0, RISE + DROP), (width, RISE + DROP)], matrix)
        low, high = corners.min(axis=0).clip(0, limit).astype(int), corners.max(axis=0).clip(0, limit).astype(int)
        if (high <= low).any():
            return 0.0
        matrix[:, 2] -= low
        window = self.light[low[1] : high[1], low[0] : high[0]]
        window[:] = cv2.multiply(window, 255 - cv2.warpAffine(ink, matrix, window.shape[::-1]), scale=1 / 255)
        if is_line:
            region = self.lines[-1].region + (is_first == 1) if self.lines else 0
            self.lines.append(TrueLine(resample(baseline, SIZE / 2), SIZE * scale, role, is_first, region))
        return width * scale / SIZE

    def join_last_lines(self) -> None:
        first, second = self.lines[-2:]
        self.lines[-2:] = [replace(second, baseline=np.vstack([first.baseline, second.baseline]))]

    def rule(self, points: ArrayLike, strength: float, width: int = 1) -> None:
        """Draw a rule; a strength of 1 is as dark as the writing."""
        fixed = (as_array(points) * SIZE * 16).astype(np.int32)
        cv2.polylines(self._rules, [fixed], False, 255 * min(0.9, strength * self.darkness), width, cv2.LINE_AA, 4)

    def dots(self, left: float, right: float, y: float, step: float, dash: float, strength: float, width: int) -> None:
        for x in np.arange(left, right, step):
            self.rule([(x, y), (x + dash, y)], strength, width)

    def example(self, paper: Grey, group: str) -> Example:
        random = self.random
        grain = cv2.GaussianBlur(random.standard_normal(self.light.shape, np.float32), (3, 3), 0.8)
        sheet = cv2.resize(paper, self.light.shape[::-1]) + grain * np.float32(random.uniform(1, 7))
        light = cv2.multiply(self.light, 255 - cv2.GaussianBlur(self._rules, (3, 3), 0.5), scale=1 / 255)
        columns, rows = (
            None if borders is None else [border * SIZE for border in borders]
            for borders in (self.column_borders, self.row_borders)
        )
        return Example(
            (sheet * light * np.float32(1 / 255)).clip(0, 255).astype(np.uint8),
            self.lines,
            SIZE,
            group,
            has_all_figures=True,
            column_borders=columns,
            row_borders=rows,
            right_to_left=self.specimen.right_to_left,
        )
