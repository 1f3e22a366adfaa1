"""From a scan to a page: image → ink → text → lines and regions → words → cuts."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import cv2
import numpy as np

from rastrum.arrays import Colour, Grey, Mask
from rastrum.detector.inputs import TINT_PIXELS
from rastrum.detector.page_maps import DetectedPage
from rastrum.formats.images import Scan
from rastrum.imaging.polarity import is_negative
from rastrum.imaging.scale import measure_scale
from rastrum.imaging.sheet import find_sheet
from rastrum.ink.background import Background, reduced_background
from rastrum.layout import PageLayout, lay_out
from rastrum.methods import STAGES, FoundLines, Layer, TextScores, View
from rastrum.methods.painted import Paint, obeying
from rastrum.page import Line, Page, Points, Region, ReviewState
from rastrum.page.finishing import finish_line, finish_page
from rastrum.page.geometry import as_array, as_points, invert, scaling, transform, transform_line
from rastrum.progress import SILENT, Progress
from rastrum.regions.from_lines import group_lines, order_regions
from rastrum.settings import DEFAULT_METHODS, Settings
from rastrum.tables._shared.template_files import read_template

WORKING_PIXELS = 12_000_000  # A4 at 350 dpi; larger scans are scaled down for the methods
KEPT_RESULTS = 24
ORIENTATION_NOTE = "orientation"

Result = TypeVar("Result")


@dataclass(frozen=True)
class Run:
    """One call's settings, and where its progress and layers go."""

    settings: Settings
    progress: Progress = SILENT
    layers: list[Layer] | None = None


class Pipeline:
    """The stages for one scan. It keeps recent results, so changed settings redo only what they affect.

    It may be shared between threads. Layers are appended to the list that is passed in, in page coordinates.
    """

    def __init__(self, scan: Scan, max_pixels: int | None = WORKING_PIXELS, paint: Paint | None = None) -> None:
        self.scan = scan
        self.paint = paint  # what is painted as non-text is hidden from every stage after text
        self._max_pixels = max_pixels
        self._basics: dict[str, Any] = {}
        self._results: OrderedDict[Hashable, tuple[Any, list[Layer] | None]] = OrderedDict()
        self._lock = threading.RLock()

    def segment(self, settings: Settings, progress: Progress = SILENT, layers: list[Layer] | None = None) -> Page:
        """Return the page down to the settings' level."""
        share = 1.0 if settings.level == "lines" else 0.6
        progress(0, "Finding lines")
        run = Run(settings, progress.part(0, share), layers)
        page = self._cached("lines", run, self._find_page)
        if settings.template:
            from rastrum.tables._shared.templates import fit_template

            page = fit_template(read_template(settings.template), page)
        lines = iter(self.divide(page.lines, settings, progress.part(share, 1), layers))
        regions = tuple(replace(each, lines=tuple(next(lines) for _ in each.lines)) for each in page.regions)
        progress(1, "")
        return replace(page, regions=regions)

    def divide(
        self, lines: Sequence[Line], settings: Settings, progress: Progress = SILENT, layers: list[Layer] | None = None
    ) -> list[Line]:
        """Return these lines of the page with words and glyphs, as far as the settings' level goes."""
        if settings.level == "lines" or not lines:
            return list(lines)
        view = obeying(self.view(settings, progress, layers), self.paint)
        divided = [transform_line(line, invert(view.to_page)) for line in lines]
        for stage, start, doing in (("words", 0.0, "Finding words"), ("cuts", 0.5, "Cutting words")):
            if stage in settings.stages:
                progress(start, doing)
                step = replace(view, progress=progress.part(start, start + 0.5))
                divided = settings.method(stage).function(step, divided, settings.parameters(stage))
        size = self.scan.width, self.scan.height
        finished = [finish_line(transform_line(line, view.to_page), *size) for line in divided]
        return [replace(line, words=done.words) for line, done in zip(lines, finished, strict=True)]

    def lines_within(self, outline: Points, settings: Settings, progress: Progress = SILENT) -> list[Line]:
        """Return the lines inside one outline on the page, in reading order."""
        view = obeying(self.view(settings, progress), self.paint)
        found = _lines_within(view, transform(outline, invert(view.to_page)), settings)
        regions = group_lines([replace(line, made_by=settings.lines) for line in found.lines], settings.right_to_left)
        lines = [transform_line(line, view.to_page) for region in regions for line in region.lines]
        return [finish_line(line, self.scan.width, self.scan.height) for line in lines]

    def ink(self, settings: Settings, progress: Progress = SILENT, layers: list[Layer] | None = None) -> Mask:
        """Return the ink method's own result for the whole scan, at working size."""
        return self._cached("ink", Run(settings, progress, layers), lambda run: self._call("ink", run))

    def text_scores(
        self, settings: Settings, progress: Progress = SILENT, layers: list[Layer] | None = None
    ) -> TextScores:
        return self._cached("text", Run(settings, progress, layers), lambda run: self._call("text", run))

    def view(self, settings: Settings, progress: Progress = SILENT, layers: list[Layer] | None = None) -> View:
        """Return the page as a method sees it under these settings."""
        grey = self._grey()
        earlier = Progress(is_cancelled=progress.is_cancelled)

        def sheet() -> Mask:
            return self._basic("sheet", lambda: find_sheet(grey))

        def ink() -> Mask:
            found = self.ink(settings, earlier, layers)
            return found & sheet() if getattr(settings.parameters("ink"), "on_sheet", True) else found

        def reduced_ink(factor: int) -> Mask:
            return self._basic(f"ink/{factor}", lambda: reduced_background(grey, factor))

        def text() -> Mask:
            return self.text_scores(settings, earlier, layers).mask()

        return View(
            grey,
            to_page=scaling(self.scan.width / grey.shape[1], self.scan.height / grey.shape[0]),
            models=settings.models,
            right_to_left=settings.right_to_left,
            progress=progress,
            layers=layers,
            get_colour=lambda: self._colour(self._max_pixels),
            get_preview=lambda: self._colour(min(TINT_PIXELS, grey.size)),
            get_sheet=sheet,
            get_scale=lambda: self._basic("scale", lambda: measure_scale(grey, sheet())),
            get_ink=ink,
            get_text=None if settings.text == "all" else text,
            get_reduced_text=reduced_ink
            if settings.text == "all" and settings.parameters("ink") == Background()
            else None,
        )

    def _find_page(self, run: Run) -> Page:
        settings = run.settings
        view = obeying(self.view(settings, run.progress, run.layers), self.paint)
        notes = {}
        if settings.regions == DEFAULT_METHODS["regions"]:
            found = settings.method("lines").function(view, settings.parameters("lines"))
            layout, doubts = lay_out(found, settings.right_to_left, settings.tables), list(found.doubts)
            if isinstance(found, DetectedPage) and found.may_be_upside_down:
                notes[ORIENTATION_NOTE] = "unsure"
        else:
            outlines = settings.method("regions").function(view, settings.parameters("regions"))
            regions, doubts = [], []
            for done, outline in enumerate(outlines):
                part = replace(view, progress=run.progress.part(done / len(outlines), (done + 1) / len(outlines)))
                found = _lines_within(part, outline, settings)
                groups = group_lines(found.lines, settings.right_to_left)
                regions.append(Region(outline=as_points(outline), lines=sum((each.lines for each in groups), ())))
                doubts += found.doubts
            layout = PageLayout(tuple(order_regions(regions, settings.right_to_left)), (), settings.right_to_left)
        page = Page(
            image_name=self.scan.path.name,
            width=self.scan.width,
            height=self.scan.height,
            regions=tuple(
                replace(
                    region,
                    made_by=settings.regions,
                    kind_by=settings.regions if region.kind else "",
                    lines=tuple(replace(line, made_by=settings.lines) for line in region.lines),
                )
                for region in layout.regions
            ),
            tables=tuple(replace(table, made_by=settings.regions) for table in layout.tables),
            doubts=tuple(doubts),
            state=ReviewState.SEGMENTED,
            right_to_left=layout.right_to_left,
            notes=notes,
        )
        return finish_page(page, view.to_page)

    def _call(self, stage: str, run: Run) -> Any:
        view = self.view(run.settings, run.progress, run.layers)
        return run.settings.method(stage).function(view, run.settings.parameters(stage))

    def _cached(self, stage: str, run: Run, compute: Callable[[Run], Result]) -> Result:
        key: Hashable = (
            run.settings.right_to_left,
            run.settings.tables,
            *map(run.settings.key, STAGES[: STAGES.index(stage) + 1]),
            repr(self.paint.version()) if stage == "lines" and self.paint else None,
        )
        with self._lock:
            kept = self._results.get(key)
        if kept is None or (run.layers is not None and kept[1] is None):
            own_layers: list[Layer] | None = None if run.layers is None else []
            kept = compute(replace(run, layers=own_layers)), own_layers
        with self._lock:
            self._results[key] = kept
            self._results.move_to_end(key)
            if len(self._results) > KEPT_RESULTS:
                self._results.popitem(last=False)
        if run.layers is not None:
            run.layers.extend([layer for layer in kept[1] or [] if layer not in run.layers])
        return kept[0]

    def _basic(self, name: str, compute: Callable[[], Result]) -> Result:
        with self._lock:
            if name not in self._basics:
                self._basics[name] = compute()
            return self._basics[name]

    def _grey(self) -> Grey:
        def decode() -> Grey:
            grey = self.scan.grey(self._max_pixels, square=True)
            self._basics["negative"] = is_negative(grey)
            return 255 - grey if self._basics["negative"] else grey

        return self._basic("grey", decode)

    def _colour(self, max_pixels: int | None) -> Colour:
        def decode() -> Colour:
            colour = self.scan.colour(max_pixels, square=True)
            return 255 - colour if self._basics["negative"] else colour

        return self._basic(f"colour/{max_pixels}", decode)


def _lines_within(view: View, outline: Any, settings: Settings) -> FoundLines:
    points = np.clip(as_array(outline), 0, [view.width - 1, view.height - 1]).round().astype(np.int32)
    left, top, width, height = cv2.boundingRect(points)
    inside = cv2.fillPoly(np.zeros((height, width), np.uint8), [points - (left, top)], 1) > 0
    shift = np.array([[1.0, 0.0, -left], [0.0, 1.0, -top]])
    found = settings.method("lines").function(view.warped(shift, (width, height), inside), settings.parameters("lines"))
    back = invert(shift)
    return FoundLines(
        tuple(transform_line(line, back) for line in found.lines),
        tuple(replace(doubt, baseline=as_points(transform(doubt.baseline, back))) for doubt in found.doubts),
    )
