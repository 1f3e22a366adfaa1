"""`rastrum demo`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli import options
from rastrum.cli.commands.gui import gui, has_display
from rastrum.cli.reporting import say

UNSEEN_PLATFORMS = ("offscreen", "minimal")  # Qt would open a window that no one can see or close


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(
    folder: Annotated[
        Path | None, typer.Argument(help="Where the copy goes.", show_default="among your user data")
    ] = None,
    window: Annotated[bool, typer.Option(help="Without the window, the pages are segmented and drawn.")] = True,
) -> None:
    """Try Rastrum on a working copy of its synthetic sample pages."""
    from rastrum.batch.products import Segmentation
    from rastrum.cli.batches import run_batch
    from rastrum.sample_pages import copy_samples

    copy = copy_samples(folder).resolve()
    if window and has_display() and os.environ.get("QT_QPA_PLATFORM") not in UNSEEN_PLATFORMS:
        gui(str(copy))
        return
    if window:
        say("There is no display for the window, so the sample pages are segmented here.")
    results = copy.parent / f"{copy.name}-results"
    product = Segmentation(options.build_settings(), overlay=True)
    run_batch("Segmenting", lambda: product, [copy], results, jobs=None, scheduler=None, overwrite=False)
    print(f"The overlays (*.overlay.jpg) and PAGE XML files are in {results}")
