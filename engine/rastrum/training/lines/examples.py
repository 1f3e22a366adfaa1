"""Labelled pages, prepared for cutting training crops."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Colour, Grey
from rastrum.detector.maps import LINE_SIZE, Figure, Role, ink_contrast, tint_of
from rastrum.lines._shared.spacing import neighbour_distances, typical_spacing
from rastrum.page import Line, Page, Region
from rastrum.page.geometry import (
    as_array,
    as_polygon,
    compose,
    direction,
    length,
    resample,
    scaling,
    transform,
    turning,
)
from rastrum.page.zones import Zone, zone_of

LARGEST_KEPT_SIZE = 1.75 * LINE_SIZE  # crops seldom need more detail, and hundreds of pages must fit in memory
SPACING_TO_HEIGHT = 1.6  # lines further apart than this many outline heights are sized by their height
TINT_SHRINK = 4
UNKNOWN = -1

Item = TypeVar("Item")

ROLE_OF_ZONE = {
    Zone.MAIN: Role.MAIN,
    Zone.MARGIN: Role.MARGIN,
    Zone.NUMBER: Role.NUMBER,
    Zone.RUNNING_TITLE: Role.RUNNING_TITLE,
    Zone.QUIRE_MARK: Role.QUIRE_MARK,
}
FIGURE_OF_ZONE = {
    Zone.STAMP: Figure.STAMP,
    Zone.INITIAL: Figure.INITIAL,
    Zone.PICTURE: Figure.PICTURE,
    Zone.ARTEFACT: Figure.ARTEFACT,
}
_COLUMN_KIND = re.compile(r"col(umn)?[_ -]?\d+", re.IGNORECASE)  # a table that is labelled by its columns alone


@dataclass(frozen=True, eq=False)
class TrueLine:
    baseline: Array
    size: float  # its spacing, or what that would be in a full paragraph
    role: int = UNKNOWN
    is_first: int = UNKNOWN  # of its region or cell
    region: int = UNKNOWN  # its number on the page; UNKNOWN for a table's cell
    kind: str = ""  # of its region


@dataclass(eq=False)
class Example:
    """A page with what is true of it, in the pixels of `grey`. None stands for what the labels do not say."""

    grey: Grey
    lines: list[TrueLine]
    size: float  # of the page's usual line
    group: str = ""  # its collection, so that large ones do not drown small ones
    tint: Array | None = None  # at any size
    figures: list[tuple[Figure, Array]] = field(default_factory=list)
    has_all_figures: bool = False
    column_borders: list[Array] | None = None
    row_borders: list[Array] | None = None
    right_to_left: bool = False
    unlabelled: list[Array] = field(default_factory=list)  # baselines of writing that the labels leave out
    ignored: list[Array] = field(default_factory=list)  # outlines of what was painted as "don't care"
    has_all_lines: bool = True  # else nothing is known away from its lines
    is_ordered: bool = False  # its lines stand in reading order
    focus: Array | None = None  # a point that its crops should show
    title: str = ""

    @property
    def baselines(self) -> list[Array]:
        return [line.baseline for line in self.lines]

    @cached_property
    def contrast(self) -> float:
        return ink_contrast(self.grey)

    @cached_property
    def pyramid(self) -> list[Grey]:
        """The page at full, half and quarter size."""
        height, width = self.grey.shape
        sizes = [(max(1, width >> level), max(1, height >> level)) for level in (1, 2)]
        return [self.grey, *(cv2.resize(self.grey, size, interpolation=cv2.INTER_AREA) for size in sizes)]


def make_example(
    grey: Grey,
    page: Page,
    group: str = "",
    colour: Colour | None = None,
    painted: Sequence[tuple[Zone, Array]] = (),
    ignored: Sequence[Array] = (),
) -> Example:
    """Prepare a page; `grey` may be smaller than the page says. A page on its side is stood upright."""
    to_grey = scaling(grey.shape[1] / page.width, grey.shape[0] / page.height)
    owned = [(region, line) for region in page.regions for line in region.lines if _has_baseline(line)]
    baselines = [transform(line.baseline, to_grey) for _, line in owned]
    heights = [as_polygon(line.outline).area / length(line.baseline) if line.outline else np.inf for _, line in owned]
    sizes, size = _line_sizes(baselines, np.array(heights) * to_grey[0, 0], max(grey.shape) / 35)

    shrink = min(1.0, LARGEST_KEPT_SIZE / size)
    if shrink < 1:
        grey = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
    quarters = _quarter_turns(baselines)
    to_grey = compose(turning(90 * quarters, *grey.shape[::-1])[0], scaling(*np.diag(to_grey) * shrink))
    grey, size = np.rot90(grey, quarters).copy(), size * shrink
    example = Example(grey, [], size, group, right_to_left=page.right_to_left, is_ordered=True)
    if colour is not None:
        small = [max(1, side // TINT_SHRINK) for side in grey.shape[::-1]]
        upright = np.ascontiguousarray(np.rot90(colour, quarters))
        example.tint = tint_of(cv2.resize(upright, small, interpolation=cv2.INTER_AREA))

    has_columns = sum(bool(_COLUMN_KIND.fullmatch(region.kind)) for region in page.regions) > 2
    numbers = {id(region): number for number, region in enumerate(page.regions)}
    for (region, line), own_size in zip(owned, sizes * shrink, strict=True):
        baseline = transform(line.baseline, to_grey)
        # Labels of right-to-left scripts, and careless ones, run backwards.
        baseline = resample(baseline[::-1] if direction(baseline)[0] < -0.7 else baseline, size / 2)
        role = _role(region, has_columns)
        knows_first = role != UNKNOWN and not has_columns
        is_first = line is min(region.lines, key=lambda each: _level(each, to_grey)) if knows_first else UNKNOWN
        number = UNKNOWN if region.cell else numbers[id(region)]
        example.lines.append(TrueLine(baseline, float(own_size), role, int(is_first), number, region.kind))
    _add_layout(example, page, to_grey, has_columns)
    example.figures += [(FIGURE_OF_ZONE[zone], transform(outline, to_grey)) for zone, outline in painted]
    example.has_all_figures |= bool(painted)  # who paints one stamp on a page paints them all
    example.ignored = [transform(outline, to_grey) for outline in ignored]
    return example


def changed(example: Example, **changes: object) -> Example:
    """Keep the contrast, which a small change leaves as it was and which is slow to measure."""
    copy = replace(example, **changes)  # type: ignore[arg-type]
    copy.contrast = example.contrast
    return copy


def tint_plane(example: Example) -> Array:
    """Return a new array of the tint, TINT_SHRINK times smaller than the page."""
    height, width = (max(1, side // TINT_SHRINK) for side in example.grey.shape)
    return (
        np.zeros((height, width, 2), np.float32) if example.tint is None else cv2.resize(example.tint, (width, height))
    )


def spread(items: Sequence[Item], most: int) -> list[Item]:
    """Return so many, evenly spaced."""
    count = min(most, len(items))
    return [items[int((place + 0.5) * len(items) / count)] for place in range(count)]


def _has_baseline(line: Line) -> bool:
    return len(line.baseline) > 1 and length(line.baseline) > 0


def _level(line: Line, to_grey: Affine) -> float:
    return float(transform([line.baseline[0], line.baseline[-1]], to_grey)[:, 1].mean()) if line.baseline else np.inf


def _role(region: Region, has_columns: bool) -> int:
    if region.cell:
        return Role.HEADER_CELL if region.cell.header else Role.CELL
    if has_columns:
        return (
            Role.CELL
            if _COLUMN_KIND.fullmatch(region.kind)
            else Role.HEADER_CELL
            if region.kind == "header"
            else UNKNOWN
        )
    # "text" is what some tools call any region.
    zone = None if region.kind == "text" else zone_of(region.kind)
    return ROLE_OF_ZONE.get(zone, UNKNOWN) if zone else UNKNOWN


def _add_layout(example: Example, page: Page, to_grey: Affine, has_columns: bool) -> None:
    outlined = [(region, transform(region.outline, to_grey)) for region in page.regions if len(region.outline) > 2]
    zones = [zone_of(region.kind) for region, _ in outlined]
    example.figures = [
        (FIGURE_OF_ZONE[zone], outline)
        for zone, (_, outline) in zip(zones, outlined, strict=True)
        if zone in FIGURE_OF_ZONE
    ]
    roles = [line.role for line in example.lines]
    is_typed = roles.count(UNKNOWN) < 0.2 * len(roles)
    example.has_all_figures = is_typed
    cells = [
        outline for region, outline in outlined if region.cell or (has_columns and _COLUMN_KIND.fullmatch(region.kind))
    ]
    if cells or (is_typed and Zone.TABLE not in zones):
        edges = [edge for outline in cells for edge in np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)]
        steep = [abs(edge[1, 1] - edge[0, 1]) > abs(edge[1, 0] - edge[0, 0]) for edge in edges]
        example.column_borders = [edge for edge, is_steep in zip(edges, steep, strict=True) if is_steep]
        if not has_columns:
            example.row_borders = [edge for edge, is_steep in zip(edges, steep, strict=True) if not is_steep]


def _line_sizes(baselines: Sequence[Array], heights: Array, fallback: float) -> tuple[Array, float]:
    distances = neighbour_distances(baselines)
    by_height = np.where(np.isfinite(heights) & (heights > 3), SPACING_TO_HEIGHT * heights, np.nan)
    sizes = np.fmin(distances, by_height)
    size = max(typical_spacing(baselines, sizes, fallback), 4.0)
    return np.clip(np.nan_to_num(sizes, nan=size), size / 2, size * 1.5), size


def _quarter_turns(baselines: Sequence[Array]) -> int:
    """Return by how many quarters, anticlockwise, the page must turn for its lines to lie level."""
    chords = as_array([each[-1] - each[0] for each in baselines])
    across, down = np.abs(chords).sum(axis=0)
    return 0 if down <= across else 1 if chords[:, 1].sum() > 0 else 3
