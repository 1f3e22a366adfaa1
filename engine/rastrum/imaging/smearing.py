"""Run-length smoothing: filling the short gaps between ink."""

import numpy as np

from rastrum.arrays import Mask


def smeared(ink: Mask, across: float, down: float) -> Mask:
    """Fill background runs that are shorter than `across` along the rows, then than `down` along the columns.

    A run that reaches the edge of the image lies between no ink, and stays.
    """
    filled = _fill_rows(ink, across)
    return np.ascontiguousarray(_fill_rows(filled.T, down).T) if down > 1 else filled


def _fill_rows(ink: Mask, shorter_than: float) -> Mask:
    pixels = ink.ravel()
    starts = np.r_[0, np.flatnonzero(pixels[1:] != pixels[:-1]) + 1]
    lengths = np.diff(np.r_[starts, len(pixels)])
    columns = starts % ink.shape[1]
    between_ink = (columns > 0) & (columns + lengths < ink.shape[1])
    return np.repeat(pixels[starts] | (between_ink & (lengths < shorter_than)), lengths).reshape(ink.shape)
