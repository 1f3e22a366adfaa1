"""What happens at an error that nobody foresaw: the work is saved first, and then the person is told."""

import logging
import platform
import sys
import threading
import traceback
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QMessageBox

from rastrum.errors import RastrumError
from rastrum.logs import log_path
from rastrum.version import __version__
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import describe_error, message_box

log = logging.getLogger(__name__)


class FaultHandler(QObject):
    _raised = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._seen: set[str] = set()
        self.dialog: QMessageBox | None = None
        # Queued, as the error may come from another thread or from the middle of painting.
        self._raised.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._catch
        threading.excepthook = lambda fault: self._raised.emit(fault.exc_value)

    def _catch(self, kind: type[BaseException], error: BaseException, _: TracebackType | None) -> None:
        self._raised.emit(error)

    def _report(self, error: BaseException) -> None:
        if isinstance(error, RastrumError):
            self._session.show_error(error)
            return
        place = "".join(traceback.format_tb(error.__traceback__))
        if place in self._seen:  # one in painting comes again with every frame
            self._session.say(f"The error came again: {describe_error(error)}")
            return
        self._seen.add(place)
        log.error("unexpected error", exc_info=error)
        fate = "Your work is saved." if self._save() else "Some changes could not be saved; the window says which."
        if self.dialog is not None and self.dialog.isVisible():
            return
        text = (
            f"Rastrum ran into an unexpected error. {fate}\n\n{describe_error(error)[:400]}\n\n"
            f"You can go on; if the window behaves oddly, start it again. The details are also in {log_path()}."
        )
        self.dialog = message_box(self._session.window, text, QMessageBox.Icon.Critical)
        versions = f"Rastrum {__version__}, Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
        self.dialog.setDetailedText(f"{versions}\n\n{''.join(traceback.format_exception(error))}")
        self.dialog.setEscapeButton(self.dialog.addButton("Go on", QMessageBox.ButtonRole.AcceptRole))
        leave = self.dialog.addButton("Quit", QMessageBox.ButtonRole.DestructiveRole)
        leave.clicked.connect(self._session.window.close, Qt.ConnectionType.QueuedConnection)
        self.dialog.open()

    def _save(self) -> bool:
        session = self._session
        try:
            if session.document and not session.document.is_untouched:
                session.autosave.save(session.document)  # the error may have come between an edit and its saving
            return session.save_now()
        except Exception:
            log.exception("saving after an unexpected error failed")
            return False
