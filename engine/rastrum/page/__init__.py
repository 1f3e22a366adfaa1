"""The page model, its geometry, and edits as plain functions."""

from rastrum.page.model import (
    PERSON,
    Doubt,
    Element,
    Glyph,
    Line,
    Page,
    Point,
    Points,
    Region,
    ReviewState,
    Word,
    new_id,
)

__all__ = [
    "PERSON",
    "Doubt",
    "Element",
    "Glyph",
    "Line",
    "Page",
    "Point",
    "Points",
    "Region",
    "ReviewState",
    "Word",
    "new_id",
]
