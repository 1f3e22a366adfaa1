"""What people say about a page as a whole. It is kept in `Page.notes`, and corrects nothing on the page."""

import math
from dataclasses import replace
from datetime import UTC, datetime

from rastrum.page.edits.texts import storable
from rastrum.page.model import Page, ReviewState

SKIP, REMARK, TURN, EDITOR, EDITED_AT, ORIENTATION = "skip", "remark", "turn", "editor", "editedAt", "orientation"

_TURNS = {"0": 0, "90": 90, "180": 180, "270": 270}


def is_skipped(page: Page) -> bool:
    return bool(page.notes.get(SKIP))


def with_skip(page: Page, skipped: bool) -> Page:
    return _noted(page, {SKIP: "true" if skipped else ""})


def remark_on(page: Page) -> str:
    return page.notes.get(REMARK, "")


def with_remark(page: Page, text: str) -> Page:
    return _noted(page, {REMARK: "\n".join(map(storable, text.splitlines())).strip()})


def turn_of(page: Page) -> int | None:
    """Return the degrees by which a person has turned the scan clockwise. Coordinates stay those of the scan."""
    return _TURNS.get(page.notes.get(TURN, ""))


def turn_of_lines(page: Page) -> int:
    """Return the quarter turn after which most of the page's lines stand upright."""
    ways = (complex(*line.baseline[-1]) - complex(*line.baseline[0]) for line in page.lines if line.baseline)
    way = sum(ways, 0j)
    return round(-math.degrees(math.atan2(way.imag, way.real)) / 90) * 90 % 360


def was_read_another_way_up(page: Page) -> bool:
    return bool(page.lines) and turn_of_lines(page) != (turn_of(page) or 0)


def with_turn(page: Page, degrees: int) -> Page:
    return _noted(page, {TURN: str(degrees % 360)})


def may_be_upside_down(page: Page) -> bool:
    """Whether the line finder could not tell up from down, and nobody has said since."""
    return page.notes.get(ORIENTATION) == "unsure" and TURN not in page.notes and page.state != ReviewState.APPROVED


def editor_of(page: Page) -> str:
    """Return who changed the page last, if they had given a name."""
    return page.notes.get(EDITOR, "")


def edited_at(page: Page) -> datetime | None:
    try:
        return datetime.fromisoformat(page.notes.get(EDITED_AT, "")).astimezone()
    except (ValueError, OverflowError, OSError):
        return None


def signed(page: Page, editor: str) -> Page:
    """Return the page as changed by this person now. Without a name, it no longer counts as the last editor's."""
    editor = storable(editor).strip()
    return _noted(page, {EDITOR: editor, EDITED_AT: editor and f"{datetime.now(UTC):%Y-%m-%dT%H:%MZ}"})


def _noted(page: Page, changes: dict[str, str]) -> Page:
    """An empty value removes its note."""
    notes = {name: value for name, value in {**page.notes, **changes}.items() if value or name not in changes}
    return page if notes == page.notes else replace(page, notes=notes)
