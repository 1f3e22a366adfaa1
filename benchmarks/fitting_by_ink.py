"""How often the ink tells what a file's points fit, when it declares another size than its scan has."""

from collections import Counter
from dataclasses import replace

from common import corpus

from rastrum.collection import labelled_pages
from rastrum.collection.fitting import AS_THEY_ARE, SCALED, fit_to_scan
from rastrum.formats.resizing import moved
from rastrum.page import Page

FACTORS = (0.5, 0.96, 1.1, 2.0)


def scaled(page: Page, width: int, height: int) -> Page:
    return moved(page, lambda point: (point[0] * width / page.width, point[1] * height / page.height), width, height)


def main() -> None:
    outcomes: dict[float, Counter[str]] = {factor: Counter() for factor in FACTORS}
    for each in labelled_pages(corpus("lines/dev")):
        for factor in FACTORS:
            width, height = round(factor * each.page.width), round(factor * each.page.height)
            cases = {
                SCALED: scaled(each.page, width, height),
                AS_THEY_ARE: replace(each.page, width=width, height=height),
            }
            for way, page in cases.items():
                fit = fit_to_scan(page, each.scan)[1]
                assert fit
                is_right = next(iter(fit.choices)).endswith(way)
                outcomes[factor]["asked" if not fit.is_sure else "right" if is_right else "wrong"] += 1
    for factor, counts in outcomes.items():
        print(f"declared × {factor}: {counts['right']} right, {counts['asked']} asked, {counts['wrong']} wrong")


if __name__ == "__main__":
    main()
