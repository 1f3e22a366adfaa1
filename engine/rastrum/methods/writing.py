"""The writing as the published line and region methods want it: level, clean, and no larger than needed."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rastrum.arrays import Affine, Array, Mask
from rastrum.imaging.clutter import remove_rules, remove_specks
from rastrum.imaging.scale import Scale
from rastrum.imaging.skew import measure_skew
from rastrum.imaging.texture import reduced
from rastrum.methods.layers import Heatmap
from rastrum.methods.parameters import parameter
from rastrum.methods.view import View
from rastrum.page.geometry import compose, invert, turning

LEAST_SPACING = 24  # a page is reduced by a whole factor as long as its lines stay this many pixels apart

FEWEST_PIXELS = 8  # of ink; a page with fewer is blank
MOST_INK = 0.9  # of the page; with more there is no paper to part lines


@dataclass(frozen=True, kw_only=True)
class WritingParameters:
    """The parameters that all these methods share. The papers had clean, level pages and did none of this."""

    straighten: bool = parameter(True, "Level a skewed page first", published=False)
    clean: bool = parameter(True, "Leave out rules, page edges and specks", published=False)
    shrink: bool = parameter(True, "Work on a smaller copy of large writing", published=False)


@dataclass(frozen=True, eq=False)
class PreparedWriting:
    view: View  # its `text` is the prepared mask, and its layers land in the right place on the page
    to_source: Affine  # back to the pixels of the view that it was prepared from
    reduction: int
    whole_letters: bool = True  # a separator cuts no letter, unless that joins two lines

    @property
    def spacing(self) -> float:
        return self.view.scale.line_spacing

    @cached_property
    def pixels(self) -> tuple[Array, Array]:
        """The x and y of every pixel of the writing, row by row."""
        ys, xs = np.divmod(np.flatnonzero(self.view.text), self.view.width)
        return xs, ys

    @cached_property
    def component_of_pixel(self) -> Array:
        xs, ys = self.pixels
        return self.view.components.labels[ys, xs] - 1

    @property
    def is_blank(self) -> bool:
        """Whether there is nothing to find: next to no ink, or next to no paper."""
        return (
            min(self.view.grey.shape) < 4 or not FEWEST_PIXELS <= len(self.pixels[0]) <= MOST_INK * self.view.text.size
        )

    def length(self, given: float | None, spacings: float) -> float:
        """Return a parameter that is given in the source's pixels in these; if it is None, so many line spacings."""
        return spacings * self.spacing if given is None else given / self.reduction


def prepare_writing(view: View, parameters: WritingParameters) -> PreparedWriting:
    """Return the view's text, prepared as the parameters ask."""
    spacing, stroke = view.scale.line_spacing, view.scale.stroke_width
    factor = max(1, int(min(spacing / LEAST_SPACING, min(view.grey.shape) / 8))) if parameters.shrink else 1
    scale = Scale(spacing / factor, max(1.0, stroke / factor))
    to_source = np.array([[factor, 0, (factor - 1) / 2], [0, factor, (factor - 1) / 2]], float)
    text = reduced(view.text.astype(np.uint8) * np.uint8(255), factor) > 128 / factor - 2
    view.progress.check()
    plain = View(
        reduced(view.grey, factor),
        compose(view.to_page, to_source),
        get_sheet=lambda: view.sheet[::factor, ::factor][: text.shape[0], : text.shape[1]],
        get_text=lambda: text,
    )
    skew = measure_skew(text, scale.line_spacing) if parameters.straighten else 0.0
    if skew:
        matrix, size = turning(skew, plain.width, plain.height)
        plain, to_source = plain.warped(matrix, size), compose(to_source, invert(matrix))
    mask: Mask = remove_specks(remove_rules(plain.text, scale), scale) if parameters.clean else plain.text
    prepared = replace(
        View(plain.grey, plain.to_page, progress=view.progress, layers=view.layers),
        get_sheet=lambda: plain.sheet,
        get_scale=lambda: scale,
        get_ink=lambda: mask,
    )
    if parameters.clean and view.shows_work:
        prepared.show(Heatmap("Rules and specks left out", plain.text & ~mask))
    return PreparedWriting(prepared, to_source, factor)
