"""What the `train` commands share."""

import math
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli.reporting import Failures
from rastrum.errors import FileError, UsageError
from rastrum.formats.file_system import can_write_in

if TYPE_CHECKING:
    from rastrum.collection import Collection
    from rastrum.models import Model

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="A collection: scans with their PAGE or ALTO files.")]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model file to write.")]
Minutes = Annotated[float | None, typer.Option(min=0.01, metavar="M", help="Finish in about this time at most.")]
Steps = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Train for so many steps; the same seed gives the same model.")
]
Seed = Annotated[int, typer.Option(min=0, max=2**32 - 1, metavar="N", help="Sets all that is drawn at random.")]
Split = Annotated[
    str | None, typer.Option(metavar="NAME[:PART]", help="Learn only from this split's training pages, or that part.")
]
Fresh = Annotated[bool, typer.Option("--fresh", help="Start from nothing, not from the shipped model.")]
Drawn = Annotated[int, typer.Option(min=0, max=1_000_000, metavar="N", help="Add this many words drawn from fonts.")]
Cache = Annotated[Path | None, typer.Option(metavar="FILE", help="Keep the straightened lines here for the next run.")]
Name = Annotated[str | None, typer.Option(help="The model's name on its card.", show_default="the file's")]
Credit = Annotated[str, typer.Option(help="Whose data it is, for the card.", show_default=False)]


def check_output(path: Path) -> None:
    """Refuse before the work a file that cannot be written, or that is anything but an earlier model."""
    from rastrum.models import read_card

    if path.exists():
        try:
            read_card(path)
        except FileError:
            if not path.is_file() or path.stat().st_size:
                raise UsageError(f"{path} exists and is not a model; name another file") from None
    folder = next(each for each in path.absolute().parents if each.exists())
    if not can_write_in(folder):
        raise UsageError(f"{path} cannot be written: {folder} is not a folder that can be written to")


def open_collection(folder: Path, failures: Failures, split: str | None = None) -> "Collection":
    from rastrum.collection import Collection
    from rastrum.labels.splits import part_of_collection

    collection = Collection.open(folder)
    if not folder.is_dir() and collection.start:
        collection = Collection(
            collection.root, [each for each in collection.entries if each.image == collection.start.image]
        )
    for problem in collection.problems:
        failures.add(problem)
    return part_of_collection(collection, split, "train") if split else collection


def seconds_allowed(minutes: float | None, steps: int | None) -> float:
    if minutes and steps:
        raise UsageError("give --steps or --minutes, not both: a run that the clock ends cannot be repeated")
    return 60 * (minutes or math.inf)


def credited(model: "Model", credit: str) -> "Model":
    """Return the model with the data's credit and this call on its card."""
    card = model.card
    data, config = f"{card.data}. {credit}".strip(), card.config | {"command": command()}
    return replace(model, card=replace(card, data=data, config=config))


def command() -> str:
    """Return this call for a model's card."""
    from rastrum.models.provenance import public_command

    return public_command(sys.argv[1:])
