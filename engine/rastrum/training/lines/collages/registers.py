"""Registers: ruled or not, with entries of one line or many, ditto marks, empty cells and a header."""

from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.detector.maps import Role
from rastrum.training.lines.collages.collage import Collage
from rastrum.training.lines.collages.signs import sign
from rastrum.training.lines.collages.specimens import SIZE, Specimen


@dataclass(frozen=True)
class _Column:
    left: float
    right: float
    depth: float  # the share of an entry's lines that it usually takes
    filled: float  # the share of its cells that hold anything
    signs: float  # the share that hold a ditto mark or a dash
    align: float
    drop: float  # where a short text stands in a tall cell: 0 at the top, 1 at the bottom
    figures: Specimen | None
    underlined: float = 0.0  # the share of its lines, by strokes that part no rows


class RegisterWriter:
    def __init__(self, collage: Collage, printed: Specimen | None, figures: Specimen | None) -> None:
        self.collage, self.printed, self.figures = collage, printed, figures
        self.random = random = collage.random
        self.column_rule = self._strength(0.82)
        self.row_rule = self._strength(0.5 if self.column_rule else 0.15)
        self.pitch = random.uniform(0.75, 1.25)
        self.depth = int(random.choice([1, 1, 2, 2, 3, 3, 4, 5, 7, 10]))
        # An index or an account: names and figures in turn, one line to a row, in a hand as even as prose.
        self.is_index = random.random() < 0.18
        if self.is_index:
            self.depth, self.row_rule = 1, self.row_rule * (random.random() < 0.4)
        self.pad = random.uniform(-0.1, 0.22) if self.column_rule else random.uniform(0.2, 0.6)
        self.pen = int(random.choice([1, 1, 2]))
        self.slope, self.looseness = random.normal(-1.2, 2), random.uniform(0.3, 1.8)
        self.fold = random.uniform(0.3, 0.7) * collage.width if random.random() < 0.4 else np.inf
        self.step = random.normal(0, 0.3)  # by which the right page stands lower
        self.overrun = random.choice([1.02, 1.08, 1.2]) if self.column_rule else 1.02
        self.is_crowded = (
            random.random() < 0.55 and not self.is_index
        )  # words are drawn out or squeezed to fill their cells
        self.has_notes = random.random() < 0.2 and self.depth > 1
        collage.wide_spaces = 0.06

    def fill(self) -> None:
        random, collage = self.random, self.collage
        columns = self._columns()
        top = random.uniform(1.2, 3.5) if random.random() < 0.6 else -random.uniform(0, 2)
        bottom = collage.height - random.uniform(-3, 2)
        if random.random() < 0.4:
            self._guide_lines()
        if top > 0:
            self._title(columns, top)
        level = self._header(columns, top) if top > 0 and random.random() < (0.4 if self.is_index else 0.8) else top
        gap = random.uniform(0, 0.5) if random.random() < (0.7 if self.row_rule else 0.4) else random.uniform(0.4, 1.6)
        gap *= 0.15 if self.is_index else 1
        is_even = self.row_rule and random.random() < 0.5
        last = bottom if random.random() < 0.85 else random.uniform(0.4, 1) * bottom
        while level < last - self.pitch:
            self._row_border(columns, level, self.row_rule * (random.random() < 0.95))
            if (self.depth > 1 or self.is_index) and random.random() < 0.05:
                level += self._heading(columns, level)
                continue
            depth = int(random.integers((self.depth + 1) // 2, self.depth + 1)) + (random.random() < 0.08)
            used = max(self._cell(column, level, depth, gap) for column in columns)
            if self.has_notes and random.random() < 0.25 and len(columns) > 3:
                used += self._note(columns, level + (used + 0.7) * self.pitch)
            level += max(used, self.depth if is_even else 1) * self.pitch + gap * (
                1 if is_even else random.uniform(0.5, 1.5)
            )
        self._row_border(columns, level, self.row_rule)
        while is_even and level + self.depth * self.pitch + gap < bottom:
            level += self.depth * self.pitch + gap
            self._row_border(columns, level, self.row_rule)
        self._column_borders(columns, top, max(bottom, level) if self.column_rule else level)

    def _strength(self, share: float) -> float:
        return float(np.exp(self.random.uniform(np.log(0.15), np.log(1.5)))) if self.random.random() < share else 0.0

    def _columns(self) -> list[_Column]:
        random = self.random
        columns: list[_Column] = []
        left, end = random.uniform(0.3, 2.5), self.collage.width - random.uniform(0.2, 2)
        if random.random() < 0.3:  # a few columns on a single leaf, with margins
            left, self.fold = random.uniform(1.5, 7), np.inf
            end = min(end, left + random.uniform(12, 21))
        narrow, widest, drop = (
            random.choice([0.1, 0.25, 0.6]),
            random.choice([4, 5, 6, 8, 16]),
            random.choice([0, 0, 0.2, 0.5]),
        )
        has_signs = random.random() < 0.6
        pattern = [
            random.uniform(5, 11),
            *random.uniform(2.5, 6, random.choice([0, 0, 1, 2])),
            random.uniform(1.3, 2.3),
        ]
        while left < end - 1.2:
            width = 2 * max(self.pad, 0) + (
                random.uniform(1, 2.4) if random.random() < narrow else random.uniform(2.4, widest)
            )
            if self.is_index:
                width = 2 * max(self.pad, 0) + pattern[len(columns) % len(pattern)]
            width, is_narrow = min(width, end - left), width < 2.8
            if left < self.fold < left + width + 1.2:
                width = max(self.fold - left - 0.3, 1.2)
            columns.append(
                _Column(
                    left,
                    left + width,
                    depth=random.uniform(0, 0.4) if is_narrow or random.random() < 0.3 else random.uniform(0.6, 1.2),
                    filled=1.0 if self.is_index else min(1.0, random.uniform(0.1, 4)),
                    signs=random.uniform(0.1, 0.9) if has_signs and width < 6 and random.random() < 0.4 else 0.0,
                    align=random.choice([0, 0.5, 0.5, 1]) if is_narrow else random.choice([0, 0, 0, 0.5]),
                    drop=random.choice([drop, drop, drop, drop, 0.4, 1.0 * (random.random() < 0.3)]),
                    figures=self.figures if is_narrow and (self.is_index or random.random() < 0.5) else None,
                    underlined=random.uniform(0.2, 0.7) if random.random() < 0.1 else 0.0,
                )
            )
            left += width + (random.uniform(0.6, 2.5) if left < self.fold < left + width + 1.2 else 0)
        return columns

    def _lower(self, x: float) -> float:
        return self.step * (x > self.fold)

    def _cell(self, column: _Column, top: float, depth: int, gap: float) -> int:
        """Write a cell, and return how many lines deep it reaches."""
        random, collage = self.random, self.collage
        if random.random() > column.filled:
            return 0
        is_sign = random.random() < column.signs
        count = 1 if is_sign else int(np.clip(round(depth * column.depth * random.uniform(0.6, 1.25)), 1, depth))
        # A long text is written smaller, to fit, and a short one may be spread over its cell.
        scale = random.uniform(0.6, 0.9) if count > 1 and random.random() < 0.15 else random.uniform(0.92, 1.1)
        spread = min(random.uniform(1.1, 1.6), depth / count) if count > 1 and random.random() < 0.15 else 1.0
        skipped, room = column.drop * (depth - count * spread), column.right - column.left - 2 * self.pad
        y = top + self._lower(column.left) + (0.72 + skipped) * self.pitch + 0.45 * min(gap, 0.9)
        y += self.looseness * random.normal(0.03, 0.09)
        is_first = True
        ink: Grey | None
        for row in range(int(count / min(scale + 0.08, 1))):
            own_room = room * random.uniform(0.5 if row == count - 1 else 0.85, self.overrun) / scale
            if is_sign or (row and random.random() < 0.25 * column.signs):
                ink, align = sign(collage, room), 0.5
            else:
                ink, align = self._words(column, own_room), column.align
            x = column.left + self.pad + align * room + self.looseness * random.normal(0, 0.07)
            degrees = (self.slope + self.looseness * random.normal(0, 1)) * min(1, 4 / room)
            width = collage.paste(
                ink, x, y, align=align, scale=scale, degrees=degrees, role=Role.CELL, is_first=is_first
            )
            if width:
                if not is_sign and random.random() < column.underlined:
                    along = np.array([-align, 1 - align]) * width
                    stroke = np.column_stack([x + along, y + 0.15 + along * np.radians(degrees)])
                    collage.rule(stroke, random.uniform(0.6, 1.2), self.pen)
                is_first = False
                y += self.pitch * spread * min(scale, 1) * random.uniform(0.93, 1.07)
        return int(np.ceil(count * spread + skipped - 1e-6))

    def _words(self, column: _Column, room: float) -> Grey | None:
        """In a column of ditto marks, some stand for only a part of the line."""
        collage, most = self.collage, 1 if column.figures else 99
        if room < 2.5 or self.random.random() > 0.5 * column.signs:
            if column.figures or not self.is_crowded:
                return collage.words(room, column.figures, most)
            ink = collage.words(1.3 * room)
            if ink is None:
                return None
            return cv2.resize(ink, (max(2, round(min(room * SIZE, 1.4 * ink.shape[1]))), len(ink)))
        word = collage.words(0.5 * room, column.figures, most)
        if word is None:
            return None
        space = np.zeros((len(word), round(SIZE * min(0.12 * room, 1) * self.random.uniform(0.6, 1.6))), np.uint8)
        return np.hstack([word, space, sign(collage, 0.35 * room)][:: self.random.choice([1, 1, -1])])

    def _note(self, columns: list[_Column], y: float) -> int:
        """A later remark under an entry, which heeds no columns. Return how many lines it takes."""
        random, scale = self.random, self.random.uniform(0.7, 1)
        x = columns[random.integers(len(columns) - 2)].left + 0.2
        ink = self.collage.words(min(random.uniform(5, 12), (self.fold - x) if x < self.fold else np.inf))
        return bool(self.collage.paste(ink, x, y + self._lower(x), scale=scale, role=Role.CELL))

    def _header(self, columns: list[_Column], top: float) -> float:
        random, collage = self.random, self.collage
        specimen = self.printed if random.random() < 0.55 else None
        scale = random.uniform(0.5 if specimen else 0.65, 1.0)
        most = int(random.integers(1, int(4.5 / scale) + 1))
        height, strength = (most + 0.7) * scale, max(self.column_rule, self.row_rule)
        is_spread = random.random() < 0.5
        for column in columns:
            count, is_first = int(random.integers(1, most + 1)), True
            step = min(1.8, (most - 1) / (count - 1)) if is_spread and count > 1 else 1
            rows = (most + 1) / 2 + (np.arange(count) - (count - 1) / 2) * step
            for y in top + self._lower(column.left) + rows * scale:
                ink = collage.words((column.right - column.left - 0.25) / scale, specimen, 3)
                middle = (column.left + column.right) / 2
                is_first &= not collage.paste(
                    ink, middle, y, align=0.5, scale=scale, role=Role.HEADER_CELL, is_first=is_first
                )
        self._row_border(columns, top, strength)
        self._row_border(columns, top + height, strength)
        if random.random() < 0.4:
            collage.rule([(columns[0].left, top + height - 0.12), (columns[-1].right, top + height - 0.12)], strength)
        return top + height

    def _title(self, columns: list[_Column], top: float) -> None:
        random, collage = self.random, self.collage
        if random.random() < 0.6:
            ink, scale = (
                collage.words(random.uniform(2, 7), self.printed if random.random() < 0.5 else None),
                random.uniform(1, 1.8),
            )
            collage.paste(
                ink,
                random.uniform(0.3, 0.7) * collage.width,
                top - 0.4,
                align=0.5,
                scale=scale,
                role=Role.RUNNING_TITLE,
                is_first=True,
            )
        if self.figures and random.random() < 0.6:
            side = int(random.integers(2))
            x = (columns[0].left, columns[-1].right)[side]
            collage.paste(
                collage.words(2, self.figures, 1),
                x,
                top - random.uniform(0.3, 1),
                align=side,
                role=Role.NUMBER,
                is_first=True,
            )

    def _heading(self, columns: list[_Column], top: float) -> float:
        """A year or a remark across the columns, as a row of its own."""
        random, scale = self.random, self.random.uniform(1, 1.7)
        x, room = random.uniform(0.3, 0.7) * (columns[0].left + columns[-1].right), random.uniform(2, 9)
        if self.is_index:
            x, room, scale = (columns[0].left + columns[0].right) / 2, 2.5, 0.8
        ink = self.collage.words(room)
        self.collage.paste(ink, x, top + scale, align=0.5, scale=scale, role=Role.CELL, is_first=True)
        return scale + 0.5

    def _guide_lines(self) -> None:
        """The faint ruling of the paper, which parts no rows."""
        strength, step = self.random.uniform(0.08, 0.3), self.pitch * self.random.choice([1, 1, 1.3])
        for y in np.arange(self.random.random(), self.collage.height, step):
            self.collage.rule([(0, y), (self.collage.width, y)], strength)

    def _row_border(self, columns: list[_Column], level: float, strength: float) -> None:
        assert self.collage.row_borders is not None
        for is_right in (False, True):
            if page := [column for column in columns if (column.left > self.fold) == is_right]:
                y = level + self.step * is_right + self.random.normal(0, 0.04 * self.looseness, 2)
                border = np.column_stack([[page[0].left, page[-1].right], y])
                self.collage.row_borders.append(border)
                if strength:
                    self.collage.rule(border, strength * self.random.uniform(0.7, 1.2), self.pen)

    def _column_borders(self, columns: list[_Column], top: float, bottom: float) -> None:
        random, collage = self.random, self.collage
        assert collage.column_borders is not None
        for x in sorted({round(x, 3) for column in columns for x in (column.left, column.right)}):
            border: Array = np.array([(x, top), (x + random.normal(0, 0.05), bottom)])
            collage.column_borders.append(border)
            if self.column_rule and random.random() < 0.95:
                collage.rule(border, self.column_rule * random.uniform(0.7, 1.2), self.pen)
                if random.random() < 0.1:
                    collage.rule(border + np.array([0.13, 0]), self.column_rule)
        for before, after in pairwise(columns):
            if after.left > before.right + 0.1:
                x = (before.right + after.left) / 2
                collage.rule([(x, 0), (x, collage.height)], random.uniform(0.3, 1.2), int(random.integers(2, 7)))
