"""Any two features of the page's components, against each other."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from rastrum.arrays import Array
from rastrum.facade.teaching import FEATURES, MEANINGS, SHAPE, Label
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.palette import PAINTS
from rastrum_gui.widgets.layouts import row
from rastrum_gui.widgets.messages import plain_label, tooltip
from rastrum_gui.widgets.plot import Plot

_REACH = 10  # screen pixels
_MOST_DOTS = 4000  # of each kind; more would only cover each other
_HELP = (
    "Solid dots are labelled, pale ones are the method's decision.\n"
    "Click a dot or drag a box to find them on the page. The wheel zooms, and a right click shows all."
)


class _Picker(pg.ViewBox):
    clicked = Signal(QPointF)
    boxed = Signal(QRectF)

    def mouseClickEvent(self, event: Any) -> None:
        event.accept()
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(self.mapToView(event.pos()))
        else:
            self.enableAutoRange()

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        if event.button() != Qt.MouseButton.LeftButton or axis is not None:
            super().mouseDragEvent(event, axis)
            return
        event.accept()
        self.updateScaleBox(event.buttonDownPos(), event.pos())
        if event.isFinish():
            self.rbScaleBox.hide()
            self.boxed.emit(QRectF(self.mapToView(event.buttonDownPos()), self.mapToView(event.pos())).normalized())


class Scatter(QWidget):
    def __init__(self, classifier: LiveClassifier) -> None:
        super().__init__()
        self._classifier = classifier
        self.places: Array = np.zeros((0, 2))  # each component's, on the plot
        self.across, self.up = self._feature_box("area"), self._feature_box("elongation")
        self.picker = _Picker(enableMenu=False)
        self.plot = Plot(self.picker)
        self.plot.setToolTip(tooltip(_HELP))
        self._dots = {
            (label, is_labelled): self._add_dots(
                size=6 if is_labelled else 4, pen=None, brush=_paint(label, is_labelled)
            )
            for is_labelled in (False, True)
            for label in (Label.TEXT, Label.OTHER)
        }
        self.rings = self._add_dots(size=11, brush=None, pen=pg.mkPen("#8a63ff", width=1.6))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(row(self.up, plain_label("against", muted=True, wrap=False), self.across, None))
        layout.addWidget(self.plot, 1)
        self.picker.clicked.connect(self._pick)
        self.picker.boxed.connect(self._pick_all)
        classifier.classified.connect(self._draw)
        classifier.selected.connect(self._ring)

    def _feature_box(self, chosen: str) -> QComboBox:
        box = QComboBox()
        for place, name in enumerate(FEATURES):
            box.addItem(name)
            box.setItemData(place, tooltip(MEANINGS[name]), Qt.ItemDataRole.ToolTipRole)
        box.setCurrentText(chosen)
        box.currentTextChanged.connect(self._change_axes)
        return box

    def _add_dots(self, **style: Any) -> pg.ScatterPlotItem:
        dots = pg.ScatterPlotItem(**style)
        dots.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        dots.mouseClickEvent = lambda event: event.ignore()
        self.plot.addItem(dots)
        return dots

    def _change_axes(self) -> None:
        self._draw()
        self.picker.enableAutoRange()

    def _draw(self) -> None:
        verdict, names = self._classifier.verdict, (self.across.currentText(), self.up.currentText())
        if verdict is None:
            self.places = np.zeros((0, 2))
            for dots in (*self._dots.values(), self.rings):
                dots.clear()
            return
        self.places = verdict.example.descriptors.features.table(names, relative=False)
        for axis, side in enumerate(("bottom", "left")):
            self.plot.getAxis(side).setLogMode(names[axis] in SHAPE)
            if names[axis] in SHAPE:
                self.places[:, axis] = np.log10(self.places[:, axis])
        labels, decisions = verdict.example.labels, np.where(verdict.is_text, Label.TEXT, Label.OTHER)
        for (label, is_labelled), dots in self._dots.items():
            chosen = labels == label if is_labelled else (labels == Label.NONE) & (decisions == label)
            dots.setData(*_thinned(self.places[chosen]).T)
        self._ring()

    def _ring(self) -> None:
        if len(self.places):
            self.rings.setData(*_thinned(self.places[self._classifier.selection]).T)

    def _pick(self, place: QPointF) -> None:
        distances = np.hypot(*((self.places - place.toTuple()) / self.picker.viewPixelSize()).T)
        nearest = np.argsort(distances)[:1]
        self._classifier.select(nearest[distances[nearest] <= _REACH])
        if len(self._classifier.selection) and (ink := self._classifier.page_paint.ink):
            self._classifier.session.canvas.reveal(ink.corners(nearest)[0].tolist())

    def _pick_all(self, box: QRectF) -> None:
        inside = (self.places >= (box.left(), box.top())) & (self.places <= (box.right(), box.bottom()))
        self._classifier.select(np.flatnonzero(inside.all(axis=1)))


def _paint(label: Label, is_labelled: bool) -> QColor:
    colour = QColor(PAINTS[label])
    colour.setAlpha(230 if is_labelled else 90)
    return colour


def _thinned(places: Array) -> Array:
    return places[:: 1 + len(places) // _MOST_DOTS]
