"""Any method's layers as shapes to draw."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from rastrum.arrays import Array
from rastrum.facade.browsing import Frames, Heatmap, Layer, Marks, Polylines, Profiles, as_array
from rastrum_gui.canvas.drawing import EVERYWHERE, Box, polygon, screen_pen
from rastrum_gui.canvas.raster import Raster
from rastrum_gui.canvas.shapes import Shape, Style

_MARKS_AT_ONCE = 200


def heat_colours(values: Array) -> Array:
    """Return values from 0 to 1 in RGB."""
    levels = (np.nan_to_num(np.asarray(values, np.float32)).clip(0, 1) * 255).astype(np.uint8)
    return cv2.applyColorMap(levels, cv2.COLORMAP_VIRIDIS)[..., ::-1]


@dataclass(eq=False)
class ShownLayer:
    """A layer with what the person has chosen for it."""

    layer: Layer
    colour: QColor
    is_visible: bool
    frame: int = -1  # the one that is shown; of profiles, the one that stands out

    @property
    def is_on_page(self) -> bool:
        return not isinstance(self.layer, Heatmap) or self.layer.on_page

    def shapes(self) -> list[Shape]:
        if not (self.is_visible and self.is_on_page):
            return []
        if isinstance(self.layer, Frames):
            return _strokes(self.layer.frames[self.frame], self.colour) if self.layer.frames else []
        if isinstance(self.layer, Profiles) and 0 <= self.frame < len(self.layer.polylines):
            chosen = as_array(self.layer.polylines[self.frame])
            return [*self._still_shapes, *([_FilledGraph(chosen, self.colour)] if len(chosen) else [])]
        return self._still_shapes

    @cached_property
    def _still_shapes(self) -> list[Shape]:
        if isinstance(self.layer, Heatmap):
            return [_Heat(self.layer, self.colour)]
        if isinstance(self.layer, Marks):
            points = as_array(self.layer.points)
            return [
                _Dots(points[at : at + _MARKS_AT_ONCE], self.colour) for at in range(0, len(points), _MARKS_AT_ONCE)
            ]
        return _strokes(self.layer, self.colour) if isinstance(self.layer, Polylines) else []


def _strokes(layer: Polylines, colour: QColor) -> list[Shape]:
    width = 1.0 if isinstance(layer, Profiles) else 1.6
    return [_Stroke(as_array(points), colour, width, layer.closed) for points in layer.polylines if len(points)]


def _box(points: Array) -> Box:
    (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
    return left, top, right, bottom


class _Stroke:
    def __init__(self, points: Array, colour: QColor, width: float, closed: bool) -> None:
        self.box = _box(points)
        self._points, self._colour, self._width, self._closed = polygon(points), colour, width, closed

    def draw(self, painter: QPainter, style: Style) -> None:
        painter.setPen(screen_pen(self._colour, self._width * style.density))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        (painter.drawPolygon if self._closed else painter.drawPolyline)(self._points)


class _FilledGraph(_Stroke):
    def __init__(self, points: Array, colour: QColor) -> None:
        super().__init__(points, colour, 2.0, closed=False)

    def draw(self, painter: QPainter, style: Style) -> None:
        fill = QColor(self._colour)
        fill.setAlphaF(0.35)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(fill)
        painter.drawPolygon(self._points)
        super().draw(painter, style)


class _Dots:
    def __init__(self, points: Array, colour: QColor) -> None:
        self.box = _box(points)
        self._points, self._colour = polygon(points), colour

    def draw(self, painter: QPainter, style: Style) -> None:
        painter.setPen(screen_pen(self._colour, 5 * style.density))
        painter.drawPoints(self._points)


class _Heat:
    box = EVERYWHERE

    def __init__(self, layer: Heatmap, colour: QColor) -> None:
        values = np.asarray(layer.values)
        if values.dtype == bool:
            pixel = np.array([colour.red(), colour.green(), colour.blue(), 150], np.uint8).view(np.uint32)
            rgba = (values * pixel)[..., None].view(np.uint8)
        else:
            strength = np.nan_to_num(values).clip(0, 1)
            rgba = np.dstack([heat_colours(values), (np.sqrt(strength) * 190).astype(np.uint8)])
        self._raster = Raster(rgba, layer.to_page)

    def draw(self, painter: QPainter, style: Style) -> None:
        self._raster.paint(painter)
