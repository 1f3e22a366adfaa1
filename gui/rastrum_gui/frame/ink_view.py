"""Showing a page's ink in place of its scan."""

import numpy as np

from rastrum.progress import Progress
from rastrum_gui.canvas import Picture
from rastrum_gui.session.session import Session

_KEY = "ink view"


class InkView:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.is_on = False
        session.document_changed.connect(self._follow)
        session.settings_changed.connect(self._follow)

    def switch(self, is_on: bool) -> None:
        if is_on != self.is_on:
            self.is_on = is_on
            self._session.tasks.cancel(_KEY)
            self._session.canvas.set_stand_in(None)
            self._follow()

    def _follow(self) -> None:
        document, settings = self._session.document, self._session.settings
        if not (self.is_on and document):
            return

        def find_ink(progress: Progress) -> Picture:
            ink = document.pipeline.ink(settings, progress)
            return Picture(np.where(ink, np.uint8(0), np.uint8(255)), (document.scan.width, document.scan.height))

        self._session.run_on_page(find_ink, self._session.canvas.set_stand_in, _KEY, "Finding the ink")
