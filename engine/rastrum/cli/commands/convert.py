"""`rastrum convert`."""

from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options
from rastrum.cli.reporting import Failures, counted, progress_bar, say
from rastrum.errors import FileError


def register(app: typer.Typer) -> None:
    app.command()(convert)


def convert(
    inputs: Annotated[
        list[Path], typer.Argument(metavar="XML...", help="PAGE or ALTO files, or folders of them.", readable=False)
    ],
    output: options.OutputFolder,
    format: options.Format = "page",
    flat: options.Flat = False,
    anew: Annotated[
        bool,
        typer.Option(
            "--anew",
            help="Rebuild a file that has this format already: valid and current, with a note of what is left out.",
        ),
    ] = False,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace files that hold something else.")] = False,
) -> None:
    """Convert between PAGE and ALTO. No image is needed."""
    from rastrum.collection.converting import Converter, plan_conversion

    failures, converted = Failures(), 0
    places = plan_conversion(inputs, failures.add)
    converter = Converter(format, anew, overwrite, lambda note: say(f"note: {note}"), flat)
    with progress_bar("Converting") as progress:
        for done, (source, place) in enumerate(places.items()):
            progress(done / len(places), source.name)
            try:
                converter.convert(source, output / place)
                converted += 1
            except FileError as error:
                failures.add(error)
    failed = f", {failures.count:,} failed" if failures.count else ""
    say(f"{counted(converted, 'file')} converted into {output}{failed}.")
    failures.exit_if_any()
