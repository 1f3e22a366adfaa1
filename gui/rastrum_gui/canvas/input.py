"""The mouse and the keys, as a tool gets them."""

from dataclasses import dataclass, field

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent

from rastrum.page import Point


@dataclass(frozen=True)
class Pointer:
    point: Point  # on the page
    shift: bool = False
    ctrl: bool = False
    alt: bool = False
    screen: QPoint = field(default_factory=QPoint)  # global, as a menu wants it


class InputHandler:
    """Takes a viewport's mouse and keys. The viewport repaints after each event."""

    cursor = Qt.CursorShape.ArrowCursor

    @property
    def is_ready(self) -> bool:
        """Whether it gets events now."""
        return True

    @property
    def drags_only_selection(self) -> bool:
        """Whether all that the drag in hand shows is on the selected shapes, so that the rest need not be repainted."""
        return False

    def press(self, event: Pointer) -> None:
        """The left button went down."""

    def drag(self, event: Pointer) -> None:
        """The mouse moved with the left button down."""

    def release(self, event: Pointer) -> None:
        """The left button came up."""

    def hover(self, event: Pointer) -> None:
        """The mouse moved with no button down."""

    def double_click(self, event: Pointer) -> None:
        """The left button went down a second time. This stands in for `press`, and no `release` follows."""

    def right_click(self, event: Pointer) -> None:
        """The right button was clicked without panning."""

    def leave(self) -> None:
        """The mouse left the canvas."""

    def key_press(self, event: QKeyEvent) -> bool:
        """Return whether the tool used the key."""
        return False

    def cancel(self) -> None:
        """Forget what is half done. Called on Esc, before undo, and before the page or the tool changes."""
