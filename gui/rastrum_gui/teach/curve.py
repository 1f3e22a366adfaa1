"""A plot that grows while something is trained."""

import pyqtgraph as pg

from rastrum_gui.widgets import theme
from rastrum_gui.widgets.plot import Plot

MOST_TICKS = 8


class Curve(Plot):
    def __init__(self, x_label: str, y_label: str) -> None:
        super().__init__()
        self.points: dict[str, list[tuple[float, float]]] = {}
        self._lines: dict[str, pg.PlotDataItem] = {}
        self.setLabels(bottom=x_label, left=y_label)
        self.setMouseEnabled(False, False)
        self.setFixedHeight(160)

    def add(self, series: str, x: float, y: float) -> None:
        if series not in self._lines:
            pen = pg.mkPen(theme.SERIES[len(self._lines) % len(theme.SERIES)], width=2)
            self._lines[series] = self.plot(pen=pen, antialias=True)
            self._name_series()
        self.points.setdefault(series, []).append((x, y))
        self._lines[series].setData(*zip(*self.points[series], strict=True))
        self.getAxis("bottom").setTickSpacing(levels=[(int(x) // MOST_TICKS + 1, 0)])  # there is no half an epoch

    def clear_points(self) -> None:
        self.clear()
        self.points.clear()
        self._lines.clear()
        self._name_series()

    def _name_series(self) -> None:
        """One series is named well enough by the axis."""
        legend = self.addLegend(offset=(-4, 2), labelTextColor=theme.colour("muted"), verSpacing=-6)
        legend.clear()
        for name, line in self._lines.items() if len(self._lines) > 1 else ():
            legend.addItem(line, name)
