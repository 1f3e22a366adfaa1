"""How a page's state follows what a person does, and when a page is ground truth."""

from collections.abc import Iterable
from dataclasses import replace

from rastrum.page.model import PERSON, Element, Line, Page, Region, ReviewState
from rastrum.page.remembering import remembered

LOCK_NOTE, LOCKED, UNLOCKED = "truth", "locked", "unlocked"

UNREVIEWED = "no one has reviewed Rastrum's own result"
PARTLY_CORRECTED = "it may be corrected only in part; if all on it is right, approve it or lock it as ground truth"


def as_corrected(before: Page, edited: Page) -> Page:
    """Return a page that a person has edited. An approval stays, and so does a state that the edit itself set."""
    if replace(edited, notes=before.notes) == before and is_locked(edited) != is_locked(before):
        return edited  # locking corrects nothing
    if edited.state == before.state and edited.state in (ReviewState.NEW, ReviewState.SEGMENTED):
        return replace(edited, state=ReviewState.CORRECTED)
    return edited


def without_approval(page: Page) -> Page:
    """Return the page in the state that its content shows. Other tools' elements may be a person's work."""
    makers = {each.made_by for each in (*page.regions, *page.lines)}
    if not makers:
        return replace(page, state=ReviewState.NEW)
    is_automatic = not makers & {PERSON, ""} and not page.rejected
    return replace(page, state=ReviewState.SEGMENTED if is_automatic else ReviewState.CORRECTED)


def is_imported(page: Page) -> bool:
    """Whether it is another tool's work, perhaps corrected here, with nothing in it that a method of ours found."""
    makers = set().union(*map(_makers_of_lines, page.regions))
    return makers - {PERSON} == {""} if makers else _is_imported(page.regions)


def is_locked_by_person(page: Page) -> bool:
    return page.notes.get(LOCK_NOTE) == LOCKED


def is_locked(page: Page) -> bool:
    """Whether no method may change it. An imported page is locked until a person says otherwise."""
    return is_locked_by_person(page) or (page.notes.get(LOCK_NOTE) != UNLOCKED and is_imported(page))


def protects_words(page: Page, lines: Iterable[Line]) -> bool:
    """Whether the lock forbids finding these lines' words and glyphs. An imported page may gain those that it lacks."""
    has_own = any(word.made_by == "" for line in lines for word in line.words)
    return is_locked_by_person(page) or (is_locked(page) and has_own)


def with_lock(page: Page, locked: bool) -> Page:
    """Return the page locked as ground truth, or open to the methods again."""
    notes = {name: value for name, value in page.notes.items() if name != LOCK_NOTE}
    if locked or is_imported(page):
        notes[LOCK_NOTE] = LOCKED if locked else UNLOCKED
    return replace(page, notes=notes)


def is_vouched_for(page: Page) -> bool:
    """Whether a person has said that all on it is right, whoever made it."""
    return page.state is ReviewState.APPROVED or is_locked_by_person(page)


def why_not_truth(page: Page, elements: Iterable[Element]) -> str:
    """Return why these elements of the page cannot be taken as whole and right; nothing if they can."""
    elements = list(elements)
    if is_vouched_for(page) or _is_imported(elements):
        return ""
    is_touched = page.state is ReviewState.CORRECTED or any(each.made_by in ("", PERSON) for each in elements)
    return PARTLY_CORRECTED if is_touched else UNREVIEWED


def describe_standing(page: Page) -> str:
    """Return what a page is, and whether its lines are ground truth."""
    state = "imported" if is_imported(page) and page.state is ReviewState.SEGMENTED else page.state
    lack = why_not_truth(page, page.lines or page.regions) if page.regions or is_vouched_for(page) else "it is empty"
    return ", ".join(
        filter(None, [state, "locked" * is_locked(page), f"not ground truth: {lack}" if lack else "ground truth"])
    )


@remembered
def _makers_of_lines(region: Region) -> set[str]:
    return {line.made_by for line in region.lines}


def _is_imported(elements: Iterable[Element]) -> bool:
    return {each.made_by for each in elements} - {PERSON} == {""}
