"""rastrum sweep"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli import options
from rastrum.cli.comparing import (
    Csv,
    Json,
    Latex,
    Outputs,
    Overlays,
    Plot,
    Report,
    Split,
    TruthFolder,
    WithTaught,
    finish,
)
from rastrum.cli.reporting import progress_bar, say
from rastrum.errors import UsageError

if TYPE_CHECKING:
    from rastrum.comparing import Sweep


def register(app: typer.Typer) -> None:
    app.command()(sweep)


def sweep(
    truth: TruthFolder,
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="NAME[=VALUES]",
            help="A parameter with A,B,C or LOW..HIGH; alone, its whole range. Once for a curve, twice for a heat map.",
        ),
    ],
    output: Report = None,
    steps: Annotated[int, typer.Option(min=2, max=100, help="How many values a range gives.")] = 7,
    measure: Annotated[
        str | None, typer.Option(metavar="KEY", help="What the best is best in.", show_default="the headline")
    ] = None,
    adopt: Annotated[bool, typer.Option("--adopt", help="Store the best as the collection's setting.")] = False,
    ink: options.Ink = None,
    text: options.Text = None,
    regions: options.Regions = None,
    lines: options.Lines = None,
    words: options.Words = None,
    cuts: options.Cuts = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
    models: options.Models = None,
    right_to_left: options.RightToLeft = False,
    csv: Csv = None,
    json: Json = None,
    latex: Latex = None,
    plot: Plot = None,
    overlays: Overlays = None,
    split: Split = "",
    with_taught: WithTaught = False,
    jobs: options.Jobs = None,
) -> None:
    """Find the values of one or two parameters that score best against ground truth.

    The last stage that you name is the one that is scored.
    """
    from rastrum import comparing
    from rastrum.comparing.cases import open_truth

    base = options.build_settings(models=models, preset=preset, right_to_left=right_to_left)
    named = {"ink": ink, "text": text, "regions": regions, "lines": lines, "words": words, "cuts": cuts}
    if not any(named.values()):
        raise UsageError("name the method to sweep, for example --lines overlap-strips")
    stage, [contender, *others] = comparing.parse_contenders(base, options.parse_values(values or ()), **named)
    if others or contender.folder:
        raise UsageError("a sweep takes one method; `rastrum compare` takes several, and folders of results")
    axes = [comparing.parse_axis(contender.settings, stage, each, steps) for each in vary]
    outputs = Outputs(output, csv, json, latex, plot, overlays)
    outputs.check()
    collection, experiment = open_truth(truth), comparing.Experiment(split=split, with_taught=with_taught)
    with progress_bar("Sweeping") as progress:
        found = comparing.sweep(
            collection,
            stage,
            contender,
            axes,
            measure=measure,
            experiment=experiment,
            jobs=jobs,
            pictures=outputs.needs_pictures,
            progress=progress,
        )
    failures = finish(collection, found, outputs)
    if adopt:
        _adopt(found, truth)
    failures.exit_if_any()


def _adopt(found: "Sweep", folder: Path) -> None:
    from rastrum.collection import Collection
    from rastrum.comparing.contenders import adopted

    winner = found.comparison.contenders[found.winner]
    with Collection.open(folder) as collection:
        collection.lock()  # an open window would write its own settings back
        collection.save_settings(adopted(collection.read_settings(), found.comparison.stage, winner))
    say(f"Adopted for {folder}: {winner.describe(found.comparison.stage)}")
