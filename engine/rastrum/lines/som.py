"""Lines as the rows of a Kohonen map."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.first_guess import SearchParameters, count_rows, even_stops
from rastrum.lines._shared.ownership import midway, owners_along
from rastrum.lines._shared.separators import polylines
from rastrum.lines._shared.som_repairs import insert_row, mean_spacing, relay_rows, remove_doubles, torn_row
from rastrum.methods import FoundLines, Frames, Polylines, View, parameter, register
from rastrum.methods.writing import PreparedWriting

ROUND = 100  # steps between repairs
# As shares of the steps that were asked for; the published 10,000 make them 4,000, 8,000 and 1,000.
REPAIRS_FROM = 0.4
INSERTS_UNTIL = 0.8
EXTRA_STEPS = 0.1
FRAMES = 100

START_SPREAD = 0.02  # of the page's height; the paper says only that the rows start near the middle


@dataclass(frozen=True, kw_only=True)
class Som(SearchParameters):
    rows: int | None = parameter(None, "Rows to start with; auto asks overlap-strips", low=1, high=300)
    nodes: int = parameter(20, "Nodes in a row", low=2, high=100)
    steps: int = parameter(10_000, "Ink pixels to learn from", low=ROUND, high=200_000)
    rate: float = parameter(0.5, "Learning rate at the start", low=0.01, high=1)
    torn: float = parameter(3.0, "Make two rows of one that moves this much", low=1, high=20, unit="× the mean")
    repairs: bool = parameter(True, "Insert, remove and re-lay rows")
    measured_spacing: bool = parameter(
        True, "Repair by the page's line spacing, not by the mean between rows", published=False
    )


@register("lines", "som", Som, credit="J. Zondag 2008")
def som(view: View, parameters: Som) -> FoundLines:
    """Lets the rows of a self-organising map settle on the lines.

    The paper's vertical bound is read as inclusive, or the winner's own row would freeze. Where it is silent: each
    neighbourhood is its Gaussian's deviation; repairs come every 100 steps; of the torn rows only the worst is mended
    at a time, by two rows 0.4 spacings to either side of it, and the other repairs then wait a round; added steps
    raise the rate and the neighbourhood across, but not that down; and no more rows are inserted than it began with.
    """
    return find_lines(view, parameters, _assign)


def settle(writing: PreparedWriting, stops: Array, parameters: Som) -> Array:
    """Return the y of every node, as (rows, nodes)."""
    view, (xs, ys) = writing.view, writing.pixels
    random = np.random.default_rng(parameters.seed)
    count = parameters.rows or count_rows(writing, parameters)
    rows = (ys.min() + ys.max()) / 2 + random.uniform(-START_SPREAD, START_SPREAD, (count, len(stops))) * view.height
    step, last, inserts_left = 0, parameters.steps, count
    frames = [Polylines("Step 0", polylines(stops, rows))]
    while step < last:
        view.progress(0.25 + 0.55 * step / last, "Training the map")
        drawn = random.integers(len(xs), size=min(ROUND, last - step))
        times = step + np.arange(len(drawn))
        down = len(rows) * np.maximum(parameters.steps / 2 - times, 0) / (2 * parameters.steps)
        moved = _learn(rows, stops, xs[drawn], ys[drawn], (last - times) / last, down, parameters.rate)
        step += len(drawn)
        if parameters.repairs and REPAIRS_FROM * parameters.steps <= step:
            spacing = writing.spacing if parameters.measured_spacing else mean_spacing(rows, writing.spacing)
            torn = torn_row(moved, parameters.torn)
            if torn is not None and inserts_left and step <= INSERTS_UNTIL * parameters.steps:
                rows = insert_row(rows, torn, spacing)
                last, inserts_left = last + round(EXTRA_STEPS * parameters.steps), inserts_left - 1
            else:
                rows = relay_rows(remove_doubles(rows, spacing), spacing)
        if view.shows_work:
            frames.append(Polylines(f"Step {step:,}", polylines(stops, rows)))
    view.show(Frames("Map", [*frames[: -1 : max(1, len(frames) // FRAMES)], frames[-1]]))
    return rows


def _assign(writing: PreparedWriting, parameters: Som) -> Array:
    stops = even_stops(writing, parameters.nodes)
    rows = settle(writing, stops, parameters)
    writing.view.show(Polylines("Separators", polylines(stops, midway(rows))))
    return owners_along(writing, stops, rows)


def _learn(rows: Array, stops: Array, xs: Array, ys: Array, left: Array, down: Array, rate: float) -> Array:
    """Move the rows towards each pixel in turn, and return how far each has moved in all.

    `left` is the share of the steps that remains at each pixel, and `down` the vertical neighbourhood.
    """
    nodes = len(stops)
    apart = np.square(xs[:, None] - stops)
    across = nodes * left[:, None] / 2
    pulls = rate * left[:, None] * np.exp(-0.5 * np.square(np.arange(1 - nodes, nodes) / across))
    moved = np.zeros_like(rows)
    for y, beside, pull, reach in zip(ys.tolist(), apart, pulls, down.tolist(), strict=True):
        offsets = y - rows
        row, node = divmod(int((offsets * offsets + beside).argmin()), nodes)
        first, end = max(0, row - int(reach)), min(len(rows), row + int(reach) + 1)
        move = offsets[first:end] * pull[nodes - 1 - node : 2 * nodes - 1 - node]
        if reach >= 1:
            move *= np.exp(-0.5 * np.square(np.arange(first - row, end - row) / reach))[:, None]
        rows[first:end] += move
        moved[first:end] += np.abs(move)
    return moved.sum(axis=1)
