"""The section that tunes the line detector, and the one that suggests pages."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDoubleSpinBox,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from rastrum.facade.teaching import is_whole
from rastrum.page import ReviewState
from rastrum_gui.teach.curve import Curve
from rastrum_gui.teach.lines.tuning import Phase, Tuning
from rastrum_gui.teach.split_chooser import SplitChooser
from rastrum_gui.widgets.layouts import button, column, form, row
from rastrum_gui.widgets.messages import counted, plain_label, show_errors, tooltip
from rastrum_gui.widgets.parameter_form import ignore_wheel

if TYPE_CHECKING:
    from rastrum.facade.training import Outcome

_ROWS = {
    "corrections": ("Corrections", "{:,}"),
    "line_f1": ("Line F1", "{:.3f}"),
    "baseline_f": ("Baseline F", "{:.3f}"),
    "order": ("Order", "{:.3f}"),
    "grouping": ("Grouping", "{:.3f}"),
    "types": ("Types", "{:.3f}"),
}
_LOOKS_RIGHT = 0.5  # expected corrections; so few round to none


class OutcomePanel(QWidget):
    """Before and after, on the pages that were kept out of training."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = plain_label()
        self.cells = {(name, side): plain_label() for name in _ROWS for side in ("before", "after")}
        self._table = QWidget()
        grid = QGridLayout(self._table)
        grid.setContentsMargins(0, 0, 0, 0)
        for place, (side, title) in enumerate((("before", "Shipped"), ("after", "Tuned")), 1):
            grid.addWidget(plain_label(title, muted=True), 0, place, Qt.AlignmentFlag.AlignRight)
            for line, name in enumerate(_ROWS, 1):
                grid.addWidget(self.cells[name, side], line, place, Qt.AlignmentFlag.AlignRight)
        for line, (title, _) in enumerate(_ROWS.values(), 1):
            grid.addWidget(plain_label(title, muted=True, wrap=False), line, 0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.summary)
        layout.addWidget(self._table)

    def show_outcome(self, outcome: "Outcome") -> None:
        learned = f"Learned from {counted(len(outcome.trained_on), 'page')}."
        if outcome.dropped:
            learned += f" What it learned of {' and '.join(outcome.dropped)} did worse, and was dropped."
        self._table.setVisible(bool(outcome.before and outcome.after))
        self.setToolTip(tooltip("\n".join(f"Tested on {title}" for title in outcome.tested_on)))
        if not (outcome.before and outcome.after):
            self.summary.setText(f"{learned} With a third page, one is kept out to test on.")
            return
        gain = outcome.before.corrections - outcome.after.corrections
        change = (
            f"{counted(abs(gain), 'correction')} {'fewer' if gain > 0 else 'more'}" if gain else "as many corrections"
        )
        self.summary.setText(
            f"{learned} On {counted(len(outcome.tested_on), 'page')} it has not seen, it needs {change}."
        )
        for (name, side), cell in self.cells.items():
            cell.setText(_ROWS[name][1].format(getattr(getattr(outcome, side), name)))


class TuningPanel(QWidget):
    def __init__(self, tuning: Tuning) -> None:
        super().__init__()
        self._tuning = tuning
        self.advice = plain_label(muted=True)
        self.minutes = QDoubleSpinBox(minimum=0.01, maximum=120, value=1, decimals=2, suffix=" min", singleStep=0.5)
        self.minutes.setAccessibleName("Time to train")
        ignore_wheel(self.minutes)
        self.splits = SplitChooser(tuning.session)
        tip = "Tune the shipped detector's lines, regions, types and order to these pages, in the background"
        learn = button("Learn lines", lambda: tuning.start(self.minutes.value(), self.splits.split), tip, "primary")
        self._start = column(form({"Pages": self.splits}), row(learn, self.minutes))
        self.bar = QProgressBar(maximum=100, textVisible=False)
        self._running = row(self.bar, button("Cancel", tuning.cancel))
        self.curve = Curve("Seconds", "Loss")
        self.message = plain_label()
        self.outcome_panel = OutcomePanel()
        self._choice = column(
            button("Use the tuned model", tuning.accept, style="primary"),
            button("Keep the model in use", tuning.decline),
        )
        self.redo = button("", tuning.redo_untouched, "Corrected and approved pages stay as they are", "primary")
        self._failed = button("", self._show_failures, style="link")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.advice, self._start, self._running, self.curve, self.outcome_panel, self._failed):
            layout.addWidget(part)
        for part in (self.message, self._choice, self.redo):
            layout.addWidget(part)
        tuning.changed.connect(self._follow)
        tuning.began.connect(self.curve.clear_points)
        tuning.loss_measured.connect(lambda seconds, loss: self.curve.add("Loss", seconds, loss))
        tuning.session.queue.counts_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        tuning, phase = self._tuning, self._tuning.phase
        whole = sum(map(is_whole, tuning.session.queue.summaries.values()))
        self.advice.setText(
            "This learns lines, and also regions, their types and the reading order, with the stamps that you painted. "
            f"It takes the pages that are approved, locked or imported: here {whole:,}. Two are enough, if all on them "
            "is right. A page that is only corrected is left out."
        )
        untouched = len(tuning.untouched()) if phase is Phase.IN_USE else 0
        self.redo.setText(f"Redo {counted(untouched, 'untouched page')}")
        self._failed.setText(f"{counted(len(tuning.failures), 'file')} could not be read")
        self.message.setText(tuning.message)
        self.bar.setValue(round(100 * tuning.share))
        if tuning.outcome:
            self.outcome_panel.show_outcome(tuning.outcome)
        shown: dict[QWidget, object] = {
            self.advice: phase is Phase.IDLE,
            self._start: phase in (Phase.IDLE, Phase.IN_USE),
            self._running: phase is Phase.LEARNING,
            self.curve: phase in (Phase.LEARNING, Phase.CHOOSING),
            self.outcome_panel: tuning.outcome and phase is not Phase.LEARNING,
            self._failed: tuning.failures,
            self.message: tuning.message,
            self._choice: phase is Phase.CHOOSING,
            self.redo: untouched,
        }
        for part, is_shown in shown.items():
            part.setVisible(bool(is_shown))

    def _show_failures(self) -> None:
        show_errors(self._tuning.session.window, "These were left out of learning.", self._tuning.failures)


class SuggestionsPanel(QWidget):
    def __init__(self, tuning: Tuning) -> None:
        super().__init__()
        self._tuning = tuning
        self._shown: object = None
        self.pages = QListWidget()
        self.pages.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.pages.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.pages.itemClicked.connect(self._open)
        self.pages.itemActivated.connect(self._open)
        self._ask = button("Suggest pages", tuning.suggest, "Find untouched pages on which the detector is least sure")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.pages)
        layout.addWidget(self._ask)
        tuning.changed.connect(self._follow)
        tuning.session.queue.counts_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        tuning, counts = self._tuning, self._tuning.session.queue.counts
        self._ask.setEnabled(not tuning.is_suggesting and counts[ReviewState.NEW] + counts[ReviewState.SEGMENTED] > 0)
        if tuning.suggestions is not self._shown:
            self._shown = tuning.suggestions
            self.pages.clear()
            self.pages.addItems(
                [
                    f"{entry.title}: " + (f"about {expected:.0f} to mend" if expected > _LOOKS_RIGHT else "looks right")
                    for entry, expected in tuning.suggestions
                ]
            )
            self.pages.setFixedHeight(max(0, self.pages.sizeHintForRow(0)) * self.pages.count() + 8)
            self.pages.setVisible(bool(tuning.suggestions))

    def _open(self, item: QListWidgetItem) -> None:
        self._tuning.session.go_to(self._tuning.suggestions[self.pages.row(item)][0])
