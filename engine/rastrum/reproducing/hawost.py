"""HAWOST: the published network, trained on easy, on hard and on mixed words, and tested on hard ones."""

from collections.abc import Sequence
from dataclasses import replace

from rastrum.errors import RastrumError
from rastrum.evaluation.cut_counts import HEADINGS, CutCounts
from rastrum.labels.splits import with_only
from rastrum.labels.words import KINDS, LEFT_OUT_ONE_IN, LabelledWord, of_kind
from rastrum.reproducing.study import Study
from rastrum.reproducing.tables import ResultTable
from rastrum.training.cuts.experiment import three_way
from rastrum.training.cuts.gathering import describe_words, marked_words, page_words
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import words_to_test

PUBLISHED = {"easy": CutCounts(82, 43, 23), "hard": CutCounts(82, 67, 22), "mixed": CutCounts(82, 55, 18)}
MOST_WORDS = 100  # for each network, which keeps its 200 epochs to seconds


def reproduce(study: Study) -> list[ResultTable]:
    words = _labelled_words(study.part(0, 0.2))
    tested = words_to_test(words)
    if not of_kind(tested, "hard"):
        raise RastrumError(f"there are too few hard words to test on; the pages have {describe_words(words)}")
    plan = replace(CutTrainingPlan.of("published"), steps=study.steps, seed=study.seed)
    trials = three_way([*_to_teach(words), *tested], plan, study.progress.part(0.2, 1))
    length = f"{study.steps:,} steps" if study.steps else f"{plan.epochs} epochs"
    method = (
        f"Fresh 270-300-200-100-1 networks of sigmoids, each trained for {length} at a rate of {plan.rate:g} on "
        f"{len(trials[0].words):,} words, with seed {study.seed}. One word in {LEFT_OUT_ONE_IN} is left out for the "
        f"test, {len(of_kind(tested, 'hard')):,} of them hard. The pages have {describe_words(words)}. A word that "
        "nobody has tagged is hard if most of its cuts pass through ink."
    )
    best = max(trials, key=lambda trial: trial.tallies["hard"].f_measure)
    return [
        ResultTable(
            title="HAWOST on hard words",
            method=method,
            heading=["Trained on", "Result", *HEADINGS],
            rows=[
                [trial.plan.kind, source, *counts.cells()]
                for trial in trials
                for source, counts in (("here", trial.tallies["hard"]), ("published", PUBLISHED[trial.plan.kind]))
            ],
            published="on 20 hard words, the network that was trained on hard words is best.",
            finding=f"the network that was trained on {best.plan.kind} words has the highest F, "
            f"{best.tallies['hard'].f_measure:.3f}, in this one training of each.",
        ),
        ResultTable(
            title="The same networks on other words",
            method="The words that were left out, as above.",
            heading=["Trained on", "Tested on", *HEADINGS],
            rows=[
                [trial.plan.kind, kind, *trial.tallies[kind].cells()]
                for kind in KINDS
                if kind != "hard"
                for trial in trials
            ],
            published="no figures.",
        ),
    ]


def _labelled_words(study: Study) -> list[LabelledWord]:
    """Transcribed lines serve too, so these are the pages with true lines."""
    pages = with_only(study.collection, study.pages("lines")) if study.most_pages else study.collection
    return marked_words(pages, study.on_error) + page_words(pages, study.on_error, progress=study.progress)


def _to_teach(words: Sequence[LabelledWord]) -> list[LabelledWord]:
    """Return equally many easy and hard words, spread over the pages, so that the mixed network gets half of each."""
    pools = [[word for word in of_kind(words, kind) if not word.is_left_out] for kind in ("easy", "hard")]
    count = min(MOST_WORDS, *map(len, pools))
    if not count:
        raise RastrumError(
            f"it needs easy and hard words to train on, and there are {len(pools[0])} and {len(pools[1])}"
        )
    return [pool[place * len(pool) // count] for pool in pools for place in range(count)]
