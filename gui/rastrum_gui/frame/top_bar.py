"""The row of buttons above everything, with the workspaces in its middle."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSizePolicy, QToolBar, QToolButton, QWidget

from rastrum_gui.widgets.actions import Action

Groups = Sequence[Sequence[Action]]


class TopBar(QToolBar):
    def __init__(self, left: Groups, switches: Sequence[Action], right: Sequence[tuple[Action, str]]) -> None:
        super().__init__()
        self.setObjectName("top")
        self.setMovable(False)
        self.setIconSize(QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        for place, group in enumerate(left):
            if place:
                self.addSeparator()
            self.addActions([action.qaction for action in group])
        self._add_space()
        for action in switches:
            button = self._add_button(action, Qt.ToolButtonStyle.ToolButtonTextOnly)
            button.setObjectName("workspace")
        self._add_space()
        for action, text in right:
            action.qaction.setIconText(text)
            self._add_button(action, Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def _add_button(self, action: Action, style: Qt.ToolButtonStyle) -> QToolButton:
        button = QToolButton()
        button.setDefaultAction(action.qaction)
        button.setToolButtonStyle(style)
        button.setIconSize(self.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.addWidget(button)
        return button

    def _add_space(self) -> None:
        space = QWidget()
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(space)
