"""What a workspace adds to the window."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.widgets.actions import Action


@dataclass(frozen=True)
class Panel:
    """A section of the inspector. One with a stretch shares out the height that is left over."""

    title: str
    widget: QWidget
    stretch: int = 0
    open: bool = True


class Workspace(QObject):
    """Made on first use. The window asks once for its parts, and shows them while it is active."""

    parts_changed = Signal()  # has the window ask again; keep the parts, and return the same ones where they stay

    shared_panels: tuple[str, ...] = ("View", "Method", "History")

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.is_active = False

    def tools(self) -> list[Tool]:
        """The first is chosen to begin with."""
        return []

    def panels(self) -> list[Panel]:
        return []

    def actions(self) -> list[Action]:
        return []

    def bottom_panel(self) -> QWidget | None:
        return None

    def side_panel(self) -> QWidget | None:
        """A widget beside the canvas. The workspace shows and hides it, and hides it when it goes to the back."""
        return None

    def central_widget(self) -> QWidget | None:
        """A widget to show in place of the main canvas."""
        return None

    def activate(self) -> None:
        """The workspace has come to the front."""

    def deactivate(self) -> None:
        """The workspace is going to the back, or the window is closing."""
