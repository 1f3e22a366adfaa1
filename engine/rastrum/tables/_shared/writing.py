"""Lines as the table finder sees them: on the grid of the detector's maps, with what those say of each."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.maps import FIRST_LINE, Role
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.sampling import sample
from rastrum.page import Line

STEEPEST = 0.7  # the slope beyond which a line runs another way than the table


@dataclass(frozen=True, eq=False)
class Writing:
    """One entry for each line. Places are those of the middle of the letters, and not of the baseline."""

    starts: Array  # (lines, 2) the left end
    ends: Array
    middles: Array
    sizes: Array
    in_table: Array  # the probability of standing in a cell
    in_header: Array
    is_first: Array  # the probability of being the first line of its cell

    @classmethod
    def of(cls, lines: Sequence[Line], maps: PageMaps) -> "Writing":
        bodies = maps.bodies([line.baseline for line in lines])
        said = bodies.mean(sample(maps.layout, bodies.points))
        backwards = (bodies.firsts[:, 0] > bodies.lasts[:, 0])[:, None]
        return cls(
            np.where(backwards, bodies.lasts, bodies.firsts),
            np.where(backwards, bodies.firsts, bodies.lasts),
            bodies.mean(bodies.points),
            maps.size * bodies.mean(sample(maps.sizes, bodies.points)),
            said[:, Role.CELL] + said[:, Role.HEADER_CELL],
            said[:, Role.HEADER_CELL],
            said[:, FIRST_LINE],
        )

    def __len__(self) -> int:
        return len(self.middles)

    def __getitem__(self, chosen: Array) -> "Writing":
        return Writing(*(getattr(self, each.name)[chosen] for each in fields(self)))

    @property
    def widths(self) -> Array:
        return self.ends[:, 0] - self.starts[:, 0]

    @property
    def is_level(self) -> Array:
        return np.abs(self.ends[:, 1] - self.starts[:, 1]) < STEEPEST * self.widths + 0.5

    @property
    def box(self) -> Array:
        """(2, 2): the least and the greatest x and y."""
        points = np.vstack([self.starts, self.ends])
        return np.array([points.min(axis=0), points.max(axis=0)])
