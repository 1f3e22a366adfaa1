"""The Cut panel: the current word above the gallery."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.gallery import Gallery
from rastrum_gui.teach.cuts.marking import Marking
from rastrum_gui.teach.cuts.word_queue import WordQueue
from rastrum_gui.teach.cuts.word_view import WordView
from rastrum_gui.widgets.messages import ElidedLabel, counted


class CutPanel(QSplitter):
    def __init__(self, session: Session, queue: WordQueue) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._queue = queue
        self.marking = Marking(session, queue)
        self.view = WordView(queue, self.marking)
        self.gallery = Gallery(queue)
        self.caption = ElidedLabel()
        self.caption.setContentsMargins(10, 4, 10, 4)
        below = QWidget()
        layout = QVBoxLayout(below)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.caption)
        layout.addWidget(self.gallery)
        self.addWidget(self.view)
        self.addWidget(below)
        self.setHandleWidth(1)
        self.setChildrenCollapsible(False)
        self.setSizes([640, 360])
        self.gallery.pressed.connect(lambda: self.view.setFocus())
        for signal in (queue.filled, queue.changed, queue.moved):
            signal.connect(self._show_caption)

    def _show_caption(self) -> None:
        words, word = self._queue.words, self._queue.current
        accepted = sum(each.marks.complete for each in words)
        facts = [f"{counted(len(words), 'word')}, least sure first", f"{accepted:,} accepted"]
        about = [word.entry.title, word.specimen.text] if word else []
        self.caption.set_text("  ·  ".join(filter(None, facts + about)) if word else "", muted=True)
