"""Edits as plain functions from a page to a page. Undo is keeping the page from before.

An edit marks what it touches as a person's work and the page as corrected. One that has nothing to do, or is given ids
that are not on the page, returns the very page it was given. None needs the image: those are in `rastrum.editing`.
"""

from rastrum.page.edits.elements import delete, move, set_kind, set_outline, set_text
from rastrum.page.edits.lines import (
    add_line,
    confirm_lines,
    cut_lines,
    join_lines,
    reset_outlines,
    reverse_lines,
    set_baseline,
)
from rastrum.page.edits.merging import merge_fresh, merge_into_region
from rastrum.page.edits.order import order_lines, place_lines, place_regions
from rastrum.page.edits.regions import (
    add_region,
    cut_regions,
    join_regions,
    move_to_region,
    move_to_regions_behind,
    remove_regions,
)

__all__ = [
    "add_line",
    "add_region",
    "confirm_lines",
    "cut_lines",
    "cut_regions",
    "delete",
    "join_lines",
    "join_regions",
    "merge_fresh",
    "merge_into_region",
    "move",
    "move_to_region",
    "move_to_regions_behind",
    "order_lines",
    "place_lines",
    "place_regions",
    "remove_regions",
    "reset_outlines",
    "reverse_lines",
    "set_baseline",
    "set_kind",
    "set_outline",
    "set_text",
]
