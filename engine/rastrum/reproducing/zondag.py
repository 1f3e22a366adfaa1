"""Zondag 2008: four line methods with paired t-tests, and the width of the filter."""

from rastrum.comparing import Axis
from rastrum.reproducing.cells import TESTED, finding, measures_in, pages_of, tested, tested_titles
from rastrum.reproducing.study import Study, as_published
from rastrum.reproducing.tables import ResultTable

METHODS = ("strips", "overlap-strips", "som", "genetic")
SEEDED = ("som", "genetic")
FINDINGS = {"overlap-strips": "best", "genetic": "bad"}
BEST, BEST_WIDTH = "overlap-strips", 0.5
WIDTHS = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0)  # per cent of the page's height
RATES = ("missed_separators", "doubled_separators", "cut_lines", "line_f1")


def reproduce(study: Study) -> list[ResultTable]:
    return [_four_methods(study.part(0, 0.6)), _filter_widths(study.part(0.6, 1))]


def _four_methods(study: Study) -> ResultTable:
    named = {
        name: as_published("otsu", {"lines.seed": study.seed} if name in SEEDED else {}, lines=name) for name in METHODS
    }
    found = study.compare("lines", named)
    rates = measures_in(found, RATES) or found.measures[:1]
    return ResultTable(
        title="Zondag's four methods",
        method=f"On {pages_of(found)}, with Otsu's ink: {TESTED} {BEST}. Separators count per true gap and cut lines "
        "per true line, so lower is better.",
        heading=["Method", *tested_titles(rates), "Published"],
        rows=[
            [name, *tested(found, rates, place, METHODS.index(BEST)), FINDINGS.get(name, "")]
            for place, name in enumerate(METHODS)
        ],
        published=f"{BEST} is best, and genetic does badly.",
        finding=finding(found),
        runs=[found],
    )


def _filter_widths(study: Study) -> ResultTable:
    found = study.sweep_lines(as_published("otsu", lines=BEST), [Axis("lines.filter_width", WIDTHS, "% of the height")])
    scores, chosen = found.comparison, WIDTHS.index(BEST_WIDTH)
    rates = measures_in(scores, RATES) or scores.measures[:1]
    return ResultTable(
        title=f"The width of the Gaussian in {BEST}",
        method=f"On {pages_of(scores)}, with σ as a share of the page's height: {TESTED} {BEST_WIDTH:g} %.",
        heading=["σ", *tested_titles(rates), "Published"],
        rows=[
            [f"{width:g} %", *tested(scores, rates, place, chosen), "chosen" * (place == chosen)]
            for place, width in enumerate(WIDTHS)
        ],
        published=f"of the widths from {WIDTHS[0]:g} % to {WIDTHS[-1]:g} %, it takes {BEST_WIDTH:g} %.",
        finding=found.conclusion(),
        runs=[found],
    )
