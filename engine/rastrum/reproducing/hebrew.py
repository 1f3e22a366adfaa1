"""The Hebrew report: four line methods, on handwriting and on print."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from rastrum.collection import Collection
from rastrum.comparing import Comparison
from rastrum.errors import RastrumError
from rastrum.evaluation.measures import find_measure
from rastrum.reproducing.cells import TESTED, finding, pages_of, tested
from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable
from rastrum.synthetic import PRINT, draw_page
from rastrum.synthetic.fonts import pick_font
from rastrum.synthetic.recipes import Recipe
from rastrum.synthetic.samples import save_drawn

METHODS = ("mser", "contours", "projection", "pixel-sum")
BEST = "pixel-sum"
OVERLAP = find_measure("lines", "extent_overlap")
DRAWN_PAGES = 4


def reproduce(study: Study) -> list[ResultTable]:
    by_hand = _compare(study.part(0, 0.6))
    count = min(study.most_pages or DRAWN_PAGES, DRAWN_PAGES)
    printed = study.printed or _drawn_print(study.scratch / "print drawn from fonts", count, study.seed)
    in_print = _compare(replace(study, collection=printed).part(0.6, 1))
    return [
        ResultTable(
            title="The Hebrew report's four methods",
            method=f"Overlap over union of each line's vertical extent, with Otsu's ink, on {pages_of(by_hand)} and on "
            f"{pages_of(in_print)}: {TESTED} {BEST}.",
            heading=["Method", "Handwriting", "p", "Print", "p", "Published"],
            rows=[
                [
                    name,
                    *tested(by_hand, [OVERLAP], place, METHODS.index(BEST)),
                    *tested(in_print, [OVERLAP], place, METHODS.index(BEST)),
                    "best" * (name == BEST),
                ]
                for place, name in enumerate(METHODS)
            ],
            published=f"{BEST} is best.",
            finding=f"on handwriting, {finding(by_hand, OVERLAP)} In print, {finding(in_print, OVERLAP)}",
            runs=[by_hand, in_print],
            measure=OVERLAP,
        )
    ]


def _compare(study: Study) -> Comparison:
    found = study.compare("lines", {name: as_published("otsu", lines=name) for name in METHODS})
    if OVERLAP not in found.measures:
        raise RastrumError(f"its measure needs outlines, and the true lines in {study.collection.root} have none")
    return found


def _drawn_print(folder: Path, count: int, first_seed: int) -> Collection:
    for seed in range(first_seed, first_seed + count):
        font = pick_font(np.random.default_rng(seed), PRINT)
        save_drawn(draw_page(Recipe(font=font, wobble=0, x_height=0.35), seed), folder, f"print-{seed}")
    return Collection.open(folder)
