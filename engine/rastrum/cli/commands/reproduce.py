"""`rastrum reproduce`."""

import importlib
import tempfile
from pathlib import Path
from typing import Annotated, Literal

import typer

from rastrum.cli import options, training
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.errors import UsageError

Paper = Annotated[Literal["zondag", "altenburg", "pitkanen", "hebrew", "hawost"], typer.Argument(metavar="PAPER")]
Folder = Annotated[
    Path | None, typer.Argument(metavar="[FOLDER]", help="Scans with their ground truth.", show_default="the samples")
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Also write the tables, as .md, .tex or .csv.")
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
    pages: Annotated[int | None, typer.Option(min=1, metavar="N", help="Take so many pages at most.")] = None,
    split: Annotated[
        str | None, typer.Option(metavar="NAME[:PART]", help="Take a split's test pages, or that part.")
    ] = None,
    printed: Printed = None,
    steps: Annotated[int | None, typer.Option(min=1, metavar="N", help="For hawost, in place of 200 epochs.")] = None,
    seed: Annotated[int, typer.Option(min=0, max=1_000_000, metavar="N", help="Sets all that is drawn at random.")] = 0,
    jobs: options.Jobs = None,
) -> None:
    """Repeat a paper's own experiment, and print its tables beside the published results.

    PAPER is zondag, altenburg, pitkanen, hebrew or hawost.
    """
    from rastrum.comparing.cases import open_truth
    from rastrum.formats.atomic import write_atomically
    from rastrum.labels.splits import part_of_collection
    from rastrum.reproducing.study import Study
    from rastrum.reproducing.tables import WRITERS, as_markdown
    from rastrum.sample_pages import copy_samples

    for flag, value, owner in (("--printed", printed, "hebrew"), ("--steps", steps, "hawost")):
        if value and paper != owner:
            raise UsageError(f"{flag} is for {owner} only")
    if output:
        if output.suffix.lower() not in WRITERS or output.is_dir():
            raise UsageError(f"{output} must be a file that ends in {', '.join(WRITERS)}")
        training.check_writable(output)
    failures = Failures()
    with tempfile.TemporaryDirectory(prefix="rastrum-") as scratch, progress_bar("Reproducing") as progress:
        collection = open_truth(folder or copy_samples(Path(scratch, "samples")))
        study = Study(
            collection=part_of_collection(collection, split, "test") if split else collection,
            scratch=Path(scratch),
            on_error=failures.add,
            printed=open_truth(printed) if printed else None,
            most_pages=pages,
            seed=seed,
            steps=steps,
            jobs=jobs,
            progress=progress,
        )
        tables = importlib.import_module(f"rastrum.reproducing.{paper}").reproduce(study)
    print(as_markdown(tables).decode(), end="")
    if folder is None:
        say("The samples are drawn from fonts, so these figures say little about real hands.")
    if output:
        write_atomically(output, WRITERS[output.suffix.lower()](tables))
        say(f"Wrote {output}")
    failures.exit_if_any()
