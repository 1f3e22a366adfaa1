"""The row of buttons above everything, with the workspaces in its middle."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolBar, QToolButton, QWidget

from rastrum_gui.widgets.actions import Action

Groups = Sequence[Sequence[Action]]

_WIDTH_FOR_WORDS, _WIDTH_FOR_ALL = 1130, 930  # in a narrower bar the last group on the left goes; the menus have it


class TopBar(QToolBar):
    def __init__(
        self, left: Groups, switches: Sequence[Action], right: Sequence[tuple[Action, str]], last: Action
    ) -> None:
        super().__init__()
        self.setObjectName("top")
        self.setMovable(False)
        self.setIconSize(QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        self._spare: list[QAction] = []
        self._worded: list[QToolButton] = []
        for place, group in enumerate(left):
            self._spare = [self.addSeparator()] if place else []
            for action in group:
                self._spare.append(self.addWidget(self._button(action, Qt.ToolButtonStyle.ToolButtonIconOnly)))
        self._add_space()
        for action in switches:
            button = self._button(action, Qt.ToolButtonStyle.ToolButtonTextOnly)
            button.setObjectName("workspace")
            self.addWidget(button)
        self._add_space()
        for action, text in right:
            action.qaction.setIconText(text)
            self._worded.append(self._button(action, Qt.ToolButtonStyle.ToolButtonTextBesideIcon))
            self.addWidget(self._worded[-1])
        self.addSeparator()
        self.addWidget(self._button(last, Qt.ToolButtonStyle.ToolButtonIconOnly))

    def resizeEvent(self, event: QResizeEvent) -> None:
        styles = Qt.ToolButtonStyle
        for button in self._worded:
            button.setToolButtonStyle(
                styles.ToolButtonTextBesideIcon if self.width() >= _WIDTH_FOR_WORDS else styles.ToolButtonIconOnly
            )
        for action in self._spare:
            action.setVisible(self.width() >= _WIDTH_FOR_ALL)
        super().resizeEvent(event)

    def _button(self, action: Action, style: Qt.ToolButtonStyle) -> QToolButton:
        button = QToolButton()
        button.setDefaultAction(action.qaction)
        button.setToolButtonStyle(style)
        button.setIconSize(self.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _add_space(self) -> None:
        space = QWidget()
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(space)
