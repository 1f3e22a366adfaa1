"""What segmenting a page again keeps."""

from collections.abc import Callable

from rastrum.editing.dividing import divide_page
from rastrum.page import Page, ReviewState
from rastrum.page.edits import merge_fresh
from rastrum.page.states import is_locked
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings


def merge_result(
    page: Page, fresh: Page, settings: Settings, get_pipeline: Callable[[], Pipeline], progress: Progress = SILENT
) -> Page:
    """Return the page with a method's result, and with all that people have done to it.

    Lines that stay, or that gain a transcription, are then taken down to the settings' level too. Only for that is
    the pipeline asked for. Locked ground truth stays as it is.
    """
    if is_locked(page):
        return page
    merged = merge_fresh(page, fresh)
    if not page.lines or page.state is ReviewState.APPROVED:
        return merged
    return divide_page(get_pipeline(), merged, settings, Progress(is_cancelled=progress.is_cancelled))
