"""HAWOST: the published network, trained on easy, on hard and on mixed words, and tested on hard ones."""

from dataclasses import replace

from rastrum.collection import Collection
from rastrum.evaluation.cut_counts import HEADINGS, CutCounts
from rastrum.labels.splits import shuffled, with_only
from rastrum.labels.words import KINDS, LabelledWord
from rastrum.reproducing.study import Study
from rastrum.reproducing.tables import ResultTable
from rastrum.training.cuts.experiment import three_way
from rastrum.training.cuts.gathering import describe_words, marked_words, page_words
from rastrum.training.cuts.plan import CutTrainingPlan

PUBLISHED = {"easy": CutCounts(82, 43, 23), "hard": CutCounts(82, 67, 22), "mixed": CutCounts(82, 55, 18)}
MOST_WORDS = 100  # for each network; more would take 200 epochs far from the paper's few words, and from a minute


def reproduce(study: Study) -> list[ResultTable]:
    words = _words(study.collection, study)
    plan = replace(CutTrainingPlan.of("published"), steps=study.steps, seed=study.seed)
    trials = three_way(words, plan, study.progress.part(0.2, 1), most=MOST_WORDS)
    length = f"{study.steps:,} steps" if study.steps else f"{plan.epochs} epochs"
    how = (
        f"Fresh 270-300-200-100-1 networks of sigmoids, each trained for {length} at a rate of {plan.rate:g} on "
        f"{len(trials[0].words):,} words, and tested on the one word in eight that is left out. "
        f"The collection has {describe_words(words)}."
    )
    rows = []
    for trial in trials:
        rows.append([trial.plan.kind, "here", *trial.tallies["hard"].cells()])
        rows.append([trial.plan.kind, "published", *PUBLISHED[trial.plan.kind].cells()])
    others = [
        [each.plan.kind, kind, *each.tallies[kind].cells()] for kind in KINDS if kind != "hard" for each in trials
    ]
    return [
        ResultTable(
            "HAWOST on hard words",
            ["Trained on", "Result", *HEADINGS],
            rows,
            "on 20 hard words, the network that was trained on hard words is best.",
            how,
        ),
        ResultTable("The same networks on other words", ["Trained on", "Tested on", *HEADINGS], others, "no figures."),
    ]


def _words(collection: Collection, study: Study) -> list[LabelledWord]:
    if study.most_pages:
        labelled = (entry for entry in collection.entries if entry.source.exists())
        collection = with_only(collection, shuffled(labelled, study.seed)[: study.most_pages])
    own = page_words(collection, study.on_error, progress=study.progress.part(0, 0.2))
    return marked_words(collection, study.on_error) + own
