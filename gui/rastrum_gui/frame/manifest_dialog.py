"""Downloading the scans of a IIIF manifest, and opening them."""

from pathlib import Path

import platformdirs
from PySide6.QtWidgets import QComboBox, QDialog, QFileDialog, QLineEdit, QPushButton, QVBoxLayout

from rastrum.errors import RastrumError, UsageError
from rastrum.facade.browsing import (
    CREDIT,
    FetchedManifest,
    PageSelection,
    fetch_manifest,
    is_address,
    is_manifest,
    without_password,
)
from rastrum_gui.frame.task_dialog import TaskDialog
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.layouts import button, form, row, size_within_screen
from rastrum_gui.widgets.messages import counted, describe_error, plain_label, show_errors
from rastrum_gui.widgets.notices import Notice

SIZES = {"As large as the library gives": None} | {
    f"Longer side {each:,} pixels": each for each in (4000, 3000, 2000, 1500)
}

_KEY = "manifest"
_LONGEST_CREDIT = 300  # letters in the bar; the file has it all


class ManifestDialog(TaskDialog):
    """It comes back as it was last filled in, so that going on after a stop is one click."""

    def __init__(self, session: Session, source: str = "") -> None:
        super().__init__("Open from a library", session.tasks, session.window)
        self._session = session
        last = {name: str(value) for name, value in recall(session.preferences, _KEY, dict).items()}
        self.source = QLineEdit(
            source or last.get("source", ""), placeholderText="The address of a IIIF manifest, or its file"
        )
        self.pages = QLineEdit("" if source else last.get("pages", ""), placeholderText="All, or such as 3-10, 15, 40-")
        self.sizes = QComboBox()
        self.sizes.addItems(list(SIZES))
        self.sizes.setCurrentText(last.get("size", ""))
        self.folder = QLineEdit(last.get("folder") or str(platformdirs.user_documents_path() / "Rastrum"))
        self.report = plain_label("Pages that were downloaded before are not asked for again.", muted=True)
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(8)
        self.start = button("Download and open", self._start, style="primary")
        self._form = form(
            {
                "Manifest": row(self.source, button("File…", self._choose_file)),
                "Pages": self.pages,
                "Size": self.sizes,
                "Into": row(self.folder, button("Choose…", self._choose_folder)),
            }
        )
        layout = QVBoxLayout(self)
        for part in (self._form, self.report, self.bar, row(None, self.close_button, self.start)):
            layout.addWidget(part)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.start.setDefault(True)
        size_within_screen(self, 600, self.sizeHint().height())
        self.source.setFocus()

    def _choose_file(self) -> None:
        if file := QFileDialog.getOpenFileName(self, "A IIIF manifest", "", "Manifests (*.json);;All files (*)")[0]:
            self.source.setText(file)

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, "Where to put the scans", self.folder.text()):
            self.folder.setText(folder)

    def _start(self) -> None:
        source, folder = self.source.text().strip(), self.folder.text().strip()
        try:
            selection = PageSelection.parse(self.pages.text(), SIZES[self.sizes.currentText()])
            if not is_manifest(source):
                raise UsageError("give a manifest's address, which begins with https://, or its file")
            if not Path(folder).is_absolute():
                raise UsageError("choose a folder for the scans")
        except UsageError as error:
            self._fail(error)
            return
        filled = {"source": without_password(source), "pages": self.pages.text(), "size": self.sizes.currentText()}
        store(self._session.preferences, _KEY, filled | {"folder": folder})
        self.run(
            "Downloading",
            lambda progress: fetch_manifest(
                source if is_address(source) else Path(source), folder, selection, progress
            ),
            self._open,
            self._fail,
        )

    def show_state(self) -> None:
        super().show_state()
        for part in (self._form, self.start):
            part.setEnabled(not self.is_running)

    def show_progress(self, share: float, doing: str) -> None:
        super().show_progress(share, doing)
        if doing:
            self.report.setText(doing)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, RastrumError):
            raise error
        text = describe_error(error)
        self.report.setText(f"{text[0].upper()}{text[1:]}." if isinstance(error, UsageError) else text)

    def ended(self, was_stopped: bool) -> None:
        if was_stopped:
            self.report.setText("Stopped. Download again to go on where it stopped.")
        if self.result() == QDialog.DialogCode.Accepted:
            self.deleteLater()

    def _open(self, fetched: FetchedManifest) -> None:
        session, failed = self._session, fetched.failed
        if not fetched.scans:
            self.report.setText(f"No page could be downloaded. {failed[0] if failed else ''}")
            return

        def tell() -> None:
            credit = "; ".join(line for line in fetched.credit.splitlines() if not line.startswith("Manifest:"))
            credit = credit if len(credit) <= _LONGEST_CREDIT else f"{credit[:_LONGEST_CREDIT]}…"
            session.notices.set_notice("credit", Notice(f"{credit} (see {CREDIT} in the folder)", is_warning=False))
            if failed:
                text = (
                    f"{counted(len(fetched.scans), 'page')} arrived, and not all. Download again to ask for the rest."
                )
                session.notify(_KEY, text, {"Show which": lambda: show_errors(session.window, text, failed)})

        self.accept()
        session.opener.open(fetched.folder, then=tell)
