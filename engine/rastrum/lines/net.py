"""The learned line finder."""

from dataclasses import dataclass

from rastrum.lines._shared.outlines import trace_outlines
from rastrum.detector.detection import JOINING, KEEPING, detect
from rastrum.detector.maps import BASELINE, END, START
from rastrum.methods import FoundLines, Heatmap, View, parameter, register
from rastrum.page import Doubt, Line
from rastrum.page.geometry import as_points
from rastrum_resources import resource_path

if TYPE_CHECKING:
    from rastrum.detector.weights import Detector

SHIPPED_MODEL: Path = resource_path("models", "lines.safetensors")
LEAST_DOUBT = 0.1  # fainter candidates are not worth a person's look


@dataclass(frozen=True)
class NetParameters:
    keeping: float = parameter(KEEPING, "How likely a line must be; lower finds more", low=0.05, high=0.95)
    joining: float = parameter(JOINING, "How likely two pieces must be one line; lower joins more", low=0.02, high=0.98)
    sideways: bool = parameter(True, "Also find notes that run up or down the page")


@register("lines", "net", NetParameters)
def net(view: View, parameters: NetParameters) -> FoundLines:
    """A small trained network marks the baselines, and learned judges join and keep them."""
    detection = detect(detector_for(view), view.grey, parameters.joining, view.progress, parameters.sideways)
    if detection.evidence and view.shows_work:
        maps, to_view = detection.evidence.lines, detection.evidence.to_page
        view.show(
            Heatmap("Baseline heat", maps[..., BASELINE], to_view),
            Heatmap("Line ends", maps[..., [START, END]].max(axis=2), to_view),
        )
    kept = [each for each in detection.lines if each.likelihood >= parameters.keeping]
    outlines = trace_outlines(view.grey, [each.baseline for each in kept], sizes=[each.size for each in kept])
    return FoundLines(
        tuple(
            Line(baseline=as_points(each.baseline), outline=outline, confidence=each.confidence)
            for each, outline in zip(kept, outlines, strict=True)
        ),
        tuple(
            Doubt(baseline=as_points(each.baseline), likelihood=each.likelihood)
            for each in detection.lines
            if LEAST_DOUBT <= each.likelihood < parameters.keeping
        ),
    )


def detector_for(view: View) -> "Detector":
    from rastrum.detector.weights import load_detector

    return load_detector(view.models.get("lines", SHIPPED_MODEL))
