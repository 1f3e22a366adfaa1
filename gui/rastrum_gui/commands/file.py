"""The File menu."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from rastrum.sample_pages import copy_samples
from rastrum_gui.actions import Action
from rastrum_gui.desk import Desk
from rastrum_gui.session.keeper import KEEP_ELSEWHERE

_SUFFIXES = "jpg jpeg png tif tiff jp2 j2k webp bmp pgm ppm pbm heic heif pdf xml zip"


class FileCommands:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self.open_folder = Action("Open a folder…", self._choose_folder, "Ctrl+O", "mdi6.folder-open-outline", "File")
        self.open_file = Action(
            "Open a file…",
            self._choose_file,
            "Ctrl+Shift+O",
            "mdi6.file-image-outline",
            "File",
            "A scan, a PDF, a PAGE or ALTO file, or an export's zip",
        )
        self.samples = Action("Try the sample pages", self._open_samples, menu="File")
        with_collection = partial(Action, menu="File", enabled=lambda: desk.collection)
        self.export = with_collection("Export…", self._export, "Ctrl+E", "mdi6.export-variant")
        self._rest = [
            with_collection("Save now", self._save, "Ctrl+S", "mdi6.content-save-outline", starts_group=True),
            Action("Save a copy of this page…", self._save_copy, menu="File", enabled=lambda: desk.document),
            with_collection(KEEP_ELSEWHERE, desk.opener.choose_results_folder),
            self.export,
            with_collection("Look for new scans", desk.opener.reopen, icon="mdi6.refresh", starts_group=True),
            with_collection("Close the folder", desk.opener.close, "Ctrl+W"),
            Action("Quit", desk.window.close, "Ctrl+Q", menu="File"),
        ]

    @property
    def all(self) -> list[Action]:
        recent = [
            Action(str(path), partial(self._desk.open, path), menu="File/Open recent")
            for path in self._desk.opener.recent
        ]
        return [self.open_folder, self.open_file, *recent, self.samples, *self._rest]

    def _last_place(self) -> str:
        return str(next((path.parent for path in self._desk.opener.recent), Path.home()))

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self._desk.window, "Open a folder of scans", self._last_place()):
            self._desk.open(Path(folder))

    def _choose_file(self) -> None:
        patterns = " ".join(f"*.{suffix}" for suffix in _SUFFIXES.split())
        kinds = f"Scans, XML files and exports ({patterns} {patterns.upper()});;All files (*)"
        hidden_patterns = QFileDialog.Option.HideNameFilterDetails
        file, _ = QFileDialog.getOpenFileName(
            self._desk.window, "Open", self._last_place(), kinds, options=hidden_patterns
        )
        if file:
            self._desk.open(Path(file))

    def _open_samples(self) -> None:
        self._desk.tasks.run(lambda _: copy_samples(), self._desk.open, "samples", "Copying the samples")

    def _save(self) -> None:
        if self._desk.save_now():
            self._desk.say("All is saved. Rastrum also saves each change by itself, within a second.")

    def _save_copy(self) -> None:
        if self._desk.document:
            self._desk.keeper.save_copies([self._desk.document])

    def _export(self) -> None:
        from rastrum_gui.export_dialog import ExportDialog

        desk = self._desk
        if desk.collection:
            desk.save_now()
            ExportDialog(desk.collection, desk.entries(), desk.queue.current, desk.tasks, desk.window).open()
