"""Lines as the blobs of run-length smoothing."""

from dataclasses import dataclass

from rastrum.arrays import Array
from rastrum.imaging.components import find_components
from rastrum.imaging.smearing import smeared
from rastrum.lines._shared.assembly import find_lines
from rastrum.lines._shared.blobs import BlobParameters, ink_to_melt, owners_of_blobs
from rastrum.methods import FoundLines, Heatmap, View, parameter, register
from rastrum.methods.writing import PreparedWriting

ACROSS = 2.5  # what `auto` takes, in line spacings


@dataclass(frozen=True, kw_only=True)
class Rlsa(BlobParameters):
    across: float | None = parameter(
        None, "Fill shorter gaps along the rows", low=0, high=2000, unit="px", published=300.0
    )
    down: float = parameter(0.0, "Fill shorter gaps along the columns", low=0, high=500, unit="px")


@register("lines", "rlsa", Rlsa, credit="P. Pitkänen 2016")
def rlsa(view: View, parameters: Rlsa) -> FoundLines:
    """Fills the short gaps between ink, and takes each smeared blob for a line."""
    return find_lines(view, parameters, _assign)


def _assign(writing: PreparedWriting, parameters: Rlsa) -> Array:
    across, down = writing.length(parameters.across, ACROSS), parameters.down / writing.reduction
    smear = smeared(ink_to_melt(writing, parameters), across, down)
    writing.view.show(Heatmap("Smear", smear))
    return owners_of_blobs(writing, find_components(smear), parameters)
