"""`rastrum train text`."""

import time
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options, training
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.cli.train_group import train
from rastrum.errors import FileError

USUAL_MINUTES = 5.0


def register(app: typer.Typer) -> None:
    train.command("text")(train_text)


def train_text(
    folder: training.Folder,
    output: training.Output,
    minutes: Annotated[
        float | None,
        typer.Option(min=0.01, metavar="M", help="Read no further pages after this long.", show_default="5"),
    ] = None,
    steps: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Read so many pages; the same seed gives the same model.")
    ] = None,
    seed: training.Seed = 0,
    split: training.Split = None,
    pages: Annotated[int, typer.Option(min=0, metavar="N", help="Read so many unpainted pages at most.")] = 100,
    masks: Annotated[Path | None, typer.Option(metavar="DIR", help="PNG masks that are named after the scans.")] = None,
    name: training.Name = None,
    credit: training.Credit = "",
    ink: options.Ink = None,
    text: options.Text = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
) -> None:
    """Gather the reference set that tells text from other ink, for knn, knn-density and run-length."""
    from rastrum.models import write_model
    from rastrum.training.text.examples import TooFewLabels, read_examples
    from rastrum.training.text.fitting import fit_text_model

    if masks and not masks.is_dir():
        raise FileError(masks, "is not a folder" if masks.exists() else "does not exist")
    training.check_output(output)
    settings = options.build_settings(ink=ink, text=text or "knn", preset=preset, values=values)
    failures, examples = Failures(), []
    collection = training.open_collection(folder, failures, split)
    deadline = time.monotonic() + training.seconds_allowed(minutes or (None if steps else USUAL_MINUTES), steps)
    with progress_bar("Learning text") as progress:
        found = read_examples(collection, settings, failures.add, progress.part(0, 0.9), pages, masks, seed=seed)
        for _, example in islice(found, steps):
            examples.append(example)
            if time.monotonic() > deadline and len(examples) > 1:
                break
        try:
            model = fit_text_model(examples, name or output.stem, settings, progress.part(0.9, 1), seed)
        except TooFewLabels as error:
            raise FileError(folder, str(error)) from error
    card = (model := training.credited(model, credit)).card
    write_model(model, output)
    say(f"Wrote {output}: {card.data}")
    scores = ", ".join(f"{measure} {score:.3f}" for measure, score in card.scores.items())
    say(f"By ink area, on pages left out: {scores}" if scores else "Scores need labels on a second page.")
    failures.exit_if_any()
