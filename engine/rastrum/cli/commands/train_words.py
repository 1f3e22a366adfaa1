"""`rastrum train words`."""

import math
import time
from typing import Annotated

import typer

from rastrum.cli import training
from rastrum.cli.reporting import Failures, counted, progress_bar, say
from rastrum.cli.train_group import train


def register(app: typer.Typer) -> None:
    train.command("words")(train_words)


def train_words(
    folder: training.Folder,
    output: training.Output,
    minutes: training.Minutes = None,
    epochs: Annotated[int, typer.Option(min=1, help="Passes over the lines.")] = 10,
    fresh: training.Fresh = False,
    drawn: training.Drawn = 0,
    cache: training.Cache = None,
    name: training.Name = None,
    credit: training.Credit = "",
) -> None:
    """Teach the word finder a hand, from lines with transcriptions. It starts from the shipped model."""
    from rastrum.models import Model, ModelCard, write_model
    from rastrum.training.cuts.drawn import drawn_lines, drawn_words
    from rastrum.training.words.fitting import fit_word_network
    from rastrum.training.words.gathering import gather_lines
    from rastrum.words._shared.network import load_word_network

    began, seconds, failures = time.monotonic(), 60 * (minutes or math.inf), Failures()
    training.check_output(output)
    with progress_bar("Training") as progress:
        collection = training.open_collection(folder, failures)
        lines = gather_lines(collection, failures.add, cache, began + seconds / 3, progress.part(0, 0.2))
        more = drawn_lines(drawn_words(drawn, lines, progress.part(0.2, 0.25)))
        start = None if fresh else load_word_network()
        network = fit_word_network([*lines, *more], epochs, start, progress.part(0.25, 1), began + seconds)
    data = f"{counted(len(lines), 'transcribed line')} on {counted(len({line.source for line in lines}), 'page')}"
    data += f", and {counted(drawn, 'word')} drawn from fonts" * bool(drawn)
    card = ModelCard("words", name or output.stem, f"{data}. {credit}".strip(), config={"command": training.command()})
    write_model(Model(card, network.arrays), output)
    say(f"Learned from {data}. Use it with: rastrum segment --level words --model {output}")
    failures.exit_if_any()
