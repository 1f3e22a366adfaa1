"""Lines by a Hough transform of the centroids of letter-sized blocks."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import Components
from rastrum.lines._shared.assembly import LineParameters, find_lines
from rastrum.lines._shared.hough_votes import Accumulator, Blocks, Track, cut_blocks, offsets_from
from rastrum.lines._shared.pieces import group_indices
from rastrum.methods import FoundLines, Heatmap, Marks, Polylines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

# What `auto` takes, in line spacings.
BLOCK_WIDTH = 0.3
CELL = 0.07
TALL = 1.4

SAME_LINE = 0.55  # spacings between two tracks that are merged
CROSSING = 0.25  # mean heights: a line crosses a component that has ink this near to it

SMALL = 0.5  # of the mean height and width; as published, a smaller component does not vote


@dataclass(frozen=True, kw_only=True)
class Hough(LineParameters):
    block_width: float | None = parameter(None, "Width of a block", low=0.2, high=5, unit="mean heights", published=1.0)
    cell: float | None = parameter(None, "Size of a cell in ρ", low=0.02, high=2, unit="mean heights", published=0.2)
    tall: float | None = parameter(
        None, "A component of this height is in set 2", low=1, high=20, unit="mean heights", published=3.0
    )
    nm: int = parameter(6, "A line's band reaches this far either way", low=0, high=20, unit="cells")
    n1: int = parameter(6, "Stop when the highest cell has fewer", low=1, high=30, unit="votes")
    n2: int = parameter(
        30, "A line with fewer must keep to the dominant skew", low=1, high=100, unit="votes", published=9
    )
    sl: float = parameter(2.0, "How far such a line may depart from it", low=0, high=10, unit="°", published=7.0)
    m_ad: float = parameter(0.7, "Leftovers further from every line start one", low=0.1, high=3, unit="spacings")
    m_sl: float = parameter(0.7, "Leftovers this near to a line join it", low=0, high=3, unit="spacings", published=0.5)
    measured_spacing: bool = parameter(
        True, "Go by the page's line spacing, not by the mean between the lines found", published=False
    )
    merge: bool = parameter(True, "Merge lines that have no room between them", published=False)


@register("lines", "hough", Hough, credit="P. Pitkänen 2016, after Louloudis et al.")
def hough(view: View, parameters: Hough) -> FoundLines:
    """Lets letter-sized blocks vote for straight lines, and splits the letters that touch across them.

    Where the paper is silent: a mean character is as wide as the mean component is high; a cell is a fifth of that;
    the dominant skew is the median by votes, and a new line has it; and a component of set 2 is cut where it has
    least ink between two lines.
    """
    return find_lines(view, parameters, _assign)


def three_sets(components: Components, tall_from: float) -> tuple[Mask, Mask, Mask]:
    """Return which components are of the usual size, which are tall, and which are small."""
    widths, heights = components.boxes[:, 2], components.boxes[:, 3]
    tall = heights >= tall_from
    usual = ~tall & (heights >= SMALL * heights.mean()) & (widths >= SMALL * widths.mean())
    return usual, tall, ~(usual | tall)


def _assign(writing: PreparedWriting, parameters: Hough) -> Array:
    view, components = writing.view, writing.view.components
    mean_height = float(components.boxes[:, 3].mean())

    def length(given: float | None, spacings: float) -> float:
        return max(1.0, spacings * writing.spacing if given is None else given * mean_height)

    usual, tall, small = sets = three_sets(components, length(parameters.tall, TALL))
    blocks = cut_blocks(writing, usual, length(parameters.block_width, BLOCK_WIDTH))
    accumulator = Accumulator(blocks, length(parameters.cell, CELL))
    votes = accumulator.votes.copy()
    lines, slope = _along_dominant_skew(accumulator.take_lines(parameters.nm, parameters.n1, view.progress), parameters)
    spacing = writing.spacing if parameters.measured_spacing else _mean_spacing(lines, writing)
    if parameters.merge:
        lines = _merged(lines, blocks, spacing)
    tracks, line_of = [track for track, _ in lines], np.full(len(components), -1)
    for number, (_, members) in enumerate(lines):
        line_of[members] = number
    view.progress(0.6, "Placing the other components")
    _place_leftovers(blocks, tracks, line_of, slope, spacing, parameters)
    line_of[small | tall] = _nearest(tracks, components.centroids[small | tall], spacing)
    owners = line_of[writing.component_of_pixel]
    _split_tall(writing, tall, tracks, owners, CROSSING * mean_height)
    if view.shows_work:
        _show(view, sets, blocks, votes, tracks)
    return owners


def _along_dominant_skew(
    lines: list[tuple[Track, Array]], parameters: Hough
) -> tuple[list[tuple[Track, Array]], float]:
    """Return the lines without the weak ones that depart from the dominant skew, and that skew's slope."""
    if not lines:
        return [], 0.0
    dominant = float(np.median(np.repeat([track.degrees for track, _ in lines], [track.votes for track, _ in lines])))
    kept = [
        (track, members)
        for track, members in lines
        if track.votes >= parameters.n2 or abs(track.degrees - dominant) <= parameters.sl + 1e-6
    ]
    return kept, float(np.tan(np.radians(dominant)))


def _mean_spacing(lines: list[tuple[Track, Array]], writing: PreparedWriting) -> float:
    middles = [track.height + track.slope * writing.view.width / 2 for track, _ in lines]
    return float(np.ptp(middles)) / (len(lines) - 1) if len(lines) > 1 else writing.spacing


def _merged(lines: list[tuple[Track, Array]], blocks: Blocks, spacing: float) -> list[tuple[Track, Array]]:
    """Give the components of a weak line to a stronger one that runs through them: a curved line wins twice."""
    kept: list[tuple[Track, Array]] = []
    for track, members in lines:
        points = blocks.centroids[np.isin(blocks.component, members)]
        distances = np.abs(offsets_from([each for each, _ in kept], points))
        if not kept or np.median(distances.min(axis=1)) >= SAME_LINE * spacing:
            kept.append((track, members))
    return kept


def _place_leftovers(
    blocks: Blocks, tracks: list[Track], line_of: Array, slope: float, spacing: float, parameters: Hough
) -> None:
    """Let each component of set 1 that has no line start one or join one, the widest first."""
    leftovers = group_indices(np.where(line_of[blocks.component] < 0, blocks.component, -1))
    for own in sorted(leftovers, key=len, reverse=True):
        points, component = blocks.centroids[own], blocks.component[own[0]]
        distances = np.abs(offsets_from(tracks, points)) / spacing
        if np.mean(distances.min(axis=1, initial=np.inf) > parameters.m_ad) >= 0.5:
            line_of[component] = len(tracks)
            tracks.append(Track(float(np.mean(points[:, 1] - slope * points[:, 0])), slope))
        elif distances.mean(axis=0).min() <= parameters.m_sl:
            line_of[component] = distances.mean(axis=0).argmin()


def _nearest(tracks: list[Track], points: Array, reach: float) -> Array:
    if not tracks:
        return np.full(len(points), -1)
    distances = np.abs(offsets_from(tracks, points))
    return np.where(distances.min(axis=1) <= reach, distances.argmin(axis=1), -1)


def _split_tall(writing: PreparedWriting, tall: Mask, tracks: list[Track], owners: Array, near: float) -> None:
    """Share each tall component's pixels among the lines that cross it."""
    xs, ys = writing.pixels
    for own in group_indices(np.where(tall[writing.component_of_pixel], writing.component_of_pixel, -1)):
        rows = ys[own]
        heights = -offsets_from(tracks, np.array([[xs[own].mean(), 0]]))[0]
        crossing = np.flatnonzero((heights >= rows.min() - near) & (heights <= rows.max() + near))
        if len(crossing):
            crossing = crossing[np.argsort(heights[crossing])]
            ink = np.bincount(rows, minlength=writing.view.height)
            cuts = [_waist(ink, *heights[crossing[place : place + 2]]) for place in range(len(crossing) - 1)]
            owners[own] = crossing[np.searchsorted(cuts, rows)]


def _waist(ink: Array, upper: float, lower: float) -> float:
    """Return the row with least ink in the middle half between two lines; of equal ones, the most central."""
    rows = np.linspace(0.75 * upper + 0.25 * lower, 0.25 * upper + 0.75 * lower, 21).clip(0, len(ink) - 1)
    return float(rows[np.lexsort((np.abs(np.arange(21) - 10), ink[rows.astype(np.intp)]))[0]])


def _show(view: View, sets: tuple[Mask, ...], blocks: Blocks, votes: Array, tracks: list[Track]) -> None:
    names = "Set 1: usual", "Set 2: tall", "Set 3: small"
    ends = np.array([0, view.width - 1])
    wide = np.repeat(votes / max(1, votes.max()), max(1, len(votes) // (2 * votes.shape[1])), axis=1)
    view.show(
        *(Heatmap(name, view.components.mask(chosen)) for name, chosen in zip(names, sets, strict=True)),
        Marks("Block centroids", blocks.centroids),
        Heatmap("Accumulator (θ across, ρ down)", wide, on_page=False),
        Polylines("Hough lines", [np.column_stack([ends, each.height + each.slope * ends]) for each in tracks]),
    )
