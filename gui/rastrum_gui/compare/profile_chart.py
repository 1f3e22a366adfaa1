"""The chosen contender's profiles, as wide as the window, since on the page they are only as wide as their strip."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSlider, QVBoxLayout, QWidget

from rastrum.facade.browsing import Profiles
from rastrum.facade.comparing import Graphs, count_profiles, graphs_of
from rastrum_gui.canvas import Canvas
from rastrum_gui.compare.legend import Key, Legend
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import plain_label, tooltip

if TYPE_CHECKING:
    from rastrum_gui.widgets.plot import Plot

_HEIGHT = 120


class ProfileChart(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._canvas: Canvas | None = None
        self._layers: object = None
        self.plot: Plot | None = None
        self.graphs: Graphs | None = None
        self.title = plain_label(wrap=False)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setFixedWidth(140)
        self.slider.setAccessibleName("Profile")
        self.slider.setToolTip(tooltip("Which profile to plot; it is filled on the page"))
        self.slider.valueChanged.connect(self._measure)
        self.legend = Legend()
        head = QHBoxLayout()
        head.setContentsMargins(8, 2, 8, 2)
        head.setSpacing(8)
        for widget, stretch in ((self.title, 0), (self.slider, 0), (self.legend, 1)):
            head.addWidget(widget, stretch)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        self._layout.addLayout(head)
        self.hide()

    def follow(self, canvas: Canvas) -> None:
        """Plot the profiles among this canvas's layers, or hide where there are none."""
        if canvas.layers is self._layers:
            return
        self._canvas, self._layers = canvas, canvas.layers
        count = count_profiles([shown.layer for shown in canvas.layers])
        if count and count != self.slider.maximum():
            self.slider.blockSignals(True)
            self.slider.setRange(1, count)
            self.slider.setValue((count + 1) // 2)
            self.slider.blockSignals(False)
        self.slider.setVisible(count > 1)
        self._measure()

    def _measure(self) -> None:
        if canvas := self._canvas:
            layers, number = [shown.layer for shown in canvas.layers], self.slider.value() - 1
            for shown in canvas.layers:
                if isinstance(shown.layer, Profiles):
                    canvas.show_layer(shown, shown.is_visible, number)
            self._session.tasks.run(lambda _: graphs_of(layers, number), self._draw, self)

    def _draw(self, graphs: Graphs | None) -> None:
        self.graphs = graphs
        self.setVisible(graphs is not None)
        if graphs is None or self._canvas is None or self._canvas.layers is not self._layers:
            return
        if self.plot is None:
            from rastrum_gui.widgets.plot import Plot  # pyqtgraph loads slowly

            self.plot = Plot()
            self.plot.setFixedHeight(_HEIGHT)
            self.plot.setMouseEnabled(True, False)
            self.plot.hideAxis("left")
            self._layout.addWidget(self.plot)
        layers = self._canvas.layers
        self.plot.clear()
        for index, points in graphs.curves.items():
            self.plot.plot(points, pen={"color": layers[index].colour, "width": 2}, antialias=True)
        for index, points in graphs.marks.items():
            self.plot.plot(points, pen=None, symbol="o", symbolSize=8, symbolPen=None, symbolBrush=layers[index].colour)
        self.plot.enableAutoRange()
        which = f" {self.slider.value()} of {self.slider.maximum()}" * (self.slider.maximum() > 1)
        self.title.setText(f"Profile{which}, pixels {'down' if graphs.runs_down else 'across'} the page")
        signs = {**dict.fromkeys(graphs.curves, "━"), **dict.fromkeys(graphs.marks, "●")}
        self.legend.set_keys([Key(sign, layers[at].colour.name(), layers[at].layer.name) for at, sign in signs.items()])
