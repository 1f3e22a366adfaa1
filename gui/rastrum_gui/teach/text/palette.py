"""What is painted with, and how paint and scores look."""

import numpy as np
from PySide6.QtGui import QColor, QImage, QPainter

from rastrum.arrays import Array
from rastrum.facade.teaching import BUILT_IN, COLOURS, Label, TextPrediction
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.canvas.drawing import to_qtransform
from rastrum_gui.session.session import Session
from rastrum_gui.teach.brushes import RememberedSlider
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.tint import CLEAR

NAMES: dict[int, str] = {Label.NONE: "unlabelled", **BUILT_IN}
PAINTS = {label: QColor(*colour) for label, colour in enumerate(COLOURS.tolist())}
LOOKS = ("Score", "Decision", "Labels", "Disagreements", "Nothing")

_DOUBT = QColor("#c04ba0")
_STEPS = 16


class Palette:
    """As an overlay, it shows the paint."""

    def __init__(self, session: Session, page_paint: PagePaint) -> None:
        self.page_paint = page_paint
        self.label: int = Label.TEXT
        self.names = dict(BUILT_IN)  # with the collection's own classes, once they are read
        self.size = RememberedSlider(session, "Brush size", 28, 2, 200)
        self.opacity = RememberedSlider(session, "Paint opacity", 30, 0, 100)

    def label_for(self, event: Pointer) -> int:
        """Shift paints non-text in place of text, and text in place of anything else."""
        return (Label.OTHER if self.label == Label.TEXT else Label.TEXT) if event.shift else self.label

    def title(self, label: int) -> str:
        """Return the name of a step of undo."""
        return "Erase paint" if label == Label.NONE else f"Paint {self.names[label]}"

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        ink, mask = self.page_paint.ink, self.page_paint.mask
        if ink is None or mask is None:
            return
        labels = mask.labels
        image = QImage(labels.data, labels.shape[1], labels.shape[0], labels.strides[0], QImage.Format.Format_Indexed8)
        image.setColorTable([colour.rgba() if label else 0 for label, colour in PAINTS.items()])
        painter.setWorldTransform(to_qtransform(ink.view.to_page), True)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setOpacity(self.opacity.value / 100)
        painter.drawImage(0, 0, image)


def score_colours() -> list[QColor]:
    """Return the colours from a score of 0 to one of 1."""
    stops = np.array([each.getRgb() for each in (PAINTS[Label.OTHER], _DOUBT, PAINTS[Label.TEXT])])
    channels = [np.interp(np.linspace(0, 2, _STEPS + 1), range(3), channel) for channel in stops.T]
    return [QColor(*colour) for colour in np.transpose(channels).astype(int).tolist()]


def colouring(verdict: TextPrediction, look: str) -> tuple[list[QColor], Array]:
    """Return some colours, and which of them each component has."""
    if look == "Score":
        return score_colours(), np.rint(verdict.scores * _STEPS).astype(int)
    decisions = np.where(verdict.is_text, Label.TEXT, Label.OTHER)
    choices = {"Decision": decisions, "Labels": verdict.example.labels, "Disagreements": decisions * verdict.is_wrong}
    return [CLEAR, PAINTS[Label.TEXT], PAINTS[Label.OTHER]], choices.get(look, 0 * decisions)
