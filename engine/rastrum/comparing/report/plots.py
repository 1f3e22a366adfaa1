"""Where things lie in the report's plots. The templates turn these numbers into SVG."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.comparing.comparison import Comparison
from rastrum.evaluation.measures import Measure
from rastrum.evaluation.statistics import Estimate

SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#b8a900", "#7a5195", "#8a8f98", "#8c564b")
BEST_COLOUR = "#e69f00"
_GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class AxisScale:
    """A map from values to pixels, with round values to mark."""

    low: float
    high: float
    start: float
    end: float
    ticks: tuple[float, ...]
    is_logarithmic: bool = False

    def __call__(self, value: float) -> float:
        low, high, own = map(math.log if self.is_logarithmic else float, (self.low, self.high, max(value, self.low)))
        return round(self.start + min(1, (own - low) / (high - low)) * (self.end - self.start), 1)


@dataclass(frozen=True)
class LearningCurve:
    name: str
    colour: str
    pages: list[int]  # taught at each point; none for a contender that does not learn, which is a level line
    contenders: list[int]
    estimates: list[Estimate]

    @property
    def is_level(self) -> bool:
        return not self.pages


def learning_curves(comparison: Comparison, measure: Measure) -> list[LearningCurve]:
    level: dict[str, Sequence[tuple[int | None, int]]] = {
        comparison.labels[at]: [(None, at)] for at, each in enumerate(comparison.contenders) if not each.retraining
    }
    curves = []
    for name, points in {**comparison.curves, **level}.items():
        known = [(pages, at) for pages, at in points if comparison.estimate(measure, at).pages]
        if known:
            sizes, members = [pages for pages, _ in known if pages is not None], [at for _, at in known]
            estimates = [comparison.estimate(measure, at) for at in members]
            curves.append(LearningCurve(name, series_colour(members[0]), sizes, members, estimates))
    return curves


def curve_values(curves: Sequence[LearningCurve]) -> list[float]:
    ends = [end for curve in curves if curve.pages for each in curve.estimates for end in (each.low, each.high)]
    return ends + [each.value for curve in curves for each in curve.estimates]


def pages_scale(curves: Sequence[LearningCurve], start: float, end: float) -> AxisScale:
    sizes = sorted({size for curve in curves for size in curve.pages}) or [0]
    return AxisScale(sizes[0], max(sizes[-1], sizes[0] + 1), start, end, tuple(sizes))


def linear_scale(values: Iterable[float], start: float, end: float, measure: Measure | None = None) -> AxisScale:
    known = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(known), max(known)
    if high - low < 1e-9:
        least, most = measure.limits if measure else (-math.inf, math.inf)
        low, high = max(least, low - 0.1), min(most, high + 0.1)
    power = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= (high - low) / 6 - 1e-12)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = tuple(round(count * step, 10) for count in range(first, last + 1))
    return AxisScale(ticks[0], ticks[-1], start, end, ticks)


def log_scale(values: Iterable[float], start: float, end: float, least: float = 0.01) -> AxisScale:
    known = [max(value, least) for value in values if math.isfinite(value)] or [1.0]
    powers = range(math.floor(math.log10(min(known))) - 1, math.ceil(math.log10(max(known))) + 2)
    rounds = [step * 10.0**power for power in powers for step in (1, 2, 5)]
    ticks = tuple(rounds[bisect_left(rounds, min(known)) - 1 : bisect_right(rounds, max(known)) + 1])
    return AxisScale(ticks[0], ticks[-1], start, end, ticks, is_logarithmic=True)


def series_colour(index: int) -> str:
    return SERIES[index % len(SERIES)]


def jitter(index: int) -> float:
    """Return an offset from -1 to 1 that spreads points evenly, and is the same for a page in every row."""
    return round(2 * ((index * _GOLDEN + 0.5) % 1) - 1, 2)


def heat_colours(values: Iterable[float], measure: Measure) -> list[tuple[str, str]]:
    """Return a fill and a colour of text for each value; the best is the brightest."""
    merits = measure.merit(list(values))
    merits = np.nan_to_num(merits, nan=np.min(merits, initial=math.inf, where=np.isfinite(merits)), posinf=0)
    shares = (merits - merits.min()) / max(float(np.ptp(merits)), 1e-9)
    fills = cv2.applyColorMap((shares * 255).astype(np.uint8), cv2.COLORMAP_VIRIDIS).reshape(-1, 3)[:, ::-1]
    return [
        (f"#{fill.tobytes().hex()}", "#000000" if share > 0.55 else "#ffffff")
        for fill, share in zip(fills, shares, strict=True)
    ]
