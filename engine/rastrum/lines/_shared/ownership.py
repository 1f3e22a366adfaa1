"""Which line owns each pixel of the writing, given separators, centre lines or blobs."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.methods.writing import PreparedWriting

# A component is shared out only if it is this tall, in line spacings, and a second line has this share of it.
SHARED_HEIGHT = 0.9
SHARED_PART = 0.25

ALWAYS_SHARED = 2.5  # line spacings; so tall a component spans several lines, however small its parts


def owners_between(writing: PreparedWriting, stops: Array, separators: Array) -> Array:
    """Number the bands between separators, which are given as their y at each x of `stops`."""
    bands = bands_of(writing, stops, separators)
    return keep_whole(writing, bands) if writing.whole_letters else bands


def owners_along(writing: PreparedWriting, stops: Array, centres: Array) -> Array:
    """Give each pixel to the nearest of these centre lines."""
    return owners_between(writing, stops, midway(centres))


def owners_near(writing: PreparedWriting, blobs: Array, reach: float) -> Array:
    """Give each component to the labelled blob that it lies in, or else to the nearest one within `reach`."""
    xs, ys = writing.pixels
    if not blobs.any():
        return np.full(len(xs), -1)
    step = max(1, int(writing.spacing / 12))
    coarse = blobs[::step, ::step]
    distances, nearest = cv2.distanceTransformWithLabels(
        (coarse == 0).view(np.uint8), cv2.DIST_L2, 3, labelType=cv2.DIST_LABEL_PIXEL
    )
    cells = ys // step, xs // step
    around = np.where(distances[cells] * step <= reach, np.r_[0, coarse[coarse > 0]][nearest[cells]], 0)
    inside = blobs[ys, xs]
    return keep_whole(writing, np.where(inside > 0, inside, around).astype(np.intp) - 1)


def midway(centres: Array) -> Array:
    ordered = np.sort(centres, axis=0)
    return (ordered[:-1] + ordered[1:]) / 2


def bands_of(writing: PreparedWriting, stops: Array, separators: Array) -> Array:
    """Return for each pixel how many separators pass above it."""
    xs, ys = writing.pixels
    height, columns = writing.view.height, np.arange(writing.view.width)
    crossings = np.zeros((height + 1, len(columns)), np.int16)
    for separator in separators:
        crossings[np.clip(np.ceil(np.interp(columns, stops, separator)), 0, height).astype(np.intp), columns] += 1
    for row in range(1, height):  # several times quicker than cumsum down the columns
        crossings[row] += crossings[row - 1]
    return crossings[ys, xs].astype(np.intp)


def keep_whole(writing: PreparedWriting, owners: Array) -> Array:
    """Give each component to the line that has most of it, unless it joins letters of several lines."""
    components, component = writing.view.components, writing.component_of_pixel
    span = int(owners.max()) + 2
    codes = component.astype(np.int64) * span + owners + 1
    starts = np.flatnonzero(np.r_[True, codes[1:] != codes[:-1]])  # runs of pixels, far fewer to sort
    lengths = np.diff(np.r_[starts, len(codes)])
    pairs, pair_of_run = np.unique(codes[starts], return_inverse=True)
    counts = np.bincount(pair_of_run, lengths)
    whose, line = pairs // span, pairs % span - 1
    most, main = np.zeros(len(components)), np.full(len(components), -1)
    order = np.argsort(counts, kind="stable")
    most[whose[order]], main[whose[order]] = counts[order], line[order]
    tall = components.boxes[whose, 3] >= SHARED_HEIGHT * writing.spacing
    shared = tall & (counts >= SHARED_PART * most[whose])
    # Between distant lines of one component, a small part stays where it lies.
    shared |= components.boxes[whose, 3] >= ALWAYS_SHARED * writing.spacing
    return np.repeat(np.where(shared, line, main[whose])[pair_of_run], lengths)
