"""Bars over the canvas that say what is wrong and offer ways out, without stopping the work."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import icon_label, plain_label

_BESIDE_TEXT = 100  # pixels for the icon, the cross and the margins


@dataclass(frozen=True)
class Notice:
    text: str
    choices: Mapping[str, Callable[[], object]] = field(default_factory=dict)
    can_close: bool = True
    is_warning: bool = True


class NoticeBar(QFrame):
    def __init__(self, notice: Notice, close: Callable[[], object], width: int) -> None:
        super().__init__()
        self.setObjectName("notice" if notice.is_warning else "advice")
        self.setMinimumHeight(40)
        self.label = plain_label(notice.text)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setMinimumWidth(120)
        self.buttons: dict[str, QPushButton] = {}
        message = QHBoxLayout()
        message.setSpacing(8)
        icon, tint = ("mdi6.alert-outline", "warning") if notice.is_warning else ("mdi6.information-outline", "accent")
        message.addWidget(icon_label(icon, 20, tint))
        message.addWidget(self.label, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 7, 8, 7)
        layout.addLayout(message)
        for text, run in notice.choices.items():
            button = self.buttons[text] = QPushButton(text)
            button.clicked.connect(lambda _=False, run=run: run())
        room = width - _BESIDE_TEXT - sum(each.sizeHint().width() for each in self.buttons.values())
        choices = message
        if len(notice.choices) > 1 and self.fontMetrics().horizontalAdvance(notice.text) > 2 * room:  # on two rows
            choices = QHBoxLayout()
            choices.addStretch()
            layout.addLayout(choices)
        for button in self.buttons.values():
            choices.addWidget(button)
        if notice.can_close:
            cross = QToolButton()
            cross.setIcon(theme.icon("mdi6.close"))
            cross.setAutoRaise(True)
            cross.setToolTip("Close this message")
            cross.clicked.connect(lambda: close())
            message.addWidget(cross)


class Notices(QWidget):
    """One bar for each key; a new notice with the same key replaces the old."""

    def __init__(self) -> None:
        super().__init__()
        self.bars: dict[str, NoticeBar] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)

    def set_notice(self, key: str, notice: Notice | None) -> None:
        if old := self.bars.pop(key, None):
            old.hide()
            old.deleteLater()
        if notice:
            self.bars[key] = NoticeBar(notice, lambda: self.set_notice(key, None), self.width())
            self._layout.addWidget(self.bars[key])
