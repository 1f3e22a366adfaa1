"""The options of the commands that take IIIF manifests."""

from typing import Annotated

import typer

# As text, since a path would lose one of an address's two slashes.
Inputs = Annotated[
    list[str], typer.Argument(metavar="INPUT...", help="Images, PDFs, folders, or IIIF manifests by address or file.")
]
Pages = Annotated[
    str | None, typer.Option("--pages", metavar="RANGES", help="Of a manifest, only these pages, such as 3-10,15,40-.")
]
Size = Annotated[
    int | None,
    typer.Option("--size", metavar="PIXELS", help="The longer side of a manifest's pages; by default the largest."),
]
