"""Putting a method's result, or another change, into the file of a page that nobody is looking at."""

from collections.abc import Callable

from rastrum.collection.page_file import PageFile
from rastrum.errors import FileError
from rastrum.page import Page
from rastrum.page.states import is_locked, with_lock


def segmenting_milestone(before: Page, merged: Page) -> str:
    """Return the name under which the history keeps the page from before, or nothing if there is nothing to lose."""
    return "Before segmenting" if merged != before and before.regions else ""


def store_result(file: PageFile, merge: Callable[[Page], Page]) -> Page:
    """Save and return what `merge` makes of the file's page. What waits for a person's choice is not decided here."""
    if is_locked(file.page):
        return file.page
    check_fit(file)
    merged = merge(file.page)
    return _store(file, merged, segmenting_milestone(file.page, merged))


def store_lock(file: PageFile, locked: bool) -> Page:
    """Lock or unlock the file's page, and return it. A page with nothing on it is not locked unseen."""
    if is_locked(file.page) == locked or (locked and not file.page.regions):
        return file.page
    check_fit(file)
    return _store(file, with_lock(file.page, locked))


def store_change(file: PageFile, change: Callable[[Page], Page], milestone: str = "") -> Page:
    """Save and return what a person's change makes of the file's page."""
    if (page := change(file.page)) != file.page:
        check_fit(file)
    return _store(file, page, milestone)


def check_fit(file: PageFile) -> None:
    if file.fit and not file.fit.is_sure:
        raise FileError(file.entry.xml, f"{file.fit.message} Open the page to choose.")


def _store(file: PageFile, page: Page, milestone: str = "") -> Page:
    rescued = file.rescued
    if page != file.page:
        file.save(page, milestone=milestone)
        if rescued:  # saving clears it, but nobody has been asked yet
            file.rescue(rescued)
    return page
