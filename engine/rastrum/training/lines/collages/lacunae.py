"""Stains and holes. Lines run on through them, and they are no writing themselves."""

import numpy as np
from numpy.random import Generator

from rastrum.synthetic.paper import clouds
from rastrum.training.lines.collages.specimens import paper_of
from rastrum.training.lines.examples import Example, changed

SPARED = 1.5  # line sizes that every line keeps on both sides
HOLES = 0.25  # of the lacunae; the others are stains
PUNCHED = (0.2, 0.7)  # the radius of a binder's hole, in line sizes


def with_lacuna(example: Example, random: Generator) -> Example:
    """Return the example as it was if no place is found."""
    size, baselines, is_hole = example.size, example.baselines, random.random() < HOLES
    for _ in range(10):
        host = baselines[random.integers(len(baselines))]
        centre = host[random.integers(len(host))]
        radii = size * (random.uniform(0.4, 1.4, 2) if is_hole else random.uniform((1, 0.8), (4, 5)))
        low, high = (centre - 1.3 * radii).astype(int), (centre + 1.3 * radii).astype(int)
        struck = [line[:, 0] for line in baselines if ((line > low) & (line < high)).all(axis=1).any()]
        runs_on = all(each.min() < low[0] - SPARED * size and each.max() > high[0] + SPARED * size for each in struck)
        if runs_on and low.min() >= 0 and (high < example.grey.shape[::-1]).all():
            break
    else:
        return example
    grey = example.grey.copy()
    window = grey[low[1] : high[1], low[0] : high[0]]
    rows, columns = np.ogrid[low[1] : high[1], low[0] : high[0]]
    distance = np.hypot((columns - centre[0]) / radii[0], (rows - centre[1]) / radii[1])
    distance += 0.08 * clouds(random, window.shape[::-1], 1.5 * size)
    if is_hole:
        window[distance < 1] = random.choice([random.integers(5, 70), random.integers(200, 256)])
        return changed(example, grey=grey, focus=centre)
    paper = paper_of(window, size)
    mottled = 1 + 0.25 * clouds(random, window.shape[::-1], size * random.uniform(0.1, 0.6))
    wiped = (((1 - distance) * random.uniform(2, 10)).clip(0, 1) * random.uniform(0.75, 1.3) * mottled).clip(0, 1)
    stain = ((1.15 - distance) * random.uniform(4, 20)).clip(0, 1) * random.uniform(0, 0.4) * mottled
    window[:] = ((window + (paper - window.astype(float)) * wiped) * (1 - stain)).clip(0, 255)
    return changed(example, grey=grey, focus=centre)


def with_punched_holes(example: Example, random: Generator) -> Example:
    """Return the example with a row of a binder's holes, whose shadowed rims look like a C or an O."""
    radius, extent = example.size * random.uniform(*PUNCHED), np.array(example.grey.shape[::-1])
    across = int(random.integers(2))
    first, step = random.uniform(0.05, 0.6, 2) * extent, np.eye(2)[1 - across] * example.size * random.uniform(3, 9)
    first[across] = random.choice([1, -1]) * radius * random.uniform(2, 7) % extent[across]
    bed, shadow = random.choice([int(random.integers(5, 70)), 245, 255]), random.uniform(0.2, 0.9)
    offset, reach = random.normal(0, 0.12 * radius, 2), int(radius) + 3
    grey, written, focus = example.grey.copy(), np.vstack(example.baselines), None
    for centre in (first + np.arange(random.integers(2, 5))[:, None] * step).astype(int):
        if min(*centre, *(extent - centre)) <= reach or np.hypot(*(written - centre).T).min() < radius + example.size:
            continue
        rows, columns = np.ogrid[-reach:reach, -reach:reach]
        hole = (radius - np.hypot(rows, columns)).clip(0, 1)
        lit = ((0.95 * radius - np.hypot(rows - offset[1], columns - offset[0])) / 1.5).clip(0, 1)
        window = grey[centre[1] - reach : centre[1] + reach, centre[0] - reach : centre[0] + reach]
        window[:], focus = window * (1 - hole) + hole * bed * (1 - shadow * (1 - lit)), centre
    return example if focus is None else changed(example, grey=grey, focus=focus)
