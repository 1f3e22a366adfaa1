"""The panes, which zoom and move together, and the bar that chooses how they show the contenders."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QToolBar, QVBoxLayout, QWidget

from rastrum.facade.comparing import (
    LETTERS,
    MARK,
    MEASURES,
    NO_TRUE_CUTS,
    ContenderRun,
    Measure,
    Verdict,
    explain_words,
)
from rastrum_gui.canvas import Canvas, lock_views
from rastrum_gui.compare.drawings import FindingShape
from rastrum_gui.compare.page_comparison import TOGETHER, PageComparison
from rastrum_gui.compare.pane import Pane
from rastrum_gui.compare.profile_chart import ProfileChart
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ElidedLabel, plain_label

# About how much room the bar takes, a pane's title and counts, and the margins of a fitted page.
_ABOVE_PANES, _AROUND_CANVAS, _BESIDE_PAGE = 60, 90, 30


class PaneGrid(QWidget):
    def __init__(self, session: Session, setup: ComparisonSetup, comparison: PageComparison) -> None:
        super().__init__()
        self._session, self._setup, self._comparison = session, setup, comparison
        self._fault: FindingShape | None = None
        self._layered: dict[str, ContenderRun | None] = {}
        self._arrangement = 0, 0
        self._detail = 0.0
        self.panes = [Pane(letter) for letter in LETTERS]
        self.commands = self._make_commands()
        self.caption = ElidedLabel()
        self.remark = plain_label()
        self.remark.setContentsMargins(8, 0, 8, 4)
        self.chart = ProfileChart(session)
        self.caption.setContentsMargins(8, 2, 8, 4)
        bar = QToolBar()
        bar.setIconSize(QSize(18, 18))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for command in self.commands[:-1]:
            if command.starts_group:
                bar.addSeparator()
            bar.addAction(command.qaction)
        self._grid = QGridLayout()
        self._grid.setSpacing(3)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(bar)
        layout.addWidget(self.caption)
        layout.addWidget(self.remark)
        layout.addLayout(self._grid, 1)
        layout.addWidget(self.chart)
        for index, pane in enumerate(self.panes):
            pane.setParent(self)
            pane.pressed.connect(partial(self._choose, index))
            pane.canvas.add_overlay(self)
            pane.canvas.installEventFilter(self)
        # With the main canvas among them, the other workspaces show the same place.
        lock_views([session.canvas, *(pane.canvas for pane in self.panes)])
        for signal in (comparison.changed, session.theme_changed):
            signal.connect(self._show)
        session.canvas.display_changed.connect(self._follow_display)
        self._follow_display()

    def _make_commands(self) -> list[Action]:
        comparison, action = self._comparison, partial(Action, menu="Compare")
        return [
            action(
                "Side by side",
                lambda: comparison.set_view(False, comparison.uses_truth),
                "S",
                "mdi6.view-column-outline",
                checked=lambda: not comparison.as_one,
            ),
            action(
                "Difference",
                lambda: comparison.set_view(True, comparison.uses_truth),
                "D",
                "mdi6.vector-difference",
                tip="All contenders in one pane",
                checked=lambda: comparison.as_one,
            ),
            action(
                "Ground truth",
                lambda: comparison.set_view(comparison.as_one, not comparison.uses_truth),
                "G",
                "mdi6.check-decagram-outline",
                tip="Judge by the page's ground truth. Without it, contenders are compared with each other",
                enabled=lambda: comparison.runner and not comparison.runner.lack,
                checked=lambda: comparison.is_scored,
                starts_group=True,
            ),
            action(
                "Show work",
                lambda: comparison.show_work(not comparison.shows_work),
                "W",
                "mdi6.layers-outline",
                tip="Draw each method's profiles, smears and maps over the page",
                checked=lambda: comparison.shows_work,
            ),
            action("Next fault", partial(self._visit, 1), "N", "mdi6.target", enabled=self._faults),
            action("Previous fault", partial(self._visit, -1), "Shift+N", enabled=self._faults),
        ]

    def verdicts(self) -> list[tuple[str, Verdict]]:
        """Return what each pane shows, with its caption."""
        shown = [(pane, pane.drawing) for pane in self.panes if pane.drawing]
        return [(f"{pane.title.whole_text}  {pane.score.text()}".strip(), drawing.verdict) for pane, drawing in shown]

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        """Frame the fault that the person was taken to, in every pane."""
        if self._fault:
            left, top, right, bottom = self._fault.box
            gap = canvas.pixels(6)
            painter.setPen(canvas.pen("selection", 2))
            painter.drawRoundedRect(
                QRectF(QPointF(left - gap, top - gap), QPointF(right + gap, bottom + gap)), gap, gap
            )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The panes share one picture: when one has had it decoded in full, the others must show that too."""
        picture = self.panes[0].canvas.picture
        if event.type() == QEvent.Type.Paint and picture and picture.detail != self._detail:
            self._detail = picture.detail
            self._repaint()
        return False

    def _show(self) -> None:
        comparison, contenders = self._comparison, self._setup.contenders
        self._show_scan()
        self._arrange()
        for index, (letter, pane) in enumerate(zip(LETTERS, self.panes, strict=True)):
            result = None if comparison.as_one else comparison.done.get(letter)
            if result is not self._layered.get(letter):
                self._layered[letter] = result
                pane.set_layers(result.layers if result else [])
            pane.badge.setVisible(not comparison.as_one)
            if comparison.as_one and not index:
                self._show_together(pane)
            elif index < len(contenders) and not comparison.as_one:
                pane.set_title(contenders[index].name, index == self._setup.chosen)
                pane.set_score(*self._score(letter))
                pane.set_drawing(
                    comparison.drawings.get(letter), f"Failed: {result.error}" if result and result.error else ""
                )
            else:
                pane.set_drawing(None)
        if self._fault and self._fault not in self._faults():
            self._fault = None
            self._repaint()
        self.caption.set_text(self._explanation(), muted=True)
        self.remark.setText(self._remark())
        self.remark.setVisible(bool(self.remark.text()))
        self.chart.follow(self.panes[self._setup.chosen].canvas)

    def _show_scan(self) -> None:
        document, viewpoint = self._session.document, self._session.canvas.viewpoint
        picture = document.picture if document and self._comparison.is_on else None
        if picture is not self.panes[0].canvas.picture:
            for pane in self.panes:
                pane.set_drawing(None)
                pane.canvas.blockSignals(True)  # or each in turn would pull the others to its old place
                pane.canvas.set_picture(picture)
                pane.canvas.set_viewpoint(viewpoint)
                pane.canvas.blockSignals(False)

    def _show_together(self, pane: Pane) -> None:
        named = zip(LETTERS, self._setup.contenders, strict=False)
        titles = [f"{letter}: {contender.name}  {self._score(letter)[0]}".strip() for letter, contender in named]
        pane.set_title("     ".join(titles), False)
        pane.set_score("")
        pane.set_drawing(self._comparison.drawings.get(TOGETHER))

    def _score(self, letter: str) -> tuple[str, str]:
        """Return a contender's headline score on this page, and all its scores for a tooltip."""
        result = self._comparison.done.get(letter)
        if self._comparison.is_working(letter):
            return "working…", ""
        if result is None or result.error or not self._comparison.is_scored:
            return "failed" if result and result.error else "", ""
        scores = {each.title: each.format(result.verdict.scores[each.key]) for each in self._measures(result)}
        return next(iter(scores.values()), "") + f" {MARK}" * result.is_taught, "\n".join(
            f"{title}: {score}" for title, score in scores.items()
        )

    def _measures(self, result: ContenderRun) -> list[Measure]:
        return [each for each in MEASURES[self._setup.stage] if each.key in result.verdict.scores]

    def _remark(self) -> str:
        """Return what a person must know before trusting the scores of this page."""
        done, said = self._comparison.done if self._comparison.is_scored else {}, []
        if taught := [letter for letter, result in sorted(done.items()) if result.is_taught]:
            said.append(
                f"{MARK} A training score, not a test: the model of {' and '.join(taught)} was trained on this page."
            )
        if (chosen := done.get(self._setup.letter)) and chosen.verdict.words:
            said += [explain_words(chosen.verdict.words), NO_TRUE_CUTS * ("cut_f" not in chosen.verdict.scores)]
        if (runner := self._comparison.runner) and runner.is_painted and runner.stage not in ("ink", "text"):
            said.append("Contenders see the scan without your paint, as on a new page. “Don't care” is not scored.")
        elif runner and runner.is_painted and runner.stage == "text" and done:
            said.append("This page is painted, so only its painted ink is scored.")
        return " ".join(filter(None, said))

    def _explanation(self) -> str:
        comparison = self._comparison
        if comparison.fault or not comparison.runner:
            return comparison.fault
        pixels = " Counts are pixels." * (comparison.runner.stage in ("ink", "text"))
        if comparison.shows_work and not comparison.as_one:
            return "Colour shows each method's work. Its result is grey, and black where it is wrong or disputed."
        if not comparison.is_scored:
            lack = f"No ground truth, since {comparison.runner.lack}. " * bool(comparison.runner.lack)
            return f"{lack}Colour shows where the contenders disagree.{pixels}"
        titles = [each.title for result in comparison.done.values() for each in self._measures(result)]
        score = f"Scores are {titles[0]}." if titles else ""
        if comparison.as_one:
            marks = " ✓ is right by the ground truth, ✗ is wrong." * (not pixels)
            return f"Colour shows where the contenders disagree.{marks}{pixels} {score}"
        return f"Colour shows faults against the ground truth.{pixels} {score}"

    def _arrange(self) -> None:
        """Lay the panes out in the number of columns that shows the page largest."""
        count = 1 if self._comparison.as_one else len(self._setup.contenders)
        width, height = self.panes[0].canvas.page_size or (3, 4)

        def zoom(columns: int) -> float:
            room = (self.height() - _ABOVE_PANES) * columns / count - _AROUND_CANVAS
            return min((self.width() / columns - _BESIDE_PAGE) / width, room / height)

        columns = max((each for each in (count, 2, 1) if count % each == 0), key=zoom)
        if (count, columns) != self._arrangement:
            self._arrangement = count, columns
            for index, pane in enumerate(self.panes):
                self._grid.removeWidget(pane)
                self._grid.setColumnStretch(index, int(index < columns))
                self._grid.setRowStretch(index, int(index < count // columns))
                if index < count:
                    self._grid.addWidget(pane, *divmod(index, columns))
                pane.setVisible(index < count)

    def _follow_display(self) -> None:
        for pane in self.panes:
            pane.set_display(self._session.canvas.display)

    def _choose(self, index: int) -> None:
        if not self._comparison.as_one:
            self._setup.choose(index)

    def _faults(self) -> list[FindingShape]:
        drawing = self._comparison.drawings.get(TOGETHER if self._comparison.as_one else self._setup.letter)
        return drawing.faults if drawing else []

    def _visit(self, step: int) -> None:
        faults = self._faults()
        place = (faults.index(self._fault) + step if self._fault in faults else min(step, 0)) % len(faults)
        self._fault = faults[place]
        finding = self._fault.finding
        self.panes[0].canvas.reveal(finding.outline + finding.stroke, close_up=True)
        kind = f"only {finding.kind} has it" if finding.kind in LETTERS else finding.kind
        self._session.say(f"{place + 1} of {len(faults)}: {kind}.")
        self._repaint()

    def _repaint(self) -> None:
        for pane in self.panes:
            pane.canvas.update()
