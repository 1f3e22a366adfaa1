"""rastrum split"""

from typing import Annotated

import typer

from rastrum.cli.comparing import TruthFolder, show
from rastrum.cli.reporting import progress_bar, say
from rastrum.errors import UsageError


def register(app: typer.Typer) -> None:
    app.command()(split)


def split(
    truth: TruthFolder,
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The split to show or to make.")] = None,
    shares: Annotated[
        str | None, typer.Option(metavar="TRAIN,VALIDATION,TEST", help="In any unit.", show_default="60,20,20")
    ] = None,
    seed: Annotated[int | None, typer.Option(min=0, help="Of the dealing.", show_default="0")] = None,
    by_folder: Annotated[bool, typer.Option("--by-folder", help="Keep each subfolder in one part.")] = False,
    stage: Annotated[
        str | None, typer.Option(metavar="NAME", help="Deal the pages with truth for this.", show_default="lines")
    ] = None,
    delete: Annotated[bool, typer.Option("--delete", help="Delete the split.")] = False,
) -> None:
    """Deal the pages with ground truth into train, validation and test, under a name.

    Without a name it lists the splits, and with that of one that exists, its pages.
    """
    from rastrum.comparing.cases import open_truth, pages_with_truth
    from rastrum.labels import splits

    collection = open_truth(truth)
    known, is_making = splits.read_splits(collection), by_folder or (shares, seed, stage) != (None, None, None)
    if name is None:
        if is_making or delete:
            raise UsageError("name the split, as in: rastrum split DIR paper")
        for each in known.values():
            show(f"{each.name}: {each.describe()}")
    elif delete:
        splits.delete_split(collection, name)
        say(f"Deleted the split {name}.")
    elif name in known:
        if is_making:  # its test pages would end up among the training pages of models that exist already
            raise UsageError(f"there is a split {name!r} already; choose another name, or --delete it first")
        for part in splits.PARTS:
            for entry in known[name].entries(collection, part):
                show(f"{part}\t{entry.title}")
    else:
        wanted = splits.parse_shares(shares) if shares else splits.USUAL_SHARES
        with progress_bar("Splitting") as progress:
            entries = pages_with_truth(collection, stage or "lines", progress)
        made = splits.make_split(name, entries, wanted, seed or 0, by_folder)
        splits.add_split(collection, made)
        show(f"{made.name}: {made.describe()}")
