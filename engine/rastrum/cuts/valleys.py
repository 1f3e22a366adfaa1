"""Cuts where a word has little ink."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.cuts._shared.glyphs import CREDIT, Cuts, cut_at_proposals
from rastrum.cuts._shared.proposals import VALLEY_DEPTH
from rastrum.methods import View, parameter, register
from rastrum.page import Line


@dataclass(frozen=True)
class Valleys:
    valley_depth: float = parameter(
        VALLEY_DEPTH, "How much less ink a valley has than its sides, where small letters are 30 high", low=0.1, high=30
    )


@register("cuts", "valleys", Valleys, credit=f"{CREDIT}, after Kussul and Kasatkina 1999")
def valleys(view: View, lines: Sequence[Line], parameters: Valleys) -> list[Line]:
    """Cuts in each valley of the ink count per column, along the slant."""
    return cut_at_proposals(
        view, lines, "valleys", lambda _, found: [Cuts(each.valleys) for each in found], parameters.valley_depth
    )
