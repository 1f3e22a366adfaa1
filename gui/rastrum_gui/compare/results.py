"""The results of a run over the collection: scores, all measures, pages and the sweep, each in a tab."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QTabWidget, QToolButton, QWidget

from rastrum.errors import RastrumError
from rastrum.facade.comparing import Comparison, Contender, Sweep, Verdict
from rastrum_gui.compare.result_tab import ResultTab, ShownResult
from rastrum_gui.compare.runs import Found, Runs
from rastrum_gui.compare.saving import SaveCommands
from rastrum_gui.compare.score_tables import Target, measures_table, pages_table, scores_table
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action, action_button
from rastrum_gui.widgets.messages import show_errors, tooltip


class Results(QTabWidget):
    def __init__(
        self, session: Session, setup: ComparisonSetup, runs: Runs, panes: Callable[[], list[tuple[str, Verdict]]]
    ) -> None:
        super().__init__()
        self._session, self._setup, self._runs = session, setup, runs
        self.setDocumentMode(True)
        self.scores = ResultTab(session, scores_table, lambda plot, it: plot.show_contenders(it.comparison, it.measure))
        self.pages = ResultTab(session, pages_table, lambda plot, it: plot.show_pages(it.comparison, it.measure))
        self.sweep = ResultTab(
            session, scores_table, lambda plot, it: plot.show_sweep(cast(Sweep, it.found), it.measure)
        )
        self.measures = ResultTab(session, measures_table)
        self._saving = SaveCommands(
            session, runs, lambda: self.shown, lambda: self.currentWidget() is self.pages, panes
        )
        self._tabs = {self.scores: "Scores", self.measures: "All measures", self.pages: "Pages", self.sweep: "Sweep"}
        self._awaited: ResultTab | None = None
        for tab, title in self._tabs.items():
            self.addTab(tab, title)
            tab.picked.connect(self._go)
            tab.changed.connect(partial(self._follow, tab))
        self.commands = self._make_commands()
        self.measure = QComboBox()
        self.measure.setAccessibleName("Measure")
        self.measure.setMaxVisibleItems(24)
        self.measure.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.measure.setMinimumContentsLength(9)
        self.measure.view().setMinimumWidth(self.fontMetrics().horizontalAdvance("Doubled separators") + 50)
        self.measure.activated.connect(self._choose_measure)
        self.notes = QToolButton()
        self.notes.setIcon(theme.icon("mdi6.alert-outline", "warning"))
        self.notes.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.notes.clicked.connect(self._show_notes)
        self.setCornerWidget(self._make_corner())
        self.currentChanged.connect(self._follow_tab)
        runs.finished.connect(self._present)
        session.collection_changed.connect(self._clear)

    @property
    def shown(self) -> ShownResult | None:
        tab = self.currentWidget()
        return tab.shown if isinstance(tab, ResultTab) else None

    def _make_commands(self) -> list[Action]:
        action = partial(Action, menu="Compare", enabled=lambda: self.shown)
        return [
            action(
                "Adopt the best",
                self._adopt,
                icon="mdi6.trophy-outline",
                tip="Make the best in this measure the collection's setting",
                enabled=self._winner,
                starts_group=True,
            ),
            *self._saving.all,
            action("Results", self._switch, "T", "mdi6.chevron-down", checked=lambda: not self.isHidden()),
        ]

    def _make_corner(self) -> QWidget:
        adopt, *saving, switch = self.commands
        save, hide = QToolButton(), QToolButton()
        save.setIcon(theme.icon("mdi6.content-save-outline"))
        save.setText("Save ")
        save.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        save.setToolTip(tooltip("Save the report, a table, the plot or the panes"))
        save.setMenu(QMenu(save))
        save.menu().addActions([each.qaction for each in saving])
        save.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        hide.setIcon(theme.icon(switch.icon))
        hide.setToolTip(tooltip("Hide the results  (T)"))
        hide.clicked.connect(switch.qaction.trigger)
        corner = QWidget()
        layout = QHBoxLayout(corner)
        layout.setContentsMargins(0, 1, 4, 1)
        layout.setSpacing(2)
        layout.addWidget(self.measure)
        for button in (self.notes, action_button(adopt), save, hide):
            button.setAutoRaise(True)
            layout.addWidget(button)
        return corner

    def _present(self, found: Found) -> None:
        if isinstance(found, Sweep):
            self._awaited = self.sweep
            self.sweep.present(found, found.measure)
        else:
            self._awaited = self.scores
            for tab in (self.scores, self.measures, self.pages):
                tab.present(found, found.measures[0])

    def _choose_measure(self, place: int) -> None:
        if shown := self.shown:
            for tab in [self.sweep] if isinstance(shown.found, Sweep) else [self.scores, self.measures, self.pages]:
                tab.present(shown.found, shown.comparison.measures[place])

    def _clear(self) -> None:
        for tab in self._tabs:
            tab.clear()
        self.hide()

    def _switch(self) -> None:
        self.setHidden(not self.isHidden())

    def _follow(self, renewed: ResultTab) -> None:
        for place, tab in enumerate(self._tabs):
            self.setTabVisible(place, tab.shown is not None)
        if renewed is self._awaited:
            self.setCurrentWidget(renewed)
            self._awaited = None
            self.show()
        self._follow_tab()

    def _follow_tab(self) -> None:
        if shown := self.shown:
            comparison = shown.comparison
            self.measure.clear()
            self.measure.addItems([each.title for each in comparison.measures])
            self.measure.setCurrentIndex(comparison.measures.index(shown.measure))
            self.measure.setToolTip(tooltip(shown.measure.meaning))
            counts = {"left out": len(comparison.left_out), "failed": len(_failures(comparison))}
            self.notes.setText(", ".join(f"{count:,} {what}" for what, count in counts.items() if count))
            self.notes.setVisible(any(counts.values()))
            if winner := self._winner():
                self.commands[0].qaction.setToolTip(
                    tooltip(f"Use for this collection: {winner.describe(comparison.stage)}")
                )
        self._session.refresh_actions()

    def _go(self, target: Target) -> None:
        if self.shown and target.contender is not None:
            contender = self.shown.comparison.contenders[target.contender]
            self._setup.show_contender(self.shown.comparison.stage, contender)
            if contender.retraining:
                self._session.say("The pane shows it as it was before the experiment trained it.")
        elif self.shown:
            self._setup.set_stage(self.shown.comparison.stage)
        if target.entry:
            self._session.go_to(target.entry)

    def _winner(self) -> Contender | None:
        shown = self.shown
        if shown is None or shown.winner is None:
            return None
        winner = shown.comparison.contenders[shown.winner]
        return None if winner.folder or winner.retraining else winner  # an experiment's models are for its test alone

    def _adopt(self) -> None:
        if self.shown and (winner := self._winner()):
            self._setup.adopt(self.shown.comparison.stage, winner)

    def _show_notes(self) -> None:
        if self.shown:
            comparison = self.shown.comparison
            notes = [*_failures(comparison), *(f"Left out: {each.message}" for each in comparison.left_out)]
            text = (
                "A contender that fails on a page scores zero there. "
                "Pages without ground truth are left out, and so are those that a model was trained on."
            )
            show_errors(self._session.window, text, [RastrumError(note) for note in notes])


def _failures(comparison: Comparison) -> list[str]:
    contenders = enumerate(comparison.contenders)
    return [f"{each.name} failed on {page}: {why}" for at, each in contenders for page, why in comparison.failures(at)]
