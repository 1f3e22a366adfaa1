"""`rastrum search`."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.cli.reporting import Failures, counted, print_row, progress_bar, say
from rastrum.errors import FileError, UsageError

if TYPE_CHECKING:
    from rastrum.collection import Collection
    from rastrum.collection.search.results import SearchHit


def register(app: typer.Typer) -> None:
    app.command()(search)


def search(
    folder: Annotated[Path, typer.Argument(help="A folder of scans with their PAGE or ALTO files.")],
    text: Annotated[str, typer.Argument(help="What to find, letter for letter.")],
    case: Annotated[bool, typer.Option("--case", help="Tell capitals from small letters.")] = False,
    accents: Annotated[bool, typer.Option("--accents", help="Tell letters with accents from those without.")] = False,
    words: Annotated[bool, typer.Option("--words", help="Find whole words only.")] = False,
    replace: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Put this in its place. Each page's history keeps the old text.")
    ] = None,
) -> None:
    """Find a text in the transcriptions of a collection.

    Prints each line that holds it: the page, the line's id and its text, with tabs between them.
    """
    from rastrum.collection import Collection
    from rastrum.collection.search.matching import SearchQuery
    from rastrum.collection.search.results import search_collection
    from rastrum.formats.file_names import readable_name

    query, failures = SearchQuery(readable_name(text), case, accents, words), Failures()
    if query.is_empty:
        raise UsageError("there is nothing to search for")
    with Collection.open(folder) as collection:
        with progress_bar("Indexing") as progress:
            results = search_collection(collection, query, progress=progress)
        asked_for = set(collection.asked_for(folder))
        hits = [hit for hit in results.hits if hit.entry in asked_for]
        if replace is not None and hits:
            _replace(collection, hits, readable_name(replace), failures)
    for row in dict.fromkeys((hit.entry.name, hit.match.element_id, hit.match.text) for hit in hits):
        print_row(*row)
    for error in results.unreadable:
        failures.add(error)
    say(f"{counted(len(hits), 'hit')} on {counted(len({hit.entry for hit in hits}), 'page')}.")
    failures.exit_if_any()


def _replace(collection: "Collection", hits: "list[SearchHit]", replacement: str, failures: Failures) -> None:
    from rastrum.collection.results import store_change
    from rastrum.collection.search.replacing import MILESTONE, replace_matches
    from rastrum.collection.search.results import replaceable

    by_page, done = replaceable(hits), 0
    with progress_bar("Replacing") as progress:
        for place, (entry, matches) in enumerate(by_page.items()):
            progress(place / len(by_page))
            try:
                change = partial(replace_matches, matches=matches, replacement=replacement)
                store_change(collection.open_page(entry), change, MILESTONE)
                done += len(matches)
            except FileError as error:
                failures.add(error)
    left = sum(hit.match.runs_on for hit in hits)
    say(f"Replaced {done:,}." + f" Left, as they run on into the next line: {left:,}." * bool(left))
