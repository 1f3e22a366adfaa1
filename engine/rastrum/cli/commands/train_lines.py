"""`rastrum train lines`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import training
from rastrum.cli.reporting import Failures, counted, progress_bar, say
from rastrum.cli.train_group import train
from rastrum.errors import UsageError


def register(app: typer.Typer) -> None:
    train.command("lines")(train_lines)


def train_lines(
    folder: training.Folder,
    output: training.Output,
    minutes: Annotated[
        float | None, typer.Option(min=0, metavar="M", help="How long the network trains.", show_default="1")
    ] = None,
    steps: training.Steps = None,
    split: training.Split = None,
    base: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The model to start from.", show_default="the shipped one")
    ] = None,
    fresh: training.Fresh = False,
    general: Annotated[
        bool, typer.Option("--general", help="Train for any collection, not for this one's habits. --fresh implies it.")
    ] = False,
    leave_out: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Pass over a subfolder. Repeat it, or use commas.")
    ] = None,
    right_to_left_scans: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="With --general: upright, unlabelled scans that the base model labels."),
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on from the checkpoint in the output file.")] = False,
    seed: Annotated[int, typer.Option(min=0, help="Of the random crops.")] = 0,
    name: training.Name = None,
    credit: training.Credit = "",
) -> None:
    """Learn a collection's lines, regions, types and order from its corrected pages."""
    from rastrum.collection import Collection, labelled_pages
    from rastrum.collection.labelled import left_out_note
    from rastrum.labels.splits import part_of_collection
    from rastrum.models import write_model
    from rastrum.training.lines.learning import learn_lines
    from rastrum.training.lines.plan import Plan

    if fresh and base:
        raise UsageError("--fresh starts from nothing, so it takes no --base")
    training.check_output(output)
    if right_to_left_scans and (fresh or not general):
        raise UsageError("--right-to-left-scans needs --general, and a model to start from")
    training.seconds_allowed(minutes, steps)
    start = output if resume else None if fresh else base or Plan.base
    plan = Plan(
        1.0 if minutes is None else minutes, start, general or fresh, seed, name or output.stem, credit, steps, resume
    )
    if right_to_left_scans:
        plan = replace(
            plan, right_to_left_scans=tuple(each.scan() for each in Collection.open(right_to_left_scans).entries)
        )
    collection, failures = Collection.open(folder), Failures()
    left_out = {part for names in leave_out or () for part in names.split(",")}
    if unknown := left_out - {entry.image.parent.name for entry in collection.entries}:
        raise UsageError(f"{folder} has no subfolder of scans named {', '.join(sorted(unknown))}")
    if split:
        collection = part_of_collection(collection, split, "train")
    unfinished: list[object] = []
    labelled = labelled_pages(collection, failures.add, on_left_out=unfinished.append)
    pages = [each for each in labelled if each.scan.path.parent.name not in left_out]
    if unfinished:
        say(left_out_note(len(unfinished)))
    with progress_bar("Training") as progress:
        outcome = learn_lines(
            pages, plan, progress, on_checkpoint=lambda model: write_model(model, output), on_error=failures.add
        )
    card = replace(outcome.model.card, config={**outcome.model.card.config, "command": training.command()})
    write_model(replace(outcome.model, card=card), output)
    say(f"Learned from {counted(len(outcome.trained_on), 'page')}.")
    if outcome.before and outcome.after:
        say(
            f"On {counted(len(outcome.tested_on), 'page')} kept out of training: "
            f"line F1 {outcome.before.line_f1:.3f} before, {outcome.after.line_f1:.3f} after; "
            f"{counted(outcome.before.corrections, 'correction')} before, {outcome.after.corrections} after; "
            f"order {outcome.before.order:.3f} before, {outcome.after.order:.3f} after."
        )
    for part in outcome.dropped:
        say(f"What it learned of {part} did worse than the model that it started from, and was dropped.")
    say(f"Use it with: rastrum segment --model {output}")
    failures.exit_if_any()
