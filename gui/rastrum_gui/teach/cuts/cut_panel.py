"""The Cut panel: the current word above the gallery."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from rastrum_gui.desk import Desk
from rastrum_gui.messages import ElidedLabel, counted
from rastrum_gui.teach.cuts.book import WordBook
from rastrum_gui.teach.cuts.gallery import Gallery
from rastrum_gui.teach.cuts.marking import Marking
from rastrum_gui.teach.cuts.word_view import WordView


class CutPanel(QSplitter):
    def __init__(self, desk: Desk, book: WordBook) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._book = book
        self.marking = Marking(desk, book)
        self.view = WordView(book, self.marking)
        self.gallery = Gallery(book)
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
        for signal in (book.filled, book.changed, book.turned):
            signal.connect(self._show_caption)

    def _show_caption(self) -> None:
        leaves, leaf = self._book.leaves, self._book.current
        accepted = sum(each.marks.complete for each in leaves)
        facts = [f"{counted(len(leaves), 'word')}, least sure first", f"{accepted:,} accepted"]
        about = [leaf.entry.title, leaf.specimen.text] if leaf else []
        self.caption.set_text("  ·  ".join(filter(None, facts + about)) if leaf else "", muted=True)
