"""Small buttons for the panels."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton

from rastrum_gui.widgets.actions import Action, action_button


def flat_button(action: Action) -> QToolButton:
    """Return an icon that runs an action and leaves the keys with the canvas."""
    button = action_button(action, with_text=False)
    button.setAutoRaise(True)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button
