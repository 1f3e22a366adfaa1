"""What a person can say about the current word, by mouse or by key."""

from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QLineEdit,
    QTabBar,
)
from shiboken6 import isValid

from rastrum.facade.teaching import CutMarks
from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.word_queue import WordQueue
from rastrum_gui.widgets.actions import Action

_WANT_KEYS = (QAbstractButton, QAbstractItemView, QAbstractSlider, QComboBox, QLineEdit, QTabBar)
_NUDGE = 2  # pixels of the word's image by which a key moves a cut


class Marking(QObject):
    def __init__(self, session: Session, queue: WordQueue) -> None:
        super().__init__(session)
        self._session, self._queue = session, queue
        on_word = partial(Action, menu="Cuts", enabled=lambda: queue.current)
        on_place = partial(Action, menu="Cuts", enabled=lambda: queue.place is not None)
        self.accept = on_word(
            "Accept and go on",
            self._accept,
            ("Return", "Enter"),
            "mdi6.check",
            tip="The word's cuts are right as they are shown",
        )
        self.tags = [
            on_word(tag.capitalize(), partial(self._tag, tag), key, tip=tip, checked=partial(self._has_tag, tag))
            for tag, key, tip in (("easy", "E", "Tag the word as easy"), ("hard", "D", "Tag the word as hard"))
        ]
        self.clear = on_word("Clear the marks", lambda: queue.mark("Clear the marks", CutMarks()), "Del", "mdi6.eraser")
        self.all = [
            self.accept,
            on_word("Next word", lambda: queue.go_to(queue.index + 1), "Down"),
            on_word("Previous word", lambda: queue.go_to(queue.index - 1), "Up"),
            on_word("Next cut", partial(self._step, 1, False), "Right", starts_group=True),
            on_word("Previous cut", partial(self._step, -1, False), "Left"),
            on_word("Next proposal", partial(self._step, 1, True), "Ctrl+Right"),
            on_word("Previous proposal", partial(self._step, -1, True), "Ctrl+Left"),
            on_place("Cut here, or do not", lambda: self.toggle(queue.place), "Space", starts_group=True),
            on_place("Mark right", lambda: self.mark(queue.place, True), "R"),
            on_place("Mark wrong", lambda: self.mark(queue.place, False), "W"),
            on_place("Move the cut left", partial(self._nudge, -_NUDGE), "Shift+Left"),
            on_place("Move the cut right", partial(self._nudge, _NUDGE), "Shift+Right"),
            *self.tags,
            self.clear,
        ]
        self.tags[0].starts_group = True
        for signal in (queue.filled, queue.changed, queue.moved):
            signal.connect(self._refresh)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._lend_keys)

    def is_cut(self, place: float) -> bool:
        word = self._queue.current
        return word is not None and bool((np.abs(word.cuts - place) < 1).any())

    def toggle(self, place: float | None) -> None:
        if place is not None:
            self.mark(place, not self.is_cut(place))

    def mark(self, place: float | None, is_right: bool) -> None:
        if (word := self._queue.current) and place is not None:
            self._queue.mark(f"Mark a cut {'right' if is_right else 'wrong'}", word.marks.marking(place, is_right))
            self._queue.choose(place)

    def move(self, start: float, end: float) -> None:
        if word := self._queue.current:
            end = float(np.clip(end, 1, word.specimen.image.shape[1] - 1))
            self._queue.mark("Move a cut", word.marks.moving(start, end))
            self._queue.choose(end)

    def _nudge(self, step: float) -> None:
        if (place := self._queue.place) is not None and self.is_cut(place):
            self.move(place, place + step)

    def _step(self, direction: int, with_proposals: bool) -> None:
        queue = self._queue
        if word := queue.current:
            places = np.r_[word.cuts, word.marks.wrong, word.study.scored.places if with_proposals else []] * direction
            ahead = places if queue.place is None else places[places > queue.place * direction + 0.5]
            if len(ahead):
                queue.choose(float(ahead.min() * direction))

    def _accept(self) -> None:
        queue = self._queue
        if word := queue.current:
            queue.mark("Accept a word", word.marks.accepting(word.study.cuts))
            order = [*range(queue.index, len(queue.words)), *range(queue.index)]
            if waiting := [index for index in order if not queue.words[index].marks.complete]:
                queue.go_to(waiting[0])
            else:
                self._session.say("All these words are accepted. Go to the next page, or train under Networks.")

    def _has_tag(self, tag: str) -> bool:
        return self._queue.current is not None and self._queue.current.marks.tag == tag

    def _tag(self, tag: str) -> None:
        if word := self._queue.current:
            self._queue.mark("Tag a word", replace(word.marks, tag="" if self._has_tag(tag) else tag))

    def _refresh(self) -> None:
        for action in self.all:
            action.refresh()

    def _lend_keys(self) -> None:
        """Arrows, Space and Enter belong to a slider, a list or a button while it has the focus."""
        is_lent = isinstance(QApplication.focusWidget(), _WANT_KEYS)
        for action in self.all:
            if len(action.key_names[0]) > 1 and isValid(action.qaction):  # the focus also moves as the program ends
                action.qaction.setShortcuts([] if is_lent else action.shortcuts)
