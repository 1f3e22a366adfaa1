"""Rows, columns, forms and buttons, to put panels together from."""

from collections.abc import Callable

from PySide6.QtWidgets import QBoxLayout, QFormLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from rastrum_gui.widgets.messages import tooltip


def row(*parts: QWidget | None) -> QWidget:
    """Return the parts side by side; None takes up the room that is left."""
    return _filled(QHBoxLayout(), parts)


def column(*parts: QWidget | None) -> QWidget:
    return _filled(QVBoxLayout(), parts)


def form(rows: dict[str, QWidget]) -> QWidget:
    box = QWidget()
    layout = QFormLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    for title, part in rows.items():
        layout.addRow(title, part)
    return box


def button(text: str, run: Callable[[], object], tip: str = "", style: str = "") -> QPushButton:
    made = QPushButton(text.replace("&", "&&"))
    made.setObjectName(style)
    made.setToolTip(tooltip(tip))
    made.clicked.connect(lambda: run())
    return made


def _filled(layout: QBoxLayout, parts: tuple[QWidget | None, ...]) -> QWidget:
    box = QWidget()
    box.setLayout(layout)
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            layout.addWidget(part)
    return box


def size_within_screen(window: QWidget, width: int, height: int) -> None:
    room = window.screen().availableSize()
    window.resize(min(width, round(room.width() * 0.96)), min(height, round(room.height() * 0.92)))
