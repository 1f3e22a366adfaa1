"""`rastrum train cuts`."""

import time
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rastrum.cli import training
from rastrum.cli.reporting import Failures, progress_bar, say
from rastrum.cli.train_group import train

if TYPE_CHECKING:
    from rastrum.evaluation.cut_counts import CutCounts

Preset = Annotated[
    Literal["auto", "published"],
    typer.Option(help="published: a fresh network of sigmoids, plain back-propagation at 0.12 for 200 epochs."),
]
Kind = Annotated[Literal["easy", "hard", "mixed"], typer.Option("--words", help="The words to train on.")]
MostLines = Annotated[
    int | None, typer.Option(min=0, metavar="N", help="Align no more transcribed lines than this.", show_default="all")
]
Experiment = Annotated[
    bool, typer.Option("--experiment", help="Train afresh on easy, hard and mixed words; keep the one of --words.")
]


def register(app: typer.Typer) -> None:
    train.command("cuts")(train_cuts)


def train_cuts(
    folder: training.Folder,
    output: training.Output,
    minutes: training.Minutes = None,
    steps: training.Steps = None,
    seed: training.Seed = 0,
    split: training.Split = None,
    preset: Preset = "auto",
    kind: Kind = "mixed",
    experiment: Experiment = False,
    rate: Annotated[float | None, typer.Option(help="The learning rate.", show_default="the preset's")] = None,
    epochs: Annotated[int | None, typer.Option(help="Passes over the words.", show_default="the preset's")] = None,
    layers: Annotated[str, typer.Option(help="The hidden layers; others than these start afresh.")] = "300-200-100",
    fresh: training.Fresh = False,
    drawn: training.Drawn = 0,
    most_lines: MostLines = None,
    cache: training.Cache = None,
    name: training.Name = None,
    credit: training.Credit = "",
) -> None:
    """Train the network that cuts words into characters, and print its table for the words left out.

    It learns from words marked in the window, from glyphs, and from transcriptions, which it aligns with the ink.
    """
    from rastrum.cuts._shared.network import HIDDEN, load_cut_network
    from rastrum.models import shipped_model, write_model
    from rastrum.training.cuts.cards import trained_model
    from rastrum.training.cuts.experiment import score_by_kind, three_way, train_and_score
    from rastrum.training.cuts.gathering import describe_words, marked_words, page_words
    from rastrum.training.cuts.plan import CutTrainingPlan, parse_layers

    began, seconds, failures = time.monotonic(), training.seconds_allowed(minutes, steps), Failures()
    hidden = parse_layers(layers)
    is_tuning = preset == "auto" and hidden == HIDDEN and not (fresh or experiment)
    plan = replace(CutTrainingPlan.of(preset, is_tuning), hidden=hidden, kind=kind, steps=steps, seed=seed)
    plan = replace(plan, rate=plan.rate if rate is None else rate, epochs=plan.epochs if epochs is None else epochs)
    training.check_output(output)
    with progress_bar("Training") as progress:
        collection = training.open_collection(folder, failures, split)
        words = marked_words(collection, failures.add) + page_words(
            collection,
            failures.add,
            drawn=drawn,
            most_lines=most_lines,
            cache=cache,
            deadline=began + seconds / 2,
            progress=progress.part(0, 0.3),
        )
        say(f"Found {describe_words(words)}.")
        start, deadline = load_cut_network() if is_tuning else None, began + 0.9 * seconds
        if experiment:
            trials = three_way(words, plan, progress.part(0.3, 1), deadline)
        else:
            trials = [train_and_score(words, words, plan, start, progress.part(0.3, 1), deadline)]
    kept = next(trial for trial in trials if trial.plan.kind == kind)
    model = trained_model(kept, name or output.stem, collection, shipped_model("cuts") if is_tuning else None)
    write_model(training.credited(model, credit), output)
    before = {"(shipped)": score_by_kind(start, words, plan.cutting)} if start else {}
    _print_table(before | {trial.plan.kind: trial.tallies for trial in trials})
    say(f"Use it with: rastrum segment --level glyphs --model {output}{' --preset published' * plan.is_published}")
    failures.exit_if_any()


def _print_table(rows: Mapping[str, Mapping[str, "CutCounts"]]) -> None:
    from rastrum.evaluation.cut_counts import HEADINGS

    table = [["Trained on", "Tested on", *HEADINGS]]
    for tested in ("easy", "hard", "mixed"):
        table += [[trained, tested, *row[tested].cells()] for trained, row in rows.items() if row[tested].true]
    if len(table) == 1:
        say("There are too few finished words to leave any out, so the network was not tested.")
        return
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for cells in table:
        print(*(f"{cell:{'<' if at < 2 else '>'}{widths[at]}}" for at, cell in enumerate(cells)), sep="  ")
