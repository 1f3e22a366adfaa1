"""The cuts of both heuristics."""

from collections.abc import Sequence

from rastrum.cuts._shared.glyphs import CREDIT, Cuts, cut_at_proposals
from rastrum.cuts.valleys import Valleys
from rastrum.methods import View, register
from rastrum.page import Line


@register("cuts", "combined", Valleys, credit=CREDIT)
def combined(view: View, lines: Sequence[Line], parameters: Valleys) -> list[Line]:
    """Cuts wherever holes or valleys would, which is too often, on purpose."""
    depth = parameters.valley_depth
    return cut_at_proposals(view, lines, "combined", lambda _, found: [Cuts(each.combined) for each in found], depth)
