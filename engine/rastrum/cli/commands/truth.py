"""rastrum truth"""

from pathlib import Path
from typing import Annotated

import typer

from rastrum.cli.comparing import show
from rastrum.cli.reporting import Failures, counted, say
from rastrum.errors import FileError, UsageError


def register(app: typer.Typer) -> None:
    app.command()(truth)


def truth(
    path: Annotated[Path, typer.Argument(metavar="PATH", help="A collection, or one scan in it.", readable=False)],
    lock: Annotated[bool, typer.Option("--lock", help="Take its corrected and approved pages as right.")] = False,
    unlock: Annotated[bool, typer.Option("--unlock", help="Let methods change its pages, imported ones too.")] = False,
) -> None:
    """List which pages are ground truth, or lock them so that no method changes them."""
    from rastrum.collection import Collection
    from rastrum.collection.results import store_lock
    from rastrum.page import ReviewState
    from rastrum.page.states import describe_standing

    if lock and unlock:
        raise UsageError("give --lock or --unlock, not both")
    failures, changed = Failures(), 0
    with Collection.open(path) as collection:
        if lock or unlock:
            collection.lock()  # an open window holds pages in memory
        for problem in collection.problems:
            failures.add(problem)
        for entry in collection.asked_for(path):
            try:
                file = collection.open_page(entry)
                is_reviewed = file.page.state in (ReviewState.CORRECTED, ReviewState.APPROVED)
                page = store_lock(file, lock) if unlock or (lock and is_reviewed) else file.page
            except FileError as error:
                failures.add(error)
            else:
                changed += page != file.page
                show(f"{entry.title}\t{describe_standing(page)}")
    if lock or unlock:
        say(f"{'Locked' if lock else 'Unlocked'} {counted(changed, 'page')}.")
    failures.exit_if_any()
