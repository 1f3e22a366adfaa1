"""Work on a scan. It is slow to import, so the window does that in the task that needs it."""

from rastrum.batch.scans import segment_scans, warm_up
from rastrum.editing.dividing import find_characters, find_words, with_words
from rastrum.editing.ordering import order_by_layout
from rastrum.editing.redoing import lines_of_region
from rastrum.editing.resegmenting import merge_result
from rastrum.editing.tables import propose_table
from rastrum.editing.tracing import missed_baseline
from rastrum.labels.masks import paint_of, paints_of
from rastrum.tables._shared.templates import fit_template, takes_template

__all__ = [
    "find_characters",
    "find_words",
    "fit_template",
    "lines_of_region",
    "merge_result",
    "missed_baseline",
    "order_by_layout",
    "paint_of",
    "paints_of",
    "propose_table",
    "segment_scans",
    "takes_template",
    "warm_up",
    "with_words",
]
