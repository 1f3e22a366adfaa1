"""`rastrum changes`."""

from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli.reporting import Failures, print_row
from rastrum.errors import FileError


def register(app: typer.Typer) -> None:
    app.command()(changes)


def changes(path: Annotated[Path, typer.Argument(help="A collection, or one scan in it.", readable=False)]) -> None:
    """List who changed what, from the pages' history.

    Prints the page, the time, the name given in Preferences and the change, with tabs between them.
    """
    from rastrum.collection import Collection
    from rastrum.collection.changes import ChangeLog

    failures = Failures()
    with Collection.open(path) as collection:
        for entry in collection.asked_for(path):
            try:
                file = collection.open_page(entry)
                revisions = ChangeLog(file).revisions(file.page)
            except FileError as error:
                failures.add(error)
                continue
            for each in reversed(revisions):
                if each.changes or each.editor:
                    cells = entry.title, f"{each.time:%Y-%m-%d %H:%M}" if each.time else "", each.editor, each.changes
                    print_row(*cells)
    failures.exit_if_any()
