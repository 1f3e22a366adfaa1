"""`rastrum train text`."""

import time
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options, training
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.cli.train_group import train
from rastrum.errors import FileError


def register(app: typer.Typer) -> None:
    train.command("text")(train_text)


def train_text(
    folder: training.Folder,
    output: training.Output,
    minutes: Annotated[float, typer.Option(min=0.01, metavar="M", help="Read no further pages after this long.")] = 5.0,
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
    collection = training.open_collection(folder, failures)
    deadline = time.monotonic() + 60 * minutes
    with progress_bar("Learning text") as progress:
        for _, example in read_examples(collection, settings, failures.add, progress.part(0, 0.9), pages, masks):
            examples.append(example)
            if time.monotonic() > deadline and len(examples) > 1:
                break
        try:
            model = fit_text_model(examples, name or output.stem, settings, progress.part(0.9, 1))
        except TooFewLabels as error:
            raise FileError(folder, str(error)) from error
    card = model.card
    credited = replace(
        card, data=f"{card.data}. {credit}".strip(), config=card.config | {"command": training.command()}
    )
    write_model(replace(model, card=credited), output)
    say(f"Wrote {output}: {card.data}")
    scores = ", ".join(f"{measure} {score:.3f}" for measure, score in card.scores.items())
    say(f"By ink area, on pages left out: {scores}" if scores else "Scores need labels on a second page.")
    failures.exit_if_any()
