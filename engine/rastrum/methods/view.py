"""A page as a method sees it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import cv2
import numpy as np

from rastrum.arrays import Affine, Colour, Grey, Mask
from rastrum.imaging.components import Components, find_components
from rastrum.imaging.scale import Scale, measure_scale
from rastrum.imaging.sheet import find_sheet
from rastrum.methods.layers import Layer
from rastrum.page.geometry import IDENTITY, compose, invert
from rastrum.progress import SILENT, Progress


@dataclass(frozen=True, eq=False)
class View:
    """Dark writing on light paper, at working size. A method works in these pixels and leaves them unchanged.

    The earlier stages run when their result is first asked for, so a method pays only for what it reads.
    `View(grey)` alone is enough to call a method: ink is then what is darker than mid-grey, and all of it is text.
    """

    grey: Grey
    to_page: Affine = field(default_factory=IDENTITY.copy)
    models: Mapping[str, Path] = field(default_factory=dict)  # by stage; where absent, the shipped model serves
    right_to_left: bool = False
    progress: Progress = SILENT
    layers: list[Layer] | None = None  # None when no one will look
    get_colour: Callable[[], Colour] | None = None
    get_sheet: Callable[[], Mask] | None = None
    get_scale: Callable[[], Scale] | None = None
    get_ink: Callable[[], Mask] | None = None
    get_text: Callable[[], Mask] | None = None
    get_reduced_text: Callable[[int], Mask] | None = None  # found on an image that is so many times smaller
    get_preview: Callable[[], Colour] | None = None

    @property
    def width(self) -> int:
        return self.grey.shape[1]

    @property
    def height(self) -> int:
        return self.grey.shape[0]

    @cached_property
    def colour(self) -> Colour:
        return self.get_colour() if self.get_colour else np.dstack([self.grey] * 3)

    @cached_property
    def preview(self) -> Colour:
        """The colours at any size, which may be a small one: a JPEG gives that for half the work."""
        return self.get_preview() if self.get_preview else self.colour

    @cached_property
    def sheet(self) -> Mask:
        """The paper, without the scanner's surround, book edges and colour charts."""
        return self.get_sheet() if self.get_sheet else find_sheet(self.grey)

    @cached_property
    def scale(self) -> Scale:
        """Line spacing and stroke width. They come from the grey image, so ink methods may read them too."""
        return self.get_scale() if self.get_scale else measure_scale(self.grey, self.sheet)

    @cached_property
    def ink(self) -> Mask:
        """The ink stage's result, on the sheet."""
        return self.get_ink() if self.get_ink else self.grey < 128

    @cached_property
    def text(self) -> Mask:
        """The ink that the text stage took for writing."""
        return self.get_text() if self.get_text else self.ink

    @cached_property
    def components(self) -> Components:
        """The 8-connected components of the writing."""
        return find_components(self.text)

    @property
    def shows_work(self) -> bool:
        return self.layers is not None

    def show(self, *layers: Layer) -> None:
        """Hand over layers in this view's pixels."""
        if self.layers is not None:
            self.layers.extend(layer.transformed(self.to_page) for layer in layers)

    def warped(self, matrix: Affine, size: tuple[int, int], keep: Mask | None = None) -> "View":
        """Return this view shifted or turned into a frame of (width, height); outside `keep` there is blank paper."""
        paper = int(np.median(self.grey[::8, ::8]))

        def warp_image(image: Grey) -> Grey:
            moved = cv2.warpAffine(image, matrix, size, borderValue=(paper,) * 3)
            if keep is not None:
                moved[~keep] = paper
            return moved

        def warp_mask(mask: Mask) -> Mask:
            moved = cv2.warpAffine(mask.astype(np.uint8), matrix, size, flags=cv2.INTER_NEAREST) > 0
            return moved if keep is None else moved & keep

        return replace(
            self,
            grey=warp_image(self.grey),
            to_page=compose(self.to_page, invert(matrix)),
            get_colour=lambda: warp_image(self.colour),
            get_sheet=lambda: warp_mask(self.sheet),
            get_scale=None,
            get_ink=lambda: warp_mask(self.ink),
            get_text=lambda: warp_mask(self.text),
            get_reduced_text=None,
            get_preview=None,
        )
