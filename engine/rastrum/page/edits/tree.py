"""Finding and replacing the elements of a page."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from rastrum.page.model import PERSON, Element, Glyph, Line, Page, Region, Word, new_id
from rastrum.page.remembering import line_places

Kind = TypeVar("Kind", bound=Element)

_CHILDREN = {Page: "regions", Region: "lines", Line: "words", Word: "glyphs"}


def children(parent: Page | Element) -> tuple[Any, ...]:
    return () if isinstance(parent, Glyph) else getattr(parent, _CHILDREN[type(parent)])


def walk(parent: Page | Element) -> Iterator[Element]:
    """Yield everything inside, in reading order, parents first."""
    for child in children(parent):
        yield child
        yield from walk(child)


def find_all(page: Page, ids: Collection[str], kind: type[Kind]) -> list[Kind]:
    """Return the elements of one kind that have these ids, each kind in reading order."""
    wanted = set(ids)
    found: list[Element] = []
    for region in page.regions if wanted else ():
        if region.id in wanted or not line_places(region).keys().isdisjoint(wanted):
            found += [each for each in (region, *region.lines) if each.id in wanted]
            if len(found) == len(wanted):
                break
    if len(found) < len(wanted) and kind not in (Region, Line):
        holders = (line for line in page.lines if line.words)
        found += [each for line in holders for word in line.words for each in (word, *word.glyphs) if each.id in wanted]
    return [each for each in found if isinstance(each, kind)]


def find(page: Page, element_id: str, kind: type[Kind]) -> Kind | None:
    return next(iter(find_all(page, [element_id], kind)), None)


def parent_of(page: Page, element_id: str, kind: type[Kind]) -> Kind | None:
    """Return the element of this kind that holds another directly."""
    holders: Any = page.lines if kind is Line else page.words if kind is Word else page.regions
    if kind is Region:
        return next((each for each in holders if element_id in line_places(each)), None)
    return next((each for each in holders if any(child.id == element_id for child in children(each))), None)


def added(before: Page, after: Page, kind: type[Kind]) -> list[Kind]:
    """Return the elements of one kind that an edit made."""
    known = {each.id for each in walk(before)}
    return [each for each in walk(after) if isinstance(each, kind) and each.id not in known]


def by_person(element: Kind, **changes: Any) -> Kind:
    """Return the element as a person's work, which no method doubts or replaces."""
    return replace(element, made_by=PERSON, confidence=None, **changes)


def rewrite(page: Page, changes: Mapping[str, Sequence[Element]]) -> Page:
    """Put elements in the place of those with the given ids. To change a word or glyph is to change its line."""
    return _rewritten(page, changes, _holders(page, changes), mark=True)


def swap(page: Page, elements: Sequence[Element]) -> Page:
    """Put elements in the place of their namesakes, as an automatic step that marks nothing as a person's."""
    changes = {each.id: [each] for each in elements}
    return _rewritten(page, changes, _holders(page, changes), mark=False)


def excerpt(page: Page, ids: Collection[str]) -> Page:
    """Return the page with only these regions, lines and words' lines, and the few lines around them.

    Editing an excerpt costs the same on any page. `grafted` puts the result back.
    """
    wanted, regions = {*ids, *_holders(page, ids)}, []
    for region in (each for each in page.regions if each.id in wanted):
        places = [at for at, line in enumerate(region.lines) if line.id in wanted or region.id in ids]
        around = sorted({at + step for at in places for step in range(-3, 4)} & set(range(len(region.lines))))
        regions.append(replace(region, lines=tuple(region.lines[at] for at in around)))
    return replace(page, regions=tuple(regions))


def grafted(page: Page, part: Page) -> Page:
    """Return the page with the shapes of an excerpt, which must have gained and lost no region or line."""
    regions, lines = {each.id: each for each in part.regions}, {each.id: each for each in part.lines}

    def whole(region: Region) -> Region:
        return replace(regions[region.id], lines=tuple(lines.get(line.id, line) for line in region.lines))

    return replace(page, regions=tuple(whole(each) if each.id in regions else each for each in page.regions))


def with_unique_ids(page: Page) -> Page:
    """Rename every element whose id is empty or was used earlier on the page."""
    seen: set[str] = set()

    def renamed(parent: Any) -> Any:
        if isinstance(parent, Element):
            if not parent.id or parent.id in seen:
                parent = replace(parent, id=new_id(type(parent).__name__[0].lower()))
            seen.add(parent.id)
        return with_children(parent, [renamed(child) for child in children(parent)])

    return renamed(page)


def _holders(page: Page, ids: Collection[str]) -> set[str]:
    """Return the ids of all that lies around these elements, looking no deeper than it must."""
    ids = set(ids)
    holders, missing = set(), len(ids) - sum(region.id in ids for region in page.regions)
    for region in page.regions:
        if count := len(line_places(region).keys() & ids):
            holders.add(region.id)
            missing -= count
    for region in page.regions if missing > 0 else ():
        for line in region.lines:
            for word in line.words:
                if word.id in ids or any(glyph.id in ids for glyph in word.glyphs):
                    holders |= {region.id, line.id, word.id}
    return holders


def _rewritten(parent: Any, changes: Mapping[str, Sequence[Element]], holders: set[str], mark: bool) -> Any:
    inside: list[Element] = []
    for child in children(parent):
        if child.id in changes:
            inside += changes[child.id]
        else:
            inside.append(_rewritten(child, changes, holders, mark) if child.id in holders else child)
    result = with_children(parent, inside)
    return by_person(result) if mark and result is not parent and isinstance(result, Line | Word) else result


def with_children(parent: Any, inside: Sequence[Element]) -> Any:
    return parent if tuple(inside) == children(parent) else replace(parent, **{_CHILDREN[type(parent)]: tuple(inside)})
