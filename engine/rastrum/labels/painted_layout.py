"""From paint to lines and regions."""

import cv2
import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy.spatial import KDTree

from rastrum.arrays import Array, Mask
from rastrum.editing.outlines import NEIGHBOURS, with_outlines
from rastrum.labels.page_ink import PageInk
from rastrum.lines._shared.baselines import baseline_of
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.page import Line, Page, Points, edits
from rastrum.page.edits.matching import share_near
from rastrum.page.edits.shapes import line_area, lines_near, spine, stored
from rastrum.page.edits.tree import added, find_all
from rastrum.page.geometry import as_array, as_points, direction, invert, length, resample, transform, turning

# In line spacings.
TOUCH = 0.15  # the least reach of a stroke, whatever the brush
BAND = 0.5  # further from the line's middle, ink belongs to the next line
OVERSHOOT = 1.0  # how far a touched word may go on past the stroke's end
REGION_GAP = (0.4, 1.0)  # painted text whose margins are closer, across and down, makes one region
REGION_MARGIN = 0.25
LEAST_REGION = 0.1  # square line spacings of ink

LEAST_STROKE_PIXELS = 4  # of ink under a stroke; fewer give no line
BODY_REACH = 0.35  # line spacings from a line's middle, within which ink is its own
SAME_LINE = 0.6  # of a baseline must lie near another for the two to be one line


def paint_line(page: Page, ink: PageInk, stroke: ArrayLike, width: float, usable: Mask | None = None) -> Page:
    """Return the page with a line on the ink that a rough stroke runs along; the same page if there is none.

    Lines that lie there already become that one line, and keep their text. `usable` marks the components to take.
    """
    found = _baseline_along(ink, ink.to_view(stroke), width / ink.view.to_page[0, 0], usable)
    if found is None:
        return page
    baseline = transform(found, ink.view.to_page)
    spacing = ink.view.scale.line_spacing * ink.view.to_page[0, 0]
    there = [line for line in page.lines if _coincide(spine(line), baseline, spacing)]
    if there:
        ids = {line.id for line in there}
        joined = edits.reset_outlines(edits.join_lines(page, ids), ids)
        line_id = next(line.id for line in joined.lines if line.id in ids)
        painted = edits.set_baseline(joined, line_id, baseline)
    else:
        painted = edits.add_line(page, baseline)
        line_id = next((line.id for line in added(page, painted, Line)), "")
    size = max(spacing, width) / ink.view.to_page[0, 0]
    return with_outlines(
        painted, {line: _outline(painted, ink, line, size) for line in find_all(painted, [line_id], Line)}
    )


def _outline(page: Page, ink: PageInk, line: Line, size: float) -> Points:
    """Go by the scan's own line spacing: while few lines are painted, the distances between them mean nothing."""
    others = [other for other in lines_near(page.lines, line.baseline, NEIGHBOURS) if other.id != line.id]
    baselines = [ink.to_view(spine(each)) for each in (line, *others)]
    [outline] = trace_outlines(ink.view.grey, baselines, [0], sizes=[size] * len(baselines))
    return stored(transform(outline, ink.view.to_page), page)


def new_regions(page: Page, ink: PageInk, is_text: Mask) -> list[Points]:
    """Return outlines around the blocks that these components form, where they lie in no region yet."""
    spacing = ink.view.scale.line_spacing
    cell = max(1, round(spacing / 8))
    across, down = (int(gap * spacing / cell) | 1 for gap in REGION_GAP)
    chosen = (is_text & (ink.shares_inside(page.regions) < 0.5))[ink.pixels.owners]
    rows, columns = ink.view.height // cell + 1 + 2 * across, ink.view.width // cell + 1 + 2 * across
    places = (ink.pixels.ys[chosen] // cell + across) * columns + ink.pixels.xs[chosen] // cell + across
    counts = np.bincount(places, minlength=rows * columns).reshape(rows, columns)
    blocks = cv2.dilate((counts > 0).view(np.uint8), np.ones((int(2 * REGION_MARGIN * spacing / cell) | 1,) * 2))
    blocks = cv2.morphologyEx(blocks, cv2.MORPH_CLOSE, np.ones((down, across)))
    _, numbers = cv2.connectedComponents(blocks)
    areas = np.bincount(numbers.ravel(), counts.ravel())
    outlines = []
    for contour in cv2.findContours(blocks, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0][::-1]:
        x, y = contour[0, 0]
        if areas[numbers[y, x]] >= LEAST_REGION * spacing * ink.view.scale.stroke_width * 8:
            corners = cv2.approxPolyDP(contour, 1.5, True)[:, 0]
            outlines.append(as_points(transform((corners - across + 0.5) * cell, ink.view.to_page)))
    return outlines


def lines_touched(page: Page, stroke: ArrayLike) -> list[str]:
    """Return the ids of the lines that a stroke or a click lands on."""
    mark = shapely.MultiPoint(resample(stroke, 2) if length(stroke) else as_array(stroke))
    return [line.id for line in page.lines if line_area(line).intersects(mark)]


def _baseline_along(ink: PageInk, stroke: Array, width: float, usable: Mask | None) -> Array | None:
    spacing = ink.view.scale.line_spacing
    if length(stroke) < 2:
        stroke = stroke[0] + np.array([[-1, 0], [1, 0]])
    across, down = direction(stroke)
    if across < -abs(down):  # a stroke from right to left is a way of drawing, and not a line upside down
        stroke, across, down = stroke[::-1], -across, -down
    points, owners = _ink_near(ink, stroke, max(spacing, width), usable)
    distances = KDTree(resample(stroke, 2)).query(points, distance_upper_bound=2 * max(spacing, width))[0]
    taken = np.isin(owners, owners[distances <= max(width / 2, TOUCH * spacing)])
    # The slope of a short stroke says more about the hand than about the line.
    is_level = length(stroke) < 2 * spacing and abs(down) < abs(across)
    level, _ = turning(0 if is_level else np.degrees(np.arctan2(down, across)), 1, 1)
    (xs, ys), path = transform(points, level).T, transform(resample(stroke, 2), level)
    path = path[np.argsort(path[:, 0])]
    offsets = ys - np.interp(xs, *path.T)
    taken &= (xs > path[0, 0] - OVERSHOOT * spacing) & (xs < path[-1, 0] + OVERSHOOT * spacing)
    if not taken.any():
        return None
    middle = np.median(offsets[taken & (np.abs(offsets) <= max(BAND * spacing, np.abs(offsets[taken]).min()))])
    band = np.abs(offsets - middle) <= max(BAND * spacing, width / 2)
    taken &= band
    if taken.sum() < LEAST_STROKE_PIXELS:
        return None
    # Letters that the stroke wandered past belong to the line all the same.
    taken |= (np.abs(offsets - middle) <= BODY_REACH * spacing) & (xs >= xs[taken].min()) & (xs <= xs[taken].max())
    return transform(baseline_of(xs[taken], ys[taken], spacing), invert(level))


def _ink_near(ink: PageInk, stroke: Array, reach: float, usable: Mask | None) -> tuple[Array, Array]:
    pixels, low, high = ink.pixels, stroke.min(axis=0) - reach, stroke.max(axis=0) + reach
    near = (pixels.xs >= low[0]) & (pixels.xs <= high[0]) & (pixels.ys >= low[1]) & (pixels.ys <= high[1])
    if usable is not None:
        near &= usable[pixels.owners]
    return np.column_stack([pixels.xs[near], pixels.ys[near]]), pixels.owners[near]


def _coincide(one: Array, other: Array, spacing: float) -> bool:
    return max(share_near(one, [other], spacing), share_near(other, [one], spacing)) > SAME_LINE
