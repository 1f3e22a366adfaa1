"""Selecting lines and regions, and moving them or their points."""

import math
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from rastrum.facade.browsing import box_outline, edits
from rastrum.facade.correcting import Handle, Part, lines_touched, nearest_stretch, regions_touched
from rastrum.page import Doubt, Element, Line, Point, Points, Region, ReviewState
from rastrum_gui.canvas import Canvas, Pointer, polygon
from rastrum_gui.canvas.drawing import box_around, box_of
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.gestures import EditDrag, Form, FrameDrag, Gesture, Stroke
from rastrum_gui.correct.tools.points import Handles

_MOST_DRAGGED_LIVE = 4  # shapes that follow the mouse themselves


class SelectTool(EditTool):
    name = "Select"
    icon = "mdi6.cursor-default-outline"
    key = "V"
    hint = "Click or drag a box; Shift adds. Drag a point to move it. Double-click adds or deletes a point."
    cursor = Qt.CursorShape.ArrowCursor

    form: Form = "box"
    line_part: Part = "baseline"

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self.handles = Handles(editor, self.line_part)
        self._hovered: Element | None = None
        self.session.page_changed.connect(self.leave)
        self.session.selection_changed.connect(lambda: self.handles.choose([]))

    @property
    def drags_only_selection(self) -> bool:
        return type(self.gesture) is EditDrag

    def hover(self, event: Pointer) -> None:
        self._hovered = self._element_at(event)

    def leave(self) -> None:
        self._hovered = None

    def click(self, event: Pointer) -> None:
        element = self._element_at(event)
        handle = self.handles.at(event.point, self.grip, None)
        if handle and (event.ctrl or event.shift):
            self.handles.choose(set(self.handles.chosen) ^ {handle})
        elif handle:
            self.handles.choose([handle])
        elif event.ctrl and len(self.handles.parts) == 1:
            self.handles.add(event.point, math.inf)
        elif gap := self._gap_at(event.point, element):
            self.document.select([], gap)
        elif element:
            self.handles.choose([])
            self.select_or_toggle(element.id, event.shift)
        elif not event.shift:
            self.document.select([])

    def double_click(self, event: Pointer) -> None:
        # Only a point that the first click chose: one that it merely brought to light is not meant.
        if (handle := self.handles.at(event.point, self.grip, None)) and handle in self.handles.chosen:
            self.handles.delete([handle])
        elif not (handle or event.shift or event.ctrl):
            self.handles.add(event.point, self.grip)

    def begin(self, event: Pointer) -> Gesture | None:
        element, self._hovered = self._element_at(event), None
        if event.ctrl:
            return Stroke(event.point, self.form, partial(self._pick_points, event))
        if handle := self.handles.at(event.point, self.grip, element):
            self._take_hold(handle)
            return self.handles.drag(event.point, is_free=event.shift)
        if element and not event.shift and self._can_carry(element, event.point):
            return self._carry(event.point)
        return self.sweep(event)

    def sweep(self, event: Pointer) -> Gesture:
        """Return the gesture for a drag that has taken hold of nothing."""
        return Stroke(event.point, self.form, partial(self._pick, event))

    def select_at(self, event: Pointer) -> None:
        element = self._element_at(event)
        if gap := self._gap_at(event.point, element):
            self.document.select([], gap)
        elif element:
            self.keep_or_select(element.id)
        self.handles.choose([])

    def take_back(self) -> bool:
        if handles := self.handles.chosen:
            self.handles.delete(handles)
        return bool(handles)

    def nudge(self, across: float, down: float) -> None:
        if handles := tuple(self.handles.chosen):
            moved = edits.move_points(self.page, handles, across, down)
            self.editor.apply("Move points", moved, merge=("nudge", handles))
        else:
            super().nudge(across, down)

    @property
    def is_busy(self) -> bool:
        return super().is_busy or bool(self.handles.chosen)

    def cancel(self) -> None:
        super().cancel()
        self.handles.choose([])

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        hovered = self._hovered if self._hovered and self._hovered.id not in self.document.selection else None
        if hovered:
            painter.setPen(canvas.pen("selection", 1))
            painter.drawPolygon(polygon(hovered.outline))
        self.handles.paint(painter, canvas, hovered)

    def _element_at(self, event: Pointer) -> Element | None:
        """A baseline under the mouse comes first, then a region's edge, then the line or region around it."""
        shown = self.canvas.display.shown
        line = None if event.alt else self.canvas.hit(event.point, ["line"])
        if line and self._is_on(line.element, "baseline", event.point):
            return line.element
        region = self.canvas.hit(event.point, ["region"]) if event.alt or "regions" in shown else None
        # An edge that runs along a line's own outline is the line's, where outlines are being shaped.
        is_edge = region and self.line_part == "baseline" and self._is_on(region.element, "outline", event.point, 0.5)
        hit = region if is_edge or not line else line
        return hit.element if hit else None

    def _is_on(self, element: Element, part: Part, point: Point, share: float = 0.8) -> bool:
        return nearest_stretch(element, part, point)[1] <= share * self.grip

    def _gap_at(self, point: Point, element: Element | None) -> Doubt | None:
        is_shown = "doubts" in self.canvas.display.shown and self.page.state is not ReviewState.APPROVED
        is_taken = isinstance(element, Line) and self._is_on(element, "baseline", point)
        return self.canvas.doubt_at(point) if is_shown and not is_taken else None

    def _can_carry(self, element: Element, point: Point) -> bool:
        """A region with lines is carried by its edge, so that a box can be drawn inside it."""
        is_held = not (isinstance(element, Region) and (element.lines or element.cell)) or self._is_on(
            element, "outline", point
        )
        return self.line_part == "baseline" and is_held and element.id in self.document.selection

    def _carry(self, start: Point) -> Gesture:
        selection = self.document.selection
        if len(selection) <= _MOST_DRAGGED_LIVE:
            return EditDrag(self.editor, start, "Move", edits.move, lambda *by: (selection, *by))
        frame_drag = FrameDrag(self.editor, start, "Move", edits.move, lambda *by: (selection, *by))
        frame_drag.frame = box_outline(*box_around(box_of(each.outline) for each, _ in self.handles.parts))
        return frame_drag

    def _take_hold(self, handle: Handle) -> None:
        self.keep_or_select(handle.id)
        if handle not in self.handles.chosen:
            self.handles.choose([handle])

    def _pick(self, event: Pointer, loop: Points) -> None:
        found = ([] if event.alt else lines_touched(self.page, loop)) or regions_touched(self.page, loop)
        self.handles.choose([])
        self.document.select([*self.document.selection, *found] if event.shift else found)

    def _pick_points(self, event: Pointer, loop: Points) -> None:
        earlier = self.handles.chosen if event.shift else []
        if not self.handles.within(loop):
            self._pick(event, loop)
        self.handles.choose([*earlier, *self.handles.within(loop)])


class LassoTool(SelectTool):
    name = "Lasso"
    icon = "mdi6.lasso"
    key = "Q"
    hint = "Draw a loop around lines to select them; Shift adds, Ctrl takes their points, Alt takes regions."
    form = "loop"


class OutlineTool(SelectTool):
    name = "Outline"
    icon = "mdi6.vector-polygon-variant"
    key = "M"
    hint = "Click a line or region. Drag its points, or draw a loop: from inside to add, from outside to take away."
    shows = frozenset({"outlines"})
    line_part = "outline"

    @property
    def grip(self) -> float:
        """Outlines have so many points that the usual reach would leave no room to start a loop."""
        return 0.6 * super().grip

    def sweep(self, event: Pointer) -> Gesture:
        if len(self.handles.parts) != 1:
            return super().sweep(event)
        return Stroke(event.point, "loop", partial(self._redraw, self.handles.parts[0][0].id), "outline")

    def _redraw(self, name: str, loop: Points) -> None:
        self.editor.apply(
            "Reshape the outline",
            edits.redraw_outline(self.page, name, loop),
            otherwise="The loop must cross the outline of what is selected.",
        )
