"""The pages that an experiment runs on, and its scores by the contenders' names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from rastrum.collection import Collection, Entry
from rastrum.comparing import Comparison, Contender, compare
from rastrum.comparing.cases import find_cases
from rastrum.errors import RastrumError
from rastrum.evaluation.measures import find_measure
from rastrum.evaluation.statistics import format_p
from rastrum.labels.splits import shuffled, with_only
from rastrum.methods.parameters import Value
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

# The papers' scans showed nothing but the page, and a scanner's dark surround would be taken for its ink.
ON_SHEET: dict[str, Value] = {"ink.on_sheet": True}


@dataclass(frozen=True, kw_only=True)
class Study:
    collection: Collection
    scratch: Path  # a folder for the models that it trains
    on_error: Callable[[object], object]
    printed: Collection | None = None
    most_pages: int | None = None
    seed: int = 0
    steps: int | None = None  # of each training, in place of the paper's epochs
    jobs: int | None = None
    progress: Progress = SILENT

    def pages(self, stage: str, collection: Collection | None = None) -> list[Entry]:
        """Return the pages that have ground truth for a stage, in an order that the seed decides."""
        collection = collection or self.collection
        cases, left_out = find_cases(collection, stage, SILENT)
        for each in left_out:
            if each.is_fault:
                self.on_error(each.message)
        if not cases:
            reason = f" ({left_out[0].message})" if left_out else ""
            raise RastrumError(f"no page in {collection.root} has ground truth for {stage}{reason}")
        return shuffled((case.entry for case in cases), self.seed)[: self.most_pages]

    def score(
        self,
        stage: str,
        named: Mapping[str, Settings],
        pages: Collection | None = None,
        share: tuple[float, float] = (0, 1),
    ) -> "Scores":
        pages = pages or with_only(self.collection, self.pages(stage))
        contenders = [Contender(name, settings) for name, settings in named.items()]
        found = compare(pages, stage, contenders, jobs=self.jobs, pictures=False, progress=self.progress.part(*share))
        for each in found.left_out:
            if each.is_fault:
                self.on_error(each.message)
        for place, name in enumerate(named):
            for page, cause in found.failures(place):
                self.on_error(f"{name} on {page}: {cause}")
        return Scores(found, list(named))


def as_published(ink: str, lines: str, **values: Value) -> Settings:
    """Return a line method with its paper's ink and values, but for these."""
    own = {f"lines.{key}": value for key, value in values.items()}
    return Settings(ink=ink, lines=lines, preset="published", values=ON_SHEET | own)


@dataclass(frozen=True)
class Scores:
    comparison: Comparison
    names: list[str]

    @property
    def pages(self) -> str:
        count = len(self.comparison.pages)
        return f"{count:,} page{'s' * (count != 1)}"

    def mean(self, name: str, key: str) -> str:
        measure = find_measure(self.comparison.stage, key)
        return measure.format(self.comparison.estimate(measure, self.names.index(name)).value)

    def tested(self, name: str, key: str, against: str) -> str:
        """Return the mean with its 95 % interval, and the p of a paired t-test against another contender."""
        measure, own = find_measure(self.comparison.stage, key), self.names.index(name)
        interval = measure.format_interval(self.comparison.estimate(measure, own))
        if not interval:
            return self.mean(name, key)
        p = self.comparison.test(measure, own, self.names.index(against)).p
        return f"{self.mean(name, key)} ({interval})" + (f", p {format_p(p)}" if name != against else "")

    def titles(self, keys: tuple[str, ...]) -> list[str]:
        return [find_measure(self.comparison.stage, key).title for key in keys]
