"""What the mouse does on the canvas."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from rastrum.page import Point

if TYPE_CHECKING:
    from rastrum_gui.canvas.canvas import Canvas
    from rastrum_gui.desk import Desk
    from rastrum_gui.document import Document


@dataclass(frozen=True)
class Pointer:
    point: Point  # on the page
    shift: bool = False
    ctrl: bool = False
    alt: bool = False
    screen: QPoint = field(default_factory=QPoint)  # global, as a menu wants it


class Tool:
    """Gets events only while a page is open. The canvas repaints after each of them."""

    name = ""
    icon = ""
    key = ""
    hint = ""  # what the tool does and its keys, for the status bar
    cursor = Qt.CursorShape.ArrowCursor

    def __init__(self, desk: "Desk") -> None:
        self.desk = desk

    @property
    def canvas(self) -> "Canvas":
        return self.desk.canvas

    @property
    def document(self) -> "Document":
        assert self.desk.document is not None
        return self.desk.document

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

    def activate(self) -> None:
        """The tool was chosen; there may be no page open."""

    def deactivate(self) -> None:
        """Another tool was chosen."""

    def paint(self, painter: QPainter, canvas: "Canvas") -> None:
        """Draw the tool's feedback, in page coordinates."""
