"""Cutting lines at a table's column separators, and mending them when the separator goes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rastrum.arrays import Array
from rastrum.page.edits.lines import cut_lines, join_lines
from rastrum.page.edits.placing import is_automatic
from rastrum.page.edits.settling import sketch
from rastrum.page.edits.texts import holds_text
from rastrum.page.grids import line_bodies
from rastrum.page.mesh import COLUMNS, Mesh
from rastrum.page.model import PERSON, Line, Page, Region

# Writing often runs a little over a rule. A line spans it only if it reaches so far into the columns on both sides:
WELL_OVER = 2.0  # line heights,
HALF_A_COLUMN = 0.5  # or this share of a narrow column,
LEAST_OVER = 0.6  # but never less than these line heights


def spanning(mesh: Mesh, lines: Sequence[Line], height: float) -> Array:
    """Return (column separators, lines): whether a line plainly spans a separator. None spans an outer border."""
    ends = np.array([(*path[0], *path[-1]) for line in lines for path in [line.baseline or [(0, 0)]]]).reshape(-1, 4)
    one, other = mesh.beyond(COLUMNS, ends[:, :2]), mesh.beyond(COLUMNS, ends[:, 2:])
    enough = (HALF_A_COLUMN * (one[:-1] - one[1:])).clip(LEAST_OVER * height, WELL_OVER * height)
    found = np.zeros(one.shape, bool)
    found[1:-1] = (-np.minimum(one, other)[1:-1] > enough[:-1]) & (np.maximum(one, other)[1:-1] > enough[1:])
    return found


def cut_at_columns(
    page: Page, mesh: Mesh, owners: Array, lines: Sequence[Line], may_cut: Array, height: float, maker: str
) -> dict[str, Sequence[Line]]:
    """Return the parts of the lines that span a separator, by the line's id. None is cut within a merged cell."""
    if not may_cut.any():
        return {}
    rows, _ = mesh.places(line_bodies(lines, height))
    crossed = spanning(mesh, lines, height) & may_cut
    crossed[1:-1] &= np.diff(owners[rows], axis=1).T != 0
    ends = mesh.crossings[[0, -1], :, 1]
    pieces: dict[str, Sequence[Line]] = {}
    for at in np.flatnonzero(crossed.any(axis=0)).tolist():
        line = lines[at]
        if maker != PERSON and (holds_text(line) or not is_automatic(line)):
            continue
        alone = _holding(page, [line])
        for index in np.flatnonzero(crossed[:, at]).tolist():
            # A line in the first or last row may have its baseline just outside the border.
            along = np.r_[
                ends[0, index] - height, mesh.level(mesh.whole(COLUMNS, index))[:, 1], ends[1, index] + height
            ]
            alone = sketch(cut_lines)(alone, mesh.path(COLUMNS, along, mesh.positions(COLUMNS, along)[index]))
        if len(parts := alone.lines) > 1:
            as_found = [replace(part, made_by=line.made_by, confidence=line.confidence) for part in parts]
            pieces[line.id] = parts if maker == PERSON else as_found
    return pieces


def rejoined(page: Page, lines: Sequence[Line], former: Mapping[str, Region]) -> list[Line]:
    """Return a cell's lines, with those joined that came from different cells and meet exactly, as cut ones do."""
    done: list[Line] = []
    for before, line in zip([None, *lines], lines, strict=False):
        if before and _meet(before, line) and former.get(before.id) is not former.get(line.id):
            done[-1:] = sketch(join_lines)(_holding(page, [done[-1], line]), [done[-1].id, line.id]).lines
        else:
            done.append(line)
    return done


def _meet(one: Line, other: Line) -> bool:
    first, second = one.baseline, other.baseline
    return bool(first and second) and (first[-1] == second[0] or first[0] == second[-1])


def _holding(page: Page, lines: Sequence[Line]) -> Page:
    return replace(page, regions=(Region(id="holder", lines=tuple(lines)),), tables=())
