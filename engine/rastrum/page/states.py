"""How a page's state follows what a person does."""

from dataclasses import replace

from rastrum.page.model import PERSON, Page, ReviewState


def as_corrected(before: Page, edited: Page) -> Page:
    """Return a page that a person has edited. An approval stays, and so does a state that the edit itself set."""
    if edited.state == before.state and edited.state in (ReviewState.NEW, ReviewState.SEGMENTED):
        return replace(edited, state=ReviewState.CORRECTED)
    return edited


def without_approval(page: Page) -> Page:
    """Return the page in the state that its content shows. Other tools' elements may be a person's work."""
    makers = {each.made_by for each in (*page.regions, *page.lines)}
    if not makers:
        return replace(page, state=ReviewState.NEW)
    is_automatic = not makers & {PERSON, ""} and not page.rejected
    return replace(page, state=ReviewState.SEGMENTED if is_automatic else ReviewState.CORRECTED)
