"""Lines as the table finder sees them: on the grid of the detector's maps, with what those say of each."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import BODY
from rastrum.detector.maps import FIRST_LINE, Role
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.sampling import sample
from rastrum.page import Line, Points

SAMPLES = 7  # along each line
STEEPEST = 0.7  # the slope beyond which a line runs another way than the table


@dataclass(frozen=True, eq=False)
class Writing:
    """One entry for each line. Places are those of the middle of the letters, and not of the baseline."""

    starts: Array  # (lines, 2) the left end
    ends: Array
    middles: Array
    in_table: Array  # the probability of standing in a cell
    in_header: Array
    is_first: Array  # the probability of being the first line of its cell

    @classmethod
    def of(cls, lines: Sequence[Line], maps: PageMaps) -> "Writing":
        points = _spread_along([line.baseline for line in lines], maps)
        is_backwards = points[:, 0, 0] > points[:, -1, 0]
        points = np.where(is_backwards[:, None, None], points[:, ::-1], points)
        points[..., 1] -= BODY * maps.size
        said = sample(maps.layout, points).mean(axis=1)
        return cls(
            points[:, 0],
            points[:, -1],
            points[:, SAMPLES // 2],
            said[:, Role.CELL] + said[:, Role.HEADER_CELL],
            said[:, Role.HEADER_CELL],
            said[:, FIRST_LINE],
        )

    def __len__(self) -> int:
        return len(self.middles)

    def __getitem__(self, chosen: Array) -> "Writing":
        return Writing(*(getattr(self, each.name)[chosen] for each in fields(self)))

    def drawn(self, shape: tuple[int, ...], thickness: float) -> Array:
        """Return a map of how far each cell is covered by the lines, each laid level: a hand that climbs
        starts low again in the next column, and the row does not climb with it."""
        finer, (height, width) = 4, shape[:2]
        fine = np.zeros((finer * height, finer * width), np.uint8)
        paths = (np.stack([self.starts, self.ends], axis=1) + 0.5) * finer
        paths[..., 1] = (self.middles[:, 1:] + 0.5) * finer
        cv2.polylines(fine, list(paths.astype(np.int32)), False, 255, max(1, round(thickness * finer) - 1))
        return cv2.resize(fine, (width, height), interpolation=cv2.INTER_AREA) / np.float32(255)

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


def _spread_along(baselines: Sequence[Points], maps: PageMaps) -> Array:
    """Return (lines, SAMPLES, 2): evenly spaced points from end to end, for all lines at once."""
    points = maps.to_cells([point for baseline in baselines for point in baseline])
    counts = np.array([len(baseline) for baseline in baselines])
    along = np.r_[0, np.hypot(*np.diff(points, axis=0).T).cumsum()]
    stops = np.linspace(along[counts.cumsum() - counts], along[counts.cumsum() - 1], SAMPLES, axis=1)
    return np.stack([np.interp(stops, along, each) for each in points.T], axis=-1)
