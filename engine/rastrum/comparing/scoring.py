"""One page's part in a comparison, as a worker process does it."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field

from rastrum.collection import Entry
from rastrum.comparing.cases import Case
from rastrum.comparing.contenders import Contender
from rastrum.comparing.report.overlays import Backdrop, ReportOverlay, backdrop_of, overlay_of
from rastrum.comparing.running import Runner, describe_failure
from rastrum.errors import Cancelled, RastrumError
from rastrum.evaluation.scorers import scorer_for
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress


@dataclass(frozen=True, eq=False)
class ContenderScores:
    scores: dict[str, float]
    error: str = ""  # why the contender failed; its scores are then the worst
    counts: dict[str, int] = field(default_factory=dict)
    overlay: ReportOverlay | None = None


@dataclass(frozen=True, eq=False)
class PageResult:
    entry: Entry
    name: str
    group: str
    outcomes: tuple[ContenderScores, ...]  # one for each contender
    backdrop: Backdrop | None = None


def score_case(
    stage: str, contenders: Sequence[Contender], side: int, case: Case, failure: str = "", progress: Progress = SILENT
) -> PageResult:
    """Run and score every contender. `side` is the size of the pictures, 0 for none; `failure` fails all unrun."""
    runner = Runner(case, Pipeline(case.scan))
    page = case.entry.read(case.scan) if case.needs_page(stage) else None
    truth = case.truth(stage, page, runner.grey.shape)
    if truth is None:
        raise RastrumError("its ground truth has gone")
    scorer = scorer_for(stage, truth, runner.grey)
    backdrop = backdrop_of(case.scan, side) if side else None
    outcomes = []
    for contender in contenders:
        progress.check()
        verdict, error = None, failure
        try:
            if not failure:
                result, seconds = runner.timed(stage, contender, page, progress)
                verdict = scorer.score(result)
                verdict.scores.update({} if contender.folder else {"seconds": seconds})
        except Cancelled:
            raise
        except Exception as fault:  # whatever a method does, the run goes on
            logging.getLogger(__name__).info("%s failed on %s", contender.name, case.name, exc_info=True)
            error = describe_failure(fault)
        verdict = verdict or scorer.failure()
        scores = {key: float(value) for key, value in verdict.scores.items()}
        overlay = overlay_of(verdict, backdrop) if backdrop else None
        outcomes.append(ContenderScores(scores, error, verdict.counts(), overlay))
    return PageResult(case.entry, case.name, case.group, tuple(outcomes), backdrop)
