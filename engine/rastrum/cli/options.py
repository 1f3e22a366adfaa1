"""The options that several commands share, and the settings that they make."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from rastrum.errors import FileError, UsageError

if TYPE_CHECKING:
    from rastrum.settings import Settings


def _method_names(stage: str) -> Callable[[str], list[str]]:
    def complete(incomplete: str) -> list[str]:
        from rastrum.methods import list_methods

        return [method.name for method in list_methods(stage) if method.name.startswith(incomplete)]

    return complete


def _stage(stage: str, help: str) -> Any:
    return typer.Option(f"--{stage}", metavar="NAME", help=help, autocompletion=_method_names(stage))


Inputs = Annotated[list[Path], typer.Argument(metavar="INPUT...", help="Images, PDFs or folders.", readable=False)]
OutputFolder = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the results.")]
Ink = Annotated[str | None, _stage("ink", "How to tell ink from paper.")]
Text = Annotated[str | None, _stage("text", "How to tell writing from other ink.")]
Regions = Annotated[str | None, _stage("regions", "How to find regions.")]
Lines = Annotated[str | None, _stage("lines", "How to find lines.")]
Words = Annotated[str | None, _stage("words", "How to divide lines into words.")]
Cuts = Annotated[str | None, _stage("cuts", "How to cut words into glyphs.")]
Level = Annotated[Literal["lines", "words", "glyphs"], typer.Option("--level", help="How far down to go.")]
Format = Annotated[
    Literal["page", "alto", "page-2013", "transkribus"],
    typer.Option(
        "--format", help="PAGE XML, ALTO, the older PAGE that Transkribus imports, or that with its own tables."
    ),
]
Flat = Annotated[
    bool,
    typer.Option("--flat", help="For kraken and eScriptorium: write cells and pictures as top-level text regions."),
]
Preset = Annotated[
    Literal["auto", "published"],
    typer.Option("--preset", help="Parameters fitted to each page, or as published."),
]
Values = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Set a parameter; `rastrum methods NAME` lists them. May repeat."),
]
Models = Annotated[
    list[Path] | None,
    typer.Option("--model", metavar="FILE", help="A trained model; its card tells its stage. May repeat."),
]
RightToLeft = Annotated[bool, typer.Option("--right-to-left", help="The script runs from right to left.")]
Tables = Annotated[Literal["yes", "no"], typer.Option("--tables", help="Whether to look for tables.")]
Template = Annotated[
    Path | None,
    typer.Option("--template", metavar="PAGE.xml", help="Fit this corrected page's table to every page."),
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, metavar="N", help="Pages at a time; by default one a core.")
]
Scheduler = Annotated[str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler.")]
Overwrite = Annotated[
    bool,
    typer.Option("--overwrite", help="Redo every page, and replace corrected files and other programs' files too."),
]


def build_settings(
    *, values: Sequence[str] | None = None, models: Sequence[Path] | None = None, **chosen: Any
) -> "Settings":
    """Return checked settings from the options; one that is None keeps its default."""
    from rastrum.api import make_settings

    try:
        return make_settings(values=parse_values(values or ()), models=models or (), **chosen)
    except FileError as error:  # with a bad model no page can be done, so the call is wrong
        raise UsageError(str(error)) from error


def parse_values(assignments: Sequence[str]) -> dict[str, str]:
    values = {}
    for assignment in assignments:
        name, equals, value = assignment.partition("=")
        if not equals or not name.strip():
            raise UsageError(f"--set takes NAME=VALUE, not {assignment!r}")
        values[name.strip().replace("-", "_")] = value
    return values
