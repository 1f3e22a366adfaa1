"""Tables from the borders that the detector marks."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line, Table


@dataclass(frozen=True)
class FoundTable:
    table: Table  # its separators, in the view's pixels
    lines: tuple[Line, ...]
    spans: tuple[tuple[int, int, int, int], ...] = ()
    header_rows: int = 0


def find_tables(lines: Sequence[Line], maps: PageMaps) -> tuple[list[FoundTable], list[Line]]:
    """Return the tables, each with its lines, cut where they ran across a column's border; and the other lines."""
    return [], list(lines)
