"""Cuts beside the white areas that letters enclose."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.cuts._shared.glyphs import CREDIT, Cuts, cut_at_proposals
from rastrum.methods import View, register
from rastrum.page import Line


@dataclass(frozen=True)
class Holes:
    pass


@register("cuts", "holes", Holes, credit=f"{CREDIT}, after Nicchiotti, Scagliola and Rimassa 2000")
def holes(view: View, lines: Sequence[Line], parameters: Holes) -> list[Line]:
    """Cuts before and after each hole (o, a, e) and each cave (c, n, u).

    The paper does not say what nearly encloses: here a cave is paper with ink on three of its four sides.
    """
    return cut_at_proposals(view, lines, "holes", lambda _, found: [Cuts(each.holes) for each in found])
