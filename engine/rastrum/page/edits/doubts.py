"""A person's answer to a place where a line may be missing."""

from dataclasses import replace

from rastrum.page.edits.lines import add_line
from rastrum.page.edits.settling import edit
from rastrum.page.model import Doubt, Page


@edit
def accept_doubt(page: Page, doubt: Doubt) -> Page:
    """Add the line that may be missing."""
    return add_line(_without(page, doubt), doubt.baseline) if doubt in page.doubts else page


@edit
def dismiss_doubt(page: Page, doubt: Doubt) -> Page:
    """Say that no line belongs here. Segmenting again does not ask again."""
    return replace(_without(page, doubt), rejected=(*page.rejected, doubt.baseline)) if doubt in page.doubts else page


def _without(page: Page, doubt: Doubt) -> Page:
    return replace(page, doubts=tuple(each for each in page.doubts if each != doubt))
