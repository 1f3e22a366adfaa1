"""The Help menu."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, QUrl, qVersion
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from rastrum.logs import log_path
from rastrum.version import __version__
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import message_box


def help_commands(window: QWidget, show_keys: Callable[[], object]) -> list[Action]:
    return [
        Action("Manual", lambda: _show_manual(window), "Shift+F1", "mdi6.book-open-outline", "Help"),
        Action("Keys", show_keys, ("F1", "?"), "mdi6.keyboard-outline", "Help"),
        Action("Show the log file", lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log_path())), menu="Help"),
        Action("About Rastrum", lambda: _show_about(window), menu="Help", starts_group=True),
    ]


def _show_manual(window: QWidget) -> None:
    from rastrum_gui.frame.manual.window import ManualWindow

    manual = window.findChild(ManualWindow) or ManualWindow(window)
    manual.show()
    manual.raise_()
    manual.activateWindow()


def _show_about(window: QWidget) -> None:
    text = (
        f"Rastrum {__version__}\n\nFinds the regions, lines, words and characters on scanned handwritten pages. "
        f"A rastrum is the pen that rules several lines at once.\n\nQt {qVersion()}\nLog: {log_path()}"
    )
    box = message_box(window, text, QMessageBox.Icon.NoIcon)
    box.setIconPixmap(theme.app_icon().pixmap(QSize(72, 72), window.devicePixelRatioF()))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
