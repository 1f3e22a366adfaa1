"""Lines as the runs of rows that hold more ink than a threshold."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.lines._shared.assembly import LineParameters, find_lines
from rastrum.lines._shared.ownership import owners_near
from rastrum.lines._shared.profiles import averaged, gaussian_smoothed, profile_graph, runs_of
from rastrum.methods import FoundLines, Polylines, Profiles, View, parameter, register
from rastrum.methods.writing import PreparedWriting
from rastrum.page.geometry import as_array, box_outline

REACH = 0.6  # line spacings from a band to the dots and loops that belong to it


@dataclass(frozen=True, kw_only=True)
class Projection(LineParameters):
    threshold: float = parameter(1.0, "A row of a line holds this much ink", low=0, high=3, unit="× the mean row")
    window: float = parameter(
        1.2, "Take the mean row over this height; 0 for the page", low=0, high=20, unit="line spacings", published=0.0
    )
    smoothing: float = parameter(
        0.12, "Deviation of a Gaussian over the rows", low=0, high=1, unit="line spacings", published=0.0
    )


@register("lines", "projection", Projection, credit="An unsigned Hebrew report on line detection")
def projection(view: View, parameters: Projection) -> FoundLines:
    """Takes each run of rows whose mean ink is above a threshold for a line.

    No threshold is published; `published` takes the mean row of the page.
    """
    return find_lines(view, parameters, _assign)


def _assign(writing: PreparedWriting, parameters: Projection) -> Array:
    view, spacing = writing.view, writing.spacing
    rows = gaussian_smoothed(view.text.mean(axis=1), parameters.smoothing * spacing)
    mean = averaged(rows, parameters.window * spacing) if parameters.window else np.full(len(rows), rows.mean())
    threshold = parameters.threshold * mean
    bands = runs_of(rows > threshold + 1e-9)
    band_of_row = np.zeros(len(rows), np.int32)
    for number, (top, bottom) in enumerate(bands, 1):
        band_of_row[top:bottom] = number
    view.show(
        Profiles("Row means", [profile_graph(rows, 0, view.width / 4)]),
        Profiles("Threshold", [profile_graph(threshold, 0, view.width / 4, rows.max())]),
        Polylines("Bands", [as_array(box_outline(0, top, view.width - 1, end - 1)) for top, end in bands], closed=True),
    )
    return owners_near(writing, np.broadcast_to(band_of_row[:, None], view.text.shape), REACH * spacing)
