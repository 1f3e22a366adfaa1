"""The reading order. Once a person has set it, later edits and segmenting again leave it as it is."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from rastrum.page.edits.placing import refuses_lines
from rastrum.page.edits.settling import edit, tidy_regions
from rastrum.page.edits.tree import by_person, find, find_all, rewrite, swap
from rastrum.page.model import Line, Page, Region

Ordered = TypeVar("Ordered", bound=Line | Region)


@edit
def place_lines(page: Page, line_ids: Sequence[str], region_id: str, before: str | None = None) -> Page:
    """Put lines into a region in front of one of its lines, or at its end."""
    lines, region = find_all(page, line_ids, Line), find(page, region_id, Region)
    if region is None or not lines or (refuses_lines(region) and not set(lines) <= set(region.lines)):
        return page
    placed = _placed(region.lines, [each if each in region.lines else by_person(each) for each in lines], before)
    after = swap(rewrite(page, dict.fromkeys(line_ids, ())), [replace(region, lines=placed)])
    return _as_ordered(page, tidy_regions(page, after))


@edit
def place_regions(page: Page, region_ids: Sequence[str], before: str | None = None) -> Page:
    """Put regions in front of another, or at the end of the page."""
    return _as_ordered(page, replace(page, regions=_placed(page.regions, find_all(page, region_ids, Region), before)))


@edit
def order_lines(page: Page, line_ids: Sequence[str]) -> Page:
    """Make lines be read in this order. They stay in their regions, which are ordered by their first line named.

    The lines named follow each other from the place of the earliest of them; all others keep their order.
    """
    homes = {line.id: region.id for region in page.regions for line in region.lines}
    regions = [replace(region, lines=_gathered(region.lines, line_ids)) for region in page.regions]
    named = [homes[name] for name in line_ids if name in homes]
    return _as_ordered(page, replace(page, regions=_gathered(regions, named)))


def _placed(among: Sequence[Ordered], moved: Sequence[Ordered], before: str | None) -> tuple[Ordered, ...]:
    names = {each.id for each in moved}
    stop = next((index for index, each in enumerate(among) if each.id == before), len(among))
    ahead = [each for each in among[:stop] if each.id not in names]
    behind = [each for each in among[stop:] if each.id not in names]
    return (*ahead, *moved, *behind)


def _gathered(among: Sequence[Ordered], ids: Sequence[str]) -> tuple[Ordered, ...]:
    known = {each.id: each for each in among}
    moved = [known[name] for name in dict.fromkeys(ids) if name in known]
    return _placed(among, moved, next((each.id for each in among if each.id in ids), None))


def _as_ordered(before: Page, after: Page) -> Page:
    return before if after == before else replace(after, ordered_by_person=True)
