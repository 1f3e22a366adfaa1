"""Reading pages into examples: those that people labelled, and those that a model labels."""

from dataclasses import replace

from rastrum.collection import Labelled
from rastrum.detector.detection import Detected, find_lines
from rastrum.detector.evidence import gather_evidence
from rastrum.detector.inputs import PageImage
from rastrum.detector.survey import Survey, survey_page
from rastrum.detector.weights import Detector
from rastrum.formats.images import Scan
from rastrum.labels import dont_care_areas, painted_figures
from rastrum.page import Line, Page, Region
from rastrum.page.geometry import as_points
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.training.lines.examples import Example, make_example

SURELY_WRITING = 0.6


def read_example(labelled: Labelled) -> Example | None:
    """Return None for a page whose lines mostly lack baselines: it would teach that their writing is none."""
    view = Pipeline(labelled.scan).view(Settings())
    paint = painted_figures(labelled), dont_care_areas(labelled)
    example = make_example(view.grey, labelled.page, labelled.scan.path.parent.name, view.colour, *paint)
    return replace(example, title=labelled.entry.title) if 2 * len(example.lines) > len(labelled.page.lines) else None


def model_labelled(scan: Scan, detector: Detector, right_to_left: bool) -> Example | None:
    """Return an upright page with the lines that the detector is sure of. It teaches which way is up in its script."""
    view = Pipeline(scan).view(Settings())
    image = PageImage.of(view.grey)
    survey = survey_page(detector.reader, image)
    if survey is None:
        return None
    lines = tuple(Line(baseline=as_points(each.baseline)) for each in _sure_lines(detector, image, survey.size))
    page = Page(
        image_name="", width=view.width, height=view.height, regions=(Region(lines=lines),), right_to_left=right_to_left
    )
    example = make_example(view.grey, page, scan.path.parent.name, view.colour) if lines else None
    return example and replace(example, has_all_lines=False, is_ordered=False)


def _sure_lines(detector: Detector, image: PageImage, size: float) -> list[Detected]:
    evidence, _ = gather_evidence(detector.reader, image, Survey(size, 0))
    return [each for each in find_lines(evidence, detector.lines) if each.likelihood > SURELY_WRITING]
