"""`rastrum fetch`."""

import signal
from typing import Annotated

import typer

from rastrum.cli import manifest_options, options
from rastrum.cli.reporting import Failures, counted, progress_bar, say
from rastrum.errors import FileError


def register(app: typer.Typer) -> None:
    app.command()(fetch)


def fetch(
    manifests: Annotated[list[str], typer.Argument(metavar="MANIFEST...", help="IIIF manifests, by address or file.")],
    output: options.OutputFolder,
    pages: manifest_options.Pages = None,
    size: manifest_options.Size = None,
) -> None:
    """Download the scans of IIIF manifests, each into a folder of its own.

    Prints each folder. Run again, it asks only for the pages that are missing.
    """
    from rastrum.cli.batches import INTERRUPTED
    from rastrum.formats.iiif import PageSelection, fetch_manifest

    selection, failures = PageSelection.parse(pages, size), Failures()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for source in manifests:
        try:
            with progress_bar("Fetching") as progress:
                fetched = fetch_manifest(source, output, selection, progress, failures.add)
        except FileError as error:
            failures.add(error)
            continue
        except KeyboardInterrupt:
            say("Stopped. Run the same command again to go on.")
            raise typer.Exit(INTERRUPTED) from None
        others = {"already there": len(fetched.scans) - fetched.downloaded, "failed": len(fetched.failed)}
        counts = "".join(f", {count:,} {what}" for what, count in others.items() if count)
        say(f"{counted(fetched.downloaded, 'page')} downloaded{counts}. The credit and the terms are in CREDIT.txt.")
        print(fetched.folder)
    failures.exit_if_any()
