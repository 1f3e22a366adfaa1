"""The pages that a paper's experiment runs on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rastrum.collection import Collection, Entry
from rastrum.comparing import Axis, Comparison, Contender, Experiment, Sweep, compare, sweep
from rastrum.comparing.cases import find_cases
from rastrum.comparing.comparer import nothing_to_score
from rastrum.labels.splits import shuffled, with_only
from rastrum.methods.parameters import Value
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings


@dataclass(frozen=True, kw_only=True)
class Study:
    collection: Collection
    scratch: Path  # a folder for pages that it draws
    on_error: Callable[[object], None]
    printed: Collection | None = None
    most_pages: int | None = None
    seed: int = 0
    steps: int | None = None  # of each training, in place of the paper's epochs
    jobs: int | None = None
    progress: Progress = SILENT
    _pages: dict[tuple[Path, str], list[Entry]] = field(default_factory=dict, repr=False)

    def part(self, start: float, end: float) -> "Study":
        """Return the study for work that takes this share of the time."""
        return replace(self, progress=self.progress.part(start, end))

    def pages(self, stage: str) -> list[Entry]:
        """Return the pages that have ground truth for a stage, in an order that the seed decides."""
        if (key := (self.collection.root, stage)) not in self._pages:
            cases, left_out = find_cases(self.collection, stage, Progress(is_cancelled=self.progress.is_cancelled))
            if not cases:
                raise nothing_to_score(self.collection, stage, left_out)
            for each in left_out:
                if each.is_fault:
                    self.on_error(each.message)
            self._pages[key] = shuffled((case.entry for case in cases), self.seed)[: self.most_pages]
        return self._pages[key]

    def compare(self, stage: str, named: Mapping[str, Settings], experiment: Experiment | None = None) -> Comparison:
        contenders = [Contender(name, settings) for name, settings in named.items()]
        found = compare(
            self._chosen(stage),
            stage,
            contenders,
            experiment=experiment,
            jobs=self.jobs,
            pictures=False,
            progress=self.progress,
        )
        self._name_faults(found)
        return found

    def sweep_lines(self, settings: Settings, axes: Sequence[Axis], measure: str | None = None) -> Sweep:
        start, pages = Contender(settings.lines, settings), self._chosen("lines")
        found = sweep(
            pages, "lines", start, axes, measure=measure, jobs=self.jobs, pictures=False, progress=self.progress
        )
        self._name_faults(found.comparison)
        return found

    def _chosen(self, stage: str) -> Collection:
        chosen = set(self.pages(stage))
        return with_only(self.collection, [entry for entry in self.collection.entries if entry in chosen])

    def _name_faults(self, found: Comparison) -> None:
        for each in found.left_out:
            if each.is_fault:
                self.on_error(each.message)
        for place, contender in enumerate(found.contenders):
            for page, cause in found.failures(place):
                self.on_error(f"{contender.name} on {page}: {cause}")


def as_published(ink: str, values: Mapping[str, Value] | None = None, **methods: str) -> Settings:
    """Return methods with their papers' values, but for these.

    The papers' scans showed nothing but the page. Otsu's threshold would part a scanner's dark surround from the paper
    and miss the ink, so it is chosen on the sheet.
    """
    on_sheet: dict[str, Value] = {"ink.on_sheet": True} if ink == "otsu" else {}
    return Settings.from_json({"ink": ink, "preset": "published", "values": on_sheet | dict(values or {}), **methods})
