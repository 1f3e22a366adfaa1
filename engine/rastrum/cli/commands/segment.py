"""`rastrum segment`."""

from typing import Annotated

import typer

from rastrum.cli import manifest_options, options
from rastrum.cli.reporting import say


def register(app: typer.Typer) -> None:
    app.command()(segment)


def segment(
    inputs: manifest_options.Inputs,
    output: options.OutputFolder,
    level: options.Level = "lines",
    format: options.Format = "page",
    flat: options.Flat = False,
    tables: options.Tables = "yes",
    overlay: Annotated[bool, typer.Option("--overlay", help="Also draw each result over its scan.")] = False,
    right_to_left: options.RightToLeft = False,
    template: options.Template = None,
    overwrite: options.Overwrite = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    ink: options.Ink = None,
    text: options.Text = None,
    regions: options.Regions = None,
    lines: options.Lines = None,
    words: options.Words = None,
    cuts: options.Cuts = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
    models: options.Models = None,
    pages: manifest_options.Pages = None,
    size: manifest_options.Size = None,
) -> None:
    """Find the regions and lines on scans, and write an XML file for each page.

    Run again, it goes on where it was. Corrected files and other programs' files are kept.
    """
    from rastrum.batch.products import Segmentation
    from rastrum.cli.batches import run_batch

    def product() -> Segmentation:
        methods = {"ink": ink, "text": text, "regions": regions, "lines": lines, "words": words, "cuts": cuts}
        settings = options.build_settings(
            **methods,
            level=level,
            preset=preset,
            values=values,
            models=models,
            right_to_left=right_to_left,
            tables=tables == "yes",
            template=template,
        )
        for stage, needed in (("words", "words"), ("cuts", "glyphs")):
            if stage not in settings.stages and (methods[stage] or stage in settings.models):
                say(f"note: the {stage} stage runs only with --level {needed}")
        return Segmentation(settings, format, overlay, flat)

    run_batch(
        "Segmenting",
        product,
        inputs,
        output,
        jobs=jobs,
        scheduler=scheduler,
        overwrite=overwrite,
        pages=pages,
        size=size,
    )
