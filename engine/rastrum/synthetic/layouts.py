"""Where the writing goes on a page: prose, verse, tables, lists and title pages."""

from dataclasses import dataclass, replace

import numpy as np

from rastrum.page import Line
from rastrum.synthetic.fonts import PRINT, pick_font
from rastrum.synthetic.hands import Hand, random_hand
from rastrum.synthetic.marks import draw_sketch
from rastrum.synthetic.prose import choose, random_figure, random_name, random_word
from rastrum.synthetic.recipes import Recipe
from rastrum.synthetic.sheets import Sheet

INKS = [(28, 26, 30), (52, 38, 28), (84, 54, 30), (30, 38, 92), (66, 64, 66)]
RED = (165, 45, 35)


@dataclass(frozen=True)
class WritingArea:
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left


class SheetWriter:
    """Fills the pages of one sheet after a recipe."""

    def __init__(self, sheet: Sheet, recipe: Recipe) -> None:
        self.sheet, self.recipe, self.rng = sheet, recipe, sheet.rng
        self.spacing = recipe.spacing
        font = recipe.font or pick_font(self.rng)
        self.hand = self._hand(font, recipe.x_height, recipe.wobble)
        self.second_hand = self._hand(pick_font(self.rng), min(recipe.x_height, 0.3), max(recipe.wobble, 0.5))
        self._printed = font in PRINT
        self._drawings_left = recipe.drawings

    def fill(self, page: WritingArea) -> None:
        rng, recipe, spacing = self.rng, self.recipe, self.spacing
        inset = page.width * rng.uniform(0.035, 0.11, 2)
        left = page.left + max(inset[0], 1.9 * spacing * recipe.punch_holes)
        # Baselines fall on whole multiples of the spacing, where the ruling is.
        top = np.ceil(page.top / spacing + rng.uniform(1.7, 2.8)) * spacing
        frame = WritingArea(left, top, page.right - inset[1], page.bottom - spacing * rng.uniform(1.2, 3))
        if recipe.layout == "blank":
            return
        if recipe.page_number:
            side = float(rng.choice([0, 0.5, 1, 1]))
            start = frame.left + side * frame.width, top - rng.uniform(1.0, 1.2) * spacing
            number = self.sheet.write(self.hand, [str(rng.integers(1, 400))], start, align=side)
            self.sheet.add_region(number, "page-number")
        if recipe.heading:
            self.sheet.add_region(self._centred(frame, top + 0.5 * spacing, rng.uniform(1.2, 1.9)), "heading")
            frame = replace(frame, top=top + 2 * spacing)
        margin = None
        if recipe.margin_notes:
            margin, frame = self._split_margin(frame)
        gutter = recipe.gutter * spacing
        width = (frame.width + gutter) / recipe.columns
        fill = {"table": self._table, "list": self._list, "title": self._title}.get(recipe.layout, self._prose)
        for column in range(recipe.columns):
            left = frame.left + column * width
            fill(replace(frame, left=left, right=left + width - gutter))
            if column and recipe.ruling == "lines":
                self._rule((left - gutter / 2, frame.top - spacing), (left - gutter / 2, frame.bottom))
        if margin:
            self._margin_notes(margin)

    def _hand(self, font: str, x_height: float, wobble: float) -> Hand:
        hand = random_hand(self.rng, font, x_height * self.spacing, wobble)
        return replace(hand, colour=INKS[0 if font in PRINT else self.rng.integers(len(INKS))])

    def _words(self, hand: Hand, room: float, language: str | None = None) -> list[str]:
        words: list[str] = []
        room += hand.space * hand.size
        for _ in range(3):  # a word that does not fit may be followed by a shorter one
            while len(words) < 40:
                word = random_word(self.rng, language or self.recipe.language)
                if hand.width(word) > room:
                    break
                words.append(word)
                room -= hand.width(word)
        return words

    def _line(self, hand: Hand, words: list[str], x: float, y: float, room: float, align: float = 0) -> list[Line]:
        rng, loose = self.rng, hand.wobble * (0.35 if self.recipe.ruling else 1.0)
        start = x + loose * rng.normal(0, 0.07) * self.spacing, y + loose * rng.normal(0, 0.045) * self.spacing
        degrees = loose * rng.normal(0, 1) * min(1.2, 6 * self.spacing / max(room, 1))
        sag = loose * rng.normal(0.1, 0.3) * min(1.0, room / (15 * self.spacing))
        return self.sheet.write(hand, words, start, degrees, align=align, room=room, justify=self._printed, sag=sag)

    def _rule(self, start: tuple[float, float], end: tuple[float, float]) -> None:
        self.sheet.stroke([start, end], self.hand.colour, self.rng.uniform(0.7, 1.6))

    def _centred(self, frame: WritingArea, y: float, size: float) -> list[Line]:
        hand = self.hand.scaled(size)
        hand = replace(hand, colour=RED) if self.rng.random() < 0.2 else hand
        words = [random_name(self.rng, self.recipe.language)]
        words += self._words(hand, frame.width * self.rng.uniform(0.05, 0.5))
        if self._printed and self.rng.random() < 0.5:
            words, hand = [word.upper() for word in words], replace(hand, tracking=self.rng.uniform(0, 0.4))
        middle = frame.left + frame.width / 2
        if self.rng.random() < 0.3:
            half = min(sum(map(hand.width, words)), frame.width) / 2
            self._rule((middle - half, y + 0.3 * self.spacing), (middle + half, y + 0.3 * self.spacing))
        return self.sheet.write(hand, words, (middle, y), align=0.5, room=frame.width)

    def _prose(self, frame: WritingArea) -> None:
        rng, spacing, verse = self.rng, self.spacing, self.recipe.layout == "verse"
        y, gap, indent = frame.top, int(verse or rng.random() < 0.4), rng.uniform(0, 1.6) * spacing * (not verse)
        rows = max(1.0, (frame.bottom - frame.top) / spacing)
        block: list[Line] = []
        while y < frame.bottom:
            count = min(int(rng.integers(3, 10)), int((frame.bottom - y) / spacing) + 1)
            beside = 0.0
            if self._drawings_left and count >= 4:
                self._drawings_left -= 1
                beside = min(0.45 * frame.width, count * spacing)
                corner = frame.right - beside + 0.4 * spacing, y - 0.4 * spacing
                draw_sketch(self.sheet, corner, (beside - 0.4 * spacing, (count - 1) * spacing), self.hand.colour)
            for row in range(count):
                left = frame.left + indent * (row == 0)
                room = frame.right - beside - left
                share = rng.uniform(0.5, 0.95) if verse else rng.uniform(0.15, 1) if row == count - 1 else 1
                if row and share == 1 and rng.random() < self.recipe.additions / rows * 1.5:
                    block += self._addition(left + rng.uniform(0.05, 0.6) * room, y, 0.35 * room)
                block += self._line(self.hand, self._words(self.hand, room * share), left, y, room)
                y += spacing
            if gap:
                self.sheet.add_region(block)
                block, y = [], y + spacing
        self.sheet.add_region(block)

    def _addition(self, x: float, y: float, room: float) -> list[Line]:
        hand, step = self.hand.scaled(0.68), 0.13 * self.spacing
        words = self._words(hand, room * self.rng.uniform(0.4, 1))
        self.sheet.stroke([(x, y + 2 * step), (x + step, y), (x + 2 * step, y + 2 * step)], hand.colour)
        return self.sheet.write(hand, words, (x, y - 0.52 * self.spacing), self.rng.normal(0, 0.8))

    def _split_margin(self, frame: WritingArea) -> tuple[WritingArea, WritingArea]:
        width, gap = frame.width * self.rng.uniform(0.15, 0.23), self.spacing * self.rng.uniform(0.5, 1.0)
        if self.rng.random() < 0.7:
            return replace(frame, right=frame.left + width), replace(frame, left=frame.left + width + gap)
        return replace(frame, left=frame.right - width), replace(frame, right=frame.right - width - gap)

    def _margin_notes(self, frame: WritingArea) -> None:
        rng, count = self.rng, self.recipe.margin_notes
        hand = (self.hand if rng.random() < 0.5 else self.second_hand).scaled(rng.uniform(0.72, 0.95))
        language = self.recipe.language if hand.font is self.hand.font else "latin"
        slot, step = (frame.bottom - frame.top) / count, self.spacing * rng.uniform(0.7, 0.9)
        for note in range(count):
            y = frame.top + slot * (note + rng.uniform(0, 0.35))
            if rng.random() < 0.12:
                start = frame.left + frame.width / 2, y + 0.55 * slot
                lines = self.sheet.write(hand, self._words(hand, 0.55 * slot, language), start, -90)
            else:
                rows = range(min(int(rng.integers(1, 6)), max(1, int(0.6 * slot / step))))
                texts = [self._words(hand, frame.width, language) for _ in rows]
                lines = [
                    line
                    for row in rows
                    for line in self._line(hand, texts[row], frame.left, y + row * step, frame.width)
                ]
            self.sheet.add_region(lines, "marginalia")

    def _table(self, frame: WritingArea) -> None:
        """A header, and rows of one to three lines."""
        rng, spacing, ruled = self.rng, self.spacing, bool(self.recipe.ruling)
        count = int(np.clip(frame.width / spacing / rng.uniform(2.8, 5.5), 2, 9))
        styles = [int(rng.integers(5)) if rng.random() < 0.55 else -1 for _ in range(count)]  # -1 for words
        shares = np.array([rng.uniform(1.6, 3.2) if style < 0 else 0.75 if style == 0 else 1.2 for style in styles])
        edges = frame.left + np.r_[0, np.cumsum(shares)] / shares.sum() * frame.width
        depth = int(rng.choice([1, 1, 1, 2, 3]))  # lines to a row
        last = frame.top + (frame.bottom - frame.top) * min(1.0, rng.uniform(0.55, 1.5))
        rows = np.arange(frame.top + spacing, last - (depth - 1) * spacing, depth * spacing)
        header = self._hand(pick_font(rng, PRINT), 0.27, 0) if rng.random() < 0.5 else self.hand
        pad = spacing * (rng.uniform(0.12, 0.3) if ruled else rng.uniform(0.35, 0.55))
        lines: list[Line] = []
        for style, left, right in zip(styles, edges[:-1] + pad, edges[1:] - pad, strict=True):
            room, filled = right - left, min(1.0, rng.uniform(0.4, 1.7))
            align = float(rng.choice([0.5, 1, 1, 0])) if style >= 0 else 0.0
            lines += self.sheet.write(header, self._words(header, room)[:2], (left + room / 2, frame.top), align=0.5)
            for y in rows[rng.random(len(rows)) < filled]:
                for row in range(1 if style >= 0 else rng.integers(1, depth + 1)):
                    words = self._cell(style, room)
                    lines += self._line(self.hand, words, left + align * room, y + row * spacing, room, align)
        top, drop = frame.top - 0.8 * spacing, (rng.uniform(0.08, 0.3) if ruled else 0.25) * spacing
        self.sheet.add_table(lines, edges, np.r_[top, frame.top + drop, rows + (depth - 1) * spacing + drop])
        if ruled:
            for x in edges:
                self._rule((x, top), (x, frame.bottom + drop))
            for y in [top, frame.top + drop, *(rows + (depth - 1) * spacing + drop if rng.random() < 0.6 else [])]:
                self._rule((frame.left, y), (frame.right, y))

    def _cell(self, style: int, room: float) -> list[str]:
        if style >= 0:
            figure = random_figure(self.rng, style)
            return [figure if self.hand.width(figure) < 1.3 * room else random_figure(self.rng, 0)]
        name = random_name(self.rng, self.recipe.language)
        left = room * self.rng.uniform(0.4, 1) - self.hand.width(name)
        if self.hand.width(name) > 1.2 * room or self.rng.random() < 0.08:
            return [choose(self.rng, ["id.", "do", "it."])]
        return [name, *self._words(self.hand, left)]

    def _list(self, frame: WritingArea) -> None:
        """Entries with their figures in a column, as in an account or an index."""
        rng, spacing, hand = self.rng, self.spacing, self.hand
        style, leaders, numbered = int(rng.choice([0, 2, 2, 4])), rng.random() < 0.35, rng.random() < 0.4
        column = hand.width("00" if style == 0 else "000.00") + 0.7 * spacing
        entries: list[Line] = []
        figures: list[Line] = []
        for number, y in enumerate(np.arange(frame.top, frame.bottom, spacing), 1):
            if rng.random() < 0.08:
                continue
            room = frame.width - column
            words = [f"{number}."] * numbered + [random_name(rng, self.recipe.language)]
            words += self._words(hand, room * rng.uniform(0.3, 1) - sum(map(hand.width, words)))
            entries += self._line(hand, words, frame.left, y, room)
            if rng.random() < 0.88:
                figures += self._line(hand, [random_figure(rng, style)], frame.right, y, 2 * column, 1)
                start = frame.left + sum(map(hand.width, words)) + 0.3 * spacing
                for x in np.arange(start, frame.left + room, 0.4 * spacing) if leaders else ():
                    self.sheet.stroke([(x, y - 1), (x + 1 + 2 * hand.wobble, y - 1)], hand.colour, 1.6)
        self.sheet.add_region(entries)
        self.sheet.add_region(figures)
        if self.recipe.ruling:
            x = frame.right - column + 0.45 * spacing
            self._rule((x, frame.top - spacing), (x, frame.bottom))

    def _title(self, frame: WritingArea) -> None:
        y = frame.top + self.rng.uniform(1, 5) * self.spacing
        while y < frame.bottom - self.spacing:
            size = self.rng.uniform(0.9, 2.4)
            self.sheet.add_region(self._centred(frame, y, size), "heading")
            y += self.spacing * (2.2 + self.rng.exponential(1.5))
