"""What `compare` and `sweep` share: their options, and writing and telling their results."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli.reporting import Failures, say
from rastrum.errors import UsageError

if TYPE_CHECKING:
    from rastrum.comparing import Comparison, Sweep
    from rastrum.evaluation.measures import Measure

TruthFolder = Annotated[
    Path, typer.Argument(metavar="TRUTH_DIR", help="Scans with their ground truth.", readable=False)
]
Report = Annotated[Path | None, typer.Option("--output", "-o", metavar="REPORT.html", help="Write the report here.")]
Csv = Annotated[Path | None, typer.Option("--csv", metavar="FILE", help="Write every page's scores as CSV.")]
Json = Annotated[Path | None, typer.Option("--json", metavar="FILE", help="Write all scores and tests as JSON.")]


@dataclass(frozen=True)
class Outputs:
    report: Path | None
    csv: Path | None
    json: Path | None

    def check(self) -> None:
        """Refuse before the long run, not after it."""
        kinds = ((self.report, (".html", ".htm")), (self.csv, (".csv",)), (self.json, (".json",)))
        given = [(path, suffixes) for path, suffixes in kinds if path]
        if len({path.resolve() for path, _ in given}) < len(given):
            raise UsageError("the report, the CSV and the JSON each need a file of their own")
        for path, suffixes in given:
            nearest = next(each for each in path.absolute().parents if os.path.exists(each))  # noqa: PTH110
            if not nearest.is_dir() or not os.access(nearest, os.W_OK | os.X_OK):
                raise UsageError(f"{path} cannot be written: {nearest} is not a folder that you may write in")
            if path.is_dir():
                raise UsageError(f"{path} is a folder; name a file, such as {path / f'report{suffixes[0]}'}")
            if path.exists() and path.resolve().suffix.lower() not in suffixes:
                raise UsageError(f"{path} exists and is not a {suffixes[0]} file, so it is not replaced")

    def write(self, found: "Comparison | Sweep") -> None:
        from rastrum.comparing import report_html, to_csv, to_json
        from rastrum.formats.atomic import write_atomically

        for path, spell in ((self.report, report_html), (self.csv, to_csv), (self.json, to_json)):
            if path:
                write_atomically(path, spell(found))
                say(f"Wrote {path}")


def print_scores(comparison: "Comparison", measures: Sequence["Measure"], conclusion: str) -> None:
    """Print a table to standard output; the first measure gets its interval."""
    rows = [["", *(measure.title for measure in measures), ""]]
    rows[0].insert(2, "95 % interval")
    for index, contender in enumerate(comparison.contenders):
        estimates = [comparison.estimate(measure, index) for measure in measures]
        cells = [measure.format(estimate.value) for measure, estimate in zip(measures, estimates, strict=True)]
        cells.insert(1, measures[0].format_interval(estimates[0]))
        failed = len(comparison.failures(index))
        rows.append([contender.name, *cells, f"{failed} failed" if failed else ""])
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    for name, *cells in rows:
        print("  ".join([name.ljust(first), *map(str.rjust, cells, widths)]).rstrip())
    print(conclusion)


def name_faults(comparison: "Comparison") -> Failures:
    failures = Failures()
    for page in comparison.left_out:
        if page.is_fault:
            failures.add(page.message)
        else:
            say(f"left out: {page.message}")
    for index, contender in enumerate(comparison.contenders):
        for name, cause in comparison.failures(index):
            failures.add(f"{contender.name} on {name}: {cause}")
    return failures
