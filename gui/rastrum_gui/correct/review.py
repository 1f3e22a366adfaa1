"""Going from one doubtful line or gap to the next."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QWidget

from rastrum.page import Doubt, ReviewState, edits
from rastrum.page.review import Place, doubtful_places, is_doubtful, next_place
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ElidedLabel, counted


class Review:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._last: Place | None = None  # to go on from, once it has been deleted
        action = partial(editor.action, menu="Review")
        self.next = action("Next place to check", self._go_on, "N", "mdi6.chevron-down", tip="A doubtful line or gap")
        self.previous = action("Previous place to check", partial(self._go_on, True), "Shift+N", "mdi6.chevron-up")
        self.accept = action(
            "Accept",
            self._accept,
            "A",
            "mdi6.check",
            tip="The line is right, or a line belongs in the gap. Goes on to the next place",
            enabled=lambda: editor.chosen.lines or editor.document.doubt,
        )
        self.all = [self.next, self.previous, self.accept]
        editor.session.selection_changed.connect(self._note_place)
        editor.session.document_changed.connect(self._start_anew)

    def _start_anew(self) -> None:
        self._last = None

    def _note_place(self) -> None:
        if self._editor.can_edit:
            self._last = self._editor.document.doubt or self._editor.chosen.line or self._last

    def _go_on(self, backwards: bool = False) -> None:
        editor, canvas = self._editor, self._editor.session.canvas
        place = next_place(editor.page, self._last, backwards)
        if place is None:
            editor.session.say("Nothing is in doubt on this page. Ctrl+Enter approves it and opens the next.")
            return
        canvas.set_display(shown=canvas.display.shown | {"doubts"})
        if isinstance(place, Doubt):
            editor.document.select([], place)
            canvas.reveal(place.baseline, close_up=True)
            editor.session.say("Is a line missing here? A adds it, Del says no, N goes on.")
        else:
            editor.show(place, close_up=True)
            editor.session.say("Is this line right? A says yes and Del deletes it; or mend it, and N goes on.")

    def _accept(self) -> None:
        editor, gap, lines = self._editor, self._editor.document.doubt, self._editor.chosen.lines
        was_in_doubt = gap or any(map(is_doubtful, lines))
        if gap:
            editor.apply("Add the missing line", edits.accept_doubt(editor.page, gap))
        else:
            editor.apply("Accept", edits.confirm_lines(editor.page, ids_of(lines)))
        if was_in_doubt:
            self._go_on()
        else:
            editor.session.say(f"Accepted {counted(len(lines), 'line')}, which segmenting again will leave alone.")


class ReviewPanel(QWidget):
    """Counts the places, or asks about the one that is chosen."""

    def __init__(self, editor: Editor, review: Review, delete: Action) -> None:
        super().__init__()
        self._editor = editor
        self.label = ElidedLabel()
        self._answers = [flat_button(review.accept), flat_button(delete)]
        steps = [flat_button(review.previous), flat_button(review.next)]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.label, 1)
        for button in (*self._answers, *steps):
            layout.addWidget(button)
        self._places: list[Place] = []
        editor.session.page_changed.connect(self._follow_page)
        editor.session.selection_changed.connect(self._show)
        self._follow_page()

    def _follow_page(self) -> None:
        document = self._editor.session.document
        self._places = doubtful_places(document.page) if document else []
        self._show()

    def _show(self) -> None:
        document, places = self._editor.session.document, self._places
        here = (document.doubt or self._editor.chosen.line) if document else None
        if here is not None and here in places:
            question = "A line here?" if isinstance(here, Doubt) else "Is it right?"
            text = f"{places.index(here) + 1} of {len(places)}: {question}"
        else:
            gaps = sum(isinstance(place, Doubt) for place in places)
            counts = {"line": len(places) - gaps, "gap": gaps}
            text = " and ".join(counted(count, kind) for kind, count in counts.items() if count)
        is_approved = document is not None and document.page.state is ReviewState.APPROVED
        self.label.set_text(text or ("The page is approved" if is_approved else "Nothing is in doubt"), muted=not text)
        for button in self._answers:
            button.setVisible(here in places)
