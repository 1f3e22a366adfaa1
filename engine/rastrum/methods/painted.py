"""A view that obeys paint, whatever method reads it: what a person painted as non-text is bare paper there."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Protocol

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import find_components
from rastrum.methods.view import View

PAPER_SIDE = 200  # cells along the page, in which the paper under wiped ink is estimated

LEAST_BARE = 0.3  # of a cell; with less bare paper it takes its colour from the cells around


class Paint(Protocol):
    def version(self) -> Hashable:
        """Return something that changes whenever the paint does, and is false while there is none."""

    def text_and_other(self, size: tuple[int, int]) -> tuple[Mask, Mask]:
        """Return what is painted as text and as non-text, at (width, height)."""


def obeying(view: View, paint: Paint | None) -> View:
    """Return the view for the stages after text. As in Teach, a component goes by most of its painted pixels.

    The image itself is changed, since `net` and `mser` never ask what is ink. Ink that is painted as text is text,
    whatever the text method said.
    """
    if paint is None or not paint.version():
        return view
    text, other = paint.text_and_other((view.width, view.height))
    if not other.any() and (view.get_text is None or not text.any()):
        return view
    components = find_components(view.ink, connectivity=4)
    for_text, against = (np.bincount(components.labels[each], minlength=len(components) + 1) for each in (text, other))
    wanted = components.mask((for_text >= np.maximum(against, 1))[1:]) & ~other
    unwanted = components.mask((against > for_text)[1:])
    rim = np.ones((2 * round(view.scale.stroke_width) + 1,) * 2, np.uint8)  # a stroke's blur reaches beyond its ink
    around = cv2.dilate(unwanted.view(np.uint8), rim).view(bool) & ~view.ink
    wiped = (other | unwanted | around) & ~text
    bare = ~(wiped | view.ink)
    return replace(
        view,
        grey=_with_paper(view.grey, wiped, bare),
        get_colour=lambda: _with_paper(view.colour, wiped, bare),
        get_sheet=lambda: view.sheet,
        get_scale=lambda: view.scale,
        get_ink=lambda: view.ink & ~wiped,
        get_text=lambda: (view.text | wanted) & ~wiped,
        get_reduced_text=None,
    )


def _with_paper(image: Array, wiped: Mask, bare: Mask) -> Array:
    """Return the image with the colour of the bare paper around them in the wiped places."""
    if not wiped.any():
        return image
    height, width = wiped.shape
    size = tuple(max(1, min(side, PAPER_SIDE * side // max(height, width))) for side in (width, height))
    shares = cv2.resize(bare.astype(np.float32), size, interpolation=cv2.INTER_AREA)
    result = image.reshape(height, width, -1).copy()
    for channel in np.moveaxis(result, 2, 0):
        sums = cv2.resize((channel * bare).astype(np.float32), size, interpolation=cv2.INTER_AREA)
        paper = np.where(shares > 0, np.rint(sums / np.maximum(shares, 1e-6)), image.max()).astype(np.uint8)
        paper = cv2.inpaint(paper, (shares < LEAST_BARE).view(np.uint8), 2, cv2.INPAINT_NS)
        channel[wiped] = cv2.resize(paper, (width, height), interpolation=cv2.INTER_LINEAR)[wiped]
    return result.reshape(image.shape)
