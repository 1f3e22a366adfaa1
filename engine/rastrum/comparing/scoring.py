"""One page's part in a comparison, as a worker process does it."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field

from rastrum.collection import Entry
from rastrum.comparing.cases import Case
from rastrum.comparing.contenders import Contender
from rastrum.comparing.report.overlays import Backdrop, ReportOverlay, backdrop_of, overlay_of
from rastrum.comparing.running import Runner, describe_failure
from rastrum.comparing.taught import taught_pages
from rastrum.errors import Cancelled, RastrumError
from rastrum.evaluation.layout import Tally
from rastrum.evaluation.verdicts import Result
from rastrum.formats.stamps import digest
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress


@dataclass(frozen=True, eq=False)
class ContenderScores:
    scores: dict[str, float]
    error: str = ""  # why the contender failed; its scores are then the worst
    counts: dict[str, int] = field(default_factory=dict)
    overlay: ReportOverlay | None = None
    tallies: dict[str, Tally] = field(default_factory=dict)
    words: dict[str, int] = field(default_factory=dict)
    is_taught: bool = False  # one of its models has learned from this page


@dataclass(frozen=True, eq=False)
class PageResult:
    entry: Entry
    name: str
    group: str
    outcomes: tuple[ContenderScores, ...]  # one for each contender
    backdrop: Backdrop | None = None
    fold: int | None = None  # from 1
    scan_digest: str = ""
    truth_digest: str = ""


def score_case(
    stage: str, contenders: Sequence[Contender], side: int, case: Case, failure: str = "", progress: Progress = SILENT
) -> PageResult:
    """Run and score every contender. `side` is the size of the pictures, 0 for none; `failure` fails all unrun."""
    runner = Runner(case, Pipeline(case.scan))
    page = case.entry.read(case.scan) if case.needs_page(stage) else None
    truth = case.truth(stage, page, runner.view)
    if truth is None:
        raise RastrumError("its ground truth has gone")
    scorer, page = runner.scorer(stage, truth), truth.page or page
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
        is_taught = case.digest in taught_pages(contender, stage)
        outcomes.append(
            ContenderScores(scores, error, verdict.counts(), overlay, verdict.tallies, verdict.words, is_taught)
        )
    return PageResult(
        case.entry,
        case.name,
        case.group,
        tuple(outcomes),
        backdrop,
        None,
        case.digest,
        _truth_digest(stage, scorer.truth),
    )


def _truth_digest(stage: str, truth: Result) -> str:
    """Of what is scored against, so that approving, locking or transcribing a page does not change it."""
    masks = [digest(mask.tobytes()) for mask in (truth.mask, truth.among) if mask is not None]
    regions = truth.page.regions if truth.page else ()
    shapes: list[object] = [
        (
            each.outline,
            each.kind,
            each.cell and (each.cell.row, each.cell.column),
            [(line.baseline, line.outline) for line in each.lines],
        )
        for each in regions
    ]
    if truth.page and stage in ("words", "cuts"):
        shapes += [(word.outline, word.text, [glyph.outline for glyph in word.glyphs]) for word in truth.page.words]
    return digest((masks, shapes))
