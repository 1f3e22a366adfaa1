"""Putting a method's result into the file of a page that nobody is looking at."""

from collections.abc import Callable

from rastrum.collection.page_file import PageFile
from rastrum.errors import FileError
from rastrum.page import Page


def segmenting_milestone(before: Page, merged: Page) -> str:
    """Return the name under which the history keeps the page from before, or nothing if there is nothing to lose."""
    return "Before segmenting" if merged != before and before.regions else ""


def store_result(file: PageFile, merge: Callable[[Page], Page]) -> Page:
    """Save and return what `merge` makes of the file's page. What waits for a person's choice is not decided here."""
    if file.fit and not file.fit.is_sure:
        raise FileError(file.entry.xml, f"{file.fit.message} Open the page to choose.")
    before, rescued = file.page, file.rescued
    merged = merge(before)
    if merged != before:
        file.save(merged, milestone=segmenting_milestone(before, merged))
        if rescued:  # saving clears it, but nobody has been asked yet
            file.rescue(rescued)
    return merged
