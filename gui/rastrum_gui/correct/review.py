"""Going from one doubtful line, gap, type or separator to the next."""

from collections import Counter
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QWidget

from rastrum.facade.browsing import edits, is_doubtful, places_in_doubt
from rastrum.facade.correcting import COLUMNS, Place, SeparatorPlace, doubtful_places, has_doubtful_kind, next_place
from rastrum.page import Doubt, Line, Region, ReviewState
from rastrum_gui.canvas.kind_colours import kind_title
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.tables.commands import TableCommands
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import ElidedLabel, counted


class Review:
    def __init__(self, editor: Editor, tables: TableCommands) -> None:
        self._editor, self._tables = editor, tables
        self.choice = tables.choice
        self._last: Place | None = None  # to go on from, once it has been deleted
        self._asked: object = None  # the selection and the separator that the round has led to
        action = partial(editor.action, menu="Review")
        self.next = action(
            "Next place to check", self.go_on, "N", "mdi6.chevron-down", tip="A doubtful line, gap, type or separator"
        )
        self.previous = action("Previous place to check", partial(self.go_on, True), "Shift+N", "mdi6.chevron-up")
        self.accept = action(
            "Accept",
            self._accept,
            "A",
            "mdi6.check",
            tip="The line, type or separator is right, or a line belongs in the gap. Goes on to the next place",
            enabled=lambda: (
                editor.chosen.lines or editor.document.doubt or _doubtful_regions(editor) or self.choice.separator
            ),
        )
        self.all = [self.next, self.previous, self.accept]
        editor.session.selection_changed.connect(self._note_place)
        self.choice.changed.connect(self._note_separator)
        editor.session.document_changed.connect(self._start_anew)

    @property
    def is_asking(self) -> bool:
        """Whether the round has led to what is selected, so that an answer goes on to the next place."""
        return self._asked == (self._editor.document.selection, self.choice.separator)

    @property
    def place(self) -> Place | None:
        chosen = self._editor.chosen
        return self.choice.separator or self._editor.document.doubt or chosen.line or next(iter(chosen.regions), None)

    def delete_separator(self, place: SeparatorPlace) -> None:
        was_asking = self.is_asking
        self._tables.delete_separator(place)
        self._last = place._replace(number=place.number - 1)  # the next one has taken its number
        if was_asking:
            self.go_on()

    def _start_anew(self) -> None:
        self._last = None

    def _note_place(self) -> None:
        self._asked = None
        if self._editor.can_edit:
            self._last = self.place or self._last

    def _note_separator(self) -> None:
        self._last = self.choice.separator or self._last

    def go_on(self, backwards: bool = False) -> None:
        editor, canvas = self._editor, self._editor.session.canvas
        place = next_place(editor.page, self._last, backwards)
        if place is None:
            editor.session.say("Nothing is in doubt on this page. Ctrl+Enter approves it and opens the next.")
            return
        canvas.set_display(shown=canvas.display.shown | {"doubts"})
        if isinstance(place, SeparatorPlace):
            self.choice.choose_separator(place)
            if separator := self.choice.separator_at(place):
                canvas.reveal(separator.points)
            editor.session.say(f"Does a {_part(place)} begin here? A says yes, Del says no; with G you can drag it.")
        elif isinstance(place, Doubt):
            editor.document.select([], place)
            canvas.reveal(place.baseline, close_up=True)
            editor.session.say("Is a line missing here? A adds it, Del says no, N goes on.")
        elif isinstance(place, Region):
            canvas.set_display(shown=canvas.display.shown | {"regions"})
            editor.show(place, close_up=True)
            editor.session.say(f"Is “{kind_title(place.kind)}” its type? A says yes, Shift+T sets another, N goes on.")
        else:
            editor.show(place, close_up=True)
            editor.session.say("Is this line right? A says yes and Del deletes it; or mend it, and N goes on.")
        self._asked = editor.document.selection, self.choice.separator

    def _accept(self) -> None:
        editor, gap, lines = self._editor, self._editor.document.doubt, self._editor.chosen.lines
        regions, separator = _doubtful_regions(editor), self.choice.separator
        was_in_doubt = gap or regions or separator or any(map(is_doubtful, lines))
        if separator:
            self._tables.accept_separator(separator)
        elif gap:
            editor.apply("Add the missing line", edits.accept_doubt(editor.page, gap))
        else:
            editor.apply(
                "Accept", edits.confirm_kinds(edits.confirm_lines(editor.page, ids_of(lines)), ids_of(regions))
            )
        if was_in_doubt:
            self.go_on()
        else:
            editor.session.say(f"Accepted {counted(len(lines), 'line')}, which segmenting again will leave alone.")


def _doubtful_regions(editor: Editor) -> list[Region]:
    return list(filter(has_doubtful_kind, editor.chosen.regions))


def _part(place: SeparatorPlace) -> str:
    return "column" if place.axis == COLUMNS else "row"


class ReviewPanel(QWidget):
    """Counts the places, or asks about the one that is chosen."""

    def __init__(self, editor: Editor, review: Review, delete: Action) -> None:
        super().__init__()
        self._editor, self._review = editor, review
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
        review.choice.changed.connect(self._show)
        self._follow_page()

    def _follow_page(self) -> None:
        document = self._editor.session.document
        self._places = places_in_doubt(document.page) if document else []
        self._show()

    def _show(self) -> None:
        document, places = self._editor.session.document, self._places
        here = self._review.place if document else None
        if document and here is not None and here in places:
            question = {Doubt: "A line here?", Region: "Is the type right?"}.get(type(here), "Is it right?")
            question = f"A {_part(here)} here?" if isinstance(here, SeparatorPlace) else question
            text = f"{doubtful_places(document.page).index(here) + 1} of {len(places)}: {question}"
        else:
            sorts = {"line": Line, "gap": Doubt, "type": Region, "separator": SeparatorPlace}
            counts = Counter(map(type, places))
            text = ", ".join(counted(counts[sort], name) for name, sort in sorts.items() if counts[sort])
            text = " and ".join(text.rsplit(", ", 1))
        is_approved = document is not None and document.page.state is ReviewState.APPROVED
        self.label.set_text(text or ("The page is approved" if is_approved else "Nothing is in doubt"), muted=not text)
        for button in self._answers:
            button.setVisible(here is not None and here in places)
