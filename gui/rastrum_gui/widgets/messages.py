"""Showing text as text. Qt takes whatever looks like HTML for markup, and file names and transcriptions can."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QMessageBox,
    QPlainTextEdit,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from rastrum.errors import NO_TORCH, RastrumError, lacks_torch
from rastrum_gui.widgets import theme


def plain_label(text: str = "", muted: bool = False, wrap: bool = True) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


class ElidedLabel(QLabel):
    """One line of plain text that is cut short where there is no room, and then whole in its tooltip."""

    def __init__(self) -> None:
        super().__init__()
        self.whole_text = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def set_text(self, text: str, muted: bool = False) -> None:
        self.whole_text = text
        self.setForegroundRole(QPalette.ColorRole.PlaceholderText if muted else QPalette.ColorRole.WindowText)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        line = self.whole_text.replace("\n", " ")
        self.setText(self.fontMetrics().elidedText(line, Qt.TextElideMode.ElideRight, self.contentsRect().width()))
        self.setToolTip(tooltip("" if self.text() == line else self.whole_text))


def icon_label(name: str, size: int, tint: str = "") -> QLabel:
    label = QLabel()
    label.setPixmap(theme.icon(name, tint).pixmap(QSize(size, size), label.devicePixelRatioF()))
    return label


def tooltip(text: str) -> str:
    """Return the markup that shows this text unchanged in a tooltip."""
    spacing = "pre-wrap" if any(len(line) > 70 for line in text.splitlines()) else "pre"
    return f'<p style="white-space: {spacing}">{html.escape(text)}</p>' if text else ""


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def time_left(seconds: float) -> str:
    minutes = round(seconds / 60)
    if minutes >= 90:
        return f"{minutes / 60:.1f} hours left"
    return f"{counted(minutes, 'minute')} left" if minutes else "under a minute left"


def describe_error(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "There is not enough memory for this."
    if lacks_torch(error):
        return NO_TORCH
    return str(error) if isinstance(error, RastrumError) else f"{type(error).__name__}: {error}"


def message_box(parent: QWidget | None, text: str, kind: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(kind, "Rastrum", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box


def show_error(parent: QWidget | None, text: str) -> None:
    """Show a message and return at once."""
    box = message_box(parent, text, QMessageBox.Icon.Warning)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if parent:
        box.open()
    else:
        box.exec()


def show_errors(parent: QWidget, text: str, errors: Sequence[BaseException]) -> None:
    """Show a list that may be long, and return at once."""
    dialog = QDialog(parent)
    dialog.setWindowTitle("Rastrum")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    listing = QPlainTextEdit(readOnly=True)
    listing.setPlainText("\n".join(map(describe_error, errors)))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    for widget in (plain_label(text), listing, buttons):
        layout.addWidget(widget)
    dialog.resize(720, 360)
    dialog.open()


def ask(parent: QWidget | None, text: str, *choices: str) -> str | None:
    """Return the choice that was clicked, or None for Cancel."""
    box = message_box(parent, text, QMessageBox.Icon.Question)
    buttons = {choice: box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices}
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.exec()
    box.deleteLater()
    return next((choice for choice, button in buttons.items() if button is box.clickedButton()), None)
