"""A line's outline, from its baseline and the ink."""

from collections.abc import Sequence

from numpy.typing import ArrayLike

from rastrum.arrays import Grey, Mask
from rastrum.lines.spacing import line_spacings
from rastrum.page import Points
from rastrum.page.geometry import as_array, band_around


def trace_outlines(
    grey: Grey, baselines: Sequence[ArrayLike], only: Sequence[int] | None = None, ink: Mask | None = None
) -> list[Points]:
    """Return the outlines of all baselines, or of those whose index is in `only`."""
    spacings = line_spacings([as_array(each) for each in baselines], max(grey.shape) / 30)
    chosen = range(len(baselines)) if only is None else only
    return [band_around(baselines[index], 0.65 * spacings[index], 0.3 * spacings[index]) for index in chosen]
