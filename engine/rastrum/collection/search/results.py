"""A search over all pages of a collection."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from rastrum.collection.entry import Entry
from rastrum.collection.folder import Collection
from rastrum.collection.search.matching import SearchQuery, TextMatch
from rastrum.progress import SILENT, Progress


@dataclass(frozen=True)
class SearchHit:
    entry: Entry
    match: TextMatch


@dataclass
class SearchResults:
    hits: list[SearchHit] = field(default_factory=list)  # in the order of the pages, and of reading
    is_cut_short: bool = False  # there are more
    unreadable: list[str] = field(default_factory=list)  # why each page that was not searched cannot be read


def search_collection(
    collection: Collection, query: SearchQuery, most: int | None = None, progress: Progress = SILENT
) -> SearchResults:
    """Return the hits, or the first `most`. Files that are new or have changed are indexed first."""
    was_in_memory = collection.is_index_in_memory
    results = _search(collection, query, most, progress)
    has_lost_index = collection.is_index_in_memory and not was_in_memory  # on the way, and hits with it
    return _search(collection, query, most, progress) if has_lost_index else results


def _search(collection: Collection, query: SearchQuery, most: int | None, progress: Progress) -> SearchResults:
    results = SearchResults()
    if query.is_empty:
        return results
    stale = collection.not_indexed()
    left_out = set()
    for done, entry in enumerate(stale):
        progress(done / len(stale), f"Reading page {done + 1:,} of {len(stale):,}")
        if error := collection.summary(entry).error:
            results.unreadable.append(error)
            left_out.add(entry)
    for entry, transcript in collection.transcripts_with(query):
        progress.check()
        if entry not in left_out:
            results.hits += [SearchHit(entry, match) for match in query.matches(transcript)]
        if most is not None and len(results.hits) > most:
            results.hits, results.is_cut_short = results.hits[:most], True
            break
    return results


def replaceable(hits: Iterable[SearchHit]) -> dict[Entry, list[TextMatch]]:
    """Return by page the matches that lie within one line."""
    by_page: dict[Entry, list[TextMatch]] = {}
    for hit in hits:
        if not hit.match.runs_on:
            by_page.setdefault(hit.entry, []).append(hit.match)
    return by_page
