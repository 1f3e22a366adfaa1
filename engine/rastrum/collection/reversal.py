"""Taking back a change that was made to many pages at once."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from rastrum.page import Line, Page, ReviewState
from rastrum.page.edits.settling import own_text, tidy_regions
from rastrum.page.edits.texts import with_text
from rastrum.page.edits.tree import swap
from rastrum.page.page_notes import EDITED_AT, EDITOR


@dataclass(frozen=True)
class Reversal:
    """Takes back a change of texts, notes, state or direction, and spares all that was done to the page since.

    It holds only what differs, each as (before, after), so one can be kept for every page of a collection.
    """

    lines: Mapping[str, tuple[Line, Line]]
    region_texts: Mapping[str, tuple[str, str]]
    notes: Mapping[str, tuple[str | None, str | None]]
    states: tuple[ReviewState, ReviewState]
    directions: tuple[bool, bool]

    @classmethod
    def between(cls, before: Page, after: Page) -> Self:
        now: dict[str, Any] = {each.id: each for each in (*after.lines, *after.regions)}
        lines = [(each, now[each.id]) for each in before.lines]
        regions = [(each, now[each.id]) for each in before.regions]
        notes = {name: (before.notes.get(name), after.notes.get(name)) for name in {*before.notes, *after.notes}}
        return cls(
            {old.id: (old, new) for old, new in lines if old.text != new.text},
            {old.id: (old.text, new.text) for old, new in regions if own_text(old) != own_text(new)},
            {name: pair for name, pair in notes.items() if pair[0] != pair[1] and name not in (EDITOR, EDITED_AT)},
            (before.state, after.state),
            (before.right_to_left, after.right_to_left),
        )

    def spared(self, page: Page) -> int:
        """Return how many of the texts were edited since, and so stay as they are."""
        now = {each.id: each.text for each in (*page.lines, *page.regions)}
        texts = {name: (before.text, after.text) for name, (before, after) in self.lines.items()}
        return sum(now.get(name) not in pair for name, pair in {**texts, **self.region_texts}.items())

    def apply(self, page: Page) -> Page:
        lines = [
            _undone(line, *self.lines[line.id])
            for line in page.lines
            if line.id in self.lines and line.text == self.lines[line.id][1].text
        ]
        page = tidy_regions(page, swap(page, lines)) if lines else page
        regions = tuple(
            replace(each, text=pair[0]) if (pair := self.region_texts.get(each.id)) and each.text == pair[1] else each
            for each in page.regions
        )
        back = {name: old for name, (old, new) in self.notes.items() if page.notes.get(name) == new}
        notes = {name: value for name, value in {**page.notes, **back}.items() if value is not None}
        state = self.states[0] if page.state == self.states[1] else page.state
        leftwards = self.directions[0] if page.right_to_left == self.directions[1] else page.right_to_left
        return replace(page, regions=regions, notes=notes, state=state, right_to_left=leftwards)


def _undone(line: Line, before: Line, after: Line) -> Line:
    """Tags and words go back exactly, unless they were worked on since; then they follow their letters."""
    followed = with_text(line, before.text)
    return replace(
        line,
        text=before.text,
        tags=before.tags if set(line.tags) == set(after.tags) else followed.tags,
        words=before.words if line.words == after.words else followed.words,
    )
