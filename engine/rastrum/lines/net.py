"""The learned line finder."""

from dataclasses import dataclass

from rastrum.arrays import Grey
from rastrum.detector.detection import JOINING, KEEPING, Detection, detect
from rastrum.detector.evidence import gather_evidence
from rastrum.detector.inputs import PageImage
from rastrum.detector.maps import BASELINE, COLUMN_BORDER, END, FIGURES, ROW_BORDER, START, Figure
from rastrum.detector.page_maps import DetectedPage, PageMaps
from rastrum.detector.survey import survey_page
from rastrum.detector.weights import Detector, load_detector
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.methods import FoundLines, Heatmap, View, parameter, register
from rastrum.page import Doubt, Line
from rastrum.page.geometry import as_points

LEAST_DOUBT = 0.1  # fainter candidates are not worth a person's look


@dataclass(frozen=True)
class NetParameters:
    keeping: float = parameter(KEEPING, "How likely a line must be; lower finds more", low=0.05, high=0.95)
    joining: float = parameter(JOINING, "How likely two pieces must be one line; lower joins more", low=0.02, high=0.98)
    sideways: bool = parameter(True, "Also find notes that run up or down the page")
    turning: bool = parameter(True, "Tell which way is up; without it, the scan is taken as upright")


@register("lines", "net", NetParameters)
def net(view: View, parameters: NetParameters) -> FoundLines:
    """A small trained network marks baselines and layout, and learned classifiers join and keep the lines."""
    detector = detector_for(view)
    page = page_image(view, detector)
    detection = detect(detector, page, parameters.joining, view.progress, parameters.sideways, parameters.turning)
    found = detected_page(detection, detector, view.grey, parameters.keeping)
    if detection.evidence and view.shows_work:
        lines, to_view = detection.evidence.lines, detection.evidence.to_page
        view.show(
            Heatmap("Baseline heat", lines[..., BASELINE], to_view),
            Heatmap("Line ends", lines[..., [START, END]].max(axis=2), to_view),
        )
        if maps := found.maps:
            view.show(
                Heatmap("Stamps and pictures", 1 - maps.layout[..., FIGURES][..., Figure.NONE], maps.to_page),
                Heatmap("Table borders", maps.layout[..., [COLUMN_BORDER, ROW_BORDER]].max(axis=2), maps.to_page),
            )
    return found


def detected_page(detection: Detection, detector: Detector, grey: Grey, keeping: float = KEEPING) -> DetectedPage:
    kept = [each for each in detection.lines if each.likelihood >= keeping]
    outlines = trace_outlines(grey, [each.baseline for each in kept], sizes=[each.size for each in kept])
    return DetectedPage(
        tuple(
            Line(baseline=as_points(each.baseline), outline=outline, confidence=each.confidence)
            for each, outline in zip(kept, outlines, strict=True)
        ),
        tuple(
            Doubt(baseline=as_points(each.baseline), likelihood=each.likelihood)
            for each in detection.lines
            if LEAST_DOUBT <= each.likelihood < keeping
        ),
        PageMaps.of(detection.evidence) if detection.evidence else None,
        detector.layout,
        detection.may_be_upside_down,
        detection.right_to_left,
    )


def page_maps(view: View) -> PageMaps | None:
    """Return the layout maps alone; None for a page without writing, or from a model that knows only lines."""
    detector = detector_for(view)
    if not detector.reader.has_layout:
        return None
    image = page_image(view, detector)
    survey = survey_page(detector.reader, image)
    return PageMaps.of(gather_evidence(detector.reader, image, survey)[0]) if survey else None


def detector_for(view: View) -> Detector:
    return load_detector(view.models.get("lines"))


def page_image(view: View, detector: Detector) -> PageImage:
    return PageImage.of(view.grey, view.preview if detector.reader.has_layout else None)
