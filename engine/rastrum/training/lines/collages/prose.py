"""Prose, verse and forms, in either direction, with notes, additions and page numbers."""

import numpy as np

from rastrum.detector.maps import Role
from rastrum.training.lines.collages.collage import Collage
from rastrum.training.lines.collages.specimens import Specimen


class ProseWriter:
    """Lays a page out from left to right, and mirrors the layout for a script that runs the other way."""

    def __init__(self, collage: Collage, second_hand: Specimen, figures: Specimen | None) -> None:
        self.collage, self.second_hand, self.figures = collage, second_hand, figures
        self.random = random = collage.random
        self.pitch = random.uniform(0.85, 1.15) if random.random() < 0.8 else random.uniform(1.2, 1.9)
        self.looseness = random.uniform(0, 1.2)
        collage.wide_spaces = random.choice([0.02, 0.02, 0.1, 0.15, 0.7])

    def fill(self) -> None:
        random, collage = self.random, self.collage
        # A tight scan leaves no margin, and its writing is not the facing page's for that.
        margins = [random.uniform(0.05, 0.7) if random.random() < 0.35 else random.uniform(1, 6) for _ in range(2)]
        left, right = margins[0], collage.width - margins[1]
        top, bottom = random.uniform(0.9, 4), collage.height - random.uniform(0.4, 4)
        count = int(random.choice([1, 1, 1, 2, 2, 3]))
        is_framed = random.random() < 0.25
        gutter = random.uniform(0.6, 1.2) if is_framed else random.uniform(0.9, 2.5)
        width = (right - left + gutter) / count - gutter
        style = random.choice(["prose", "prose", "prose", "verse", "verse", "stepped", "short"])
        for start in left + np.arange(count) * (width + gutter):
            self._column(start, width, top, bottom, style)
            if is_framed:
                box = [(start - 0.25, top - 1), (start + width + 0.25, top - 1), (start + width + 0.25, bottom + 0.4)]
                box += [(start - 0.25, bottom + 0.4), box[0]]
                collage.rule([(self._x(x), y) for x, y in box], random.uniform(0.2, 1.1))
        for start, room in ((0.2, left - 0.6), (right + 0.4, margins[1] - 0.6)):
            for y in np.arange(top + random.uniform(0, 5), bottom - 3, 7) if room > 1.8 else ():
                if random.random() < 0.4:
                    self._note(start, room, y)
        if top > 2 and self.figures and random.random() < 0.7:
            x = random.choice([random.uniform(0.8, left + 1), random.uniform(right - 1, collage.width - 0.8)])
            ink, y = collage.words(2, self.figures, 1), random.uniform(0.8, top - 0.9)
            self._paste(ink, x, y, 0.5, Role.NUMBER, True, random.uniform(0.7, 1.3), random.normal(0, 6))
        if top > 2.6 and style == "prose" and random.random() < 0.6:
            ink, y = collage.words(random.uniform(1.5, 0.4 * (right - left) + 2)), random.uniform(0.9, top - 1.6)
            x = (left + right) / 2 + random.normal(0, 0.7)
            self._paste(ink, x, y, 0.5, Role.RUNNING_TITLE, True, random.uniform(0.7, 1.2))
        if bottom < collage.height - 2 and random.random() < 0.5:
            degrees = random.uniform(-45, 0) * (collage.specimen.right_to_left and random.random() < 0.7)
            self._paste(collage.words(2.5), right - 1, bottom + 1.3, 0.5, Role.QUIRE_MARK, True, 0.9, degrees)

    def _x(self, x: float) -> float:
        return self.collage.width - x if self.collage.specimen.right_to_left else x

    def _paste(
        self,
        ink: np.ndarray | None,
        x: float,
        y: float,
        align: float,
        role: int,
        is_first: bool,
        scale: float = 1,
        degrees: float = 0,
    ) -> float:
        align = 1 - align if self.collage.specimen.right_to_left else align
        return self.collage.paste(
            ink, self._x(x), y, align=align, scale=scale, degrees=degrees, role=role, is_first=is_first
        )

    def _column(self, left: float, width: float, top: float, bottom: float, style: str) -> None:
        random, collage = self.random, self.collage
        additions, is_first, reached = random.choice([0, 0, 0.08, 0.2]), True, 0.0
        for y in np.arange(top, bottom, self.pitch):
            if random.random() < 0.05:
                continue
            start, share, align = 0.0, 1.0, 0.0
            if style == "stepped":
                start, share = reached if reached < 0.7 * width else 0.0, random.uniform(0.15, 0.4)
            elif style != "prose" or random.random() < 0.12:
                share = random.uniform(0.08, 0.5) if style == "short" else random.uniform(0.4, 1)
                start, align = (width / 2, 0.5) if random.random() < 0.1 else (0.0, 0.0)
            ink = collage.words(max(1.5, min(share * width, width - start * (1 - 2 * align))))
            x, degrees = (
                left + start + self.looseness * abs(random.normal(0, 0.1)),
                self.looseness * random.normal(0, 0.3),
            )
            used = self._paste(
                ink, x, y + self.looseness * random.normal(0, 0.04), align, Role.MAIN, is_first, 1, degrees
            )
            reached = start + used
            if used > 5 and not is_first and random.random() < additions:
                x, scale = left + random.uniform(0.05, 0.7) * used, random.uniform(0.5, 0.8)
                ink = collage.words(random.uniform(1.2, 5))
                self._paste(ink, x, y - 0.48 * self.pitch, 0, Role.MAIN, False, scale, random.normal(0, 2))
            is_first &= not used

    def _note(self, left: float, room: float, y: float) -> None:
        random, collage = self.random, self.collage
        hand, scale = self.second_hand if random.random() < 0.5 else None, random.uniform(0.55, 1.0)
        degrees = random.choice(
            [random.normal(0, 3), random.normal(0, 3), random.normal(0, 3), -90, 90, random.uniform(-70, 70)]
        )
        cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
        reach = min(6.0, room / (abs(cos) + 0.15))
        count = int(random.integers(1, 5 if abs(degrees) < 20 else 3))
        for row in range(count):
            offset = (row - (count - 1) / 2 + 0.2) * scale * 0.9
            ink = collage.words(reach * random.uniform(0.6, 1) / scale, hand)
            x = left + room / 2 - offset * sin * (-1 if collage.specimen.right_to_left else 1)
            self._paste(ink, x, y + 2 + offset * cos, 0.5, Role.MARGIN, row == 0, scale, degrees)


def fill_form(collage: Collage, printed: Specimen) -> None:
    """Printed labels and dotted rules, a few of which are written on."""
    random = collage.random
    left, right, pitch = random.uniform(0.5, 3), collage.width - random.uniform(0.5, 3), random.uniform(1.1, 2.2)
    step = random.uniform(0.1, 0.45)
    dash = random.choice([0.01, 0.03, 0.4 * step, step])
    strength, pen, scale = random.uniform(0.5, 1.6), int(random.choice([1, 2, 2, 3])), random.uniform(0.7, 1.1)
    for y in np.arange(random.uniform(1.5, 3), collage.height - 1, pitch):
        label = collage.words(random.uniform(2, 7), printed) if random.random() < 0.55 else None
        entry = collage.words(random.uniform(0.15, 0.6) * (right - left)) if random.random() < 0.45 else None
        gap = random.uniform(0.3, 0.9)
        start = left + collage.paste(label, left, y, scale=scale, role=Role.MAIN)
        collage.dots(start + 0.15, right, y + 0.03, step, dash, strength, pen)
        if collage.paste(entry, start + gap, y - random.uniform(0, 0.12), role=Role.MAIN) and start > left:
            collage.join_last_lines()
