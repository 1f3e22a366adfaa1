"""One tab of the results: a conclusion over a table and a plot."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QSplitter, QVBoxLayout, QWidget

from rastrum.facade.comparing import Comparison, Measure, Sweep
from rastrum_gui.compare.legend import Legend
from rastrum_gui.compare.score_table_view import ScoreTableView
from rastrum_gui.compare.score_tables import ScoreTable
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.layouts import column
from rastrum_gui.widgets.messages import ElidedLabel, plain_label

if TYPE_CHECKING:
    from rastrum_gui.compare.plots import ResultPlot

_NARROWEST_PLOT = 260


@dataclass(frozen=True, eq=False)
class ShownResult:
    found: Comparison | Sweep
    measure: Measure

    @property
    def comparison(self) -> Comparison:
        return self.found.comparison if isinstance(self.found, Sweep) else self.found

    @property
    def winner(self) -> int | None:
        return self.found.winner if isinstance(self.found, Sweep) else self.found.best(self.measure)


class ResultTab(QWidget):
    picked = Signal(object)  # a target
    changed = Signal()

    def __init__(
        self,
        session: Session,
        make_table: Callable[[Any, Measure], ScoreTable],
        draw: Callable[["ResultPlot", ShownResult], None] | None = None,
    ) -> None:
        super().__init__()
        self._session, self._make_table, self._draw = session, make_table, draw
        self.shown: ShownResult | None = None
        self.plot: ResultPlot | None = None
        self.conclusion = plain_label()
        self.conclusion.setContentsMargins(8, 5, 8, 5)
        self.caveats = ElidedLabel()
        self.caveats.setContentsMargins(8, 0, 8, 4)
        self.legend = Legend()
        self.table = ScoreTableView()
        self.table.picked.connect(self.picked)
        self._split = QSplitter()
        self._split.setHandleWidth(1)
        self._split.addWidget(self.table)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.conclusion)
        layout.addWidget(self.caveats)
        layout.addWidget(self._split, 1)
        session.theme_changed.connect(self._plot)

    def present(self, found: Comparison | Sweep, measure: Measure) -> None:
        shown = ShownResult(replace(found, measure=measure) if isinstance(found, Sweep) else found, measure)
        self._session.tasks.run(
            lambda _: self._make_table(shown.found, measure), lambda it: self._show(shown, it), self
        )

    def clear(self) -> None:
        self._session.tasks.cancel(self)
        self.shown = None

    def _show(self, shown: ShownResult, contents: ScoreTable) -> None:
        self.shown = shown
        self.conclusion.setText(contents.conclusion)
        self.caveats.set_text(contents.caveats, muted=True)
        self.caveats.setVisible(bool(contents.caveats))
        self.table.set_contents(contents)
        self._plot()
        self._share_width()
        self.changed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        """The table gets what its columns need, as long as the plot can still be read."""
        if self.plot:
            needed = min(self.table.needed_width, max(self.width() - _NARROWEST_PLOT, self.width() // 2))
            self._split.setSizes([needed, self.width() - needed])

    def _plot(self) -> None:
        if self.shown is None or self._draw is None:
            return
        if self.plot is None:
            from rastrum_gui.compare.plots import ResultPlot  # pyqtgraph loads slowly, and only results need it

            self.plot = ResultPlot()
            self.plot.picked.connect(self.picked)
            self.plot.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
            self._split.addWidget(column(self.plot, self.legend))
        self._draw(self.plot, self.shown)
        self.legend.set_keys(self.plot.keys)
