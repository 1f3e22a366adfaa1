"""Mending what every published method does now and then: a line in two parts, or a line made of loops and edges."""

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.pieces import Piece
from rastrum.methods.writing import PreparedWriting

# In line spacings.
SAME_LINE = 0.5  # between the baselines of two parts of a line
JOINED_GAP = 0.6
SHORT = 1.5
RIM = 0.25  # a short piece this near the side of the sheet belongs to the facing page

DOUBTFUL = 0.3  # of the width of the heaviest line; a longer piece is never dropped
BORROWED = 0.75  # a piece with this share of its ink in letters of longer lines is only their loops
LAYERING = 0.25  # of that of the page's heaviest line, or of the usual if that is less
USUAL_LAYERING = 0.6


def tidied(pieces: list[Piece], writing: PreparedWriting) -> list[Piece]:
    """Return the pieces that are writing, with the parts of one line joined."""
    kept: list[Piece] = []
    taken = np.zeros(len(writing.view.components), bool)
    for piece in sorted(pieces, key=lambda piece: -len(piece.members)):
        letters = writing.component_of_pixel[piece.members]
        host = _host(piece, kept, writing.spacing)
        if host is not None:
            kept[host] = Piece(writing, np.sort(np.r_[kept[host].members, piece.members]))
        elif _is_writing(piece, kept, float(taken[letters].mean())):
            kept.append(piece)
        taken[letters] = True
    return kept


def _host(piece: Piece, lines: list[Piece], spacing: float) -> int | None:
    """Return the line that runs through the piece or ends right beside it."""
    left, right = piece.baseline[[0, -1], 0]
    best, least = None, SAME_LINE * spacing
    for number, line in enumerate(lines):
        if line.top > piece.bottom + least or piece.top > line.bottom + least:
            continue
        start, end = max(left, line.baseline[0, 0]), min(right, line.baseline[-1, 0])
        if start - end <= JOINED_GAP * spacing:
            probes = np.linspace(start, end, 7)
            distance = np.abs(_heights(piece, probes) - _heights(line, probes)).mean()
            if distance < least:
                best, least = number, distance
    return best


def _heights(piece: Piece, xs: Array) -> Array:
    return np.interp(xs, *piece.baseline.T)


def _is_writing(piece: Piece, lines: list[Piece], borrowed: float) -> bool:
    if not lines:
        return True
    heaviest = lines[0]
    if piece.width >= DOUBTFUL * heaviest.width:
        return True
    flat = _layering(piece) < LAYERING * min(_layering(heaviest), USUAL_LAYERING)
    return not (flat or borrowed > BORROWED or _is_on_rim(piece, heaviest))


def _is_on_rim(piece: Piece, heaviest: Piece) -> bool:
    """Return whether a short piece stands beside the text, at the very side of the sheet."""
    view, spacing, (xs, ys) = piece.writing.view, piece.writing.spacing, piece.pixels
    if piece.width >= SHORT * spacing or heaviest.baseline[0, 0] <= xs.mean() <= heaviest.baseline[-1, 0]:
        return False
    left, right = int(xs.min() - RIM * spacing), int(xs.max() + RIM * spacing)
    return left < 0 or right >= view.width or not view.sheet[int(ys.mean()), [left, right]].all()


def _layering(piece: Piece) -> float:
    """Return how many more strokes than one the inked columns cross on average. A flourish or a rule has none."""
    xs, ys = piece.pixels
    return np.count_nonzero(~piece.writing.view.text[ys - 1, xs]) / np.count_nonzero(np.bincount(xs)) - 1
