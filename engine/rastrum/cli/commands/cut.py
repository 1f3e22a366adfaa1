"""`rastrum cut`."""

from typing import Annotated

import typer

from rastrum.cli import options


def register(app: typer.Typer) -> None:
    app.command()(cut)


def cut(
    inputs: options.Inputs,
    output: options.OutputFolder,
    format: options.Format = "page",
    overlay: Annotated[bool, typer.Option("--overlay", help="Also draw the cuts over each word.")] = False,
    right_to_left: options.RightToLeft = False,
    overwrite: options.Overwrite = False,
    jobs: options.Jobs = None,
    cuts: options.Cuts = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
    models: options.Models = None,
) -> None:
    """Cut images of single words into characters, and write an XML file for each."""
    from rastrum.batch.word_images import WordCutting
    from rastrum.cli.batches import run_batch

    own = [f"cuts.{value.removeprefix('cuts.')}" for value in values or ()]
    settings = options.build_settings(
        cuts=cuts, level="glyphs", preset=preset, values=own, models=models, right_to_left=right_to_left
    )
    product = WordCutting(settings, format, overlay)
    run_batch("Cutting", lambda: product, inputs, output, jobs=jobs, scheduler=None, overwrite=overwrite)
