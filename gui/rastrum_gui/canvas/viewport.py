"""A widget that looks at a page: zoom, pan and turn, and the mouse's events in page coordinates."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from rastrum.page import Point
from rastrum.progress import hold_other_threads
from rastrum_gui.canvas.drawing import polygon
from rastrum_gui.canvas.input import InputHandler, Pointer

MAX_ZOOM = 32.0
_FIT_MARGIN = 14
_SECONDS_TO_SHOW_AN_EDIT = 0.05
_CLICK_SLACK = 4  # screen pixels that the mouse may slip during a right click

_Button = Qt.MouseButton
_Modifier = Qt.KeyboardModifier

_RIM = 30  # screen pixels of backdrop beside a page's edge that is brought into view


@dataclass(frozen=True)
class Viewpoint:
    centre: Point = (0.0, 0.0)
    zoom: float = 1.0  # screen pixels for each pixel of the page
    angle: float = 0.0  # degrees, clockwise
    is_fitted: bool = True  # the whole page stays in view when the widget's size changes
    fits_width: bool = False  # fitting means its top at full width, also for the pages that follow

    def fitted(self) -> "Viewpoint":
        return replace(self, is_fitted=True)


@lru_cache(16)
def _view_of(viewpoint: Viewpoint, pixel_aspect: float, width: int, height: int) -> QTransform:
    """Each frame asks for it many times. Callers must not change it."""
    (x, y), zoom = viewpoint.centre, viewpoint.zoom
    middle = QTransform.fromTranslate(width / 2, height / 2)
    return middle.rotate(viewpoint.angle).scale(zoom, zoom * pixel_aspect).translate(-x, -y)


class Viewport(QWidget):
    view_changed = Signal()
    lock_changed = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.viewpoint = Viewpoint()
        self.page_size: tuple[int, int] | None = None
        self.pixel_aspect = 1.0  # a pixel's height over its width; a fax is stretched to the shape of its paper
        self.tool: InputHandler | None = None
        self._pan: tuple[QPointF, QPointF] | None = None  # where it began, and where it is
        self._is_space_down = False
        self.is_locked = False
        self.is_dragging = False
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setMinimumSize(120, 120)

    @property
    def view(self) -> QTransform:
        """The map from the page to the widget."""
        return _view_of(self.viewpoint, self.pixel_aspect, self.width(), self.height())

    def to_screen(self, point: Point) -> QPointF:
        return self.view.map(QPointF(*point))

    def to_page(self, place: QPointF) -> Point:
        point = self.view.inverted()[0].map(QPointF(place))
        return point.x(), point.y()

    def pixels(self, count: float) -> float:
        """Return so many screen pixels as a length on the page."""
        return count / self.viewpoint.zoom

    def set_viewpoint(self, viewpoint: Viewpoint) -> None:
        if self.page_size:
            width, height = self.page_size
            fitting = self._fitting_zoom(viewpoint.angle)
            if viewpoint.is_fitted and viewpoint.fits_width:
                viewpoint = self._top_at_full_width(viewpoint)
            elif viewpoint.is_fitted:
                viewpoint = replace(viewpoint, centre=(width / 2, height / 2), zoom=fitting)
            else:
                x, y = viewpoint.centre
                centre = min(max(x, 0), width), min(max(y, 0), height)
                viewpoint = replace(viewpoint, centre=centre, zoom=self._allowed(viewpoint.zoom))
        if viewpoint != self.viewpoint:
            self.viewpoint = viewpoint
            self.update()
            self.view_changed.emit()

    def fit(self, to_width: bool = False) -> None:
        self.set_viewpoint(replace(self.viewpoint.fitted(), fits_width=to_width))

    def zoom_by(self, factor: float, around: QPointF | None = None) -> None:
        """Zoom so that the page stays still under `around`, or in the middle."""
        zoom = self._allowed(self.viewpoint.zoom * factor)
        (x, y), kept = self.viewpoint.centre, self.viewpoint.zoom / zoom
        still_x, still_y = (x, y) if around is None else self.to_page(around)
        centre = still_x + (x - still_x) * kept, still_y + (y - still_y) * kept
        self.set_viewpoint(replace(self.viewpoint, centre=centre, zoom=zoom, is_fitted=False))

    def pan_by(self, shift: QPointF) -> None:
        centre = self.to_page(QRectF(self.rect()).center() - shift)
        self.set_viewpoint(replace(self.viewpoint, centre=centre, is_fitted=False))

    def turn(self, degrees: float) -> None:
        self.set_viewpoint(replace(self.viewpoint, angle=(self.viewpoint.angle + degrees) % 360))

    def reveal(self, points: Sequence[Point], close_up: bool = False) -> None:
        """Bring these points into view, moving only if they are not. A close-up also zooms in on them."""
        if not len(points):
            return
        seen = self.view.map(polygon(points)).boundingRect().adjusted(-1, -1, 1, 1)
        if not close_up and QRectF(self.rect()).adjusted(8, 8, -8, -8).contains(seen):
            return
        zoom = self.viewpoint.zoom
        filling = zoom * 0.8 * min(self.width() / seen.width(), self.height() / seen.height())
        wanted = max(zoom, 2.5 * self._fitting_zoom(self.viewpoint.angle)) if close_up else zoom
        centre = self.to_page(seen.center())
        self.set_viewpoint(replace(self.viewpoint, centre=centre, zoom=min(wanted, filling), is_fitted=False))
        self._fill_with_page()

    def _fill_with_page(self) -> None:
        """Move the page so that little backdrop shows: a place at its edge need not be in the middle."""
        page = self.view.mapRect(QRectF(0, 0, *(self.page_size or (0, 0)))).adjusted(-_RIM, -_RIM, _RIM, _RIM)

        def shift(start: float, end: float, room: int) -> float:
            return (room - start - end) / 2 if end - start < room else max(0, room - end) - max(0, start)

        self.pan_by(
            QPointF(shift(page.left(), page.right(), self.width()), shift(page.top(), page.bottom(), self.height()))
        )

    def set_tool(self, tool: InputHandler | None) -> None:
        self.cancel_tool()
        self.tool = tool
        self._show_cursor()

    def set_locked(self, is_locked: bool) -> None:
        """While locked, the page can be looked at but no tool works on it."""
        self.cancel_tool()
        self.is_locked = is_locked
        self._show_cursor()
        self.lock_changed.emit()

    def cancel_tool(self) -> None:
        self.is_dragging = False
        if tool := self._live_tool():
            tool.cancel()
        self.update()

    def _live_tool(self) -> InputHandler | None:
        return self.tool if self.tool and self.tool.is_ready and not self.is_locked else None

    def _turning(self, angle: float) -> QTransform:
        return QTransform().rotate(angle).scale(1, self.pixel_aspect)

    def _fitting_zoom(self, angle: float) -> float:
        turned = self._turning(angle).mapRect(QRectF(0, 0, *(self.page_size or (1, 1))))
        room_across, room_down = (max(1, side - 2 * _FIT_MARGIN) for side in (self.width(), self.height()))
        return min(room_across / turned.width(), room_down / turned.height(), MAX_ZOOM)

    def _top_at_full_width(self, viewpoint: Viewpoint) -> Viewpoint:
        turning = self._turning(viewpoint.angle)
        turned = turning.mapRect(QRectF(0, 0, *(self.page_size or (1, 1))))
        zoom = min(max(1, self.width() - 2 * _FIT_MARGIN) / turned.width(), MAX_ZOOM)
        down = min(turned.center().y(), turned.top() + (self.height() / 2 - _FIT_MARGIN) / zoom)
        centre = turning.inverted()[0].map(QPointF(turned.center().x(), down))
        return replace(viewpoint, centre=(centre.x(), centre.y()), zoom=zoom)

    def _allowed(self, zoom: float) -> float:
        return min(max(zoom, min(1.0, self._fitting_zoom(self.viewpoint.angle) / 3)), MAX_ZOOM)

    def _show_cursor(self) -> None:
        if self._pan:
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
        else:
            tool = None if self._is_space_down or self.is_locked else self.tool
            self.setCursor(tool.cursor if tool else Qt.CursorShape.OpenHandCursor)

    def _pointer(self, event: QMouseEvent) -> Pointer:
        modifiers = (_Modifier.ShiftModifier, _Modifier.ControlModifier, _Modifier.AltModifier)
        shift, ctrl, alt = (bool(event.modifiers() & each) for each in modifiers)
        return Pointer(self.to_page(event.position()), shift, ctrl, alt, event.globalPosition().toPoint())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        tool = self._live_tool()
        if tool and event.button() == _Button.LeftButton and not self._is_space_down:
            self.is_dragging = True
            tool.press(self._pointer(event))
        elif not self.is_dragging:
            self._pan = event.position(), event.position()
            self._show_cursor()
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        tool = self._live_tool()
        # To a tool with no use for double clicks, a quick second click is a click like any other.
        takes_them = tool is not None and type(tool).double_click is not InputHandler.double_click
        if tool and takes_them and event.button() == _Button.LeftButton and not self._is_space_down:
            tool.double_click(self._pointer(event))
            self.update()
        else:
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan:
            self.pan_by(event.position() - self._pan[1])
            self._pan = self._pan[0], event.position()
        elif tool := self._live_tool():
            is_local = tool.drags_only_selection
            (tool.drag if self.is_dragging else tool.hover)(self._pointer(event))
            if not is_local:
                self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        tool = self._live_tool()
        if self._pan:
            has_moved = (event.position() - self._pan[0]).manhattanLength() > _CLICK_SLACK
            self._pan = None
            self._show_cursor()
            if tool and event.button() == _Button.RightButton and not has_moved:
                tool.right_click(self._pointer(event))
        elif tool and self.is_dragging and event.button() == _Button.LeftButton:
            self.is_dragging = False
            hold_other_threads(_SECONDS_TO_SHOW_AN_EDIT)
            tool.release(self._pointer(event))
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        is_touchpad = event.phase() != Qt.ScrollPhase.NoScrollPhase and not event.pixelDelta().isNull()
        if is_touchpad and not event.modifiers() & _Modifier.ControlModifier:
            self.pan_by(QPointF(event.pixelDelta()))
        else:
            self.zoom_by(math.exp(event.angleDelta().y() / 700), event.position())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.zoom_by(1 + event.value(), event.position())
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        tool = self._live_tool()
        if event.key() == Qt.Key.Key_Space:
            self._hold_space(True)
        elif tool and tool.key_press(event):
            self.update()
        elif event.key() == Qt.Key.Key_Escape:
            self.cancel_tool()
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._hold_space(False)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._hold_space(False)

    def leaveEvent(self, event: QEvent) -> None:
        if tool := self._live_tool():
            tool.leave()
            self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.set_viewpoint(self.viewpoint)

    def _hold_space(self, is_down: bool) -> None:
        self._is_space_down = is_down
        self._show_cursor()
