"""Edits that apply to regions, lines, words and glyphs alike."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from rastrum.page.edits.directions import usual_direction
from rastrum.page.edits.placing import is_in_a_grid
from rastrum.page.edits.rejections import rejecting
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import spine, stored
from rastrum.page.edits.texts import attached, joined, spelled, storable, with_text
from rastrum.page.edits.tree import by_person, children, find, find_all, parent_of, rewrite, with_children
from rastrum.page.finishing import pixel_baseline
from rastrum.page.geometry import as_array, as_points
from rastrum.page.model import PERSON, Element, Glyph, Line, Page, Region, Word


@edit
def delete(page: Page, ids: Collection[str]) -> Page:
    """Remove elements with all that is inside them. Segmenting again does not bring them back.

    A table's cell is only emptied.
    """
    chosen = find_all(page, ids, Element)
    gone = [part for each in chosen for part in (each.lines if isinstance(each, Region) and each.cell else [each])]
    after = rewrite(page, dict.fromkeys((each.id for each in gone), ()))
    after = rejecting(after, [each for each in gone if isinstance(each, Region)])
    thinned = find_all(after, [line.id for line in page.lines if any(word.id in ids for word in line.words)], Line)
    after = rewrite(after, {line.id: [attached(line, usual_direction(after, line.id))] for line in thinned})
    left = {line.id for line in after.lines}
    rejected = [pixel_baseline(spine(line), page.width, page.height) for line in page.lines if line.id not in left]
    return replace(after, rejected=(*page.rejected, *rejected))


@edit
def move(page: Page, ids: Collection[str], across: float, down: float) -> Page:
    """Shift elements as far as the page's edges allow. Lines and words take their parts along; regions do not."""
    chosen = [each for each in find_all(page, ids, Element) if not is_in_a_grid(page, each)]
    points = as_array([point for each in chosen for point in (*each.outline, *getattr(each, "baseline", ()))])
    if not len(points):
        return page
    least = (-points.min(axis=0)).clip(max=0)
    most = ((page.width - 1, page.height - 1) - points.max(axis=0)).clip(min=0)
    step = as_array((across, down))[0].clip(least, most).round()
    if not step.any():
        return page

    def shifted(element: Any) -> Any:
        element = replace(element, outline=as_points(as_array(element.outline) + step))
        if isinstance(element, Line):
            element = replace(element, baseline=as_points(as_array(element.baseline) + step))
        return element if isinstance(element, Region) else with_children(element, [*map(shifted, children(element))])

    page = rewrite(page, {each.id: [by_person(shifted(each))] for each in chosen if not isinstance(each, Region)})
    regions = find_all(page, [each.id for each in chosen], Region)
    page = rejecting(page, [each for each in regions if not (each.lines or each.cell)])  # the method had it elsewhere
    return rewrite(page, {each.id: [by_person(shifted(each))] for each in regions})


@edit
def set_outline(page: Page, element_id: str, outline: ArrayLike) -> Page:
    """Give an element an outline that a person shaped. That of a line stops following its baseline."""
    element = find(page, element_id, Element)
    if element is None or len(as_array(outline)) < 3 or as_points(outline) == element.outline:
        return page
    if is_in_a_grid(page, element):
        return page
    if isinstance(element, Region) and not (element.lines or element.cell):
        page = rejecting(page, [element])
    shaped = by_person(element, outline=stored(outline, page))
    return rewrite(page, {element_id: [replace(shaped, outline_shaped=True) if isinstance(shaped, Line) else shaped]})


@edit
def set_kind(page: Page, ids: Collection[str], kind: str) -> Page:
    """Set the type of lines and regions, such as "heading" or "marginalia"; an empty one removes it."""
    kind = storable(kind)
    lines = [line for line in find_all(page, ids, Line) if line.kind != kind]
    page = rewrite(page, {line.id: [by_person(line, kind=kind)] for line in lines})
    return _with_own_kinds(page, [replace(region, kind=kind) for region in find_all(page, ids, Region)])


@edit
def confirm_kinds(page: Page, ids: Collection[str]) -> Page:
    """Mark the types of regions as right: they are doubted no more, and segmenting again keeps them."""
    return _with_own_kinds(page, find_all(page, ids, Region))


def _with_own_kinds(page: Page, regions: Collection[Region]) -> Page:
    return rewrite(page, {each.id: [replace(each, kind_by=PERSON, kind_confidence=None)] for each in regions})


@edit
def set_direction(page: Page, ids: Collection[str], right_to_left: bool) -> Page:
    """Say which way lines and regions are read; with no ids, the page."""
    if not ids:
        return replace(page, right_to_left=right_to_left)
    for kind in (Line, Region):
        chosen: list[Any] = find_all(page, ids, kind)
        page = rewrite(page, {each.id: [by_person(each, right_to_left=right_to_left)] for each in chosen})
    return page


@edit
def set_text(page: Page, element_id: str, text: str) -> Page:
    """Set the transcription of a line, word or glyph. The levels above and below it are kept in step."""
    element, text = find(page, element_id, Element), storable(text)
    if element is None or isinstance(element, Region) or element.text == text:
        return page
    if isinstance(element, Line):
        return rewrite(page, {element_id: [by_person(with_text(element, text, usual_direction(page, element_id)))]})
    if isinstance(element, Word):
        return _with_word(page, element, spelled(element, text))
    word = parent_of(page, element_id, Word)
    assert word is not None and isinstance(element, Glyph)
    glyphs = tuple(by_person(each, text=text) if each is element else each for each in word.glyphs)
    spells_it = word.text == joined((each.text for each in word.glyphs), "")
    whole = joined((each.text for each in glyphs), "") if spells_it else word.text
    return _with_word(page, word, replace(word, text=whole, glyphs=glyphs))


def _with_word(page: Page, old: Word, new: Word) -> Page:
    """The line's text follows its words only while it says no more than they do."""
    line = parent_of(page, old.id, Line)
    assert line is not None
    words = tuple(by_person(new) if each is old else each for each in line.words)
    follows = line.text.split() == joined(each.text for each in line.words).split()
    text = joined(each.text for each in words) if follows else line.text
    return rewrite(page, {line.id: [by_person(with_text(line, text), words=words)]})
