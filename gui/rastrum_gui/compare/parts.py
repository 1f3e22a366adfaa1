"""The workspace's parts, and the actions that work them."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from rastrum.comparing.lineups import MOST, every_method
from rastrum_gui.actions import Action
from rastrum_gui.compare.arena import Arena
from rastrum_gui.compare.contenders_panel import ContendersPanel
from rastrum_gui.compare.contest import Contest
from rastrum_gui.compare.results import Results
from rastrum_gui.compare.runs import Runs
from rastrum_gui.compare.settings_panel import SettingsPanel
from rastrum_gui.compare.sweep_panel import SweepPanel
from rastrum_gui.compare.trials import Trials
from rastrum_gui.desk import Desk
from rastrum_gui.workspace import Panel


class Parts:
    def __init__(self, desk: Desk) -> None:
        self.contest = contest = Contest(desk)
        self.trials = Trials(desk, contest)
        self.runs = runs = Runs(desk, contest)
        self.arena = Arena(desk, contest, self.trials)
        self.results = Results(desk, contest, runs)
        action = partial(Action, menu="Compare")
        add = action(
            "Add a contender",
            contest.add,
            "A",
            "mdi6.plus",
            enabled=lambda: len(contest.contenders) < MOST,
            starts_group=True,
        )
        run = action(
            "Run over the collection",
            lambda: runs.compare(contest.contenders),
            "R",
            "mdi6.play",
            tip="Score these contenders on every page that has ground truth",
            enabled=lambda: not runs.is_busy,
        )
        run_all = action(
            "Run every method",
            lambda: runs.compare(every_method(contest.stage, desk.settings)),
            "Shift+R",
            "mdi6.playlist-play",
            tip="Score all methods of this stage on every page that has ground truth",
            enabled=lambda: not runs.is_busy,
        )
        self.actions = [*self.arena.commands, add, run, run_all, *self.results.commands]
        self.lineup = ContendersPanel(desk, contest, add, run, run_all)
        self.settings = SettingsPanel(contest, [pane.canvas for pane in self.arena.panes])
        self.sweep = SweepPanel(desk, contest, runs)
        self.panels = [
            Panel("Contenders", self.lineup),
            Panel("Chosen contender", self.settings),
            Panel("Sweep", self.sweep, open=False),
        ]
        self.centre = QSplitter(Qt.Orientation.Vertical)
        self.centre.setHandleWidth(1)
        self.centre.setChildrenCollapsible(False)
        self.centre.addWidget(self.arena)
        self.centre.addWidget(self.results)
        self.centre.setSizes([600, 400])
        self.results.hide()
        for signal in (contest.changed, self.trials.changed, runs.changed):
            signal.connect(desk.refresh_actions)
