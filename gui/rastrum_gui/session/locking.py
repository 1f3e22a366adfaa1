"""Locking ground truth, and saying so when a method is refused."""

from functools import partial

from rastrum.facade.browsing import is_imported, is_locked, with_lock
from rastrum_gui.session.document import Document
from rastrum_gui.session.state import SessionState

_KEY = "locked"


def set_lock(session: SessionState, document: Document, locked: bool) -> None:
    session.dismiss(_KEY)
    if is_locked(document.page) != locked:
        document.edit("Lock as ground truth" if locked else "Unlock", with_lock(document.page, locked), by_person=False)


def explain_lock(session: SessionState, document: Document) -> None:
    """Tell the person why a method was not run on the open page, and offer to unlock it."""
    what = "imported ground truth" if is_imported(document.page) else "locked as ground truth"
    text = f"{document.entry.title} is {what}, so no method changes it."
    session.notify(_KEY, text, {"Unlock": partial(set_lock, session, document, False)})


def dismiss_lock_notice(session: SessionState) -> None:
    session.dismiss(_KEY)
