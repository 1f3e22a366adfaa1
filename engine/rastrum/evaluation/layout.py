"""Layout measures: regions, their types, the flow of the main text, pictures, and a table's rows and columns.

A region is judged by the lines that it holds and not by its outline, on which no two people agree.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from scipy.spatial import KDTree

from rastrum.evaluation.baselines import REACH, Baselines, with_baselines
from rastrum.evaluation.matching import f1_of
from rastrum.page import Page, Region
from rastrum.page.geometry import as_array
from rastrum.page.zones import Zone, zone_of

SAME_REGION = 0.8  # the share of each other's lines that two regions must hold
SAME_ROW = 0.9
SAME_PICTURE = 0.5  # overlap over union of the boxes

TEXT_ROLES = ("main", "margin", "number", "running")
PICTURE_ROLES = ("stamp", "picture", "initial")

_ROLES = {
    Zone.MAIN: "main",
    Zone.MARGIN: "margin",
    Zone.NUMBER: "number",
    Zone.RUNNING_TITLE: "running",
    Zone.QUIRE_MARK: "running",
    Zone.STAMP: "stamp",
    Zone.PICTURE: "picture",
    Zone.INITIAL: "initial",
    Zone.TABLE: "table",
    Zone.ARTEFACT: "other",
}
_OTHER_ZONES = ("damagezone", "customzone", "musiczone")
_NO_TYPE = "text"  # what some tools call every region that nobody gave a type


@dataclass(frozen=True)
class Tally:
    right: int = 0
    true: int = 0
    found: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.right + other.right, self.true + other.true, self.found + other.found)

    @property
    def f1(self) -> float:
        return f1_of(self.right, self.true, self.found)


@dataclass(frozen=True)
class _Placed:
    """A true line. Regions are counted by their place on their page."""

    region: int
    holder: int | None  # the found region
    partner: int | None  # the found line that runs past its middle


def count_layout(truth: Page, found: Page, true_baselines: Baselines | None = None) -> dict[str, Tally]:
    """Return what this truth can tell.

    With cells: "rows" and "columns". Else, if every region with lines has a known type: "regions", each of
    `TEXT_ROLES`, "flow", "pictures", and "false_tables", whose `right` is 1 where a table was found and none is.
    Pass `true_baselines` to spare measuring them again for each result.
    """
    has_cells = any(region.cell for region in truth.regions)
    written = [region for region in truth.regions if with_baselines(region.lines)]
    if not written or not (has_cells or all(map(role_of, written))):
        return {}
    lines = _place_lines(true_baselines or Baselines.of(truth), found)
    if has_cells:
        return {way: _count_grid(way, truth, found, lines) for way in ("rows", "columns")}

    true_roles = [role_of(region) for region in truth.regions]
    found_roles = {index: role_of(region) or "main" for index, region in enumerate(found.regions)}
    lines = [line for line in lines if true_roles[line.region] in TEXT_ROLES]
    counts = {"regions": _count_groups([(line.region, line.holder) for line in lines], SAME_REGION)}
    roles = [(true_roles[line.region], "" if line.holder is None else found_roles[line.holder]) for line in lines]
    true, given = Counter(role for role, _ in roles), Counter(role for _, role in roles)
    counts |= {role: Tally(roles.count((role, role)), true[role], given[role]) for role in TEXT_ROLES}
    counts["flow"] = _count_flow(line.partner for line in lines if true_roles[line.region] == "main")
    counts["pictures"] = _count_pictures(truth, found)
    if not _has_table(truth):
        counts["false_tables"] = Tally(int(_has_table(found)), 1, 1)
    return counts


def pool(pages: Iterable[Mapping[str, Tally]]) -> dict[str, Tally]:
    """Return the counts of several pages, added up."""
    total: dict[str, Tally] = {}
    for counts in pages:
        for name, tally in counts.items():
            total[name] = total.get(name, Tally()) + tally
    return total


def layout_scores(counts: Mapping[str, Tally]) -> dict[str, float]:
    """Return the F1 of each count that the truth has any of, "types" as the roles' mean, and false tables as such."""
    scores = {name: tally.f1 for name, tally in counts.items() if tally.true}
    if "main" in scores:
        scores["types"] = float(np.mean([scores[role] for role in TEXT_ROLES if role in scores]))
    if "false_tables" in scores:
        scores["false_tables"] = counts["false_tables"].right
    return scores


def role_of(region: Region) -> str:
    """Return the part that a region plays on its page; nothing if it has no type, or one of a user's own."""
    kind = region.kind.strip().lower()
    if region.cell:
        return "table"
    if (zone := zone_of(kind)) and kind != _NO_TYPE:
        return _ROLES[zone]
    return "other" if kind.startswith(_OTHER_ZONES) else ""


def _has_table(page: Page) -> bool:
    return bool(page.tables) or any(role_of(region) == "table" for region in page.regions)


def _place_lines(true: Baselines, found: Page) -> list[_Placed]:
    """A true line goes to the region of the found line at its middle, or else to the first outline around that."""
    other = Baselines.of(found)
    middles = true.points[true.starts + true.sizes // 2]
    partners: list[int | None] = [None] * len(true)
    if len(other):
        distances, nearest = KDTree(other.points).query(middles)
        for index in np.flatnonzero(distances <= REACH * true.spacings):
            partners[index] = int(other.owners[nearest[index]])
    around: dict[int, int] = {}
    for number, region in enumerate(found.regions):
        if len(region.outline) >= 3 and (region.cell or role_of(region) != "table"):
            for index in np.flatnonzero(shapely.intersects_xy(shapely.Polygon(region.outline), middles)):
                around.setdefault(int(index), number)
    return [
        _Placed(true.regions[index], around.get(index) if partner is None else other.regions[partner], partner)
        for index, partner in enumerate(partners)
    ]


def _count_groups(lines: Sequence[tuple[Hashable, Hashable | None]], share: float) -> Tally:
    """Each line comes with its true group and its found one, if any."""
    shared = Counter(line for line in lines if line[1] is not None)
    true, found = Counter(group for group, _ in lines), Counter(group for _, group in shared.elements())
    right = [pair for pair, count in shared.items() if count >= share * max(true[pair[0]], found[pair[1]])]
    return Tally(len(right), len(true), len(found))


def _count_grid(way: str, truth: Page, found: Page, lines: Sequence[_Placed]) -> Tally:
    """A cell that spans several rows is in no one row, so its lines take no part in that count."""
    groups = []
    for line in lines:
        true = truth.regions[line.region].cell
        if true and (true.row_span if way == "rows" else true.column_span) == 1:
            held = None if line.holder is None else found.regions[line.holder].cell
            own, other = (cell and (cell.table, cell.row if way == "rows" else cell.column) for cell in (true, held))
            groups.append((own, other))
    return _count_groups(groups, SAME_ROW)


def _count_flow(partners: Iterable[int | None]) -> Tally:
    read = list(dict.fromkeys(partner for partner in partners if partner is not None))
    steps = set(pairwise(read))
    return Tally(len(steps.intersection(pairwise(sorted(read)))), len(steps), len(steps))


def _count_pictures(truth: Page, found: Page) -> Tally:
    true, others = _picture_boxes(truth), _picture_boxes(found)
    waiting = list(others)
    for role, box in true:
        for place, (other_role, other) in enumerate(waiting):
            shared = box.intersection(other).area
            if role == other_role and shared >= SAME_PICTURE * (box.area + other.area - shared):
                del waiting[place]
                break
    return Tally(len(others) - len(waiting), len(true), len(others))


def _picture_boxes(page: Page) -> list[tuple[str, shapely.Polygon]]:
    shapes = [(role_of(region), as_array(region.outline)) for region in page.regions if region.outline]
    return [(role, shapely.box(*each.min(axis=0), *each.max(axis=0))) for role, each in shapes if role in PICTURE_ROLES]
