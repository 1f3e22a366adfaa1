"""The Help menu."""

from collections.abc import Callable

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from rastrum.logs import log_path
from rastrum_gui.frame.about import AboutDialog
from rastrum_gui.widgets.actions import Action


def help_commands(window: QWidget, show_keys: Callable[[], object]) -> list[Action]:
    return [
        Action("Manual", lambda: _show_manual(window), "Shift+F1", "mdi6.book-open-outline", "Help"),
        Action("Keys", show_keys, ("F1", "?"), "mdi6.keyboard-outline", "Help"),
        Action("Show the log file", lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log_path())), menu="Help"),
        Action("About Rastrum", lambda: AboutDialog(window).open(), menu="Help", starts_group=True),
    ]


def _show_manual(window: QWidget) -> None:
    from rastrum_gui.frame.manual.window import ManualWindow

    manual = window.findChild(ManualWindow) or ManualWindow(window)
    manual.show()
    manual.raise_()
    manual.activateWindow()
