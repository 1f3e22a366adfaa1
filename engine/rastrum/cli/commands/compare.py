"""rastrum compare"""

from typing import Annotated, Any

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
from rastrum.cli.reporting import progress_bar


def register(app: typer.Typer) -> None:
    app.command()(compare)


def _list(stage: str) -> Any:
    return typer.Option(f"--{stage}", metavar="A,B,...", help=f"Contenders for {stage}.", rich_help_panel="Contenders")


def compare(
    truth: TruthFolder,
    output: Report = None,
    ink: Annotated[list[str] | None, _list("ink")] = None,
    text: Annotated[list[str] | None, _list("text")] = None,
    regions: Annotated[list[str] | None, _list("regions")] = None,
    lines: Annotated[list[str] | None, _list("lines")] = None,
    words: Annotated[list[str] | None, _list("words")] = None,
    cuts: Annotated[list[str] | None, _list("cuts")] = None,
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
    folds: Annotated[
        int | None, typer.Option(min=2, metavar="K", help="Test each of K folds after training on the others.")
    ] = None,
    retrain: Annotated[bool, typer.Option("--retrain", help="Train on the split's train part first.")] = False,
    curve: Annotated[
        str, typer.Option(metavar="N,N,...", help="Train on so many pages, for a learning curve.", show_default=False)
    ] = "",
    steps: Annotated[int | None, typer.Option(min=1, help="Of each training.", show_default="the stage's own")] = None,
    seed: Annotated[int, typer.Option(min=0, help="Of the folds and the training.")] = 0,
    jobs: options.Jobs = None,
) -> None:
    """Score methods, models and other tools' results against ground truth.

    A contender is a method, a model file, or a folder of PAGE or ALTO files.
    A method may be followed by options, as in hough:published or overlap-strips:straighten=no.
    One that learns is trained anew by --folds, --retrain and --curve, unless it is written as net:fixed.
    The last stage that you name is the one that is scored.
    """
    from rastrum import comparing
    from rastrum.comparing.cases import open_truth
    from rastrum.comparing.experiments import parse_sizes

    base = options.build_settings(models=models, preset=preset, right_to_left=right_to_left)
    given = {"ink": ink, "text": text, "regions": regions, "lines": lines, "words": words, "cuts": cuts}
    lists = {stage: ",".join(entries) for stage, entries in given.items() if entries}
    stage, contenders = comparing.parse_contenders(base, options.parse_values(values or ()), **lists)
    experiment = comparing.Experiment(
        split=split,
        retrain=retrain,
        folds=folds or 0,
        curve=parse_sizes(curve),
        steps=steps,
        seed=seed,
        with_taught=with_taught,
    )
    outputs = Outputs(output, csv, json, latex, plot, overlays)
    outputs.check()
    collection = open_truth(truth)
    with progress_bar("Comparing") as progress:
        found = comparing.compare(
            collection,
            stage,
            contenders,
            experiment=experiment,
            jobs=jobs,
            pictures=outputs.needs_pictures,
            progress=progress,
        )
    finish(collection, found, outputs).exit_if_any()
