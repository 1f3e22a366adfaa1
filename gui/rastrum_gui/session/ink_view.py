"""Showing a page's ink in place of its scan."""

import numpy as np

from rastrum.progress import Progress
from rastrum_gui.canvas import Picture
from rastrum_gui.desk import Desk

_KEY = "ink view"


class InkView:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.is_on = False
        desk.document_changed.connect(self._follow)
        desk.settings_changed.connect(self._follow)

    def switch(self, is_on: bool) -> None:
        if is_on != self.is_on:
            self.is_on = is_on
            self._desk.tasks.cancel(_KEY)
            self._desk.canvas.set_stand_in(None)
            self._follow()

    def _follow(self) -> None:
        document, settings = self._desk.document, self._desk.settings
        if not (self.is_on and document):
            return

        def find_ink(progress: Progress) -> Picture:
            ink = document.pipeline.ink(settings, progress)
            return Picture(np.where(ink, np.uint8(0), np.uint8(255)), (document.scan.width, document.scan.height))

        self._desk.run_on_page(find_ink, self._desk.canvas.set_stand_in, _KEY, "Finding the ink")
