"""What all the tools of Correct do alike."""

import math

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from rastrum.facade.browsing import edits
from rastrum.page import Page, Point
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.gestures import Gesture
from rastrum_gui.session.tool import Tool

SLACK = 4  # screen pixels that the mouse may slip during a click
GRIP = 8  # screen pixels within which a point is taken hold of


class EditTool(Tool):
    """Tells clicks from drags. A drag becomes a gesture, which ends in at most one step of undo."""

    cursor = Qt.CursorShape.CrossCursor
    shows: frozenset[str] = frozenset()  # overlays that are on while the tool is in hand
    takes_separators = False

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.session)
        self.editor = editor
        self.gesture: Gesture | None = None
        self.pointer: Point | None = None
        self._pressed: Pointer | None = None
        self._switched_on: frozenset[str] = frozenset()

    @property
    def page(self) -> Page:
        return self.document.page

    @property
    def grip(self) -> float:
        return self.canvas.pixels(GRIP)

    # For each tool to fill in

    def click(self, event: Pointer) -> None:
        """The button came up where it went down."""

    def begin(self, event: Pointer) -> Gesture | None:
        """Return the gesture for a drag that set out from here."""
        return None

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        """Draw what can be taken hold of."""

    def take_back(self) -> bool:
        """Delete something of the tool's own, such as points. Return False to have the selection deleted."""
        return False

    def confirm(self) -> bool:
        """Finish what is half drawn, and return whether there was anything."""
        return False

    def nudge(self, across: float, down: float) -> None:
        selection = self.document.selection
        self.editor.apply("Move", edits.move(self.page, selection, across, down), merge=("nudge", selection))

    def select_at(self, event: Pointer) -> None:
        """Select what a right click is about, unless it is selected already."""
        if hit := self.canvas.hit(event.point):
            self.keep_or_select(hit.element.id)

    # The same for all

    def keep_or_select(self, name: str) -> None:
        if name not in self.document.selection:
            self.document.select([name])

    def select_or_toggle(self, name: str, is_adding: bool) -> None:
        selection = self.document.selection if is_adding else ()
        self.document.select([each for each in selection if each != name] if name in selection else [*selection, name])

    def press(self, event: Pointer) -> None:
        self._pressed = event
        if not self.takes_separators:
            self.editor.page_pressed.emit()

    def drag(self, event: Pointer) -> None:
        self.pointer = event.point
        if self._pressed and math.dist(self._pressed.point, event.point) > self.canvas.pixels(SLACK):
            pressed, self._pressed = self._pressed, None
            self.gesture = self.begin(pressed)
        if self.gesture:
            self.gesture.move(event)

    def release(self, event: Pointer) -> None:
        self.drag(event)
        pressed, gesture = self._pressed, self.gesture
        self._pressed = self.gesture = None
        if gesture:
            gesture.finish()
        elif pressed:
            self.click(pressed)

    def hover(self, event: Pointer) -> None:
        self.pointer = event.point

    def leave(self) -> None:
        self.pointer = None

    def right_click(self, event: Pointer) -> None:
        if not self.confirm():
            self.select_at(event)
            self.editor.menu_wanted.emit(event.screen)

    def key_press(self, event: QKeyEvent) -> bool:
        if event.key() == Qt.Key.Key_Escape and not self.is_busy:
            self.document.select([])
            self.editor.page_pressed.emit()
        return False

    @property
    def is_busy(self) -> bool:
        """Whether Esc has something to give up before it clears the selection."""
        return self.gesture is not None

    def cancel(self) -> None:
        if self.gesture:
            self.document.preview(None)
        self._pressed = self.gesture = self.pointer = None

    def activate(self) -> None:
        self._switched_on = self.shows - self.canvas.display.shown
        self.canvas.set_display(shown=self.canvas.display.shown | self.shows)

    def deactivate(self) -> None:
        self.canvas.set_display(shown=self.canvas.display.shown - self._switched_on)

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if not canvas.display.scan_only:
            self.paint_idle(painter, canvas)
        if self.gesture:
            self.gesture.paint(painter, canvas)
