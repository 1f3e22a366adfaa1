"""A page's elements one after another, and as rows of a table."""

from collections.abc import Iterator
from dataclasses import dataclass

from rastrum.collection import Entry
from rastrum.formats.markup.points import bounds, outline_of, points_text
from rastrum.page import Element, Line, Page, Region

LEVELS = ("region", "line", "word", "glyph")

COLUMNS = (
    *("image", "page", "state", "level", *LEVELS, "id", "parent", "type", "text"),
    *("left", "top", "width", "height", "outline", "baseline", "confidence", "made_by"),
)


@dataclass(frozen=True)
class NumberedElement:
    element: Element
    numbers: tuple[int, ...]  # of its region, line (through the page), word and glyph, from 1, as far as they go
    line: Line | None = None
    parent: str = ""

    @property
    def level(self) -> str:
        return LEVELS[len(self.numbers) - 1]

    @property
    def text(self) -> str:
        return text_of(self.element) if isinstance(self.element, Line) else self.element.text

    @property
    def kind(self) -> str:
        return self.element.kind if isinstance(self.element, Region | Line) else ""


def text_of(line: Line) -> str:
    """Return a line's text; some tools give it only word by word."""
    is_spelt_out = not line.text and all(word.text for word in line.words)
    return " ".join(word.text for word in line.words) if is_spelt_out else line.text


def elements_of(page: Page) -> Iterator[NumberedElement]:
    """Yield every element in reading order, each before its parts."""
    count = 0
    for region_number, region in enumerate(page.regions, 1):
        yield NumberedElement(region, (region_number,))
        for line in region.lines:
            count += 1
            yield NumberedElement(line, (region_number, count), line, region.id)
            for word_number, word in enumerate(line.words, 1):
                yield NumberedElement(word, (region_number, count, word_number), line, line.id)
                for number, glyph in enumerate(word.glyphs, 1):
                    yield NumberedElement(glyph, (region_number, count, word_number, number), line, word.id)


def rows_of(entry: Entry, page: Page) -> Iterator[list[object]]:
    for placed in elements_of(page):
        element = placed.element
        yield [
            *(entry.file_name, entry.index + 1, page.state.value, placed.level, *(*placed.numbers, "", "", "")[:4]),
            *(element.id, placed.parent, placed.kind, placed.text, *(box_of(element) or ("",) * 4)),
            points_text(element.outline),
            points_text(element.baseline) if isinstance(element, Line) else "",
            *(element.confidence, element.made_by),
        ]


def box_of(element: Element) -> tuple[int, ...]:
    """Return left, top, width and height; nothing for an element without a place."""
    if not (outline := outline_of(element)):
        return ()
    left, top, right, bottom = map(round, bounds(outline))
    return left, top, right - left, bottom - top
