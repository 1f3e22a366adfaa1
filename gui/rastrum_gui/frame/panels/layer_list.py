"""The layers that a method showed: a tick for each, and a slider and a play button for those that change over time."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QCheckBox, QLabel, QSlider, QToolButton, QVBoxLayout, QWidget

from rastrum.facade.browsing import Frames, Heatmap
from rastrum_gui.canvas import Canvas
from rastrum_gui.canvas.layers import ShownLayer, heat_colours
from rastrum_gui.canvas.raster import to_qimage
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.layouts import row
from rastrum_gui.widgets.messages import plain_label, tooltip

_PLAYING_MILLISECONDS = 6000  # for all frames
_SHORTEST_FRAME, _LONGEST_FRAME = 40, 400


def swatch(colour: QColor) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(6, 6, 20, 20, 5, 5)
    return QIcon(pixmap)


class PlayButton(QToolButton):
    """Moves a slider to its end, from the start if it is there already."""

    def __init__(self, slider: QSlider) -> None:
        super().__init__()
        self._slider = slider
        pace = min(max(_PLAYING_MILLISECONDS // (slider.maximum() + 1), _SHORTEST_FRAME), _LONGEST_FRAME)
        self._timer = QTimer(self, interval=pace)
        self._timer.timeout.connect(self._advance)
        self.setCheckable(True)
        self.setAutoRaise(True)
        self.toggled.connect(self._switch)
        slider.sliderPressed.connect(lambda: self.setChecked(False))
        self._switch(False)

    def hideEvent(self, event: QHideEvent) -> None:
        self.setChecked(False)

    def _switch(self, is_playing: bool) -> None:
        self.setIcon(theme.icon("mdi6.pause" if is_playing else "mdi6.play"))
        self.setAccessibleName("Pause" if is_playing else "Play")
        self.setToolTip(tooltip(self.accessibleName()))
        self._timer.stop()
        if is_playing:
            self._slider.setValue(self._slider.value() % self._slider.maximum())
            self._timer.start()

    def _advance(self) -> None:
        self._slider.setValue(self._slider.value() + 1)
        self.setChecked(self._slider.value() < self._slider.maximum())


class LayerList(QWidget):
    def __init__(self, canvas: Canvas, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self.rows: list[LayerRow] = []
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(2)
        canvas.layers_changed.connect(self._fill)
        self._fill()

    def _fill(self) -> None:
        for each in self.rows:
            each.hide()
            each.deleteLater()
        self.rows = [LayerRow(self._canvas, shown) for shown in self._canvas.layers]
        for each in self.rows:
            self._layout.addWidget(each)


class LayerRow(QWidget):
    def __init__(self, canvas: Canvas, shown: ShownLayer) -> None:
        super().__init__()
        self._canvas, self._shown = canvas, shown
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(2)
        layer = shown.layer
        name = layer.name[:1].upper() + layer.name[1:]
        self.tick = QCheckBox(name.replace("&", "&&"))
        self.tick.setToolTip(tooltip(name))
        self.tick.setMinimumWidth(60)  # a long name is cut short, and does not widen the inspector
        self.tick.setIcon(swatch(shown.colour))
        self.tick.setChecked(shown.is_visible)
        self.tick.toggled.connect(lambda visible: canvas.show_layer(shown, visible))
        self._layout.addWidget(self.tick)
        if isinstance(layer, Frames) and len(layer.frames) > 1:
            self._add_slider(layer)
        elif isinstance(layer, Heatmap) and not layer.on_page:
            self._add_picture(layer)

    def _add_slider(self, layer: Frames) -> None:
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, len(layer.frames) - 1)
        self.slider.setValue(self._shown.frame % len(layer.frames))
        caption = plain_label(layer.frames[self._shown.frame].name, muted=True)

        def show_frame(frame: int) -> None:
            self.tick.setChecked(True)
            caption.setText(layer.frames[frame].name)
            self._canvas.show_layer(self._shown, True, frame)

        self.slider.valueChanged.connect(show_frame)
        self.play = PlayButton(self.slider)
        self._layout.addWidget(row(self.play, self.slider))
        self._layout.addWidget(caption)

    def _add_picture(self, layer: Heatmap) -> None:
        picture = QLabel()
        picture.setPixmap(QPixmap.fromImage(to_qimage(heat_colours(layer.values))))
        picture.setScaledContents(True)
        picture.setMinimumWidth(60)
        picture.setFixedHeight(160)
        self._layout.addWidget(picture)
        picture.setVisible(self._shown.is_visible)
        self.tick.toggled.connect(picture.setVisible)
