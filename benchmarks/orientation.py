"""Whether upright pages in several scripts stay upright, upside-down ones are righted, and their direction is told."""

from collections import Counter

import cv2
from common import corpus

from rastrum.detector.detection import SURELY_RIGHT_TO_LEFT
from rastrum.detector.inputs import PageImage
from rastrum.detector.survey import survey_page
from rastrum.detector.weights import load_detector

SETS = ("hebrew", "lines/hard/arabic", "lines/hard/greek", "lines/dev")


def main() -> None:
    reader = load_detector().reader
    for name in SETS:
        counts: Counter[str] = Counter()
        for path in sorted(corpus(name).rglob("*.jpg")):
            colour = cv2.cvtColor(cv2.imread(str(path)), cv2.COLOR_BGR2RGB)
            counts["pages"] += 1
            for way, image in (("upright", colour), ("upside down", cv2.rotate(colour, cv2.ROTATE_180))):
                if survey := survey_page(reader, PageImage.of(cv2.cvtColor(image, cv2.COLOR_RGB2GRAY), image)):
                    is_turned = abs(survey.degrees) > 45
                    counts[f"{way}: turned"] += is_turned
                    counts[f"{way}: only flagged"] += survey.is_unsure and not is_turned
                    counts["right to left"] += way == "upright" and survey.script.right_to_left > SURELY_RIGHT_TO_LEFT
        print(f"{name:18}", ", ".join(f"{what} {count}" for what, count in counts.items()))


if __name__ == "__main__":
    main()
