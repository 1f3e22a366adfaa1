"""`rastrum train text`."""

import time
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.cli.train_group import train
from rastrum.errors import FileError, UsageError


def register(app: typer.Typer) -> None:
    """The command joins the `train` group when this module is imported."""


@train.command("text")
def train_text(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Painted or corrected pages.", readable=False)],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model to write.")],
    minutes: Annotated[
        float, typer.Option("--minutes", metavar="M", help="Read no further pages after this long.")
    ] = 5.0,
    masks: Annotated[
        Path | None, typer.Option("--masks", metavar="DIR", help="PNG masks that are named after the scans.")
    ] = None,
    name: Annotated[str | None, typer.Option("--name", help="The model's name.", show_default="the folder's")] = None,
    ink: options.Ink = None,
    text: options.Text = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
) -> None:
    """Gather the reference set that tells text from other ink, for knn, knn-density and run-length."""
    from rastrum.collection import Collection
    from rastrum.formats.models import write_model
    from rastrum.training.library import check_target
    from rastrum.training.text.examples import TooFewLabels, read_examples
    from rastrum.training.text.fitting import fit_text_model

    if not minutes > 0:
        raise UsageError("--minutes must be more than 0")
    for given in filter(None, (folder, masks)):
        if not given.is_dir():
            raise FileError(given, "is not a folder" if given.exists() else "does not exist")
    check_target(output)
    settings = options.build_settings(ink=ink, text=text or "knn", preset=preset, values=values)
    collection, failures, examples = Collection.open(folder), Failures(), []
    for problem in collection.problems:
        failures.add(problem)
    deadline = time.monotonic() + 60 * minutes
    with progress_bar("Learning text") as progress:
        for _, example in read_examples(collection, settings, failures.add, progress.part(0, 0.9), masks=masks):
            examples.append(example)
            if time.monotonic() > deadline and len(examples) > 1:
                break
        try:
            model = fit_text_model(examples, name or collection.root.name, settings, progress.part(0.9, 1))
        except TooFewLabels as error:
            raise FileError(folder, str(error)) from error
    write_model(model, output)
    say(f"Wrote {output}: {model.card.data}")
    scores = ", ".join(f"{measure} {score:.3f}" for measure, score in model.card.scores.items())
    say(f"By ink area, on pages left out: {scores}" if scores else "Scores need labels on a second page.")
    failures.exit_if_any()
