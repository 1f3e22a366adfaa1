"""What is known about a page. Everything is immutable, so undo is keeping the page from before.

Coordinates are pixels of the upright, full-size image. Children are in reading order.
"""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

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
class Line(Element):
    """A line of writing. Walking along its baseline, the letters stand on the left (above, on an upright page)."""

    baseline: Points = ()
    words: tuple[Word, ...] = ()
    kind: str = ""
    outline_shaped: bool = False  # a person shaped the outline, so it no longer follows the baseline


@dataclass(frozen=True, kw_only=True)
class Region(Element):
    lines: tuple[Line, ...] = ()
    kind: str = ""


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
    state: ReviewState = ReviewState.NEW
    doubts: tuple[Doubt, ...] = ()
    rejected: tuple[Points, ...] = ()  # baselines that a person deleted; segmenting again leaves them out
    right_to_left: bool = False
    ordered_by_person: bool = False
    notes: Mapping[str, str] = field(default_factory=dict, hash=False)  # small facts that are saved with the page
    # The file as it was read, so that saving keeps all that this model leaves out.
    source: bytes | None = field(default=None, compare=False, repr=False)

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(line for region in self.regions for line in region.lines)

    @cached_property
    def words(self) -> tuple[Word, ...]:
        return tuple(word for line in self.lines for word in line.words)
