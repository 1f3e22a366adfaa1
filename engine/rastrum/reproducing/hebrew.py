"""The Hebrew report: four line methods, on handwriting and on print."""

from pathlib import Path

from rastrum.collection import Collection
from rastrum.labels.splits import with_only
from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

METHODS = ("mser", "contours", "projection", "pixel-sum")
BEST = "pixel-sum"
DRAWN_PAGES = 4


def reproduce(study: Study) -> list[ResultTable]:
    named = {name: as_published("otsu", name) for name in METHODS}
    printed = study.printed or _drawn_print(study.scratch / "print", min(study.most_pages or DRAWN_PAGES, DRAWN_PAGES))
    by_hand = study.score("lines", named, share=(0, 0.6))
    in_print = study.score("lines", named, with_only(printed, study.pages("lines", printed)), (0.6, 1))
    return [
        ResultTable(
            "The Hebrew report's four methods",
            ["Method", "Handwriting", "Print", "Published"],
            [
                [
                    name,
                    *(each.tested(name, "extent_overlap", BEST) for each in (by_hand, in_print)),
                    "best" * (name == BEST),
                ]
                for name in METHODS
            ],
            f"{BEST} is best.",
            f"Overlap over union of each line's vertical extent, with Otsu's ink within the sheet, "
            f"on {by_hand.pages} of handwriting and "
            f"{in_print.pages} of {'print' if study.printed else 'print drawn from fonts'}: means, 95 % intervals, and "
            f"the p of a paired t-test against {BEST}.",
        )
    ]


def _drawn_print(folder: Path, count: int) -> Collection:
    import numpy as np

    from rastrum.synthetic import PRINT, draw_page
    from rastrum.synthetic.fonts import pick_font
    from rastrum.synthetic.recipes import Recipe
    from rastrum.synthetic.samples import save_drawn

    for seed in range(count):
        font = pick_font(np.random.default_rng(seed), PRINT)
        save_drawn(draw_page(Recipe(font=font, wobble=0, x_height=0.35), seed), folder, f"print-{seed}")
    return Collection.open(folder)
