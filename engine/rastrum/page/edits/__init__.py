"""Edits as plain functions from a page to a page. Undo is keeping the page from before.

An edit marks what it touches as a person's work and the page as corrected. One that has nothing to do, or is given ids
that are not on the page, returns the very page it was given. None needs the image: those are in `rastrum.editing`.
"""

from rastrum.page.edits.cuts import add_cut, move_cut, remove_cut
from rastrum.page.edits.doubts import accept_doubt, dismiss_doubt
from rastrum.page.edits.elements import confirm_kinds, delete, move, set_direction, set_kind, set_outline, set_text
from rastrum.page.edits.lines import (
    add_line,
    confirm_lines,
    cut_lines,
    erase_lines,
    join_lines,
    reset_outlines,
    reverse_lines,
    set_baseline,
)
from rastrum.page.edits.merging import merge_fresh, merge_into_region
from rastrum.page.edits.order import order_lines, place_lines, place_regions
from rastrum.page.edits.pasting import lay_text, pair_with_lines
from rastrum.page.edits.points import Handle, add_point, delete_points, move_corner, move_points, redraw_outline
from rastrum.page.edits.regions import (
    add_region,
    cut_across,
    cut_regions,
    join_regions,
    move_to_region,
    move_to_regions_behind,
    remove_regions,
)
from rastrum.page.edits.tagging import add_tag, remove_tags, set_note
from rastrum.page.edits.words import add_word, join_words, resize_word, split_word

__all__ = [
    "Handle",
    "accept_doubt",
    "add_cut",
    "add_line",
    "add_point",
    "add_region",
    "add_tag",
    "add_word",
    "confirm_kinds",
    "confirm_lines",
    "cut_across",
    "cut_lines",
    "cut_regions",
    "delete",
    "delete_points",
    "dismiss_doubt",
    "erase_lines",
    "join_lines",
    "join_regions",
    "join_words",
    "lay_text",
    "merge_fresh",
    "merge_into_region",
    "move",
    "move_corner",
    "move_cut",
    "move_points",
    "move_to_region",
    "move_to_regions_behind",
    "order_lines",
    "pair_with_lines",
    "place_lines",
    "place_regions",
    "redraw_outline",
    "remove_cut",
    "remove_regions",
    "remove_tags",
    "reset_outlines",
    "resize_word",
    "reverse_lines",
    "set_baseline",
    "set_direction",
    "set_kind",
    "set_note",
    "set_outline",
    "set_text",
    "split_word",
]
