"""rastrum runs"""

from typing import Annotated

import typer

from rastrum.cli import comparing as shared
from rastrum.cli import options
from rastrum.cli.comparing import show
from rastrum.cli.reporting import progress_bar, say
from rastrum.errors import UsageError


def register(app: typer.Typer) -> None:
    app.command()(runs)


def runs(
    truth: shared.TruthFolder,
    numbers: Annotated[list[int] | None, typer.Argument(metavar="[RUN]...", help="One run, or several.")] = None,
    again: Annotated[bool, typer.Option("--again", help="Repeat the run; status 1 if its figures differ.")] = False,
    delete: Annotated[bool, typer.Option("--delete", help="Delete these runs.")] = False,
    output: shared.Report = None,
    csv: shared.Csv = None,
    json: shared.Json = None,
    latex: shared.Latex = None,
    plot: shared.Plot = None,
    overlays: shared.Overlays = None,
    jobs: options.Jobs = None,
) -> None:
    """List the kept comparisons and sweeps, show one or several side by side, or repeat one."""
    from rastrum.comparing import kept_runs
    from rastrum.comparing.cases import open_truth

    collection, outputs = open_truth(truth), shared.Outputs(output, csv, json, latex, plot, overlays)
    outputs.check()
    chosen = [kept_runs.find_run(collection, number) for number in dict.fromkeys(numbers or ())]
    if again and (delete or len(chosen) != 1):
        raise UsageError("--again repeats one run; give its number")
    if overlays and not again:
        raise UsageError("a kept run has no pictures; add --again to draw them")
    if not chosen and (delete or any((output, csv, json, latex, plot))):
        raise UsageError("give the number of a run; `rastrum runs DIR` lists them")
    if not chosen:
        for run in kept_runs.list_runs(collection):
            show(f"{run.number:4}  " + (run.fault or f"{run.made[:16]}  Rastrum {run.version}  {run.title}"))
    elif delete:
        for run in chosen:
            kept_runs.delete_run(run)
            say(f"Deleted run {run.number}.")
    elif again:
        with progress_bar("Repeating") as progress:
            found, is_same, verdict = kept_runs.run_again(
                collection, chosen[0], jobs=jobs, pictures=outputs.needs_pictures, progress=progress
            )
        failures = shared.finish(collection, found, outputs)
        show(verdict)
        raise typer.Exit(int(bool(failures.count) or not is_same))
    else:
        found = kept_runs.open_runs(collection, chosen)
        outputs.write(found)
        shared.print_result(found)
