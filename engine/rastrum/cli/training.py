"""What `train words` and `train cuts` share."""

import os
import shlex
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli.reporting import Failures
from rastrum.errors import FileError, UsageError

if TYPE_CHECKING:
    from rastrum.collection import Collection

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="A collection: scans with their PAGE or ALTO files.")]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model file to write.")]
Minutes = Annotated[float | None, typer.Option(min=0.01, metavar="M", help="Finish in about this time at most.")]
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
    if not folder.is_dir() or not os.access(folder, os.W_OK):
        raise UsageError(f"{path} cannot be written: {folder} is not a folder that can be written to")


def open_collection(folder: Path, failures: Failures) -> "Collection":
    from rastrum.collection import Collection

    collection = Collection.open(folder)
    if not folder.is_dir() and collection.start:
        collection = Collection(
            collection.root, [each for each in collection.entries if each.image == collection.start.image]
        )
    for problem in collection.problems:
        failures.add(problem)
    return collection


def command() -> str:
    """Return this call for a model's card, without the credit, which the card has already."""
    words = sys.argv[1:]
    if "--credit" in words[:-1]:
        words[words.index("--credit") + 1] = "..."
    return shlex.join(["rastrum", *words]).encode(errors="replace").decode()
