"""A plot in the window's colours. pyqtgraph loads slowly, so nothing imports this at start-up."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QSize

from rastrum_gui.widgets import theme


class Plot(pg.PlotWidget):
    def __init__(self, view_box: pg.ViewBox | None = None) -> None:
        super().__init__(viewBox=view_box, enableMenu=False)
        self.hideButtons()
        self._take_colours()

    def sizeHint(self) -> QSize:
        return QSize(240, 160)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange and "plotItem" in vars(self):
            self._take_colours()
        super().changeEvent(event)

    def _take_colours(self) -> None:
        self.setBackground(theme.colour("surface"))
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(theme.colour("border"))
            self.getAxis(side).setTextPen(theme.colour("muted"))
            self.getAxis(side).enableAutoSIPrefix(False)
        if self.plotItem.legend is not None:
            self.plotItem.legend.setLabelTextColor(theme.colour("muted"))
