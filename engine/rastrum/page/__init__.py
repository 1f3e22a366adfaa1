"""The page model, its geometry, and edits as plain functions."""

from rastrum.page.model import (
    PERSON,
    Cell,
    Doubt,
    Element,
    Glyph,
    Line,
    Page,
    Point,
    Points,
    Region,
    ReviewState,
    Separator,
    Table,
    Tag,
    Word,
    new_id,
)

__all__ = [
    "PERSON",
    "Cell",
    "Doubt",
    "Element",
    "Glyph",
    "Line",
    "Page",
    "Point",
    "Points",
    "Region",
    "ReviewState",
    "Separator",
    "Table",
    "Tag",
    "Word",
    "new_id",
]
