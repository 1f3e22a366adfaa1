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

from rastrum.training.cuts.marks import Marks
from rastrum_gui.actions import Action
from rastrum_gui.desk import Desk
from rastrum_gui.teach.cuts.book import WordBook

_WANT_KEYS = (QAbstractButton, QAbstractItemView, QAbstractSlider, QComboBox, QLineEdit, QTabBar)


class Marking(QObject):
    def __init__(self, desk: Desk, book: WordBook) -> None:
        super().__init__(desk)
        self._desk, self._book = desk, book
        on_word = partial(Action, menu="Cuts", enabled=lambda: book.current)
        on_place = partial(Action, menu="Cuts", enabled=lambda: book.place is not None)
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
        self.clear = on_word("Clear the marks", lambda: book.mark("Clear the marks", Marks()), "Del", "mdi6.eraser")
        self.all = [
            self.accept,
            on_word("Next word", lambda: book.turn_to(book.index + 1), "Down"),
            on_word("Previous word", lambda: book.turn_to(book.index - 1), "Up"),
            on_word("Next cut", partial(self._step, 1, False), "Right", starts_group=True),
            on_word("Previous cut", partial(self._step, -1, False), "Left"),
            on_word("Next proposal", partial(self._step, 1, True), "Ctrl+Right"),
            on_word("Previous proposal", partial(self._step, -1, True), "Ctrl+Left"),
            on_place("Cut here, or do not", lambda: self.toggle(book.place), "Space", starts_group=True),
            on_place("Mark right", lambda: self.judge(book.place, True), "R"),
            on_place("Mark wrong", lambda: self.judge(book.place, False), "W"),
            on_place("Move the cut left", partial(self._nudge, -2), "Shift+Left"),
            on_place("Move the cut right", partial(self._nudge, 2), "Shift+Right"),
            *self.tags,
            self.clear,
        ]
        self.tags[0].starts_group = True
        for signal in (book.filled, book.changed, book.turned):
            signal.connect(self._refresh)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._lend_keys)

    def is_cut(self, place: float) -> bool:
        leaf = self._book.current
        return leaf is not None and bool((np.abs(leaf.cuts - place) < 1).any())

    def toggle(self, place: float | None) -> None:
        if place is not None:
            self.judge(place, not self.is_cut(place))

    def judge(self, place: float | None, is_right: bool) -> None:
        if (leaf := self._book.current) and place is not None:
            self._book.mark(f"Mark a cut {'right' if is_right else 'wrong'}", leaf.marks.marking(place, is_right))
            self._book.choose(place)

    def move(self, start: float, end: float) -> None:
        if leaf := self._book.current:
            end = float(np.clip(end, 1, leaf.specimen.image.shape[1] - 1))
            self._book.mark("Move a cut", leaf.marks.moving(start, end))
            self._book.choose(end)

    def _nudge(self, step: float) -> None:
        if (place := self._book.place) is not None and self.is_cut(place):
            self.move(place, place + step)

    def _step(self, direction: int, with_proposals: bool) -> None:
        book = self._book
        if leaf := book.current:
            places = np.r_[leaf.cuts, leaf.marks.wrong, leaf.study.judged.places if with_proposals else []] * direction
            ahead = places if book.place is None else places[places > book.place * direction + 0.5]
            if len(ahead):
                book.choose(float(ahead.min() * direction))

    def _accept(self) -> None:
        book = self._book
        if leaf := book.current:
            book.mark("Accept a word", leaf.marks.accepting(leaf.study.cuts))
            order = [*range(book.index, len(book.leaves)), *range(book.index)]
            if waiting := [index for index in order if not book.leaves[index].marks.complete]:
                book.turn_to(waiting[0])
            else:
                self._desk.say("All these words are accepted. Go to the next page, or train under Networks.")

    def _has_tag(self, tag: str) -> bool:
        return self._book.current is not None and self._book.current.marks.tag == tag

    def _tag(self, tag: str) -> None:
        if leaf := self._book.current:
            self._book.mark("Tag a word", replace(leaf.marks, tag="" if self._has_tag(tag) else tag))

    def _refresh(self) -> None:
        for action in self.all:
            action.refresh()

    def _lend_keys(self) -> None:
        """Arrows, Space and Enter belong to a slider, a list or a button while it has the focus."""
        is_lent = isinstance(QApplication.focusWidget(), _WANT_KEYS)
        for action in self.all:
            if len(action.key_names[0]) > 1 and isValid(action.qaction):  # the focus also moves as the program ends
                action.qaction.setShortcuts([] if is_lent else action.shortcuts)
