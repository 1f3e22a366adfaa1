"""What Correct needs: the edits that take no image."""

from rastrum.collection.store import TEMPLATE_FILE
from rastrum.collection.vocabulary import DOTTED_CIRCLE, Vocabulary, parse_characters, read_vocabulary, write_vocabulary
from rastrum.editing.outlines import find_outlines, lines_to_outline, with_outlines
from rastrum.formats.pages import page_bytes
from rastrum.page.edits import Handle, table_paths, table_separators, tables
from rastrum.page.edits.anchoring import CONTINUED
from rastrum.page.edits.cuts import cuts_of, stroke_at
from rastrum.page.edits.directions import (
    line_runs_leftwards,
    region_runs_leftwards,
    runs_leftwards,
    text_runs_leftwards,
)
from rastrum.page.edits.matching import share_near
from rastrum.page.edits.pasting import TextPairing
from rastrum.page.edits.picking import (
    lines_crossed,
    lines_touched,
    nearest_point,
    nearest_polyline,
    points_within,
    regions_touched,
    word_crossed,
    words_along,
)
from rastrum.page.edits.placing import refuses_lines
from rastrum.page.edits.points import Part, nearest_stretch, points_of
from rastrum.page.edits.settling import sketch
from rastrum.page.edits.shapes import (
    line_area,
    lines_near,
    one_polygon,
    plain_outline,
    spacing_near,
    spine,
    stroke_across,
)
from rastrum.page.edits.table_grid import Grid, grids_of
from rastrum.page.edits.table_separators import draw_separator, set_separator
from rastrum.page.edits.table_texts import (
    block_text,
    cell_above,
    cell_text,
    pair_with_cells,
    set_cell_text,
    set_cell_texts,
)
from rastrum.page.edits.tables import block_around
from rastrum.page.edits.tagging import (
    ABBREVIATION,
    EXPANSION,
    STRUCK_OUT,
    STYLE,
    Attributes,
    is_struck_out,
    tag_name,
    tags_within,
)
from rastrum.page.edits.texts import storable, transcription, word_count_disagrees
from rastrum.page.edits.tree import added, excerpt, find, grafted, parent_of
from rastrum.page.edits.words import word_ends
from rastrum.page.geometry import as_points, band_around, direction, length, resample, simplify, transform_line
from rastrum.page.grids import span_of
from rastrum.page.mesh import COLUMNS, ROWS, Axis, Mesh, SeparatorPlace, separators
from rastrum.page.remembering import line_places
from rastrum.page.review import Place, doubtful_places, has_doubtful_kind, next_place, separators_in_doubt
from rastrum.page.spelling import CLOSING, OPENING
from rastrum.page.states import protects_words
from rastrum.page.straighten import straighten_line
from rastrum.page.template_notes import misfit

__all__ = [
    "ABBREVIATION",
    "CLOSING",
    "COLUMNS",
    "CONTINUED",
    "DOTTED_CIRCLE",
    "EXPANSION",
    "OPENING",
    "ROWS",
    "STRUCK_OUT",
    "STYLE",
    "TEMPLATE_FILE",
    "Attributes",
    "Axis",
    "Grid",
    "Handle",
    "Mesh",
    "Part",
    "Place",
    "SeparatorPlace",
    "TextPairing",
    "Vocabulary",
    "added",
    "as_points",
    "band_around",
    "block_around",
    "block_text",
    "cell_above",
    "cell_text",
    "cuts_of",
    "direction",
    "doubtful_places",
    "draw_separator",
    "excerpt",
    "find",
    "find_outlines",
    "grafted",
    "grids_of",
    "has_doubtful_kind",
    "is_struck_out",
    "length",
    "line_area",
    "line_places",
    "line_runs_leftwards",
    "lines_crossed",
    "lines_near",
    "lines_to_outline",
    "lines_touched",
    "misfit",
    "nearest_point",
    "nearest_polyline",
    "nearest_stretch",
    "next_place",
    "one_polygon",
    "page_bytes",
    "pair_with_cells",
    "parent_of",
    "parse_characters",
    "plain_outline",
    "points_of",
    "points_within",
    "protects_words",
    "read_vocabulary",
    "refuses_lines",
    "region_runs_leftwards",
    "regions_touched",
    "resample",
    "runs_leftwards",
    "separators",
    "separators_in_doubt",
    "set_cell_text",
    "set_cell_texts",
    "set_separator",
    "share_near",
    "simplify",
    "sketch",
    "spacing_near",
    "span_of",
    "spine",
    "storable",
    "straighten_line",
    "stroke_across",
    "stroke_at",
    "table_paths",
    "table_separators",
    "tables",
    "tag_name",
    "tags_within",
    "text_runs_leftwards",
    "transcription",
    "transform_line",
    "with_outlines",
    "word_count_disagrees",
    "word_crossed",
    "word_ends",
    "words_along",
    "write_vocabulary",
]
