"""Starting the window."""

import gc
import logging
import os
import signal
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from rastrum.logs import start_logging
from rastrum.version import __version__
from rastrum_gui.frame.faults import FaultHandler
from rastrum_gui.frame.window import MainWindow
from rastrum_gui.session.preferences import INTERFACE_SIZES, open_preferences, recall
from rastrum_gui.tasks import THREAD_NAME
from rastrum_gui.widgets import theme


def main(path: Path | str | None = None) -> int:
    """Show the window on a folder or a file, or else where it was last left, until it is closed."""
    start_logging()
    if (percent := recall(open_preferences(), "size", int)) in INTERFACE_SIZES and percent != 100:
        os.environ.setdefault("QT_SCALE_FACTOR", str(percent / 100))
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Rastrum")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("rastrum")
    window = open_window(path)
    FaultHandler(window.session).install()
    _end_on_signals(window)
    application.styleHints().colorSchemeChanged.connect(lambda: window.session.set_theme(window.session.theme))
    application.aboutToQuit.connect(window.shut_down)
    keep_frames_short()
    status = application.exec()
    if any(thread.name == THREAD_NAME for thread in threading.enumerate()):
        # All is saved, and a task that is still inside a library would crash as Python shuts down around it.
        logging.shutdown()
        os._exit(status)
    return status


def open_window(path: Path | str | None = None) -> MainWindow:
    preferences = open_preferences()
    theme.apply_theme(str(preferences.value("theme", "system")))
    window = MainWindow(preferences)
    if path:
        window.session.open(path)
    elif not recall(preferences, "start empty", bool):
        window.session.opener.reopen()
    window.show()
    return window


def keep_frames_short() -> None:
    gc.freeze()  # the libraries stay for good, and the collector need not look through them
    sys.setswitchinterval(0.0005)  # a frame takes Python's lock many times, and waits this long for it behind a task


def _end_on_signals(window: MainWindow) -> None:
    """Save and quit at Ctrl-C, or when the system shuts down."""

    def end() -> None:
        window.shut_down()
        QApplication.exit(0)

    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: QTimer.singleShot(0, window, end))
    heartbeat = QTimer(window, interval=250)  # Python sees a signal only while its own code runs
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()
