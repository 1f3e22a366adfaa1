"""Altenburg: the kNN before and after the density filter, and what the paper proposed and left undone."""

from dataclasses import replace

from rastrum.errors import RastrumError
from rastrum.labels.splits import with_only
from rastrum.models import write_model
from rastrum.reproducing.study import ON_SHEET, Study
from rastrum.reproducing.tables import ResultTable
from rastrum.settings import Settings
from rastrum.training.text.examples import read_examples
from rastrum.training.text.fitting import fit_text_model

MOST_TAUGHT = 4  # the paper's reference set is "a few pages"
KEYS = ("text_f", "precision", "recall", "other_removed")
BEFORE, AFTER = "knn, before the filter", "knn-density, after it"


def reproduce(study: Study) -> list[ResultTable]:
    pages, path = study.pages("text"), study.scratch / "text.safetensors"
    if len(pages) < 2:
        raise RastrumError("Altenburg's experiment needs two labelled pages: one to teach, and one to test")
    count = min(MOST_TAUGHT, len(pages) // 2)
    knn = Settings(ink="otsu", text="knn", preset="published", values=ON_SHEET)
    taught = with_only(study.collection, pages[:count])
    examples = [each for _, each in read_examples(taught, knn, study.on_error, study.progress.part(0, 0.2))]
    write_model(fit_text_model(examples, "Altenburg", knn, seed=study.seed), path)
    knn = replace(knn, models={"text": path})
    own = {"all ink kept": replace(knn, text="all"), BEFORE: knn, AFTER: replace(knn, text="knn-density")}
    proposed = {
        "knn with colour": replace(knn, values=ON_SHEET | {"text.colour": True}),
        "knn with edge directions": replace(knn, values=ON_SHEET | {"text.edges": True}),
        "run-length": replace(knn, text="run-length"),
        "typical": replace(knn, text="typical"),
    }
    scores = study.score("text", own | proposed, with_only(study.collection, pages[count:]), (0.2, 1))
    heading = ["Method", *scores.titles(KEYS)]
    rows = {
        name: [name, scores.tested(name, KEYS[0], BEFORE), *(scores.mean(name, key) for key in KEYS[1:])]
        for name in scores.names
    }
    return [
        ResultTable(
            "Altenburg's kNN and density filter",
            heading,
            [rows[name] for name in own],
            "components coloured by score, and no figures.",
            f"By pixels of Otsu's ink within the sheet, on {scores.pages}, with references from {len(examples)} more. "
            "F has its 95 % interval, and the p of a paired t-test against the kNN.",
        ),
        ResultTable("What Altenburg proposed", heading, [rows[name] for name in proposed], "these were left undone."),
    ]
