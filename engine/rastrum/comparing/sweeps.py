"""Trying a contender with every value of one parameter, or every pair of values of two."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike

import numpy as np

from rastrum.collection import Collection
from rastrum.comparing.comparer import compare
from rastrum.comparing.comparison import Comparison, PairTest
from rastrum.comparing.contenders import MAX_CONTENDERS, Contender, at_stage, full_name, spell_value, with_values
from rastrum.comparing.experiments import Experiment
from rastrum.errors import UsageError
from rastrum.evaluation.measures import Measure, find_measure
from rastrum.evaluation.statistics import Estimate, estimate_mean, group_weights
from rastrum.methods import STAGES, Parameter
from rastrum.methods.parameters import Value
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

STEPS = 7
WIDE = 20  # a range whose ends differ by this factor is stepped by ratios


@dataclass(frozen=True)
class Axis:
    name: str  # "stage.parameter"
    values: tuple[Value, ...]
    unit: str = ""

    @property
    def parameter(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def title(self) -> str:
        return f"{self.parameter} ({self.unit})" if self.unit else self.parameter

    @property
    def labels(self) -> list[str]:
        return [spell_value(value) for value in self.values]

    @property
    def thinned_labels(self) -> list[str]:
        """With some left blank, so that the rest fit along a plot."""
        step = len(self.values) // 12 + 1
        return [label * (place % step == 0) for place, label in enumerate(self.labels)]


@dataclass(frozen=True, eq=False)
class Sweep:
    """The comparison holds a contender for each point, the last axis changing fastest, and then the starting one."""

    axes: tuple[Axis, ...]
    comparison: Comparison
    measure: Measure
    illustration: Comparison | None = None  # the best and the starting contender, with pictures

    @property
    def points(self) -> list[tuple[Value, ...]]:
        return list(itertools.product(*(axis.values for axis in self.axes)))

    @property
    def start(self) -> int:
        return len(self.comparison.contenders) - 1

    @cached_property
    def estimates(self) -> list[Estimate]:
        return [self.comparison.estimate(self.measure, index) for index in range(self.start + 1)]

    @cached_property
    def best(self) -> int:
        """The best point; of equals, the middle one, which is the least likely to lie at a cliff."""
        merits = np.nan_to_num(self.measure.merit([each.value for each in self.estimates[:-1]]), nan=-math.inf)
        equals = np.flatnonzero(merits >= merits.max() - 1e-12)
        return int(equals[len(equals) // 2])

    @property
    def winner(self) -> int:
        """The contender that is shown as best and is adopted: the best point, unless the start does as well."""
        best, start = self.measure.merit([self.estimates[index].value for index in (self.best, self.start)])
        return self.best if best > start else self.start

    @property
    def gain(self) -> PairTest:
        return self.comparison.test(self.measure, self.best, self.start)

    def values_at(self, point: int) -> dict[str, Value]:
        if point == self.start:
            settings = self.comparison.contenders[point].settings
            return {
                each.name: getattr(settings.parameters(settings.stage_of(each.name)), each.parameter)
                for each in self.axes
            }
        return {axis.name: value for axis, value in zip(self.axes, self.points[point], strict=True)}

    def held_out(self) -> Estimate:
        """Return the score when each page gets the point that is best on the others: what new pages can expect."""
        table = np.array([self.comparison.values(self.measure.key, point) for point in range(self.start + 1)])
        known = np.isfinite(table).all(axis=0)
        table, groups = table[:, known], self.comparison.groups[known]
        if len(groups) < 2:
            return Estimate()
        weights = group_weights(groups)
        without = ((table @ weights)[:, None] - table * weights) / (1 - weights)
        merits = self.measure.merit(without)
        return estimate_mean(table[merits.argmax(axis=0), np.arange(len(groups))], groups)

    def conclusion(self) -> str:
        return f"{self._verdict()} {self.comparison.warning()}".strip()

    def _verdict(self) -> str:
        best, start = (self.measure.format(self.estimates[index].value) for index in (self.best, self.start))
        text = f"{self.comparison.contenders[self.best].name} is best in {self.measure.title}, with {best}"
        if math.isclose(self.estimates[self.best].value, self.estimates[self.start].value):
            return f"{text}, the same as the starting values, which are kept."
        if self.winner == self.start:
            return f"The starting values are best in {self.measure.title}, with {start}; no value tried does as well."
        text += f" against {start} for the starting values"
        if math.isnan(self.gain.p):
            return f"{text}."
        expected = self.measure.format(self.held_out().value)
        sureness = "is significant" if self.gain.is_significant else "may be chance"
        return f"{text}; the gain {sureness}. On pages that had no part in the choice, expect {expected}."


def comparison_of(found: Comparison | Sweep) -> Comparison:
    return found.comparison if isinstance(found, Sweep) else found


def parse_axis(settings: Settings, stage: str, text: str, steps: int = STEPS) -> Axis:
    """Read "NAME=A,B,C", "NAME=LOW..HIGH", or "NAME" for the parameter's whole range."""
    name, _, given = (part.strip() for part in text.partition("="))
    settings, name = at_stage(settings, stage), name.replace("-", "_")
    is_own = name in [each.name for each in settings.method(stage).parameters]
    name = f"{stage}.{name}" if is_own else full_name(settings, name)
    owner, _, bare = name.partition(".")
    if STAGES.index(owner) > STAGES.index(stage):
        raise UsageError(f"{name} belongs to a later stage, so it cannot change the {stage}")
    method = settings.method(owner)
    parameter = next((each for each in method.parameters if each.name == bare), None)
    if parameter is None:
        known = ", ".join(each.name for each in method.parameters) or "none"
        raise UsageError(f"{method.name} has no parameter {bare!r}; it has {known}")
    if given and ".." not in given:
        values = [parameter.parse(each) for each in given.split(",") if each.strip()]
    else:
        values = _spread(parameter, given, steps)
    if not values:
        raise UsageError(f"{text}: there are no values to try")
    return Axis(name, tuple(dict.fromkeys(values)), parameter.unit)


def _spread(parameter: Parameter, given: str, steps: int) -> list[Value]:
    if parameter.type not in (int, float):
        if given or not (parameter.choices or parameter.type is bool):
            raise UsageError(f"{parameter.name} is not a number; list its values, as in {parameter.name}=A,B")
        return list(parameter.choices or (False, True))
    ends = [parameter.parse(end) for end in given.split("..", 1)] if given else [parameter.low, parameter.high]
    low, high = ends
    if not isinstance(low, int | float) or not isinstance(high, int | float):
        raise UsageError(f"give {parameter.name} a range, as in {parameter.name}=1..10")
    is_wide = min(low, high) > 0 and max(low / high, high / low) >= WIDE
    inner = (np.geomspace if is_wide else np.linspace)(low, high, steps)[1:-1].tolist()
    digits = 3 + max(0, int(math.log10(max(abs(low), abs(high)) / abs(high - low)))) if low != high else 3
    inner = [round(value) if parameter.type is int else float(f"{value:.{digits}g}") for value in inner]
    return [parameter.parse(value) for value in (low, *inner, high)]


def sweep(
    folder: str | PathLike[str] | Collection,
    stage: str,
    contender: Contender,
    axes: Sequence[Axis],
    *,
    measure: str | None = None,
    experiment: Experiment | None = None,
    jobs: int | None = None,
    pictures: bool = True,
    low_priority: bool = False,
    progress: Progress = SILENT,
) -> Sweep:
    """Score every point on every page with ground truth. `measure` chooses the best; by default the headline does."""
    if contender.folder:
        raise UsageError("a folder of results has no parameters to sweep")
    if len({axis.name for axis in axes}) != len(axes) or len(axes) not in (1, 2):
        raise UsageError("sweep one parameter, or two different ones")
    if (count := math.prod(len(axis.values) for axis in axes)) > MAX_CONTENDERS:
        raise UsageError(f"that makes {count:,} points, and the limit is {MAX_CONTENDERS}")
    if experiment and experiment.trains:
        raise UsageError("a sweep trains nothing; it takes a split, but no folds and no learning curve")
    if experiment and experiment.split and ":" not in experiment.split:  # choosing must not see the test part
        experiment = replace(experiment, split=f"{experiment.split}:validation")
    wanted = find_measure(stage, measure) if measure else None
    start = replace(contender, settings=at_stage(contender.settings, stage))
    grid = []
    for point in itertools.product(*(axis.values for axis in axes)):
        pairs = list(zip(axes, point, strict=True))
        name = ", ".join(f"{axis.parameter}={spell_value(value)}" for axis, value in pairs)
        settings = with_values(start.settings, {axis.name: value for axis, value in pairs})
        grid.append(replace(start, name=name, settings=settings))
    share = (count + 1) / (count + 1 + 2 * pictures)
    part = progress.part(0, share)
    comparison = compare(
        folder,
        stage,
        [*grid, start],
        experiment=experiment,
        jobs=jobs,
        pictures=False,
        low_priority=low_priority,
        progress=part,
    )
    if wanted and wanted not in comparison.measures:
        known = ", ".join(each.key for each in comparison.measures)
        raise UsageError(f"this ground truth cannot give {wanted.key}; it gives {known}")
    found = Sweep(tuple(axes), comparison, wanted or comparison.measures[0])
    return illustrated(found, folder, jobs, progress.part(share, 1)) if pictures else found


def illustrated(
    found: Sweep, folder: str | PathLike[str] | Collection, jobs: int | None = None, progress: Progress = SILENT
) -> Sweep:
    """Run the best and the starting contender once more, to keep the pictures that a report shows."""
    pair = [found.comparison.contenders[index] for index in dict.fromkeys((found.best, found.start))]
    stage, experiment = found.comparison.stage, found.comparison.experiment
    return replace(
        found, illustration=compare(folder, stage, pair, experiment=experiment, jobs=jobs, progress=progress)
    )
