"""Running a contender on one page, as far as one stage."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from rastrum.arrays import Grey
from rastrum.comparing.cases import Case
from rastrum.comparing.contenders import Contender, at_stage
from rastrum.comparing.others import read_result
from rastrum.errors import RastrumError
from rastrum.evaluation.dont_care import DontCare
from rastrum.evaluation.scorers import Scorer, scorer_for
from rastrum.evaluation.verdicts import Result
from rastrum.methods import STAGES, Layer, View
from rastrum.page import Line, Page, Region
from rastrum.page.finishing import finish_line, finish_page
from rastrum.page.geometry import as_points, invert, transform_line
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import DEFAULT_METHODS, Settings

KEPT_WORDS = 8


class Runner:
    """Earlier stages that contenders have in common are computed once."""

    def __init__(self, case: Case, pipeline: Pipeline) -> None:
        self.case = case
        self.pipeline = pipeline
        self._words: dict[tuple[object, ...], list[Line]] = {}
        self._seconds: dict[tuple[object, ...], float] = {}

    @cached_property
    def view(self) -> View:
        return self.pipeline.view(Settings())

    @property
    def grey(self) -> Grey:
        return self.view.grey

    @cached_property
    def dont_care(self) -> DontCare:
        return self.case.dont_care(self.grey)

    def scorer(self, stage: str, truth: Result) -> Scorer:
        return scorer_for(stage, self.dont_care.without(stage, truth, is_truth=True), self.dont_care.grey)

    def run(
        self,
        stage: str,
        contender: Contender,
        truth: Page | None,
        progress: Progress = SILENT,
        layers: list[Layer] | None = None,
    ) -> Result:
        """Of `truth`, a contender that starts from it sees the shapes of lines or words, and never their text."""
        return self.dont_care.without(stage, self._prepare(stage, contender, truth, progress, layers)())

    def timed(self, stage: str, contender: Contender, truth: Page | None, progress: Progress) -> tuple[Result, float]:
        """Return the result and the processor time of its stage alone, so that going first costs nothing."""
        last_step = self._prepare(stage, contender, truth, progress, None)
        self.run_earlier_stages(stage, contender, progress)
        start = time.process_time()
        result = last_step()
        # A contender that repeats an earlier one is served from the cache, but is no quicker for that.
        key = stage, contender.starts_from_truth, contender.folder or at_stage(contender.settings, stage).fingerprint()
        seconds = self._seconds.setdefault(key, time.process_time() - start)
        return self.dont_care.without(stage, result), seconds

    def run_earlier_stages(
        self, stage: str, contender: Contender, progress: Progress, layers: list[Layer] | None = None
    ) -> None:
        """Have the scale, the ink and the text in the cache, as far as they come before the stage."""
        if contender.folder is None:
            view = self.pipeline.view(at_stage(contender.settings, stage), progress, layers)
            _ = view.scale, None if stage == "ink" else view.ink if stage == "text" else view.text

    def _prepare(
        self, stage: str, contender: Contender, truth: Page | None, progress: Progress, layers: list[Layer] | None
    ) -> Callable[[], Result]:
        if contender.folder:
            return partial(read_result, contender.folder, self.case, stage, self.grey.shape)
        settings, pipeline = at_stage(contender.settings, stage), self.pipeline
        if stage == "ink":
            return lambda: Result(mask=pipeline.ink(settings, progress, layers))
        if stage == "text":
            return partial(self._text, settings, progress, layers)
        if stage == "regions" and settings.regions != DEFAULT_METHODS["regions"]:
            return partial(self._regions, settings, progress, layers)
        if stage in ("regions", "lines"):
            return lambda: Result(pipeline.segment(settings, progress, layers))
        lines = self._lines_for(stage, settings, truth if contender.starts_from_truth else None, progress)
        return lambda: self._page([Region(lines=tuple(self._divide(stage, lines, settings, progress, layers)))])

    def _text(self, settings: Settings, progress: Progress, layers: list[Layer] | None) -> Result:
        scores = self.pipeline.text_scores(settings, progress, layers)
        labels = scores.components.labels
        return Result(mask=scores.mask(), among=labels > 0, ranks=np.r_[0, scores.scores].astype(np.float32)[labels])

    def _regions(self, settings: Settings, progress: Progress, layers: list[Layer] | None) -> Result:
        view = self.pipeline.view(settings, progress, layers)
        outlines = settings.method("regions").function(view, settings.parameters("regions"))
        found = self._page([Region(outline=as_points(outline)) for outline in outlines]).page
        return Result(found and finish_page(found, view.to_page))

    def _lines_for(self, stage: str, settings: Settings, truth: Page | None, progress: Progress) -> list[Line]:
        """Return the lines that the word stage starts from, or with their words for the cut stage."""
        if truth and stage == "cuts" and truth.words:
            return [_unread(line, keeps_words=True) for line in truth.lines if line.words]
        if truth and truth.lines:
            lines = [_unread(line, keeps_words=False) for line in truth.lines if line.baseline or line.outline]
        else:
            lines = list(self.pipeline.segment(at_stage(settings, "lines"), progress).lines)
        if stage == "words":
            return lines
        key = (*lines, settings.right_to_left, *map(settings.key, STAGES[: STAGES.index("cuts")]))
        words = self._words.get(key) or self._divide("words", lines, settings, progress, None)
        self._words = dict([*self._words.items(), (key, words)][-KEPT_WORDS:])
        return words

    def _divide(
        self, stage: str, lines: Sequence[Line], settings: Settings, progress: Progress, layers: list[Layer] | None
    ) -> list[Line]:
        if not lines:
            return []
        view, scan = self.pipeline.view(settings, progress, layers), self.case.scan
        inside = [transform_line(line, invert(view.to_page)) for line in lines]
        divided = settings.method(stage).function(view, inside, settings.parameters(stage))
        return [finish_line(transform_line(line, view.to_page), scan.width, scan.height) for line in divided]

    def _page(self, regions: Sequence[Region]) -> Result:
        scan = self.case.scan
        return Result(Page(image_name=scan.path.name, width=scan.width, height=scan.height, regions=tuple(regions)))


def describe_failure(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "there is not enough memory"
    text = str(error) if isinstance(error, RastrumError) else f"{type(error).__name__}: {error}"
    return " ".join(text.split()).encode(errors="replace").decode()


def _unread(line: Line, keeps_words: bool) -> Line:
    words = tuple(replace(word, text="", glyphs=(), made_by="") for word in line.words if keeps_words)
    return replace(line, text="", words=words)
