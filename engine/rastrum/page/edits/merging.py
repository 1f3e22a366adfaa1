"""Taking a method's fresh result into a page that already holds work."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import shapely

from rastrum.page.edits import rejections
from rastrum.page.edits.directions import usual_direction
from rastrum.page.edits.matching import Match, match_lines, share_near
from rastrum.page.edits.merging_regions import assemble, staying_regions
from rastrum.page.edits.placing import is_automatic, with_line
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.edits.shapes import line_spacing, spine
from rastrum.page.edits.sharing import along_the_writing, gathered, share_out, shared_direction
from rastrum.page.edits.texts import holds_text
from rastrum.page.edits.tree import find, swap, with_unique_ids
from rastrum.page.geometry import length
from rastrum.page.model import PERSON, Doubt, Line, Page, Region, ReviewState, Word, new_id
from rastrum.page.template_notes import TEMPLATE

COVERED = 0.7  # the share of a line that its successors must run along before they inherit its text
REJECTED = 0.6  # the share of a fresh line that must lie on deleted ones for it to be left out

END_TO_END = 1.15  # lines whose lengths sum to more than this many times their span lie side by side


def merge_fresh(page: Page, fresh: Page, *, keep_others: bool = False) -> Page:
    """Return `page` with the lines and regions of `fresh`, apart from all that must outlive a method.

    What a person made, changed, deleted or ordered stays so, and an approved page keeps all it has. A line that holds
    a transcription, or that another tool made, gives way only to matching lines, which inherit its id, type and text;
    with `keep_others`, other tools' lines never do. Their regions, types and tables always stay, with their order.
    """
    if not (page.regions or page.rejected or page.source or rejections.NOTE in page.notes):
        return replace(fresh, notes={**page.notes, **fresh.notes})
    spacing = line_spacing(fresh.lines or page.lines)
    if page.state is ReviewState.APPROVED:
        return page
    fresh = with_unique_ids(fresh)
    page = replace(page, right_to_left=page.right_to_left or fresh.right_to_left)
    plan = _plan(page, page.lines, fresh.lines, spacing, keep_others)
    merged = assemble(page, fresh, plan.in_place_of_old, plan.in_place_of_fresh, plan.new, spacing)
    taken = [*(spine(line) for line in merged.lines), *page.rejected]
    return replace(
        with_unique_ids(merged),
        doubts=_open_doubts(fresh.doubts, taken, spacing),
        state=ReviewState.SEGMENTED if page.state is ReviewState.NEW else page.state,
        notes=_notes(page, fresh, merged),
    )


def _notes(page: Page, fresh: Page, merged: Page) -> dict[str, str]:
    """How a template fitted is said anew by each result, and not at all of a table that is a person's."""
    notes = {name: text for name, text in page.notes.items() if name != TEMPLATE} | dict(fresh.notes)
    is_settled = not all(map(is_automatic, merged.tables))
    return {name: text for name, text in notes.items() if not (name == TEMPLATE and is_settled)}


def merge_into_region(page: Page, region_id: str, fresh: Sequence[Line]) -> Page:
    """Return the page with fresh lines in one region, by the rules of `merge_fresh`. Nothing else changes."""
    region = find(page, region_id, Region)
    if region is None:
        return page
    spacing = line_spacing(fresh or region.lines)
    elsewhere = [spine(line) for other in page.regions if other is not region for line in other.lines]
    fresh = [replace(line, id=new_id("l")) for line in fresh if share_near(spine(line), elsewhere, spacing) < 0.5]
    plan = _plan(page, region.lines, fresh, spacing, keep_others=False)
    redone = replace(region, lines=plan.successors_of(region))
    if page.ordered_by_person or not is_automatic(region):
        arrivals = plan.new
    else:
        in_order = {line.id: line for each in fresh for line in plan.in_place_of_fresh[each.id]}
        arrivals = [line for line in redone.lines if line.id not in in_order]
        redone = replace(redone, lines=tuple(in_order.values()))
    for line in arrivals:
        redone = with_line(redone, line, spacing, page.right_to_left)
    if redone == region:
        return page
    merged = tidy_regions(page, swap(page, [redone]))
    taken = [spine(line) for line in redone.lines]
    state = ReviewState.CORRECTED if page.state is ReviewState.APPROVED else page.state
    return replace(with_unique_ids(merged), doubts=_open_doubts(page.doubts, taken, spacing), state=state)


@dataclass
class _Plan:
    """The lines of the result, by the id of the old and of the fresh line whose place they may take."""

    in_place_of_old: dict[str, Sequence[Line]] = field(default_factory=dict)
    in_place_of_fresh: dict[str, Sequence[Line]] = field(default_factory=dict)
    new: list[Line] = field(default_factory=list)

    def successors_of(self, region: Region) -> tuple[Line, ...]:
        return tuple(each for line in region.lines for each in self.in_place_of_old[line.id])


def _plan(page: Page, old: Sequence[Line], fresh: Sequence[Line], spacing: float, keep_others: bool) -> _Plan:
    staying = staying_regions(page)
    homes = {line.id: region.id for region in page.regions if region.id in staying for line in region.lines}
    plan = _Plan()
    for match in match_lines(old, fresh, spacing):
        plan.in_place_of_old |= dict.fromkeys((line.id for line in match.old), ())
        plan.in_place_of_fresh |= dict.fromkeys((line.id for line in match.new), ())
        if not match.old:
            lines = [_renamed(each) for each in match.new if share_near(spine(each), page.rejected, spacing) < REJECTED]
            plan.new += lines
        elif (
            any(line.made_by == PERSON or (keep_others and not line.made_by) for line in match.old)
            or len({homes.get(line.id) for line in match.old}) > 1
            or not _may_give_way(match, spacing)
            or _revives(match, page, spacing)
        ):
            lines = [line for line in match.old if match.new or _is_precious(line)]
            plan.in_place_of_old |= {line.id: [line] for line in lines}
        else:
            lines = plan.in_place_of_old[match.old[0].id] = _heirs(match, usual_direction(page, match.old[0].id))
        if len(match.new) == len(lines) > 1 and not any(line in match.old for line in lines):
            by_baseline = {line.baseline: line for line in lines}
            if len(by_baseline) == len(lines):
                plan.in_place_of_fresh |= {each.id: [by_baseline[each.baseline]] for each in match.new}
                continue
        if match.new:
            plan.in_place_of_fresh[match.new[0].id] = lines
    return plan


def _is_precious(line: Line) -> bool:
    return not is_automatic(line) or bool(line.kind or line.note or line.tags) or holds_text(line)


def _may_give_way(match: Match, spacing: float) -> bool:
    """Precious lines give way only where it is plain which lines follow from them."""
    if not match.new:
        return False
    precious = [line for line in match.old if _is_precious(line)]
    if not precious:
        return True
    if min(len(match.old), len(match.new)) > 1 or not (_end_to_end(match.old) and _end_to_end(match.new)):
        return False
    baselines = [spine(line) for line in match.new]
    return all(share_near(spine(line), baselines, 2 * spacing) >= COVERED for line in precious)


def _end_to_end(lines: Sequence[Line]) -> bool:
    reach = shapely.minimum_bounding_radius(
        shapely.multipoints([end for line in lines for end in spine(line)[[0, -1]]])
    )
    return len(lines) == 1 or sum(length(spine(line)[[0, -1]]) for line in lines) <= END_TO_END * 2 * reach


def _revives(match: Match, page: Page, spacing: float) -> bool:
    """Say whether the fresh lines run on over one that a person deleted."""
    old, new = [spine(line) for line in match.old], [spine(line) for line in match.new]
    return any(
        share_near(each, new, spacing) > REJECTED > share_near(each, old, spacing) for each in page.rejected if each
    )


def _heirs(match: Match, usually: bool) -> list[Line]:
    """Return the fresh lines with the ids, type, direction, text, tags, notes and words of the old."""
    leftwards = shared_direction(match.old, match.old[0], usually)
    old = along_the_writing(match.old, match.old[0], leftwards)
    new = [_renamed(line) for line in along_the_writing(match.new, match.old[0], leftwards)]
    if len(new) == 1:
        heirs = [gathered(replace(new[0], right_to_left=old[0].right_to_left), old, leftwards)]
    else:
        heirs = share_out(gathered(old[0], old, leftwards), new, leftwards, usually)
    kind = next((line.kind for line in old if line.kind), "")
    names = [line.id for line in sorted(old, key=lambda line: -length(spine(line)))]
    longest_first = sorted(new, key=lambda line: -length(spine(line)))
    ids = {line.id: name for line, name in zip(longest_first, names, strict=False)}
    return [
        replace(heir, id=ids.get(own.id, own.id), kind=kind, words=_better_words(heir.words, own.words))
        for heir, own in zip(heirs, new, strict=True)
    ]


def _better_words(old: tuple[Word, ...], fresh: tuple[Word, ...]) -> tuple[Word, ...]:
    parts = [each for word in old for each in (word, *word.glyphs)]
    precious = any(each.text or each.made_by in ("", PERSON) for each in parts)
    return old if precious or not fresh else fresh


def _renamed(line: Line) -> Line:
    """A method's ids count from 1, and the file may use them already for something that the model leaves out."""
    name = new_id("l")
    words = tuple(
        replace(
            word,
            id=f"{name}w{number}",
            glyphs=tuple(replace(each, id=f"{name}w{number}g{at}") for at, each in enumerate(word.glyphs, 1)),
        )
        for number, word in enumerate(line.words, 1)
    )
    return replace(line, id=name, words=words)


def _open_doubts(doubts: Sequence[Doubt], taken: Sequence, spacing: float) -> tuple[Doubt, ...]:
    return tuple(doubt for doubt in doubts if share_near(doubt.baseline, taken, spacing) < 0.5)
