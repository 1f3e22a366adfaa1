"""The features in use, and how much the kNN leans on each."""

from dataclasses import replace

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QWidget

from rastrum.facade.teaching import FEATURES, MEANINGS, Knn
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import plain_label, tooltip


class Bar(QWidget):
    share = 0.0

    def sizeHint(self) -> QSize:
        return QSize(70, 8)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for share, colour in ((1.0, "hover"), (self.share, "accent")):
                painter.setBrush(theme.colour(colour))
                painter.drawRoundedRect(QRectF(0, self.height() / 2 - 3, share * self.width(), 6), 3, 3)


class Importance(QScrollArea):
    def __init__(self, classifier: LiveClassifier) -> None:
        super().__init__(widgetResizable=True)
        self._classifier = classifier
        self.ticks = {name: QCheckBox(name) for name in FEATURES}
        self.bars = {name: Bar() for name in FEATURES}
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(150)
        inside = QWidget()
        grid = QGridLayout(inside)
        grid.setContentsMargins(0, 0, 4, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        grid.addWidget(plain_label("Features and their weight", muted=True, wrap=False), 0, 0, 1, 2)
        for place, name in enumerate(FEATURES, 1):
            self.ticks[name].setToolTip(tooltip(MEANINGS[name]))
            self.ticks[name].clicked.connect(self._choose)
            grid.addWidget(self.ticks[name], place, 0)
            grid.addWidget(self.bars[name], place, 1)
        grid.setRowStretch(len(FEATURES) + 1, 1)
        self.setWidget(inside)
        classifier.classified.connect(self._follow_verdict)
        classifier.assessed.connect(self._follow_assessment)

    def _follow_verdict(self) -> None:
        if verdict := self._classifier.verdict:
            names = verdict.learner.names if isinstance(verdict.learner, Knn) else ()
            for name, tick in self.ticks.items():
                tick.setChecked(name in names)
                tick.setEnabled(bool(names) and names != (name,))

    def _follow_assessment(self) -> None:
        importance = self._classifier.assessment.importance if self._classifier.assessment else {}
        for name, bar in self.bars.items():
            rise = importance.get(name, 0.0)
            bar.share = rise / (max(importance.values(), default=0) or 1)
            bar.setToolTip(tooltip(f"Shuffling it adds {rise:.3f} to the squared error" * (name in importance)))
            bar.update()

    def _choose(self) -> None:
        settings = self._classifier.page_paint.settings
        values = {
            key: value for key, value in settings.values.items() if key not in ("text.colour", "colour", "features")
        }
        values["text.features"] = "+".join(name for name, tick in self.ticks.items() if tick.isChecked())
        self._classifier.page_paint.try_settings(replace(settings, values=values))
