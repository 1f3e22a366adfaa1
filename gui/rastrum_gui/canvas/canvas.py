"""The canvas: the scan, the page's shapes, a method's layers, the selection, overlays and the tool's feedback."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, filterfalse
from typing import Any, Protocol

import cv2
import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPaintEvent, QPen, QTransform
from PySide6.QtWidgets import QWidget

from rastrum.facade.browsing import Heatmap, Layer, find_all
from rastrum.page import Doubt, Element, Page, Point
from rastrum_gui.canvas import drawing
from rastrum_gui.canvas.display import Display
from rastrum_gui.canvas.hits import Hit, find_doubt, find_hit
from rastrum_gui.canvas.input import InputHandler
from rastrum_gui.canvas.layers import ShownLayer
from rastrum_gui.canvas.page_shapes import PageShapes
from rastrum_gui.canvas.picture import Picture
from rastrum_gui.canvas.selection import Highlight
from rastrum_gui.canvas.shape_cache import MARGIN, ShapeCache
from rastrum_gui.canvas.shapes import Shape, style_of
from rastrum_gui.canvas.viewport import Viewport
from rastrum_gui.tasks import TaskRunner
from rastrum_gui.widgets import theme

REACH = 6  # screen pixels within which a click hits

# Time for drawing shapes in one frame: while something moves, and at rest.
_BRISK_SECONDS, _CALM_SECONDS = 0.004, 0.06
_SECONDS_TO_REST = 0.25
_MOST_SELECTED_LIVE = 8  # shapes


class CanvasOverlay(Protocol):
    def paint(self, painter: QPainter, canvas: "Canvas") -> None:
        """Draw in page coordinates. It is called for every frame."""


class CanvasTool(InputHandler):
    """What a tool bar offers. One at a time is in use, and draws over everything else."""

    name = ""
    icon = ""
    key = ""
    hint = ""  # what the tool does and its keys, for the status bar

    def activate(self) -> None:
        """The tool was chosen; there may be no page open."""

    def deactivate(self) -> None:
        """Another tool was chosen."""

    def paint(self, painter: QPainter, canvas: "Canvas") -> None:
        """Draw the tool's feedback, in page coordinates."""


class Canvas(Viewport):
    tool: CanvasTool | None

    display_changed = Signal()
    layers_changed = Signal()
    layer_shown = Signal()  # or hidden
    page_changed = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.picture: Picture | None = None
        self.display = Display()
        self.layers: list[ShownLayer] = []
        self.tasks = TaskRunner(self)
        self._stand_in: Picture | None = None
        self._shapes = PageShapes(None)
        self._own_shapes: Sequence[Shape] = ()
        self._selection: frozenset[str] = frozenset()
        self.selected_elements: list[Element] = []  # as they are shown, in the middle of a drag too
        self._selected: list[Shape] = []
        self._dragged: set[Shape] = set()  # left out of the cache, so that a drag need not redraw their neighbours
        self._overlays: list[CanvasOverlay] = []
        self._layer_choices: dict[str, bool] = {}
        self._shape_cache = ShapeCache(
            self._shapes_to_draw, lambda: style_of(self.display.shown, self.devicePixelRatioF())
        )
        self._scan_image: tuple[object, QImage] | None = None
        self._moved_at = 0.0
        self.view_changed.connect(self._note_motion)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def page(self) -> Page | None:
        return self._shapes.page

    @property
    def is_drawn(self) -> bool:
        """Whether everything is on the screen at its best."""
        return not self.picture or (self.tasks.is_idle and self._shape_cache.is_current(self.view, self._device_size()))

    def set_picture(self, picture: Picture | None) -> None:
        if picture is self.picture:
            return
        self.picture, self._stand_in, self._scan_image = picture, None, None
        self.page_size = (picture.width, picture.height) if picture else None
        self.pixel_aspect = picture.pixel_aspect if picture else 1.0
        self._shape_cache.clear()
        self.set_viewpoint(self.viewpoint)
        self._moved_at = 0.0
        self.update()

    def set_stand_in(self, picture: Picture | None) -> None:
        """Show another picture of the same page in place of the scan, such as its ink."""
        self._stand_in = picture
        self.update()

    def set_page(self, page: Page | None) -> None:
        if page is self.page:
            return
        self._shapes = PageShapes(page, self._shapes)
        changed = self._shapes.changed
        changed = drawing.EVERYWHERE if changed is None or "order" in self.display.shown else changed
        is_local = bool(self.tool and self.tool.drags_only_selection)
        added, removed, dragged = self._shapes.added, self._shapes.removed, self._dragged
        if is_local and self.is_dragging and changed != drawing.EVERYWHERE and len(added) <= _MOST_SELECTED_LIVE:
            self._dragged, stale = dragged - removed | added, [shape.box for shape in removed - dragged]
        else:
            self._dragged, stale = set(), [changed, *(shape.box for shape in dragged)]
        for box in stale:
            self._shape_cache.invalidate(box)
        self._mark_selection(changed if is_local else drawing.EVERYWHERE)
        self.page_changed.emit()

    def set_shapes(self, shapes: Sequence[Shape]) -> None:
        """Draw a workspace's own shapes over the page's. Unlike overlays, thousands of them cost a frame nothing."""
        self._own_shapes = shapes
        self._redraw()

    def set_selection(self, ids: Iterable[str]) -> None:
        self._selection = frozenset(ids)
        self._mark_selection()

    def set_display(self, **changes: Any) -> None:
        """Change fields of `display`."""
        before, self.display = self.display, replace(self.display, **changes)
        if self.display != before:
            if self.display.shown != before.shown:
                self._shape_cache.invalidate()
            self.update()
            self.display_changed.emit()

    def set_layers(self, layers: Sequence[Layer], visible: bool | None = None) -> None:
        """Show a method's layers. Heat maps hide the writing, so they begin hidden unless `visible` says otherwise."""
        self.layers = [
            ShownLayer(
                layer,
                theme.SERIES[(place + 3) % len(theme.SERIES)],
                self._layer_choices.get(layer.name, not isinstance(layer, Heatmap) if visible is None else visible),
            )
            for place, layer in enumerate(layers)
        ]
        self._redraw()
        self.layers_changed.emit()

    def show_layer(self, shown: ShownLayer, visible: bool, frame: int | None = None) -> None:
        """Switch a layer, and later ones of its name, on or off."""
        shown.is_visible = self._layer_choices[shown.layer.name] = visible
        shown.frame = shown.frame if frame is None else frame
        self._redraw()
        self.layer_shown.emit()

    def add_overlay(self, overlay: CanvasOverlay) -> None:
        if overlay not in self._overlays:
            self._overlays.append(overlay)
        self.update()

    def remove_overlay(self, overlay: CanvasOverlay) -> None:
        if overlay in self._overlays:
            self._overlays.remove(overlay)
        self.update()

    def hit(self, point: Point, kinds: Sequence[str] = ("line", "region")) -> Hit | None:
        """Return the element at a point, of the first of `kinds` that has one there."""
        return find_hit(self._shapes, point, self.pixels(REACH), kinds)

    def doubt_at(self, point: Point) -> Doubt | None:
        return find_doubt(self.page.doubts, point, self.pixels(2 * REACH)) if self.page else None

    def pen(self, colour: QColor | str, width: float = 1.5, dashed: bool = False) -> QPen:
        """Return a pen that is so many screen pixels wide at any zoom. A colour may be given by its theme name."""
        return drawing.screen_pen(_colour(colour), width * self.devicePixelRatioF(), dashed)

    def draw_handles(
        self,
        painter: QPainter,
        points: Iterable[Point],
        colour: QColor | str = "selection",
        radius: float = 4,
        filled: bool = False,
    ) -> None:
        drawing.draw_handles(painter, points, _colour(colour), radius, filled)

    def draw_label(self, painter: QPainter, point: Point, text: str, colour: QColor | str = "selection") -> None:
        drawing.draw_label(painter, point, text, _colour(colour))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if not self._is_covered():
                painter.fillRect(self.rect(), theme.colour("backdrop"))
            if self.picture is None:
                return
            self._paint_scan(painter, self._stand_in or self.picture)
            self._paint_shapes(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setWorldTransform(self.view)
            tool = self.tool if self._live_tool() else None
            if not self.display.scan_only and not self._is_selection_cached():
                style = style_of(self.display.shown, self.devicePixelRatioF())
                for shape in self._selected:
                    shape.draw(painter, style)
            for overlay in ([] if self.display.scan_only else self._overlays) + ([tool] if tool else []):
                painter.save()
                painter.setBrush(Qt.BrushStyle.NoBrush)
                overlay.paint(painter, self)
                painter.restore()

    def _is_covered(self) -> bool:
        """Say whether the scan fills the whole canvas."""
        whole = QRectF(0, 0, *(self.page_size or (0, 0)))
        return whole.contains(self.view.inverted()[0].mapRect(QRectF(self.rect().adjusted(-2, -2, 2, 2))))

    def _paint_scan(self, painter: QPainter, picture: Picture) -> None:
        density = self.devicePixelRatioF()
        whole = QRectF(0, 0, picture.width, picture.height)
        to_device = self.view * QTransform.fromScale(density, density)
        area = (to_device.mapRect(whole) & QRectF(0, 0, *self._device_size().toTuple())).toAlignedRect()
        if area.isEmpty():
            return
        display = self.display
        key = picture, picture.detail, to_device, area, display.brightness, display.contrast, display.inverted
        if self._scan_image is None or self._scan_image[0] != key:
            to_area = to_device * QTransform.fromTranslate(-area.x(), -area.y())
            self._scan_image = key, _render(picture, to_area, area.size(), display)
            self._scan_image[1].setDevicePixelRatio(density)
        painter.save()
        if self.viewpoint.angle % 90:
            edge = QPainterPath()
            edge.addRect(whole)
            painter.setClipPath(self.view.map(edge))
        painter.drawImage(area.topLeft().toPointF() / density, self._scan_image[1])
        painter.restore()
        if picture.can_sharpen(self.viewpoint.zoom * density) and self.tasks.is_idle:
            # If it fails the preview stays, which is all that could be done about it.
            self.tasks.run(lambda _: picture.sharpen(), on_end=self.update)

    def _paint_shapes(self, painter: QPainter) -> None:
        view, size = self.view, self._device_size()
        is_moving = self.is_dragging or time.monotonic() - self._moved_at < _SECONDS_TO_REST
        self._shape_cache.render(view, size, self.devicePixelRatioF(), _BRISK_SECONDS if is_moving else _CALM_SECONDS)
        if not self.display.scan_only:
            painter.setOpacity(self.display.opacity)
            self._shape_cache.paint(painter, view)
            painter.setOpacity(1)
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setWorldTransform(view)
            for shape in self._dragged:
                shape.draw(painter, style_of(self.display.shown, self.devicePixelRatioF()))
            painter.restore()
        if not self._shape_cache.is_current(view, size):
            self.tasks.post(self.update)

    def _shapes_to_draw(self, box: drawing.Box) -> Iterable[Shape]:
        layers = sorted(self.layers, key=lambda shown: not isinstance(shown.layer, Heatmap))
        return chain(
            [shape for shown in layers for shape in shown.shapes()],
            filterfalse(self._dragged.__contains__, self._shapes.within(box, self.display.shown)),
            self._own_shapes,
            self._selected if self._is_selection_cached() else (),
        )

    def _is_selection_cached(self) -> bool:
        """A few selected shapes are drawn in every frame, so that they follow the mouse; many would take too long."""
        return len(self._selected) > _MOST_SELECTED_LIVE

    def _mark_selection(self, changed: drawing.Box = drawing.EVERYWHERE) -> None:
        """Highlight the selection anew, and repaint it together with what else has changed."""
        was_cached, earlier = self._is_selection_cached(), self._selected
        self.selected_elements = find_all(self.page, self._selection, Element) if self.page else []
        self._selected = [Highlight(each) for each in self.selected_elements]
        box = drawing.box_around([changed, *(shape.box for shape in (*earlier, *self._selected))])
        if was_cached or self._is_selection_cached():
            self._redraw()
        elif box in (drawing.EVERYWHERE, drawing.NOWHERE):
            self.update()
        else:
            area = self.view.mapRect(QRectF(QPointF(*box[:2]), QPointF(*box[2:])))
            self.update((area.adjusted(-MARGIN, -MARGIN, MARGIN, MARGIN) & QRectF(self.rect())).toAlignedRect())

    def _redraw(self) -> None:
        self._shape_cache.invalidate()
        self.update()

    def _note_motion(self) -> None:
        self._moved_at = time.monotonic()

    def _device_size(self) -> QSize:
        return self.size() * self.devicePixelRatioF()


def lock_views(canvases: Sequence[Canvas]) -> None:
    """Make these canvases zoom, pan and turn together, for as long as they live."""
    is_following = False

    def follow(leader: Canvas) -> None:
        nonlocal is_following
        if not is_following:
            is_following = True
            for canvas in canvases:
                canvas.set_viewpoint(leader.viewpoint)
            is_following = False

    for canvas in canvases:
        canvas.view_changed.connect(lambda leader=canvas: follow(leader))


def _colour(colour: QColor | str) -> QColor:
    return theme.colour(colour) if isinstance(colour, str) else colour


def _render(picture: Picture, view: QTransform, size: QSize, display: Display) -> QImage:
    matrix = np.array([[view.m11(), view.m21(), view.dx()], [view.m12(), view.m22(), view.dy()]])
    pixels = picture.render(matrix, (size.width(), size.height()))
    if (tones := display.tones()) is not None:
        pixels = cv2.LUT(pixels, tones)
    image = QImage(size, QImage.Format.Format_RGB32)
    target = np.frombuffer(image.bits(), np.uint8).reshape(size.height(), size.width(), 4)
    cv2.cvtColor(pixels, cv2.COLOR_RGB2BGRA if pixels.ndim == 3 else cv2.COLOR_GRAY2BGRA, target)
    return image
