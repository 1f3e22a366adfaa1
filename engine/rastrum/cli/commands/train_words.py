"""`rastrum train words`."""

from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import training
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.cli.train_group import train


def register(app: typer.Typer) -> None:
    train.command("words")(train_words)


def train_words(
    folder: training.Folder,
    output: training.Output,
    minutes: training.Minutes = None,
    steps: training.Steps = None,
    seed: training.Seed = 0,
    split: training.Split = None,
    epochs: Annotated[int, typer.Option(min=1, help="Passes over the lines.")] = 10,
    fresh: training.Fresh = False,
    base: Annotated[Path | None, typer.Option(metavar="FILE", help="Start from this model.")] = None,
    drawn: training.Drawn = 0,
    respelled: Annotated[
        int, typer.Option(min=0, max=1_000_000, metavar="N", help="Add this many lines of English in the pages' hands.")
    ] = 0,
    cache: training.Cache = None,
    name: training.Name = None,
    credit: training.Credit = "",
) -> None:
    """Teach the word finder a hand, from lines with transcriptions. It starts from the shipped model."""
    from rastrum.models import write_model
    from rastrum.training.words.learning import learn_words

    seconds, failures = training.seconds_allowed(minutes, steps), Failures()
    training.check_output(output)
    with progress_bar("Training") as progress:
        collection = training.open_collection(folder, failures, split)
        model = learn_words(
            collection,
            name or output.stem,
            failures.add,
            epochs=epochs,
            steps=steps,
            seed=seed,
            seconds=seconds,
            fresh=fresh,
            base=base,
            drawn=drawn,
            respelled=respelled,
            cache=cache,
            progress=progress,
        )
    write_model(training.credited(model, credit), output)
    say(f"Learned from {model.card.data}. Use it with: rastrum segment --level words --model {output}")
    failures.exit_if_any()
