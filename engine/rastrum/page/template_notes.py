"""The note that fitting a template leaves on a page."""

from rastrum.page.model import PERSON, Page, ReviewState

TEMPLATE = "template"  # the note's name, and the maker of a fitted table
FITTED, MISFIT = "fitted", "does not fit"


def misfit(page: Page) -> str:
    """Return why a template did not fit the page; nothing if it did, or if a person has seen to it since."""
    note = page.notes.get(TEMPLATE, "")
    is_settled = page.state is ReviewState.APPROVED or any(table.made_by == PERSON for table in page.tables)
    return note.partition(": ")[2] if note.startswith(MISFIT) and not is_settled else ""
