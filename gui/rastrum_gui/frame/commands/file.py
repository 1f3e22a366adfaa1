"""The File menu."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog

from rastrum.facade.browsing import copy_samples
from rastrum_gui.session.autosave import KEEP_ELSEWHERE
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action

_SUFFIXES = "jpg jpeg png tif tiff jp2 j2k webp bmp pgm ppm pbm heic heif pdf xml zip json"


class FileCommands(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.open_folder = Action("Open a folder…", self._choose_folder, "Ctrl+O", "mdi6.folder-open-outline", "File")
        self.open_file = Action(
            "Open a file…",
            self._choose_file,
            "Ctrl+Shift+O",
            "mdi6.file-image-outline",
            "File",
            "A scan, a PDF, a PAGE or ALTO file, an export's zip, or a IIIF manifest",
        )
        self.open_manifest = Action(
            "Open from a library (IIIF)…",
            self._ask_for_manifest,
            "Ctrl+L",
            "mdi6.cloud-download-outline",
            "File",
            "Download the scans of a IIIF manifest, and open them",
        )
        session.manifest_wanted.connect(self._ask_for_manifest, Qt.ConnectionType.QueuedConnection)
        self.samples = Action("Try the sample pages", self._open_samples, menu="File")
        with_collection = partial(Action, menu="File", enabled=lambda: session.collection)
        self.export = with_collection("Export…", self._export, "Ctrl+E", "mdi6.export-variant")
        self._rest = [
            with_collection("Save now", self._save, "Ctrl+S", "mdi6.content-save-outline", starts_group=True),
            Action("Save a copy of this page…", self._save_copy, menu="File", enabled=lambda: session.document),
            with_collection(KEEP_ELSEWHERE, session.opener.choose_results_folder),
            self.export,
            with_collection("Look for new scans", session.opener.reopen, icon="mdi6.refresh", starts_group=True),
            with_collection("Close the folder", session.opener.close, "Ctrl+W"),
            Action("Quit", session.window.close, "Ctrl+Q", menu="File"),
        ]

    @property
    def all(self) -> list[Action]:
        recent = [
            Action(str(path), partial(self._session.open, path), menu="File/Open recent")
            for path in self._session.opener.recent
        ]
        return [self.open_folder, self.open_file, self.open_manifest, *recent, self.samples, *self._rest]

    def _last_place(self) -> str:
        return str(next((path.parent for path in self._session.opener.recent), Path.home()))

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(
            self._session.window, "Open a folder of scans", self._last_place()
        ):
            self._session.open(Path(folder))

    def _choose_file(self) -> None:
        patterns = " ".join(f"*.{suffix}" for suffix in _SUFFIXES.split())
        kinds = f"Scans, XML files and exports ({patterns} {patterns.upper()});;All files (*)"
        hidden_patterns = QFileDialog.Option.HideNameFilterDetails
        file, _ = QFileDialog.getOpenFileName(
            self._session.window, "Open", self._last_place(), kinds, options=hidden_patterns
        )
        if file:
            self._session.open(Path(file))

    def _ask_for_manifest(self, source: str = "") -> None:
        from rastrum_gui.frame.manifest_dialog import ManifestDialog

        ManifestDialog(self._session, source).show()

    def _open_samples(self) -> None:
        self._session.tasks.run(lambda _: copy_samples(), self._session.open, "samples", "Copying the samples")

    def _save(self) -> None:
        if self._session.save_now():
            self._session.say("All is saved. Rastrum also saves each change by itself, within a second.")

    def _save_copy(self) -> None:
        if self._session.document:
            self._session.autosave.save_copies([self._session.document])

    def _export(self) -> None:
        from rastrum_gui.frame.export_dialog import ExportDialog

        session = self._session
        if session.collection:
            session.save_now()
            ExportDialog(
                session.collection,
                session.entries(),
                session.queue.current,
                session.tasks,
                session.window,
                session.queue.selected,
            ).open()
