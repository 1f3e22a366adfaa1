"""Trying contenders on one page again and again, as a person at the window does."""

import logging
import threading
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from rastrum.collection import Collection, Entry
from rastrum.comparing.cases import Case
from rastrum.comparing.contenders import Contender
from rastrum.comparing.running import Runner, describe_failure
from rastrum.comparing.taught import taught_pages
from rastrum.errors import Cancelled, FileError
from rastrum.evaluation.disagreement import Disagreement, find_disagreement
from rastrum.evaluation.scorers import SCORERS, Scorer
from rastrum.evaluation.verdicts import Result, Verdict
from rastrum.methods import Layer
from rastrum.page import Page
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress


@dataclass(frozen=True, eq=False)
class ContenderRun:
    """One contender on one page. Without ground truth the verdict only shows the result."""

    verdict: Verdict
    result: Result | None = None
    error: str = ""  # why there is no result
    layers: tuple[Layer, ...] = ()
    is_taught: bool = False  # one of its models has learned from this page


class PageComparer:
    """One page at one stage. Making it decodes the scan and reads the truth; it may then be shared between threads."""

    def __init__(self, collection: Collection, entry: Entry, pipeline: Pipeline, page: Page, stage: str) -> None:
        stems = Counter(each.xml.stem for each in collection.entries)
        case = Case(collection.store, entry, pipeline.scan, stems[entry.xml.stem] > 1)
        self.page, self.stage = page, stage
        self._runner = Runner(case, pipeline)
        self._lock = threading.Lock()
        self.grey = self._runner.grey
        self._start = page  # whose lines or words a contender may start from
        self._scorer: Scorer | None = None
        self.is_painted = False  # with text or non-text, which contenders never see
        try:
            self.is_painted = case.has_painted_text
            self.lack = case.lack(stage, page)  # why there is no ground truth
            if truth := case.truth(stage, page, self._runner.view):
                self._scorer, self._start = self._runner.scorer(stage, truth), truth.page or page
        except FileError as error:
            self.lack = str(error)

    def run(self, contender: Contender, progress: Progress = SILENT, shows_work: bool = False) -> ContenderRun:
        layers: list[Layer] | None = [] if shows_work else None
        try:
            with self._lock:  # contenders that start together would each compute the stages that they share
                progress.check()
                self._runner.run_earlier_stages(self.stage, contender, progress, [] if shows_work else None)
            result = self._runner.run(self.stage, contender, self._start, progress, layers)
            is_taught = self._runner.case.digest in taught_pages(contender, self.stage)
            progress.check()
            verdict = self._scorer.score(result) if self._scorer else SCORERS[self.stage].show(result)
        except Cancelled:
            raise
        except Exception as fault:  # whatever a method does, the others are still shown
            logging.getLogger(__name__).info("%s failed", contender.name, exc_info=True)
            return ContenderRun(self._scorer.failure() if self._scorer else Verdict(), error=describe_failure(fault))
        return ContenderRun(verdict, result, layers=tuple(layers or ()), is_taught=is_taught)

    def disagreement(self, runs: Mapping[str, ContenderRun], uses_truth: bool = True) -> Disagreement:
        """Compare the runs, by their letters, with each other. Those that failed take no part."""
        results = {letter: run.result for letter, run in runs.items() if run.result}
        if not results:
            return Disagreement({}, Verdict())
        verdicts = {letter: runs[letter].verdict for letter in results} if uses_truth and self._scorer else None
        return find_disagreement(self.stage, results, self.grey, verdicts)
