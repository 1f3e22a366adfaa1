"""The one step from what a method found (separators, blobs, boxes or components) to lines.

A method says which line owns each pixel of the writing. Baselines and outlines are made here, alike for all.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from rastrum.arrays import Array
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.lines._shared.pieces import cut_pieces
from rastrum.lines._shared.tidying import tidied
from rastrum.methods import FoundLines, View, parameter
from rastrum.methods.writing import PreparedWriting, WritingParameters, prepare_writing
from rastrum.page import Line
from rastrum.page.geometry import as_points, transform


@dataclass(frozen=True, kw_only=True)
class LineParameters(WritingParameters):
    split_gap: float = parameter(
        3.0, "Split a line at a gap this wide; 0 never does", low=0, high=20, unit="line spacings", published=0.0
    )
    tidy: bool = parameter(
        True, "Keep letters whole, join the parts of a line, and drop scraps, loops and edges", published=False
    )


Parameters = TypeVar("Parameters", bound=LineParameters)


def find_lines(
    view: View, parameters: Parameters, assign: Callable[[PreparedWriting, Parameters], Array]
) -> FoundLines:
    """Run a method. `assign` returns the number of a line, or -1, for each of the writing's pixels."""
    view.progress(0, "Preparing the writing")
    writing = replace(prepare_writing(view, parameters), whole_letters=parameters.tidy)
    if writing.is_blank:
        return FoundLines()
    view.progress(0.2, "Finding lines")
    owners = assign(writing, parameters)
    view.progress(0.8, "Tracing lines")
    pieces = cut_pieces(writing, owners, parameters.split_gap, trim=parameters.tidy)
    if parameters.tidy:
        pieces = tidied(pieces, writing)
    baselines = [as_points(transform(piece.baseline, writing.to_source)) for piece in pieces]
    outlines = trace_outlines(view.grey, baselines, ink=view.text) if baselines else []
    view.progress(1, "")
    return FoundLines(tuple(Line(baseline=b, outline=o) for b, o in zip(baselines, outlines, strict=True)))
