"""What `compare`, `sweep` and `runs` share: their options, and writing and telling their results."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli.reporting import Failures, say
from rastrum.errors import FileError, UsageError
from rastrum.formats.file_system import can_write_in

if TYPE_CHECKING:
    from rastrum.collection import Collection
    from rastrum.comparing import Comparison, Sweep
    from rastrum.evaluation.measures import Measure

TruthFolder = Annotated[
    Path, typer.Argument(metavar="TRUTH_DIR", help="Scans with their ground truth.", readable=False)
]
Report = Annotated[Path | None, typer.Option("--output", "-o", metavar="REPORT.html", help="Write the report here.")]
Csv = Annotated[Path | None, typer.Option("--csv", metavar="FILE", help="Write every page's scores as CSV.")]
Json = Annotated[Path | None, typer.Option("--json", metavar="FILE", help="Write all scores and tests as JSON.")]
Latex = Annotated[Path | None, typer.Option("--latex", metavar="FILE", help="Write the table for LaTeX.")]
Plot = Annotated[Path | None, typer.Option("--plot", metavar="FILE", help="Draw the plot, as .svg or .pdf.")]
Overlays = Annotated[
    Path | None,
    typer.Option("--overlays", metavar="FILE", help="Draw the faults on every page: one .pdf, or numbered .svg files."),
]
Split = Annotated[
    str, typer.Option("--split", metavar="NAME[:PART]", help="Score one part of a split.", show_default=False)
]
WithTaught = Annotated[
    bool, typer.Option("--with-training-pages", help="Also score, and mark, pages that a model was trained on.")
]


@dataclass(frozen=True)
class Outputs:
    report: Path | None
    csv: Path | None
    json: Path | None
    latex: Path | None = None
    plot: Path | None = None
    overlays: Path | None = None

    @property
    def needs_pictures(self) -> bool:
        return bool(self.report or self.overlays)

    def check(self) -> None:
        """Refuse before the long run, not after it."""
        from rastrum.comparing.figure_files import SUFFIXES, check_figure_path

        kinds = (
            (self.report, (".html", ".htm")),
            (self.csv, (".csv",)),
            (self.json, (".json",)),
            (self.latex, (".tex",)),
            (self.plot, SUFFIXES),
            (self.overlays, SUFFIXES),
        )
        for figure in filter(None, (self.plot, self.overlays)):
            check_figure_path(figure)
        given = [(path, suffixes) for path, suffixes in kinds if path]
        if len({path.resolve() for path, _ in given}) < len(given):
            raise UsageError("each output needs a file of its own")
        for path, suffixes in given:
            check_writable(path)
            if path.is_dir():
                raise UsageError(f"{path} is a folder; name a file, such as {path / f'report{suffixes[0]}'}")
            if path.exists() and path.resolve().suffix.lower() not in suffixes:
                raise UsageError(f"{path} exists and is not a {suffixes[0]} file, so it is not replaced")

    def write(self, found: "Comparison | Sweep") -> None:
        from rastrum.comparing import report_html, to_csv, to_json, to_latex
        from rastrum.comparing.figure_files import save_overlays, save_plot
        from rastrum.formats.atomic import write_atomically

        for path, spell in (
            (self.report, report_html),
            (self.csv, to_csv),
            (self.json, to_json),
            (self.latex, to_latex),
        ):
            if path:
                write_atomically(path, spell(found))
                say(f"Wrote {path}")
        if self.plot:
            save_plot(found, self.plot)
            say(f"Wrote {self.plot}")
        for path in save_overlays(found, self.overlays) if self.overlays else ():
            say(f"Wrote {path}")


def check_writable(path: Path) -> None:
    nearest = next(each for each in path.absolute().parents if os.path.exists(each))  # noqa: PTH110
    if not can_write_in(nearest):
        raise UsageError(f"{path} cannot be written: {nearest} is not a folder that you may write in")


def show(line: str) -> None:
    """Print a line of the result. A file's name cannot steer the terminal."""
    print(re.sub(r"[\x00-\x08\x0a-\x1f\x7f-\x9f]", " ", line))


def finish(collection: "Collection", found: "Comparison | Sweep", outputs: Outputs) -> Failures:
    """Keep a new run, write its files and print its scores."""
    from rastrum.comparing.sweeps import comparison_of

    failures = _name_faults(comparison_of(found))
    keep(collection, found)
    outputs.write(found)
    print_result(found)
    return failures


def keep(collection: "Collection", found: "Comparison | Sweep") -> None:
    from rastrum.comparing.kept_runs import keep_run

    try:
        say(f"Kept as run {keep_run(collection, found).number}.")
    except FileError as error:  # the scores are still good
        say(f"The run is not kept: {error}")


def print_result(found: "Comparison | Sweep") -> None:
    from rastrum.comparing import Sweep

    comparison = found.comparison if isinstance(found, Sweep) else found
    leading = [found.measure] if isinstance(found, Sweep) else []
    _print_scores(comparison, list(dict.fromkeys([*leading, *comparison.main_measures])))
    if comparison.layout_measures and not leading:
        print()
        _print_scores(comparison, comparison.layout_measures)
    for line in (*comparison.caveats(), found.conclusion()):
        show(line)


def _print_scores(comparison: "Comparison", measures: Sequence["Measure"]) -> None:
    """Print a table to standard output; the first measure gets its interval."""
    rows = [["", *(measure.title for measure in measures), ""]]
    rows[0].insert(2, "95 % interval")
    for index, label in enumerate(comparison.labels):
        estimates = [comparison.estimate(measure, index) for measure in measures]
        cells = [measure.format(estimate.value) for measure, estimate in zip(measures, estimates, strict=True)]
        cells.insert(1, measures[0].format_interval(estimates[0]))
        failed = len(comparison.failures(index))
        rows.append([label, *cells, f"{failed} failed" if failed else ""])
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    for name, *cells in rows:
        show("  ".join([name.ljust(first), *map(str.rjust, cells, widths)]).rstrip())


def _name_faults(comparison: "Comparison") -> Failures:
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
