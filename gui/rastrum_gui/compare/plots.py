"""Plots of results. A click on a point leads to its page or its contender."""

import html
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor

from rastrum.arrays import Array
from rastrum.facade.comparing import (
    BEST_COLOUR,
    COLOURS,
    Comparison,
    Measure,
    Sweep,
    heat_colours,
    jitter,
    learning_curves,
    series_colour,
)
from rastrum_gui.compare.legend import Key
from rastrum_gui.compare.score_tables import Target
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import tooltip
from rastrum_gui.widgets.plot import Plot

_LONGEST_NAME = 18
_MOST_LABELLED_CELLS = 64


class ResultPlot(Plot):
    picked = Signal(object)  # a target

    def __init__(self) -> None:
        super().__init__()
        self.dots: list[pg.ScatterPlotItem] = []
        self.keys: list[Key] = []  # for the legend
        self._grid: tuple[int, int] | None = None  # the columns and rows of a heat map
        self.setMouseEnabled(False, False)
        self.getPlotItem().setContentsMargins(4, 8, 10, 2)
        self.scene().sigMouseClicked.connect(self._click_cell)

    def show_contenders(self, comparison: Comparison, measure: Measure) -> None:
        """A row for each contender: its pages as dots, and its mean with the interval."""
        if comparison.curves:
            self._show_learning(comparison, measure)
            return
        names = comparison.labels
        short = [name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…" for name in names]
        self._begin(measure.title, "", left=short, downwards=True)
        spread = 0.3 * np.array([jitter(page) for page in range(len(comparison.pages))])
        pen = pg.mkPen(theme.colour("text"), width=2)
        for index in range(len(names)):
            self._add_pages(comparison, measure, index, comparison.values(measure.key, index), index + spread)
            mean = comparison.estimate(measure, index)
            self.plot([mean.low, mean.high], [index, index], pen=pen, connect="finite")
            self.plot([mean.value] * 2, [index - 0.2, index + 0.2], pen=pen, connect="finite")
        self.setYRange(-0.5, len(names) - 0.5, padding=0)
        muted, middle = theme.colour("muted").name(), "all pages" if measure.is_pooled else "mean"
        self.keys = [Key("●", muted, "one page"), Key("┼", theme.colour("text").name(), f"{middle}, 95 % interval")]

    def _show_learning(self, comparison: Comparison, measure: Measure) -> None:
        self._begin("Pages taught", measure.title)
        sizes = comparison.experiment.curve
        self.getAxis("bottom").setTicks([[(size, str(size)) for size in sizes]])
        for curve in learning_curves(comparison, measure):
            values = [each.value for each in curve.estimates]
            self.keys.append(Key("╌" if curve.is_level else "●", curve.colour, curve.name))
            if curve.is_level:
                self.plot(
                    [sizes[0], sizes[-1]], values * 2, pen=pg.mkPen(curve.colour, width=2, style=Qt.PenStyle.DashLine)
                )
                continue
            for size, each in zip(curve.pages, curve.estimates, strict=True):
                self.plot(
                    [size] * 2, [each.low, each.high], pen=pg.mkPen(curve.colour + "50", width=4), connect="finite"
                )
            self.plot(curve.pages, values, pen=pg.mkPen(curve.colour, width=2), antialias=True)
            named = zip(curve.contenders, values, strict=True)
            facts = [(Target(contender=at), f"{comparison.labels[at]}: {measure.format(own)}") for at, own in named]
            self._add_dots(curve.pages, values, facts, pg.mkBrush(curve.colour), 10)

    def show_pages(self, comparison: Comparison, measure: Measure) -> None:
        """A column for each page, the hardest first."""
        self._begin("Pages, the hardest first", measure.title, bottom=[])
        table = np.array([comparison.values(measure.key, index) for index in range(len(comparison.contenders))])
        places = np.argsort(np.argsort(np.nansum(measure.merit(table), axis=0), kind="stable"))
        for index, values in enumerate(table):
            self._add_pages(comparison, measure, index, places + 0.4 * ((index + 0.5) / len(table) - 0.5), values)
            self.keys.append(Key("●", series_colour(index), comparison.labels[index]))

    def show_sweep(self, sweep: Sweep, measure: Measure) -> None:
        (self._show_curve if len(sweep.axes) == 1 else self._show_heat)(sweep, measure)

    def _show_curve(self, sweep: Sweep, measure: Measure) -> None:
        """Values stand evenly spaced, since they need not be numbers."""
        [axis], (*points, start) = sweep.axes, sweep.estimates
        self._begin(axis.title, measure.title, bottom=axis.thinned_labels)
        values, accent = np.array([each.value for each in points]), theme.colour("accent")
        for place, each in enumerate(points):
            self.plot([place] * 2, [each.low, each.high], pen=pg.mkPen(theme.colour("accent", 0.3), width=4))
        if start.pages:
            dashed = pg.mkPen(theme.colour("muted"), style=Qt.PenStyle.DashLine)
            self.plot([-0.4, len(points) - 0.6], [start.value] * 2, pen=dashed)
        self.plot(values, pen=pg.mkPen(accent, width=2), antialias=True, connect="finite")
        places = np.flatnonzero(np.isfinite(values)).tolist()
        facts = [(Target(contender=at), f"{axis.labels[at]}: {measure.format(values[at])}") for at in places]
        brushes = [pg.mkBrush(BEST_COLOUR if at == sweep.winner else accent) for at in places]
        self._add_dots(places, values[places], facts, brushes, 11)
        is_start_best = sweep.winner == sweep.start
        self.keys = [
            Key("●", accent.name(), "mean, 95 % interval"),
            *([] if is_start_best else [Key("●", BEST_COLOUR, "best")]),
            Key("╌", theme.colour("muted").name(), "starting values" + ", best" * is_start_best),
        ]

    def _show_heat(self, sweep: Sweep, measure: Measure) -> None:
        across, down = sweep.axes
        self._begin(across.title, down.title, bottom=across.thinned_labels, left=down.thinned_labels)
        self._grid = len(across.values), len(down.values)
        values = [each.value for each in sweep.estimates[:-1]]
        colours = heat_colours(values, measure)
        x, y = np.divmod(np.arange(len(values)), len(down.values))
        fills = [fill for fill, _ in colours]
        self.addItem(pg.BarGraphItem(x=x, y=y, width=1, height=1, brushes=fills, pen=pg.mkPen(None)))
        order = [at for at in np.argsort(measure.merit(values)).tolist() if np.isfinite(values[at])]
        self.keys = [Key("■", fills[at], measure.format(values[at])) for at in dict.fromkeys(order[:1] + order[-1:])]
        if sweep.winner != sweep.start:
            frame = {"pen": pg.mkPen(COLOURS["missed"], width=3), "brush": pg.mkBrush(None)}
            self.addItem(pg.BarGraphItem(x=[x[sweep.winner]], y=[y[sweep.winner]], width=1, height=1, **frame))
            self.keys.append(Key("□", COLOURS["missed"], "best"))
        for point, value in enumerate(values if len(values) <= _MOST_LABELLED_CELLS else ()):
            label = pg.TextItem(measure.format(value), colours[point][1], anchor=(0.5, 0.5))
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * 0.8)
            label.setFont(font)
            label.setPos(x[point], y[point])
            self.addItem(label, ignoreBounds=True)

    def _begin(
        self,
        across: str,
        down: str,
        bottom: Sequence[str] | None = None,
        left: Sequence[str] | None = None,
        downwards: bool = False,
    ) -> None:
        """Clear the plot. An axis that is given labels has them at 0, 1, 2 and so on."""
        self.clear()
        self.dots, self.keys, self._grid = [], [], None
        for side, title, labels in (("bottom", across, bottom), ("left", down, left)):
            self.getAxis(side).setLabel(html.escape(title))
            self.getAxis(side).showLabel(bool(title))
            self.getAxis(side).setTicks(None if labels is None else [list(enumerate(labels))])
        widest = max(map(self.fontMetrics().horizontalAdvance, left or ["0.000"]))
        self.getAxis("left").setWidth(widest + 14 + self.fontMetrics().height() * bool(down))
        self.invertY(downwards)
        self.enableAutoRange()

    def _add_pages(self, comparison: Comparison, measure: Measure, index: int, x: Array, y: Array) -> None:
        values, name = comparison.values(measure.key, index), comparison.labels[index]
        known = np.flatnonzero(np.isfinite(values))
        pages = [(comparison.pages[at], measure.format(values[at])) for at in known]
        facts = [(Target(page.entry, index), f"{page.name}\n{name}: {value}") for page, value in pages]
        colour = QColor(series_colour(index))
        colour.setAlphaF(0.7)
        self._add_dots(x[known], y[known], facts, pg.mkBrush(colour), 9 if len(known) < 200 else 5)

    def _add_dots(self, x: Any, y: Any, facts: list[tuple[Target, str]], brush: Any, size: int) -> None:
        def describe(data: int, **_: float) -> str:
            return tooltip(facts[data][1])

        dots = pg.ScatterPlotItem(hoverable=True, hoverPen=pg.mkPen(theme.colour("text"), width=2), tip=describe)
        dots.addPoints(x=x, y=y, data=list(range(len(facts))), brush=brush, pen=pg.mkPen(None), size=size)
        dots.sigClicked.connect(lambda _, points, __: self.picked.emit(facts[points[0].data()][0]))
        self.addItem(dots)
        self.dots.append(dots)

    def _click_cell(self, event: Any) -> None:
        place = self.getViewBox().mapSceneToView(event.scenePos())
        column, row = round(place.x()), round(place.y())
        if self._grid and 0 <= column < self._grid[0] and 0 <= row < self._grid[1]:
            self.picked.emit(Target(contender=column * self._grid[1] + row))
