"""Zondag 2008: four line methods with paired t-tests, and the width of the filter."""

from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

METHODS = ("strips", "overlap-strips", "som", "genetic")
BEST, BEST_WIDTH = "overlap-strips", 0.5
WIDTHS = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0)  # per cent of the page's height
RATES = ("missed_separators", "doubled_separators", "cut_lines", "line_f1")
FINDINGS = {"overlap-strips": "best", "genetic": "did badly"}


def reproduce(study: Study) -> list[ResultTable]:
    seeds = {name: {"seed": study.seed} if name in ("som", "genetic") else {} for name in METHODS}
    named = {name: as_published("otsu", name, **seeds[name]) for name in METHODS}
    sweep = {width: BEST if width == BEST_WIDTH else f"σ {width:g} %" for width in WIDTHS}
    named |= {name: as_published("otsu", BEST, filter_width=width) for width, name in sweep.items()}
    scores = study.score("lines", named)

    def rates(name: str) -> list[str]:
        return [scores.tested(name, key, BEST) for key in RATES]

    how = (
        f"On {scores.pages}, with Otsu's ink within the sheet: means, 95 % intervals, "
        "and the uncorrected p of a paired t-test against"
    )
    return [
        ResultTable(
            "Zondag's four methods",
            ["Method", *scores.titles(RATES), "Published"],
            [[name, *rates(name), FINDINGS.get(name, "")] for name in METHODS],
            "overlap-strips is best, and genetic does badly.",
            f"{how} {BEST}. Separators count per true gap, and cut lines per true line.",
        ),
        ResultTable(
            "The width of the Gaussian in overlap-strips",
            ["σ, of the height", *scores.titles(RATES), "Published"],
            [[f"{width:g} %", *rates(name), "chosen" * (name == BEST)] for width, name in sweep.items()],
            f"of the widths from {WIDTHS[0]:g} % to {WIDTHS[-1]:g} %, it takes {BEST_WIDTH:g} %.",
            f"{how} {BEST_WIDTH:g} %.",
        ),
    ]
