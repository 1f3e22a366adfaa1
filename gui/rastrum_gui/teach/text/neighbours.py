"""A component beside the references that vote on it."""

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QLabel, QListView, QListWidget, QListWidgetItem, QSizePolicy, QVBoxLayout, QWidget

from rastrum.arrays import Array
from rastrum.facade.teaching import FEATURES, Features, Label, TextPrediction, unpack_picture
from rastrum_gui.canvas.raster import to_qimage
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.palette import NAMES, PAINTS
from rastrum_gui.widgets.layouts import row
from rastrum_gui.widgets.messages import counted, plain_label, tooltip

_SIDE = 44
_FINDING = "find neighbours"


class Neighbours(QWidget):
    def __init__(self, classifier: LiveClassifier) -> None:
        super().__init__()
        self._classifier = classifier
        self.own = QLabel()
        self.own.setFixedSize(_SIDE, _SIDE)
        self.caption = plain_label(muted=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.pictures = QListWidget()
        self.pictures.setViewMode(QListView.ViewMode.IconMode)
        self.pictures.setResizeMode(QListView.ResizeMode.Adjust)
        self.pictures.setMovement(QListView.Movement.Static)
        self.pictures.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.pictures.setIconSize(QSize(_SIDE, _SIDE))
        self.pictures.setGridSize(QSize(_SIDE + 6, _SIDE + 6))
        self.pictures.setMinimumWidth(2 * _SIDE)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(row(self.own, self.caption))
        layout.addWidget(self.pictures, 1)
        classifier.classified.connect(self._follow)
        classifier.selected.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        verdict, selection, session = self._classifier.verdict, self._classifier.selection, self._classifier.session
        if verdict and len(selection) == 1:
            component = int(selection[0])
            session.run_on_page(
                lambda _: verdict.neighbours(component), lambda rows: self._show(verdict, component, rows), _FINDING
            )
            return
        session.tasks.cancel(_FINDING)
        self.own.hide()
        self.pictures.clear()
        invitation = "Pick a component with Inspect (V) or in the plot to see its neighbours."
        self.caption.setText(
            f"{counted(len(selection), 'component')}. F paints them." if len(selection) else invitation
        )

    def _show(self, verdict: TextPrediction, component: int, rows: Array) -> None:
        references, measures = verdict.references, verdict.example.descriptors
        self.own.setPixmap(self._pixmap(measures.pictures[component], QColor("black")))
        self.own.setToolTip(tooltip(_facts(measures.features, component)))
        self.own.show()
        votes = f"{references.is_text[rows].sum()} of its {counted(len(rows), 'neighbour')} are text"
        self.caption.setText(f"Score {verdict.scores[component]:.2f}. {votes}:")
        self.pictures.clear()
        for each in rows:
            label = Label.TEXT if references.is_text[each] else Label.OTHER
            item = QListWidgetItem(self.pictures)
            item.setIcon(QIcon(self._pixmap(references.pictures[each], PAINTS[label])))
            item.setToolTip(tooltip(f"{NAMES[label].capitalize()}\n{_facts(references.features, each)}"))

    def _pixmap(self, packed: Array, colour: QColor) -> QPixmap:
        shape = np.pad(unpack_picture(packed), 1)
        shape[[0, -1]] = shape[:, [0, -1]] = True
        pixels = np.where(shape[..., None], (colour.red(), colour.green(), colour.blue()), 255)
        side = round(_SIDE * self.devicePixelRatioF())
        pixmap = QPixmap.fromImage(
            to_qimage(pixels).scaled(side, side, mode=Qt.TransformationMode.SmoothTransformation)
        )
        pixmap.setDevicePixelRatio(self.devicePixelRatioF())
        return pixmap


def _facts(features: Features, place: int) -> str:
    return "\n".join(
        f"{name}: {round(value, 2):g}" for name, value in zip(FEATURES, features.values[place].tolist(), strict=True)
    )
