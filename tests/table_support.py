"""Tables for tests: grids that are tilted and bent, with lines whose text names their cell."""

import numpy as np

from rastrum.page import Line, Separator, Table
from rastrum.page.geometry import as_points, band_around


def unmoved(points):
    return np.asarray(points, float)


def warp(seed):
    """Return a map that tilts a page and bends it as a fold does."""
    tilt, shear, sag = np.random.default_rng(seed).uniform(-1, 1, 3) * (0.04, 0.03, 14)

    def warped(points):
        x, y = np.asarray(points, float).T
        return np.column_stack([x + shear * y, y + tilt * x + sag * np.sin(x / 350)])

    return warped


def ruled(xs, ys, move=unmoved, name="t"):
    across, down = np.linspace(xs[0], xs[-1], 9), np.linspace(ys[0], ys[-1], 3)
    return Table(
        id=name,
        row_separators=tuple(Separator(points=as_points(move([(x, y) for x in across]).round())) for y in ys),
        column_separators=tuple(Separator(points=as_points(move([(x, y) for y in down]).round())) for x in xs),
    )


def written(left, right, level, text="", move=unmoved, name=""):
    baseline = move([(x, level) for x in np.linspace(left, right, 4)]).round()
    outline = as_points(np.round(band_around(baseline, 18, 6)))
    return Line(id=name, baseline=as_points(baseline), outline=outline, text=text, made_by="net")


def entries(xs, ys, move=unmoved, depth=2):
    """Return `depth` lines for each cell, with the text "row column line"."""
    return [
        written(xs[c] + 12, xs[c + 1] - 14, ys[r] + 30 + 28 * n, f"{r} {c} {n}", move, f"l{r}_{c}_{n}")
        for r in range(len(ys) - 1)
        for c in range(len(xs) - 1)
        for n in range(depth)
    ]
