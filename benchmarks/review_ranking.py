"""How many of the wrongly found lines are among the most doubted fifth, and how well pages sort by their errors."""

import numpy as np
from common import corpus
from scipy.stats import spearmanr

import rastrum
from rastrum.evaluation.baselines import score_baselines
from rastrum.page.review import doubt_in, expected_corrections


def main() -> None:
    doubts, is_wrong, expected, needed = [], [], [], []
    for scan in sorted(corpus("lines/dev").rglob("*.jpg")):
        page = rastrum.segment(scan)
        matching = score_baselines(rastrum.read_page(scan.with_suffix(".xml")), page).matching
        doubts += map(doubt_in, page.lines)
        is_wrong += [index not in matching.pairs.values() for index in range(len(page.lines))]
        expected.append(expected_corrections(page))
        needed.append(matching.errors["corrections"])
    ranked = np.array(is_wrong)[np.argsort(doubts, kind="stable")[::-1]]
    print(f"{ranked.sum()} of {len(ranked)} lines are wrong.")
    print(f"The most doubted fifth holds {ranked[: len(ranked) // 5].sum() / ranked.sum():.1%} of them.")
    print(f"Corrections: {sum(expected):.0f} expected, {sum(needed):.0f} needed.")
    print(f"Rank correlation of the two over {len(needed)} pages: {spearmanr(expected, needed).statistic:.2f}")


if __name__ == "__main__":
    main()
