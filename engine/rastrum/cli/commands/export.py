"""`rastrum export`."""

import tempfile
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options
from rastrum.cli.reporting import Failures, counted, progress_bar, say
from rastrum.errors import FileError, UsageError
from rastrum.exports.choices import KINDS, AlreadyExported, ExportChoices, pages_numbered


def register(app: typer.Typer) -> None:
    app.command(epilog="\n\n".join(f"{name}: {kind.help}." for name, kind in KINDS.items()))(export)


def export(
    source: Annotated[
        Path, typer.Argument(metavar="INPUT", help="A folder of scans with their XML, a zip, or one page's file.")
    ],
    output: options.OutputFolder,
    kinds: Annotated[
        list[str],
        typer.Option(
            "--as", metavar="KIND,...", help="What to export (see below), or all.", autocompletion=lambda: list(KINDS)
        ),
    ],
    xml: Annotated[
        Path | None,
        typer.Option(metavar="DIR", exists=True, file_okay=False, help="The XML files, if not with the scans."),
    ] = None,
    pages: Annotated[
        str | None, typer.Option(metavar="NUMBERS", help="Only these pages, counted from 1, as in 1-20,25.")
    ] = None,
    approved: Annotated[bool, typer.Option("--approved", help="Only pages that are approved.")] = False,
    per_page: Annotated[
        bool, typer.Option("--per-page", help="A pdf, text, docx or tei file for each page, and not one for all.")
    ] = False,
    cell_pictures: Annotated[
        bool, typer.Option("--cell-pictures", help="Put each cell's picture into the workbook of tables.")
    ] = False,
    line_height: Annotated[
        int | None, typer.Option(metavar="PIXELS", help="Scale line images to this height.", show_default="as scanned")
    ] = None,
    format: options.Format = "page",
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace an earlier export.")] = False,
    jobs: options.Jobs = None,
) -> None:
    """Export a searchable PDF, text, Word, TEI, tables or ALTO; or line images, masks, COCO and zips."""
    from rastrum.collection import Collection
    from rastrum.collection.zips import is_zip, unpack
    from rastrum.exports import run

    names = [name.strip() for each in kinds for name in each.split(",") if name.strip()]
    chosen = tuple(dict.fromkeys(kind for name in names for kind in (KINDS if name == "all" else [name])))
    choices = ExportChoices(
        kinds=chosen,
        format=format,
        line_height=line_height,
        per_page=per_page,
        cell_pictures=cell_pictures,
        only_approved=approved,
        overwrite=overwrite,
    )
    failures = Failures()
    with tempfile.TemporaryDirectory() as scratch, progress_bar("Exporting") as progress:
        folder = unpack(source, parent=Path(scratch)) if source.is_file() and is_zip(source) else source
        collection = Collection.open(folder, xml_folder=xml)
        entries = collection.asked_for(source)
        if not entries:
            raise FileError(source, "holds no scans; give the folder of scans, and the XML files' folder with --xml")
        wanted = entries if pages is None else pages_numbered(entries, pages)
        for problem in collection.problems:
            failures.add(problem)
        try:
            exported = run.export(collection, output, choices, wanted, progress, jobs, failures.add)
        except AlreadyExported as error:
            raise UsageError(f"{error}; choose another folder, or add --overwrite") from error
    failed = f", {failures.count:,} failed" if failures.count else ""
    say(f"{counted(exported.pages, 'page')} exported to {output}{failed}.")
    for line in exported.describe():
        say(f"  {line}")
    failures.exit_if_any()
