"""The panel for searching and replacing, which takes the place of the page list."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QLineEdit, QToolButton, QVBoxLayout, QWidget

from rastrum.facade.browsing import (
    MILESTONE,
    Entry,
    PageTranscript,
    SearchHit,
    SearchQuery,
    SearchResults,
    replace_matches,
    replaceable,
    search_collection,
)
from rastrum.page import Page
from rastrum.progress import Progress
from rastrum_gui.frame.search.hits import HitList
from rastrum_gui.frame.search.marks import HitMarks
from rastrum_gui.session.bulk import BulkEdit
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.layouts import button, column, row
from rastrum_gui.widgets.messages import ask, counted, plain_label, tooltip

MOST_LISTED = 2000

_KEY = "search text"
_TYPING_MILLISECONDS = 250  # the pause after which a search begins
_RENEW_MILLISECONDS = 500  # after the last save


class SearchPanel(QWidget):
    def __init__(self, session: Session, close: Callable[[], object]) -> None:
        super().__init__()
        self._session = session
        self.results = SearchResults()
        self._searched: SearchQuery | None = None  # that the results belong to
        self._goes_to_first = False  # Enter was pressed before the results came
        self._row_after_replacing: int | None = None
        self.text = QLineEdit(placeholderText="Search the text of all pages", clearButtonEnabled=True)
        self.replacement = QLineEdit(placeholderText="Replace with")
        self.case, self.accents, self.words = (QCheckBox(title) for title in ("Case", "Accents", "Whole words"))
        self.case.setToolTip(tooltip("Tell capitals from small letters"))
        self.accents.setToolTip(tooltip("Tell letters with accents or points from those without"))
        self.replace_one = button("Replace", self._replace_current, "The chosen hit, and go on to the next")
        self.replace_all = button("Replace all", self._replace_all, "All hits that are ticked")
        self.count = plain_label(muted=True)
        self.list = HitList(session)
        self.marks = HitMarks(session)
        self._replacing = column(self.replacement, row(None, self.replace_one, self.replace_all))
        self._unfold = _flat_button("mdi6.find-replace", "Replace", lambda: self.begin(self._replacing.isHidden()))
        self._lay_out(_flat_button("mdi6.close", "Back to the page list  (Esc)", close))
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        self._renewing = QTimer(self, singleShot=True, interval=_RENEW_MILLISECONDS)
        for timer in (self._typing, self._renewing):
            timer.timeout.connect(self._search)
        for changed in (self.text.textChanged, self.case.toggled, self.accents.toggled, self.words.toggled):
            changed.connect(self._note_typing)
        self.text.returnPressed.connect(self._go_on)
        self.replacement.returnPressed.connect(self._replace_current)
        self.list.chosen.connect(self.marks.go_to)
        self.list.chosen.connect(self._show_counts)
        self.list.ticks_changed.connect(self._show_counts)
        QShortcut(Qt.Key.Key_Escape, self, context=Qt.ShortcutContext.WidgetWithChildrenShortcut).activated.connect(
            close
        )
        session.saved.connect(self._renew_soon)
        session.collection_changed.connect(self._forget)
        self._show_counts()

    @property
    def query(self) -> SearchQuery:
        return SearchQuery(self.text.text(), self.case.isChecked(), self.accents.isChecked(), self.words.isChecked())

    def begin(self, to_replace: bool) -> None:
        self._replacing.setVisible(to_replace)
        self.list.has_ticks = to_replace
        self.list.viewport().update()
        field = self.replacement if to_replace and self.text.text() else self.text
        field.setFocus()
        field.selectAll()

    def showEvent(self, event: QShowEvent) -> None:
        self.list.pictures.clear()  # the lines may have been reshaped
        self._search()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._session.tasks.cancel(_KEY)
            self.marks.set_query(None)

    def _lay_out(self, close: QToolButton) -> None:
        options = row(self.case, self.accents, self.words, None)
        head = column(row(self.text, self._unfold, close), options, self._replacing, self.count)
        head.setContentsMargins(8, 8, 6, 6)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(head)
        layout.addWidget(self.list, 1)
        self.setMinimumWidth(280)

    def _forget(self) -> None:
        self.text.clear()
        self._take(self.query, SearchResults())

    def _note_typing(self) -> None:
        self._typing.start()
        self._show_counts()

    def _renew_soon(self) -> None:
        if self.isVisible() and self.text.text():
            self._renewing.start()

    def _search(self) -> None:
        self._typing.stop()
        self._renewing.stop()
        if self.isVisible():
            query = self.query
            self._find(query, MOST_LISTED, partial(self._take, query), _KEY)

    def _find(self, query: SearchQuery, most: int | None, take: Callable[[SearchResults], object], key: str) -> None:
        session = self._session
        if (collection := session.collection) is None:
            return
        saved = session.saver.barrier()

        def find(progress: Progress) -> SearchResults:
            saved.result()
            return search_collection(collection, query, most, progress)

        session.tasks.run(find, take, key, "Searching")

    def _take(self, query: SearchQuery, results: SearchResults) -> None:
        is_same, self._searched = query == self._searched, query
        if not is_same or results.hits != self.results.hits:
            self.list.show_hits(results.hits, keep_place=is_same)
        self.results = results
        self.marks.set_query(None if query.is_empty else query)
        row = 0 if self._goes_to_first else self._row_after_replacing
        self._goes_to_first, self._row_after_replacing = False, None
        if row is not None and results.hits:
            self.list.go_to(row % len(results.hits))
        self._show_counts()

    def _show_counts(self) -> None:
        hits, current, is_fresh = self.results.hits, self.list.current, self._searched == self.query
        text = f"{counted(len(hits), 'hit')} on {counted(len({hit.entry for hit in hits}), 'page')}"
        text = f"The first {text}" if self.results.is_cut_short else text if hits else "Nothing found"
        if unreadable := len(self.results.unreadable):
            text += f"; {counted(unreadable, 'page')} cannot be read"
        self.count.setText(text if self._searched and not self._searched.is_empty else "")
        self.replace_one.setEnabled(is_fresh and current is not None and not current.match.runs_on)
        self.replace_all.setEnabled(is_fresh and any(hit not in self.list.unticked for hit in hits))

    def _go_on(self) -> None:
        if self._searched == self.query:
            self.list.go_by(-1 if QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            self._goes_to_first = True
            self._search()

    def _replace_current(self) -> None:
        session, hit, row = self._session, self.list.current, self.list.currentIndex().row()

        def replace_here() -> None:
            document = session.document
            if hit is None or document is None or document.entry != hit.entry or session.canvas.is_locked:
                return
            before, after = document.page, replace_matches(document.page, [hit.match], self.replacement.text())
            document.edit("Replace", after, by_person=False)
            # What was put in may be a hit itself, as when only an accent is mended.
            old, new = (len(list(self.query.matches(PageTranscript.of(each)))) for each in (before, after))
            self._row_after_replacing = row + 1 + new - old
            self._search()

        if hit is None:
            self._go_on()
        elif self.replace_one.isEnabled():
            self.marks.go_to(hit)
            session.pending.after(replace_here)

    def _replace_all(self) -> None:
        """The search is made again: there may be more hits than are listed, and newer ones."""
        confirm = partial(self._confirm, self.replacement.text(), set(self.list.unticked))
        self._find(self.query, None, confirm, "search to replace")

    def _confirm(self, replacement: str, unticked: set[SearchHit], results: SearchResults) -> None:
        hits = [hit for hit in results.hits if hit not in unticked]
        by_page, left = replaceable(hits), sum(hit.match.runs_on for hit in hits)
        remark = f"Left, as running on into the next line: {counted(left, 'hit')}." * bool(left)
        what = f"{counted(len(hits) - left, 'hit')} on {counted(len(by_page), 'page')}"
        question = f"Replace {what} with “{replacement}”?" if replacement else f"Delete {what}?"

        def change(entry: Entry, page: Page) -> Page:
            return replace_matches(page, by_page[entry], replacement)

        if not by_page:
            self._session.say(f"There is nothing to replace. {remark}")
        elif ask(self, f"{question} It can be undone.", "Replace"):
            self._session.bulk.apply(
                BulkEdit("Replace", "Replaced on", change, MILESTONE, remark=lambda: remark), by_page
            )


def _flat_button(icon: str, tip: str, run: Callable[[], object]) -> QToolButton:
    made = QToolButton(autoRaise=True)
    made.setIcon(theme.icon(icon))
    made.setToolTip(tooltip(tip))
    made.setAccessibleName(tip)
    made.clicked.connect(lambda: run())
    return made
