"""Finding the paper within a scan."""

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.imaging.components import find_components
from rastrum.imaging.texture import reduced, shrunk, slopes, stroke_flanks

LONG_SIDE = 900  # for telling writing; all else is judged at half that size
DARKEST, LIGHTEST = 0.55, 1.4  # paper, as a share of the brightness under the writing
WRITTEN = 0.035  # the share of flanks, across and down alike, that makes a place writing
EDGE_SLOPE = 0.02
SQUARED = 0.25  # paper with close-set lines on this share of its middle is squared, and those at its rim are no edges

# As shares of the long side.
STROKE = 0.018  # what is thinner is ink on the paper
NARROW = 0.03  # what is narrower is neither a sheet nor a surround
EDGE_LENGTH = 0.1
EDGE_GAP = 0.02  # between the edges of leaves that lie on each other
EDGE_DEPTH = 0.08

LEAST_SIDE = 64  # pixels; a smaller scan is all sheet
EVEN_GROUND = 0.75  # of a place's brightness, for the darkest ground nearby; less is an edge, not writing
DARKEST_GROUND = 0.2  # of the brightest paper; a darker texture is the surround
ENOUGH_WRITING = 0.02  # of the area, to take the paper's brightness from
LEAST_SHEET = 0.3  # of the largest piece's area; such a piece is a sheet whatever it holds
LEAST_SLIP = 0.02  # of that area, for a smaller piece that passes as a slip
SLIP_WRITTEN = 0.1  # of a slip is writing, unlike a patch of a colour chart
SLIP_PLAIN = 0.95  # of a slip is as bright as paper
SLIP_ASPECT = 5  # length over width; a longer piece is a ruler
LARGEST_BLOT = 0.02  # of the sheet's area; a larger hole is a real one

DARKEST_WRITTEN = 0.65  # of the darkest paper, for the ground under writing
RIM_PARTS = 5  # the outer one of so many parts, on each side, may be surround
WRITTEN_PERCENTILE, BLANK_PERCENTILE = 70, 90  # of the brightness that is the paper's; high, since stains only darken
UNBROKEN = 240  # of 255 along its length must be steep in a leaf's edge
LEAST_WRITING = 0.012  # of the long side; a narrower patch of texture does not shield an edge


def find_sheet(grey: Grey) -> Mask:
    """Return the paper, without the surround, the edges of the leaves below, and colour charts or rulers beside it.

    In doubt it keeps too much: what it leaves out, no method will see.
    """
    fine, factor = shrunk(grey, LONG_SIDE)
    if min(fine.shape) < LEAST_SIDE:
        return np.ones(grey.shape, bool)
    small = reduced(fine, 2)
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, _square(small, STROKE))
    writing = _writing(fine, paper)
    level = _paper_level(paper, writing)
    writing &= paper > DARKEST_WRITTEN * DARKEST * level  # the weave of a dark cloth is none
    like_paper = (paper >= DARKEST * level) & ((paper <= LIGHTEST * level) | _grown(writing, NARROW))
    sheet = _sheets_among(like_paper | _opened(writing, NARROW), writing)
    sheet = _opened(sheet & ~_leaf_edges(small, sheet, writing), NARROW)
    if not sheet.any():
        return np.ones(grey.shape, bool)
    full = cv2.resize(sheet.view(np.uint8), None, fx=2 * factor, fy=2 * factor, interpolation=cv2.INTER_NEAREST)
    below, beside = np.subtract(grey.shape, full.shape)
    return cv2.copyMakeBorder(full, 0, below, 0, beside, cv2.BORDER_REPLICATE).view(bool)


def _writing(fine: Grey, paper: Grey) -> Mask:
    """Return where short strokes run both ways and are darker than their ground, at the size of `paper`."""
    across, down = slopes(fine)
    # Taking off the mean along a straight edge leaves nothing of it.
    across -= cv2.blur(across, (1, 15))
    down -= cv2.blur(down, (15, 1))
    both = np.minimum(*(cv2.blur(reduced(stroke_flanks(each), 2), (7, 7)) for each in (across, down)))
    even = cv2.erode(paper, np.ones((5, 5), np.uint8)) > EVEN_GROUND * paper
    return (both > WRITTEN) & even & (paper > DARKEST_GROUND * paper.max())


def _paper_level(paper: Grey, writing: Mask) -> float:
    """Return the brightness under the writing, away from the rim of the scan if there is any there."""
    rows, columns = np.array(paper.shape) // RIM_PARTS
    middle = np.s_[rows:-rows, columns:-columns]
    for part in (middle, np.s_[:, :]):
        if writing[part].mean() > ENOUGH_WRITING:
            return float(np.percentile(paper[part][writing[part]], WRITTEN_PERCENTILE))
    return float(np.percentile(paper, BLANK_PERCENTILE))


def _sheets_among(like_paper: Mask, writing: Mask) -> Mask:
    """Return the large pieces, and the small ones that are slips with writing and no patches of a chart."""
    pieces = find_components(_opened(~_opened(~like_paper, NARROW), NARROW))
    if len(pieces) == 0:
        return np.zeros_like(like_paper)
    size = pieces.areas / pieces.areas.max()
    written, plain = (
        np.bincount(pieces.labels[mask], minlength=len(pieces) + 1)[1:] / pieces.areas for mask in (writing, like_paper)
    )
    sides = np.sort(pieces.boxes[:, 2:], axis=1)
    slip = (
        (size > LEAST_SLIP)
        & (written > SLIP_WRITTEN)
        & (plain > SLIP_PLAIN)
        & (sides[:, 1] < SLIP_ASPECT * sides[:, 0])
    )
    kept = pieces.mask((size > LEAST_SHEET) | slip)
    # A blot or a dark initial lies on the sheet, however solid it is.
    holes = find_components(~kept)
    enclosed = np.ones(len(holes) + 1, bool)
    enclosed[np.r_[holes.labels[[0, -1]].ravel(), holes.labels[:, [0, -1]].ravel()]] = False
    return kept | holes.mask(enclosed[1:] & (holes.areas < LARGEST_BLOT * kept.sum()))


def _leaf_edges(small: Grey, sheet: Mask, writing: Mask) -> Mask:
    """Return the long, straight edges that follow each other closely from the rim inwards, up to any writing."""
    outside = np.pad(~sheet, 1, constant_values=True)
    across, down = slopes(small)
    length, gap = len(_square(small, EDGE_LENGTH)), len(_square(small, EDGE_GAP))
    stack, rim = outside.copy(), _grown(outside, 2 * EDGE_DEPTH)
    bare = ~rim & ~np.pad(writing, 1)
    for slope, along, athwart in ((across, (1, length), (1, gap)), (down, (length, 1), (gap, 1))):
        steep = cv2.dilate((np.abs(slope) > EDGE_SLOPE).view(np.uint8), np.ones((3, 3), np.uint8))
        edges = np.pad((cv2.blur(steep * np.uint8(255), along) > UNBROKEN) & ~writing, 1) | outside
        close_set = cv2.morphologyEx(edges.view(np.uint8), cv2.MORPH_CLOSE, np.ones(athwart, np.uint8)).view(bool)
        if np.count_nonzero(close_set & bare) <= SQUARED * np.count_nonzero(bare):
            stack |= close_set
    stack[1:-1, 1:-1] &= ~(sheet & _grown(_opened(writing, LEAST_WRITING), NARROW))
    stack &= rim
    pieces = find_components(stack)
    return pieces.mask(np.isin(np.arange(1, len(pieces) + 1), pieces.labels[outside]))[1:-1, 1:-1]


def _square(image: Array, share: float) -> Array:
    return np.ones((int(share * max(image.shape)) | 1,) * 2, np.uint8)


def _opened(mask: Mask, share: float) -> Mask:
    return cv2.morphologyEx(mask.view(np.uint8), cv2.MORPH_OPEN, _square(mask, share)).view(bool)


def _grown(mask: Mask, share: float) -> Mask:
    return cv2.dilate(mask.view(np.uint8), _square(mask, share)).view(bool)
