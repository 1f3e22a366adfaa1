"""The workspace's parts, and the actions that work them."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from rastrum.facade.comparing import MOST, every_method
from rastrum_gui.compare.contenders_panel import ContendersPanel
from rastrum_gui.compare.experiment_panel import ExperimentPanel
from rastrum_gui.compare.page_comparison import PageComparison
from rastrum_gui.compare.pane_grid import PaneGrid
from rastrum_gui.compare.results import Results
from rastrum_gui.compare.runs import Runs
from rastrum_gui.compare.runs_panel import RunsPanel
from rastrum_gui.compare.settings_panel import SettingsPanel
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.compare.sweep_panel import SweepPanel
from rastrum_gui.frame.workspace import Panel
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action


class CompareParts:
    def __init__(self, session: Session) -> None:
        self.setup = setup = ComparisonSetup(session)
        self.comparison = PageComparison(session, setup)
        self.experiment = ExperimentPanel(session, setup)
        self.runs = runs = Runs(session, setup, self.experiment.experiment)
        self.pane_grid = PaneGrid(session, setup, self.comparison)
        self.results = Results(session, setup, runs, self.pane_grid.verdicts)
        action = partial(Action, menu="Compare")
        add = action(
            "Add a contender",
            setup.add,
            "A",
            "mdi6.plus",
            enabled=lambda: len(setup.contenders) < MOST,
            starts_group=True,
        )
        run = action(
            "Run over the collection",
            lambda: runs.compare(setup.contenders),
            "R",
            "mdi6.play",
            tip="Score these contenders on every page that has ground truth",
            enabled=lambda: not runs.is_busy,
        )
        run_all = action(
            "Run every method",
            lambda: runs.compare(every_method(setup.stage, session.settings)),
            "Shift+R",
            "mdi6.playlist-play",
            tip="Score all methods of this stage on every page that has ground truth",
            enabled=lambda: not runs.is_busy,
        )
        self.actions = [
            *self.pane_grid.commands,
            add,
            run,
            run_all,
            self.experiment.edit_splits,
            *self.results.commands,
        ]
        self.contenders_panel = ContendersPanel(session, setup, add, run, run_all)
        self.settings = SettingsPanel(setup, [pane.canvas for pane in self.pane_grid.panes])
        self.sweep = SweepPanel(session, setup, runs)
        self.kept_runs = RunsPanel(runs)
        self.panels = [
            Panel("Contenders", self.contenders_panel),
            Panel("Experiment", self.experiment, open=False),
            Panel("Runs", self.kept_runs, open=False),
            Panel("Chosen contender", self.settings),
            Panel("Sweep", self.sweep, open=False),
        ]
        self.centre = QSplitter(Qt.Orientation.Vertical)
        self.centre.setHandleWidth(1)
        self.centre.setChildrenCollapsible(False)
        self.centre.addWidget(self.pane_grid)
        self.centre.addWidget(self.results)
        self.centre.setSizes([600, 400])
        self.results.hide()
        for signal in (setup.changed, self.comparison.changed, runs.changed):
            signal.connect(session.refresh_actions)
