"""Altenburg: the kNN before and after the density filter, and what the paper proposed and left undone."""

from collections.abc import Iterable

from rastrum.comparing import Experiment
from rastrum.errors import RastrumError
from rastrum.reproducing.cells import mean, measures_in, pages_of, tested, tested_titles
from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

MOST_TAUGHT = 4  # the paper's references come from a few pages
KEYS = ("ranking", "text_f", "precision", "recall", "other_removed")
BEFORE, AFTER = "knn, before the filter", "knn-density, after it"
DONE = {
    "all ink kept": as_published("otsu", text="all"),
    BEFORE: as_published("otsu", text="knn"),
    AFTER: as_published("otsu", text="knn-density"),
}
PROPOSED = {
    "knn with colour": as_published("otsu", {"text.colour": True}, text="knn"),
    "knn with edge directions": as_published("otsu", {"text.edges": True}, text="knn"),
    "run-length": as_published("otsu", text="run-length"),
    "typical": as_published("otsu", text="typical"),
}


def reproduce(study: Study) -> list[ResultTable]:
    pages = tuple(entry.name for entry in study.pages("text"))
    if len(pages) < 2:
        raise RastrumError("it needs two pages with ground truth: one to teach, and one to test")
    taught = min(MOST_TAUGHT, len(pages) // 2)
    experiment = Experiment(retrain=True, seed=study.seed, training=pages[:taught], tested=pages[taught:])
    found, names = study.compare("text", DONE | PROPOSED, experiment), [*DONE, *PROPOSED]
    headline, *others = measures_in(found, KEYS)  # the paper takes no decision, so its scores are judged first

    def rows(chosen: Iterable[str]) -> list[list[str]]:
        return [
            [
                found.labels[place],
                *tested(found, [headline], place, names.index(BEFORE)),
                *(mean(found, each, place) for each in others),
            ]
            for place in map(names.index, chosen)
        ]

    heading = ["Method", *tested_titles([headline]), *(each.title for each in others)]
    method = (
        f"By the pixels of Otsu's ink on {pages_of(found)}, with references from {taught} more. "
        f"{headline.title}: {headline.meaning}; it has its 95 % interval, and the uncorrected p of a paired t-test "
        f"against the kNN. The other measures follow from Otsu's threshold on the scores. {found.warning()}"
    ).strip()
    gain = found.test(headline, names.index(AFTER), names.index(BEFORE))
    change = "raises" if gain.difference.value > 0 else "lowers"
    return [
        ResultTable(
            title="Altenburg's kNN and density filter",
            method=method,
            heading=heading,
            rows=rows(DONE),
            published="pictures of components coloured by score, and no figures.",
            finding=f"the filter {change} {headline.title} by {headline.format(abs(gain.difference.value))}, which "
            + ("is significant." if gain.is_significant else "may be chance."),
            runs=[found],
            measure=headline,
        ),
        ResultTable(
            title="What Altenburg proposed",
            method=method,
            heading=heading,
            rows=rows(PROPOSED),
            published="these were left undone.",
        ),
    ]
