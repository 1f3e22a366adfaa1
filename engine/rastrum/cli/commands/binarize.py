"""`rastrum binarize`."""

import typer

from rastrum.cli import options


def register(app: typer.Typer) -> None:
    app.command()(binarize)


def binarize(
    inputs: options.Inputs,
    output: options.OutputFolder,
    overwrite: options.Overwrite = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    ink: options.Ink = None,
    preset: options.Preset = "auto",
    values: options.Values = None,
) -> None:
    """Tell ink from paper, and write a PNG file with black ink for each page."""
    from rastrum.api import ink_settings
    from rastrum.batch.products import Binarization
    from rastrum.cli.batches import run_batch

    product = Binarization(ink_settings(ink, preset, options.parse_values(values or ())))
    run_batch("Binarizing", lambda: product, inputs, output, jobs=jobs, scheduler=scheduler, overwrite=overwrite)
