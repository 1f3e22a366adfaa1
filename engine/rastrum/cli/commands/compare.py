"""rastrum compare"""

from typing import Annotated, Any

import typer

from rastrum.cli import options
from rastrum.cli.comparing import Csv, Json, Outputs, Report, TruthFolder, name_faults, print_scores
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
    jobs: options.Jobs = None,
) -> None:
    """Score methods, models and other tools' results against ground truth.

    A contender is a method, a model file, or a folder of PAGE or ALTO files.
    A method may be followed by options, as in hough:published or overlap-strips:straighten=no.
    The last stage that you name is the one that is scored.
    """
    from rastrum import comparing

    base = options.build_settings(models=models, preset=preset, right_to_left=right_to_left)
    given = {"ink": ink, "text": text, "regions": regions, "lines": lines, "words": words, "cuts": cuts}
    lists = {stage: ",".join(entries) for stage, entries in given.items() if entries}
    stage, contenders = comparing.parse_contenders(base, options.parse_values(values or ()), **lists)
    outputs = Outputs(output, csv, json)
    outputs.check()
    with progress_bar("Comparing") as progress:
        found = comparing.compare(truth, stage, contenders, jobs=jobs, pictures=bool(output), progress=progress)
    failures = name_faults(found)
    outputs.write(found)
    print_scores(found, found.main_measures, found.conclusion())
    failures.exit_if_any()
