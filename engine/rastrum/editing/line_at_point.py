"""The line under one click."""

from dataclasses import replace

import numpy as np
import shapely

from rastrum.detector.detection import Detected, find_lines
from rastrum.detector.evidence import gather_evidence
from rastrum.detector.survey import Survey, survey_page
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.lines.net import detector_for, page_image
from rastrum.methods import View
from rastrum.page import Line, Point
from rastrum.page.geometry import as_points, band_around

BAND = 5.0  # line sizes above and below the click that the network is shown
FAINTEST = 0.03
# Missed writing is faint, or of another size, or runs another way: (contrast, size, quarter turns), likeliest first.
LOOKS = ((1, 1, 0), (0.45, 1, 0), (0.7, 0.6, 0), (0.7, 1.8, 0), (0.7, 1, 3), (0.7, 1, 1), (0.7, 1, 2))

LIKELY_ENOUGH = 0.3  # the likelihood of a line at which further looks are not worth their time
CLICK_REACH = 0.2  # line sizes from the letters' bodies, since a click is rough


def trace_line_at(view: View, point: Point) -> Line | None:
    """Return the line whose letters stand at this point of the view, or None if no writing shows there."""
    detector = detector_for(view)
    page = page_image(view, detector)
    survey = survey_page(detector.reader, page)
    if survey is None:
        return None
    best: Detected | None = None
    for fading, factor, quarters in LOOKS:
        view.progress.check()
        look = Survey(survey.size * factor, survey.degrees + 90 * quarters)
        along = np.abs([np.cos(np.radians(look.degrees)), np.sin(np.radians(look.degrees))])
        reach, limit = along * max(view.grey.shape) + BAND * look.size, (view.width, view.height)
        (left, top), (right, bottom) = (np.clip(point + side * reach, 0, limit).astype(int) for side in (-1, 1))
        if left == right or top == bottom:
            return None
        part = replace(page.part(np.array([left, top]), np.array([right, bottom])), contrast=fading * page.contrast)
        evidence, _ = gather_evidence(detector.reader, part, look)
        found = [each.moved((left, top)) for each in find_lines(evidence, detector.lines)]
        under = [each for each in found if each.likelihood > FAINTEST and _covers(each, point)]
        best = max([*under, *filter(None, [best])], key=lambda each: each.likelihood, default=None)
        if best and best.likelihood > LIKELY_ENOUGH:
            break
    if best is None:
        return None
    outline = trace_outlines(view.grey, [best.baseline], sizes=[best.size])[0]
    return Line(baseline=as_points(best.baseline), outline=outline, confidence=best.confidence)


def _covers(line: Detected, point: Point) -> bool:
    body = shapely.Polygon(band_around(line.baseline, 0.4 * line.size, 0.05 * line.size))
    return bool(body.distance(shapely.Point(point)) < CLICK_REACH * line.size)
