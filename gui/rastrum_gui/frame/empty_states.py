"""What the window shows when there is no page: it says why, and what to do next."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QScrollArea, QVBoxLayout, QWidget

from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import icon_label, plain_label, tooltip

_CENTRE = Qt.AlignmentFlag.AlignHCenter
_TEXT_WIDTH, _MARGINS = 460, 40
_HEIGHT_FOR_PICTURE = 320


class EmptyState(QScrollArea):
    """A picture, a title, an explanation and a row of buttons, in the middle. In a small window the picture goes."""

    def __init__(self, picture: QLabel, title: str, text: str, choices: Mapping[str, Callable[[], object]]) -> None:
        super().__init__()
        self._picture = picture
        heading = plain_label(title, wrap=False)
        font = heading.font()
        font.setPointSizeF(font.pointSizeF() * 1.7)
        heading.setFont(font)
        self.text = plain_label(text, muted=True)
        self.text.setAlignment(_CENTRE)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.buttons = {name: QPushButton(name) for name in choices}
        row = QHBoxLayout()
        row.addStretch()
        for place, (name, button) in enumerate(self.buttons.items()):
            button.setObjectName("roomy" if place else "primary")
            button.clicked.connect(lambda _=False, run=choices[name]: run())
            row.addWidget(button)
        row.addStretch()
        self.column = QVBoxLayout()
        self.column.setSpacing(12)
        for widget in (picture, heading, self.text):
            self.column.addWidget(widget, 0, _CENTRE)
        self.column.addSpacing(6)
        self.column.addLayout(row)
        content = QWidget()
        layout = QVBoxLayout(content)
        layout.addStretch(2)
        layout.addLayout(self.column)
        layout.addStretch(3)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidgetResizable(True)
        self.setWidget(content)

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = min(_TEXT_WIDTH, self.width() - _MARGINS)
        self.text.setMinimumHeight(0)
        self.text.setFixedSize(width, self.text.heightForWidth(width))
        self._picture.setVisible(self.height() >= _HEIGHT_FOR_PICTURE)
        super().resizeEvent(event)


def problem(title: str, text: str, choices: Mapping[str, Callable[[], object]]) -> EmptyState:
    return EmptyState(icon_label("mdi6.file-alert-outline", 64, "muted"), title, text, choices)


def welcome(actions: Sequence[Action], recent: Sequence[Path], open_path: Callable[[Path], object]) -> EmptyState:
    picture = QLabel()
    picture.setPixmap(theme.app_icon().pixmap(QSize(96, 96), picture.devicePixelRatioF()))
    state = EmptyState(
        picture,
        "Drop a folder of scans here",
        "Rastrum finds the lines, you correct them, and each page is saved as PAGE XML beside its scan. "
        "PDFs and other tools' exports open too.",
        {action.text: action.run for action in actions},
    )
    links = QVBoxLayout()
    links.setSpacing(0)
    if recent:
        links.addSpacing(20)
        links.addWidget(plain_label("Recent", muted=True), 0, _CENTRE)
        links.addSpacing(4)
    for path in recent:
        name = state.fontMetrics().elidedText(str(path), Qt.TextElideMode.ElideLeft, _TEXT_WIDTH)
        link = state.buttons[str(path)] = QPushButton(name.replace("&", "&&"))
        link.setObjectName("link")
        link.setToolTip(tooltip(str(path)))
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        link.clicked.connect(lambda _=False, path=path: open_path(path))
        links.addWidget(link, 0, _CENTRE)
    state.column.addLayout(links)
    return state
