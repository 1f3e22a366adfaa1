"""What is known about a page. Everything is immutable, so undo is keeping the page from before.

Coordinates are pixels of the upright, full-size image. Children are in reading order.
"""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from itertools import chain

Point = tuple[float, float]
Points = tuple[Point, ...]

PERSON = "person"


def new_id(prefix: str) -> str:
    """Return an XML id that clashes with none in any file."""
    return f"{prefix}_{secrets.token_hex(5)}"


class ReviewState(StrEnum):
    NEW = "new"
    SEGMENTED = "segmented"
    CORRECTED = "corrected"
    APPROVED = "approved"


@dataclass(frozen=True, kw_only=True)
class Element:
    """What regions, lines, words and glyphs have in common."""

    id: str = ""
    outline: Points = ()
    text: str = ""
    made_by: str = ""  # PERSON once a person made or changed it, else a method's name; empty from other tools
    confidence: float | None = None  # 0 to 1, that the element is right as it stands


@dataclass(frozen=True, kw_only=True)
class Glyph(Element):
    """One character: the part of a word between two cuts."""


@dataclass(frozen=True, kw_only=True)
class Word(Element):
    glyphs: tuple[Glyph, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Tag:
    """A marked stretch of a line's text, such as a name or an abbreviation."""

    name: str  # as Transkribus spells it: "person", "abbrev", "textStyle", or a user's own
    offset: int  # in code points of the text
    length: int
    attributes: tuple[tuple[str, str], ...] = ()  # such as ("expansion", "dominus")


@dataclass(frozen=True, kw_only=True)
class Line(Element):
    """A line of writing. Walking along its baseline, the letters stand on the left (above, on an upright page)."""

    baseline: Points = ()
    words: tuple[Word, ...] = ()
    kind: str = ""
    outline_shaped: bool = False  # a person shaped the outline, so it no longer follows the baseline
    right_to_left: bool | None = None  # None follows its region
    tags: tuple[Tag, ...] = ()
    note: str = ""  # a person's remark on the line
    # For a line without a baseline: the degrees by which its file says to turn it clockwise. Read, and never saved.
    orientation: float = field(default=0.0, compare=False)


@dataclass(frozen=True, kw_only=True)
class Cell:
    """A region's place in a table. Rows and columns count from 0."""

    table: str  # the table's id
    row: int
    column: int
    row_span: int = 1
    column_span: int = 1
    header: bool = False


@dataclass(frozen=True, kw_only=True)
class Region(Element):
    """A block of lines, a table's cell, or a zone without lines such as a stamp or a picture."""

    lines: tuple[Line, ...] = ()
    kind: str = ""
    kind_by: str = ""  # the method that gave the type, which segmenting again may replace; else PERSON or empty
    kind_confidence: float | None = None  # 0 to 1, that a method's type is right
    right_to_left: bool | None = None  # None follows the page
    cell: Cell | None = None


@dataclass(frozen=True, kw_only=True)
class Separator:
    """A border between two rows, from left to right, or between two columns, from top to bottom."""

    points: Points
    confidence: float | None = None  # 0 to 1, that it belongs here


@dataclass(frozen=True, kw_only=True)
class Table(Element):
    """A grid. Its cells are the page's regions whose `cell` names it, and stand together in reading order."""

    # With the outer borders, so one more than there are rows or columns. Empty where a file gave only the cells.
    row_separators: tuple[Separator, ...] = ()
    column_separators: tuple[Separator, ...] = ()
    column_names: tuple[str, ...] = ()
    by_column: bool = False  # read column by column, and not row by row


@dataclass(frozen=True, kw_only=True)
class Doubt:
    """A place where a line may be missing."""

    baseline: Points
    likelihood: float  # 0 to 1, that a line belongs here


@dataclass(frozen=True, kw_only=True)
class Page:
    image_name: str
    width: int
    height: int
    regions: tuple[Region, ...] = ()
    tables: tuple[Table, ...] = ()
    state: ReviewState = ReviewState.NEW
    doubts: tuple[Doubt, ...] = ()
    rejected: tuple[Points, ...] = ()  # baselines that a person deleted; segmenting again leaves them out
    right_to_left: bool = False
    ordered_by_person: bool = False
    notes: Mapping[str, str] = field(default_factory=dict, hash=False)  # small facts that are saved with the page
    warnings: tuple[str, ...] = field(default=(), compare=False)  # what is odd in its file, such as a broken grid
    # The file as it was read, so that saving keeps all that this model leaves out.
    source: bytes | None = field(default=None, compare=False, repr=False)

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(chain.from_iterable(region.lines for region in self.regions))

    @cached_property
    def words(self) -> tuple[Word, ...]:
        return tuple(word for line in self.lines for word in line.words)
