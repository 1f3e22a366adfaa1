"""What all parts of the window share: what is open, and the services that load, save and segment it."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QSettings, Signal
from PySide6.QtWidgets import QWidget

from rastrum.facade.browsing import Entry, is_manifest
from rastrum_gui.session.autosave import Autosave
from rastrum_gui.session.bulk import BulkEditor
from rastrum_gui.session.opening import Opener
from rastrum_gui.session.pages import OpenPages
from rastrum_gui.session.queue import PageQueue
from rastrum_gui.session.segmenting import Segmenter
from rastrum_gui.session.state import SessionState


class Session(SessionState):
    """Each service is given the state and the services before it. What it has to tell a later one is a signal."""

    manifest_wanted = Signal(str)  # a IIIF manifest's address or file, whose pages must be downloaded first

    def __init__(self, window: QWidget, preferences: QSettings) -> None:
        super().__init__(window, preferences)
        self.queue = PageQueue(self)
        self.pages = OpenPages(self, self.queue)
        self.autosave = Autosave(self, self.queue, self.pages)
        self.segmenter = Segmenter(self, self.queue, self.pages, self.autosave)
        self.bulk = BulkEditor(self, self.queue, self.pages)
        self.opener = Opener(self, self.queue, self.pages, self.autosave)
        self.autosave.other_folder_wanted.connect(self.opener.choose_results_folder)

    def open(self, path: Path | str) -> None:
        """Open a folder, a scan, an XML file, an export's zip or a IIIF manifest, in the background."""
        if is_manifest(path):
            self.manifest_wanted.emit(str(path))
        else:
            self.opener.open(Path(path))

    def entries(self) -> list[Entry]:
        """Return the pages as they are listed now."""
        return list(self.queue.rows)

    def go_to(self, entry: Entry) -> None:
        self.pages.go_to(entry)

    def go_by(self, step: int) -> None:
        self.pages.go_by(step)

    def segment_page(self) -> None:
        self.segmenter.segment_page()

    def segment_folder(self, entries: Iterable[Entry] | None = None) -> None:
        """Segment these pages in the background, or all that have no lines yet. People's work is kept."""
        self.segmenter.segment_folder(entries)
