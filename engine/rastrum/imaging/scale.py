"""Measuring how large the writing is."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.imaging.texture import shrunk, slopes, stroke_flanks

LONG_SIDE = 1000
STRIP = 64  # pixels at that size: narrow enough for sloping lines
LEAST_SPACING = 4
RHYTHM = 0.06  # the rise of the autocorrelation that tells of lines, as a share of its start
SIDEWAYS = 1.8  # a page lies on its side if its profiles across are this many times more marked
PATCHES = 9

# In bodies: half-widths of the autocorrelation's first peak.
USUAL_SPACING = 5.7
LIKELY_SPACINGS = 3, 9
WIDEST_SPACING = 14  # lines further apart are scattered over the page, and have no rhythm

FIRST_PEAK = 0.4  # of the best merit: the first peak that has it is the period, and later ones are its multiples
SAME_PEAK = 1.4  # times that peak's shift: nearer peaks are ripples on it
LEAST_FILLED = 0.15  # of the fullest patch; an emptier one has too few strokes to show the pen
USUAL_LINES = 40  # on a page, taken for a blank one

LEAST_USUAL_SPACING = 12.0  # pixels, for a blank page that is tiny
USUAL_PENS, FEWEST_PENS = 20, 3  # stroke widths to a line spacing: where the pen cannot be measured, and at least
LEAST_LIKENESS = 0.02  # of the autocorrelation's start; a lower peak is noise
BLOCK_ROWS = 200  # of the reduced page; slower changes are the outline of the block, not its lines


@dataclass(frozen=True)
class Scale:
    """In pixels."""

    line_spacing: float
    stroke_width: float


def measure_scale(grey: Grey, sheet: Mask | None = None) -> Scale:
    """Return the distance between baselines and the width of the pen.

    The spacing is the period of the upright strokes down narrow strips, so ruled and squared paper do not count.
    Lone lines get the spacing that their height suggests, and a blank page that of a page of 40 lines.
    """
    small, factor = shrunk(grey, LONG_SIDE)
    usual = max(LEAST_USUAL_SPACING, max(grey.shape) / USUAL_LINES)
    if min(small.shape) < 8:
        return Scale(usual, max(1.0, usual / USUAL_PENS))
    inside = None if sheet is None else _inner(sheet[::factor, ::factor][: small.shape[0], : small.shape[1]])
    across, down = slopes(small)
    flanks = stroke_flanks(across, inside)
    upright, turned = _autocorrelation(flanks), _autocorrelation(cv2.transpose(stroke_flanks(down, inside)))
    (period, strength), (turned_period, turned_strength) = _period(upright), _period(turned)
    # The words of a lone line have a rhythm too, but a faint one beside that line's own contrast with the paper.
    if turned[0] * np.sqrt(turned_strength + RHYTHM) > SIDEWAYS * upright[0] * np.sqrt(strength + RHYTHM):
        period = turned_period
    spacing = max(period * factor, LEAST_SPACING) if period else usual
    return Scale(spacing, _stroke_width(grey, flanks, factor, spacing) or max(1.0, spacing / USUAL_PENS))


def _inner(sheet: Mask) -> Mask:
    return cv2.erode(sheet.astype(np.uint8), np.ones((7, 7), np.uint8)) > 0


def _period(likeness: Array) -> tuple[float, float]:
    """Return the period of the rows, 0 if there is no writing, and how marked it is."""
    if likeness[0] < 1e-4:
        return 0.0, 0.0
    likeness = likeness / likeness[0]
    peaks = np.flatnonzero((likeness[1:-1] > likeness[:-2]) & (likeness[1:-1] >= likeness[2:])) + 1
    rises = np.array([likeness[peak] - likeness[peak // 3 : peak].min() for peak in peaks])
    marked = (peaks >= LEAST_SPACING) & (rises >= RHYTHM) & (likeness[peaks] > LEAST_LIKENESS)
    body = float(np.argmax(likeness < 0.5))
    if not (marked & (peaks <= WIDEST_SPACING * body)).any():
        likely = peaks[(peaks >= LIKELY_SPACINGS[0] * body) & (peaks <= LIKELY_SPACINGS[1] * body)]
        likely = likely[likeness[likely] > 0]
        return float(likely[likeness[likely].argmax()]) if len(likely) else USUAL_SPACING * body, 0.0
    # Every multiple of the period has a peak too, and so has the distance between paragraphs.
    peaks, merits = peaks[marked], rises[marked] / np.sqrt(peaks[marked])
    first = peaks[np.argmax(merits >= FIRST_PEAK * merits.max())]
    near = peaks[(peaks >= first) & (peaks < SAME_PEAK * first)]
    best = near[likeness[near].argmax()]
    before, top, after = likeness[best - 1 : best + 2]
    return float(best + 0.5 * (before - after) / (before - 2 * top + after)), float(rises.max())


def _autocorrelation(flanks: Array) -> Array:
    """Return how like each strip's profile is to itself at each shift, summed over the strips."""
    rows, count = len(flanks), max(1, flanks.shape[1] // STRIP)
    strips = cv2.blur(cv2.resize(flanks, (count, rows), interpolation=cv2.INTER_AREA), (1, 3))
    block = cv2.blur(strips, (1, min(rows, BLOCK_ROWS) | 1), borderType=cv2.BORDER_REFLECT)
    power = np.square(np.abs(np.fft.rfft([strips - block, strips], 2 * rows, axis=1))).sum(axis=2)
    # Taking off the outline of the block leaves an echo beside a lone line, where the profile itself has nothing.
    return np.fft.irfft(power).min(axis=0)[: max(4, 2 * rows // 3)]


def _stroke_width(grey: Grey, flanks: Array, factor: int, spacing: float) -> float:
    """Return the median pen width in well-filled patches of the full-size image, or 0 if there are none."""
    side = int(np.clip(2 * spacing / factor, 8, min(120, *flanks.shape)))
    rows, columns = flanks.shape[0] // side, flanks.shape[1] // side
    filled = flanks[: rows * side, : columns * side].reshape(rows, side, columns, side).mean(axis=(1, 3)).ravel()
    # The very fullest patches are often the edges of a book, so many more have a say.
    fullest = np.argsort(-filled, kind="stable")[: 8 * PATCHES]
    busy = fullest[filled[fullest] > LEAST_FILLED * filled.max()]
    side *= factor
    widths = []
    for patch in busy[:: max(1, len(busy) // PATCHES)]:
        top, left = patch // columns * side, patch % columns * side
        widths.append(_pen_in(grey[top : top + side, left : left + side], spacing))
    known = [width for width in widths if width]
    return float(np.clip(np.median(known), 1, spacing / FEWEST_PENS)) if known else 0.0


def _pen_in(patch: Grey, spacing: float) -> float:
    """Return twice the ink's area over its perimeter, which is the width of a long stroke."""
    depth = cv2.morphologyEx(patch, cv2.MORPH_BLACKHAT, np.ones((max(5, int(spacing / 2)) | 1,) * 2, np.uint8))
    ink = cv2.threshold(depth, 0, 1, cv2.THRESH_BINARY | cv2.THRESH_OTSU)[1]
    # Counted along rows and columns, a rim in all directions comes out 4 / π times too long.
    rim = (np.count_nonzero(np.diff(ink, axis=0)) + np.count_nonzero(np.diff(ink, axis=1))) * np.pi / 4
    return 2 * np.count_nonzero(ink) / rim if rim else 0.0
