"""rastrum reproduce"""

import importlib
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli import options
from rastrum.cli.comparing import check_writable, keep, show
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.errors import RastrumError, UsageError

if TYPE_CHECKING:
    from rastrum.collection import Collection
    from rastrum.reproducing.tables import ResultTable

PAPERS = ("zondag", "altenburg", "pitkanen", "hebrew", "hawost")  # each a module of `rastrum.reproducing`

Paper = Annotated[str, typer.Argument(metavar="PAPER", help=f"{', '.join(PAPERS)} or all.")]
Folder = Annotated[
    Path | None,
    typer.Argument(metavar="[TRUTH_DIR]", help="Scans with their ground truth.", show_default="the samples"),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="DIR", help="Write the tables as Markdown, LaTeX and CSV, and plots as PDF."
    ),
]
Printed = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="Printed pages with ground truth, for hebrew.", show_default="drawn ones"),
]


def register(app: typer.Typer) -> None:
    app.command()(reproduce)


def reproduce(
    paper: Paper,
    folder: Folder = None,
    output: Output = None,
    pages: Annotated[int | None, typer.Option(min=1, metavar="N", help="Draw so many pages at most.")] = None,
    split: Annotated[
        str | None, typer.Option(metavar="NAME[:PART]", help="Take only a split's test pages, or that part.")
    ] = None,
    printed: Printed = None,
    steps: Annotated[int | None, typer.Option(min=1, metavar="N", help="For hawost, in place of 200 epochs.")] = None,
    seed: Annotated[int, typer.Option(min=0, max=1_000_000, metavar="N", help="Sets all that is drawn at random.")] = 0,
    jobs: options.Jobs = None,
) -> None:
    """Repeat a paper's own experiment, and print its tables beside the published results."""
    from rastrum.comparing.cases import open_truth
    from rastrum.labels.splits import part_of_collection
    from rastrum.reproducing.study import Study
    from rastrum.reproducing.tables import as_markdown
    from rastrum.sample_pages import copy_samples

    papers = _papers(paper)
    for flag, value, owner in (("--printed", printed, "hebrew"), ("--steps", steps, "hawost")):
        if value and owner not in papers:
            raise UsageError(f"{flag} is for {owner} only")
    if split and not folder:
        raise UsageError("the samples have no splits; name a folder")
    if output:
        check_writable(output / "tables")
    failures, print_pages = Failures(), open_truth(printed) if printed else None
    with tempfile.TemporaryDirectory(prefix="rastrum-") as scratch:
        whole = open_truth(folder or copy_samples(Path(scratch, "the samples")))
        collection = part_of_collection(whole, split, "test") if split else whole
        for name in papers:
            try:
                with progress_bar(name) as progress:
                    study = Study(
                        collection=collection,
                        scratch=Path(scratch),
                        on_error=failures.add,
                        printed=print_pages,
                        most_pages=pages,
                        seed=seed,
                        steps=steps,
                        jobs=jobs,
                        progress=progress,
                    )
                    tables = importlib.import_module(f"rastrum.reproducing.{name}").reproduce(study)
            except RastrumError as error:
                failures.add(f"{name}: {error}")
                continue
            for line in (*as_markdown(tables).decode().splitlines(), ""):
                show(line)
            _keep_runs(tables, [each for each in (folder and whole, print_pages) if each])
            if output:
                _write(tables, output, name)
    if folder is None:
        say("The samples are drawn from fonts, so these figures say little about real hands.")
    failures.exit_if_any()


def _papers(given: str) -> Sequence[str]:
    name = given.lower().replace("ä", "a")
    if name not in (*PAPERS, "all"):
        hint = "; the folder comes after it" * os.path.isdir(given)  # noqa: PTH112 - never raises
        raise UsageError(f"there is no paper {given!r}; choose from {', '.join(PAPERS)} or all{hint}")
    return PAPERS if name == "all" else (name,)


def _keep_runs(tables: Sequence["ResultTable"], collections: Sequence["Collection"]) -> None:
    """Runs on pages that were only drawn or copied for the experiment are not kept."""
    from rastrum.comparing.sweeps import comparison_of

    by_root = {each.root: each for each in collections}
    for found in (found for table in tables for found in table.runs):
        if collection := by_root.get(comparison_of(found).folder):
            keep(collection, found)


def _write(tables: Sequence["ResultTable"], folder: Path, paper: str) -> None:
    from rastrum.comparing.figure_files import save_plot
    from rastrum.formats.atomic import write_atomically
    from rastrum.reproducing.tables import WRITERS

    for suffix, spell in WRITERS.items():
        write_atomically(path := folder / f"{paper}-tables{suffix}", spell(tables))
        say(f"Wrote {path}")
    plots = [(found, table.measure) for table in tables for found in table.runs]
    for number, (found, measure) in enumerate(plots, 1):
        save_plot(found, path := folder / f"{paper}-plot-{number}.pdf", measure)
        say(f"Wrote {path}")
